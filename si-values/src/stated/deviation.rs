//! What a value may deviate by, as an exact interval.

use super::nominal::Nominal;
use super::part::{Numeral, Part, RATIO, SharedUnit};
use crate::complaint;
use crate::exact::Exact;
use crate::fault::Fault;
use crate::resolve::Reading;
use crate::scan::is_signed;
use crate::tables::AnyKind;

/// Reads the deviations from one value.
pub(super) struct Intervals<'a> {
    pub nominal: &'a Nominal,
    /// Whether the value is a point above an origin of one's own.
    pub has_origin: bool,
    /// Whether a deviation has turned out to be a share of the value.
    pub is_relative: bool,
}

impl Intervals<'_> {
    /// The uncertainty in `9.81(2)`. Digits alone stand for the last of the value, and a number
    /// with a decimal marker is in its unit (GUM 7.2.2).
    pub fn last_digits(&self, value: Part<'_>, digits: Part<'_>) -> Result<Exact, Fault> {
        let value: Numeral<'_> = plain_digits(value)?;
        refuse_sign(digits)?;
        let numeral: Numeral<'_> = plain_digits(digits)?;
        let mut size: Exact = numeral.exact();
        if numeral.number.ten == 0 {
            size.shift_decimal(value.number.ten);
        }
        self.in_shared_unit(size, digits)
    }

    /// What follows ±.
    pub fn size(&mut self, part: Part<'_>) -> Result<Exact, Fault> {
        refuse_sign(part)?;
        match part.numeral()? {
            Some(numeral) => self.in_shared_unit(numeral.exact(), part),
            None => {
                let reading: Reading<'_> = self.read(part)?;
                Ok(self.interval(part.exact(&reading)?, &reading))
            }
        }
    }

    /// Two deviations with their signs. In `+80/-20 %`, the first takes the unit of the second.
    pub fn pair(&mut self, first: Part<'_>, second: Part<'_>) -> Result<[Exact; 2], Fault> {
        let pair: [Exact; 2] = [self.signed(first, second)?, self.signed(second, first)?];
        if self.is_relative && self.nominal.exact.is_below_zero() {
            return Err(complaint::SHARE_OF_NEGATIVE.at(first.span.through(second.span)));
        }
        Ok(pair)
    }

    fn signed(&mut self, part: Part<'_>, other: Part<'_>) -> Result<Exact, Fault> {
        let Some(numeral) = part.numeral()? else {
            let reading: Reading<'_> = self.read(part)?;
            return Ok(self.interval(part.exact(&reading)?, &reading));
        };
        let number: Exact = numeral.exact();
        if number.is_zero() {
            return Ok(number);
        }
        if other.numeral()?.is_some() {
            return self.in_shared_unit(number, part);
        }
        let reading: Reading<'_> = self.read(other)?;
        match SharedUnit::of(&reading) {
            Some(unit) if part.span.start < other.span.start => {
                Ok(self.interval(unit.convert(number, reading.kind), &reading))
            }
            Some(_) | None => Err(part.refuse(&complaint::UNIT_IN_DOUBT)),
        }
    }

    fn in_shared_unit(&self, number: Exact, part: Part<'_>) -> Result<Exact, Fault> {
        match &self.nominal.unit {
            Some(unit) => Ok(unit.convert(number, self.nominal.kind.of_differences())),
            None => Err(part.refuse(&complaint::UNIT_IN_DOUBT)),
        }
    }

    /// Reads a deviation that has a unit, as an interval or as a share.
    fn read<'a>(&mut self, part: Part<'a>) -> Result<Reading<'a>, Fault> {
        let kind: AnyKind = self.nominal.kind;
        if part.is_share(Some(kind)) {
            self.admit_share(part)?;
            return part.read(Some(RATIO));
        }
        // People write `10 dBm ± 1 dBm` too, where only the size of the unit can be meant.
        let mut reading: Reading<'a> = part
            .read(Some(kind.of_differences()))
            .or_else(|fault| part.read(Some(kind)).map_err(|_| fault))?;
        reading.kind = kind.of_differences();
        Ok(reading)
    }

    fn admit_share(&mut self, share: Part<'_>) -> Result<(), Fault> {
        let kind: AnyKind = self.nominal.kind;
        if kind == RATIO {
            return Err(share.refuse(&complaint::SHARE_OF_RATIO));
        }
        if kind.tag().is_logarithmic() {
            return Err(share.refuse(&complaint::SHARE_OF_LOGARITHM));
        }
        if kind.is_point() || self.has_origin {
            return Err(share.refuse(&complaint::SHARE_OF_POINT));
        }
        self.is_relative = true;
        Ok(())
    }

    /// An amount in the kind of a reading, which may be a share of the value's size.
    fn interval(&self, amount: Exact, reading: &Reading<'_>) -> Exact {
        let is_share: bool = reading.kind == RATIO && self.nominal.kind != RATIO;
        if !is_share || amount.is_zero() {
            return amount;
        }
        let mut reciprocal = Exact::new(1);
        reciprocal.divide(&amount);
        let mut interval: Exact = self.nominal.exact;
        interval.negative = false;
        interval.divide(&reciprocal);
        interval
    }
}

fn plain_digits(part: Part<'_>) -> Result<Numeral<'_>, Fault> {
    let numeral: Option<Numeral<'_>> = part.numeral()?;
    match numeral {
        Some(numeral) if numeral.is_plain_digits() => Ok(numeral),
        Some(_) => Err(part.refuse(&complaint::NOT_DIGITS)),
        // The reader of plain values knows what is wrong with the digits.
        None => Err(match part.read(Some(RATIO)) {
            Ok(_) => part.refuse(&complaint::NOT_DIGITS),
            Err(fault) => fault,
        }),
    }
}

fn refuse_sign(size: Part<'_>) -> Result<(), Fault> {
    if is_signed(size.text()) {
        return Err(size.refuse(&complaint::SIGNED));
    }
    Ok(())
}
