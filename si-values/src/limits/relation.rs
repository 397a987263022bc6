//! The four ways in which a value can be limited.

/// The key that declares a limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Min,
    Above,
    Max,
    Below,
}

impl Relation {
    pub const fn key(self) -> &'static str {
        match self {
            Self::Min => "min",
            Self::Above => "above",
            Self::Max => "max",
            Self::Below => "below",
        }
    }

    /// What a value that breaks the limit is said to be, up to the limit itself.
    pub const fn breach(self) -> &'static str {
        match self {
            Self::Min => "is below the minimum of ",
            Self::Above => "is not above ",
            Self::Max => "is above the maximum of ",
            Self::Below => "is not below ",
        }
    }

    pub const fn is_lower(self) -> bool {
        matches!(self, Self::Min | Self::Above)
    }

    pub const fn is_inclusive(self) -> bool {
        matches!(self, Self::Min | Self::Max)
    }
}
