//! Short cuts in machine words for everyday numbers in a decimal multiple, which take a quarter of
//! the instructions. Each gives `None` where the long numbers are needed.

use crate::exact::{Digits, Width};

/// A size, as `halves · 2^(exponent − 1)` and perhaps a little more.
pub(super) struct Halves {
    /// It has one or two bits more than the float's mantissa, unless the float is subnormal.
    pub halves: u64,
    pub exponent: i32,
    pub is_exact: bool,
}

/// The size of a number that is not zero, times `10^ten`.
#[inline]
pub(super) fn halves(number: &Digits, ten: i32, width: Width) -> Option<Halves> {
    /// Twice a term must fit a word.
    const MOST: u32 = 1 << 31;
    let mut above: u32 = 0;
    for &digit in number.as_slice() {
        above = below(above, MOST / 10)? * 10 + u32::from(digit);
    }
    let mut under: u32 = 1;
    let mut two: i32 = ten + number.point - number.len();
    let term: &mut u32 = if two < 0 { &mut under } else { &mut above };
    for _ in 0..two.unsigned_abs() {
        *term = below(*term, MOST / 5)? * 5;
    }

    // With the quotient between 1 and 2, each step of the division gives one bit.
    while above >= 2 * under {
        under *= 2;
        two += 1;
    }
    while above < under {
        above *= 2;
        two -= 1;
    }
    let fraction_bits: i32 = width.layout().fraction_bits;
    let mut halves: u64 = 0;
    for _ in 0..fraction_bits + 2 {
        halves *= 2;
        if above >= under {
            above -= under;
            halves |= 1;
        }
        above *= 2;
    }
    Some(Halves {
        halves,
        exponent: two - fraction_bits,
        is_exact: above == 0,
    })
}

#[inline]
fn below(size: u32, limit: u32) -> Option<u32> {
    (size < limit).then_some(size)
}

/// At least `count` digits of the size `mantissa · 2^exponent`, and a last 1 for any rest.
#[inline]
pub(super) fn digits(mantissa: u64, exponent: i32, count: i32, digits: &mut Digits) -> Option<()> {
    /// Ten times the fraction must fit a word.
    const POINT: u32 = 60;
    const PLACES: [u32; 8] = [10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1];
    let bits: u32 = u32::try_from(-exponent)
        .ok()
        .filter(|&bits| bits <= POINT)?;
    let mut whole: u32 = below(u32::try_from(mantissa >> bits).ok()?, 10 * PLACES[0])?;
    let mut fraction: u64 = mantissa << (POINT - bits);

    digits.clear();
    digits.point = PLACES.len() as i32;
    for place in &PLACES {
        let mut digit: u8 = 0;
        while whole >= *place {
            whole -= place;
            digit += 1;
        }
        digits.push_or_skip_zero(digit);
    }
    loop {
        fraction &= (1 << POINT) - 1;
        if fraction == 0 || digits.len() >= count {
            break;
        }
        fraction *= 10;
        digits.push_or_skip_zero((fraction >> POINT) as u8);
    }
    if fraction != 0 {
        digits.push_or_skip_zero(1);
    }
    digits.trim();
    Some(())
}
