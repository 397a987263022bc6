//! Prints the minimum, mean and maximum of each column of a logger's CSV file.
//!
//! ```text
//! cargo run --example readings -- examples/readings/logger.csv
//! ```
//!
//! A unit stands in the header, as in `Flow (m³/h)`, in a row below the header, or in each cell.
//! The file is read once, a row at a time, so it may be of any length.
//!
//! ```text
//! bytes ─text─▶ ─row─▶ rows ─sheet─▶ readings ─column─▶ tallies ─summary─▶ a table
//! ```

mod column;
mod heading;
pub(crate) mod marker;
mod row;
mod sheet;
mod summary;
mod tally;
mod text;
mod totals;

use clap::Parser;
use column::Column;
use heading::Heading;
use marker::{Evidence, Marker};
use sheet::Sheet;
use std::{fs::File, io::Read, path::PathBuf, process::ExitCode};
use summary::Summary;
use text::printable;
use totals::Guard;

/// Prints the minimum, mean and maximum of each column of a CSV file.
#[derive(Parser)]
#[command(name = "readings")]
struct Arguments {
    /// The file, with units in its header or in its cells
    file: PathBuf,
    /// The decimal marker, for a file that does not show which it has
    #[arg(long)]
    decimal: Option<Marker>,
}

/// The table for the bytes of a file, or what is wrong with them and where.
pub(crate) fn run(bytes: impl Read, told: Option<Marker>) -> Result<String, String> {
    report(bytes, told).map_err(|error| printable(&error))
}

fn report(bytes: impl Read, told: Option<Marker>) -> Result<String, String> {
    let mut sheet = Sheet::open(bytes)?;
    let mut columns: Vec<Column> = Vec::new();
    for index in 0..sheet.header.cells.len() {
        let heading = Heading::read(&sheet.header, sheet.units.as_ref(), index)?;
        columns.push(Column::new(heading));
    }

    let mut guard = Guard::default();
    while let Some(row) = sheet.next_row()? {
        guard.check(&row, &columns)?;
        for (column, cell) in columns.iter_mut().zip(&row.cells) {
            column.add(row.number, cell);
        }
    }

    let mut measured: Vec<&Column> = Vec::new();
    let mut skipped: Vec<&str> = Vec::new();
    for column in &columns {
        if column.holds_quantities()? {
            measured.push(column);
        } else if !column.heading.text.is_empty() {
            skipped.push(&column.heading.text);
        }
    }
    if measured.is_empty() {
        let advice = "write it in the header, as in `Flow (m³/h)`, or in each cell";
        return Err(format!("no column has a unit; {advice}"));
    }

    let evidence: Vec<&Evidence> = measured.iter().map(|column| &column.evidence).collect();
    let marker: Marker = match told {
        Some(marker) => marker,
        None => marker::detect(&evidence, sheet.delimiter)?,
    };
    let mut summaries: Vec<Summary> = Vec::new();
    for column in &measured {
        summaries.push(Summary::of(column, marker)?);
    }

    let mut report: String = summary::table(&summaries);
    if !skipped.is_empty() {
        report += &format!("\nWithout a unit: {}\n", printable(&skipped.join(", ")));
    }
    if let Some(warning) = guard.warning(&measured, marker) {
        report += &format!("\nWarning: {warning}\n");
    }
    Ok(report)
}

fn main() -> ExitCode {
    let Arguments { file, decimal } = Arguments::parse();
    let outcome = match File::open(&file) {
        Ok(bytes) => run(bytes, decimal),
        Err(error) => Err(error.to_string()),
    };
    match outcome {
        Ok(table) => print!("{table}"),
        Err(error) => {
            eprintln!("error: {}: {error}", printable(&file.to_string_lossy()));
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
