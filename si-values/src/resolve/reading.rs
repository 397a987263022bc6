//! A text whose unit and kind are settled.

use crate::fault::Span;
use crate::scan::Amount;
use crate::tables::AnyKind;
use crate::unit::Compound;

pub struct Reading<'a> {
    pub(crate) text: &'a str,
    pub(crate) amount: Amount,
    /// For a sum, its terms are the units of the parts.
    pub(crate) units: Compound,
    pub kind: AnyKind,
    /// The power of ten that the decimals of a divisor move into the number.
    pub(crate) ten: i32,
    /// Empty for a bare number.
    pub(crate) unit_span: Span,
    /// Whether a space, and not a sign, joins a product.
    pub(crate) spaced_product: bool,
}

impl Reading<'_> {
    /// The unit as it is written.
    pub fn unit_text(&self) -> &str {
        self.unit_span.of(self.text)
    }

    /// The unit, or that of the first part of a sum.
    pub fn unit(&self) -> Compound {
        self.unit_of_part(0)
    }

    pub(crate) fn unit_of_part(&self, index: usize) -> Compound {
        match self.units.terms().get(index..=index) {
            Some(part) if self.amount.is_sum() => Compound::of(part),
            Some(_) | None => self.units,
        }
    }

    /// From the first digit to the end of the unit.
    pub(crate) fn span(&self) -> Span {
        match self.amount.numbers.first() {
            Some(number) if self.unit_span.is_empty() => number.span,
            Some(number) => number.span.through(self.unit_span),
            None => self.unit_span,
        }
    }
}
