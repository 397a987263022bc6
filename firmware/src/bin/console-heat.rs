//! A console for a temperature, which takes the long numbers.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si::compact::{Units, units};
use si::f32::prelude::*;
use si_firmware::Port;

const HEAT: Units<Temperature> = units![degC, degF];

si_firmware::program! {
    let Ok(heat) = HEAT.parse(black_box("70.7 degF")) else { panic!() };
    assert!(write!(Port, "{}", HEAT.display(heat)).is_ok());
}
