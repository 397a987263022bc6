//! `synonyms.txt`.

use super::constants::Constant;
use super::kinds::Kind;
use super::row::Row;
use super::text::Text;

pub struct Synonym {
    pub word: Text,
    /// The name of a type or a constant.
    pub ours: Text,
    pub is_type: bool,
}

pub fn resolve(
    rows: &[Row],
    kinds: &[Kind],
    constants: &[Constant],
) -> Result<&'static [Synonym], Text> {
    let mut all: Vec<Synonym> = Vec::new();
    for row in rows {
        let ours: Text = row.cells[0];
        let is_type: bool = kinds.iter().any(|kind| kind.is_called(ours));
        if !is_type && !constants.iter().any(|constant| constant.name == ours) {
            return Err(row.error("no kind and no constant has this name"));
        }
        for &word in row.words(1) {
            all.push(Synonym {
                word,
                ours,
                is_type,
            });
        }
    }
    Ok(all.leak())
}
