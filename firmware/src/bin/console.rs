//! A console for two kinds over `f32`.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si::compact::{Units, units};
use si::f32::prelude::*;
use si_firmware::Port;

const VOLTS: Units<Voltage> = units![V, mV, uV];
const TIMES: Units<Time> = units![s, ms, us];

si_firmware::program! {
    let (Ok(voltage), Ok(time)) = (VOLTS.parse(black_box("3.3 V")), TIMES.parse(black_box("40 ms"))) else {
        panic!()
    };
    assert!(write!(Port, "{}, {}", VOLTS.display(voltage), TIMES.display(time)).is_ok());
}
