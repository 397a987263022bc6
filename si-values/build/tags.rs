//! `tags.txt`.

use super::row::Row;
use super::text::Text;
use super::value::MAX_TAGS;

pub struct TagRow {
    pub name: Text,
    pub constant: Text,
    /// Its stored number.
    pub base: usize,
    /// The variant of `Role` in the generated code.
    pub role: Text,
}

/// The rows, of which the n-th has the stored number n + 1.
pub fn resolve(rows: &[Row]) -> Result<&'static [TagRow], Text> {
    let mut all: Vec<TagRow> = Vec::new();
    for row in rows {
        let next: usize = all.len() + 1;
        if row.cells[2] != text!("{next}") || next >= MAX_TAGS {
            return Err(row.error(text!(
                "its stored number must be {next}, and below {MAX_TAGS}"
            )));
        }
        let role: &str = match row.cells[3] {
            "sibling" => "Sibling",
            "point" => "Point",
            "gauge" => "Gauge",
            "gain" => "Gain",
            "level" => "Level",
            other => return Err(row.error(text!("unknown role `{other}`"))),
        };
        all.push(TagRow {
            name: row.cells[0],
            constant: row.cells[1],
            base: next,
            role,
        });
    }
    Ok(all.leak())
}
