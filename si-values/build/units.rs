//! `units.txt`, and every symbol that its rows and their prefixes spell.

use super::equation::{self, Power};
use super::prefixes::{Mask, Prefixes, is_in};
use super::ratio::Ratio;
use super::row::{Marks, Row};
use super::tags::TagRow;
use super::text::{Text, Texts, split_once};
use super::value::{BASE_DIMENSIONS, Factor, Tag, Value};

/// The marks that the rows keep, as constants of `tables::mark`.
pub const FLAGS: [&str; 13] = [
    "si",
    "turn",
    "cycle",
    "joined",
    "cgs",
    "close",
    "ambiguous",
    "year",
    "rare",
    "tempting",
    "leading",
    "lone",
    "labelled",
];
const OTHER_MARKS: [&str; 5] = ["tex", "zero", "wins", "minor", "named"];

pub struct Unit {
    pub symbols: Texts,
    /// The first of them that is in ASCII.
    pub ascii: Text,
    pub singular: Text,
    pub plural: Text,
    pub equation: Text,
    pub value: Value,
    pub factor: Factor,
    pub tag: Tag,
    pub kind: Text,
    /// The position of the set of prefixes that it takes.
    pub prefix_set: usize,
    pub in_use: Mask,
    pub marks: Marks,
    /// Where a scale's zero lies, in the coherent unit.
    pub zero: Option<Ratio>,
    /// What a mark makes the parser ask about: the symbols of its equation, or its minor unit.
    pub related: &'static [Term],
    pub source: Text,
    pub section: Text,
}

/// A prefix and a unit, by their positions, and an exponent in sixths.
#[derive(Clone, Copy)]
pub struct Term {
    pub prefix: usize,
    pub unit: usize,
    pub sixths: i32,
}

pub struct Symbol {
    pub text: Text,
    pub term: Term,
}

pub struct Units {
    pub tags: &'static [TagRow],
    pub prefixes: Prefixes,
    pub rows: Vec<Unit>,
    /// Every symbol, with and without prefixes, in the order of their bytes.
    pub symbols: Vec<Symbol>,
}

impl Units {
    pub fn resolve(
        rows: &[Row],
        tags: &'static [TagRow],
        prefixes: Prefixes,
    ) -> Result<Self, Text> {
        let mut units = Self {
            tags,
            prefixes,
            rows: Vec::new(),
            symbols: Vec::new(),
        };
        for row in rows {
            let unit = row.blame(units.read(row))?;
            units.rows.push(unit);
            row.blame(units.spell_last())?;
        }
        // A minor unit may stand below the row that names it.
        for (index, row) in rows.iter().enumerate() {
            units.rows[index].related = row.blame(units.related(&units.rows[index]))?;
        }
        Ok(units)
    }

    fn read(&self, row: &Row) -> Result<Unit, Text> {
        let [_, name, equation, kind, prefix_set, in_use, _, source] = *row.cells else {
            return Err("expected 8 cells");
        };
        let value: Value = self.evaluate(equation)?;
        let factor: Factor = value.factor()?;
        if factor.numerator < 0 {
            return Err("its factor is negative");
        }

        let symbols: Texts = row.words(0);
        let Some(ascii) = symbols.iter().find(|symbol| is_ascii(symbol)) else {
            return Err("it needs a symbol in ASCII");
        };
        if symbols.len() > 2 {
            return Err("it has more than two symbols; spellings.txt takes the others");
        }
        if source.is_empty() {
            return Err("it needs a source");
        }

        let (singular, plural) = split_once(name, "/").unwrap_or((name, text!("{name}s")));

        let prefix_set: usize = self.prefixes.set(prefix_set)?;
        let in_use: Mask = self.prefixes.mask(in_use)?;

        let marks: Marks = row.marks(6, &[&FLAGS, &OTHER_MARKS])?;
        Ok(Unit {
            ascii,
            symbols,
            singular,
            plural,
            equation,
            factor,
            tag: value.tag()?,
            kind,
            prefix_set,
            in_use,
            zero: zero(&marks, &value)?,
            related: &[],
            value,
            marks,
            source,
            section: row.section,
        })
    }

