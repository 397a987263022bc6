//! Finds a file's delimiter and header, and hands out the rows below.

use super::heading::{is_blank_unit, unbracketed};
use super::marker::Marker;
use super::row::{Row, Rows};
use super::text::Text;
use si::{AnyQuantity, AnyUnit};
use std::io::Read;

/// How many rows are searched for the header.
const HEAD_ROWS: usize = 1000;

pub struct Sheet<R> {
    pub delimiter: u8,
    pub header: Row,
    /// A row of units below the header.
    pub units: Option<Row>,
    rows: Rows<R>,
}

impl<R: Read> Sheet<R> {
    pub fn open(bytes: R) -> Result<Self, String> {
        let text = Text::new(bytes).map_err(|error| error.to_string())?;
        let delimiter: u8 = find_delimiter(text.head());
        let mut head: Vec<Row> = split(text.head(), delimiter);
        let mut rows = Rows::new(text, delimiter);
        let Some(position) = find_header(&head) else {
            // A fault of the file may be what hides the header.
            while rows.next_row()?.is_some() {}
            return Err("found no header with readings below it".into());
        };
        let header: Row = head.remove(position);
        let units: Option<Row> = Some(head.remove(position)).filter(has_units);

        let rows_above: usize = position + 1 + usize::from(units.is_some());
        for _ in 0..rows_above {
            rows.next_row()?;
        }
        Ok(Self {
            delimiter,
            header,
            units,
            rows,
        })
    }

    pub fn next_row(&mut self) -> Result<Option<Row>, String> {
        while let Some(row) = self.rows.next_row()? {
            // Files that were joined repeat their header.
            let repeats = |above: &Row| above.cells == row.cells;
            if repeats(&self.header) || self.units.as_ref().is_some_and(repeats) {
                continue;
            }
            let wanted: usize = self.header.cells.len();
            if row.cells.iter().skip(wanted).any(|cell| !cell.is_empty()) {
                let found: usize = row.cells.len();
                let number: usize = row.number;
                return Err(format!(
                    "row {number} has {found} cells, but the header has {wanted}"
                ));
            }
            return Ok(Some(row));
        }
        Ok(None)
    }
}

/// A comma comes last, since it may be the decimal marker.
fn find_delimiter(head: &str) -> u8 {
    let columns = |delimiter: u8| {
        let rows: Vec<Row> = split(head, delimiter);
        find_header(&rows).map(|position| rows[position].cells.len())
    };
    for delimiter in [b'\t', b';', b'|'] {
        if columns(delimiter).is_some_and(|count| count > 1) {
            return delimiter;
        }
    }
    // In a single column, no comma is a delimiter.
    if columns(b',') == Some(1) { b';' } else { b',' }
}

/// The first rows, up to any fault. That is reported when the whole file is read.
fn split(head: &str, delimiter: u8) -> Vec<Row> {
    let Ok(text) = Text::new(head.as_bytes()) else {
        return Vec::new();
    };
    let mut rows = Rows::new(text, delimiter);
    let sound_rows = std::iter::from_fn(|| rows.next_row().ok().flatten());
    sound_rows.take(HEAD_ROWS).collect()
}

/// The fullest row of words that has values or units below it. What stands above it is a title.
fn find_header(rows: &[Row]) -> Option<usize> {
    let mut header: Option<usize> = None;
    let mut most_cells: usize = 0;
    for (position, (row, below)) in rows.iter().zip(rows.iter().skip(1)).enumerate() {
        let cells: usize = row.filled().count();
        if cells > most_cells && !has_values(row) && (has_values(below) || has_units(below)) {
            header = Some(position);
            most_cells = cells;
        }
    }
    header
}

fn has_values(row: &Row) -> bool {
    row.filled().any(is_value)
}

/// Whether a cell is a quantity, a number, a date or a time of day.
pub fn is_value(cell: &str) -> bool {
    let is_numeric = cell.contains(char::is_numeric) && !cell.contains(char::is_alphabetic);
    let is_quantity = |marker: Marker| marker.parser().parse::<AnyQuantity>(cell).is_ok();
    is_numeric || Marker::BOTH.into_iter().any(is_quantity)
}

fn has_units(row: &Row) -> bool {
    let is_unit = |cell: &&str| is_blank_unit(cell) || unbracketed(cell).parse::<AnyUnit>().is_ok();
    let units: usize = row.filled().filter(is_unit).count();
    !has_values(row) && 2 * units >= row.filled().count()
}
