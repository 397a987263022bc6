//! Types of every width, with steps of every sort.

use super::model::{Model, Modelled, pi, ratio};
use num_bigint::BigInt;
use num_rational::BigRational;
use si::prelude::*;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::sync::LazyLock;

/// Declares each type with its model: the step, the origin, and any narrower counts and limits.
macro_rules! types {
    ($(
        $name:ident($integer:ty) [$($keys:tt)+] = $step:expr, $origin:expr
        $(, $counts:expr $(, $limits:expr)?)?;
    )+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
        #[quantity($($keys)+)]
        pub struct $name(pub $integer);

        impl Modelled for $name {
            fn model() -> &'static Model {
                static MODEL: LazyLock<Model> = LazyLock::new(|| {
                    let counts = [<$integer>::MIN..=<$integer>::MAX $(, $counts)?];
                    let counts = counts.last().unwrap();
                    let limits = [(Unbounded, Unbounded) $($(, $limits)?)?];
                    Model {
                        step: $step,
                        origin: $origin,
                        counts: (*counts.start()).into()..=(*counts.end()).into(),
                        limits: limits.last().unwrap().clone(),
                    }
                });
                &MODEL
            }

            fn of(count: &BigInt) -> Self {
                Self(count.try_into().unwrap())
            }

            fn big(self) -> BigInt {
                self.0.into()
            }
        }
    )+};
}

fn zero() -> BigRational {
    ratio(0, 1)
}

fn power(base: i32, exponent: i32) -> BigRational {
    ratio(base.into(), 1).pow(exponent)
}

fn degrees(numerator: i128, denominator: i128) -> BigRational {
    pi() * ratio(numerator, denominator * 180)
}

types! {
    Falling(i8) [unit = mV, step = -2.5, offset = 100] = ratio(-1, 400), ratio(1, 10);
    Coarse(u8) [unit = mV, step = 10, min = 12, below = 0.04 V] = ratio(1, 100), zero(), 2..=3,
        (Included(ratio(12, 1000)), Excluded(ratio(40, 1000)));
    Sunk(i8) [unit = mV, step = -4, above = -20, max = 99] = ratio(-1, 250), zero(), -24..=4,
        (Excluded(ratio(-20, 1000)), Included(ratio(99, 1000)));
    Adc(u16) [unit = V, step = 3.3/4095, bits = 12] = ratio(33, 40_950), zero(), 0..=4095;
    Even(i16) [unit = mV, step = 2, offset = 4] = ratio(1, 500), ratio(1, 250);
    Mv(i32) [unit = mV] = power(10, -3), zero();
    Bridge(i32) [unit = V, step = 2.5/128/2^23, bits = 24] = ratio(5, 1 << 31), zero(),
        -(1 << 23)..=(1 << 23) - 1;
    Uv(u32) [unit = uV] = power(10, -6), zero();
    Nv(i64) [unit = nV, offset = -7] = power(10, -9), ratio(-7, 1_000_000_000);
    Pv(u64) [unit = pV, step = 3] = ratio(3, 1) * power(10, -12), zero();
    Av(i128) [unit = aV, step = -1/3] = ratio(-1, 3) * power(10, -18), zero();
    Fv(u128) [unit = fV] = power(10, -15), zero();
    Long(i32) [unit = V, step = 3^90/7^55, offset = 1] = power(3, 90) * power(7, -55), ratio(1, 1);

    Loop(u8) [unit = mA, step = 16/255, offset = 4] = ratio(16, 255_000), ratio(4, 1000);
    Ma(i16) [unit = mA] = power(10, -3), zero();
    Na(i64) [unit = nA] = power(10, -9), zero();
    Aa(i128) [unit = aA] = power(10, -18), zero();
    Mw(i32) [unit = mW] = power(10, -3), zero();
    Budget(u16) [unit = mW, step = 5, offset = -100, min = -52, max = 1004] = ratio(1, 200),
        ratio(-1, 10), 10..=220, (Included(ratio(-52, 1000)), Included(ratio(1004, 1000)));
    Pw(i128) [unit = pW] = power(10, -12), zero();

    Coolant(u8) [unit = degC, step = 0.5, offset = -40] = ratio(1, 2), ratio(23_315, 100);
    Fahrenheit(i16) [unit = degF, step = 0.1] = ratio(1, 18), ratio(45_967, 180);
    Sht(u16) [unit = degC, step = 175/65535, offset = -45] = ratio(175, 65_535), ratio(22_815, 100);
    Mk(i32) [unit = mK] = power(10, -3), zero();

    Heading(u8) [unit = deg, step = 360/256, offset = -180] = degrees(360, 256), -pi();
    Encoder(u16) [unit = deg, step = 0.1, below = 360] = degrees(1, 10), zero(), 0..=3599,
        (Included(ratio(0, 1)), Excluded(degrees(360, 1)));
    Latitude(i32) [unit = deg, step = 1e-7] = degrees(1, 10_000_000), zero();
    Mrad(i16) [unit = mrad, offset = 1/3] = power(10, -3), ratio(1, 3000);
    Nrad(i64) [unit = nrad] = power(10, -9), zero();
    Turns(i128) [unit = rev, step = 2^-64] = pi() * power(2, -63), zero();
    Gyro(i16) [unit = deg/s, step = 1/131] = degrees(1, 131), zero();

    Tick(u16) [unit = ms] = power(10, -3), zero();
    Countdown(u8) [unit = ms, step = -2, offset = 510] = ratio(-1, 500), ratio(51, 100);
    Lead(i32) [unit = us] = power(10, -6), zero();
    Uptime(u64) [unit = ns] = power(10, -9), zero();
    Age(i128) [unit = ns] = power(10, -9), zero();
    Epoch(u128) [unit = ns] = power(10, -9), zero();

    // Levels count from 1 W here. Only their differences are used.
    Strength(u8) [unit = dBm, step = 0.5, offset = -130] = ratio(1, 2), ratio(-160, 1);
    Output(i16) [unit = dBW, step = 0.01] = ratio(1, 100), zero();
    Loss(i16) [unit = dB, step = 0.1] = ratio(1, 10), zero();
}
