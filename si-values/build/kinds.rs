//! `kinds.txt`.

use super::units::{Term, Unit, Units};
use super::value::Tag;
use super::{equation, row::Row};

pub struct Kind {
    pub name: String,
    pub aliases: Vec<String>,
    pub formula: String,
    pub dimension: [i32; 7],
    pub tag: Tag,
    pub marks: Vec<String>,
    /// The printed units, and then the usual ones.
    pub listed: Vec<Listed>,
    pub printed: usize,
    pub coherent: usize,
    pub source: String,
    pub section: String,
}

pub struct Listed {
    pub text: String,
    pub terms: Vec<Term>,
    /// The factor, if it is rational.
    pub factor: Option<(i128, i128, i32)>,
}

impl Kind {
    pub fn is(&self, mark: &str) -> bool {
        self.marks.iter().any(|own| own == mark)
    }
}

/// A kind's name as running text: `volume flow rate`.
pub fn words(name: &str) -> String {
    let spaced: String = name
        .chars()
        .map(|c| format!("{}{c}", if c.is_uppercase() { " " } else { "" }))
        .collect();
    spaced.trim().to_lowercase()
}

pub fn resolve(rows: &[Row], units: &Units) -> Result<Vec<Kind>, String> {
    let mut all: Vec<Kind> = Vec::new();
    for row in rows {
        let kind = row.blame(read(row, units))?;
        let names = row.words(0);
        for other in &all {
            let shared = (other.tag == kind.tag || other.is("only") || kind.is("only"))
                && other.dimension == kind.dimension;
            if shared
                || names
                    .iter()
                    .any(|name| *name == other.name || other.aliases.contains(name))
            {
                return row.blame(Err(format!(
                    "duplicate of {}, by name or by dimension and tag",
                    other.name
                )));
            }
        }
        all.push(kind);
    }
    Ok(all)
}

fn read(row: &Row, units: &Units) -> Result<Kind, String> {
    let value = equation::evaluate(&row.cells[1], &|_| None)?;
    let printed = row.words(3).len();
    let mut listed: Vec<Listed> = Vec::new();
    for text in row.words(3).into_iter().chain(row.words(4)) {
        let unit = equation::evaluate(&text, &|symbol| units.value(symbol))?;
        if unit.dimension() != value.dimension() {
            return Err(format!("the dimension of `{text}` disagrees"));
        }
        let factor = if (unit.pi, unit.ln10) == (0, 0) {
            Some(unit.split()?)
        } else {
            None
        };
        listed.push(Listed {
            terms: units.terms(&text)?,
            text,
            factor,
        });
    }
    let tens: Option<Vec<i32>> = listed[..printed]
        .iter()
        .map(|unit| unit.factor.filter(|f| (f.0, f.1) == (1, 1)).map(|f| f.2))
        .collect();
    let tens = tens
        .filter(|tens| tens.is_sorted())
        .ok_or("the printed units must be rising powers of ten")?;
    let mut aliases = row.words(0);
    Ok(Kind {
        name: aliases.remove(0),
        aliases,
        formula: row.cells[1].clone(),
        dimension: value.dimension(),
        tag: value.tag()?,
        marks: row.marks(2, &["unyielded", "only", "special"])?,
        listed,
        printed,
        coherent: tens
            .iter()
            .position(|&ten| ten == 0)
            .ok_or("no printed unit is coherent")?,
        source: row.cells[5].clone(),
        section: row.section.clone(),
    })
}

/// Checks a unit's equation against the kind that its row names.
pub fn check_unit(unit: &Unit, kinds: &[Kind]) -> Result<(), String> {
    let kind = kinds
        .iter()
        .find(|kind| kind.name == unit.kind)
        .ok_or(format!("unknown kind `{}`", unit.kind))?;
    if kind.dimension == unit.value.dimension()
        && (kind.tag == unit.tag || unit.mark("joined").is_some())
    {
        Ok(())
    } else {
        Err(format!(
            "the dimension of `{}` disagrees with {}",
            unit.equation, kind.name
        ))
    }
}
