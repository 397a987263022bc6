//! Which corrected texts each fault calls for.

use super::cgs::without_cgs;
use super::likely::{Wanted, is_in_si_units, likely_readings};
use super::offers::{Accept, Offers};
use super::rewrite::Rewriter;
use super::wording::differ_by_the_air;
use crate::buffer::Show;
use crate::bytes;
use crate::fault::{Cause, Fault};
use crate::request::{Options, Request};
use crate::resolve::{Candidate, resolve, with_prefix_joined};
use crate::scan::{Written, scan};
use crate::tables::{AnyKind, KindId, Term};
use crate::unit::Compound;

/// Gives each fix for a fault.
pub fn fixes(request: &Request<'_>, fault: &Fault, accept: Accept<'_>) {
    let marker: Option<char> = request.options.marker;
    let before: &str = request.text.get(..fault.span.range().start).unwrap_or("");
    let faulty: &str = fault.span.of(request.text);
    let after: &str = request.text.get(fault.span.range().end..).unwrap_or("");
    let mut fixer = Fixer {
        request,
        cause: fault.cause,
        is_in_abbreviation: bytes::ends_in(before, "-.") || bytes::starts_in(after, "-."),
        offers: Offers::new(request, accept),
    };
    match fault.cause {
        _ if is_in_remark(before, after) => {}
        // With no kind, `3v3` is a part's value sooner than a power.
        _ if request.target.is_none() && is_like_code(before, faulty, after) => {}
        // The quotient of `8/20 μs` is neither of its two values.
        Cause::TwoValues if !bytes::holds(faulty, " ") => {}
        Cause::PrefixAlone => {
            if !fixer
                .offers
                .offer(format_args!("{before}{faulty}{}", after.trim_start()))
            {
                fixer.offer_readings(marker);
            }
        }
        Cause::OneOver => {
            if !fixer
                .offers
                .offer(format_args!("{}{}", before.trim_end(), after.trim_start()))
            {
                fixer.offer_readings(marker);
            }
        }
        Cause::Year => {
            fixer.offer_readings(marker);
            fixer
                .offers
                .offer(format_args!("{before}{}{after}", Term::AMPERE.row.symbol));
        }
        Cause::NoNumber => {
            if let Some((unit, number)) = split_off_last_word(request.text.trim()) {
                fixer.offers.offer(format_args!("{number} {unit}"));
            }
        }
        Cause::AmbiguousMarker => {
            fixer.offer_readings(Some(','));
            fixer.offer_readings(Some('.'));
        }
        // The same number in any other sibling's unit would be another amount.
        Cause::WrongKind { found, wanted }
            if (found.id, wanted.id) == (KindId::FREQUENCY, KindId::ANGULAR_VELOCITY) =>
        {
            fixer.offer_turns(wanted);
        }
        // No spelling adds the pressure of the air, or takes it off.
        Cause::WrongKind { found, wanted } if differ_by_the_air(found, wanted) => {}
        // Every word is sound here, so another reading of one would be a wild guess.
        Cause::DimensionRange
        | Cause::FactorRange
        | Cause::DroppedTurns
        | Cause::SecondValue
        | Cause::Label
        | Cause::MassForForce
        | Cause::MinorTooLarge
        | Cause::Limit(..)
        | Cause::BetweenCounts(_)
        | Cause::BelowAbsoluteZero
        | Cause::Overflow(_)
        | Cause::Underflow(_) => {}
        _ => fixer.offer_readings(marker),
    }
}

struct Fixer<'a, 'b> {
    request: &'a Request<'a>,
    cause: Cause,
    /// Whether a hyphen or a dot ties the faulty word to another: `lb-f`, `V p-p`.
    is_in_abbreviation: bool,
    offers: Offers<'a, 'b>,
}

