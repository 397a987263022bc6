//! `synonyms.txt`.

use super::constants::Constant;
use super::kinds::Kind;
use super::row::Row;

pub struct Synonym {
    pub word: String,
    /// The name of a type or a constant.
    pub ours: String,
    pub is_type: bool,
}

pub fn resolve(
    rows: &[Row],
    kinds: &[Kind],
    constants: &[Constant],
) -> Result<Vec<Synonym>, String> {
    let mut all: Vec<Synonym> = Vec::new();
    for row in rows {
        let ours: &String = &row.cells[0];
        let is_named = |kind: &Kind| kind.name == *ours || kind.aliases.contains(ours);
        let is_type: bool = kinds.iter().any(is_named);
        if !is_type && !constants.iter().any(|constant| constant.name == *ours) {
            return Err(row.error("no kind and no constant has this name"));
        }
        for word in row.words(1) {
            let ours: String = ours.clone();
            all.push(Synonym {
                word,
                ours,
                is_type,
            });
        }
    }
    Ok(all)
}
