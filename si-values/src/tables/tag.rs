//! Tags, which tell apart the kinds that share a dimension.

/// A power of a row of `tags.txt`. Each row has a constant, such as `Tag::RADIAN`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tag {
    /// The row's stored number.
    pub base: u8,
    pub power: i8,
}

/// What a tag says about the values of its kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// Nothing but their name.
    Sibling,
    /// They are points on a scale.
    Point,
    /// They are points above the pressure of the air, and say so in text.
    Gauge,
    /// They are logarithms of a ratio.
    Gain,
    /// They are logarithms of the ratio to a reference, and so points too.
    Level,
}

impl Tag {
    pub const NONE: Self = Self { base: 0, power: 0 };
    /// Several tags, or a power that no kind has.
    pub const MIXED: Self = Self {
        base: u8::MAX,
        power: 0,
    };

    /// This tag times `other` to the power of so many sixths.
    pub fn times(self, other: Self, sixths: i32) -> Self {
        if other == Self::NONE {
            return self;
        }
        let are_alike: bool = self == Self::NONE || self.base == other.base;
        let total_sixths: i32 = i32::from(self.power) * 6 + i32::from(other.power) * sixths;
        if !are_alike || other == Self::MIXED || total_sixths % 6 != 0 {
            return Self::MIXED;
        }
        match i8::try_from(total_sixths / 6) {
            Ok(0) => Self::NONE,
            Ok(power) => Self {
                base: other.base,
                power,
            },
            Err(_) => Self::MIXED,
        }
    }

    /// Its power of the radian, in sixths.
    pub const fn radians(self) -> i32 {
        if self.base == Self::RADIAN.base {
            self.power as i32 * 6
        } else {
            0
        }
    }

    pub const fn role(self) -> Role {
        role_of_tag(self.base)
    }

    pub const fn is_logarithmic(self) -> bool {
        matches!(self.role(), Role::Gain | Role::Level)
    }
}

include!(concat!(env!("OUT_DIR"), "/tags.rs"));
