#![allow(clippy::op_ref)]

use crate::assert_near;
use si::{Attenuation, prelude::*};
use std::f64::consts::{E, LN_10, LOG10_2};

#[test]
fn gains_add_and_scale() {
    let mut gain = si!(6 dB);
    is!(gain + si!(1 bel) - &gain, Gain, 10.0);
    is!(2.0 * -&gain / 4.0, Gain, -3.0);
    is!([gain, -gain * 3.0].iter().sum(), Gain, -12.0);
    gain += si!(4 dB);
    gain -= si!(1 dB);
    gain *= 4.0;
    gain /= 3.0;
    is!(gain, Gain, 12.0);
}

#[test]
fn gains_and_ratios() {
    assert_near(Gain::from_power_ratio(2.0).decibels(), 10.0 * LOG10_2);
    assert_near(Gain::from_amplitude_ratio(0.001).decibels(), -60.0);
    assert_near(si!(40 dB).power_ratio(), 1e4);
    assert_near(si!(40 dB).amplitude_ratio(), 100.0);
    assert_near(si!(1 Np).amplitude_ratio(), E);
    assert_near(Gain::from_nepers(LN_10).decibels(), 20.0);
    assert_near(Gain::from_decibels(20.0).nepers(), LN_10);
    assert_near(Gain::new(LN_10, unit!(Np)).value_in(unit!(bel)), 2.0);
}

#[test]
fn attenuation_along_a_length() {
    is!(si!(250 dB/km) * si!(8 m), Gain, 2.0);
    is!(si!(8 m) * si!(250 dB/km), Gain, 2.0);
    is!(si!(2 dB) / si!(8 m), Attenuation, 0.25);
    is!(si!(2 dB) / si!(250 dB/km), Length, 8.0);
}

#[test]
fn a_gain_moves_a_level() {
    let mut level = si!(3 dB) + si!(0 dBW) + si!(7 dB) - si!(5 dB);
    assert_eq!(level.value_in(unit!(dBm)), 35.0);
    level += si!(2 dB);
    level -= si!(10 dB);
    is!(level - Level::new(-10.0, unit!(dBW)), Gain, 7.0);
    assert!(level < si!(0 dBW));
}

#[test]
fn each_level_has_its_reference() {
    for (found, wanted) in [
        (si!(0 dBm).linear().value(), 1e-3),
        (si!(20 dBW).linear().value(), 100.0),
        (si!(20 dBV).linear().value(), 10.0),
        (si!(0 dBu).linear().value(), 0.6_f64.sqrt()),
        (si!(0 dBuV).linear().value(), 1e-6),
        (si!(100 dBSPL).linear().value(), 2.0),
        (Level::from_linear(si!(1 uW)).value_in(unit!(dBm)), -30.0),
        (Level::from_linear(si!(1 mV)).value_in(unit!(dBuV)), 60.0),
        (Level::from_linear(si!(0.2 Pa)).value_in(unit!(dBSPL)), 80.0),
    ] {
        assert_near(found, wanted);
    }
}

#[test]
fn powers_add_in_a_power_sum() {
    assert_near(
        Level::from_linear(si!(3 W))
            .power_sum(Level::from_linear(si!(4 W)))
            .linear()
            .value(),
        7.0,
    );
    assert_near(
        Level::from_linear(si!(3 V))
            .power_sum(Level::from_linear(si!(4 V)))
            .linear()
            .value(),
        5.0,
    );
    let silence = Level::from_linear(Power::ZERO);
    assert_eq!(
        [silence.power_sum(si!(5 dBm)), silence.power_sum(silence)],
        [si!(5 dBm), silence]
    );
    assert_near(
        si!(4000 dBm).power_sum(si!(4000 dBm)).value_in(unit!(dBm)),
        4000.0 + 10.0 * LOG10_2,
    );
    assert!(
        si!(0 dBm)
            .power_sum(Level::from_linear(si!(-1 W)))
            .value_in(unit!(dBm))
            .is_nan()
    );
}
