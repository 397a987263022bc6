//! `constants.txt`.

use super::row::Row;
use super::text::Text;
use super::units::Units;
use super::value::Value;
use super::{equation, long};

pub struct Constant {
    pub name: Text,
    pub value: Value,
    pub nearest: f64,
    pub uncertainty: Text,
    /// Zero if it is exact.
    pub nearest_uncertainty: f64,
    pub description: Text,
    pub source: Text,
}

pub fn resolve(rows: &[Row], units: &Units) -> Result<&'static [Constant], Text> {
    let mut all: Vec<Constant> = Vec::new();
    for row in rows {
        let constant: Constant = row.blame(read(row, &all, units))?;
        all.push(constant);
    }
    Ok(all.leak())
}

fn read(row: &Row, earlier: &[Constant], units: &Units) -> Result<Constant, Text> {
    let [name, equation, uncertainty, description, source] = *row.cells else {
        return Err("expected 5 cells");
    };
    if value_of(name, earlier).is_some() {
        return Err("duplicate name");
    }
    let look_up = |atom: &str| match atom.strip_prefix("{") {
        Some(name) => value_of(name.strip_suffix("}")?, earlier),
        None => units.value(atom),
    };
    let value: Value = equation::evaluate(equation, &look_up)?;
    let mut nearest_uncertainty: f64 = 0.0;
    if uncertainty != "exact" {
        let uncertainty: Value = equation::evaluate(uncertainty, &look_up)?;
        if uncertainty.dimension != value.dimension || uncertainty.tags != value.tags {
            return Err("the dimension of its uncertainty disagrees");
        }
        nearest_uncertainty = long::nearest_f64(&uncertainty)
            .ok_or("its uncertainty is outside the range of `f64`")?;
    }
    Ok(Constant {
        name,
        nearest: long::nearest_f64(&value).ok_or("it is outside the range of `f64`")?,
        value,
        uncertainty,
        nearest_uncertainty,
        description,
        source,
    })
}

fn value_of(name: &str, constants: &[Constant]) -> Option<Value> {
    let constant = constants.iter().find(|constant| constant.name == name)?;
    Some(constant.value)
}
