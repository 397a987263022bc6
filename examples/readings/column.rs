//! From the cells of a column to quantities.

use super::heading::Heading;
use super::marker::{Evidence, Marker};
use super::tally::Tally;
use si::{AnyQuantity, AnyUnit, ParseError, prelude::*};
use std::error::Error;

/// Among degrees, fewer kelvins than this are as likely a difference as a temperature.
const DOUBTFUL_KELVINS: TemperatureInterval = si!(100 K);

pub struct Column {
    pub heading: Heading,
    pub evidence: Evidence,
    /// A later cell may show which marker the file has, so each is read both ways.
    with_point: Values,
    with_comma: Values,
    /// How many cells are not empty. Under a heading without a unit, two sorts of them are counted.
    filled: usize,
    bare_numbers: usize,
    quantities: usize,
}

/// The cells so far, as one decimal marker reads them.
#[derive(Default)]
struct Values {
    tally: Option<Tally>,
    first_fault: Option<String>,
    /// What is a fault if the column turns out to hold temperatures.
    first_doubt: Option<String>,
}

impl Column {
    pub fn new(heading: Heading) -> Self {
        Self {
            heading,
            evidence: Evidence::default(),
            with_point: Values::default(),
            with_comma: Values::default(),
            filled: 0,
            bare_numbers: 0,
            quantities: 0,
        }
    }

    pub fn add(&mut self, row: usize, cell: &str) {
        if cell.is_empty() {
            return;
        }
        let heading = &self.heading;
        let with_point = parse(heading, cell, Marker::Point);
        let with_comma = parse(heading, cell, Marker::Comma);
        let point: Option<AnyQuantity> = with_point.as_ref().ok().copied();
        let comma: Option<AnyQuantity> = with_comma.as_ref().ok().copied();
        self.evidence.add(heading.place(row), cell, point, comma);
        self.with_point.add(heading, row, cell, with_point);
        self.with_comma.add(heading, row, cell, with_comma);

        self.filled += 1;
        if lacks_unit(heading, cell) {
            self.bare_numbers += 1;
        } else if point.is_some() || comma.is_some() {
            self.quantities += 1;
        }
    }

    /// Whether it holds quantities, and not labels, times of day or numbers without a unit.
    pub fn holds_quantities(&self) -> Result<bool, String> {
        if self.heading.unit.is_some() {
            return Ok(true);
        }
        let are_most = |count: usize| count > 0 && 2 * count >= self.filled;
        match &self.heading.unit_fault {
            Some(fault) if are_most(self.bare_numbers) => Err(fault.clone()),
            _ => Ok(are_most(self.quantities)),
        }
    }

    /// The tally, unless the column is empty, or else the first bad cell.
    pub fn tally(&self, marker: Marker) -> Result<Option<&Tally>, String> {
        let values: &Values = match marker {
            Marker::Point => &self.with_point,
            Marker::Comma => &self.with_comma,
        };
        let has_temperature = values.tally.as_ref().is_some_and(|it| it.has_temperature);
        let doubt = values.first_doubt.as_ref().filter(|_| has_temperature);
        match values.first_fault.as_ref().or(doubt) {
            Some(fault) => Err(fault.clone()),
            None => Ok(values.tally.as_ref()),
        }
    }
}

impl Values {
    fn add(
        &mut self,
        heading: &Heading,
        row: usize,
        cell: &str,
        value: Result<AnyQuantity, ParseError>,
    ) {
        if self.first_fault.is_some() {
            return;
        }
        let place = heading.place(row);
        if self.first_doubt.is_none() && value.as_ref().is_ok_and(|&it| is_doubtful(cell, it)) {
            self.first_doubt = Some(format!(
                "{place}: `{cell}` may be a temperature or a difference; \
                 write it in degrees, or put `difference` in the header"
            ));
        }
        if let Err(cause) = self.count(heading, cell, value) {
            self.first_fault = Some(format!("{place}: {cause}"));
        }
    }

    fn count(
        &mut self,
        heading: &Heading,
        cell: &str,
        value: Result<AnyQuantity, ParseError>,
    ) -> Result<(), Box<dyn Error>> {
        if lacks_unit(heading, cell) {
            return Err(format!("`{cell}` has no unit, and the header gives none").into());
        }
        let value: AnyQuantity = value.map_err(|error| format!("cannot read `{cell}`: {error}"))?;
        let tally: &mut Tally = match &mut self.tally {
            Some(tally) => tally,
            None => {
                let unit = heading.unit.or(AnyUnit::common([value]));
                let unit: AnyUnit = unit.ok_or("it has no unit to be summed in")?;
                self.tally.insert(Tally::new(cell, value, unit))
            }
        };
        if !tally.is_of_kind(value) {
            let first: &str = &tally.first_cell;
            return Err(format!("`{cell}` is not of the kind of `{first}`").into());
        }
        Ok(tally.add(value)?)
    }
}

fn parse(heading: &Heading, cell: &str, marker: Marker) -> Result<AnyQuantity, ParseError> {
    let parser = marker.parser();
    if heading.is_difference {
        // With the type as its target, the parser takes `5 °C` for 5 K.
        let interval = match heading
            .unit
            .map(Unit::<kind::TemperatureInterval>::try_from)
        {
            Some(Ok(unit)) => Some(parser.parse_in::<TemperatureInterval>(cell, unit)),
            None if is_in_degrees(cell, marker) => Some(parser.parse(cell)),
            Some(Err(_)) | None => None,
        };
        if let Some(interval) = interval {
            return interval.map(AnyQuantity::from);
        }
    }
    match heading.unit {
        Some(unit) => parser.parse_in(cell, unit),
        None => parser.parse(cell),
    }
}

/// Whether a cell is like `5 °C` or `-500 °F`, and not like `5 C`, which by itself is a charge.
fn is_in_degrees(cell: &str, marker: Marker) -> bool {
    let parser = marker.parser();
    let is_other_kind = |value: AnyQuantity| value.dimension() != Temperature::DIMENSION;
    parser.parse::<TemperatureInterval>(cell).is_ok()
        && !parser.parse(cell).is_ok_and(is_other_kind)
}

/// Whether a cell is a few kelvins, and says so itself.
fn is_doubtful(cell: &str, value: AnyQuantity) -> bool {
    let is_in_kelvins = |marker: Marker| {
        let alone = marker.parser().parse::<AnyQuantity>(cell);
        alone.is_ok_and(|alone| alone.kind_name() == Some("TemperatureInterval"))
    };
    value.dimension() == Temperature::DIMENSION
        && value.value() < DOUBTFUL_KELVINS.value()
        && Marker::BOTH.into_iter().any(is_in_kelvins)
}

/// Whether a cell is a bare number that its heading gives no unit.
fn lacks_unit(heading: &Heading, cell: &str) -> bool {
    let is_ratio = |marker: Marker| marker.parser().parse::<Ratio>(cell).is_ok();
    heading.unit.is_none()
        && cell.ends_with(|last: char| last.is_ascii_digit())
        && Marker::BOTH.into_iter().any(is_ratio)
}
