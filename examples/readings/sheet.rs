//! From the bytes that a spreadsheet or a logger saves to a header and rows.

use super::marker::Marker;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use si::{AnyQuantity, AnyUnit};

pub struct Row {
    /// Counted from 1, empty rows included, as a spreadsheet shows it.
    pub number: usize,
    pub cells: Vec<String>,
}

pub struct Sheet {
    pub delimiter: u8,
    pub header: Row,
    /// A row of units below the header.
    pub units: Option<Row>,
    pub rows: Vec<Row>,
}

/// Whether a cell is a quantity, a number, a date or a time of day.
fn is_value(cell: &str) -> bool {
    let is_numeric =
        cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic);
    is_numeric
        || Marker::BOTH
            .iter()
            .any(|marker| marker.parser().parse::<AnyQuantity>(cell).is_ok())
}

/// The text without the brackets around it.
pub fn unbracketed(text: &str) -> Option<&str> {
    text.strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .or_else(|| text.strip_prefix('[')?.strip_suffix(']'))
}

/// Whether a cell of a row of units says that there is none.
pub fn is_blank_unit(cell: &str) -> bool {
    matches!(unbracketed(cell).unwrap_or(cell), "" | "-" | "–")
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells
            .iter()
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
    }

    fn has_values(&self) -> bool {
        self.filled().any(is_value)
    }

    fn has_units(&self) -> bool {
        let is_unit = |cell: &&str| {
            is_blank_unit(cell) || unbracketed(cell).unwrap_or(cell).parse::<AnyUnit>().is_ok()
        };
        !self.has_values() && 2 * self.filled().filter(is_unit).count() >= self.filled().count()
    }

    /// Whether it sums up other rows, and so would count their readings twice.
    fn is_total(&self) -> bool {
        const WORDS: [&str; 8] = [
            "total", "totals", "sum", "summe", "mean", "average", "min", "max",
        ];
        WORDS.iter().any(|word| {
            self.cell(0)
                .trim_end_matches(':')
                .eq_ignore_ascii_case(word)
        })
    }
}

impl Sheet {
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        let text: String = decode(bytes)?;
        // A comma comes last, since it may be the decimal marker.
        for delimiter in [b'\t', b';', b'|'] {
            let rows: Vec<Row> = split(&text, delimiter)?;
            if find_header(&rows).is_some_and(|at| rows[at].cells.len() > 1) {
                return Self::arrange(rows, delimiter);
            }
        }
        let rows: Vec<Row> = split(&text, b',')?;
        if find_header(&rows).is_some_and(|at| rows[at].cells.len() == 1) {
            return Self::arrange(split(&text, b';')?, b';');
        }
        Self::arrange(rows, b',')
    }

    fn arrange(mut rows: Vec<Row>, delimiter: u8) -> Result<Self, String> {
        let at: usize = find_header(&rows).ok_or("found no header with readings below it")?;
        let mut rows = rows.drain(at..).peekable();
        let header: Row = rows.next().ok_or("found no header")?;
        let units: Option<Row> = rows.next_if(Row::has_units);
        // Files that were joined repeat their header.
        let is_repeat = |row: &Row| {
            row.cells == header.cells || units.as_ref().is_some_and(|u| u.cells == row.cells)
        };
        let rows: Vec<Row> = rows.filter(|row| !is_repeat(row)).collect();
        for row in &rows {
            if row
                .cells
                .iter()
                .skip(header.cells.len())
                .any(|cell| !cell.is_empty())
            {
                let (found, wanted) = (row.cells.len(), header.cells.len());
                return Err(format!(
                    "row {} has {found} cells, but the header has {wanted}",
                    row.number
                ));
            }
            if row.is_total() {
                return Err(format!(
                    "row {} is a summary and no reading; remove it",
                    row.number
                ));
            }
        }
        Ok(Self {
            delimiter,
            header,
            units,
            rows,
        })
    }
}

/// The fullest row of words that has values or units below it. What stands above it is a title.
fn find_header(rows: &[Row]) -> Option<usize> {
    let heads = |&at: &usize| {
        !rows[at].has_values()
            && rows
                .get(at + 1)
                .is_some_and(|r| r.has_values() || r.has_units())
    };
    (0..rows.len())
        .filter(heads)
        .rev()
        .max_by_key(|&at| rows[at].filled().count())
}

/// A byte-order mark names the encoding. Without one, what is not UTF-8 is Windows-1252.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let fallback: &Encoding = if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    };
    let (text, encoding, is_damaged) = fallback.decode(bytes);
    if is_damaged || text.contains('\0') {
        return Err(format!(
            "this is no text in {}; save it as CSV in UTF-8",
            encoding.name()
        ));
    }
    // East Asian keyboards type the full-width twins of ASCII.
    let narrow = |c: char| {
        if ('！'..='～').contains(&c) {
            char::from((u32::from(c) - 0xfee0) as u8)
        } else {
            c
        }
    };
    Ok(text
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .chars()
        .map(narrow)
        .collect())
}

/// The rows that hold something, apart from comments.
fn split(text: &str, delimiter: u8) -> Result<Vec<Row>, String> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut number): (Vec<Row>, usize) = (Vec::new(), 0);
    for record in reader.records() {
        let record = record.map_err(|error| error.to_string())?;
        let rest: &str = &text[record
            .position()
            .map_or(0, |position| position.byte() as usize)..];
        // The reader passes over empty lines, which are rows too.
        number += 1 + rest.bytes().take_while(|&byte| byte == b'\n').count();
        let last: &str = record.iter().next_back().unwrap_or("");
        if last.trim_end().contains('\n') && rest.ends_with(last) {
            return Err(format!(
                "row {number} opens a quotation mark that is never closed"
            ));
        }
        let cells = record
            .iter()
            .map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" "));
        let row = Row {
            number,
            cells: cells.collect(),
        };
        if row.filled().next().is_some() && !row.cell(0).starts_with("# ") {
            rows.push(row);
        }
    }
    Ok(rows)
}
