//! `constants.txt`.

use super::{equation, long, row::Row, units::Units, value::Value};

pub struct Constant {
    pub name: String,
    pub value: Value,
    pub nearest: f64,
    pub uncertainty: String,
    pub description: String,
    pub source: String,
}

pub fn resolve(rows: &[Row], units: &Units) -> Result<Vec<Constant>, String> {
    let mut all: Vec<Constant> = Vec::new();
    for row in rows {
        let earlier = |name: &str| all.iter().find(|constant| constant.name == name);
        let symbol = |symbol: &str| match symbol.strip_prefix('{') {
            Some(name) => {
                earlier(name.trim_end_matches('}')).map(|constant| constant.value.clone())
            }
            None => units.value(symbol),
        };
        let value = row.blame(equation::evaluate(&row.cells[1], &symbol))?;
        let [name, _, uncertainty, description, source] =
            std::array::from_fn(|cell| row.cells[cell].clone());
        if earlier(&name).is_some() {
            return row.blame(Err("duplicate name".into()));
        }
        if uncertainty != "exact"
            && row.blame(equation::evaluate(&uncertainty, &symbol))?.axes != value.axes
        {
            return row.blame(Err("the dimension of its uncertainty disagrees".into()));
        }
        let nearest =
            row.blame(long::nearest_f64(&value).ok_or("it is outside the range of `f64`".into()))?;
        all.push(Constant {
            name,
            value,
            nearest,
            uncertainty,
            description,
            source,
        });
    }
    Ok(all)
}
