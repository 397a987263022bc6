//! A quantity as a sum of parts: `2 h 15 min`.

use super::options::style_options;
use crate::algebra::Kind;
use crate::quantity::{Origin, Point, Quantity, Unit};
use core::fmt::{self, Formatter};
use si_values::write::{Amount, Part, Style};

/// A quantity with the units of its parts, made by `display_in_parts`.
#[derive(Clone, Copy)]
#[must_use]
pub struct FormattedParts<const N: usize> {
    amount: Amount,
    parts: [Part; N],
    style: Style,
}

macro_rules! display_in_parts {
    ($float:ty) => {
        impl<K: Kind> Quantity<K, $float> {
            /// Prepares it for printing as a sum in these units, without the parts that are zero.
            ///
            /// The units may come in any order. One is left out if the next smaller one does not
            /// divide it. The result takes the flags of `{}`, and the options `rounding`,
            /// `decimal_comma`, `grouped`, `ascii`, `names`, `us_names` and `latex`.
            ///
            /// ```
            /// use si::prelude::*;
            ///
            /// let lap = si!(8100.25 s).display_in_parts([unit!(h), unit!(min), unit!(s)]);
            /// assert_eq!(lap.to_string(), "2 h 15 min 0.25 s");
            /// assert_eq!(format!("{:.0}", lap.names()), "2 hours 15 minutes");
            /// ```
            pub fn display_in_parts<const N: usize>(
                self,
                units: [Unit<K>; N],
            ) -> FormattedParts<N> {
                FormattedParts {
                    amount: self.display().amount(),
                    parts: units.map(|unit| Part::new(unit.raw.compound)),
                    style: Style::default(),
                }
            }
        }

        impl<O: Origin> Point<O, $float> {
            /// Prepares it for printing as a sum in these units, as a quantity's
            /// [`display_in_parts`](Quantity::display_in_parts) does.
            pub fn display_in_parts<const N: usize>(
                self,
                units: [Unit<O::Kind>; N],
            ) -> FormattedParts<N> {
                FormattedParts {
                    amount: self.display().amount(),
                    style: Style::of(O::__POINTS.kind),
                    ..self.above_origin().display_in_parts(units)
                }
            }
        }
    };
}

display_in_parts!(f64);
display_in_parts!(f32);

impl<const N: usize> FormattedParts<N> {
    style_options! {
        /// Chooses how a tie in the smallest part is rounded.
        rounding;

        /// Prints `1 min 2,5 s`.
        decimal_comma;

        /// Sets groups of three digits apart.
        grouped;

        /// Prints `12 deg 30 arcmin`, as `{:#}` does.
        ascii;

        /// Prints `1 metre 80 centimetres`.
        names;

        /// Prints `1 meter 80 centimeters`.
        us_names;

        /// Prints `\qty{2}{\hour}~\qty{15}{\minute}`, for LaTeX's siunitx.
        latex;
    }
}

impl<const N: usize> fmt::Display for FormattedParts<N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut parts: [Part; N] = self.parts;
        self.amount.print_in_parts(&mut parts, &self.style, f)
    }
}

impl<const N: usize> fmt::Debug for FormattedParts<N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
