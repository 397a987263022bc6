//! The rules that a whole unit, or a sum, must keep.

use crate::fault::{Cause, Fault, Span};
use crate::request::Request;
use crate::scan::{Word, Written};
use crate::tables::{AnyKind, Term, mark};
use crate::unit::{Compound, Fit, Signature};

/// Whether the parts of a sum must go from the largest down. On the way to a fix, they need not.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Checked,
    Free,
}

/// Checks a unit against the rules and the target, makes it a unit of its kind, and returns that.
#[inline]
pub fn settle_kind(
    request: &Request<'_>,
    written: &Written,
    unit: &mut Compound,
) -> Result<AnyKind, Fault> {
    if written.is_sum() {
        return kind_of_sum(request.target, written, unit);
    }
    if written.liberty.is_some() {
        *unit = unit.gathered();
    }
    let span: Span = written.unit_span;
    let signature = Signature::of(unit).map_err(|misfit| Cause::from(misfit).at(span))?;
    if request.options.strict && signature.mixes_cgs() {
        let is_cgs = |word: &&Word| word.symbol.is_some_and(|term| term.row.is(mark::CGS));
        return Err(Cause::Cgs.at(written
            .words
            .iter()
            .find(is_cgs)
            .map_or(span, |word| word.span)));
    }
    let (kind, fit) = kind_and_fit(&signature, request.target).map_err(|cause| cause.at(span))?;
    unit.counts_turns = fit == Fit::CountingTurns;
    Ok(kind)
}

#[inline]
fn kind_and_fit(
    signature: &Signature<'_>,
    target: Option<AnyKind>,
) -> Result<(AnyKind, Fit), Cause> {
    let Some(wanted) = target else {
        return Ok((signature.natural()?, Fit::AsItIs));
    };
    match signature.fit(wanted) {
        Some(fit) => Ok((wanted, fit)),
        None => Err(Cause::WrongKind {
            found: signature.natural()?,
            wanted,
        }),
    }
}

/// The parts of a sum are of one kind, and none is on a scale.
fn kind_of_sum(
    mut kind: Option<AnyKind>,
    written: &Written,
    parts: &Compound,
) -> Result<AnyKind, Fault> {
    let mut previous: Option<&Term> = None;
    for (term, word) in parts.terms().iter().zip(written.words.iter()) {
        let follows_years: bool = previous.is_some_and(|previous| previous.row.is(mark::YEAR));
        if follows_years
            && word
                .symbol
                .is_some_and(|symbol| symbol.has_unit_of(&Term::METRE))
        {
            return Err(Cause::Months.at(word.span));
        }
        let part = Compound::of(&[*term]);
        let signature = Signature::of(&part).map_err(Cause::from);
        match signature.and_then(|signature| kind_and_fit(&signature, kind)) {
            Ok((found, Fit::AsItIs)) if !found.is_point() && term.row.zero.is_none() => {
                kind = Some(found)
            }
            Err(cause) if previous.is_none() => return Err(cause.at(word.span)),
            Ok(_) | Err(_) => return Err(Cause::SumKinds.at(word.span)),
        }
        previous = Some(term);
    }
    kind.ok_or(Cause::SumKinds.at(written.unit_span))
}

/// A sum goes from its largest unit down, in units that divide one another: `8 oz 227 g` is one
/// value given twice.
pub fn check_order(written: &Written, parts: &Compound) -> Result<(), Fault> {
    for (pair, word) in parts.terms().windows(2).zip(written.words.iter().skip(1)) {
        let (larger, smaller) = pair.split_at(1);
        let larger = Compound::of(larger);
        let ratio = larger.size_over(&Compound::of(smaller));
        if ratio.order.is_le() {
            return Err(Cause::SumOrder.at(word.span));
        }
        if !ratio.is_whole && !larger.has(mark::YEAR) {
            return Err(Cause::SumRepeats.at(word.span));
        }
    }
    Ok(())
}

/// Refuses a fraction that, in the unit that it turned out to have, may be two values.
#[inline]
pub fn check_fractions(written: &Written, unit: &Compound, kind: AnyKind) -> Result<(), Fault> {
    for number in written.amount.numbers.iter() {
        if !matches!(number.fraction, crate::scan::Fraction::Over(_)) {
            continue;
        }
        let is_customary: bool = unit.terms().iter().all(|term| term.row.prefixes.is_empty());
        if kind.is_point() || number.may_be_pair(is_customary) {
            return Err(Cause::TwoValues.at(number.span));
        }
    }
    Ok(())
}
