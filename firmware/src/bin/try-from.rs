//! A quantity becomes a count.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;
use si_firmware::Adc;

si_firmware::program! {
    assert!(matches!(Adc::try_from(black_box(si!(1.1 V))), Ok(Adc(1365))));
}
