//! An `unwrap` of a `LimitError`, with a panic handler that prints.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si_firmware::{Bus, Port};

si_firmware::program! {
    panic(info) {
        let _ = write!(Port, "{info}");
    }
    black_box(Bus::from_count(black_box(9600)).unwrap());
}
