//! Which rule a word breaks that the tables do not know.

use super::lookup::{is_prefix, under_prefix};
use super::nearness::each_near_name;
use crate::fault::Cause;
use crate::tables::{self, Prefix, Term, UnitRow, mark};

#[derive(Clone, Copy)]
pub enum Slip {
    PrefixAlone,
    PrefixNotTaken {
        prefix: &'static Prefix,
        row: &'static UnitRow,
    },
    /// It means something in another letter case. It may also be the plural of `singular`.
    Case {
        singular: Option<Term>,
    },
    Plural {
        singular: Term,
    },
    TwoPrefixes {
        outer: &'static Prefix,
        inner: Term,
    },
    RunTogether,
    Cyrillic,
    Greek,
    Unknown,
}

impl Slip {
    pub fn of(word: &str, has_other_case: bool) -> Self {
        if is_prefix(word) {
            return Self::PrefixAlone;
        }
        for character in word.chars() {
            if let Some(script) = foreign_script(character) {
                return script;
            }
        }
        let whole_symbol = |_, rest: &str| tables::whole_symbol(rest.as_bytes()).map(Term::of);
        if let Some((prefix, Term { row, .. })) = under_prefix(word, &whole_symbol) {
            // `mh` is more likely a millihour than `ma` is a milliyear.
            if !has_other_case || row.is(mark::TEMPTING) {
                return Self::PrefixNotTaken { prefix, row };
            }
        }
        let without_s: Option<&str> = word.strip_suffix("'s").or(word.strip_suffix("s"));
        let singular: Option<Term> = without_s.and_then(tables::symbol);
        if has_other_case {
            return Self::Case { singular };
        }

        let twice: Option<(&Prefix, Term)> = under_prefix(word, &|_, rest| tables::symbol(rest));
        // `kμs` has two prefixes, but `kms` is a plural sooner than a prefix on `ms`.
        let is_on_second = |(_, inner): (&Prefix, Term)| {
            inner.has_unit_of(&Term::SECOND) && inner.prefix().ten != -3
        };
        match (singular, twice) {
            (Some(singular), _) if !twice.is_some_and(is_on_second) => Self::Plural { singular },
            (_, Some((outer, inner))) if outer.two == 0 && inner.prefix().two == 0 => {
                Self::TwoPrefixes { outer, inner }
            }
            // `SF` is an abbreviation sooner than siemens times farads.
            _ if word.as_bytes().iter().all(u8::is_ascii_uppercase) => Self::Unknown,
            _ if each_split(word, &mut |_, _| ()) && !each_near_name(word, &mut |_| ()) => {
                Self::RunTogether
            }
            _ => Self::Unknown,
        }
    }

    pub fn cause(self) -> Cause {
        match self {
            Self::PrefixAlone => Cause::PrefixAlone,
            Self::PrefixNotTaken { prefix, .. } if prefix.two > 0 => Cause::BinaryPrefix,
            Self::PrefixNotTaken { row, .. } => Cause::PrefixNotTaken(row),
            // `mgs` is milligrams sooner than milligauss, but `Ks` is kiloseconds sooner than kelvins.
            Self::Case {
                singular: Some(term),
            } if term.prefix != 0 => Cause::Plural,
            Self::Case { .. } => Cause::Case,
            Self::Plural { .. } => Cause::Plural,
            Self::TwoPrefixes { inner, .. } if is_kilogram(inner) => Cause::PrefixOnKilogram,
            Self::TwoPrefixes { .. } => Cause::CompoundPrefix,
            Self::RunTogether => Cause::RunTogether,
            Self::Cyrillic => Cause::Cyrillic,
            Self::Greek => Cause::Greek,
            Self::Unknown => Cause::Unknown,
        }
    }
}

/// Many letters of these scripts look like Latin ones.
fn foreign_script(c: char) -> Option<Slip> {
    match c {
        'μ' | 'Ω' => None,
        '\u{391}'..='\u{3c9}' => Some(Slip::Greek),
        '\u{400}'..='\u{4ff}' => Some(Slip::Cyrillic),
        _ => None,
    }
}

fn is_kilogram(term: Term) -> bool {
    term.has_unit_of(&Term::GRAM) && term.prefix().ten == 3
}

/// Visits each way to take a word as two usual symbols, and tells whether there is one.
pub fn each_split(word: &str, visit: &mut dyn FnMut(Term, Term)) -> bool {
    let usual = |text: &str| {
        tables::symbol(text).filter(|term| term.is_listed() && !term.row.is(mark::RARE))
    };
    let mut found: bool = false;
    for at in 1..word.len() {
        let Some((front, back)) = word.split_at_checked(at) else {
            continue;
        };
        let Some(first) = usual(front) else { continue };
        match usual(back) {
            Some(second) if !second.has_unit_of(&first) => {
                visit(first, second);
                found = true;
            }
            Some(_) | None => {}
        }
    }
    found
}
