//! Which corrected texts each fault calls for.

use super::cgs::without_cgs;
use super::likely::likely_readings;
use super::offers::{Accept, Offers};
use super::rewrite::Rewriter;
use crate::buffer::Show;
use crate::fault::{Cause, Fault};
use crate::request::{Options, Request};
use crate::resolve::{Candidate, Standing, resolve};
use crate::scan::{Written, scan};
use crate::tables::{AnyKind, KindId, Tag, Term, mark};
use crate::unit::Compound;

/// Gives each fix for a fault.
pub fn fixes(request: &Request<'_>, fault: &Fault, accept: Accept<'_>) {
    let mut fixer = Fixer {
        request,
        cause: fault.cause,
        offers: Offers::new(request, accept),
    };
    let marker: Option<char> = request.options.marker;
    let before: &str = request.text.get(..fault.span.range().start).unwrap_or("");
    let faulty: &str = fault.span.of(request.text);
    let after: &str = request.text.get(fault.span.range().end..).unwrap_or("");
    match fault.cause {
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
            if let Some((unit, number)) = request.text.trim().rsplit_once(' ') {
                fixer.offers.offer(format_args!("{number} {unit}"));
            }
        }
        Cause::AmbiguousMarker => {
            fixer.offer_readings(Some(','));
            fixer.offer_readings(Some('.'));
        }
        Cause::WrongKind { found, wanted } if found.has_dimension_of(wanted) => {
            fixer.offer_readings(marker);
            // The same number in hertz would lose the 2π that the error is about.
            if found.id != KindId::ANGULAR_VELOCITY {
                fixer.offer_sibling_units(wanted);
            }
        }
        // Every word is sound here, so another reading of one would be a wild guess.
        Cause::DimensionRange
        | Cause::FactorRange
        | Cause::DroppedTurns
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
        let Ok(written) = &scan(&request) else { return };
        let takes_hints: bool = !matches!(self.cause, Cause::JoinedPower);
        let candidates = likely_readings(&request, written, &|standing| {
            takes_hints || standing != Standing::Hint
        });
        // SI units come first: `KN` is a kilonewton sooner than a knot.
        for wants_si in [true, false] {
            for candidate in candidates.iter() {
                if candidate
                    .unit
                    .terms()
                    .iter()
                    .all(|term| term.row.is(mark::SI))
                    == wants_si
                {
                    self.offer(written, candidate);
                }
            }
        }
    }

    /// Offers the same number in the units of a sibling that have the same size, per radian or per turn.
    fn offer_sibling_units(&mut self, wanted: AnyKind) {
        let request = Request {
            target: None,
            ..self.lenient(self.request.options.marker)
        };
        let Ok(written) = &scan(&request) else { return };
        let (Ok(reading), Some(row)) = (resolve(&request, written), wanted.row()) else {
            return;
        };
        let turn: i8 = if wanted.tag().base == Tag::RADIAN.base && reading.kind.tag() == Tag::NONE {
            wanted.tag().power
        } else {
            0
        };
        let mut in_turns = reading.units;
        in_turns.append(Term::REVOLUTION.with_exponent(6 * turn));
        for size in [reading.units, in_turns].iter().take(if turn > 0 {
            2
        } else {
            usize::from(self.offers.is_empty())
        }) {
            let mut units = row.listed.iter().map(|listed| Compound::of(listed.terms));
            if let Some(unit) =
                units.find(|unit| !written.is_sum() && unit.size_over(size).order.is_eq())
            {
                self.offer(written, &Candidate::new(unit, wanted));
            }
        }
    }

    fn offer(&mut self, written: &Written, candidate: &Candidate) {
        // A unit alone has no number to take a power of ten.
        if self.request.unit_only && candidate.ten != 0 {
            return;
        }
        let unit: Option<Compound> = if written.is_sum() {
            Some(candidate.unit)
        } else {
            without_cgs(&candidate.unit)
        };
        let Some(unit) = unit else { return };
        let rewriter = Rewriter {
            text: self.request.text,
            amount: &written.amount,
            spaced_product: written.spaced_product,
            form: self.request.options.form,
            marker: self.request.options.marker,
            rewrites_number: matches!(self.cause, Cause::AmbiguousMarker),
        };
        let fix = Show(|f| rewriter.write(&Candidate { unit, ..*candidate }, f));
        self.offers.offer(format_args!("{fix}"));
    }
}
