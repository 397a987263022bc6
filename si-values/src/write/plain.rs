//! The short cut for `{}` without flags, which calls the writer once.

use super::number::is_of_plain_size;
use crate::exact::Digits;
use core::fmt::{self, Formatter};

/// Room for a sign, `0.000`, the 17 digits of a float, a space and a unit.
const CAPACITY: usize = 64;
const LONGEST_UNIT: usize = 40;

/// Writes a float's digits as `write_number` does in the default style, and a unit if there is one.
///
/// It is `None` for a number that takes an exponent.
#[inline]
pub(super) fn write_plain(
    digits: &Digits,
    unit: &str,
    f: &mut Formatter<'_>,
) -> Option<fmt::Result> {
    if !is_of_plain_size(digits) || unit.len() > LONGEST_UNIT {
        return None;
    }
    let held: &[u8] = digits.as_slice();
    let before_point: usize = held.len().min(digits.point.max(0) as usize);
    let (whole, fraction) = held.split_at(before_point);
    let mut line = Line::EMPTY;
    if digits.negative {
        line.push(b'-');
    }
    line.push_digits(whole);
    line.push_zeros(digits.point.max(1) as usize - whole.len());
    if !fraction.is_empty() {
        line.push(b'.');
        line.push_zeros((-digits.point).max(0) as usize);
        line.push_digits(fraction);
    }
    if !unit.is_empty() {
        line.push(b' ');
        line.claim(unit.len()).copy_from_slice(unit.as_bytes());
    }
    let text: &str = core::str::from_utf8(&line.bytes[..line.len]).ok()?;
    Some(f.write_str(text))
}

struct Line {
    /// Those from `len` on are the digit 0.
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Line {
    const EMPTY: Self = Self {
        bytes: [b'0'; CAPACITY],
        len: 0,
    };

    /// Makes it so many bytes longer, and returns them.
    #[inline]
    fn claim(&mut self, count: usize) -> &mut [u8] {
        let start: usize = self.len;
        self.len += count;
        &mut self.bytes[start..self.len]
    }

    #[inline]
    fn push(&mut self, byte: u8) {
        self.claim(1)[0] = byte;
    }

    #[inline]
    fn push_digits(&mut self, digits: &[u8]) {
        for (byte, digit) in self.claim(digits.len()).iter_mut().zip(digits) {
            *byte = b'0' + digit;
        }
    }

    #[inline]
    fn push_zeros(&mut self, count: usize) {
        self.len += count;
    }
}
