//! The format of the tables: cells between `|`, `-` for an empty cell, and `#` before a comment.

use super::text::{Text, Texts, parts, split_once};
use std::io;

/// Gives the text of a table by its file's name.
pub type ReadFile<'a> = &'a dyn Fn(&str) -> io::Result<String>;

pub struct Row {
    /// The file and the line.
    place: Text,
    pub cells: Texts,
    /// The last comment above the row.
    pub section: Text,
}

impl Row {
    pub fn words(&self, column: usize) -> Texts {
        split(self.cells[column], " ")
    }

    /// The marks of a cell, each of which must be in a list of `known`.
    pub fn marks(&self, column: usize, known: &[Texts]) -> Result<Marks, Text> {
        let marks: Texts = self.words(column);
        for mark in marks {
            let (name, _) = name_and_value(mark);
            if !known.iter().any(|list| list.contains(&name)) {
                return Err(text!("unknown mark `{mark}`"));
            }
        }
        Ok(Marks(marks))
    }

    /// Puts the row's place before an error.
    pub fn blame<T>(&self, result: Result<T, Text>) -> Result<T, Text> {
        match result {
            Ok(value) => Ok(value),
            Err(problem) => Err(self.error(problem)),
        }
    }

    pub fn error(&self, problem: &str) -> Text {
        text!("{}: row `{}`: {problem}", self.place, self.cells[0])
    }
}

/// Words that stand alone or before `=` and a value.
pub struct Marks(Texts);

impl Marks {
    /// What follows the `=` of a mark, which is empty if the mark stands alone.
    pub fn value(&self, wanted: &str) -> Option<Text> {
        for mark in self.0 {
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

fn name_and_value(mark: Text) -> (Text, Text) {
    split_once(mark, "=").unwrap_or((mark, ""))
}

/// The parts between separators that are not empty, without the spaces around them.
pub fn split(text: Text, separator: &str) -> Texts {
    let mut words: Vec<Text> = Vec::new();
    for &part in parts(text, separator) {
        if !part.trim_ascii().is_empty() {
            words.push(part.trim_ascii());
        }
    }
    words.leak()
}

fn cells(line: Text) -> Texts {
    let mut cells: Vec<Text> = Vec::new();
    for &cell in split(line, "|") {
        cells.push(if cell == "-" { "" } else { cell });
    }
    cells.leak()
}

pub fn read(read: ReadFile<'_>, file: &str, columns: usize) -> Result<&'static [Row], Text> {
    let text: Text = match read(file) {
        Ok(text) => text.leak(),
        Err(error) => return Err(text!("tables/{file}: {error}")),
    };
    let mut rows: Vec<Row> = Vec::new();
    let mut section: Text = "";
    let mut number: usize = 0;
    for &line in parts(text, "\n") {
        number += 1;
        if let Some(comment) = line.strip_prefix("#") {
            section = comment.trim_ascii();
            continue;
        }
        let cells: Texts = cells(line);
        if cells.is_empty() {
            continue;
        }
        let row = Row {
            place: text!("tables/{file}:{number}"),
            cells,
            section,
        };
        if row.cells.len() != columns || row.cells[0].is_empty() {
            return Err(row.error(text!(
                "expected {columns} cells, of which the first is not empty"
            )));
        }
        rows.push(row);
    }
    Ok(rows.leak())
}
