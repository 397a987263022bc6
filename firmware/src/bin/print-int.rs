//! Printing a scaled integer.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si_firmware::{Milliamperes, Port};

si_firmware::program! {
    assert!(write!(Port, "{}", Milliamperes(black_box(7))).is_ok());
}
