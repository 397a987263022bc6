//! The format of the tables: cells between `|`, `-` for an empty cell, and `#` before a comment.

use std::io;

pub struct Row {
    place: String,
    pub cells: Vec<String>,
    /// The last comment above the row.
    pub section: String,
}

impl Row {
    /// The words of a cell.
    pub fn words(&self, column: usize) -> Vec<String> {
        self.cells[column]
            .split_whitespace()
            .map(String::from)
            .collect()
    }

    /// The words of a cell, each of which must be one of `known`, alone or before `=`.
    pub fn marks(&self, column: usize, known: &[&str]) -> Result<Vec<String>, String> {
        let marks = self.words(column);
        match marks
            .iter()
            .find(|mark| !known.contains(&mark.split('=').next().unwrap_or("")))
        {
            Some(mark) => Err(format!("unknown mark `{mark}`")),
            None => Ok(marks),
        }
    }

    /// Puts the row's place before an error.
    pub fn blame<T>(&self, result: Result<T, String>) -> Result<T, String> {
        result.map_err(|error| format!("{}: row `{}`: {error}", self.place, self.cells[0]))
    }
}

pub fn read(
    read: &dyn Fn(&str) -> io::Result<String>,
    file: &str,
    columns: usize,
) -> Result<Vec<Row>, String> {
    let text = read(file).map_err(|error| format!("tables/{file}: {error}"))?;
    let mut rows: Vec<Row> = Vec::new();
    let mut section: &str = "";
    for (index, line) in text.lines().enumerate() {
        if let Some(comment) = line.strip_prefix('#') {
            section = comment.trim();
        } else if !line.trim().is_empty() {
            let cells = line
                .split('|')
                .map(str::trim)
                .map(|cell| if cell == "-" { "" } else { cell }.into());
            let row = Row {
                place: format!("tables/{file}:{}", index + 1),
                cells: cells.collect(),
                section: section.into(),
            };
            if row.cells.len() != columns || row.cells[0].is_empty() {
                return row.blame(Err(format!(
                    "expected {columns} cells, of which the first is not empty"
                )));
            }
            rows.push(row);
        }
    }
    Ok(rows)
}
