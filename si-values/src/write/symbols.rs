//! Units as symbols.

use super::number::write_natural;
use super::spelling::UnitStyle;
use crate::tables::{Term, mark, write_exponent};
use crate::unit::Compound;
use core::fmt::{self, Write};

/// The exponent 1, in sixths.
pub(super) const FIRST_POWER: i8 = 6;

/// Which terms of a unit are written together.
#[derive(Clone, Copy)]
pub(super) enum Side {
    /// All, with the signs of their exponents.
    Both,
    Above,
    Below,
}

impl Side {
    /// The term as it is written on this side, if it belongs there.
    pub(super) fn show(self, term: &Term) -> Option<Term> {
        match self {
            Self::Both => Some(*term),
            Self::Above => (term.sixths > 0).then_some(*term),
            Self::Below => (term.sixths < 0).then_some(term.with_exponent(-term.sixths)),
        }
    }

    pub(super) fn count(self, unit: &Compound) -> usize {
        let mut count: usize = 0;
        for term in unit.terms() {
            count += usize::from(self.show(term).is_some());
        }
        count
    }
}

fn has_solidus(unit: &Compound, style: UnitStyle) -> bool {
    let is_quotient = Side::Above.count(unit) > 0 && Side::Below.count(unit) > 0;
    unit.divisor != 1 || (is_quotient && !style.negative_powers && !unit.negative_powers)
}

/// Whether it starts with °, ′ or ″, which follow the number directly (ISO 1000, annex A, 1-1).
fn is_close_set(unit: &Compound, style: UnitStyle) -> bool {
    if style.ascii || style.names.is_some() {
        return false;
    }
    let starts_above = has_solidus(unit, style);
    for term in unit.terms() {
        if term.sixths > 0 || !starts_above {
            let is_sign = term.row.is(mark::CLOSE) && term.prefix == 0;
            return is_sign && term.sixths == FIRST_POWER;
        }
    }
    false
}

/// Writes what stands between a number and its unit.
pub(super) fn write_space(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    if unit.terms().is_empty() || is_close_set(unit, style) {
        return Ok(());
    }
    out.write_char(' ')
}

/// The unit one has none.
pub(super) fn write_symbols(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    if !has_solidus(unit, style) {
        return write_product(unit, Side::Both, style, out);
    }
    write_product(unit, Side::Above, style, out)?;
    out.write_char('/')?;
    if Side::Below.count(unit) <= 1 && unit.divisor == 1 {
        return write_product(unit, Side::Below, style, out);
    }
    out.write_char('(')?;
    if unit.divisor != 1 {
        write_natural(unit.divisor, out)?;
        out.write_char(' ')?;
    }
    write_product(unit, Side::Below, style, out)?;
    out.write_char(')')
}

fn write_product(
    unit: &Compound,
    side: Side,
    style: UnitStyle,
    out: &mut dyn Write,
) -> fmt::Result {
    let sign: char = if style.spaced {
        ' '
    } else if style.ascii {
        '*'
    } else {
        '·'
    };
    let mut is_first = true;
    for term in unit.terms() {
        let Some(term) = side.show(term) else {
            continue;
        };
        if !is_first {
            out.write_char(sign)?;
        }
        is_first = false;
        write_power(&term, style, out)?;
    }
    Ok(())
}

/// Without parentheses, the exponent of `Nm²` could belong to the metre alone.
pub(super) fn needs_parentheses(term: &Term) -> bool {
    term.row.is(mark::JOINED) && term.sixths != FIRST_POWER
}

fn write_power(term: &Term, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    if needs_parentheses(term) {
        out.write_char('(')?;
    }
    if style.ascii {
        out.write_str(term.prefix().ascii)?;
        out.write_str(term.row.ascii())?;
    } else {
        out.write_str(term.prefix().symbol)?;
        out.write_str(term.row.symbol)?;
    }
    if needs_parentheses(term) {
        out.write_char(')')?;
    }
    write_exponent(term.sixths, style.ascii, out)
}
