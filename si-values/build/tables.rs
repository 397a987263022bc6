//! All tables together.

use super::constants::{self, Constant};
use super::kinds::{self, Kind};
use super::prefixes::Prefixes;
use super::qualifiers::{self, Qualifier};
use super::row::{self, ReadFile};
use super::spellings::{self, Spelling};
use super::synonyms::{self, Synonym};
use super::tags;
use super::text::Text;
use super::units::Units;

/// Every table, with its equations resolved and checked.
pub struct Tables {
    pub(super) units: &'static Units,
    pub(super) kinds: &'static [Kind],
    pub(super) spellings: &'static [Spelling],
    pub(super) qualifiers: &'static [Qualifier],
    pub(super) constants: &'static [Constant],
    pub(super) synonyms: &'static [Synonym],
}

impl Tables {
    /// Resolves the files that `read` gives by name. An error names the file and the row.
    pub fn resolve(read: ReadFile<'_>) -> Result<Self, Text> {
        let tags = tags::resolve(row::read(read, "tags.txt", 4)?)?;
        let prefixes = Prefixes::resolve(
            row::read(read, "prefixes.txt", 4)?,
            row::read(read, "prefix-sets.txt", 4)?,
        )?;

        let unit_rows = row::read(read, "units.txt", 8)?;
        let units: &Units = Box::leak(Box::new(Units::resolve(unit_rows, tags, prefixes)?));
        let kinds = kinds::resolve(row::read(read, "kinds.txt", 7)?, units)?;
        for (index, row) in unit_rows.iter().enumerate() {
            row.blame(kinds::check_unit(&units.rows[index], kinds))?;
        }

        let spellings = spellings::resolve(row::read(read, "spellings.txt", 5)?, units)?;
        let qualifiers = qualifiers::resolve(row::read(read, "qualifiers.txt", 2)?, kinds)?;
        let constants = constants::resolve(row::read(read, "constants.txt", 5)?, units)?;
        let synonym_rows = row::read(read, "synonyms.txt", 2)?;
        let synonyms = synonyms::resolve(synonym_rows, kinds, constants)?;
        Ok(Self {
            units,
            kinds,
            spellings,
            qualifiers,
            constants,
            synonyms,
        })
    }
}
