//! `qualifiers.txt`.

use super::kinds::{self, Kind};
use super::row::Row;
use super::text::Text;

pub struct Qualifier {
    pub word: Text,
    /// The number of its kind's row, counted from 1.
    pub kind: usize,
}

pub fn resolve(rows: &[Row], kinds: &[Kind]) -> Result<&'static [Qualifier], Text> {
    let mut all: Vec<Qualifier> = Vec::new();
    for row in rows {
        let index: usize = row.blame(kinds::position(kinds, row.cells[1]))?;
        for &word in row.words(0) {
            let kind: usize = index + 1;
            all.push(Qualifier { word, kind });
        }
    }
    Ok(all.leak())
}
