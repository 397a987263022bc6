//! From text to rows of cells.

use super::text::Text;
use std::fmt::{self, Display};
use std::io::Read;

pub struct Row {
    /// Counted from 1, empty rows included, as a spreadsheet shows it.
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        let cells = self.cells.iter().map(String::as_str);
        cells.filter(|cell| !cell.is_empty())
    }
}

/// A cell, as an error names it.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub row: usize,
    /// Counted from 0.
    pub column: usize,
    pub name: &'a str,
}

impl Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { row, column, name } = self;
        write!(f, "row {row}, column {} ({name})", column + 1)
    }
}

pub struct Rows<R> {
    reader: csv::Reader<Text<R>>,
    record: csv::StringRecord,
    number: usize,
}

impl<R: Read> Rows<R> {
    pub fn new(text: Text<R>, delimiter: u8) -> Self {
        let reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(text);
        Self {
            reader,
            record: csv::StringRecord::new(),
            number: 0,
        }
    }

    /// The next row that holds something, apart from comments.
    pub fn next_row(&mut self) -> Result<Option<Row>, String> {
        while self.next_record()? {
            let row = Row {
                number: self.number,
                cells: self.record.iter().map(with_single_spaces).collect(),
            };
            if row.filled().next().is_some() && !row.cell(0).starts_with("# ") {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    fn next_record(&mut self) -> Result<bool, String> {
        let first_line: u64 = self.reader.position().line();
        let outcome = self.reader.read_record(&mut self.record);
        if !outcome.map_err(|error| error.to_string())? {
            return Ok(false);
        }
        // The reader passes over empty lines, which are rows too. A line break in a cell is none.
        let lines = (self.reader.position().line() - first_line) as usize;
        self.number += lines - self.record.as_slice().matches('\n').count();
        // Every line has its end, so only an open quotation leads the reader past the last.
        if self.reader.get_ref().is_exhausted {
            let row: usize = self.number + 1;
            return Err(format!(
                "row {row} opens a quotation mark that is never closed"
            ));
        }
        Ok(true)
    }
}

fn with_single_spaces(cell: &str) -> String {
    let words: Vec<&str> = cell.split_whitespace().collect();
    words.join(" ")
}
