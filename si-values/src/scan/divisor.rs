//! A number below the line.

use super::cursor::Cursor;
use super::mantissa::mantissa;
use super::scanner::Scanner;
use super::written::{Divisor, Written};
use crate::fault::{Cause, Fault};

/// divisor = mantissa, as the 100 of `l/100 km` and the 0.5 of `5 mg/0.5 ml`
pub fn divisor(
    scanner: &mut Scanner<'_, '_>,
    is_below_line: bool,
    is_enclosed: bool,
) -> Result<(), Fault> {
    let start: Cursor<'_> = scanner.cursor;
    let no_divisor: Fault = Cause::Arithmetic.at(start.to_end());
    let written: &Written = scanner.written;
    let has_number: bool = !written.amount.numbers.is_empty();
    // Straight after a number, as in `0.6/1 kV`, it is a second value.
    let follows_number: bool = has_number && !is_enclosed && written.words.is_empty();
    if !is_below_line || follows_number || written.divisor.is_some() {
        return Err(no_divisor);
    }

    let number = mantissa(&mut scanner.cursor, &scanner.request.options, &mut None)?;
    let digits: Option<u32> = number.short.and_then(|digits| digits.try_into().ok());
    // A unit alone has no number to take the divisor's decimals.
    let has_room: bool = number.ten == 0 || has_number;
    scanner.cursor.skip_spaces();
    let Some(digits @ 1..) = digits.filter(|_| has_room && scanner.cursor.is_at_word()) else {
        return Err(no_divisor);
    };
    scanner.written.divisor = Some(Divisor {
        span: number.span,
        digits,
        decimals: number.ten.unsigned_abs() as u8,
        word: written.words.len() as u8,
        is_enclosed,
    });
    if !(is_enclosed && scanner.request.options.is_stored) {
        scanner.note(Cause::Divisor, number.span);
    }
    Ok(())
}
