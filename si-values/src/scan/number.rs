//! Numbers without their sign.

use super::cursor::Cursor;
use super::fraction::fraction;
use super::mantissa::mantissa;
use super::scanner::Scanner;
use super::written::{Fraction, Number};
use crate::fault::{Cause, Fault};

/// number = mantissa [ fraction | power of ten ]
pub fn number(scanner: &mut Scanner<'_, '_>) -> Result<Number, Fault> {
    let cursor: &mut Cursor<'_> = &mut scanner.cursor;
    let start: usize = cursor.at;
    let mut liberty: Option<Cause> = None;
    let mut number: Number = mantissa(cursor, &scanner.request.options, &mut liberty)?;

    // Most numbers end here, before a space and a letter.
    let next: char = cursor.after_spaces().peek();
    if !next.is_ascii_alphabetic() || matches!(next, 'e' | 'E' | 'x' | 'X') {
        let is_whole: bool = number.ten == 0 && liberty.is_none();
        if is_whole {
            number.fraction = fraction(cursor, &number)?;
        }
        if number.fraction != Fraction::None {
            liberty = Some(Cause::Fraction);
        } else if let Some(power) = power_of_ten(cursor, &number) {
            if matches!(liberty, Some(Cause::GroupSeparator)) {
                // `2.500E+00` is how instruments print 2.5.
                let told: Option<char> = scanner.request.options.marker;
                let has_no_decimals: bool = number.ten == 0;
                let cause = told
                    .filter(|_| has_no_decimals)
                    .map_or(Cause::GroupsWithExponent, Cause::WrongMarker);
                return Err(cause.at(cursor.since(start)));
            }
            number.ten += power.ten;
            if !power.is_regular {
                liberty = Some(Cause::NumberForm);
            }
        }
    }

    number.span = cursor.since(start);
    number.is_regular = liberty.is_none();
    if let Some(cause) = liberty {
        scanner.note(cause, number.span);
    }
    Ok(number)
}

struct PowerOfTen {
    ten: i32,
    is_regular: bool,
}

/// power of ten = ( "e" | "E" ) integer | times "10" exponent
///
/// The number 10 itself takes an exponent alone.
fn power_of_ten(cursor: &mut Cursor<'_>, mantissa: &Number) -> Option<PowerOfTen> {
    let mut ahead = *cursor;
    let is_apart: bool = ahead.skip_spaces();
    let power: PowerOfTen = match ahead.peek() {
        'e' | 'E' => {
            ahead.bump();
            PowerOfTen {
                ten: ahead.eat_integer()?,
                is_regular: !is_apart,
            }
        }
        times @ ('×' | '·' | '*' | 'x' | 'X') => {
            ahead = ahead.next().after_spaces();
            ahead.eat_text("10").then_some(())?;
            PowerOfTen {
                ten: exponent(&mut ahead)?,
                is_regular: !times.is_ascii_alphabetic(),
            }
        }
        // The mantissa already holds one of its tens.
        _ if !is_apart && mantissa.span.of(ahead.text) == "10" => PowerOfTen {
            ten: exponent(&mut ahead)? - 1,
            is_regular: true,
        },
        _ => return None,
    };
    *cursor = ahead;
    Some(power)
}

/// exponent = superscripts | ( "^" | "**" ) ( integer | "(" integer ")" )
fn exponent(cursor: &mut Cursor<'_>) -> Option<i32> {
    if let Some(power) = cursor.eat_superscript() {
        return Some(power);
    }
    if !cursor.eat('^') && !cursor.eat_text("**") {
        return None;
    }
    let is_enclosed: bool = cursor.eat('(');
    let power: i32 = cursor.eat_integer()?;
    (!is_enclosed || cursor.eat(')')).then_some(power)
}
