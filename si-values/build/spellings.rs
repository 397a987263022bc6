//! `spellings.txt`, together with the names of the units.

use super::prefixes::is_in;
use super::row::{Row, split};
use super::text::{Text, parts, replace};
use super::units::{Term, Unit, Units};

/// The `use` column. In the generated code, each is the constant of `tables::Use` at its position.
pub const USES: [&str; 11] = [
    "standard", "plural", "short", "name", "other", "sum", "joined", "code", "count", "label",
    "refused",
];

/// Those that are read as they stand.
const PLAIN_USES: [&str; 3] = ["plural", "short", "name"];

/// The spellings of the United States, which are derived.
const US_SPELLINGS: [[&str; 2]; 3] = [["metre", "meter"], ["litre", "liter"], ["ptre", "pter"]];

/// A spelling with one of its readings.
#[derive(Clone, Copy)]
pub struct Spelling {
    pub text: Text,
    /// The text in small letters, by which spellings are sorted.
    folded: Text,
    pub reading: Text,
    pub terms: &'static [Term],
    pub usage: Text,
    pub prefix_set: usize,
    pub note: Text,
}

/// One entry for each spelling and reading, sorted without regard to ASCII case.
pub fn resolve(rows: &[Row], units: &Units) -> Result<&'static [Spelling], Text> {
    let mut all: Vec<Spelling> = Vec::new();
    let mut claims = Claims(Vec::new());
    for &name in names(units) {
        // Of two rows with one name, the first has it.
        if claims.claim(name.text, name.reading).is_none() {
            insert(&mut all, name);
        }
    }
    for row in rows {
        for &spelling in row.blame(read(row, units))? {
            if PLAIN_USES.contains(&spelling.usage) {
                row.blame(claims.claim_with_prefixes(&spelling, units))?;
            }
            insert(&mut all, spelling);
        }
    }
    Ok(all.leak())
}

fn insert(all: &mut Vec<Spelling>, spelling: Spelling) {
    let place: usize = all.partition_point(|other| other.folded <= spelling.folded);
    all.insert(place, spelling);
}

/// The texts that are read as they stand, in order, each with its reading.
struct Claims(Vec<[Text; 2]>);

impl Claims {
    /// Gives a text its reading, or returns the one that it has.
    fn claim(&mut self, text: Text, reading: Text) -> Option<Text> {
        match self.0.binary_search_by(|[claimed, _]| claimed.cmp(&text)) {
            Ok(place) => Some(self.0[place][1]),
            Err(place) => {
                self.0.insert(place, [text, reading]);
                None
            }
        }
    }

    /// A spelling that is read as it stands must be the only such reading of its text.
    fn claim_with_prefixes(&mut self, spelling: &Spelling, units: &Units) -> Result<(), Text> {
        let mask = units.prefixes.sets[spelling.prefix_set].mask;
        for index in 0..units.prefixes.rows.len() {
            if !is_in(mask, index) {
                continue;
            }
            let prefix = &units.prefixes.rows[index];
            let start: &str = if spelling.usage == "name" {
                prefix.names[0]
            } else {
                prefix.symbols[0]
            };
            let text: Text = text!("{start}{}", spelling.text);
            let reading: &str = self
                .claim(text, spelling.reading)
                .unwrap_or(spelling.reading);
            if reading != spelling.reading || units.symbol(text).is_some() {
                return Err(text!(
                    "`{text}` collides with a symbol, a name or another spelling"
                ));
            }
        }
        Ok(())
    }
}

fn read(row: &Row, units: &Units) -> Result<&'static [Spelling], Text> {
    let [texts, readings, usage, prefix_set, note] = *row.cells else {
        return Err("expected 5 cells");
    };
    let is_refused: bool = usage == "refused";
    if !USES.contains(&usage) || is_refused == (note.is_empty() || note == "likely") {
        return Err("its use is unknown, or it is not the refused rows that have a note");
    }
    let prefix_set: usize = units.prefixes.set(prefix_set)?;

    let mut found: Vec<Spelling> = Vec::new();
    for &reading in parts(readings, ", ") {
        let terms: &[Term] = if reading.is_empty() && (is_refused || usage == "label") {
            &[]
        } else {
            units.terms(reading)?
        };
        let has_room_for_prefix: bool = matches!(terms, [Term { prefix: 0, .. }, ..]);
        if terms.len() > 2 || (prefix_set != 0 && !has_room_for_prefix) {
            return Err("a reading has at most two symbols, and takes no second prefix");
        }
        for &text in split(texts, ", ") {
            found.push(Spelling {
                folded: text.to_ascii_lowercase().leak(),
                text,
                reading,
                terms,
                usage,
                prefix_set,
                note,
            });
        }
    }
    Ok(found.leak())
}

/// The names of the units, in both numbers and both spellings.
fn names(units: &Units) -> &'static [Spelling] {
    let mut found: Vec<Spelling> = Vec::new();
    for index in 0..units.rows.len() {
        let unit: &Unit = &units.rows[index];
        // Two symbols run together are named by two words, and each of them is read by itself.
        if unit.marks.has("joined") {
            continue;
        }
        let Unit {
            singular, plural, ..
        } = *unit;
        let term = Term {
            prefix: 0,
            unit: index,
            sixths: 6,
        };
        for &text in &[singular, in_us(singular), plural, in_us(plural)] {
            found.push(Spelling {
                text,
                folded: text.to_ascii_lowercase().leak(),
                reading: unit.symbols[0],
                terms: vec![term].leak(),
                usage: "name",
                prefix_set: unit.prefix_set,
                note: "",
            });
        }
    }
    found.leak()
}

fn in_us(mut name: Text) -> Text {
    for [international, us] in &US_SPELLINGS {
        name = replace(name, international, us);
    }
    name
}
