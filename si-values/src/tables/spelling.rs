//! Names, and the rows of `spellings.txt`.
//!
//! There are a thousand of them, so they are packed: as structs they would take three times the
//! flash, and slow every user's build.

use super::prefix::PrefixSet;
use super::rows::UNITS;
use super::unit::Term;
use crate::bytes;

/// The `use` column, which `spellings.txt` describes.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Standard,
    Plural,
    Short,
    Name,
    Other,
    Sum,
    Joined,
    Code,
    Count,
    Label,
    Refused,
}

/// A row has the start of its text (two bytes), the position of its reading above the length of its
/// text (two bytes), and the position of its class.
const ROW_BYTES: usize = 5;
const LENGTH_BITS: u32 = 6;

/// The columns that many spellings share.
pub struct Class {
    usage: Use,
    is_likely: bool,
    prefixes: PrefixSet,
}

/// A term has the position of its unit, its prefix and its exponent. A reading has two.
const TERM_BYTES: usize = 3;

/// A spelling with one of its readings.
#[derive(Clone, Copy)]
pub struct Spelling(&'static [u8; ROW_BYTES]);

impl Spelling {
    /// One with no text, for the places of a list that are not taken.
    pub const FILLER: Self = Self(&[0; ROW_BYTES]);

    fn at(index: usize) -> Option<Self> {
        ROWS.get(index * ROW_BYTES..)?.first_chunk().map(Self)
    }

    pub fn text(self) -> &'static str {
        let &[low, high, with_length, ..] = self.0;
        let start = usize::from(u16::from_le_bytes([low, high]));
        let length = usize::from(with_length % (1 << LENGTH_BITS));
        TEXT.get(start..start + length).unwrap_or("")
    }

    /// The first or the second symbol of its reading.
    pub fn term(self, index: usize) -> Option<Term> {
        let &[_, _, low, high, _] = self.0;
        let reading = usize::from(u16::from_le_bytes([low, high]) >> LENGTH_BITS);
        let bytes: &[u8] = READINGS.get((2 * reading + index) * TERM_BYTES..)?;
        let &[unit, prefix, sixths @ 1..=u8::MAX] = bytes.first_chunk()? else {
            return None;
        };
        let row = UNITS.get(usize::from(unit))?;
        Some(Term {
            row,
            prefix,
            sixths: sixths as i8,
        })
    }

    fn class(self) -> usize {
        let &[.., class] = self.0;
        class.into()
    }

    pub fn usage(self) -> Use {
        CLASSES[self.class()].usage
    }

    /// Whether people mean it in a compound sooner than the word's plain reading.
    pub fn is_likely(self) -> bool {
        CLASSES[self.class()].is_likely
    }

    pub fn prefixes(self) -> PrefixSet {
        CLASSES[self.class()].prefixes
    }

    /// Why it is refused.
    pub fn note(self) -> &'static str {
        NOTES[self.class()]
    }
}

/// Spellings in their order, for as long as they have a start.
pub struct Spellings<'a> {
    next: usize,
    start: &'a [u8],
}

impl Iterator for Spellings<'_> {
    type Item = Spelling;

    fn next(&mut self) -> Option<Spelling> {
        let spelling = Spelling::at(self.next)?;
        self.next += 1;
        let head: &[u8] = spelling.text().as_bytes().get(..self.start.len())?;
        bytes::are_same_folded(head, self.start).then_some(spelling)
    }
}

/// The spellings that start with `start` in either ASCII case. Those that end there come first.
pub fn spellings_from(start: &str) -> Spellings<'_> {
    let start: &[u8] = start.as_bytes();
    let mut low: usize = 0;
    let mut high: usize = ROWS.len() / ROW_BYTES;
    while low < high {
        let middle: usize = low + (high - low) / 2;
        let text: &str = Spelling::at(middle).map_or("", Spelling::text);
        if bytes::compare_folded(text.as_bytes(), start).is_lt() {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    Spellings { next: low, start }
}

/// The first spelling that is exactly this word, of those that are wanted.
pub fn find_spelling(word: &str, is_wanted: &dyn Fn(Spelling) -> bool) -> Option<Spelling> {
    for spelling in spellings_from(word) {
        if spelling.text().len() > word.len() {
            break;
        }
        if spelling.text() == word && is_wanted(spelling) {
            return Some(spelling);
        }
    }
    None
}

include!(concat!(env!("OUT_DIR"), "/spellings.rs"));

#[cfg(test)]
mod tests {
    use super::{Use, spellings_from};

    #[test]
    fn a_row_unpacks_to_what_the_table_says() {
        let kph = spellings_from("KPH").next().unwrap();
        let (km, per_hour) = (kph.term(0).unwrap(), kph.term(1).unwrap());
        assert!(kph.text() == "kph" && kph.usage() == Use::Short && kph.prefixes().is_empty());
        assert_eq!(
            (km.prefix().symbol, km.row.symbol, km.sixths),
            ("k", "m", 6)
        );
        assert_eq!((per_hour.row.symbol, per_hour.sixths), ("h", -6));

        let month = spellings_from("month").next().unwrap();
        assert!(month.term(0).is_none() && month.note().contains("no fixed length"));
    }

    #[test]
    fn every_spelling_is_found() {
        for text in spellings_from("").map(|spelling| spelling.text()) {
            assert!(
                spellings_from(text).any(|found| found.text() == text),
                "{text}"
            );
        }
    }
}
