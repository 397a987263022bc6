//! What typed units can do: equality, text, `AnyUnit`, and choosing a multiple.

use super::own::identity_of;
use crate::algebra::Kind;
use crate::any::{AnyUnit, ConversionError};
use crate::quantity::{LevelKind, LevelUnit, Marker, Quantity, Unit};
use crate::text::{ParseError, Parser, Readable};
use core::{borrow::Borrow, fmt};
use si_values::exact::Float;
use si_values::own::Identity;
use si_values::tables::AnyKind;
use si_values::unit::Compound;

macro_rules! typed_unit {
    ($name:ident, $bound:path, $kind:expr, $own:expr) => {
        impl<K> Clone for $name<K> {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<K> Copy for $name<K> {}

        impl<K> PartialEq for $name<K> {
            fn eq(&self, other: &Self) -> bool {
                self.raw.identity() == other.raw.identity()
            }
        }

        impl<K> Eq for $name<K> {}

        impl<K> core::hash::Hash for $name<K> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.raw.identity().hash(state);
            }
        }

        impl<K> fmt::Display for $name<K> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                si_values::write::print_unit(&self.raw.compound, f)
            }
        }

        impl<K: $bound> Readable for $name<K> {
            fn read(
                parser: &Parser<'_>,
                text: &str,
                _: Option<(&Compound, AnyKind)>,
            ) -> Result<Self, ParseError> {
                parser
                    .unit(text, Some($kind))
                    .map(|(raw, _)| Self::__new(raw))
            }
        }

        impl<K: $bound> core::str::FromStr for $name<K> {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                Parser::new().parse(text)
            }
        }

        impl<K: $bound> From<$name<K>> for AnyUnit {
            fn from(unit: $name<K>) -> Self {
                Self::pinned(
                    unit.raw,
                    Identity {
                        kind: $kind,
                        own: $own,
                    },
                )
            }
        }

        impl<K: $bound> TryFrom<AnyUnit> for $name<K> {
            type Error = ConversionError;

            fn try_from(unit: AnyUnit) -> Result<Self, ConversionError> {
                unit.fitted($kind).map(Self::__new)
            }
        }
    };
}

typed_unit!(Unit, Marker, K::MEASURES, K::OWN);
typed_unit!(LevelUnit, LevelKind, K::LEVEL, None);

impl<K: Kind> Unit<K> {
    /// One multiple for a whole table of values, chosen by the largest finite one (ISO 1000, 5.2).
    ///
    /// ```
    /// use si::prelude::*;
    /// assert_eq!(Unit::common([si!(0.04 mm), si!(850 mm)]), unit!(mm));
    /// ```
    pub fn common<V: Float>(values: impl IntoIterator<Item: Borrow<Quantity<K, V>>>) -> Self {
        if let Some(unit) = identity_of::<K>().printed_unit() {
            return Self::__new(*unit.raw);
        }
        let sizes = values
            .into_iter()
            .map(|value| value.borrow().value().widen());
        Self::__new(si_values::write::common_multiple(
            K::__KIND,
            sizes,
            V::WIDTH,
        ))
    }
}
