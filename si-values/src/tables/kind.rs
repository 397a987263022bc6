//! Kinds as values: what `crate::algebra` does with types, for the parser and for `AnyQuantity`.

use super::{Dimension, KINDS, KindRow};

/// A power of the unit that tells a kind from its siblings. `base` counts the tags of `build/value.rs` from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tag {
    pub base: u8,
    pub power: i8,
}

impl Tag {
    pub const NONE: Self = Self { base: 0, power: 0 };
    /// Several tags, or a power that no kind has.
    pub const MIXED: Self = Self {
        base: u8::MAX,
        power: 0,
    };
    pub const RADIAN: Self = Self { base: 1, power: 1 };
    pub const VOLT_AMPERE: Self = Self { base: 7, power: 1 };

    /// This tag times `other` to the power of so many sixths.
    pub fn times(self, other: Self, sixths: i32) -> Self {
        if other == Self::NONE {
            return self;
        }
        let total: i32 = i32::from(self.power) * 6 + i32::from(other.power) * sixths;
        let alike = other != Self::MIXED && (self == Self::NONE || self.base == other.base);
        match i8::try_from(total / 6) {
            Ok(0) if alike && total == 0 => Self::NONE,
            Ok(power) if alike && total % 6 == 0 => Self {
                base: other.base,
                power,
            },
            _ => Self::MIXED,
        }
    }

    /// Whether it marks a gain, an attenuation or a level: it is dB, dBm, dBV or dBSPL.
    pub const fn is_logarithmic(self) -> bool {
        matches!(self.base, 10..=13)
    }
}

/// A row of `KINDS`, counted from 1. It changes as the table grows, so it is never stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KindId(pub u8);

/// A kind, named or not, or one of the special types: a temperature, a gain, an attenuation or a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyKind {
    pub dimension: Dimension,
    pub id: KindId,
}

impl AnyKind {
    /// The kind with these sixths and this row, or 0 for none.
    pub const fn new(sixths: [i8; 7], id: u8) -> Self {
        Self {
            dimension: Dimension(sixths),
            id: KindId(id),
        }
    }

    /// The exponents in sixths.
    pub const fn sixths(self) -> [i8; 7] {
        self.dimension.0
    }

    pub const fn named(id: KindId) -> Self {
        Self {
            dimension: KINDS[id.0 as usize - 1].dimension,
            id,
        }
    }

    pub const fn unnamed(dimension: Dimension) -> Self {
        Self {
            dimension,
            id: KindId(0),
        }
    }

    /// Every named kind.
    pub fn all() -> impl Iterator<Item = Self> {
        (1..).zip(&KINDS).map(|(id, row)| Self {
            dimension: row.dimension,
            id: KindId(id),
        })
    }

    /// The kind that has this name or alias.
    pub fn by_name(name: &str) -> Option<Self> {
        let has_name = |row: &KindRow| {
            row.name == name || row.aliases.split_whitespace().any(|alias| alias == name)
        };
        Self::all().find(|kind| kind.row().is_some_and(has_name))
    }

    /// The kind with this dimension and tag. If there is none, the tag is dropped.
    pub fn find(dimension: Dimension, tag: Tag, by_arithmetic: bool) -> Self {
        let mut found = Self::unnamed(dimension);
        for (id, row) in (1..).zip(&KINDS) {
            if row.dimension.equals(dimension) {
                if row.tag == tag && !(by_arithmetic && row.unyielded) {
                    return Self {
                        dimension,
                        id: KindId(id),
                    };
                } else if row.tag == Tag::NONE || row.only {
                    found.id = KindId(id);
                }
            }
        }
        found
    }

    #[inline]
    pub const fn row(self) -> Option<&'static KindRow> {
        let index = (self.id.0 as usize).wrapping_sub(1);
        if index < KINDS.len() {
            Some(KINDS[index])
        } else {
            None
        }
    }

    pub const fn tag(self) -> Tag {
        match self.row() {
            Some(row) => row.tag,
            None => Tag::NONE,
        }
    }

    pub const fn equals(self, other: Self) -> bool {
        self.id.0 == other.id.0 && self.dimension.equals(other.dimension)
    }

    pub const fn has_dimension_of(self, other: Self) -> bool {
        self.dimension.equals(other.dimension)
    }

    /// The unnamed kind with these sixths, if they all lie between −12 and 12.
    pub fn from_sixths(sixths: [i32; 7]) -> Option<Self> {
        Dimension::from_sixths(sixths).map(Self::unnamed)
    }

    pub const fn is_level(self) -> bool {
        matches!(
            self.id,
            KindId::POWER_LEVEL | KindId::VOLTAGE_LEVEL | KindId::SOUND_PRESSURE_LEVEL
        )
    }

    pub const fn is_temperature(self) -> bool {
        matches!(self.id, KindId::TEMPERATURE)
    }

    /// Whether its values are points on a scale, so that a unit's zero counts.
    pub const fn is_point(self) -> bool {
        self.is_temperature() || self.is_level()
    }

    /// The name of its type, as users write it.
    pub const fn type_name(self) -> Option<&'static str> {
        match (self.id, self.row()) {
            (KindId::POWER_LEVEL, _) => Some("Level<Power>"),
            (KindId::VOLTAGE_LEVEL, _) => Some("Level<Voltage>"),
            (KindId::SOUND_PRESSURE_LEVEL, _) => Some("Level<Pressure>"),
            (_, Some(row)) => Some(row.name),
            (_, None) => None,
        }
    }
}

/// The name as running text, or with `{:#}` the name of the type.
impl core::fmt::Display for AnyKind {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self.row().zip(self.type_name()) {
            Some((_, name)) if f.alternate() => write!(f, "`{name}`"),
            Some((row, _)) => f.write_str(row.words),
            None => write!(f, "dimension {}", self.dimension),
        }
    }
}
