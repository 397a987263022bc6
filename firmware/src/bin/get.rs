//! A count becomes a quantity.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;
use si_firmware::Gyro;

si_firmware::program! {
    assert!(Gyro(black_box(2620)).get() == si!(20 deg/s));
}
