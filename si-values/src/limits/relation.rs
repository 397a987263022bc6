//! The four sorts of limit.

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
        ["min", "above", "max", "below"][self as usize]
    }

    /// What a value that breaks the limit is said to be, up to the limit itself.
    pub const fn breach(self) -> &'static str {
        [
            "is below the minimum of ",
            "is not above ",
            "is above the maximum of ",
            "is not below ",
        ][self as usize]
    }

    pub const fn is_lower(self) -> bool {
        matches!(self, Self::Min | Self::Above)
    }

    pub const fn is_inclusive(self) -> bool {
        matches!(self, Self::Min | Self::Max)
    }
}
