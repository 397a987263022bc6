//! `kinds.txt`.

use super::row::{Marks, Row, split};
use super::text::{Text, Texts};
use super::units::{Term, Unit, Units};
use super::value::{Factor, Tag, Value};

const MARKS: [&str; 6] = ["unyielded", "only", "special", "turns", "weighted", "of"];

pub struct Kind {
    pub name: Text,
    pub aliases: Texts,
    pub formula: Text,
    pub dimension: [i32; 7],
    pub tag: Tag,
    pub marks: Marks,
    /// The printed units, and then the usual ones.
    pub listed: &'static [Listed],
    /// How many of them are printed.
    pub printed: usize,
    /// The position of the coherent one.
    pub coherent: usize,
    pub everyday: &'static [Listed],
    pub source: Text,
    pub section: Text,
}

pub struct Listed {
    pub text: Text,
    pub terms: &'static [Term],
    pub value: Value,
    pub factor: Factor,
}

impl Kind {
    pub fn is(&self, mark: &str) -> bool {
        self.marks.has(mark)
    }

    fn collides_with(&self, other: &Self) -> bool {
        let shares_tag: bool = self.tag == other.tag || self.is("only") || other.is("only");
        let mut shares_name: bool = other.is_called(self.name);
        for alias in self.aliases {
            shares_name |= other.is_called(alias);
        }
        shares_name || (shares_tag && self.dimension == other.dimension)
    }

    pub fn is_called(&self, name: Text) -> bool {
        self.name == name || self.aliases.contains(&name)
    }
}

/// A kind's name as running text: `volume flow rate`.
pub fn words(name: &str) -> Text {
    let mut text = String::new();
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && !text.is_empty() {
            text.push(' ');
        }
        text.push(letter.to_ascii_lowercase());
    }
    text.leak()
}

pub fn resolve(rows: &[Row], units: &Units) -> Result<&'static [Kind], Text> {
    let mut all: Vec<Kind> = Vec::new();
    for row in rows {
        let kind: Kind = row.blame(read(row, units))?;
        for other in &all {
            if kind.collides_with(other) {
                let name: &str = other.name;
                return Err(row.error(text!(
                    "duplicate of {name}, by name or by dimension and tag"
                )));
            }
        }
        all.push(kind);
    }
    Ok(all.leak())
}

fn read(row: &Row, units: &Units) -> Result<Kind, Text> {
    let value: Value = units.evaluate(row.cells[1])?;
    let printed: Texts = row.words(3);
    let coherent: usize = coherent(list(printed, &value, units)?)?;
    let listed: Texts = split(text!("{} {}", row.cells[3], row.cells[4]), " ");
    let listed: &[Listed] = list(listed, &value, units)?;

    let names: Texts = row.words(0);
    Ok(Kind {
        name: names[0],
        aliases: &names[1..],
        formula: row.cells[1],
        dimension: value.dimension,
        tag: value.tag()?,
        marks: row.marks(2, &[&MARKS])?,
        listed,
        printed: printed.len(),
        coherent,
        everyday: list(row.words(5), &value, units)?,
        source: row.cells[6],
        section: row.section,
    })
}

fn list(texts: Texts, kind: &Value, units: &Units) -> Result<&'static [Listed], Text> {
    let mut all: Vec<Listed> = Vec::new();
    for &text in texts {
        let value: Value = units.evaluate(text)?;
        if value.dimension != kind.dimension {
            return Err(text!("the dimension of `{text}` disagrees"));
        }
        // What is printed must read back, also leniently.
        let terms: &[Term] = units.terms(text)?;
        for &term in terms {
            if !units.is_in_use(term) {
                return Err(text!("`{text}` has a multiple that is not in use"));
            }
        }
        all.push(Listed {
            text,
            terms,
            factor: value.factor()?,
            value,
        });
    }
    Ok(all.leak())
}

/// Checks the printed units, and finds the coherent one.
fn coherent(printed: &[Listed]) -> Result<usize, Text> {
    let mut coherent: Option<usize> = None;
    let mut previous_ten: i32 = i32::MIN;
    for (index, Listed { factor, value, .. }) in printed.iter().enumerate() {
        let is_rational: bool = value.pi == 0 && value.ln10 == 0;
        let is_power_of_ten: bool = is_rational && factor.numerator == 1 && factor.denominator == 1;
        if !is_power_of_ten || factor.ten <= previous_ten {
            return Err("the printed units must be rising powers of ten");
        }
        previous_ten = factor.ten;
        if factor.ten == 0 {
            coherent = Some(index);
        }
    }
    coherent.ok_or("no printed unit is coherent")
}

/// The position of the kind with this name.
pub fn position(kinds: &[Kind], name: &str) -> Result<usize, Text> {
    match kinds.iter().position(|kind| kind.name == name) {
        Some(index) => Ok(index),
        None => Err(text!("unknown kind `{name}`")),
    }
}

/// Checks a unit's equation against the kind that its row names.
pub fn check_unit(unit: &Unit, kinds: &[Kind]) -> Result<(), Text> {
    let kind: &Kind = &kinds[position(kinds, unit.kind)?];
    // The tag of `Nm` is implied by its two symbols, and not written.
    let tag_agrees: bool = kind.tag == unit.tag || unit.marks.has("joined");
    if kind.dimension == unit.value.dimension && tag_agrees {
        Ok(())
    } else {
        Err(text!(
            "the dimension of `{}` disagrees with {}",
            unit.equation,
            kind.name
        ))
    }
}
