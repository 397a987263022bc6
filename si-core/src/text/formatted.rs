//! A whole quantity as text.

use core::fmt::{self, Formatter};
use si_values::exact::{Digits, Rounding, Width};
use si_values::tables::{AnyKind, KindRow};
use si_values::unit::Compound;
use si_values::write::{Names, Precision, Style, digits_in, multiple, print_digits, write_short};

/// A quantity with options for printing it, made by `display()` and `display_in(unit)`.
///
/// It honours `{:.2}`, `{:+}`, `{:#}`, width and alignment, as the quantity itself does.
///
/// ```
/// use si::prelude::*;
///
/// assert_eq!(si!(999.9 V).display().significant(3).to_string(), "1.00 kV");
/// assert_eq!(si!(3.94 mm).display().decimal_comma().names().to_string(), "3,94 millimetres");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Formatted {
    value: f64,
    width: Width,
    kind: AnyKind,
    /// That of `kind`. A type knows its own, so that printing it links no other.
    row: Option<&'static KindRow>,
    unit: Option<Compound>,
    style: Style,
}

impl Formatted {
    pub(crate) fn new(value: f64, width: Width, kind: AnyKind, unit: Option<Compound>) -> Self {
        Self {
            value,
            width,
            kind,
            row: kind.row(),
            unit,
            style: Style::default(),
        }
    }

    /// The same for a type that knows its row, so that printing it links no other.
    pub(crate) fn with_row(
        value: f64,
        width: Width,
        kind: AnyKind,
        row: Option<&'static KindRow>,
        unit: Option<Compound>,
    ) -> Self {
        Self {
            value,
            width,
            kind,
            row,
            unit,
            style: Style::default(),
        }
    }

    /// Rounds to so many significant digits, at least 1, and prints them all.
    pub fn significant(mut self, digits: usize) -> Self {
        self.style.number.precision =
            Precision::Significant(u16::try_from(digits.max(1)).unwrap_or(u16::MAX));
        self
    }

    /// Chooses how a tie is rounded.
    pub fn rounding(mut self, rounding: Rounding) -> Self {
        self.style.number.rounding = rounding;
        self
    }

    /// Prints `3,94 mm`.
    pub fn decimal_comma(mut self) -> Self {
        self.style.number.comma = true;
        self
    }

    /// Sets groups of three digits apart by a narrow no-break space, or in ASCII by a space.
    pub fn grouped(mut self) -> Self {
        self.style.number.group = Some('\u{202f}');
        self
    }

    /// Prints `5 um/s^2`, as `{:#}` does.
    pub fn ascii(mut self) -> Self {
        self.style.unit.ascii = true;
        self
    }

    /// Prints in base units, as in `1 kg·m²/(s³·A)`. A kind that they would not fit keeps its coherent unit.
    pub fn base_units(mut self) -> Self {
        self.unit = Some(
            Compound::base_units(self.kind.dimension)
                .fitted(self.kind)
                .unwrap_or(Compound::coherent(self.kind)),
        );
        self
    }

    /// Prints `m·s⁻¹` for `m/s`.
    pub fn negative_powers(mut self) -> Self {
        self.style.unit.negative_powers = true;
        self
    }

    /// Prints `3 kilometres`.
    pub fn names(mut self) -> Self {
        self.style.unit.names = Some(Names::International);
        self
    }

    /// Prints `3 kilometers`.
    pub fn us_names(mut self) -> Self {
        self.style.unit.names = Some(Names::UnitedStates);
        self
    }

    /// Prints `\qty{12}{\kilo\newton}`, for LaTeX's siunitx, whose own settings then decide the marker and the groups.
    pub fn latex(mut self) -> Self {
        self.style.latex = true;
        self
    }
}

/// What `{}` prints for a quantity.
pub(crate) fn print_automatic(
    value: f64,
    width: Width,
    kind: AnyKind,
    row: Option<&'static KindRow>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let has_flags =
        f.width().is_some() || f.precision().is_some() || f.alternate() || f.sign_plus();
    let short = row
        .filter(|_| !has_flags && value.is_finite())
        .and_then(|row| {
            let mut digits = Digits::of_float(value, width);
            let unit = multiple(row, &digits);
            digits.shift(-i32::from(unit.ten));
            write_short(
                &digits,
                if unit.terms.is_empty() { "" } else { unit.text },
                f,
            )
        });
    short.unwrap_or_else(|| {
        fmt::Display::fmt(
            &Formatted {
                value,
                width,
                kind,
                row,
                unit: None,
                style: Style::default(),
            },
            f,
        )
    })
}

impl fmt::Display for Formatted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let style = self.style.with_flags(f);
        let coherent = || Compound::coherent_of(self.row, self.kind.dimension);
        if !self.value.is_finite() {
            return style.print(Err(self.value), &self.unit.unwrap_or_else(coherent), f);
        }
        match self
            .unit
            .as_ref()
            .map(|unit| (digits_in(self.value, self.width, self.kind, unit), unit))
        {
            Some((Ok(digits), unit)) => return print_digits(digits, unit, style, f),
            Some((Err(digits), unit)) if style.number.precision != Precision::Shortest => {
                return print_digits(digits, unit, style, f);
            }
            // No short decimal in that unit gives this value back, so the coherent unit stands in for it.
            _ => {}
        }
        let mut digits = Digits::of_float(self.value, self.width);
        let mut rounded = style;
        let Some(row) = self.row else {
            rounded.number.round(&mut digits, false);
            return rounded.print(Ok(&digits), &coherent(), f);
        };
        // Rounding may carry the value up to the next multiple, and then it is rounded in that one.
        let mut unit = multiple(row, &digits);
        for _ in 0..2 {
            rounded = style;
            digits.shift(-i32::from(unit.ten));
            rounded.number.round(&mut digits, false);
            let mut coherent = digits;
            coherent.shift(unit.ten.into());
            let larger = multiple(row, &coherent);
            if digits.is_zero() || larger.ten == unit.ten {
                break;
            }
            (unit, digits) = (larger, coherent);
        }
        rounded.print(Ok(&digits), &Compound::of(unit.terms), f)
    }
}

impl fmt::Debug for Formatted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
