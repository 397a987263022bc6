//! The generator: rows of text become resolved [`Tables`], and those become code and reference pages.

mod constants;
pub mod emit;
mod equation;
mod kinds;
mod long;
mod prefixes;
mod row;
mod spellings;
mod units;
mod value;

use std::io;

/// Every table, with its equations resolved and checked.
pub struct Tables {
    units: units::Units,
    kinds: Vec<kinds::Kind>,
    spellings: Vec<spellings::Spelling>,
    constants: Vec<constants::Constant>,
}

impl Tables {
    /// Resolves the files that `read` gives by name. An error names the file and the row.
    pub fn resolve(read: &dyn Fn(&str) -> io::Result<String>) -> Result<Self, String> {
        let prefixes = prefixes::resolve(&row::read(read, "prefixes.txt", 4)?)?;
        let unit_rows = row::read(read, "units.txt", 7)?;
        let units = units::Units::resolve(&unit_rows, prefixes)?;
        let kinds = kinds::resolve(&row::read(read, "kinds.txt", 6)?, &units)?;
        for (row, unit) in unit_rows.iter().zip(&units.rows) {
            row.blame(kinds::check_unit(unit, &kinds))?;
        }
        let spellings = spellings::resolve(&row::read(read, "spellings.txt", 5)?, &units)?;
        let constants = constants::resolve(&row::read(read, "constants.txt", 5)?, &units)?;
        Ok(Self {
            units,
            kinds,
            spellings,
            constants,
        })
    }
}
