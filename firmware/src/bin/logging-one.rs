//! Logging one quantity with defmt.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;

si_firmware::logger!();

si_firmware::program! {
    defmt::println!("the rail is at {}", black_box(si!(3.3 V)));
}
