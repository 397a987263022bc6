//! The figures of each column, in one multiple.

use super::column::Column;
use super::marker::Marker;
use super::tally::Tally;
use super::text::printable;
use si::{AnyQuantity, AnyUnit, Formatted, Temperature, unit};
use std::error::Error;

/// The kinds that are shown in the header's unit. Degrees, per cent and revolutions say more than a
/// multiple of the coherent unit does.
const IN_OWN_UNIT: [&str; 4] = ["TemperatureInterval", "Ratio", "Angle", "AngularVelocity"];

pub struct Summary {
    name: String,
    count: usize,
    /// The minimum, the mean and the maximum, unless the column is empty.
    figures: Vec<Formatted>,
}

impl Summary {
    pub fn of(column: &Column, marker: Marker) -> Result<Self, String> {
        let name: &str = column.heading.name();
        let mut summary = Self {
            name: printable(name),
            count: 0,
            figures: Vec::new(),
        };
        if let Some(tally) = column.tally(marker)? {
            summary.count = tally.count;
            summary.figures = figures(tally, column.heading.unit)
                .map_err(|error| format!("column {name}: {error}"))?;
        }
        Ok(summary)
    }
}

fn figures(tally: &Tally, header: Option<AnyUnit>) -> Result<Vec<Formatted>, Box<dyn Error>> {
    let mut values: [AnyQuantity; 3] = [tally.minimum, tally.mean(), tally.maximum];
    if !tally.mean().value().is_finite() {
        return Err("the values are too large to add up".into());
    }
    let common = AnyUnit::common([tally.minimum, tally.maximum]);
    let mut unit: AnyUnit = common.ok_or("the values are of different kinds")?;
    if tally.has_temperature {
        // A cell in kelvins is a temperature here, like the others.
        for value in &mut values {
            *value = Temperature::try_from(*value)?.into();
        }
        unit = header.unwrap_or(unit!(degC).into());
    } else if IN_OWN_UNIT.contains(&unit.kind_name().unwrap_or_default()) {
        unit = header.unwrap_or(unit);
    }
    let mut figures: Vec<Formatted> = Vec::new();
    for value in values {
        figures.push(value.display_in(unit)?.significant(4));
    }
    Ok(figures)
}

pub fn table(summaries: &[Summary]) -> String {
    let names = summaries.iter().map(|it| it.name.chars().count());
    let width: usize = names.fold("Column".len(), usize::max);
    let mut text = format!("{:width$} {:>6}", "Column", "Count");
    for title in ["Minimum", "Mean", "Maximum"] {
        text += &format!(" {title:>14}");
    }
    for summary in summaries {
        text += &format!("\n{:width$} {:>6}", summary.name, summary.count);
        for figure in &summary.figures {
            text += &format!(" {figure:>14}");
        }
    }
    text + "\n"
}
