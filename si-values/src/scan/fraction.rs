//! Fractions, and the pairs of values that look like them.

use super::character::vulgar_fraction;
use super::cursor::Cursor;
use super::written::{Fraction, Number};
use crate::fault::{Cause, Fault};

/// Takes `digits "/" digits`.
pub fn eat_fraction(cursor: &mut Cursor<'_>) -> Option<(u64, u64)> {
    let mut ahead = *cursor;
    let numerator: u64 = ahead.eat_digits()?.value;
    let denominator: u64 = eat_denominator(&mut ahead)?;
    *cursor = ahead;
    Some((numerator, denominator))
}

fn eat_denominator(cursor: &mut Cursor<'_>) -> Option<u64> {
    cursor.eat('/').then_some(())?;
    Some(cursor.eat_digits()?.value)
}

/// fraction = "/" digits | ( " " | "-" ) digits "/" digits | [ " " ] vulgar fraction
///
/// It follows the digits of `whole`, which a vulgar fraction may do without.
pub fn fraction(cursor: &mut Cursor<'_>, whole: &Number) -> Result<Fraction, Fault> {
    let mut ahead = *cursor;
    let found: Option<Fraction> = if cursor.peek() == '/' {
        let Some(denominator) = eat_denominator(&mut ahead) else {
            return Ok(Fraction::None);
        };
        quotient(denominator)
    } else if let Some((numerator, denominator)) = vulgar_fraction(ahead.after_spaces().peek()) {
        ahead = ahead.after_spaces().next();
        Some(Fraction::Plus {
            numerator: numerator.into(),
            denominator: denominator.into(),
            has_solidus: false,
        })
    } else {
        let is_apart: bool = ahead.eat('-') || ahead.skip_spaces();
        match eat_fraction(&mut ahead) {
            Some((numerator, denominator)) if is_apart => proper(numerator, denominator),
            _ => return Ok(Fraction::None),
        }
    };
    *cursor = ahead;

    let span = cursor.since(whole.span.start as usize);
    let fraction: Fraction = found.ok_or(Cause::BadFraction.at(span))?;
    // What no unit makes a fraction is refused before the unit is looked at.
    if (Number { fraction, ..*whole }).may_be_pair(true) {
        return Err(Cause::TwoValues.at(span));
    }
    Ok(fraction)
}

fn quotient(denominator: u64) -> Option<Fraction> {
    let denominator = u32::try_from(denominator).ok()?;
    (denominator != 0).then_some(Fraction::Over(denominator))
}

fn proper(numerator: u64, denominator: u64) -> Option<Fraction> {
    let numerator = u32::try_from(numerator).ok()?;
    let denominator = u32::try_from(denominator).ok()?;
    (1..denominator)
        .contains(&numerator)
        .then_some(Fraction::Plus {
            numerator,
            denominator,
            has_solidus: true,
        })
}

impl Number {
    pub fn has_solidus(&self) -> bool {
        matches!(
            self.fraction,
            Fraction::Over(_)
                | Fraction::Plus {
                    has_solidus: true,
                    ..
                }
        )
    }

    /// Whether its `a/b` may be two values, as on a nameplate: 230/400 V, 4/20 mA.
    ///
    /// `is_customary` if its unit is one that people divide into 16ths or 100ths. Any other takes
    /// just the plainest fractions: 1/250 s, 3/4 l.
    pub fn may_be_pair(&self, is_customary: bool) -> bool {
        match self.fraction {
            Fraction::None
            | Fraction::Plus {
                has_solidus: false, ..
            } => false,
            // Nobody writes a whole part of zero, so `0-1/2` is a range.
            Fraction::Plus {
                numerator,
                denominator,
                ..
            } => self.short == Some(0) || !is_usual(numerator.into(), denominator, is_customary),
            Fraction::Over(denominator) => {
                !is_usual(self.short.unwrap_or(u64::MAX), denominator, is_customary)
            }
        }
    }
}

fn is_usual(numerator: u64, denominator: u32, is_customary: bool) -> bool {
    match numerator {
        0 => false,
        1 => true,
        2..10 if is_customary => true,
        2..10 => match denominator {
            3 => numerator % 3 != 0,
            2 | 4 | 8 => numerator % 2 != 0,
            _ => false,
        },
        10.. => {
            let is_power_of_ten: bool = 10_u32.pow(denominator.ilog10()) == denominator;
            let is_round: bool = denominator.is_power_of_two() || is_power_of_ten;
            is_customary && is_round && numerator < u64::from(denominator)
        }
    }
}
