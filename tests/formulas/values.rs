//! Every typed value, and Rust's own numbers.

use si::point::{GaugePressure, Origin, Point};
use si::{Attenuation, constants::STANDARD_GRAVITY, prelude::*};
use std::f64::consts::PI;
use std::time::Duration;

const BORE: Length = si!(80 mm);
const TICK: Duration = Duration::from_micros(700);

#[test]
fn quantities() {
    same! {
        Force = (si!(5 t) * STANDARD_GRAVITY * 1.5);
        Area = (PI / 4.0 * BORE.powi::<2>());
        Length = (-(BORE + si!(20 mm)) / 2.0 + BORE * (1.0 - 0.25) - -BORE);
        Length = (si!(1 m) % BORE);
        Frequency = (1.0 / (2.0 * PI * (si!(10 mH) * si!(100 nF)).sqrt()));
        Torque = ((si!(50 N) * si!(0.4 m)).cast());
        Ratio = (1.0 - BORE / si!(1 m) + 0.5);
        Length = ((BORE - si!(1 m)).abs().max(BORE * 2.0).round_to(si!(0.5 m) / 5.0));
        Length = (si!({2.0_f64.sqrt() * 3.0} mm));
        f64 = ((BORE * 3.0).value_in(unit!(in)));
        [bool; 4] = ([BORE < si!(1 m), BORE >= BORE, BORE != BORE, 0.5 > BORE / si!(1 m)]);
        Quantity<kind::Area, i32> = (Quantity::<kind::Length, i32>::from_value(7)
            * Quantity::<kind::Length, i32>::from_value(6));
    }
}

#[test]
fn infinity_may_be_an_operand() {
    same! {
        Length = (Length::INFINITY * 2.0 + BORE);
        Frequency = (1.0 / Time::INFINITY);
        Length = (Area::INFINITY.sqrt());
        Length = (si!(-{f64::INFINITY} km));
    }
}

#[test]
fn temperatures_points_and_own_kinds() {
    #[derive(Origin)]
    #[quantity(of = Length)]
    struct SeaLevel;

    #[derive(si::own::Kind)]
    #[quantity(of = Length)]
    struct Width;

    const FIELD: Point<SeaLevel> = si!(400 m as Point<SeaLevel>);
    same! {
        Temperature = (si!(85 degC) - si!(5 K));
        Temperature = (si!(5 K) * 2.0 + si!(85 degC));
        TemperatureInterval = (si!(85 degC) - si!(20 degF));
        Point<SeaLevel> = (FIELD + BORE * 3.0);
        Length = (FIELD + BORE - FIELD);
        bool = (FIELD < FIELD + BORE && si!(0 degC) > si!(0 degF));
        GaugePressure = (GaugePressure::at(si!(2 bar)) + si!(10 kPa) / 3.0);
        Quantity<Width> = (si!(3 m as Width) + si!(1 ft as Width) * 2.0);
        Area = (si!(3 m as Width) * BORE);
    }
}

#[test]
fn gains_and_levels() {
    same! {
        Level<kind::Power> = (si!(-30 dBm) + si!(20 dB) - si!(0.2 dB/km) * si!(7 km));
        Gain = (-(si!(3 dBm) - si!(1 dBW)) / 3.0);
        Attenuation = (2.0 * si!(3 dB) / si!(7 km));
        Length = (si!(3 dB) / si!(0.2 dB/km));
        bool = (si!(3 dBm) < si!(1 dBW));
    }
}

#[test]
fn durations() {
    same! {
        Length = (si!(3 m/s) * TICK);
        Velocity = (BORE / TICK);
        si::f32::Length = (si::f32::si!(3 m/s) * TICK);
        Length = (si!(3 m/s) * Duration::MAX);
        Duration = (3 * TICK + TICK * 4000 / 9 - TICK);
        bool = (TICK * 2 > TICK);
    }
}

#[test]
fn strict_angles() {
    use si::strict_angles::{Angle, AngleMethods, Torque, si};
    same! {
        Velocity = (PI * BORE * si!(600 rpm) / si!(1 rev));
        Torque = (si!(2 kW) / si!(1450 rpm));
        Angle = ((si!(100 rpm) * si!(1 s)).within_one_turn());
        Angle = ((si!(100 rpm) * si!(1 s)).within_half_turn());
    }
}

#[test]
fn either_attribute_takes_both_widths() {
    #[si::f32::formula]
    const STEP: si::f32::Voltage = si::f32::si!(3.3 V) / 4095.0 * (1.0 / 3.0);
    assert_eq!(STEP.value(), 3.3_f32 / 4095.0 * (1.0 / 3.0));

    #[si::f32::formula]
    const WIDE: Length = BORE / 3.0;
    assert_eq!(WIDE.value(), 0.08 / 3.0);

    same! {
        f32 = (0.1 + 0.2 * 3.0);
        si::f32::Length = (1.1 * (BORE * BORE / 3.0).to_f32().sqrt());
        si::f32::Temperature = (si::f32::si!(20.1 degC) + si::f32::si!(0.3 K));
    }
}

#[test]
fn numbers_keep_their_meaning() {
    const N: usize = 7;
    same! {
        usize = (N / 2 + N % 4 - 1);
        i8 = (-128 / 3 + -(5 - 7));
        u64 = ((1 << 40) + 5_000_000_000 * 3);
        u128 = (u128::MAX - 1);
        i32 = (1 + 2 * 3 - 8 / 2 / 2 - (6 & 3 | 8 ^ 1));
        f64 = ((7 / 2) as f64 * 1.5);
        f32 = ((1.0 / 3.0) as f32 + N as f32 / 3.0);
        u32 = ((si!(16 MHz) / si!(9600 Hz)).value().round() as u32 - 1);
        f64 = (PI.powi(2) + f64::sqrt(2.0) + (-PI).rem_euclid(2.0));
        i32 = ((3_i32 - 10).rem_euclid(4).pow(2));
        bool = ('a' < 'b' && N != 3 || N == 1);
    }
}
