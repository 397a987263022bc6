//! `spellings.txt`, together with the names of the units.

use super::units::{Term, Units};
use super::{prefixes, row::Row};
use std::collections::BTreeMap;

pub struct Spelling {
    pub text: String,
    pub reading: String,
    pub terms: Vec<Term>,
    pub usage: String,
    pub prefixes: u64,
    pub note: String,
}

const USES: [&str; 8] = [
    "standard", "plural", "short", "name", "other", "sum", "joined", "refused",
];

/// One entry for each spelling and reading, sorted without regard to ASCII case.
pub fn resolve(rows: &[Row], units: &Units) -> Result<Vec<Spelling>, String> {
    let (mut all, mut plain): (Vec<Spelling>, BTreeMap<String, String>) =
        (Vec::new(), BTreeMap::new());
    for name in names(units) {
        // Of two rows with one name, the first has it.
        if !plain.contains_key(&name.text) {
            plain.insert(name.text.clone(), name.reading.clone());
            insert(&mut all, name);
        }
    }
    for row in rows {
        for spelling in row.blame(read(row, units))? {
            if ["plural", "short", "name"].contains(&&*spelling.usage) {
                row.blame(claim(&spelling, units, &mut plain))?;
            }
            insert(&mut all, spelling);
        }
    }
    Ok(all)
}

fn insert(all: &mut Vec<Spelling>, spelling: Spelling) {
    let folded: String = spelling.text.to_ascii_lowercase();
    all.insert(
        all.partition_point(|other| other.text.to_ascii_lowercase() <= folded),
        spelling,
    );
}

/// A spelling that is read as it stands must be the only such reading of its text.
fn claim(
    spelling: &Spelling,
    units: &Units,
    plain: &mut BTreeMap<String, String>,
) -> Result<(), String> {
    for (_, prefix) in units
        .prefixes
        .iter()
        .enumerate()
        .filter(|(bit, _)| spelling.prefixes >> bit & 1 == 1)
    {
        let start: &str = if spelling.usage == "name" {
            &prefix.names[0]
        } else {
            &prefix.symbols[0]
        };
        let text = format!("{start}{}", spelling.text);
        let earlier = plain.insert(text.clone(), spelling.reading.clone());
        if units.symbols.contains_key(&text)
            || earlier.is_some_and(|reading| reading != spelling.reading)
        {
            return Err(format!(
                "`{text}` collides with a symbol, a name or another spelling"
            ));
        }
    }
    Ok(())
}

fn read(row: &Row, units: &Units) -> Result<Vec<Spelling>, String> {
    let (usage, note) = (&row.cells[2], &row.cells[4]);
    if !USES.contains(&&**usage) || (usage == "refused") == note.is_empty() {
        return Err("its use is unknown, or it is not the refused rows that have a note".into());
    }
    let prefixes = prefixes::mask(&row.cells[3], &units.prefixes)?;
    let mut found: Vec<Spelling> = Vec::new();
    for reading in row.cells[1].split(", ") {
        let terms = if reading.is_empty() && usage == "refused" {
            Vec::new()
        } else {
            units.terms(reading)?
        };
        if terms.len() > 2 || (prefixes != 1 && terms.first().is_none_or(|term| term.0 != 0)) {
            return Err("a reading has at most two symbols, and takes no second prefix".into());
        }
        found.extend(row.cells[0].split(", ").map(|text| Spelling {
            text: text.into(),
            reading: reading.into(),
            terms: terms.clone(),
            usage: usage.clone(),
            prefixes,
            note: note.clone(),
        }));
    }
    Ok(found)
}

/// The names of the units, in both numbers and both spellings.
fn names(units: &Units) -> Vec<Spelling> {
    let mut found: Vec<Spelling> = Vec::new();
    // Two symbols run together are named by two words, and each of them is read by itself.
    for (index, unit) in units
        .rows
        .iter()
        .enumerate()
        .filter(|(_, unit)| unit.mark("joined").is_none())
    {
        for name in [&unit.singular, &unit.plural] {
            for text in [
                name.clone(),
                name.replace("metre", "meter")
                    .replace("litre", "liter")
                    .replace("ptre", "pter"),
            ] {
                found.push(Spelling {
                    text,
                    reading: unit.symbols[0].clone(),
                    terms: vec![(0, index, 6)],
                    usage: "name".into(),
                    prefixes: unit.prefixes,
                    note: String::new(),
                });
            }
        }
    }
    found
}
