//! Arithmetic on [`AnyQuantity`], by the rules of the types.

use super::error::{ConversionError, Reason};
use super::possible::PossibleKinds;
use super::quantity::AnyQuantity;
use si_values::own::Identity;
use si_values::tables::{AnyKind, Dimension, KindId, MAX_SIXTHS};

type Outcome = Result<AnyQuantity, ConversionError>;

/// The exponents 1 and −1, in the sixths that exponents are counted in.
const FACTOR: i32 = 6;
const DIVISOR: i32 = -6;

impl AnyQuantity {
    /// The sum.
    ///
    /// # Errors
    ///
    /// If the types would not add: for unlike kinds, two points or two levels.
    #[inline]
    pub fn checked_add(self, other: Self) -> Outcome {
        match sum(self.kinds, other.kinds) {
            Some(kinds) => Ok(Self::of(self.value + other.value, kinds)),
            None => Err(refusal("add", self.kinds.identity(), other.kinds.identity()).into()),
        }
    }

    /// The difference. A temperature less a value in kelvins, which may be a point or an
    /// interval, is either too.
    ///
    /// # Errors
    ///
    /// If the types would not subtract.
    #[inline]
    pub fn checked_sub(self, other: Self) -> Outcome {
        match difference(self.kinds, other.kinds) {
            Some(kinds) => Ok(Self::of(self.value - other.value, kinds)),
            None => Err(refusal("subtract", self.kinds.identity(), other.kinds.identity()).into()),
        }
    }

