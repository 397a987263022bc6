//! `units.txt`, and every symbol that its rows and their prefixes spell.

use super::prefixes::{self, Prefix};
use super::value::{Ratio, Tag, Value};
use super::{equation, row::Row};
use std::collections::BTreeMap;

pub struct Unit {
    pub symbols: Vec<String>,
    pub singular: String,
    pub plural: String,
    pub equation: String,
    pub value: Value,
    pub factor: (i128, i128, i32),
    pub tag: Tag,
    pub kind: String,
    pub prefix_set: String,
    pub prefixes: u64,
    pub marks: Vec<String>,
    /// Where a scale's zero lies, in the coherent unit.
    pub zero: Option<Ratio>,
    pub source: String,
    pub section: String,
}

impl Unit {
    /// What follows the `=` of a mark, which is empty if the mark stands alone.
    pub fn mark(&self, name: &str) -> Option<&str> {
        let mut pairs = self
            .marks
            .iter()
            .map(|mark| mark.split_once('=').unwrap_or((mark, "")));
        pairs.find(|pair| pair.0 == name).map(|pair| pair.1)
    }
}

/// A prefix and a unit, by their positions, and an exponent in sixths.
pub type Term = (usize, usize, i32);

pub struct Units {
    pub prefixes: Vec<Prefix>,
    pub rows: Vec<Unit>,
    /// Every symbol, with its prefix and its unit.
    pub symbols: BTreeMap<String, (usize, usize)>,
}

impl Units {
    pub fn resolve(rows: &[Row], prefixes: Vec<Prefix>) -> Result<Self, String> {
        let mut units = Self {
            prefixes,
            rows: Vec::new(),
            symbols: BTreeMap::new(),
        };
        for row in rows {
            let unit = row.blame(units.read(row))?;
            units.rows.push(unit);
            row.blame(units.spell_last())?;
        }
        Ok(units)
    }

    fn read(&self, row: &Row) -> Result<Unit, String> {
        let value = equation::evaluate(&row.cells[2], &|symbol| self.value(symbol))?;
        let name = &row.cells[1];
        let (singular, plural) = name
            .split_once('/')
            .map_or((&**name, format!("{name}s")), |(a, b)| (a, b.into()));
        let mut unit = Unit {
            symbols: row.words(0),
            singular: singular.into(),
            plural,
            equation: row.cells[2].clone(),
            factor: value.split()?,
            tag: value.tag()?,
            value,
            kind: row.cells[3].clone(),
            prefix_set: row.cells[4].clone(),
            prefixes: prefixes::mask(&row.cells[4], &self.prefixes)?,
            marks: row.marks(
                5,
                &[
                    "si", "tex", "zero", "turn", "cycle", "joined", "cgs", "wins",
                ],
            )?,
            zero: None,
            source: row.cells[6].clone(),
            section: row.section.clone(),
        };
        if let Some(zero) = unit.mark("zero") {
            let mut zero = equation::decimal(zero).ok_or("its zero is no number")?;
            zero.multiply(&unit.value, 1);
            unit.zero = Some(zero.fraction()?);
        }
        if unit.factor.0 < 0 {
            return Err("its factor is negative".into());
        }
        if !unit.symbols.iter().any(|symbol| symbol.is_ascii()) || unit.source.is_empty() {
            return Err("it needs a symbol in ASCII, and a source".into());
        }
        Ok(unit)
    }

    /// Adds the symbols of the last row. Two readings of one symbol need a row that `wins`.
    fn spell_last(&mut self) -> Result<(), String> {
        let index = self.rows.len() - 1;
        let unit = &self.rows[index];
        for (bit, prefix) in self
            .prefixes
            .iter()
            .enumerate()
            .filter(|(bit, _)| unit.prefixes >> bit & 1 == 1)
        {
            for symbol in prefix
                .symbols
                .iter()
                .flat_map(|p| unit.symbols.iter().map(move |s| format!("{p}{s}")))
            {
                let wins = |(prefix, unit): (usize, usize)| {
                    prefix == 0 && self.rows[unit].mark("wins").is_some()
                };
                match self.symbols.get(&symbol).copied() {
                    Some((0, _)) if bit == 0 => return Err(format!("duplicate symbol `{symbol}`")),
                    Some(earlier) if wins(earlier) => {}
                    Some((_, other)) if !wins((bit, index)) => {
                        let other = &self.rows[other].singular;
                        return Err(format!(
                            "`{symbol}` collides with a reading as {other}, and no row `wins`"
                        ));
                    }
                    _ => drop(self.symbols.insert(symbol, (bit, index))),
                }
            }
        }
        Ok(())
    }

    pub fn value(&self, symbol: &str) -> Option<Value> {
        let &(prefix, unit) = self.symbols.get(symbol)?;
        let (prefix, mut value) = (&self.prefixes[prefix], self.rows[unit].value.clone());
        value.multiply(&Value::number(2, 0), prefix.two);
        value.ten += prefix.ten;
        Some(value)
    }

    /// The terms of a unit that is written in symbols alone.
    pub fn terms(&self, text: &str) -> Result<Vec<Term>, String> {
        let term = |(atom, sixths): (String, i32)| -> Result<Term, String> {
            let &(prefix, unit) = self
                .symbols
                .get(&atom)
                .ok_or(format!("unknown symbol `{atom}`"))?;
            Ok((prefix, unit, sixths))
        };
        equation::factors(text)?
            .into_iter()
            .filter(|(atom, _)| atom != "1")
            .map(term)
            .collect()
    }
}
