//! `qualifiers.txt`.

use super::kinds::Kind;
use super::row::Row;

pub struct Qualifier {
    pub word: String,
    /// The number of its kind's row, counted from 1.
    pub kind: usize,
}

pub fn resolve(rows: &[Row], kinds: &[Kind]) -> Result<Vec<Qualifier>, String> {
    let mut all: Vec<Qualifier> = Vec::new();
    for row in rows {
        let name: &str = &row.cells[1];
        let Some(index) = kinds.iter().position(|kind| kind.name == name) else {
            return Err(row.error(&format!("unknown kind `{name}`")));
        };
        for word in row.words(0) {
            let kind: usize = index + 1;
            all.push(Qualifier { word, kind });
        }
    }
    Ok(all)
}
