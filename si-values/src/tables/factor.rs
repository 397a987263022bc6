//! The size of a unit.

/// Exactly `numerator / denominator · 10^ten · π^pi · (ln 10)^ln10`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    pub numerator: u128,
    pub denominator: u128,
    pub ten: i16,
    pub pi: i8,
    pub ln10: i8,
}

/// A factor as a row holds it. Most fit a third of the room.
#[derive(Clone, Copy)]
pub(super) enum PackedFactor {
    Short {
        numerator: u32,
        denominator: u32,
        ten: i8,
        pi: i8,
    },
    Long(&'static Factor),
}

impl PackedFactor {
    #[inline]
    pub(super) const fn unpack(self) -> Factor {
        match self {
            Self::Short {
                numerator,
                denominator,
                ten,
                pi,
            } => Factor {
                numerator: numerator as u128,
                denominator: denominator as u128,
                ten: ten as i16,
                pi,
                ln10: 0,
            },
            Self::Long(factor) => *factor,
        }
    }
}
