//! Fractions, and the pairs of values that look like them.

use super::number::Number;
use super::{Cursor, Scanner};
use crate::read::{Cause, Fault};

pub(super) fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    const SIGNS: &str = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    const NUMERATORS: [u8; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const DENOMINATORS: [u8; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    let index = if c.is_ascii() {
        None
    } else {
        SIGNS.chars().position(|sign| sign == c)
    }?;
    Some((NUMERATORS[index].into(), DENOMINATORS[index].into()))
}

/// Takes `digits "/" digits`.
pub(super) fn eat_fraction(cursor: &mut Cursor<'_>) -> Option<(u64, u64)> {
    let mut ahead = *cursor;
    let (numerator, 1..) = ahead.eat_digits() else {
        return None;
    };
    let (true, (denominator, 1..)) = (ahead.eat('/'), ahead.eat_digits()) else {
        return None;
    };
    *cursor = ahead;
    Some((numerator, denominator))
}

impl Scanner<'_, '_> {
    /// fraction = whole "/" digits | whole ( " " | "-" ) digits "/" digits | [ whole ] [ " " ] vulgar fraction
    pub(super) fn fraction(&mut self, number: &mut Number) -> Result<bool, Fault> {
        let mut ahead = self.cursor;
        let (plus, over): (Option<u64>, u64) = if ahead.eat('/') {
            let (over, 1..) = ahead.eat_digits() else {
                return Ok(false);
            };
            (None, over)
        } else if let Some((plus, over)) = vulgar_fraction(ahead.after_spaces().peek()) {
            ahead = ahead.after_spaces().next();
            (Some(plus.into()), over.into())
        } else {
            let is_apart = ahead.eat('-') || ahead.skip_spaces();
            let Some((plus, over)) = eat_fraction(&mut ahead).filter(|_| is_apart) else {
                return Ok(false);
            };
            (Some(plus), over)
        };
        self.cursor = ahead;
        let span = self.since(number.span.start as usize);
        let is_sound = plus.is_none_or(|plus| (1..over).contains(&plus));
        number.over = u32::try_from(over)
            .ok()
            .filter(|&over| over != 0 && is_sound)
            .ok_or(Cause::BadFraction.at(span))?;
        (number.plus, number.is_quotient) = (plus.unwrap_or(0) as u32, plus.is_none());
        if number.may_be_pair(true) {
            return Err(Cause::TwoValues.at(span));
        }
        Ok(true)
    }
}

impl Number {
    /// Whether `a/b` may be two values, as on a nameplate: 230/400 V, 4/20 mA. `is_customary` if its unit is one that
    /// people divide into 16ths or 100ths. Any other takes just the plainest fractions: 1/250 s, 3/4 l.
    pub fn may_be_pair(&self, is_customary: bool) -> bool {
        let (numerator, over) = (self.short.unwrap_or(u64::MAX), u64::from(self.over));
        let is_fraction = match (numerator, is_customary) {
            (0, _) => false,
            (1, _) | (2..10, true) => true,
            (2..10, false) => {
                (over == 3 && numerator % 3 != 0)
                    || (matches!(over, 2 | 4 | 8) && numerator % 2 == 1)
            }
            (10.., true) => {
                numerator < over && (over.is_power_of_two() || 10_u64.pow(over.ilog10()) == over)
            }
            (10.., false) => false,
        };
        self.is_quotient && !is_fraction
    }
}
