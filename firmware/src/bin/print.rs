//! Printing with the automatic multiple.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si::f32::prelude::*;
use si_firmware::Port;

si_firmware::program! {
    assert!(write!(Port, "{}", black_box(si!(47.5 mV))).is_ok());
}
