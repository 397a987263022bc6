//! A whole quantity as text.

use super::options::style_options;
use core::fmt::{self, Formatter};
use si_values::exact::Width;
use si_values::own::Identity;
use si_values::tables::{AnyKind, KindRow};
use si_values::unit::Compound;
use si_values::write::{Amount, Notation, Style};

/// The bytes of the longest number and unit.
pub(crate) const MAX_PRINTED: usize = 640;

/// A quantity with options for printing it, made by `display()` and `display_in(unit)`.
///
/// It honours `{:.2}`, `{:+}`, `{:#}`, `{:e}`, width and alignment, as the quantity itself does.
///
/// ```
/// use si::prelude::*;
///
/// assert_eq!(si!(999.9 V).display().significant(3).to_string(), "1.00 kV");
/// assert_eq!(si!(3.9 mm).display().decimal_comma().names().to_string(), "3,9 millimetres");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Formatted {
    amount: Amount,
    unit: UnitChoice,
    /// The unit that a kind or an origin of one's own declares.
    own_unit: Option<&'static Compound>,
    style: Style,
}

/// Which unit is printed. Each way holds its function, so that a program links only those it uses.
#[derive(Clone, Copy)]
enum UnitChoice {
    Given(Compound, PrintIn),
    ByValue(Print),
}

