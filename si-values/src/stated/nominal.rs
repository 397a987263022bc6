//! The value of a statement, and the unit that its other numbers may share.

use super::part::{Numeral, Part, SharedUnit};
use crate::bytes;
use crate::complaint;
use crate::exact::Exact;
use crate::fault::{Cause, Fault, Span};
use crate::scan::{Deviations, Statement};
use crate::tables::AnyKind;

pub(super) struct Nominal {
    /// In the coherent unit.
    pub exact: Exact,
    pub kind: AnyKind,
    pub unit: Option<SharedUnit>,
    /// Whether any unit is written for it.
    pub has_unit: bool,
}

/// Reads the value. In `10 ± 0.1 mm` it takes the unit at the end, which the statement then shares.
pub(super) fn nominal(whole: Part<'_>, statement: &mut Statement) -> Result<Nominal, Fault> {
    let value: Part<'_> = whole.at(statement.value);
    let Some(numeral) = value.numeral()? else {
        return with_own_unit(value, statement);
    };
    if statement.shared.is_none() {
        share_last_unit(whole, &numeral, statement)?;
    }
    let written: Part<'_> = whole.at(statement.shared.unwrap_or(Span::EMPTY));
    let (unit, kind) = written.read_as_unit_of(value)?;
    let exact: Exact = unit.convert(numeral.exact(), kind);
    if kind.is_temperature() && exact.is_below_zero() {
        return Err(Cause::BelowAbsoluteZero.at(whole.span));
    }
    Ok(Nominal {
        exact,
        kind,
        unit: Some(unit),
        has_unit: !written.span.is_empty(),
    })
}

fn with_own_unit(value: Part<'_>, statement: &Statement) -> Result<Nominal, Fault> {
    // This comes first, so that a number which cannot be read, as `9,812`, gives its own cause.
    let reading = value.read(value.request.target)?;
    if matches!(statement.deviations, Deviations::LastDigits(_)) {
        return Err(value.refuse(&complaint::NOT_DIGITS));
    }
    if statement.shared.is_some_and(|shared| !shared.is_empty()) {
        return Err(value.refuse(&complaint::UNIT_INSIDE));
    }
    Ok(Nominal {
        exact: value.exact(&reading)?,
        kind: reading.kind,
        unit: SharedUnit::of(&reading),
        has_unit: true,
    })
}

/// Supplies the parentheses that `10 ± 0.1 mm` lacks, where they can mean only one thing.
fn share_last_unit(
    whole: Part<'_>,
    value: &Numeral<'_>,
    statement: &mut Statement,
) -> Result<(), Fault> {
    let last: &mut Span = match &mut statement.deviations {
        Deviations::PlusMinus(last) | Deviations::Pair(_, last) => last,
        Deviations::LastDigits(_) | Deviations::AfterSolidus(_) | Deviations::Limits(..) => {
            return Ok(());
        }
    };
    let request = whole.request;
    let deviation: Part<'_> = whole.at(*last);
    let Some((number, unit)) = deviation.split_unit() else {
        // In `10 ± 1,500 mm` the comma is at fault, and not the value that it leaves without a unit.
        deviation.check_syntax()?;
        // `1.2 ± 1e-3` is as programs print two numbers, and `1.2 ± 0.1 × 10³` as people drop
        // parentheses.
        let is_spelled_out = |exponent: &str| !bytes::starts_in(exponent, "eE");
        return match lone_exponent(value, deviation)? {
            Some(exponent) if is_spelled_out(exponent) => {
                Err(deviation.refuse(&complaint::EXPONENT_IN_DOUBT))
            }
            Some(_) | None => Ok(()),
        };
    };
    if deviation.is_share(request.target) {
        return Ok(());
    }
    if lone_exponent(value, number)?.is_some() {
        return Err(deviation.refuse(&complaint::EXPONENT_IN_DOUBT));
    }
    // Where a number alone is in millimetres, `10 ± 50 µm` has two readings.
    let value: Part<'_> = whole.at(statement.value);
    let (shared, _) = unit.read_as_unit_of(number)?;
    if let Some(bare) = request.bare {
        let has_same_zero: bool =
            bare.zero().map(|zero| zero.numerator) == shared.unit.zero().map(|zero| zero.numerator);
        if !(has_same_zero && bare.size_over(&shared.unit).order.is_eq()) {
            return Err(value.refuse(&complaint::UNIT_IN_DOUBT));
        }
    }
    if request.options.strict {
        return Err(complaint::NEEDS_PARENTHESES.at(value.span.through(deviation.span)));
    }
    *last = number.span;
    statement.shared = Some(unit.span);
    Ok(())
}

/// The power of ten of a number, if the value before it has none.
fn lone_exponent<'a>(value: &Numeral<'_>, number: Part<'a>) -> Result<Option<&'a str>, Fault> {
    let exponent: Option<&str> = number.numeral()?.and_then(|number| number.exponent());
    Ok(exponent.filter(|_| value.exponent().is_none()))
}
