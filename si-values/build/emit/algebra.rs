//! The rows of the type-level arithmetic: one for each exponent, and one for each tag.

use super::super::kinds::Kind;
use super::super::tables::Tables;
use super::super::text::{Text, join};
use super::super::value::Tag;

/// Exponents are counted in sixths, so that both square and cube roots have one.
pub const ONE: i32 = 6;
const LARGEST: i32 = 12 * ONE;

/// The whole exponents and the tags that named kinds have, sorted. The n-th of either takes the
/// n-th branch of a fork of the naming tree.
pub struct Choices {
    pub exponents: Vec<i32>,
    pub tags: Vec<Tag>,
}

/// A row, and so a column, of the tags' table of multiplication.
struct Operand {
    ty: Text,
    tag: Tag,
    /// The power of the radian that it has beside a kept tag.
    radians: i32,
}

impl Choices {
    pub fn of(tables: &Tables) -> Self {
        let mut exponents: Vec<i32> = Vec::new();
        let mut tags: Vec<Tag> = Vec::new();
        for kind in tables.kinds {
            if !kind.is("special") {
                for &exponent in &kind.dimension {
                    insert(&mut exponents, exponent);
                }
                insert(&mut tags, kind.tag);
            }
        }
        Self { exponents, tags }
    }

    pub fn tag_branch(&self, tag: Tag) -> Text {
        let mut index: usize = 0;
        while self.tags[index] != tag {
            index += 1;
        }
        text!("B{index}")
    }

    pub fn branch(&self, sixths: i32) -> Text {
        for index in 0..self.exponents.len() {
            if self.exponents[index] * ONE == sixths {
                return text!("B{index}");
            }
        }
        "Other"
    }

    /// The type of a tag that arithmetic gave.
    fn tag_or_dropped(&self, base: usize, power: i32) -> Text {
        if power == 0 {
            tag(Tag::NONE)
        } else if self.tags.contains(&Tag { base, power }) {
            tag(Tag { base, power })
        } else {
            "Dropped"
        }
    }

    fn tag_times_power(&self, left: Tag, right: Tag, power: i32) -> Text {
        if left.base != right.base && left != Tag::NONE && right != Tag::NONE {
            return "Dropped";
        }
        self.tag_or_dropped(left.base.max(right.base), left.power + power * right.power)
    }

    fn tag_root(&self, Tag { base, power }: Tag, degree: i32) -> Text {
        if power % degree == 0 {
            self.tag_or_dropped(base, power / degree)
        } else {
            "Dropped"
        }
    }
}

/// Adds to a sorted set. A `BTreeSet` or a `sort` would be far more code for users to compile.
fn insert<T: Ord>(set: &mut Vec<T>, item: T) {
    let mut place: usize = 0;
    while place < set.len() && set[place] < item {
        place += 1;
    }
    if place == set.len() || set[place] != item {
        set.insert(place, item);
    }
}

/// The alias of an exponent of so many sixths.
///
/// The compiler checks and evaluates each number in a type as a constant of its own, so the rows
/// name their thousands of exponents and tags through aliases.
pub fn exponent(sixths: i32) -> Text {
    if sixths.abs() > LARGEST {
        return "OutOfRange";
    }
    text!("Sixths{}", in_name(sixths))
}

/// A number as a part of a name.
fn in_name(number: i32) -> Text {
    let sign: &str = if number < 0 { "Minus" } else { "" };
    text!("{sign}{}", number.abs())
}

/// So many sixths in lowest terms, as the parameters of `E` or `WithRadians`.
fn lowest_terms(sixths: i32) -> Text {
    let mut denominator: i32 = 1;
    while sixths * denominator % ONE != 0 {
        denominator += 1;
    }
    let numerator: i32 = sixths * denominator / ONE;
    match denominator {
        1 => text!("{numerator}"),
        _ => text!("{numerator}, {denominator}"),
    }
}

/// The types of a dimension's exponents, with commas between them.
pub fn exponents(dimension: &[i32; 7]) -> Text {
    let mut types: Vec<Text> = Vec::new();
    for whole in dimension {
        types.push(text!("E<{whole}>"));
    }
    join(&types, ", ")
}

/// The same by their aliases.
pub fn exponent_aliases(dimension: &[i32; 7]) -> Text {
    let mut aliases: Vec<Text> = Vec::new();
    for whole in dimension {
        aliases.push(exponent(whole * ONE));
    }
    join(&aliases, ", ")
}

/// The alias of a tag.
fn tag(Tag { base, power }: Tag) -> Text {
    text!("Tag{base}To{}", in_name(power))
}

