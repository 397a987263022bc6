//! Words that a space sets apart, and that are no factors: the label of `5 V min`, and the prefix of
//! `4.7K Ohm`.

use crate::buffer::Text;
use crate::scan::{Word, Written};
use crate::tables::{self, PREFIXES, Spelling, Term, Use};
use crate::unit::Compound;

/// The row of `spellings.txt` for the last word, if that may be a label.
pub fn label(text: &str, written: &Written) -> Option<Spelling> {
    let (last, earlier) = written.words.split_last()?;
    let rest: &[u8] = text.as_bytes().get(last.span.range().end..)?;
    let ends_text: bool = matches!(rest.trim_ascii(), b"" | b".");
    if !ends_text || !written.is_after_space(earlier.len()) {
        return None;
    }
    tables::find_spelling(last.span.of(text), &|spelling| {
        spelling.usage() == Use::Label
    })
}

/// The prefix that the first word may be.
///
/// In a longer compound it must touch its number, since `m K/W` is how a product is printed.
fn loose_prefix(text: &str, written: &Written) -> Option<u8> {
    let [first, second, later @ ..] = &written.words[..] else {
        return None;
    };
    let is_plain_factor = |word: &Word| word.own == 6 && word.outer == 6;
    let number = written.amount.numbers.first();
    let touches_number: bool = number.is_some_and(|number| number.span.end == first.span.start);
    let may_be_prefix: bool = written.is_after_space(1)
        && is_plain_factor(first)
        && is_plain_factor(second)
        && (later.is_empty() || touches_number);
    may_be_prefix.then(|| prefix_of(first.span.of(text)))?
}

/// The prefix with this symbol. People write k and h as capitals too, since M and G are.
fn prefix_of(word: &str) -> Option<u8> {
    let mut found: Option<u8> = None;
    for (prefix, symbol) in tables::prefixes_at_start(word) {
        if symbol == word {
            return Some(prefix);
        }
        let is_its_capital: bool = symbol.len() == word.len() && symbol > word;
        if is_its_capital && PREFIXES[usize::from(prefix)].ten > 0 {
            found = Some(prefix);
        }
    }
    found
}

/// A product with its first factor taken as a prefix of the second, if that multiple is in use.
pub fn with_prefix_joined(text: &str, written: &Written, product: &Compound) -> Option<Compound> {
    let prefix: u8 = loose_prefix(text, written)?;
    let [_, second, later @ ..] = product.terms() else {
        return None;
    };
    let multiple: Term = second.with_prefix(prefix);
    if second.prefix != 0 || second.sixths != 6 || !multiple.is_in_use() {
        return None;
    }
    // Even `mK` may be m·K, so `m K` surely is.
    let run_together = Text::<16>::concat(&[multiple.prefix().symbol, second.row.symbol]);
    let is_joined = |spelling: Spelling| spelling.usage() == Use::Joined;
    if tables::find_spelling(run_together.as_str(), &is_joined).is_some() {
        return None;
    }
    let mut unit: Compound = product.without_terms();
    unit.append(multiple);
    for &term in later {
        unit.append(term);
    }
    Some(unit)
}