type Print = fn(&Amount, &Style, &mut Formatter<'_>) -> fmt::Result;
type PrintIn = fn(&Amount, &Compound, &Style, &mut Formatter<'_>) -> fmt::Result;

impl Formatted {
    #[inline]
    pub(crate) fn new(
        value: f64,
        width: Width,
        of: impl Into<Identity>,
        unit: Option<Compound>,
    ) -> Self {
        let of: Identity = of.into();
        Self::with_row(value, width, of, of.kind.row(), unit)
    }

    /// The same for a type that knows its row, so that printing it links no other.
    #[inline]
    pub(crate) fn with_row(
        value: f64,
        width: Width,
        of: Identity,
        row: Option<&'static KindRow>,
        unit: Option<Compound>,
    ) -> Self {
        let own_unit: Option<&Compound> = of.printed_unit().map(|unit| &unit.raw.compound);
        Self {
            amount: Amount::new(value, width, of.kind, row),
            own_unit,
            unit: match unit.or(own_unit.copied()) {
                Some(unit) => UnitChoice::Given(unit, Amount::print_in),
                None => UnitChoice::ByValue(Amount::print_in_multiple),
            },
            style: Style::of(of.kind),
        }
    }

    #[inline]
    pub(crate) const fn amount(&self) -> Amount {
        self.amount
    }

    #[inline]
    pub(crate) const fn style(&self) -> Style {
        self.style
    }

    /// The unit, unless the value chooses it.
    #[inline]
    pub(crate) const fn given_unit(&self) -> Option<Compound> {
        match self.unit {
            UnitChoice::Given(unit, _) => Some(unit),
            UnitChoice::ByValue(_) => None,
        }
    }

    /// Rounds to so many significant digits, at least 1, and prints them all.
    ///
    /// ```
    /// # use si::si;
    /// let supply = si!(999.9 V).display().significant(3);
    /// assert_eq!(supply.to_string(), "1.00 kV");
    /// ```
    #[inline]
    pub fn significant(mut self, digits: usize) -> Self {
        self.style.use_significant(digits);
        self
    }

    /// Prints in base units or, for a kind that they would not fit, in its coherent unit.
    ///
    /// ```
    /// # use si::si;
    /// let volt = si!(1 V).display().base_units();
    /// assert_eq!(volt.to_string(), "1 kg·m²/(s³·A)");
    /// ```
    #[inline]
    pub fn base_units(mut self) -> Self {
        let kind: AnyKind = self.amount.kind;
        let fitted = Compound::base_units(kind.dimension).fitted(kind);
        let unit: Compound = fitted.unwrap_or(Compound::coherent(kind));
        self.unit = UnitChoice::Given(unit, Amount::print_in);
        self
    }

    /// Prints in the unit that people use from day to day, for a kind that has such units.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(72000 s).display().everyday().to_string(), "20 h");
    /// assert_eq!(si!(20 degC).display().everyday().to_string(), "20 °C");
    /// ```
    #[inline]
    pub fn everyday(mut self) -> Self {
        self.unit = match self.own_unit {
            Some(unit) => UnitChoice::Given(*unit, Amount::print_in),
            None => UnitChoice::ByValue(Amount::print_everyday),
        };
        self
    }

    /// Prints negative exponents, and no solidus.
    ///
    /// ```
    /// # use si::si;
    /// let speed = si!(2 m/s).display().negative_powers();
    /// assert_eq!(speed.to_string(), "2 m·s⁻¹");
    /// ```
    #[inline]
    pub fn negative_powers(mut self) -> Self {
        self.style.unit.negative_powers = true;
        self
    }

    style_options! {
        /// Chooses how a tie is rounded.
        ///
        /// ```
        /// # use si::{Rounding, si};
        /// let gap = si!(2.5 m).display().significant(1).rounding(Rounding::TiesAway);
        /// assert_eq!(gap.to_string(), "3 m");
        /// ```
        rounding;

        /// Prints a comma as the decimal marker.
        ///
        /// ```
        /// # use si::si;
        /// let gap = si!(3.94 mm).display().decimal_comma();
        /// assert_eq!(gap.to_string(), "3,94 mm");
        /// ```
        decimal_comma;

        /// Sets groups of three digits apart by a narrow no-break space, or in ASCII by a space.
        ///
        /// ```
        /// # use si::si;
        /// let day = si!(1 d).display().grouped();
        /// assert_eq!(day.to_string(), "86\u{202f}400 s");
        /// ```
        grouped;

        /// Prints only ASCII, as `{:#}` does.
        ///
        /// ```
        /// # use si::si;
        /// let area = si!(5 um^2).display().ascii();
        /// assert_eq!(area.to_string(), "5 um^2");
        /// ```
        ascii;

        /// Prints names, and no symbols.
        ///
        /// ```
        /// # use si::si;
        /// let way = si!(3 km).display().names();
        /// assert_eq!(way.to_string(), "3 kilometres");
        /// ```
        names;

        /// Prints names as the United States spell them.
        ///
        /// ```
        /// # use si::si;
        /// let way = si!(3 km).display().us_names();
        /// assert_eq!(way.to_string(), "3 kilometers");
        /// ```
        us_names;

        /// Prints for LaTeX's siunitx, whose own settings then decide the marker and the groups.
        ///
        /// ```
        /// # use si::si;
        /// let load = si!(12 kN).display().latex();
        /// assert_eq!(load.to_string(), r"\qty{12}{\kilo\newton}");
        /// ```
        latex;
    }
}

/// What `{}` prints for a quantity.
#[inline]
pub(crate) fn print_automatic(
    value: f64,
    width: Width,
    kind: AnyKind,
    row: Option<&'static KindRow>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    Amount::new(value, width, kind, row).print(f)
}

impl fmt::Display for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.unit {
            UnitChoice::Given(unit, print) => print(&self.amount, unit, &self.style, f),
            UnitChoice::ByValue(print) => print(&self.amount, &self.style, f),
        }
    }
}

impl fmt::Debug for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Prints `1.2e4 N`, in the coherent unit unless another was asked for.
impl fmt::LowerExp for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut scientific = *self;
        scientific.style.number.notation = Notation::Exponent;
        fmt::Display::fmt(&scientific, f)
    }
}

/// Prints `1.2E4 N`.
impl fmt::UpperExp for Formatted {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut capital = *self;
        capital.style.number.capital = true;
        fmt::LowerExp::fmt(&capital, f)
    }
}
