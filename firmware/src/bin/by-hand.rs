//! A gyro's count scaled by a bare float, for comparison.
#![no_std]
#![no_main]

use core::hint::black_box;

si_firmware::program! {
    const RADIANS_PER_COUNT: f32 = core::f32::consts::PI / 180.0 / 131.0;
    assert!(f32::from(black_box(2620_i16)) * RADIANS_PER_COUNT > 0.349);
}
