//! The full parser, given a slip.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;

si_firmware::program! {
    assert!(black_box("12 Vx").parse::<Voltage>().is_err());
}
