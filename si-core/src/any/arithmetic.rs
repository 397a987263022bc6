//! Arithmetic on [`AnyQuantity`], by the rules of the types.

use super::error::{ConversionError, Reason};
use super::possible::PossibleKinds;
use super::quantity::AnyQuantity;
use si_values::tables::{AnyKind, KindId};

type Outcome = Result<AnyQuantity, ConversionError>;

/// The exponents 1 and −1, in the sixths that exponents are counted in.
const FACTOR: i32 = 6;
const DIVISOR: i32 = -6;

impl AnyQuantity {
    /// The sum.
    ///
    /// # Errors
    ///
    /// If the types would not add: for unlike kinds, two temperatures or two levels.
    pub fn checked_add(self, other: Self) -> Outcome {
        match sum(self.kinds, other.kinds) {
            Some(kinds) => Ok(Self::of(self.value + other.value, kinds)),
            None => Err(refusal("add", self.kind(), other.kind()).into()),
        }
    }

    /// The difference. A temperature less a value in kelvins, which may be a point or an
    /// interval, is either too.
    ///
    /// # Errors
    ///
    /// If the types would not subtract.
    pub fn checked_sub(self, other: Self) -> Outcome {
        match difference(self.kinds, other.kinds) {
            Some(kinds) => Ok(Self::of(self.value - other.value, kinds)),
            None => Err(refusal("subtract", self.kind(), other.kind()).into()),
        }
    }

    /// The product.
    ///
    /// # Errors
    ///
    /// If the types would not multiply, as for a temperature, or if an exponent leaves its range.
    pub fn checked_mul(self, other: Self) -> Outcome {
        let kind = product(self.kind(), other.kind())?;
        Ok(Self::exactly(self.value * other.value, kind))
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    pub fn checked_div(self, other: Self) -> Outcome {
        let kind = quotient(self.kind(), other.kind())?;
        Ok(Self::exactly(self.value / other.value, kind))
    }
}

fn sum(left: PossibleKinds, right: PossibleKinds) -> Option<PossibleKinds> {
    if moves(right.kind, left.kind) {
        Some(left)
    } else if moves(left.kind, right.kind) {
        Some(right)
    } else if left.kind == right.kind && !left.kind.is_point() {
        Some(PossibleKinds {
            kind: left.kind,
            may_be_point: left.may_be_point || right.may_be_point,
        })
    } else {
        None
    }
}

fn difference(left: PossibleKinds, right: PossibleKinds) -> Option<PossibleKinds> {
    let exactly = |id: KindId| PossibleKinds::exactly(AnyKind::named(id));
    if left.kind.is_temperature() && right.may_be_point {
        Some(right)
    } else if left.include_temperature() && right.kind.is_temperature() {
        Some(exactly(KindId::TEMPERATURE_INTERVAL))
    } else if left.kind == right.kind && left.kind.is_level() {
        Some(exactly(KindId::GAIN))
    } else if left.kind == right.kind || moves(right.kind, left.kind) {
        Some(left)
    } else {
        None
    }
}

/// Whether adding a `step` to a `point` gives another point.
fn moves(step: AnyKind, point: AnyKind) -> bool {
    (point.is_temperature() && step.id == KindId::TEMPERATURE_INTERVAL)
        || (point.is_level() && step.id == KindId::GAIN)
}

// Here and in `quotient`, a ratio stands in for the float that scales a typed gain.
fn product(left: AnyKind, right: AnyKind) -> Result<AnyKind, Reason> {
    match (left.id, right.id) {
        (KindId::ATTENUATION, KindId::LENGTH) => Ok(AnyKind::named(KindId::GAIN)),
        (KindId::LENGTH, KindId::ATTENUATION) => Ok(AnyKind::named(KindId::GAIN)),
        (KindId::GAIN | KindId::ATTENUATION, KindId::RATIO) => Ok(left),
        (KindId::RATIO, KindId::GAIN | KindId::ATTENUATION) => Ok(right),
        _ if is_quantity(left) && is_quantity(right) => times_power(left, right, FACTOR),
        _ => Err(refusal("multiply", left, right)),
    }
}

fn quotient(left: AnyKind, right: AnyKind) -> Result<AnyKind, Reason> {
    match (left.id, right.id) {
        (KindId::GAIN, KindId::LENGTH) => Ok(AnyKind::named(KindId::ATTENUATION)),
        (KindId::GAIN, KindId::ATTENUATION) => Ok(AnyKind::named(KindId::LENGTH)),
        (KindId::GAIN | KindId::ATTENUATION, KindId::RATIO) => Ok(left),
        _ if is_quantity(left) && is_quantity(right) => times_power(left, right, DIVISOR),
        _ => Err(refusal("divide", left, right)),
    }
}

/// Whether its type is a `Quantity`, and so neither a point nor a logarithm.
fn is_quantity(kind: AnyKind) -> bool {
    !kind.is_point() && !kind.tag().is_logarithmic()
}

/// The kind of `left` times `right` to the power [`FACTOR`] or [`DIVISOR`].
fn times_power(left: AnyKind, right: AnyKind, power: i32) -> Result<AnyKind, Reason> {
    let mut sixths = [0_i32; 7];
    for (axis, exponent) in sixths.iter_mut().enumerate() {
        let added = i32::from(right.sixths()[axis]) * power.signum();
        *exponent = i32::from(left.sixths()[axis]) + added;
    }
    let Some(unnamed) = AnyKind::from_sixths(sixths) else {
        return Err(Reason::ExponentRange);
    };
    let tag = left.tag().times(right.tag(), power);
    let by_arithmetic = true;
    Ok(AnyKind::find(unnamed.dimension, tag, by_arithmetic))
}

fn refusal(verb: &'static str, left: AnyKind, right: AnyKind) -> Reason {
    Reason::Operation { verb, left, right }
}
