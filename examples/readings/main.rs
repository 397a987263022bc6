//! Prints the minimum, mean and maximum of each column of a logger's CSV file.
//!
//! ```text
//! cargo run --example readings -- examples/readings/logger.csv
//! ```
//!
//! A unit stands in the header, as in `Flow (m³/h)`, in a row below the header, or in each cell.

pub(crate) mod column;
pub(crate) mod marker;
pub(crate) mod sheet;
pub(crate) mod summary;

use clap::Parser;
use column::Column;
use marker::Marker;
use sheet::Sheet;
use std::{fs, path::PathBuf, process::ExitCode};
use summary::Summary;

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
pub(crate) fn run(bytes: &[u8], told: Option<Marker>) -> Result<String, String> {
    let sheet = Sheet::read(bytes)?;
    let (mut columns, mut skipped): (Vec<Column<'_>>, Vec<&str>) = (Vec::new(), Vec::new());
    for index in 0..sheet.header.cells.len() {
        match Column::of(&sheet, index)? {
            Some(column) => columns.push(column),
            None => skipped.push(sheet.header.cell(index)),
        }
    }
    if columns.is_empty() {
        return Err(
            "no column has a unit; write it in the header, as in `Flow (m³/h)`, or in each cell"
                .into(),
        );
    }
    let marker: Marker = told.map_or_else(|| marker::detect(&columns, sheet.delimiter), Ok)?;
    let summaries: Vec<Summary<'_>> = columns
        .iter()
        .map(|column| Summary::of(column, marker))
        .collect::<Result<_, _>>()?;
    skipped.retain(|name| !name.is_empty());
    let note = if skipped.is_empty() {
        String::new()
    } else {
        format!("\nWithout a unit: {}\n", skipped.join(", "))
    };
    Ok(summary::table(&summaries) + &note)
}

fn main() -> ExitCode {
    let Arguments { file, decimal } = Arguments::parse();
    match fs::read(&file)
        .map_err(|error| error.to_string())
        .and_then(|bytes| run(&bytes, decimal))
    {
        Ok(table) => print!("{table}"),
        Err(error) => {
            eprintln!("error: {}: {error}", file.display());
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
