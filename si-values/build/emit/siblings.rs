//! The rows that lead from a kind to the others of its dimension: `cast`, and the refusals of `into`.

use super::super::kinds::Kind;
use super::super::text::Text;
use super::algebra::{self, ONE};
use super::naming;

/// A type that `cast` may take or give.
struct Sibling<'a> {
    ty: Text,
    dimension: [i32; 7],
    /// Its row, unless it is the unnamed kind of its dimension.
    kind: Option<&'a Kind>,
    is_strict: bool,
}

/// What it takes to go from one sibling to another. The head of `kinds.txt` gives the reasons.
#[derive(PartialEq)]
enum Way {
    Cast,
    Angle,
    Weight,
}

impl Sibling<'_> {
    fn is(&self, mark: &str) -> bool {
        self.kind.is_some_and(|kind| kind.is(mark))
    }

    fn is_twin_of(&self, other: &Self) -> bool {
        match (self.kind, other.kind) {
            (Some(own), Some(other)) => own.name == other.name,
            _ => false,
        }
    }

    /// Whether it is an amount per angle, which people count per turn.
    fn is_per_angle(&self) -> bool {
        self.is("unyielded") && self.kind.is_some_and(|kind| kind.tag.radians() == -1)
    }

    fn way_to(&self, other: &Self) -> Way {
        if self.is_twin_of(other) {
            Way::Cast
        } else if self.is("turns") || other.is("turns") {
            Way::Angle
        } else if self.is("weighted") && other.is("weighted") {
            Way::Weight
        } else {
            Way::Cast
        }
    }
}

/// The kind that a dimension has without a tag, if it has a name.
fn plain_kind<'a>(dimension: &[i32; 7], kinds: &'a [Kind]) -> Option<&'a Kind> {
    kinds
        .iter()
        .find(|kind| kind.dimension == *dimension && naming::is_plain(kind))
}

fn plain_type(dimension: &[i32; 7], kinds: &[Kind]) -> Text {
    match plain_kind(dimension, kinds) {
        Some(plain) => text!("kind::{}", plain.name),
        None => text!("Dim<{}>", algebra::exponents(dimension)),
    }
}

/// The type of a kind's strict twin, if the kind has an angle.
pub fn twin(kind: &Kind, kinds: &[Kind]) -> Option<Text> {
    match kind.tag.radians() {
        0 => None,
        power => Some(algebra::with_radians(
            plain_type(&kind.dimension, kinds),
            power * ONE,
        )),
    }
}

/// Each named kind, each twin, and each unnamed kind that a tag gives a name.
fn siblings(kinds: &[Kind]) -> Vec<Sibling<'_>> {
    let mut all: Vec<Sibling<'_>> = Vec::new();
    for kind in kinds {
        if kind.is("special") {
            continue;
        }
        let dimension: [i32; 7] = kind.dimension;
        let sibling = |ty: Text, kind, is_strict: bool| Sibling {
            ty,
            dimension,
            kind,
            is_strict,
        };
        let is_first: bool = !all.iter().any(|known| known.dimension == dimension);
        if is_first && plain_kind(&dimension, kinds).is_none() {
            all.push(sibling(plain_type(&dimension, kinds), None, false));
        }
        all.push(sibling(text!("kind::{}", kind.name), Some(kind), false));
        if kind.tag.radians() != 0 {
            all.push(sibling(text!("twin::{}", kind.name), Some(kind), true));
        }
    }
    all
}

/// The rows that `row` gives for each ordered pair of siblings.
fn pairs(kinds: &[Kind], row: &dyn Fn(&Sibling<'_>, &Sibling<'_>) -> Option<Text>) -> Text {
    let siblings: Vec<Sibling<'_>> = siblings(kinds);
    let mut rows = String::new();
    for from in &siblings {
        for to in &siblings {
            if from.dimension == to.dimension && from.ty != to.ty {
                rows += row(from, to).unwrap_or("");
            }
        }
    }
    rows.leak()
}

pub fn casts(kinds: &[Kind]) -> Text {
    pairs(kinds, &|from, to| {
        (from.way_to(to) == Way::Cast).then(|| text!("cast!({} => {});\n", from.ty, to.ty))
    })
}

/// `si-core` has two generic impls for a strict kind and the one that it wraps.
pub fn refused_intos(kinds: &[Kind]) -> Text {
    pairs(kinds, &|from, to| {
        let is_strict: bool = from.is_strict || to.is_strict;
        if is_strict && (!from.is_twin_of(to) || from.is("only")) {
            return None;
        }
        let refusal: &str = match from.way_to(to) {
            Way::Cast if from.is_per_angle() != to.is_per_angle() => "NeedsAngleAndCast",
            Way::Cast => "NeedsCast",
            Way::Angle => "NeedsAngle",
            Way::Weight => "NeedsWeight",
        };
        Some(text!("no_into!({refusal}: {} => {});\n", from.ty, to.ty))
    })
}
