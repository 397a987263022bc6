//! The constant twins of methods, against the hardware and `std`, on seeded floats.

use si::__private::formula::{Probed, chosen};
use si::prelude::*;

const TRIALS: usize = 100_000;

/// What a formula calls a method on.
macro_rules! twin {
    ($value:expr) => {
        chosen(&|| $value.__probe().is_amount()).receiver($value)
    };
}

macro_rules! assert_same_bits {
    ($found:expr, $wanted:expr, $input:expr) => {{
        let found = $found;
        let wanted = $wanted;
        let is_same = found.to_bits() == wanted.to_bits() || (found.is_nan() && wanted.is_nan());
        assert!(is_same, "{} of {:?}: {found:e}", stringify!($found), $input);
    }};
}

macro_rules! properties {
    ($module:ident: $float:ident, $bits:ident) => {
        mod $module {
            use super::*;

            /// Any bits, subnormals, halves, and the floats around squares and whole numbers.
            fn floats() -> Vec<$float> {
                let mut random = fastrand::Rng::with_seed(16);
                let mut floats = vec![0.0, $float::MAX, $float::MIN_POSITIVE, $float::INFINITY];
                floats.extend([0.5, 1.0, 2.0, 4.0, 1.0 / $float::EPSILON]);
                for _ in 0..TRIALS / 20 {
                    let any = $float::from_bits(random.$bits(..));
                    let whole = (random.$bits(..) >> random.u32(..$bits::BITS)) as $float;
                    let subnormal = $float::from_bits(random.$bits(..1 << 20));
                    let root = 1.0 + random.$float();
                    // Its root is all but a tie.
                    let hard = root * $float::from_bits(root.to_bits() + 1);
                    floats.extend([any, any * any, whole / 2.0, subnormal, hard]);
                }
                let around = |float: $float| {
                    let step = |by| $float::from_bits(float.to_bits().wrapping_add_signed(by));
                    [float, -float, step(1), step(-1)]
                };
                floats.into_iter().flat_map(around).collect()
            }

            #[test]
            fn the_square_root_is_the_hardwares() {
                for float in floats() {
                    assert_same_bits!(twin!(float).sqrt(), float.sqrt(), float);
                }
            }

            #[test]
            fn whole_numbers_are_those_of_std() {
                for x in floats() {
                    assert_same_bits!(twin!(x).floor(), x.floor(), x);
                    assert_same_bits!(twin!(x).ceil(), x.ceil(), x);
                    assert_same_bits!(twin!(x).round(), x.round(), x);
                    assert_same_bits!(twin!(x).round_ties_even(), x.round_ties_even(), x);
                    assert_same_bits!(twin!(x).trunc(), x.trunc(), x);
                    assert_same_bits!(twin!(x).fract(), x.fract(), x);
                    assert_same_bits!(twin!(x).rem_euclid(-0.7), x.rem_euclid(-0.7), x);
                }
            }

            #[test]
            fn rounding_to_a_step_is_that_of_run_time() {
                let length = Quantity::<kind::Length, $float>::from_value;
                let mut random = fastrand::Rng::with_seed(7);
                let decimal = |random: &mut fastrand::Rng, size: i32| {
                    random.i32(-size..size) as $float / 10_i32.pow(random.u32(..4)) as $float
                };
                for any in floats() {
                    let value = if random.bool() {
                        any
                    } else {
                        decimal(&mut random, 9999)
                    };
                    let x = length(value);
                    let step = length(decimal(&mut random, 30));
                    let found = [
                        twin!(x).round_to(step),
                        twin!(x).floor_to(step),
                        twin!(x).ceil_to(step),
                        twin!(x).trunc_to(step),
                    ];
                    let wanted = [
                        x.round_to(step),
                        x.floor_to(step),
                        x.ceil_to(step),
                        x.trunc_to(step),
                    ];
                    for (found, wanted) in found.into_iter().zip(wanted) {
                        assert_same_bits!(found.value(), wanted.value(), (x, step));
                    }
                }
            }
        }
    };
}

properties!(double: f64, u64);
properties!(single: f32, u32);
