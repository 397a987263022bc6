//! `tags.txt`.

use super::row::Row;
use super::value::MAX_TAGS;

pub struct TagRow {
    pub name: String,
    pub constant: String,
    /// The variant of `Role` in the generated code.
    pub role: &'static str,
}

/// The rows, of which the n-th has the stored number n + 1.
pub fn resolve(rows: &[Row]) -> Result<Vec<TagRow>, String> {
    let mut all: Vec<TagRow> = Vec::new();
    for row in rows {
        let next: usize = all.len() + 1;
        if row.cells[2] != next.to_string() || next >= MAX_TAGS {
            return Err(row.error(&format!(
                "its stored number must be {next}, and below {MAX_TAGS}"
            )));
        }
        let role: &str = match &*row.cells[3] {
            "sibling" => "Sibling",
            "point" => "Point",
            "gauge" => "Gauge",
            "gain" => "Gain",
            "level" => "Level",
            other => return Err(row.error(&format!("unknown role `{other}`"))),
        };
        all.push(TagRow {
            name: row.cells[0].clone(),
            constant: row.cells[1].clone(),
            role,
        });
    }
    Ok(all)
}
