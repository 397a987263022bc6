//! The format of the tables: cells between `|`, `-` for an empty cell, and `#` before a comment.

use std::io;

/// Gives the text of a table by its file's name.
pub type ReadFile<'a> = &'a dyn Fn(&str) -> io::Result<String>;

pub struct Row {
    /// The file and the line.
    place: String,
    pub cells: Vec<String>,
    /// The last comment above the row.
    pub section: String,
}

impl Row {
    pub fn words(&self, column: usize) -> Vec<String> {
        split(&self.cells[column], " ")
    }

    /// The marks of a cell, each of which must be one of `known`.
    pub fn marks(&self, column: usize, known: &[&str]) -> Result<Marks, String> {
        let marks: Vec<String> = self.words(column);
        for mark in &marks {
            if !known.contains(&name_and_value(mark).0) {
                return Err(format!("unknown mark `{mark}`"));
            }
        }
        Ok(Marks(marks))
    }

    /// Puts the row's place before an error.
    pub fn blame<T>(&self, result: Result<T, String>) -> Result<T, String> {
        match result {
            Ok(value) => Ok(value),
            Err(problem) => Err(self.error(&problem)),
        }
    }

    pub fn error(&self, problem: &str) -> String {
        format!("{}: row `{}`: {problem}", self.place, self.cells[0])
    }
}

/// Words that stand alone or before `=` and a value.
pub struct Marks(Vec<String>);

impl Marks {
    /// What follows the `=` of a mark, which is empty if the mark stands alone.
    pub fn value(&self, wanted: &str) -> Option<&str> {
        for mark in &self.0 {
            let (name, value) = name_and_value(mark);
            if name == wanted {
                return Some(value);
            }
        }
        None
    }

    pub fn has(&self, name: &str) -> bool {
        self.value(name).is_some()
    }
}

fn name_and_value(mark: &str) -> (&str, &str) {
    mark.split_once("=").unwrap_or((mark, ""))
}

/// The parts between separators that are not empty, without the spaces around them.
pub fn split(text: &str, separator: &str) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    for part in text.split(separator) {
        if !part.trim_ascii().is_empty() {
            parts.push(part.trim_ascii().into());
        }
    }
    parts
}

pub fn read(read: ReadFile<'_>, file: &str, columns: usize) -> Result<Vec<Row>, String> {
    let text: String = read(file).map_err(|error| format!("tables/{file}: {error}"))?;
    let mut rows: Vec<Row> = Vec::new();
    let mut section: &str = "";
    let mut number: usize = 0;
    for line in text.split("\n") {
        number += 1;
        if let Some(comment) = line.strip_prefix("#") {
            section = comment.trim_ascii();
            continue;
        }
        let mut cells: Vec<String> = split(line, "|");
        if cells.is_empty() {
            continue;
        }
        for cell in &mut cells {
            if cell == "-" {
                cell.clear();
            }
        }
        let row = Row {
            place: format!("tables/{file}:{number}"),
            cells,
            section: section.into(),
        };
        if row.cells.len() != columns || row.cells[0].is_empty() {
            return Err(row.error(&format!(
                "expected {columns} cells, of which the first is not empty"
            )));
        }
        rows.push(row);
    }
    Ok(rows)
}
