//! `Display`, `Debug`, `{:e}` and `FromStr` for both types.

use super::content::Numbers;
use super::formatted::Formatted;
use super::measurable::Measurable;
use super::measured::Measured;
use super::toleranced::Toleranced;
use crate::text::{ParseError, Parser, UnitFor};
use crate::typed::{TypedValue, UnitOf};
use core::{fmt, str::FromStr};

macro_rules! text {
    ($($type:ident: $literal:literal, $automatic:literal, $in_inches:literal;)*) => {$(
        impl<T: Measurable> $type<T> {
            /// Prepares it for printing with the automatic multiple.
            ///
            /// ```
            /// # use si::si;
            #[doc = concat!("let gap = si!(", $literal, ").display();")]
            #[doc = concat!("assert_eq!(gap.decimal_comma().to_string(), \"", $automatic, "\");")]
            /// ```
            pub fn display(self) -> Formatted {
                self.content().printed(Self::DESCRIPTION, None)
            }

            /// Prepares it for printing in a unit of one's choice.
            ///
            /// ```
            /// # use si::{si, unit};
            #[doc = concat!("let gap = si!(", $literal, ").display_in(unit!(in));")]
            #[doc = concat!("assert_eq!(gap.to_string(), \"", $in_inches, "\");")]
            /// ```
            pub fn display_in(self, unit: impl UnitFor<T>) -> Formatted {
                let (unit, _) = unit.unpack();
                self.content().printed(Self::DESCRIPTION, Some(unit.compound))
            }
        }

        impl<T: Measurable, U: UnitOf<T>> UnitOf<$type<T>> for U {}

        text!(@as_printed $type: Display, LowerExp, UpperExp);

        /// Prints every digit, so that two which differ look different.
        impl<T: Measurable> fmt::Debug for $type<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match f.precision() {
                    Some(_) => fmt::Display::fmt(self, f),
                    None => fmt::Display::fmt(&self.display().every_digit(), f),
                }
            }
        }

        impl<T: Measurable> FromStr for $type<T> {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                Parser::new().parse(text)
            }
        }
    )*};
    (@as_printed $type:ident: $($trait:ident),*) => {$(
        impl<T: Measurable> fmt::$trait for $type<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$trait::fmt(&self.display(), f)
            }
        }
    )*};
}

text! {
    Measured: "25.40(13) mm", "25,40(13) mm", "1.0000(51) in";
    Toleranced: "25.4 mm +- 1 %", "(25,4 ± 0,254) mm", "(1 ± 0.01) in";
}
