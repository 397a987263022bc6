//! A power from two counts.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::scaled::ScaledInteger;
use si_firmware::{Bus, Milliamperes, Milliwatts};

si_firmware::program! {
    let power = Bus(black_box(9600)).mul_as::<Milliwatts>(Milliamperes(black_box(-251)));
    assert!(matches!(power, Ok(Milliwatts(-3012))));
}
