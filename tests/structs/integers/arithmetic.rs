//! Products, quotients, differences and means.

use super::model::{Direction, Modelled, difference, nearest_even, product, quotient};
use super::types::*;
use crate::formats::fails;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Euclid, Signed, Zero};
use si::{LimitError, scaled::ScaledInteger};

/// Compares an operation with its meaning, which is `None` where it has no value.
fn agrees<A: Modelled, B: Modelled, Out: Modelled>(
    operation: impl Fn(&A, B) -> Result<Out, LimitError>,
    meaning: impl Fn(A, B) -> Option<BigRational>,
) {
    let mut in_range: usize = 0;
    for first in A::samples(30) {
        for second in B::samples(31) {
            let value: Option<BigRational> = meaning(first, second);
            let wanted = value.and_then(|value| Out::rounded(&value, Direction::Nearest));
            assert_eq!(
                operation(&first, second).ok(),
                wanted,
                "{first:?} {second:?}"
            );
            in_range += usize::from(wanted.is_some());
        }
    }
    assert!(in_range > 0);
}

macro_rules! each {
    ($method:ident, $meaning:ident: $($first:ident $second:ident => $out:ident),+) => {$(
        agrees::<$first, $second, $out>(|first, second| first.$method(second), $meaning);
    )+};
}

fn times(first: impl Modelled, second: impl Modelled) -> Option<BigRational> {
    Some(product(&first.value(), &second.value()))
}

fn over(first: impl Modelled, second: impl Modelled) -> Option<BigRational> {
    (!second.value().is_zero()).then(|| quotient(&first.value(), &second.value()))
}

fn less(first: impl Modelled, second: impl Modelled) -> Option<BigRational> {
    Some(difference(&first.value(), &second.value()))
}

fn around<T: Modelled>(first: T, second: T, shorter_way: bool) -> BigRational {
    let model = T::model();
    let modulus: BigInt = model.counts.end() - model.counts.start() + 1;
    let ahead: BigInt = (first.big() - second.big()) * model.step.numer().signum();
    let mut steps: BigInt = ahead.rem_euclid(&modulus);
    if shorter_way && &steps * 2 >= modulus {
        steps -= modulus;
    }
    product(&steps.into(), &model.step.abs())
}

fn forward<T: Modelled>(first: T, second: T) -> Option<BigRational> {
    Some(around(first, second, false))
}

fn shorter<T: Modelled>(first: T, second: T) -> Option<BigRational> {
    Some(around(first, second, true))
}

#[test]
fn products() {
    each!(mul_as, times: Mv Ma => Mw, Falling Loop => Budget, Adc Loop => Mw, Even Ma => Budget);
    each!(mul_as, times: Nv Na => Pw, Av Aa => Pw, Fv Aa => Mw, Long Ma => Mw);
    each!(mul_as, times: Gyro Tick => Latitude, Gyro Lead => Mrad, Gyro Uptime => Nrad);
}

#[test]
fn quotients() {
    each!(div_as, over: Mw Mv => Ma, Mw Falling => Loop, Budget Mv => Ma, Mw Ma => Sunk, Pw Aa => Av);
    each!(div_as, over: Pw Nv => Na, Mw Long => Ma, Mrad Tick => Gyro, Nrad Gyro => Lead);
}

#[test]
fn differences() {
    each!(sub_as, less: Adc Mv => Even, Falling Even => Coarse, Fv Av => Av, Pv Uv => Nv);
    each!(sub_as, less: Sht Sht => Mk, Sht Fahrenheit => Mk, Coolant Mk => Fahrenheit);
    each!(sub_as, less: Strength Output => Loss, Output Loss => Strength);
    each!(sub_as, less: Heading Latitude => Mrad, Heading Mrad => Latitude);
}

#[test]
fn differences_that_wrap() {
    each!(wrapping_sub_as, forward: Tick Tick => Tick, Countdown Countdown => Tick);
    each!(wrapping_sub_as, forward: Uptime Uptime => Uptime, Age Age => Epoch, Adc Adc => Uv);
    each!(wrapping_sub_as, shorter: Tick Tick => Lead, Countdown Countdown => Lead);
    each!(wrapping_sub_as, shorter: Epoch Epoch => Age, Lead Lead => Lead, Sunk Sunk => Mv);
    each!(wrapping_sub_as, shorter: Encoder Encoder => Mrad, Sht Sht => Mk);
    assert_eq!(Tick(32_768).wrapping_sub_as(Tick(0)), Ok(Lead(-32_768_000)));
    fails(Adc(4096).wrapping_sub_as::<Mv>(Adc(0)), "maximum of 3.3 V");
}

#[test]
fn a_fraction_scales_the_value_and_not_the_count() {
    macro_rules! scales {
        ($($name:ident by $plain:ty),+) => {$(
            let factors = [<$plain>::MIN, 0, 1, 2, 3, 100, <$plain>::MAX - 1, <$plain>::MAX];
            for value in $name::samples(20) {
                for (above, below) in factors.iter().flat_map(|a| factors.map(|b| (*a, b))) {
                    let factor = (below != 0).then(|| BigRational::new(above.into(), below.into()));
                    let exact = factor.map(|factor| product(&value.value(), &factor));
                    let wanted = exact.and_then(|it| $name::rounded(&it, Direction::Nearest));
                    assert_eq!(value.checked_scale(above, below), wanted, "{value:?} {above}/{below}");
                }
            }
        )+};
    }
    scales!(Falling by i8, Budget by u16, Mv by i32, Heading by usize, Nv by i64, Fv by u128);
}

#[test]
fn a_mean_never_overflows() {
    fn means<T: Modelled>() {
        let samples: Vec<T> = T::samples(60);
        let ends: Vec<T> = samples[..4].iter().flat_map(|&end| [end; 5]).collect();
        for length in 1..=5 {
            for window in samples.windows(length).chain(ends.windows(length)) {
                let sum: BigInt = window.iter().map(|value| value.big()).sum();
                let wanted: BigInt = nearest_even(&BigRational::new(sum, length.into()));
                assert_eq!(T::mean(window), Some(T::of(&wanted)));
            }
        }
        assert_eq!(T::mean(&samples[..0]), None);
    }
    means::<Falling>();
    means::<Sht>();
    means::<Uv>();
    means::<Nv>();
    means::<Av>();
    means::<Fv>();
}

#[test]
fn an_error_gives_the_result_if_there_is_one() {
    let error: LimitError = Mv(3300).mul_as::<Budget>(Ma(1000)).unwrap_err();
    assert_eq!(error.to_string(), "3300 mW is above the maximum of 1004 mW");

    let error: LimitError = Fv(u128::MAX).mul_as::<Pw>(Aa(i128::MIN)).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("the result is below the minimum of -1.7")
    );

    let error: LimitError = Mw(1).div_as::<Ma>(Mv(0)).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the result has no value, since the divisor is zero"
    );
    assert_eq!(Mw(2).div_as::<Ma>(Mv(0)), Err(error));
}
