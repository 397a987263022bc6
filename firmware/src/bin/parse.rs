//! The full parser.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;

si_firmware::program! {
    assert!(black_box("12 V").parse::<Voltage>().is_ok_and(|read| read == si!(12 V)));
}
