//! A reading as text again, in the writer's own form.

use crate::buffer::Show;
use crate::evaluate::exact_number;
use crate::exact::Exact;
use crate::request::Form;
use crate::resolve::{Candidate, Reading};
use crate::scan::{Amount, Number};
use crate::tables::Term;
use crate::unit::Compound;
use crate::write::{self, NumberStyle, UnitStyle};
use core::fmt::{self, Write};

/// A number whose point lies further out than this is not written again.
const MAX_POINT: i32 = 1000;

/// A text as run-time messages print it.
pub fn printed(reading: &Reading<'_>) -> impl fmt::Display {
    let rewriter = Rewriter {
        text: reading.text,
        amount: &reading.amount,
        spaced_product: reading.spaced_product,
        form: Form::RunTime,
        marker: None,
        rewrites_number: false,
    };
    Show(move |f| {
        rewriter.write(
            &Candidate {
                unit: reading.units,
                kind: reading.kind,
                ten: reading.ten,
            },
            f,
        )
    })
}

pub struct Rewriter<'a> {
    /// What the amount was scanned from.
    pub text: &'a str,
    pub amount: &'a Amount,
    pub spaced_product: bool,
    pub form: Form,
    pub marker: Option<char>,
    /// Whether even a number that takes no liberty is written anew.
    pub rewrites_number: bool,
}

impl Rewriter<'_> {
    /// Writes the amount in the candidate's unit. It fails if the number has no finite decimal.
    pub fn write(&self, candidate: &Candidate, out: &mut dyn Write) -> fmt::Result {
        if self.amount.negative {
            out.write_char('-')?;
        }
        match &self.amount.numbers[..] {
            [] => write::write_unit(&candidate.unit, self.style(), out),
            [number] => {
                let mut unit: Compound = candidate.unit;
                let divisor: u32 = core::mem::replace(&mut unit.divisor, 1);
                self.write_number(number, candidate.ten, divisor, out)?;
                write::write_after_number(&unit, self.style(), out)
            }
            numbers => self.write_sum(numbers, candidate.unit.terms(), out),
        }
    }

    fn style(&self) -> UnitStyle {
        UnitStyle {
            ascii: self.form == Form::Tokens,
            spaced: self.spaced_product,
            ..UnitStyle::default()
        }
    }

    /// Writes the parts from the largest unit down.
    fn write_sum(&self, numbers: &[Number], units: &[Term], out: &mut dyn Write) -> fmt::Result {
        for place in 0..numbers.len() {
            for (index, &term) in units.iter().enumerate() {
                let Some(number) = numbers.get(index) else {
                    break;
                };
                let unit = Compound::of(&[term]);
                if count_larger(units, &unit) != place {
                    continue;
                }
                if place > 0 {
                    out.write_char(' ')?;
                }
                self.write_number(number, 0, 1, out)?;
                write::write_after_number(&unit, self.style(), out)?;
            }
        }
        Ok(())
    }

    /// Writes `number · 10^ten / divisor`: as it was written if that will do, or else as a decimal.
    fn write_number(
        &self,
        number: &Number,
        ten: i32,
        divisor: u32,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let as_written: &str = number.span.of(self.text);
        let is_full_width: bool = as_written
            .chars()
            .any(|c| matches!(c, '\u{ff00}'..='\u{ffef}'));
        let stays: bool = ten == 0 && divisor == 1 && !self.rewrites_number;
        if stays && number.is_regular && !is_full_width {
            return out.write_str(as_written);
        }
        let mut exact: Exact = exact_number(number, self.text);
        exact.shift_decimal(ten);
        exact.divide(&Exact::new(divisor.into()));
        let expansion = exact.expansion();
        if !expansion.is_complete || expansion.digits.point.abs() > MAX_POINT {
            return Err(fmt::Error);
        }
        let style = NumberStyle {
            comma: self.marker == Some(','),
            ..NumberStyle::default()
        };
        write::write_number(&expansion.digits, &style, out)
    }
}

/// How many of the terms are larger than the unit.
fn count_larger(terms: &[Term], unit: &Compound) -> usize {
    let mut count: usize = 0;
    for &term in terms {
        count += usize::from(Compound::of(&[term]).size_over(unit).order.is_gt());
    }
    count
}
