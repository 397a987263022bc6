//! How each content is stored, as bytes and as text.

use super::number::{Number, float_of, whole_of};
use super::plain_number::PlainContent;
use super::problem::Problem;
use crate::text::{Formatted, MAX_PRINTED};
use crate::typed::{Content, Counted, Description, HoldsCount, Keys, Notation};
use core::fmt;
use si_values::buffer::{Show, Text};
use si_values::exact::{Digits, Width};
use si_values::limits::{Count, Scale};
use si_values::tables::AnyKind;
use si_values::unit::Compound;
use si_values::write::{Style, digits_in, print_digits};

pub(super) type Buffer = Text<MAX_PRINTED>;

/// The part of [`Content`] that serde needs.
pub trait Encoding: Content + PlainContent {
    /// Whether one number can stand for it.
    const IS_ONE_NUMBER: bool = true;

    /// Refuses what no reader of any format would take.
    fn check_storable(self) -> Result<(), Problem<'static>> {
        Ok(())
    }

    /// Hands its binary form to `write`.
    fn encode<R>(self, of: &Description, write: impl FnOnce(&[u8]) -> R) -> R;

    fn decode(bytes: &[u8], of: &Description) -> Option<Self>;

    /// Its form in a text format.
    fn write(self, layout: &Layout, of: &Description) -> Result<Written, Problem<'static>>;

    /// Whether a finite float, in `unit`, is too coarse to stand for one value.
    fn is_blurred_by(_number: f64, _width: Width, _unit: &Compound) -> bool {
        false
    }
}

/// The unit and the notation that hold for a value, from its field or else from its type.
pub struct Layout {
    pub(super) unit: Option<&'static Compound>,
    pub(super) notation: Notation,
}

/// A value for a text format.
pub struct Written {
    pub(super) text: Buffer,
    /// For a bare value, the number that reads back to it, if there is one.
    pub(super) number: Option<Number>,
}

impl Written {
    pub(super) fn new(
        text: &dyn fmt::Display,
        number: Option<Number>,
    ) -> Result<Self, Problem<'static>> {
        let text = Buffer::of(text).ok_or(Problem::TooLong)?;
        Ok(Self { text, number })
    }
}

impl Layout {
    /// What the field declares wins over what its type does.
    pub(super) fn of(own: &Keys, of_type: &Keys) -> Self {
        Self {
            unit: own.unit.or(of_type.unit).map(|unit| &unit.compound),
            notation: Notation {
                bare: own.notation.bare || of_type.notation.bare,
                marker: own.notation.marker.or(of_type.notation.marker),
                all_text: own.notation.all_text || of_type.notation.all_text,
                has_schema: own.notation.has_schema || of_type.notation.has_schema,
                coverage_factor: own
                    .notation
                    .coverage_factor
                    .or(of_type.notation.coverage_factor),
            },
        }
    }

    pub(super) fn has_comma(&self) -> bool {
        self.notation.marker == Some(',')
    }

    /// Whether values are numbers of the format's own. CSV would write a float with a point, which
    /// a reader of decimal commas takes for a separator of thousands.
    pub(super) fn has_numbers(&self) -> bool {
        self.notation.bare && !self.has_comma() && !self.notation.all_text
    }

    /// Writes digits that are in `unit`. `number` is asked only if a number is wanted.
    fn write_digits(
        &self,
        digits: Digits,
        unit: &Compound,
        kind: AnyKind,
        number: &dyn Fn() -> Option<Number>,
    ) -> Result<Written, Problem<'static>> {
        let (shown, mut style): (&Compound, Style) = if self.notation.bare {
            (&Compound::ONE, Style::default())
        } else {
            (unit, Style::of(kind))
        };
        style.number.comma = self.has_comma();
        let number: Option<Number> = if self.has_numbers() { number() } else { None };
        Written::new(&Show(|f| print_digits(digits, shown, style, f)), number)
    }

    pub(super) fn write_formatted(&self, mut text: Formatted) -> Result<Written, Problem<'static>> {
        if self.has_comma() {
            text = text.decimal_comma();
        }
        Written::new(&text, None)
    }
}

/// Text must read back, and the parser refuses these.
pub(super) fn check_writable(value: f64, kind: AnyKind) -> Result<(), Problem<'static>> {
    if !value.is_finite() {
        return Err(Problem::NotFinite);
    }
    if value < 0.0 && kind.is_temperature() {
        return Err(Problem::BelowAbsoluteZero);
    }
    Ok(())
}

impl Encoding for f64 {
    fn encode<R>(self, of: &Description, write: impl FnOnce(&[u8]) -> R) -> R {
        match of.width {
            Width::F32 => write(&(self as f32).to_le_bytes()),
            Width::F64 => write(&self.to_le_bytes()),
        }
    }

    /// It takes the bytes of either width.
    fn decode(bytes: &[u8], of: &Description) -> Option<Self> {
        if let Ok(single) = bytes.try_into() {
            return Some(f32::from_le_bytes(single).into());
        }
        of.width.narrow(f64::from_le_bytes(bytes.try_into().ok()?))
    }

    fn write(self, layout: &Layout, of: &Description) -> Result<Written, Problem<'static>> {
        check_writable(self, of.kind)?;
        if let Some(unit) = layout.unit {
            if let Ok(digits) = digits_in(self, of.width, of.kind, unit) {
                return layout.write_digits(digits, unit, of.kind, &|| {
                    float_of(&digits).map(Number::Float)
                });
            }
        }
        layout.write_formatted(of.formatted(self, None))
    }
}

impl<T: HoldsCount> Encoding for Counted<T> {
    fn encode<R>(self, _: &Description, write: impl FnOnce(&[u8]) -> R) -> R {
        write(&self.count.bits().to_le_bytes()[..T::SCALED.stored_as.bytes()])
    }

    fn decode(bytes: &[u8], _: &Description) -> Option<Self> {
        let integer = T::SCALED.stored_as;
        if bytes.len() != integer.bytes() {
            return None;
        }
        let mut padded = [0_u8; size_of::<u128>()];
        padded[..bytes.len()].copy_from_slice(bytes);
        Some(Self::new(integer.count_of(u128::from_le_bytes(padded))))
    }

    fn write(self, layout: &Layout, of: &Description) -> Result<Written, Problem<'static>> {
        check_writable(self.to_f64(), of.kind)?;
        write_count(self.count, T::SCALED.scale(), layout)
    }

    fn is_blurred_by(number: f64, width: Width, unit: &Compound) -> bool {
        T::SCALED.scale().is_blurred_by(number, width, unit)
    }
}

fn write_count(
    count: Count,
    scale: &Scale<'_>,
    layout: &Layout,
) -> Result<Written, Problem<'static>> {
    let unit: &Compound = layout.unit.unwrap_or(&scale.unit.compound);
    let digits: Digits = scale.digits(count, unit);
    layout.write_digits(digits, unit, scale.kind, &|| {
        if let Some(whole) = whole_of(&digits) {
            return Some(Number::Whole(whole));
        }
        let number: f64 = float_of(&digits)?;
        (!scale.is_blurred_by(number, Width::F64, unit)).then_some(Number::Float(number))
    })
}
