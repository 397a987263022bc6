//! Quantities of any kind.

use super::{AnyUnit, Class, ConversionError, Reason};
use crate::text::Readable;
use crate::typed::{UnitFor, debug_as_display};
use crate::{Formatted, ParseError, Parser};
use core::{cmp::Ordering, fmt};
use si_values::exact::Width;
use si_values::tables::{AnyKind, Dimension, KindId};
use si_values::unit::{Compound, RawUnit};

/// A quantity, temperature, gain or level whose kind is known only at run time.
///
/// It keeps kinds apart as the types do. Only `300 K` is left open: it converts to a `Temperature` or a
/// `TemperatureInterval`, and refuses °C.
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
    pub(crate) class: Class,
}

impl AnyQuantity {
    /// The quantity with this value in `unit`, whose kind it takes.
    #[must_use]
    pub const fn new(value: f64, unit: AnyUnit) -> Self {
        let value = if unit.class.kind.is_point() {
            unit.raw.place_f64(value, false)
        } else {
            unit.raw.scale_f64(value, false)
        };
        Self {
            value,
            class: unit.class,
        }
    }

    pub(crate) const fn exactly(value: f64, kind: AnyKind) -> Self {
        Self {
            value,
            class: Class::exactly(kind),
        }
    }

    /// The value, for a type of this kind and width.
    pub(crate) fn value_as(self, kind: AnyKind, width: Width) -> Result<f64, ConversionError> {
        let becomes_point = self.class.may_be_point && kind.is_temperature();
        if self.class.kind != kind && !becomes_point {
            return Err(Reason::WrongKind {
                found: self.class.kind,
                wanted: kind,
            }
            .into());
        }
        if becomes_point && self.value < 0.0 {
            return Err(Reason::BelowAbsoluteZero.into());
        }
        Ok(width.narrow(self.value).ok_or(Reason::FloatRange(width))?)
    }

    /// The value in the coherent unit. That of a gain is in dB, and that of a level in dBm, dBV or dBSPL.
    #[must_use]
    pub const fn value(self) -> f64 {
        self.value
    }

    /// The dimension.
    #[must_use]
    pub const fn dimension(self) -> Dimension {
        self.class.kind.dimension
    }

    /// The name of the kind, such as `Force`, if it has one.
    #[must_use]
    pub fn kind_name(self) -> Option<&'static str> {
        self.class.name()
    }

    fn fit(self, unit: &AnyUnit) -> Result<RawUnit, ConversionError> {
        let kind = self.class.kind;
        if kind.id == KindId::TEMPERATURE_INTERVAL && unit.raw.zero != 0.0 {
            if self.class.may_be_point {
                return Err(Reason::PointOrInterval.into());
            } else if unit.class.kind.is_temperature() {
                return Err(Reason::ScaleForInterval.into());
            }
        }
        unit.fitted(kind)
    }

    /// The value in `unit`, within two units in the last place.
    ///
    /// # Errors
    ///
    /// If the unit does not fit the kind.
    pub fn value_in(self, unit: AnyUnit) -> Result<f64, ConversionError> {
        let raw = self.fit(&unit)?;
        Ok(if self.class.kind.is_point() {
            raw.place_f64(self.value, true)
        } else {
            raw.scale_f64(self.value, true)
        })
    }

    /// Prepares it for printing with the automatic multiple.
    pub fn display(self) -> Formatted {
        Formatted::new(self.value, Width::F64, self.class.kind, None)
    }

    /// Prepares it for printing in `unit`.
    ///
    /// # Errors
    ///
    /// If the unit does not fit the kind.
    pub fn display_in(self, unit: AnyUnit) -> Result<Formatted, ConversionError> {
        Ok(Formatted::new(
            self.value,
            Width::F64,
            self.class.kind,
            Some(self.fit(&unit)?.compound),
        ))
    }
}

impl UnitFor<AnyQuantity> for AnyUnit {
    fn unpack(self) -> (RawUnit, AnyKind) {
        (self.raw, self.class.kind)
    }
}

impl Readable for AnyQuantity {
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError> {
        let read = |target: Option<AnyKind>, bare: Option<&Compound>| {
            parser.run(text, target, bare, |parsed| {
                // An interval that was asked for in °C can be no point.
                let is_on_scale = parsed
                    .unit()
                    .terms()
                    .iter()
                    .any(|term| term.row.zero.is_some());
                let class = if is_on_scale {
                    Class::exactly(parsed.kind)
                } else {
                    Class::as_read(parsed.kind)
                };
                Ok(Self {
                    value: si_values::evaluate::float(parsed, Width::F64)?,
                    class,
                })
            })
        };
        let Some((unit, kind)) = bare else {
            return read(None, None);
        };
        let quantity = read(Some(kind), Some(unit))?;
        // Under a header of K, a cell of 20 °C is a point, and must not become an interval of 20 K.
        let is_in_doubt = kind.id == KindId::TEMPERATURE_INTERVAL
            && unit.zero().is_none()
            && !quantity.class.may_be_point;
        if is_in_doubt {
            read(Some(AnyKind::named(KindId::TEMPERATURE)), None)
        } else {
            Ok(quantity)
        }
    }
}

impl core::str::FromStr for AnyQuantity {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new().parse(text)
    }
}

impl fmt::Display for AnyQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::text::print_automatic(
            self.value,
            Width::F64,
            self.class.kind,
            self.class.kind.row(),
            f,
        )
    }
}

debug_as_display!([] AnyQuantity);

/// Quantities of different kinds are unequal. `300 K` from text equals both the point and the interval.
impl PartialEq for AnyQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

/// Quantities of different kinds have no order.
impl PartialOrd for AnyQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.class
            .shared_with(other.class)
            .and_then(|_| self.value.partial_cmp(&other.value))
    }
}
