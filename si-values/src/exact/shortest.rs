//! The shortest decimal, in any unit, that reads back as a given float.

use super::{Digits, Exact, Width};

/// The shortest decimal whose value in the coherent unit rounds to `value`; of several, the nearest.
///
/// `convert` takes a number from the coherent unit to the other one, and must keep order. The result is `None`
/// where a scale's zero lies so far from the value that the decimal would need more than about 36 digits.
pub fn shortest(value: f64, width: Width, convert: &dyn Fn(&mut Exact)) -> Option<Digits> {
    let (mantissa, exponent, narrow_below) = width.decode(value);
    let at = |quarters: i128| -> Exact {
        let mut number = Exact::fraction(i128::from(mantissa) * 4 + quarters, 1);
        number.negative ^= value.is_sign_negative();
        number.shift(exponent - 2, 0);
        convert(&mut number);
        number
    };
    let middle = at(0);
    let whole_value = || {
        Some(Digits::of_exact(&middle))
            .filter(|digits| digits.1)
            .map(|digits| digits.0)
    };
    if mantissa == 0 {
        return whole_value();
    }
    let (inner, outer) = (at(if narrow_below { -1 } else { -2 }), at(2));
    let (low, high) = if value < 0.0 {
        (outer, inner)
    } else {
        (inner, outer)
    };

    // Count in steps of 10^-ten, so that some hundreds of them lie between the ends.
    let mut spread = high;
    spread.add(&low, true);
    spread.settle();
    let ten: i32 = 3 - (i64::from(spread.log2()) * 30_103).div_euclid(100_000) as i32;
    let floor = |number: &Exact| -> Option<(i128, bool)> {
        let mut number = *number;
        number.shift(0, ten);
        let (size, is_all) = number.floor().filter(|floor| floor.0 >> 125 == 0)?;
        Some((
            if number.negative {
                -(size as i128) - i128::from(!is_all)
            } else {
                size as i128
            },
            is_all,
        ))
    };
    let (Some(low), Some(middle), Some(high)) = (floor(&low), floor(&middle), floor(&high)) else {
        return whole_value();
    };

    // An end is a tie, which rounds to this float only if its mantissa is even.
    let owns_ends = mantissa % 2 == 0;
    let (first, last) = (
        low.0 + i128::from(!(low.1 && owns_ends)),
        high.0 - i128::from(high.1 && !owns_ends),
    );
    if first <= 0 && last >= 0 {
        return Some(Digits::ZERO);
    }
    let mut step: i128 = 1;
    while last - last.rem_euclid(step * 10) >= first {
        step *= 10;
    }
    let mut nearest: i128 = (middle.0 + step / 2).div_euclid(step) * step;
    nearest += step * (i128::from(nearest < first) - i128::from(nearest > last));
    Some(Digits::new(nearest < 0, nearest.unsigned_abs(), -ten))
}
