//! A sum of parts reads back to the same bits, and is rounded once.

use fastrand::Rng;
use si::prelude::*;

/// Random values from 10⁻⁶ to 10²², and whole numbers of each unit, read back.
macro_rules! reads_back {
    ($rng:ident, $kind:ty, $float:ty, $units:expr) => {
        for round in 0..120 {
            let units: [Unit<$kind>; 3] = $units;
            let number = match round % 3 {
                0 => f64::from($rng.i32(-100_000..100_000)),
                _ => ($rng.f64() - 0.5) * 10_f64.powi($rng.i32(-6..22)),
            };
            let value = Quantity::<$kind, $float>::new(number as $float, units[$rng.usize(..3)]);
            let sum = value.display_in_parts(units);
            for text in [sum, sum.ascii(), sum.names(), sum.grouped()].map(|sum| sum.to_string()) {
                assert_eq!(text.parse(), Ok(value), "{text}");
            }
        }
    };
}

#[test]
fn any_sum_reads_back() {
    let mut rng = Rng::with_seed(5);
    reads_back!(rng, kind::Time, f64, [unit!(h), unit!(min), unit!(s)]);
    reads_back!(rng, kind::Time, f32, [unit!(wk), unit!(d), unit!(ms)]);
    reads_back!(rng, kind::Time, f64, [unit!(yr), unit!(d), unit!(h)]);
    reads_back!(rng, kind::Length, f64, [unit!(mi), unit!(ft), unit!(in)]);
    reads_back!(rng, kind::Length, f32, [unit!(m), unit!(ft), unit!(mm)]);
    reads_back!(rng, kind::Mass, f64, [unit!(stone), unit!(lb), unit!(oz)]);
    reads_back!(
        rng,
        kind::Information,
        f64,
        [unit!(GiB), unit!(KiB), unit!(B)]
    );
    reads_back!(
        rng,
        kind::Angle,
        f64,
        [unit!(deg), unit!(arcmin), unit!(arcsec)]
    );
    reads_back!(
        rng,
        kind::Angle,
        f32,
        [unit!(rev), unit!(deg), unit!(arcmin)]
    );
}

#[test]
fn whole_seconds_are_those_of_integer_arithmetic() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..500 {
        // Most lie just short of a minute or an hour, where rounding carries.
        let tenths = rng.u32(1..50) * [7, 600, 36_000][rng.usize(..3)] - rng.u32(..7);
        let goes_up = tenths % 10 > 5 || tenths % 20 == 15;
        let seconds = tenths / 10 + u32::from(goes_up);
        let counts = [
            (seconds / 3600, "h"),
            (seconds / 60 % 60, "min"),
            (seconds % 60, "s"),
        ];
        let shown = counts
            .iter()
            .filter(|(count, unit)| *count > 0 || (seconds, *unit) == (0, "s"));
        let wanted: Vec<String> = shown
            .map(|(count, unit)| format!("{count} {unit}"))
            .collect();
        let time = Time::from_value(f64::from(tenths) / 10.0);
        let sum = time.display_in_parts([unit!(h), unit!(min), unit!(s)]);
        assert_eq!(format!("{sum:.0}"), wanted.join(" "));
    }
}
