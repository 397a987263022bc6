//! What all typed values share: text, `AnyQuantity`, serde, and the hooks of the macros.

use crate::AnyUnit;
use si_values::exact::Width;
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;

/// A typed value that is one float.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "expected a type such as `Force`, `Temperature` or `Gain`"
)]
pub trait Measure: Copy {
    const KIND: AnyKind;
    const WIDTH: Width;
    /// What `unit!(... as Self)` gives.
    type Unit;
    fn from_f64(value: f64) -> Self;
    fn as_f64(self) -> f64;
}

pub(crate) fn formatted<T: Measure>(
    value: T,
    unit: Option<si_values::unit::Compound>,
) -> crate::Formatted {
    crate::Formatted::with_row(
        value.as_f64(),
        T::WIDTH,
        T::KIND,
        const { T::KIND.row() },
        unit,
    )
}

/// A unit that a `T` can be given in.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a unit of `{T}`")]
pub trait UnitFor<T> {
    fn unpack(self) -> (RawUnit, AnyKind);
}

impl<T: crate::domain::Leaf, U: Into<AnyUnit> + UnitOf<T::Measure>> UnitFor<T> for U {
    fn unpack(self) -> (RawUnit, AnyKind) {
        (self.into().raw, T::SHAPE.kind)
    }
}

/// The pairs of a unit's type and a value's type that go together.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a unit of `{T}`")]
pub trait UnitOf<T> {}

/// Implements the traits of a [`Measure`]. The brackets hold the generic parameters.
macro_rules! measure {
    ([$($generics:tt)*] $type:ty, $float:ty, $unit:ty, $kind:expr, $from:expr, $into:expr) => {
        impl<$($generics)*> $crate::typed::Measure for $type {
            const KIND: si_values::tables::AnyKind = $kind;
            const WIDTH: si_values::exact::Width = <$float as si_values::exact::Float>::WIDTH;
            type Unit = $unit;

            #[inline]
            fn from_f64(value: f64) -> Self {
                $from(<$float as si_values::exact::Float>::narrow(value))
            }

            #[inline]
            fn as_f64(self) -> f64 {
                si_values::exact::Float::widen($into(self))
            }
        }

        impl<$($generics)*> core::fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                use $crate::typed::Measure;
                $crate::text::print_automatic(self.as_f64(), Self::WIDTH, Self::KIND, const { Self::KIND.row() }, f)
            }
        }

        impl<$($generics)*> core::str::FromStr for $type {
            type Err = $crate::ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::Parser::new().parse(text)
            }
        }

        impl<$($generics)*> From<$type> for $crate::AnyQuantity {
            fn from(value: $type) -> Self {
                use $crate::typed::Measure;
                Self::exactly(value.as_f64(), <$type>::KIND)
            }
        }

        impl<$($generics)*> TryFrom<$crate::AnyQuantity> for $type {
            type Error = $crate::ConversionError;

            fn try_from(value: $crate::AnyQuantity) -> Result<Self, Self::Error> {
                use $crate::typed::Measure;
                value.value_as(Self::KIND, Self::WIDTH).map(Self::from_f64)
            }
        }

        impl<$($generics)*> $type {
            /// Prepares it for printing with the automatic multiple.
            pub fn display(self) -> $crate::Formatted {
                $crate::typed::formatted(self, None)
            }

            #[doc(hidden)]
            pub const fn __literal(literal: &$crate::literal::Literal) -> Result<Self, $crate::literal::Message> {
                use $crate::typed::Measure;
                match literal.float(Self::KIND, Self::WIDTH) {
                    Ok(value) => Ok($from(value as $float)),
                    Err(message) => Err(message),
                }
            }

            #[doc(hidden)]
            pub const fn __unit(literal: &$crate::literal::Literal) -> Result<$unit, $crate::literal::Message> {
                match literal.unit(<Self as $crate::typed::Measure>::KIND) {
                    Ok(raw) => Ok(<$unit>::__new(*raw)),
                    Err(message) => Err(message),
                }
            }
        }

        #[cfg(feature = "serde")]
        $crate::serde::leaf!([$($generics)*] $type);
    };
}

/// Declares the methods that give a [`Measure`]'s value in a unit exactly.
macro_rules! exact_methods {
    ([$($generics:tt)*] $unit:ty, $float:ty) => {
        /// The number that [`display_in`](Self::display_in) prints, which is what a literal or a text wrote.
        #[must_use]
        pub fn exact_value_in<$($generics)*>(self, unit: $unit) -> $float {
            use $crate::typed::Measure;
            let value = si_values::write::exact_value_in(self.as_f64(), Self::WIDTH, Self::KIND, &unit.raw.compound);
            <$float as si_values::exact::Float>::narrow(value)
        }

        /// Prepares it for printing in a unit of one's choice.
        pub fn display_in<$($generics)*>(self, unit: $unit) -> $crate::Formatted {
            $crate::typed::formatted(self, Some(unit.raw.compound))
        }
    };
}

/// Makes `Debug` print what `Display` does.
macro_rules! debug_as_display {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> core::fmt::Debug for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self, f)
            }
        }
    };
}

pub(crate) use {debug_as_display, exact_methods, measure};
