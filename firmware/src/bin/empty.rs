//! The start-up code alone, which every other figure includes.
#![no_std]
#![no_main]

use core::hint::black_box;

si_firmware::program! {
    black_box(());
}