/// The type of a kind's own tag.
pub fn tag_of(kind: &Kind) -> Text {
    if kind.is("only") {
        text!("Assumed<{}>", tag(kind.tag))
    } else {
        tag(kind.tag)
    }
}

/// A kind `K` with so many sixths as its power of the radian.
pub fn with_radians(kind: Text, sixths: i32) -> Text {
    match sixths {
        0 => kind,
        _ => text!("WithRadians<{kind}, {}>", lowest_terms(sixths)),
    }
}

/// An alias for each exponent, and a row for each whole one.
pub fn exponent_rows(choices: &Choices) -> Text {
    let mut rows = String::new();
    for sixths in -LARGEST..LARGEST + 1 {
        let alias: Text = exponent(sixths);
        rows += text!("pub(super) type {alias} = E<{}>;\n", lowest_terms(sixths));
        if sixths % ONE != 0 {
            continue;
        }
        rows += text!(
            "exponent!({alias}: {sixths}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {});\n",
            exponent(sixths + ONE),
            exponent(sixths - ONE),
            exponent(sixths + 1),
            exponent(sixths - 1),
            shifted(sixths, "AddedTo", 1),
            shifted(sixths, "TakenFrom", -1),
            part(sixths, 2),
            part(sixths, 3),
            choices.branch(sixths),
            with_radians("K", sixths),
        );
    }
    rows.leak()
}

pub fn fraction_rows() -> Text {
    let mut rows = String::new();
    for sixths in -LARGEST..LARGEST {
        if sixths % ONE == 0 {
            continue;
        }
        let sign: &str = if sixths > 0 { "Positive" } else { "Negative" };
        let divisor: i32 = if sixths % 2 == 0 { 2 } else { 3 };
        rows += text!(
            "{}: {sign}, {}, {}, {};\n",
            exponent(sixths),
            exponent(sixths + 1),
            exponent(sixths - 1),
            part(sixths, divisor)
        );
    }
    text!("fractions! {{\n{rows}}}\n")
}

/// `X` plus `sign` times a whole exponent: one step, and then the same operation of the exponent
/// that is a step nearer to zero. So no step overshoots the result.
fn shifted(sixths: i32, operation: &str, sign: i32) -> Text {
    if sixths == 0 {
        return "X";
    }
    let stepped: &str = if sixths * sign > 0 {
        "X::Up"
    } else {
        "X::Down"
    };
    match sixths - ONE * sixths.signum() {
        0 => stepped,
        rest => text!("<{} as Exponent>::{operation}<{stepped}>", exponent(rest)),
    }
}

fn part(sixths: i32, divisor: i32) -> Text {
    if sixths % divisor == 0 {
        exponent(sixths / divisor)
    } else {
        "OutOfRange"
    }
}

/// Each tag that the type of a kind has.
fn operands(kinds: &[Kind]) -> Vec<Operand> {
    let mut operands: Vec<Operand> = Vec::new();
    for kind in kinds {
        let ty: Text = tag_of(kind);
        if kind.is("special") || operands.iter().any(|known| known.ty == ty) {
            continue;
        }
        operands.push(Operand {
            ty,
            tag: kind.tag,
            radians: if kind.is("only") {
                0
            } else {
                kind.tag.radians()
            },
        });
    }
    operands
}

/// A table of multiplication. `TimesN` and `PerN` name a tag's results with the n-th.
pub fn tag_rows(kinds: &[Kind], choices: &Choices) -> Text {
    let operands: Vec<Operand> = operands(kinds);
    let mut columns: Vec<Text> = Vec::new();
    let mut rows = String::new();
    for &Tag { base, power } in &choices.tags {
        let alias: Text = tag(Tag { base, power });
        rows += text!("pub(super) type {alias} = T<{base}, {power}>;\n");
    }
    for (index, own) in operands.iter().enumerate() {
        let mut results: Vec<Text> = Vec::new();
        for (column, other) in operands.iter().enumerate() {
            let times: Text = choices.tag_times_power(own.tag, other.tag, 1);
            let per: Text = choices.tag_times_power(own.tag, other.tag, -1);
            results.push(text!("Times{column} = {times}, Per{column} = {per}"));
        }
        let radians: Text = exponent(own.radians * ONE);
        columns.push(text!("Times{index} Per{index} {radians}"));
        rows += text!(
            "tag!({}: Times{index}, Per{index}, {}, {}, {}, {radians}; {});\n",
            own.ty,
            choices.tag_branch(own.tag),
            choices.tag_root(own.tag, 2),
            choices.tag_root(own.tag, 3),
            join(&results, ", ")
        );
    }
    text!("tag_trait!({});\n{rows}", join(&columns, ", "))
}
