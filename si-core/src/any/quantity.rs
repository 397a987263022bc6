//! Quantities of any kind.

use super::error::{ConversionError, Reason};
use super::possible::PossibleKinds;
use super::unit::AnyUnit;
use core::borrow::Borrow;
use core::cmp::Ordering;
use si_values::exact::Width;
use si_values::own::Identity;
use si_values::tables::{AnyKind, Dimension, KindId};
use si_values::unit::RawUnit;

/// A quantity, temperature, gain or level whose kind is known only at run time.
///
/// It keeps kinds and origins apart as the types do. Only text leaves something open: `300 K`
/// converts to a `Temperature` or a `TemperatureInterval`, and refuses °C, and `3 m` converts to a
/// kind or a point of one's own that is of `Length`.
///
/// ```
/// use si::AnyQuantity;
///
/// let speed: AnyQuantity = "36 km/h".parse()?;
/// assert_eq!(speed.kind_name(), Some("Velocity"));
/// assert_eq!(speed.display_in("m/s".parse()?)?.to_string(), "10 m/s");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyQuantity {
    pub(crate) value: f64,
    pub(crate) kinds: PossibleKinds,
}

impl AnyQuantity {
    /// The quantity with this value in `unit`, whose kind it takes.
    #[inline]
    #[must_use]
    pub const fn new(value: f64, unit: AnyUnit) -> Self {
        let coherent = if unit.kind().is_point() {
            unit.raw.place_f64(value, false)
        } else {
            unit.raw.scale_f64(value, false)
        };
        Self::of(coherent, unit.kinds)
    }

    /// The value in the coherent unit: dB for a gain, and dBm, dBV or dBSPL for a level.
    #[inline]
    #[must_use]
    pub const fn value(self) -> f64 {
        self.value
    }

    /// The dimension.
    #[inline]
    #[must_use]
    pub const fn dimension(self) -> Dimension {
        self.kind().dimension
    }

    /// The name of the kind, such as `Force`, if it has one.
    #[must_use]
    #[inline]
    pub fn kind_name(self) -> Option<&'static str> {
        self.kinds.identity().type_name()
    }

    /// The value in `unit`, within two units in the last place.
    ///
    /// # Errors
    ///
    /// If the unit does not fit the kind.
    #[inline]
    pub fn value_in(self, unit: AnyUnit) -> Result<f64, ConversionError> {
        let raw = self.fit(&unit)?;
        if self.kind().is_point() {
            Ok(raw.place_f64(self.value, true))
        } else {
            Ok(raw.scale_f64(self.value, true))
        }
    }

    #[inline]
    pub(crate) const fn of(value: f64, kinds: PossibleKinds) -> Self {
        Self { value, kinds }
    }

    #[inline]
    pub(crate) fn exactly(value: f64, identity: impl Into<Identity>) -> Self {
        Self::of(value, PossibleKinds::exactly(identity))
    }

    #[inline]
    pub(crate) const fn kind(self) -> AnyKind {
        self.kinds.kind
    }

    /// The value, for a type of this kind and width.
    #[inline]
    pub(crate) fn value_as(self, wanted: Identity, width: Width) -> Result<f64, ConversionError> {
        let found: Identity = self.kinds.identity();
        let becomes_point = self.kinds.may_be_point && wanted.kind.is_temperature();
        if self
            .kinds
            .shared_with(PossibleKinds::exactly(wanted))
            .is_none()
        {
            return Err(Reason::WrongKind { found, wanted }.into());
        }
        if becomes_point && self.value < 0.0 {
            return Err(Reason::BelowAbsoluteZero.into());
        }
        match width.narrow(self.value) {
            Some(value) => Ok(value),
            None => Err(Reason::FloatRange(width).into()),
        }
    }

    /// The unit as one that this quantity can be given in.
    #[inline]
    pub(crate) fn fit(self, unit: &AnyUnit) -> Result<RawUnit, ConversionError> {
        let has_own_zero = unit.raw.zero != 0.0;
        if has_own_zero && self.kind().id == KindId::TEMPERATURE_INTERVAL {
            if self.kinds.may_be_point {
                return Err(Reason::PointOrInterval.into());
            }
            if unit.kind().is_temperature() {
                return Err(Reason::ScaleForInterval.into());
            }
        }
        // The unit of a column of points would take this value to be above their origin.
        let has_origin: bool = unit.kinds.own.is_some_and(|own| own.is_origin);
        if has_origin && self.kinds.shared_with(unit.kinds).is_none() {
            let wanted: Identity = self.kinds.identity();
            let unit: Identity = unit.kinds.identity();
            return Err(Reason::WrongUnit { unit, wanted }.into());
        }
        unit.fitted(self.kind())
    }
}

impl AnyUnit {
    /// One multiple for a whole table of values of one kind, chosen by the largest that is finite
    /// (ISO 1000, 5.2). It is `None` if there are no values, or if their kinds differ.
    ///
    /// ```
    /// use si::{AnyQuantity, AnyUnit, si};
    ///
    /// let column: [AnyQuantity; 2] = [si!(900 N).into(), si!(1200 N).into()];
    /// assert_eq!(AnyUnit::common(column).unwrap().to_string(), "kN");
    /// ```
    pub fn common(values: impl IntoIterator<Item: Borrow<AnyQuantity>>) -> Option<Self> {
        let mut values = values.into_iter().map(|value| *value.borrow()).peekable();
        let first: AnyQuantity = *values.peek()?;
        // The values can be gone through only once, so their kinds are narrowed on the way.
        let mut shared: Option<PossibleKinds> = Some(first.kinds);
        let sizes = values.map(|value| {
            shared = shared.and_then(|kinds| kinds.shared_with(value.kinds));
            value.value
        });
        let raw = si_values::write::common_multiple(first.kind(), sizes, Width::F64);
        let kinds: PossibleKinds = shared?;
        let printed = kinds.identity().printed_unit();
        Some(Self::of(printed.map_or(raw, |unit| *unit.raw), kinds))
    }
}

/// Quantities of different kinds are unequal. `300 K` from text equals both the point and the
/// interval.
impl PartialEq for AnyQuantity {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

/// Quantities of different kinds have no order.
impl PartialOrd for AnyQuantity {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.kinds.shared_with(other.kinds)?;
        self.value.partial_cmp(&other.value)
    }
}
