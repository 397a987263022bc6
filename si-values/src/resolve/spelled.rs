//! The meanings that a word has as a name, or as a row of `spellings.txt`.

use super::letter_case::mixes_cases;
use super::lookup::{Match, is_prefix};
use super::meaning::{Meaning, Meanings, Standing};
use crate::bytes;
use crate::fault::Cause;
use crate::tables::{self, Spelling, Term, Use};

/// What is known of a word beside its text.
#[derive(Clone, Copy)]
pub struct Context {
    pub is_symbol: bool,
    pub is_in_sum: bool,
    pub may_be_code: bool,
    /// The one that is written on it.
    pub exponent: i8,
}

pub fn add_spellings(text: &str, matches: &[Match], context: Context, meanings: &mut Meanings) {
    // Names and refusals cover other letter cases too, unless the word is one as it is written:
    // `dBc` is no `dBC`.
    let covers_any_case =
        |found: &Match| matches!(found.spelling.usage(), Use::Refused | Use::Name);
    let is_covered: bool = context.is_symbol
        || matches.iter().any(|found| {
            found.is_exact && (covers_any_case(found) || found.spelling.usage() == Use::Short)
        });

    let mut weakest: Option<Cause> = None;
    for found in matches {
        let applies: bool = found.is_exact || (covers_any_case(found) && !is_covered);
        if found.is_hybrid || !applies {
            continue;
        }
        let Some((mut standing, cause)) = standing_of(found, text, context) else {
            continue;
        };
        if standing == Standing::Spelled && is_outdone(found, matches) {
            standing = Standing::Rival;
            meanings.complaint = Some(Cause::RareMultiple);
        } else if standing == Standing::Spelled {
            meanings.complaint = Some(cause);
        } else if found.spelling.usage() == Use::Refused {
            meanings.complaint.get_or_insert(cause);
        } else if found.spelling.usage() != Use::Code {
            weakest.get_or_insert(cause);
        }
        if let Some(meaning) = Meaning::spelled(found.spelling, found.prefix, standing) {
            meanings.add(meaning);
        }
    }
    if meanings.complaint.is_none() && !context.is_symbol {
        add_hybrids(text, matches, meanings);
    }
    if meanings.complaint.is_none() && !context.is_symbol && !is_prefix(text) {
        meanings.complaint = weakest;
    }
}

/// Whether people mean a spelling sooner than its word's plain reading, under this exponent. They
/// write `ms⁻²` for m·s⁻².
pub fn is_likely(spelling: Spelling, exponent: i8) -> bool {
    spelling.is_likely() || (spelling.usage() == Use::Joined && exponent < 0)
}

fn is_in_use(found: &Match) -> bool {
    Meaning::spelled(found.spelling, found.prefix, Standing::Hint)
        .is_some_and(|meaning| meaning.first.is_in_use())
}

/// Whether an abbreviation is a multiple that nobody uses, and in another letter case one that
/// people do: `Msec`.
fn is_outdone(found: &Match, matches: &[Match]) -> bool {
    let is_usual_twin =
        |other: &Match| other.prefix != 0 && !other.is_prefix_as_typed && is_in_use(other);
    found.spelling.usage() != Use::Name && !is_in_use(found) && matches.iter().any(is_usual_twin)
}

/// When a spelling's meaning is taken, and what strict reading holds against it.
fn standing_of(found: &Match, text: &str, context: Context) -> Option<(Standing, Cause)> {
    let is_symbol_in_other_case =
        |term: Term| bytes::are_same_folded(term.row.ascii().as_bytes(), text.as_bytes());
    let plain = |cause: Cause| match found.spelling.term(0) {
        Some(term) if is_symbol_in_other_case(term) => (Standing::Spelled, Cause::Case),
        Some(_) | None => (Standing::Spelled, cause),
    };
    let chosen: Standing = if is_likely(found.spelling, context.exponent) {
        Standing::Likely
    } else {
        Standing::Other
    };
    Some(match found.spelling.usage() {
        Use::Name if context.is_symbol => return None,
        Use::Code if !context.may_be_code => return None,
        Use::Label => return None,
        Use::Name => plain(Cause::Name),
        Use::Plural => plain(Cause::Plural),
        Use::Short => plain(Cause::Abbreviation),
        Use::Standard => (Standing::Standard, Cause::Abbreviation),
        Use::Joined => (chosen, Cause::RunTogether),
        Use::Sum if !context.is_in_sum => (Standing::Hint, Cause::Abbreviation),
        Use::Other | Use::Sum | Use::Code | Use::Count => (chosen, Cause::Abbreviation),
        Use::Refused => (Standing::Hint, Cause::Refused(found.spelling)),
    })
}

/// Names under the symbol of a prefix: `klux`, `MByte`.
///
/// The prefix stands as it is typed if the word mixes cases, if its other case is not in use, or if
/// the word is a symbol with an s, as `mbars` is. `mwatt` may be either.
fn add_hybrids(text: &str, matches: &[Match], meanings: &mut Meanings) {
    let is_in_other_case =
        |found: &Match| found.is_hybrid && !found.is_prefix_as_typed && is_in_use(found);
    let has_other_case: bool = matches.iter().any(is_in_other_case);
    let is_plural_of_symbol: bool = bytes::without_last(text, "s")
        .and_then(tables::symbol)
        .is_some();
    let is_trusted: bool = !has_other_case || is_plural_of_symbol || mixes_cases(text);
    for found in matches {
        if !found.is_hybrid {
            continue;
        }
        let standing: Standing = match (found.is_prefix_as_typed, is_in_use(found)) {
            (true, true) if is_trusted => Standing::Spelled,
            (_, true) => Standing::Folded,
            (true, false) => Standing::Rival,
            (false, false) => continue,
        };
        if let Some(meaning) = Meaning::spelled(found.spelling, found.prefix, standing) {
            meanings.add(meaning);
            meanings.complaint = Some(Cause::Name);
        }
    }
}