    fn related(
        &self,
        Unit {
            marks, equation, ..
        }: &Unit,
    ) -> Result<&'static [Term], Text> {
        if marks.has("joined") || marks.has("cgs") || marks.has("ambiguous") {
            self.terms(equation)
        } else if let Some(minor) = marks.value("minor") {
            self.terms(minor)
        } else {
            Ok(&[])
        }
    }

    /// Adds the symbols of the last row.
    fn spell_last(&mut self) -> Result<(), Text> {
        let unit: usize = self.rows.len() - 1;
        let mask: Mask = self.prefixes.sets[self.rows[unit].prefix_set].mask;
        for prefix in 0..self.prefixes.rows.len() {
            if !is_in(mask, prefix) {
                continue;
            }
            for start in self.prefixes.rows[prefix].symbols {
                for end in self.rows[unit].symbols {
                    self.add_symbol(
                        text!("{start}{end}"),
                        Term {
                            prefix,
                            unit,
                            sixths: 6,
                        },
                    )?;
                }
            }
        }
        Ok(())
    }

    /// Two readings of one symbol need a row that `wins`.
    fn add_symbol(&mut self, text: Text, term: Term) -> Result<(), Text> {
        let place: usize = match self.search(text) {
            Ok(place) => place,
            Err(place) => {
                self.symbols.insert(place, Symbol { text, term });
                return Ok(());
            }
        };
        let earlier: Term = self.symbols[place].term;
        let wins = |term: Term| term.prefix == 0 && self.rows[term.unit].marks.has("wins");
        if earlier.prefix == 0 && term.prefix == 0 {
            Err(text!("duplicate symbol `{text}`"))
        } else if wins(earlier) {
            Ok(())
        } else if wins(term) {
            self.symbols[place].term = term;
            Ok(())
        } else {
            let other: &str = self.rows[earlier.unit].singular;
            Err(text!(
                "`{text}` collides with a reading as {other}, and no row `wins`"
            ))
        }
    }

    fn search(&self, text: &str) -> Result<usize, usize> {
        self.symbols
            .binary_search_by(|symbol| symbol.text.cmp(text))
    }

    pub fn symbol(&self, text: &str) -> Option<Term> {
        Some(self.symbols[self.search(text).ok()?].term)
    }

    pub fn is_in_use(&self, term: Term) -> bool {
        is_in(self.rows[term.unit].in_use, term.prefix)
    }

    pub fn evaluate(&self, equation: Text) -> Result<Value, Text> {
        equation::evaluate(equation, &|atom| self.value(atom))
    }

    /// The value of a symbol, or of a base dimension or a tag in brackets.
    pub fn value(&self, atom: &str) -> Option<Value> {
        if let Some(name) = atom.strip_prefix("[") {
            return self.axis(name.strip_suffix("]")?);
        }
        let term: Term = self.symbol(atom)?;
        let prefix = &self.prefixes.rows[term.prefix];
        let mut value: Value = self.rows[term.unit].value;
        value.multiply(&Value::number(2, 0), prefix.two);
        value.ten += prefix.ten;
        Some(value)
    }

    fn axis(&self, name: &str) -> Option<Value> {
        let mut value = Value::number(1, 0);
        match BASE_DIMENSIONS.iter().position(|base| *base == name) {
            Some(axis) => value.dimension[axis] = 1,
            None => value.tags[self.tags.iter().find(|tag| tag.name == name)?.base] = 1,
        }
        Some(value)
    }

    /// The terms of a unit that is written in symbols alone.
    pub fn terms(&self, text: Text) -> Result<&'static [Term], Text> {
        let mut terms: Vec<Term> = Vec::new();
        for &Power { atom, sixths } in equation::powers(text)? {
            match self.symbol(atom) {
                Some(term) => terms.push(Term { sixths, ..term }),
                None if atom == "1" => {}
                None => return Err(text!("unknown symbol `{atom}`")),
            }
        }
        Ok(terms.leak())
    }
}

/// The standard library's is tuned for long texts, and so much more to compile.
fn is_ascii(text: &str) -> bool {
    text.as_bytes().iter().all(u8::is_ascii)
}

fn zero(marks: &Marks, size: &Value) -> Result<Option<Ratio>, Text> {
    let Some(text) = marks.value("zero") else {
        return Ok(None);
    };
    let mut zero: Value = equation::decimal(text).ok_or("its zero is no number")?;
    zero.multiply(size, 1);
    Ok(Some(zero.fraction()?))
}
