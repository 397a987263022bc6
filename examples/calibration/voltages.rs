//! From a logger's CSV file to pairs of voltages. The example `readings` finds its way in the file.
#![allow(dead_code)]

#[path = "../readings/column.rs"]
mod column;
#[path = "../readings/heading.rs"]
mod heading;
#[path = "../readings/marker.rs"]
mod marker;
#[path = "../readings/row.rs"]
mod row;
#[path = "../readings/sheet.rs"]
mod sheet;
#[path = "../readings/tally.rs"]
mod tally;
#[path = "../readings/text.rs"]
mod text;
#[path = "../readings/totals.rs"]
mod totals;

pub use marker::Marker;
pub use text::printable;

use column::Column;
use heading::Heading;
use row::Row;
use sheet::Sheet;
use si::prelude::*;

/// The readings of the two columns with these names, row by row.
pub fn read(
    bytes: &[u8],
    names: [&str; 2],
    told: Option<Marker>,
) -> Result<Vec<[Voltage; 2]>, String> {
    let mut sheet = Sheet::open(bytes)?;
    let mut columns: Vec<Column> = Vec::new();
    for index in 0..sheet.header.cells.len() {
        let heading = Heading::read(&sheet.header, sheet.units.as_ref(), index)?;
        columns.push(Column::new(heading));
    }
    let wanted: [usize; 2] = [
        find(&columns, names[0], &sheet.header)?,
        find(&columns, names[1], &sheet.header)?,
    ];
    if wanted[0] == wanted[1] {
        return Err(format!(
            "both resistors are given the column `{}`",
            names[0]
        ));
    }

    let mut guard = totals::Guard::default();
    let mut rows: Vec<Row> = Vec::new();
    while let Some(row) = sheet.next_row()? {
        guard.check(&row, &columns)?;
        for (column, cell) in columns.iter_mut().zip(&row.cells) {
            column.add(row.number, cell);
        }
        if wanted.iter().any(|&index| !row.cell(index).is_empty()) {
            rows.push(row);
        }
    }

    let measured: [&Column; 2] = wanted.map(|index| &columns[index]);
    let marker: Marker = match told {
        Some(marker) => marker,
        None => marker::detect(&measured.map(|column| &column.evidence), sheet.delimiter)?,
    };
    // A row that may be a mean would shrink the scatter, so a doubt is enough to stop.
    if let Some(warning) = guard.warning(&measured, marker) {
        return Err(warning);
    }
    let cell = |row: &Row, index: usize| voltage(row, index, &columns[index].heading, marker);
    rows.iter()
        .map(|row| Ok([cell(row, wanted[0])?, cell(row, wanted[1])?]))
        .collect()
}

fn find(columns: &[Column], name: &str, header: &Row) -> Result<usize, String> {
    let is_named =
        |&index: &usize| columns[index].heading.name().to_lowercase() == name.to_lowercase();
    let found: Vec<usize> = (0..columns.len()).filter(is_named).collect();
    let row: usize = header.number;
    match found[..] {
        [index] => Ok(index),
        [] => {
            let headings: String = header.cells.join("`, `");
            Err(format!(
                "row {row} has no column `{name}`, only `{headings}`"
            ))
        }
        _ => Err(format!("row {row} has more than one column `{name}`")),
    }
}

fn voltage(row: &Row, index: usize, heading: &Heading, marker: Marker) -> Result<Voltage, String> {
    let place = heading.place(row.number);
    let cell: &str = row.cell(index);
    if cell.is_empty() {
        return Err(format!("{place} is empty, but readings come in pairs"));
    }
    let voltage = match heading.unit.map(Unit::<kind::Voltage>::try_from) {
        Some(Ok(unit)) => marker.parser().parse_in(cell, unit),
        Some(Err(error)) => return Err(format!("{place}: {error}")),
        None => marker.parser().parse(cell),
    };
    voltage.map_err(|error| format!("{place}: cannot read `{cell}`: {error}"))
}
