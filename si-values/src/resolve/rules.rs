//! The rules that a whole unit, or a sum, must keep.

use super::meaning::Meaning;
use crate::exact::checked_power;
use crate::fault::{Cause, Fault, Span};
use crate::request::Request;
use crate::scan::{Number, Word, Written};
use crate::tables::{AnyKind, Tag, Term, mark};
use crate::unit::{Angles, Compound, Fit, Signature};

/// Whether the parts of a sum must go from the largest down. On the way to a fix, they need not.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Checked,
    Free,
}

/// Checks a unit against the rules and the target, makes it a unit of its kind, and returns that.
pub fn settle_kind(
    request: &Request<'_>,
    written: &Written,
    unit: &mut Compound,
) -> Result<AnyKind, Fault> {
    if written.is_sum() {
        return kind_of_sum(request, written, unit);
    }
    if written.liberty.is_some() {
        *unit = unit.gathered();
    }
    let span: Span = written.unit_span;
    let has_remark: bool = written.may_end_in_remark && request.target.is_none();
    if !request.options.strict && (has_remark || has_label(written, unit)) {
        return Err(Cause::Label.at(span));
    }
    let signature = Signature::of(unit).map_err(|misfit| Cause::from(misfit).at(span))?;
    if request.options.strict && !request.options.is_stored && signature.mixes_cgs() {
        let is_cgs = |word: &&Word| word.symbol.is_some_and(|term| term.row.is(mark::CGS));
        return Err(Cause::Cgs.at(written
            .words
            .iter()
            .find(is_cgs)
            .map_or(span, |word| word.span)));
    }
    let (kind, fit) = kind_and_fit(&signature, request.target, request.options.angles)
        .map_err(|cause| cause.at(span))?;
    unit.counts_turns = fit == Fit::CountingTurns;
    Ok(kind)
}

fn kind_and_fit(
    signature: &Signature<'_>,
    target: Option<AnyKind>,
    angles: Angles,
) -> Result<(AnyKind, Fit), Cause> {
    let Some(wanted) = target else {
        return Ok((signature.natural_for(angles)?, Fit::AsItIs));
    };
    // Text for a strict kind is read strictly, wherever it comes from.
    let angles: Angles = if wanted.has_no_twin() {
        Angles::Strict
    } else {
        angles
    };
    match signature.fit_for(wanted, angles) {
        Some(fit) => Ok((wanted, fit)),
        None => Err(Cause::WrongKind {
            found: signature.natural_for(angles)?,
            wanted,
        }),
    }
}

/// The parts of a sum are of one kind, and none is on a scale.
fn kind_of_sum(
    request: &Request<'_>,
    written: &Written,
    parts: &Compound,
) -> Result<AnyKind, Fault> {
    let mut kind: Option<AnyKind> = request.target;
    let angles: Angles = request.options.angles;
    let mut previous: Option<&Term> = None;
    for (index, term) in parts.terms().iter().enumerate() {
        let Some(word) = written.words.get(index) else {
            break;
        };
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
        match signature.and_then(|signature| kind_and_fit(&signature, kind, angles)) {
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
    let terms: &[Term] = parts.terms();
    for index in 1..terms.len() {
        let Some(word) = written.words.get(index) else {
            break;
        };
        let larger = Compound::of(&[terms[index - 1]]);
        let ratio = larger.size_over(&Compound::of(&[terms[index]]));
        if ratio.order.is_le() {
            return Err(Cause::SumOrder.at(word.span));
        }
        if !ratio.is_whole && !larger.has(mark::YEAR) {
            return Err(Cause::SumRepeats.at(word.span));
        }
    }
    Ok(())
}

/// One word for a compound is a special name, which belongs to its own kind (ISO 80000-1, 3.9,
/// note 2): the nit is no lux, though cd/m² fits an illuminance.
pub fn check_special_name(
    meaning: &Meaning,
    unit: &Compound,
    wanted: AnyKind,
) -> Result<(), Cause> {
    if meaning.second.is_none() || meaning.is_split || wanted.tag() == Tag::NONE {
        return Ok(());
    }
    match Signature::of(unit)?.natural()? {
        found if found.tag() == Tag::NONE => Err(Cause::WrongKind { found, wanted }),
        _ => Ok(()),
    }
}

/// Refuses numbers that, in the unit that they turned out to have, may be several values.
pub fn check_numbers(written: &Written, unit: &Compound, kind: AnyKind) -> Result<(), Fault> {
    for number in written
        .amount
        .numbers
        .iter()
        .filter(|number| number.has_solidus())
    {
        let is_customary: bool = unit.terms().iter().all(|term| term.row.prefixes.is_empty());
        if kind.is_point() || number.may_be_pair(is_customary) {
            return Err(Cause::TwoValues.at(number.span));
        }
    }
    match (&written.amount.numbers[..], unit.terms()) {
        ([_, number], &[major, minor]) if number.unit_span == number.span => {
            check_minor(number, major, minor)
        }
        _ => Ok(()),
    }
}

/// A number whose unit is implied is less than one of the unit before it: `5ft13` is no height.
fn check_minor(number: &Number, major: Term, minor: Term) -> Result<(), Fault> {
    let whole_part = || {
        number
            .short?
            .checked_div(checked_power(10, u32::try_from(-number.ten).ok()?)?)
    };
    let mut share = Compound::of(&[major]);
    share.divisor = whole_part()
        .and_then(|whole| u32::try_from(whole + 1).ok())
        .unwrap_or(u32::MAX);
    if share.size_over(&Compound::of(&[minor])).order.is_lt() {
        return Err(Cause::MinorTooLarge.at(number.span));
    }
    Ok(())
}

/// Whether a space and a symbol follow a sign such as % or °, as in `5 % C` and `45° S`.
fn has_label(written: &Written, unit: &Compound) -> bool {
    // In `5 % m/m`, what follows cancels, and so changes nothing.
    let cancels: bool =
        matches!(unit.terms(), [_, above, below] if *below == above.with_exponent(-6));
    if !written.spaced_product || cancels {
        return false;
    }
    let mut rest: &[Term] = unit.terms();
    while let [first, second, ..] = rest {
        if first.row.is(mark::LABELLED) && first.sixths == 6 && second.sixths == 6 {
            return true;
        }
        rest = &rest[1..];
    }
    false
}
