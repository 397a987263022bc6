//! Kinds as values: what `si-core` does with types, for the parser and for `AnyQuantity`.

use super::dimension::{Dimension, write_exponent};
use super::kind::{self, KEYS, KINDS, KindKey, KindRow};
use super::kind_id::KindId;
use super::tag::{Role, Tag};
use core::fmt;

/// A kind, named or not, or one of the special types: a temperature, a gain, an attenuation or a
/// level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyKind {
    pub dimension: Dimension,
    pub id: KindId,
    /// The power of the radian, in sixths, of a strict kind that has no twin. It is 0 for any other.
    pub radians: i8,
}

impl AnyKind {
    /// The rows of `qualifiers.txt`: each word, and the kind that it gives a value.
    pub const QUALIFIERS: &[(&str, KindId)] = kind::QUALIFIERS;

    /// The kind with these sixths and this row, or 0 for none.
    pub const fn new(sixths: [i8; 7], id: u8) -> Self {
        Self {
            dimension: Dimension(sixths),
            id: KindId(id),
            radians: 0,
        }
    }

    #[inline]
    pub const fn named(id: KindId) -> Self {
        Self {
            dimension: KEYS[id.index()].dimension,
            id,
            radians: 0,
        }
    }

    pub const fn unnamed(dimension: Dimension) -> Self {
        Self {
            dimension,
            id: KindId::NONE,
            radians: 0,
        }
    }

    /// The strict kind with so many sixths as its power of the radian. As a value, a twin is the
    /// ordinary kind, and so has its text and its stored form.
    pub const fn with_radians(dimension: Dimension, radians: i8) -> Self {
        let mut index: usize = 0;
        while index < KEYS.len() {
            let key: &KindKey = &KEYS[index];
            let has_angle: bool = match radians {
                0 => key.tag.base == Tag::NONE.base || key.only,
                _ => key.tag.radians() == radians as i32,
            };
            if has_angle && key.dimension.equals(dimension) {
                return Self::named(KindId(index as u8 + 1));
            }
            index += 1;
        }
        Self {
            radians,
            ..Self::unnamed(dimension)
        }
    }

    /// Whether it is a strict kind that no ordinary one can stand for.
    #[inline]
    pub const fn has_no_twin(self) -> bool {
        self.radians != 0
    }

    /// Its power of the radian in sixths, whether its name implies that or not.
    #[inline]
    pub const fn angle(self) -> i32 {
        match self.key() {
            Some(key) => key.tag.radians(),
            None => self.radians as i32,
        }
    }

    /// The unnamed kind with these sixths, if they all lie between −12 and 12.
    #[inline]
    pub fn from_sixths(sixths: [i32; 7]) -> Option<Self> {
        Dimension::from_sixths(sixths).map(Self::unnamed)
    }

    /// Every named kind.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..KEYS.len() as u8).map(|index| Self::named(KindId(index + 1)))
    }

    /// The kind that has this name or alias.
    pub fn by_name(name: &str) -> Option<Self> {
        let mut id: u8 = 0;
        for row in &KINDS {
            id += 1;
            if row.name == name || row.has_alias(name) {
                return Some(Self::named(KindId(id)));
            }
        }
        None
    }

    /// The kind with this dimension and tag. If there is none, the tag is dropped.
    pub fn find(dimension: Dimension, tag: Tag, by_arithmetic: bool) -> Self {
        let mut untagged = KindId::NONE;
        for (index, key) in KEYS.iter().enumerate() {
            if key.dimension != dimension {
                continue;
            }
            let id = KindId(index as u8 + 1);
            if key.tag == tag && !(by_arithmetic && key.unyielded) {
                return Self::new(dimension.0, id.0);
            }
            if key.tag == Tag::NONE || key.only {
                untagged = id;
            }
        }
        Self::new(dimension.0, untagged.0)
    }

    /// The exponents in sixths.
    pub const fn sixths(self) -> [i8; 7] {
        self.dimension.0
    }

    #[inline]
    pub const fn row(self) -> Option<&'static KindRow> {
        if self.id.index() < KINDS.len() {
            Some(KINDS[self.id.index()])
        } else {
            None
        }
    }

    #[inline]
    const fn key(self) -> Option<&'static KindKey> {
        if self.id.index() < KEYS.len() {
            Some(&KEYS[self.id.index()])
        } else {
            None
        }
    }

    #[inline]
    pub const fn tag(self) -> Tag {
        match self.key() {
            Some(key) => key.tag,
            None => Tag::NONE,
        }
    }

    pub const fn is_named(self) -> bool {
        self.id.0 != KindId::NONE.0
    }

    /// Whether it is the only name of its dimension, whatever the tag.
    pub fn is_only_name(self) -> bool {
        self.key().is_some_and(|key| key.only)
    }

    /// `==`, for constants.
    #[inline]
    pub const fn equals(self, other: Self) -> bool {
        self.id.0 == other.id.0 && self.radians == other.radians && self.has_dimension_of(other)
    }

    pub const fn has_dimension_of(self, other: Self) -> bool {
        self.dimension.equals(other.dimension)
    }

    #[inline]
    pub const fn role(self) -> Role {
        kind::role(self.id)
    }

    #[inline]
    pub const fn is_level(self) -> bool {
        matches!(self.role(), Role::Level)
    }

    #[inline]
    pub const fn is_temperature(self) -> bool {
        matches!(self.id, KindId::TEMPERATURE)
    }

    #[inline]
    pub const fn is_gauge(self) -> bool {
        matches!(self.role(), Role::Gauge)
    }

    /// What is printed after the unit of its values.
    #[inline]
    pub const fn suffix(self) -> &'static str {
        if self.is_gauge() { " (gauge)" } else { "" }
    }

    /// Whether its values are points on a scale, so that a unit's zero counts.
    #[inline]
    pub const fn is_point(self) -> bool {
        matches!(self.role(), Role::Point | Role::Gauge | Role::Level)
    }

    /// The name of its type, as users write it.
    pub const fn type_name(self) -> Option<&'static str> {
        match self.row() {
            Some(row) => Some(row.type_name),
            None => None,
        }
    }
}

/// The name as running text, or with `{:#}` the name of the type.
impl fmt::Display for AnyKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.row() {
            Some(row) if f.alternate() => write!(f, "`{}`", row.type_name),
            Some(row) => f.write_str(row.words),
            None if self.has_no_twin() => {
                Self::with_radians(self.dimension, 0).fmt(f)?;
                f.write_str(if self.radians > 0 {
                    " times rad"
                } else {
                    " per rad"
                })?;
                write_exponent(self.radians.saturating_abs(), false, f)
            }
            None => write!(f, "dimension {}", self.dimension),
        }
    }
}
