//! `constants.txt`.

use super::row::Row;
use super::units::Units;
use super::value::Value;
use super::{equation, long};

pub struct Constant {
    pub name: String,
    pub value: Value,
    pub nearest: f64,
    pub uncertainty: String,
    /// Zero if it is exact.
    pub nearest_uncertainty: f64,
    pub description: String,
    pub source: String,
}

pub fn resolve(rows: &[Row], units: &Units) -> Result<Vec<Constant>, String> {
    let mut all: Vec<Constant> = Vec::new();
    for row in rows {
        let constant: Constant = row.blame(read(row, &all, units))?;
        all.push(constant);
    }
    Ok(all)
}

fn read(row: &Row, earlier: &[Constant], units: &Units) -> Result<Constant, String> {
    let [name, equation, uncertainty, description, source] = &row.cells[..] else {
        return Err("expected 5 cells".into());
    };
    if value_of(name, earlier).is_some() {
        return Err("duplicate name".into());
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
            return Err("the dimension of its uncertainty disagrees".into());
        }
        nearest_uncertainty = long::nearest_f64(&uncertainty)
            .ok_or("its uncertainty is outside the range of `f64`")?;
    }
    Ok(Constant {
        name: name.clone(),
        nearest: long::nearest_f64(&value).ok_or("it is outside the range of `f64`")?,
        value,
        uncertainty: uncertainty.clone(),
        nearest_uncertainty,
        description: description.clone(),
        source: source.clone(),
    })
}

fn value_of(name: &str, constants: &[Constant]) -> Option<Value> {
    let constant = constants.iter().find(|constant| constant.name == name)?;
    Some(constant.value.clone())
}
