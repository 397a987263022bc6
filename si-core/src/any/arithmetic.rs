//! Arithmetic on [`AnyQuantity`], by the rules of the types.

use super::{AnyQuantity, Class, ConversionError, Reason};
use si_values::tables::{AnyKind, KindId};

type Outcome = Result<AnyQuantity, ConversionError>;

impl AnyQuantity {
    /// The sum.
    ///
    /// # Errors
    ///
    /// If the types would not add: for unlike kinds, two temperatures or two levels.
    pub fn checked_add(self, other: Self) -> Outcome {
        let (a, b) = (self.class, other.class);
        let class: Class = match (a.kind.is_point(), b.kind.is_point()) {
            (true, false) if moves(b.kind, a.kind) => a,
            (false, true) if moves(a.kind, b.kind) => b,
            (false, false) if a.kind == b.kind => Class {
                may_be_point: a.may_be_point || b.may_be_point,
                ..a
            },
            _ => return Err(Reason::Operation("add", a.kind, b.kind).into()),
        };
        Ok(Self {
            value: self.value + other.value,
            class,
        })
    }

    /// The difference. A temperature less a value in kelvins, which may be a point or an interval, is either too.
    ///
    /// # Errors
    ///
    /// If the types would not subtract.
    pub fn checked_sub(self, other: Self) -> Outcome {
        let (a, b) = (self.class, other.class);
        let interval = AnyKind::named(KindId::TEMPERATURE_INTERVAL);
        let class: Class = match () {
            () if a.kind.is_temperature() && b.may_be_point => b,
            () if a.can_be_point() && b.kind.is_temperature() => Class::exactly(interval),
            () if a.kind == b.kind && a.kind.is_level() => {
                Class::exactly(AnyKind::named(KindId::GAIN))
            }
            () if a.kind == b.kind || moves(b.kind, a.kind) => a,
            () => return Err(Reason::Operation("subtract", a.kind, b.kind).into()),
        };
        Ok(Self {
            value: self.value - other.value,
            class,
        })
    }

    /// The product.
    ///
    /// # Errors
    ///
    /// If the types would not multiply, as for a temperature, or if an exponent leaves its range.
    pub fn checked_mul(self, other: Self) -> Outcome {
        Ok(Self::exactly(
            self.value * other.value,
            product(self.class.kind, other.class.kind, 1)?,
        ))
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`checked_mul`](Self::checked_mul).
    pub fn checked_div(self, other: Self) -> Outcome {
        Ok(Self::exactly(
            self.value / other.value,
            product(self.class.kind, other.class.kind, -1)?,
        ))
    }
}

/// Whether adding a `step` to a `point` gives another point.
fn moves(step: AnyKind, point: AnyKind) -> bool {
    (point.is_temperature() && step.id == KindId::TEMPERATURE_INTERVAL)
        || (point.is_level() && step.id == KindId::GAIN)
}

/// The kind of `a` times `b` to the power `sign`.
fn product(a: AnyKind, b: AnyKind, sign: i32) -> Result<AnyKind, Reason> {
    let is_special = |kind: AnyKind| kind.is_point() || kind.tag().is_logarithmic();
    if is_special(a) || is_special(b) {
        return match (a.id, b.id, sign) {
            (KindId::ATTENUATION, KindId::LENGTH, 1) | (KindId::LENGTH, KindId::ATTENUATION, 1) => {
                Ok(AnyKind::named(KindId::GAIN))
            }
            (KindId::GAIN, KindId::LENGTH, -1) => Ok(AnyKind::named(KindId::ATTENUATION)),
            (KindId::GAIN, KindId::ATTENUATION, -1) => Ok(AnyKind::named(KindId::LENGTH)),
            // A ratio stands in for the float that scales a typed gain.
            (KindId::GAIN | KindId::ATTENUATION, KindId::RATIO, _) => Ok(a),
            (KindId::RATIO, KindId::GAIN | KindId::ATTENUATION, 1) => Ok(b),
            _ => Err(Reason::Operation(
                if sign > 0 { "multiply" } else { "divide" },
                a,
                b,
            )),
        };
    }
    let sixths = core::array::from_fn(|axis| {
        i32::from(a.sixths()[axis]) + sign * i32::from(b.sixths()[axis])
    });
    let dimension = AnyKind::from_sixths(sixths)
        .ok_or(Reason::ExponentRange)?
        .dimension;
    Ok(AnyKind::find(
        dimension,
        a.tag().times(b.tag(), 6 * sign),
        true,
    ))
}
