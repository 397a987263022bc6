//! What a word means in another letter case.

use super::lookup::{self, Match};
use super::meaning::{Meaning, Meanings, Standing};
use crate::bytes;
use crate::tables::{self, Term, Use, mark};

/// The powers of ten whose prefixes are in everyday use, femto to tera.
const EVERYDAY_TENS: core::ops::RangeInclusive<i8> = -15..=12;

pub fn mixes_cases(text: &str) -> bool {
    has_small_letter(text) && text.bytes().any(|byte| byte.is_ascii_uppercase())
}

fn has_small_letter(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_lowercase())
}

pub fn add_other_cases(text: &str, matches: &[Match], is_symbol: bool, meanings: &mut Meanings) {
    let mut word = Typed {
        text,
        is_known: is_symbol || meanings.has_plain(),
        trusted_prefix: None,
        usual: None,
    };
    each_variant(text, matches, &mut |variant, _| word.note(variant.first));
    let count_before: usize = meanings.all().len();
    each_variant(text, matches, &mut |variant, origin| {
        if let Some(standing) = word.standing_of(variant.first, origin) {
            meanings.add(Meaning {
                standing,
                ..variant
            });
        }
    });
    meanings.has_other_case = meanings.all().len() > count_before;
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Symbol,
    Spelling,
}

/// Visits the symbols and the abbreviations that a word is in some case.
fn each_variant(text: &str, matches: &[Match], visit: &mut dyn FnMut(Meaning, Origin)) {
    lookup::each_symbol(text, &mut |term| {
        if !term.row.is(mark::RARE) {
            visit(Meaning::of(term, Standing::Folded), Origin::Symbol);
        }
    });
    // Symbols that are run together as typed, as in `MΩcm`, keep their case as any symbol does.
    let is_joined = |found: &Match| found.spelling.usage() == Use::Joined;
    let is_joined_as_typed: bool = matches
        .iter()
        .any(|found| found.is_exact && is_joined(found));
    for found in matches {
        let folds: bool = matches!(
            found.spelling.usage(),
            Use::Plural | Use::Short | Use::Other
        ) || (is_joined(found) && !is_joined_as_typed);
        match Meaning::spelled(found.spelling, found.prefix, Standing::Folded) {
            Some(meaning) if folds && !found.is_exact => visit(meaning, Origin::Spelling),
            Some(_) | None => {}
        }
    }
}

/// A word as it was typed.
struct Typed<'a> {
    text: &'a str,
    /// Whether it means something as it stands.
    is_known: bool,
    /// The prefix of a word that mixes cases, where that multiple is in use: the M of `Mhz`.
    trusted_prefix: Option<u8>,
    /// A multiple in use that the word is in some case.
    usual: Option<Term>,
}

impl Typed<'_> {
    /// Takes note of a term that the word is in some case.
    fn note(&mut self, term: Term) {
        if term.is_in_use() {
            self.usual = Some(term);
        }
        // `Mls` is megalitres, though `mls` is a word of the tables.
        let singular: Option<Term> = bytes::without_last(self.text, "s").and_then(tables::symbol);
        let term: Term = singular
            .filter(|singular| singular.row.dimension.equals(term.row.dimension))
            .unwrap_or(term);
        if mixes_cases(self.text) && self.has_prefix_of(term) && term.is_in_use() {
            self.trusted_prefix = Some(term.prefix);
        }
    }

    fn has_prefix_of(&self, term: Term) -> bool {
        term.prefix != 0
            && (self.text.starts_with(term.prefix().symbol)
                || self.text.starts_with(term.prefix().ascii))
    }

    /// Whether the word starts with another prefix than the term's, which differs only in case.
    fn has_opposite_prefix(&self, term: Term) -> bool {
        let is_typed = |(prefix, symbol): (u8, &str)| prefix != 0 && self.text.starts_with(symbol);
        term.prefix != 0
            && !self.has_prefix_of(term)
            && tables::prefixes_at_start(self.text).any(is_typed)
    }

    /// When the word is taken as this term, if it ever counts as that.
    fn standing_of(&self, term: Term, origin: Origin) -> Option<Standing> {
        // `pf` is a picofarad, but `pj` may be a petajoule.
        let is_as_typed: bool =
            self.has_prefix_of(term) && (has_small_letter(self.text) || term.is_in_use());
        if !(EVERYDAY_TENS.contains(&term.prefix().ten) || term.is_listed() || is_as_typed) {
            return None;
        }
        if self.is_known {
            // A symbol in mixed case was typed with care: `Nm` is no slip for `nm`. And a unit of the
            // wrong kind is likelier than a slip for a rare multiple: `rev` is no rontoelectronvolt.
            return Some(match origin {
                _ if mixes_cases(self.text) => Standing::Hint,
                Origin::Symbol if term.is_listed() => Standing::Folded,
                Origin::Symbol | Origin::Spelling => Standing::Rival,
            });
        }
        let is_overruled: bool = self
            .trusted_prefix
            .is_some_and(|prefix| prefix != term.prefix);
        let has_usual_twin: bool = self.usual.is_some_and(|usual| usual.has_unit_of(&term));
        match (self.has_opposite_prefix(term), term.is_in_use()) {
            (true, _) if is_overruled => None,
            // A change from mega to milli is too large to make for a multiple that nobody uses.
            (true, false) => Some(Standing::Rival),
            // `phz` is no picohertz.
            (false, false) if has_usual_twin => Some(Standing::Rival),
            (true, true) | (false, _) => Some(Standing::Folded),
        }
    }
}
