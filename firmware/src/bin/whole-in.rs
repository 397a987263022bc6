//! A time becomes a HAL's whole number.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;

si_firmware::program! {
    assert!(matches!(black_box(si!(700 us)).whole_in::<u32>(unit!(us)), Ok(700)));
}
