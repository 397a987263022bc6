//! The options for writing a unit.

/// How a unit is spelled.
#[derive(Clone, Copy, Debug, Default)]
pub struct UnitStyle {
    pub ascii: bool,
    pub negative_powers: bool,
    /// Whether a space joins a product, and not a dot.
    pub spaced: bool,
    /// `None` for symbols.
    pub names: Option<Names>,
    pub plural: bool,
}

/// Whose spelling names take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Names {
    International,
    UnitedStates,
}