    /// The product.
    ///
    /// # Errors
    ///
    /// If the types would not multiply, as for a temperature, or if an exponent leaves its range.
    #[inline]
    pub fn checked_mul(self, other: Self) -> Outcome {
        let kind = product(self.kinds.identity(), other.kinds.identity())?;
        Ok(Self::exactly(self.value * other.value, kind))
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    #[inline]
    pub fn checked_div(self, other: Self) -> Outcome {
        let kind = quotient(self.kinds.identity(), other.kinds.identity())?;
        Ok(Self::exactly(self.value / other.value, kind))
    }
}

#[inline]
fn sum(left: PossibleKinds, right: PossibleKinds) -> Option<PossibleKinds> {
    if moves(right, left) {
        return Some(left);
    }
    if moves(left, right) {
        return Some(right);
    }
    let shared: PossibleKinds = left.shared_with(right)?;
    let may_be_point: bool = shared.own.is_none() && (left.may_be_point || right.may_be_point);
    (!shared.identity().is_point()).then_some(PossibleKinds {
        may_be_point,
        ..shared
    })
}

#[inline]
fn difference(left: PossibleKinds, right: PossibleKinds) -> Option<PossibleKinds> {
    if left.kind.is_temperature() && right.may_be_point {
        return Some(right);
    }
    if moves(right, left) {
        return Some(left);
    }
    let shared: PossibleKinds = left.shared_with(right)?;
    match step_of(shared.identity()) {
        Some(step) => Some(PossibleKinds::exactly(step)),
        None => Some(PossibleKinds {
            may_be_point: shared.own.is_none() && left.may_be_point,
            ..shared
        }),
    }
}

/// What two values differ by, if they are points.
#[inline]
fn step_of(point: Identity) -> Option<Identity> {
    if let Some(own) = point.own {
        return own.is_origin.then_some(Identity {
            kind: point.kind,
            own: own.parent,
        });
    }
    let step: KindId = match point.kind.id {
        KindId::TEMPERATURE => KindId::TEMPERATURE_INTERVAL,
        KindId::GAUGE_PRESSURE => KindId::PRESSURE,
        _ if point.kind.is_level() => KindId::GAIN,
        _ => return None,
    };
    Some(AnyKind::named(step).into())
}

/// Whether adding a `step` to a `point` gives another point.
#[inline]
fn moves(step: PossibleKinds, point: PossibleKinds) -> bool {
    let wanted: Option<PossibleKinds> = step_of(point.identity()).map(PossibleKinds::exactly);
    wanted.is_some_and(|wanted| step.shared_with(wanted).is_some())
}

// Here and in `quotient`, a ratio stands in for the float that scales a typed gain.
#[inline]
fn product(left: Identity, right: Identity) -> Result<AnyKind, Reason> {
    match (left.kind.id, right.kind.id) {
        _ if left.is_point() || right.is_point() => Err(refusal("multiply", left, right)),
        (KindId::ATTENUATION, KindId::LENGTH) => Ok(AnyKind::named(KindId::GAIN)),
        (KindId::LENGTH, KindId::ATTENUATION) => Ok(AnyKind::named(KindId::GAIN)),
        (KindId::GAIN | KindId::ATTENUATION, KindId::RATIO) => Ok(left.kind),
        (KindId::RATIO, KindId::GAIN | KindId::ATTENUATION) => Ok(right.kind),
        _ if is_linear(left) && is_linear(right) => times_power(left.kind, right.kind, FACTOR),
        _ => Err(refusal("multiply", left, right)),
    }
}

#[inline]
fn quotient(left: Identity, right: Identity) -> Result<AnyKind, Reason> {
    match (left.kind.id, right.kind.id) {
        _ if left.is_point() || right.is_point() => Err(refusal("divide", left, right)),
        (KindId::GAIN, KindId::LENGTH) => Ok(AnyKind::named(KindId::ATTENUATION)),
        (KindId::GAIN, KindId::ATTENUATION) => Ok(AnyKind::named(KindId::LENGTH)),
        (KindId::GAIN | KindId::ATTENUATION, KindId::RATIO) => Ok(left.kind),
        _ if is_linear(left) && is_linear(right) => times_power(left.kind, right.kind, DIVISOR),
        _ => Err(refusal("divide", left, right)),
    }
}

#[inline]
fn is_linear(identity: Identity) -> bool {
    !identity.kind.tag().is_logarithmic()
}

/// The kind of `left` times `right` to the power [`FACTOR`] or [`DIVISOR`].
#[inline]
fn times_power(left: AnyKind, right: AnyKind, power: i32) -> Result<AnyKind, Reason> {
    let mut sixths = [0_i32; 7];
    for (axis, exponent) in sixths.iter_mut().enumerate() {
        let added = i32::from(right.sixths()[axis]) * power.signum();
        *exponent = i32::from(left.sixths()[axis]) + added;
    }
    let Some(unnamed) = AnyKind::from_sixths(sixths) else {
        return Err(Reason::ExponentRange);
    };
    if left.has_no_twin() || right.has_no_twin() {
        return keeping_radians(unnamed.dimension, left, right, power);
    }
    let tag = left.tag().times(right.tag(), power);
    let by_arithmetic = true;
    Ok(AnyKind::find(unnamed.dimension, tag, by_arithmetic))
}

/// The same where one operand is strict, which makes the result so.
#[inline]
fn keeping_radians(
    dimension: Dimension,
    left: AnyKind,
    right: AnyKind,
    power: i32,
) -> Result<AnyKind, Reason> {
    // As a value, a moment of inertia no longer says whether it was strict, with rad⁻², or any m·r².
    if left.is_only_name() || right.is_only_name() {
        let verb: &str = if power == FACTOR {
            "multiply"
        } else {
            "divide"
        };
        return Err(refusal(verb, left.into(), right.into()));
    }
    let radians: i32 = left.angle() + right.angle() * power.signum();
    if radians.abs() > MAX_SIXTHS {
        return Err(Reason::ExponentRange);
    }
    Ok(AnyKind::with_radians(dimension, radians as i8))
}

#[inline]
fn refusal(verb: &'static str, left: Identity, right: Identity) -> Reason {
    Reason::Operation { verb, left, right }
}
