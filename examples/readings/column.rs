//! From the cells of a column to quantities.

use super::marker::Marker;
use super::sheet::{Sheet, is_blank_unit, unbracketed};
use si::{AnyQuantity, AnyUnit, ParseError, TemperatureScale};
use std::fmt::Display;

/// The number of a row, and the text in it.
pub type Cell<'a> = (usize, &'a str);

pub struct Column<'a> {
    index: usize,
    pub name: &'a str,
    /// The unit of a bare number. Without it, each cell has its own.
    pub unit: Option<AnyUnit>,
    /// The cells that are not empty.
    pub cells: Vec<Cell<'a>>,
}

/// Splits `Flow (m³/h)`, `Flow [m³/h]`, `Flow / m³/h` or `Flow in m³/h`.
fn name_and_unit(header: &str) -> (&str, Option<&str>) {
    let bracketed = |(at, _): (usize, &str)| {
        let unit: &str = unbracketed(&header[at..])?;
        // In `Flow (in) (m³/h)`, the first bracket closes before the end.
        let is_whole = unit
            .find([')', ']'])
            .is_none_or(|close| unit[..close].contains(['(', '[']));
        is_whole.then_some((header[..at].trim_end_matches([' ', '/']), unit))
    };
    let split = header.match_indices(['(', '[']).find_map(bracketed);
    let split = split
        .or(header.split_once(" / "))
        .or(header.rsplit_once(" in "));
    split.map_or((header, None), |(name, unit)| (name, Some(unit)))
}

/// Without a target kind `C` is the coulomb and `F` the farad, so a temperature is read as one.
fn read_unit(name: &str, unit: &str) -> Result<AnyUnit, ParseError> {
    match unit.parse::<TemperatureScale>() {
        Ok(scale) if name.to_lowercase().contains("temp") && unit != "K" => Ok(scale.into()),
        _ => unit.parse(),
    }
}

fn is_bare_number(cell: &str) -> bool {
    let is_ratio = |marker: &Marker| marker.parser().parse::<si::Ratio>(cell).is_ok();
    cell.ends_with(|c: char| c.is_ascii_digit()) && Marker::BOTH.iter().any(is_ratio)
}

fn has_unit(cell: &str) -> bool {
    !is_bare_number(cell)
        && Marker::BOTH
            .iter()
            .any(|marker| marker.parser().parse::<AnyQuantity>(cell).is_ok())
}

impl<'a> Column<'a> {
    /// The column at `index`, or `None` if it holds labels, times of day or numbers without a unit.
    pub fn of(sheet: &'a Sheet, index: usize) -> Result<Option<Self>, String> {
        let below = sheet
            .units
            .as_ref()
            .filter(|units| !is_blank_unit(units.cell(index)));
        let (name, beside): (&str, Option<&str>) = name_and_unit(sheet.header.cell(index));
        let unit = below
            .map(|units| unbracketed(units.cell(index)).unwrap_or(units.cell(index)))
            .or(beside);
        let cells = sheet
            .rows
            .iter()
            .map(|row| (row.number, row.cell(index)))
            .filter(|(_, cell)| !cell.is_empty());
        let column = Self {
            index,
            name,
            unit: None,
            cells: cells.collect(),
        };
        let [beside_read, below_read] = [beside, unit].map(|unit| read_unit(name, unit?).ok());
        if let (Some(beside), Some(row)) =
            (beside_read.filter(|_| beside_read != below_read), below)
        {
            return Err(column.fault(
                row.number,
                format_args!("the header above gives another unit, `{beside}`"),
            ));
        }
        let mostly = |test: fn(&str) -> bool| {
            column.cells.iter().filter(|(_, cell)| test(cell)).count()
                >= column.cells.len().div_ceil(2).max(1)
        };
        match unit
            .filter(|unit| !is_blank_unit(unit))
            .map(|unit| read_unit(name, unit))
        {
            Some(Ok(unit)) => Ok(Some(Self {
                unit: Some(unit),
                ..column
            })),
            // Over other cells, it is a remark, as in `Time (UTC)`.
            Some(Err(error)) if mostly(is_bare_number) => {
                Err(column.fault(below.unwrap_or(&sheet.header).number, error))
            }
            _ => Ok(mostly(has_unit).then_some(Self {
                name: sheet.header.cell(index),
                ..column
            })),
        }
    }

    pub fn parse(&self, cell: &str, marker: Marker) -> Result<AnyQuantity, ParseError> {
        match self.unit {
            Some(unit) => marker.parser().parse_in(cell, unit),
            None => marker.parser().parse(cell),
        }
    }

    /// The quantity in each cell. All are of one kind.
    pub fn values(&self, marker: Marker) -> Result<Vec<AnyQuantity>, String> {
        let mut values: Vec<AnyQuantity> = Vec::new();
        for &(row, cell) in &self.cells {
            if self.unit.is_none() && is_bare_number(cell) {
                return Err(self.fault(
                    row,
                    format_args!("`{cell}` has no unit, and the header gives none"),
                ));
            }
            let value: AnyQuantity = self
                .parse(cell, marker)
                .map_err(|error| self.fault(row, error))?;
            if values
                .first()
                .is_some_and(|first| first.partial_cmp(&value).is_none())
            {
                return Err(self.fault(
                    row,
                    format_args!("`{cell}` is not of the kind of `{}`", self.cells[0].1),
                ));
            }
            values.push(value);
        }
        Ok(values)
    }

    /// An error that names its cell.
    pub fn fault(&self, row: usize, cause: impl Display) -> String {
        format!(
            "row {row}, column {} ({}): {cause}",
            self.index + 1,
            self.name
        )
    }
}