impl<'a> Fixer<'a, '_> {
    fn lenient(&self, marker: Option<char>) -> Request<'a> {
        Request {
            options: Options {
                strict: false,
                marker,
                ..self.request.options
            },
            ..*self.request
        }
    }

    /// Offers the readings that stray least from the text, taken with this decimal marker.
    fn offer_readings(&mut self, marker: Option<char>) {
        let request: Request<'_> = self.lenient(marker);
        let Ok(written) = &mut scan(&request) else {
            return;
        };
        let wanted: Wanted = match self.cause {
            Cause::JoinedPower => Wanted::CheapestWithoutHints,
            Cause::UnlikelyReading => Wanted::PlainAndLikelier,
            Cause::PrefixAlone if request.target.is_none() && self.is_in_abbreviation => {
                Wanted::CheapestOfNamedKind
            }
            _ => Wanted::Cheapest,
        };
        let candidates = likely_readings(self.request, &request, written, wanted);
        if candidates
            .iter()
            .any(|product| self.offer_joined(written, product))
        {
            return;
        }
        // SI units come first: `KN` is a kilonewton sooner than a knot.
        for &wants_si in &[true, false] {
            for candidate in candidates.iter() {
                if is_in_si_units(candidate) == wants_si {
                    self.offer(written, candidate);
                }
            }
        }
    }

    /// Offers `4.7K Ohm` as `4.7 kΩ` and as `4.7 K·Ω`, and tells whether a text is of that sort.
    fn offer_joined(&mut self, written: &mut Written, product: &Candidate) -> bool {
        let is_open: bool = self.request.target.is_none()
            && (!self.request.options.strict || matches!(self.cause, Cause::PrefixAlone));
        let joined = with_prefix_joined(self.request.text, written, &product.unit);
        let Some(unit) = joined.filter(|_| is_open) else {
            return false;
        };
        written.spaced_product = false;
        self.offer(written, &Candidate { unit, ..*product });
        if written
            .words
            .first()
            .is_some_and(|word| word.symbol.is_some())
        {
            self.offer(written, product);
        }
        true
    }

    /// Offers a frequency as so many turns in the same time: `3000 1/min` as `3000 rpm`.
    fn offer_turns(&mut self, wanted: AnyKind) {
        let request = Request {
            target: None,
            ..self.lenient(self.request.options.marker)
        };
        let Ok(written) = &scan(&request) else { return };
        let (Ok(reading), Some(row)) = (resolve(&request, written), wanted.row()) else {
            return;
        };
        let mut in_turns: Compound = reading.units;
        if written.is_sum() || !in_turns.append(Term::REVOLUTION) {
            return;
        }
        for listed in row.listed {
            let unit = Compound::of(listed.terms);
            if unit.size_over(&in_turns).order.is_eq() {
                self.offer(written, &Candidate::new(unit, wanted));
                return;
            }
        }
    }

    /// Offers a candidate as it is or, if that is not read, without its unusual prefixes.
    fn offer(&mut self, written: &Written, candidate: &Candidate) {
        if self.offer_as_it_is(written, candidate) || written.is_sum() {
            return;
        }
        if let Some(usual) = with_usual_prefixes(candidate, self.request) {
            self.offer_as_it_is(written, &usual);
        }
    }

    fn offer_as_it_is(&mut self, written: &Written, candidate: &Candidate) -> bool {
        // A unit alone has no number to take a power of ten.
        if self.request.unit_only && candidate.ten != 0 {
            return false;
        }
        let unit: Option<Compound> = if written.is_sum() {
            Some(candidate.unit)
        } else {
            without_cgs(&candidate.unit)
        };
        let Some(unit) = unit else { return false };
        let rewriter = Rewriter {
            text: self.request.text,
            amount: &written.amount,
            spaced_product: written.spaced_product,
            form: self.request.options.form,
            marker: self.request.options.marker,
            rewrites_number: matches!(self.cause, Cause::AmbiguousMarker),
        };
        let fix = Show(|f| rewriter.write(&Candidate { unit, ..*candidate }, f));
        self.offers.offer(format_args!("{fix}"))
    }
}

/// Whether a fault is in a remark in parentheses, as that of `5 t (net)`, which is no unit at all.
fn is_in_remark(before: &str, after: &str) -> bool {
    before.ends_with(" (") && bytes::starts_in(after, ")")
}

/// Whether a word is one letter between digits.
fn is_like_code(before: &str, word: &str, after: &str) -> bool {
    let is_digit = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
    word.len() == 1 && is_digit(before.as_bytes().last()) && is_digit(after.as_bytes().first())
}

/// The candidate with each prefix that lenient reading would not take moved into the number.
fn with_usual_prefixes(candidate: &Candidate, request: &Request<'_>) -> Option<Candidate> {
    let mut usual = Candidate {
        unit: candidate.unit.without_terms(),
        ..*candidate
    };
    for &term in candidate.unit.terms() {
        let is_taken: bool = term.row.prefixes.has(term.prefix);
        if term.prefix().two > 0 || (is_taken && (term.is_in_use() || request.trusts(&term))) {
            usual.unit.append(term);
            continue;
        }
        let sixths_of_ten: i32 = i32::from(term.prefix().ten) * i32::from(term.sixths);
        (sixths_of_ten % 6 == 0).then_some(())?;
        usual.ten += sixths_of_ten / 6;
        usual.unit.append(term.with_prefix(0));
    }
    Some(usual)
}

/// The text before its last space, and that after it.
fn split_off_last_word(text: &str) -> Option<(&str, &str)> {
    let (_, mut last) = bytes::split_at_first(text, " ")?;
    while let Some((_, later)) = bytes::split_at_first(last, " ") {
        last = later;
    }
    Some((text.get(..text.len() - last.len() - 1)?, last))
}
