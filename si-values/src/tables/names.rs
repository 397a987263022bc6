//! The names of units. They are apart from the rows, so that only a program which prints them links
//! them.

use super::unit::UnitRow;

#[derive(Clone, Copy)]
pub struct UnitNames {
    pub singular: &'static str,
    pub plural: &'static str,
    /// The name of its siunitx macro, if there is one.
    pub tex: &'static str,
}

impl UnitRow {
    /// A unit of a user's own has its symbol for a name.
    pub fn names(&self) -> UnitNames {
        match NAMES.get(usize::from(self.position)) {
            Some(names) => *names,
            None => UnitNames {
                singular: self.symbol,
                plural: self.symbol,
                tex: "",
            },
        }
    }
}

include!(concat!(env!("OUT_DIR"), "/names.rs"));
