//! Reading and printing of [`AnyQuantity`] and [`AnyUnit`].

use super::error::ParseError;
use super::formatted::{Formatted, MAX_PRINTED, print_automatic};
use super::parser::UnitFor;
use super::parser::{Parser, Readable};
use crate::any::{AnyQuantity, AnyUnit, ConversionError, PossibleKinds};
use core::fmt;
use core::str::FromStr;
use si_values::buffer::{Show, Text};
use si_values::exact::Width;
use si_values::tables::{AnyKind, KindId};
use si_values::unit::{Compound, RawUnit};
use si_values::write::{UnitStyle, print_unit, write_unit};
use si_values::{Reading, evaluate};

impl Readable for AnyQuantity {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError> {
        let Some((unit, kind)) = bare else {
            return match cut_short(parser, text) {
                Some(quantity) => Ok(quantity),
                None => read_quantity(parser, text, None, None),
            };
        };
        let quantity = read_quantity(parser, text, Some(kind), Some(unit))?;
        // Under a header of K, a cell of 20 °C is a point, and must not become an interval of 20 K.
        let is_under_kelvins = kind.id == KindId::TEMPERATURE_INTERVAL && unit.zero().is_none();
        if is_under_kelvins && !quantity.kinds.may_be_point {
            let point = AnyKind::named(KindId::TEMPERATURE);
            return read_quantity(parser, text, Some(point), None);
        }
        Ok(quantity)
    }
}

#[inline]
fn cut_short(parser: &Parser<'_>, text: &str) -> Option<AnyQuantity> {
    if !parser.may_cut_short() {
        return None;
    }
    let (value, kind) = evaluate::shortcut_of_any_kind(text)?;
    Some(AnyQuantity::of(value, PossibleKinds::as_read(kind)))
}

#[inline]
fn read_quantity(
    parser: &Parser<'_>,
    text: &str,
    target: Option<AnyKind>,
    bare: Option<&Compound>,
) -> Result<AnyQuantity, ParseError> {
    parser.run(text, target, bare, |reading| {
        let value = evaluate::float(reading, Width::F64)?;
        Ok(AnyQuantity::of(value, possible_kinds(reading)))
    })
}

#[inline]
fn possible_kinds(reading: &Reading<'_>) -> PossibleKinds {
    for term in reading.unit().terms() {
        // An interval that was asked for in °C can be no point.
        if term.row.zero.is_some() {
            return PossibleKinds {
                may_be_point: false,
                ..PossibleKinds::as_read(reading.kind)
            };
        }
    }
    PossibleKinds::as_read(reading.kind)
}

impl Readable for AnyUnit {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        _: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError> {
        let (raw, kind) = parser.unit(text, None)?;
        let gauge = AnyKind::named(KindId::GAUGE_PRESSURE);
        Ok(Self {
            is_absolute: kind.id == KindId::PRESSURE && parser.unit(text, Some(gauge)).is_err(),
            ..Self::of(raw, PossibleKinds::as_read(kind))
        })
    }
}

impl UnitFor<AnyQuantity> for AnyUnit {
    #[inline]
    fn unpack(self) -> (RawUnit, AnyKind) {
        (self.raw, self.kind())
    }
}

impl FromStr for AnyQuantity {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new().parse(text)
    }
}

impl FromStr for AnyUnit {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new().parse(text)
    }
}

impl AnyQuantity {
    /// Prepares it for printing with the automatic multiple.
    #[inline]
    pub fn display(self) -> Formatted {
        Formatted::new(self.value, Width::F64, self.kinds.identity(), None)
    }

    /// Prepares it for printing in `unit`.
    ///
    /// # Errors
    ///
    /// If the unit does not fit the kind.
    #[inline]
    pub fn display_in(self, unit: AnyUnit) -> Result<Formatted, ConversionError> {
        let unit = Some(self.fit(&unit)?.compound);
        Ok(Formatted::new(
            self.value,
            Width::F64,
            self.kinds.identity(),
            unit,
        ))
    }
}

impl fmt::Display for AnyQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.kinds.own.is_some() {
            return fmt::Display::fmt(&self.display(), f);
        }
        let kind = self.kind();
        print_automatic(self.value, Width::F64, kind, kind.row(), f)
    }
}

impl fmt::Debug for AnyQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for AnyUnit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suffix: &str = self.kind().suffix();
        if suffix.is_empty() {
            return print_unit(&self.raw.compound, f);
        }
        let style = UnitStyle {
            ascii: f.alternate(),
            ..UnitStyle::default()
        };
        let symbols = Show(|f| write_unit(&self.raw.compound, style, f));
        let text = Text::<MAX_PRINTED>::of(format_args!("{symbols}{suffix}")).ok_or(fmt::Error)?;
        f.pad(text.as_str())
    }
}

impl fmt::Debug for AnyUnit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
