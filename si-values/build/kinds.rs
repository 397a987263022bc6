//! `kinds.txt`.

use super::row::{Marks, Row};
use super::units::{Term, Unit, Units};
use super::value::{Factor, Tag, Value};

const MARKS: [&str; 6] = ["unyielded", "only", "special", "turns", "weighted", "of"];

pub struct Kind {
    pub name: String,
    pub aliases: Vec<String>,
    pub formula: String,
    pub dimension: [i32; 7],
    pub tag: Tag,
    pub marks: Marks,
    /// The printed units, and then the usual ones.
    pub listed: Vec<Listed>,
    /// How many of them are printed.
    pub printed: usize,
    /// The position of the coherent one.
    pub coherent: usize,
    pub everyday: Vec<Listed>,
    pub source: String,
    pub section: String,
}

pub struct Listed {
    pub text: String,
    pub terms: Vec<Term>,
    pub value: Value,
    pub factor: Factor,
}

impl Kind {
    pub fn is(&self, mark: &str) -> bool {
        self.marks.has(mark)
    }

    fn collides_with(&self, other: &Self) -> bool {
        let shares_tag: bool = self.tag == other.tag || self.is("only") || other.is("only");
        let mut shares_name: bool = other.is_called(&self.name);
        for alias in &self.aliases {
            shares_name |= other.is_called(alias);
        }
        shares_name || (shares_tag && self.dimension == other.dimension)
    }

    fn is_called(&self, name: &String) -> bool {
        self.name == *name || self.aliases.contains(name)
    }
}

/// A kind's name as running text: `volume flow rate`.
pub fn words(name: &str) -> String {
    let mut text = String::new();
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && !text.is_empty() {
            text.push(' ');
        }
        text.push(letter.to_ascii_lowercase());
    }
    text
}

pub fn resolve(rows: &[Row], units: &Units) -> Result<Vec<Kind>, String> {
    let mut all: Vec<Kind> = Vec::new();
    for row in rows {
        let kind: Kind = row.blame(read(row, units))?;
        for other in &all {
            if kind.collides_with(other) {
                let name: &str = &other.name;
                return Err(row.error(&format!(
                    "duplicate of {name}, by name or by dimension and tag"
                )));
            }
        }
        all.push(kind);
    }
    Ok(all)
}

fn read(row: &Row, units: &Units) -> Result<Kind, String> {
    let value: Value = units.evaluate(&row.cells[1])?;
    let mut listed: Vec<Listed> = list(&row.words(3), &value, units)?;
    let printed: usize = listed.len();
    let coherent: usize = coherent(&listed)?;
    listed.append(&mut list(&row.words(4), &value, units)?);

    let mut aliases: Vec<String> = row.words(0);
    Ok(Kind {
        name: aliases.remove(0),
        aliases,
        formula: row.cells[1].clone(),
        dimension: value.dimension,
        tag: value.tag()?,
        marks: row.marks(2, &MARKS)?,
        listed,
        printed,
        coherent,
        everyday: list(&row.words(5), &value, units)?,
        source: row.cells[6].clone(),
        section: row.section.clone(),
    })
}

fn list(texts: &[String], kind: &Value, units: &Units) -> Result<Vec<Listed>, String> {
    let mut all: Vec<Listed> = Vec::new();
    for text in texts {
        let value: Value = units.evaluate(text)?;
        if value.dimension != kind.dimension {
            return Err(format!("the dimension of `{text}` disagrees"));
        }
        // What is printed must read back, also leniently.
        let terms: Vec<Term> = units.terms(text)?;
        for &term in &terms {
            if !units.is_in_use(term) {
                return Err(format!("`{text}` has a multiple that is not in use"));
            }
        }
        all.push(Listed {
            text: text.clone(),
            terms,
            factor: value.factor()?,
            value,
        });
    }
    Ok(all)
}

/// Checks the printed units, and finds the coherent one.
fn coherent(printed: &[Listed]) -> Result<usize, String> {
    let mut coherent: Option<usize> = None;
    let mut previous_ten: i32 = i32::MIN;
    for (index, Listed { factor, value, .. }) in printed.iter().enumerate() {
        let is_rational: bool = value.pi == 0 && value.ln10 == 0;
        let is_power_of_ten: bool = is_rational && factor.numerator == 1 && factor.denominator == 1;
        if !is_power_of_ten || factor.ten <= previous_ten {
            return Err("the printed units must be rising powers of ten".into());
        }
        previous_ten = factor.ten;
        if factor.ten == 0 {
            coherent = Some(index);
        }
    }
    Ok(coherent.ok_or("no printed unit is coherent")?)
}

/// Checks a unit's equation against the kind that its row names.
pub fn check_unit(unit: &Unit, kinds: &[Kind]) -> Result<(), String> {
    let Some(kind) = kinds.iter().find(|kind| kind.name == unit.kind) else {
        return Err(format!("unknown kind `{}`", unit.kind));
    };
    // The tag of `Nm` is implied by its two symbols, and not written.
    let tag_agrees: bool = kind.tag == unit.tag || unit.marks.has("joined");
    if kind.dimension == unit.value.dimension && tag_agrees {
        Ok(())
    } else {
        Err(format!(
            "the dimension of `{}` disagrees with {}",
            unit.equation, kind.name
        ))
    }
}
