//! A value with its spread as text.

use crate::text;
use core::fmt::{self, Formatter};
use si_values::exact::Rounding;
use si_values::spread::Spread;
use si_values::write::{Notation, SpreadStyle, WithSpread};

/// A `Measured` or a `Toleranced` with options for printing it, made by `display()` and
/// `display_in(unit)`.
///
/// It has the options and the flags of [a quantity's](crate::Formatted).
///
/// ```
/// use si::si;
///
/// let load = si!(12.0(5) kN).display();
/// assert_eq!(load.plus_minus().to_string(), "(12.0 ± 0.5) kN, k = 1");
/// assert_eq!(load.latex().to_string(), r"\qty{12.0(5)}{\kilo\newton}");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Formatted {
    value: text::Formatted,
    spread: Spread,
    options: SpreadStyle,
}

/// Declares the options that are those of the value, each with a literal and its text.
macro_rules! options {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) $call:literal => $text:literal;)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        /// # use si::{Rounding, si};
        #[doc = concat!("let printed = ", $call, ";")]
        #[doc = concat!("assert_eq!(printed.to_string(), ", stringify!($text), ");")]
        /// ```
        #[inline]
        pub fn $name(mut self, $($argument: $type)?) -> Self {
            self.value = self.value.$name($($argument)?);
            self
        }
    )*};
}

impl Formatted {
    #[inline]
    pub(crate) fn new(value: text::Formatted, spread: Spread) -> Self {
        Self {
            value,
            spread,
            options: SpreadStyle::default(),
        }
    }

    options! {
        /// Prints so many digits of an uncertainty, as `{:.1}` does, or of a nominal value.
        significant(digits: usize) "si!(9.811(22) m).display().significant(1)" => "9.81(2) m";
        /// Chooses how a tie is rounded.
        rounding(rounding: Rounding)
            "si!(2.000(125) m).display().rounding(Rounding::TiesAway)" => "2.00(13) m";
        /// Prints a comma as the decimal marker.
        decimal_comma() "si!(3.94(2) mm).display().decimal_comma()" => "3,94(2) mm";
        /// Sets groups of three digits apart by a narrow no-break space, or in ASCII by a space.
        grouped() "si!(100.02147(35) g).display().grouped().ascii()" => "100.021 47(35) g";
        /// Prints only ASCII, as `{:#}` does.
        ascii() "si!(5 um +- 1 um).display().ascii()" => "(5 +/- 1) um";
        /// Prints in base units or, for a kind that they would not fit, in its coherent unit.
        base_units() "si!(5.0(1) N).display().base_units()" => "5.0(1) kg·m/s²";
        /// Prints negative exponents, and no solidus.
        negative_powers() "si!(2.0(1) m/s).display().negative_powers()" => "2.0(1) m·s⁻¹";
        /// Prints names, and no symbols.
        names() "si!(3.0(1) km).display().names()" => "3.0(1) kilometres";
        /// Prints names as the United States spell them.
        us_names() "si!(3.0(1) km).display().us_names()" => "3.0(1) kilometers";
        /// Prints for LaTeX's siunitx, whose own settings then decide the marker and the groups.
        latex() "si!(3.0(1) s).display().latex()" => r"\qty{3.0(1)}{\second}";
    }

    /// Prints in the unit that people use from day to day, for a kind that has such units.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(20 degC +- 2 K).display().everyday().to_string(), "(20 ± 2) °C");
    /// ```
    #[inline]
    pub fn everyday(mut self) -> Self {
        self.value = self.value.everyday();
        self.options.everyday = true;
        self
    }

    /// Prints an uncertainty after ±, with the `k = 1` that tells it from a tolerance.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(9.81(2) m).display().plus_minus().to_string(), "(9.81 ± 0.02) m, k = 1");
    /// ```
    #[inline]
    pub fn plus_minus(mut self) -> Self {
        self.options.coverage_factor.get_or_insert(1.0);
        self
    }

    /// Prints the line of a certificate: the uncertainty is taken to be expanded by this factor.
    #[doc(hidden)]
    #[inline]
    pub fn __expanded_by(mut self, coverage_factor: f64) -> Self {
        self.options.coverage_factor = Some(coverage_factor);
        self
    }

    #[inline]
    pub(crate) const fn every_digit(mut self) -> Self {
        self.options.every_digit = true;
        self
    }

    /// Leaves the unit out.
    #[cfg(feature = "serde")]
    pub(crate) const fn bare(mut self) -> Self {
        self.options.bare = true;
        self
    }

    #[inline]
    fn subject(&self) -> WithSpread {
        WithSpread {
            value: self.value.amount(),
            spread: self.spread,
            unit: self.value.given_unit(),
            style: self.value.style(),
            options: self.options,
        }
    }

    #[inline]
    fn print_with_exponent(&self, capital: bool, f: &mut Formatter<'_>) -> fmt::Result {
        let mut subject: WithSpread = self.subject();
        subject.style.number.notation = Notation::Exponent;
        subject.style.number.capital = capital;
        subject.print(f)
    }
}

impl fmt::Display for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.subject().print(f)
    }
}

impl fmt::Debug for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Prints `1.20(5)e4 N`, in the coherent unit unless another was asked for.
impl fmt::LowerExp for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print_with_exponent(false, f)
    }
}

/// Prints `1.20(5)E4 N`.
impl fmt::UpperExp for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print_with_exponent(true, f)
    }
}
