//! A count becomes the nearest one of another type.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::scaled::ScaledInteger;
use si_firmware::{Adc, Millivolts};

si_firmware::program! {
    assert!(matches!(Adc(black_box(2000)).convert_nearest(), Ok(Millivolts(1612))));
}
