//! Whether a number after a solidus divides, as in `l/100 km`, or is a second value, as in
//! `230V/50Hz`.

use crate::fault::{Cause, Fault};
use crate::request::Request;
use crate::scan::{Divisor, Written};
use crate::tables::{AnyKind, Dimension, KindId, Tag, Term};
use crate::unit::{Compound, Signature};

/// What a divisor may count where no target kind says that it divides, beside an angle.
const USUAL_KINDS: [KindId; 5] = [
    KindId::LENGTH,
    KindId::AREA,
    KindId::VOLUME,
    KindId::MASS,
    KindId::TIME,
];

/// `counted` is the unit after the divisor, and `kind` that of the whole unit if it has one that fits.
pub fn check_divisor(
    request: &Request<'_>,
    written: &Written,
    divisor: &Divisor,
    counted: Option<Term>,
    unit: &Compound,
    kind: Option<AnyKind>,
) -> Result<(), Fault> {
    let (Some(counted), Some(word)) = (counted, written.words.get(usize::from(divisor.word)))
    else {
        return Ok(());
    };
    let power = Compound::of(&[counted.with_exponent(counted.sixths.saturating_mul(word.own / 6))]);
    let dimension: Dimension =
        Signature::of(&power).map_or(Dimension::ONE, |signature| signature.dimension());
    let is_angle: bool = counted.row.tag == Tag::RADIAN && dimension.equals(Dimension::ONE);
    let is_amount: bool = is_angle || !counted.row.dimension.equals(Dimension::ONE);

    let divides: bool = if divisor.is_enclosed {
        // Parentheses leave no doubt, and units are printed and stored with them.
        is_amount || request.unit_only
    } else if request.target.is_some() {
        is_amount && kind.is_some()
    } else {
        let is_usual: bool = USUAL_KINDS
            .iter()
            .any(|&id| AnyKind::named(id).dimension.equals(dimension));
        (is_usual || is_angle) && !restates_value(unit)
    };
    if divides {
        Ok(())
    } else {
        Err(Cause::SecondValue.at(divisor.span.through(word.span)))
    }
}

/// `10 kg/22 lb` is one value given twice, where `5 g/100 g` is a share.
fn restates_value(unit: &Compound) -> bool {
    let [above, below] = unit.terms() else {
        return false;
    };
    let cancels: bool =
        above.row.dimension.equals(below.row.dimension) && above.sixths == -below.sixths;
    cancels && !above.has_unit_of(below)
}
