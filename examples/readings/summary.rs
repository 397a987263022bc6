//! The figures of each column, in one multiple.

use super::{column::Column, marker::Marker};
use si::{AnyQuantity, AnyUnit, ConversionError, Formatted, Temperature, unit};

pub struct Summary<'a> {
    name: &'a str,
    count: usize,
    /// The minimum, the mean and the maximum, unless the column is empty.
    figures: Option<[Formatted; 3]>,
}

impl<'a> Summary<'a> {
    pub fn of(column: &Column<'a>, marker: Marker) -> Result<Self, String> {
        let values: Vec<AnyQuantity> = column.values(marker)?;
        let (name, count) = (column.name, values.len());
        let figures =
            figures(values, column.unit).map_err(|error| format!("column {name}: {error}"))?;
        Ok(Self {
            name,
            count,
            figures,
        })
    }
}

fn figures(
    mut values: Vec<AnyQuantity>,
    header: Option<AnyUnit>,
) -> Result<Option<[Formatted; 3]>, ConversionError> {
    let Some(mut unit) = AnyUnit::common(&values) else {
        return Ok(None);
    };
    if unit.kind_name() == Some("Temperature") {
        // A cell in kelvins is a temperature here, like the others.
        for value in &mut values {
            *value = Temperature::try_from(*value)?.into();
        }
        unit = header.unwrap_or(unit!(degC).into());
    } else if matches!(
        unit.kind_name(),
        Some("Ratio" | "Angle" | "AngularVelocity")
    ) {
        // Per cent, degrees and revolutions say more than a multiple of the coherent unit does.
        unit = header.unwrap_or(unit);
    }
    values.sort_by(|a, b| a.value().total_cmp(&b.value()));
    let sum: f64 = values
        .iter()
        .map(|value| value.value_in(unit))
        .sum::<Result<_, _>>()?;
    let mean = AnyQuantity::new(sum / values.len() as f64, unit);
    let shown = |value: AnyQuantity| value.display_in(unit).map(|text| text.significant(4));
    Ok(Some([
        shown(values[0])?,
        shown(mean)?,
        shown(values[values.len() - 1])?,
    ]))
}

pub fn table(summaries: &[Summary<'_>]) -> String {
    let width: usize = summaries
        .iter()
        .map(|summary| summary.name.chars().count())
        .fold(6, usize::max);
    let mut text = format!(
        "{:width$} {:>6} {:>14} {:>14} {:>14}\n",
        "Column", "Count", "Minimum", "Mean", "Maximum"
    );
    for Summary {
        name,
        count,
        figures,
    } in summaries
    {
        text += &format!("{name:width$} {count:>6}");
        text.extend(
            figures
                .iter()
                .flatten()
                .map(|figure| format!(" {figure:>14}")),
        );
        text.push('\n');
    }
    text
}
