//! The first thing that is wrong with a text that has no reading.

use super::candidate::{Candidate, Trailing};
use super::lexicon::{Lexicon, Unread};
use super::rules::Order;
use super::slip::Slip;
use super::spaces::label;
use crate::fault::{Cause, Fault};
use crate::request::Request;
use crate::scan::{Word, Written, folded};
use crate::tables::Spelling;

/// What came of reading the words as they stand.
#[derive(Clone, Copy)]
pub enum PlainReading {
    /// A word has no plain meaning.
    Missing,
    Breaks(Fault),
    /// It keeps the rules, so the fault lies in how the text is written.
    Fits,
}

/// A text that has no reading.
pub struct Refused<'a> {
    pub request: &'a Request<'a>,
    pub written: &'a Written,
    pub lexicon: &'a Lexicon,
    pub syntax_fault: Option<Fault>,
    pub plain: PlainReading,
}

impl Refused<'_> {
    #[inline(never)]
    pub fn blame(&self) -> Fault {
        if self.ends_in_label() {
            return Cause::Label.at(self.written.unit_span);
        }
        match (self.syntax_fault, self.word_fault()) {
            (Some(syntax), Some(word)) if word.span.start < syntax.span.start => word,
            (Some(syntax), _) => syntax,
            (None, Some(word)) => self.fault_behind_case(&word).unwrap_or(word),
            (None, None) => self.unit_fault(),
        }
    }

    /// Whether the last word is surely a label. That of `ml/kg min` may lack its parentheses.
    fn ends_in_label(&self) -> bool {
        let is_trailing_symbol = |word: &Word| word.trails() && word.symbol.is_some();
        !self.request.options.strict
            && !self.written.words.last().is_some_and(is_trailing_symbol)
            && label(self.request.text, self.written).is_some_and(Spelling::is_likely)
    }

    /// The first word that does not pass.
    fn word_fault(&self) -> Option<Fault> {
        // A symbol that a trade writes for something else is why the unit does not fit.
        if self.lexicon.trade_word.is_some() && self.blames_trade_spelling() {
            return self.lexicon.trade_word;
        }
        let word: Unread = self.lexicon.unread?;
        let cause: Cause = word.complaint.unwrap_or_else(|| {
            let typed = folded(word.span.of(self.request.text));
            Slip::of(typed.as_str(), word.has_other_case).cause()
        });
        Some(cause.at(word.span))
    }

    fn blames_trade_spelling(&self) -> bool {
        let breaks_strict_syntax: bool = self.request.options.strict && self.syntax_fault.is_some();
        !matches!(self.plain, PlainReading::Fits) && !breaks_strict_syntax
    }

    /// For a word in the wrong case, why its likeliest other case does not fit either.
    fn fault_behind_case(&self, word_fault: &Fault) -> Option<Fault> {
        let request: &Request<'_> = self.request;
        if !matches!(word_fault.cause, Cause::Case)
            || request.options.strict
            || request.target.is_none()
        {
            return None;
        }
        let likeliest = |word: usize| self.lexicon.first(word).copied();
        Candidate::assemble(
            request,
            self.written,
            &likeliest,
            Trailing::Below,
            Order::Checked,
        )?
        .err()
    }

    /// What is wrong where every word passes.
    fn unit_fault(&self) -> Fault {
        if let PlainReading::Breaks(fault) = self.plain {
            return fault;
        }
        match self.written.words.iter().find(|word| word.trails()) {
            Some(word) => Cause::ProductAfterSolidus.at(word.span),
            None => Cause::Unknown.at(self.written.unit_span),
        }
    }
}
