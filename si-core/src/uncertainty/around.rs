//! The limits about a nominal value, added as the decimals that the two floats stand for.

/// Whole numbers below it, and their sums, are exact in an `f64`.
const EXACT_COUNT: f64 = 1e15;
/// The greatest power of ten that an `f64` holds exactly.
const MOST_PLACES: usize = 22;

/// The floats nearest to `middle` minus and plus `size`, where `narrow` rounds to their width.
///
/// In floats 0.7 + 0.1 is below 0.8, which would put a reading at the limit out of tolerance. Whole
/// numbers of the last decimal place add exactly, and one division then rounds the sum once.
#[inline]
pub(super) fn limits(middle: f64, size: f64, narrow: impl Fn(f64) -> f64) -> [f64; 2] {
    let mut scale: f64 = 1.0;
    for _ in 0..=MOST_PLACES {
        if (middle.abs() + size) * scale >= EXACT_COUNT {
            break;
        }
        let count_of = |value: f64| {
            let count: f64 = (value * scale + 0.5_f64.copysign(value)) as i64 as f64;
            (narrow(count / scale) == value).then_some(count)
        };
        if let (Some(middle), Some(size)) = (count_of(middle), count_of(size)) {
            return [(middle - size) / scale, (middle + size) / scale];
        }
        scale *= 10.0;
    }
    [middle - size, middle + size]
}
