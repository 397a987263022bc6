//! The rules that a whole unit, or a sum, must meet.

use super::syntax::Written;
use super::{Cause, Fault, Parsed, Request, Span};
use crate::tables::{AnyKind, Term, mark};
use crate::unit::{Compound, Signature};

/// Checks a unit against the rules and the target, and finds its kind.
pub(super) fn judge(
    request: &Request<'_>,
    written: &Written,
    unit: &mut Compound,
) -> Result<AnyKind, Fault> {
    if written.is_sum() {
        return judge_sum(request, written, unit);
    }
    if written.liberty.is_some() {
        *unit = unit.gathered();
    }
    let span = written.unit_span;
    let signature = Signature::of(unit).map_err(|cause| cause.at(span))?;
    if request.options.strict && signature.mixes_cgs() {
        let word = written
            .words()
            .iter()
            .find(|word| word.symbol.is_some_and(|term| term.row.is(mark::CGS)));
        return Err(Cause::Cgs.at(word.map_or(span, |word| word.span)));
    }
    let kind: AnyKind;
    (kind, unit.counts_turns) = kind_of(&signature, request.target, span)?;
    Ok(kind)
}

fn is_year(term: &Term) -> bool {
    matches!(term.row.symbol, "a" | "yr")
}

/// The parts of a sum are of one kind, and none is on a scale.
fn judge_sum(request: &Request<'_>, written: &Written, unit: &Compound) -> Result<AnyKind, Fault> {
    let mut target = request.target;
    for (index, (term, word)) in unit.terms().iter().zip(written.words()).enumerate() {
        if index > 0
            && is_year(&unit.terms()[index - 1])
            && word.symbol.is_some_and(|term| term.row.symbol == "m")
        {
            return Err(Cause::Months.at(word.span));
        }
        let part = Compound::of(&[*term]);
        match Signature::of(&part)
            .map_err(|cause| cause.at(word.span))
            .and_then(|c| kind_of(&c, target, word.span))
        {
            Err(fault) if index == 0 => return Err(fault),
            Ok((found, false)) if !found.is_point() && term.row.zero.is_none() => {
                target = Some(found)
            }
            _ => return Err(Cause::SumKinds.at(word.span)),
        }
    }
    target.ok_or(Cause::SumKinds.at(written.unit_span))
}

/// A sum goes from its largest unit down, in units that divide one another: `8 oz 227 g` is one value given twice.
pub(super) fn check_order(written: &Written, unit: &Compound) -> Result<(), Fault> {
    let parts: &[Term] = if written.is_sum() { unit.terms() } else { &[] };
    for (pair, word) in parts.windows(2).zip(written.words().iter().skip(1)) {
        let (mut ratio, smaller) = (
            Compound::of(&pair[..1]).factor(),
            Compound::of(&pair[1..]).factor(),
        );
        if ratio.compare(&smaller).is_le() {
            return Err(Cause::SumOrder.at(word.span));
        }
        ratio.divide(&smaller);
        if !is_year(&pair[0]) && ratio.floor().is_some_and(|(_, is_whole)| !is_whole) {
            return Err(Cause::SumRepeats.at(word.span));
        }
    }
    Ok(())
}

impl Parsed<'_> {
    /// Refuses numbers that, in the unit that they turned out to have, may be several values and not one.
    #[inline]
    pub(super) fn check_numbers(&self) -> Result<(), Fault> {
        let (numbers, terms) = (self.written.numbers(), self.unit.terms());
        for (index, number) in numbers.iter().enumerate() {
            let is_customary = || terms.iter().all(|term| term.row.prefixes.is_empty());
            if number.is_quotient && (self.kind.is_point() || number.may_be_pair(is_customary())) {
                return Err(Cause::TwoValues.at(number.span));
            } else if index > 0 && self.repeats_part(index) {
                return Err(Cause::SumRepeats.at(self.written.words()[index].span));
            }
        }
        Ok(())
    }

    /// Whether a part of a sum equals the one before, as in `1 bar 100 kPa`.
    #[inline(never)]
    fn repeats_part(&self, index: usize) -> bool {
        let part = self.part(index);
        !part.is_zero() && part.compare(&self.part(index - 1)).is_eq()
    }
}

/// The kind of a value in this unit, and whether a turn counts as 1 in it.
fn kind_of(
    signature: &Signature<'_>,
    target: Option<AnyKind>,
    span: Span,
) -> Result<(AnyKind, bool), Fault> {
    if let Some(fitting) = target.and_then(|target| Some((target, signature.fit(target)?))) {
        return Ok(fitting);
    }
    let found = signature.natural().map_err(|cause| cause.at(span))?;
    target.map_or(Ok((found, false)), |wanted| {
        Err(Cause::WrongKind { found, wanted }.at(span))
    })
}
