//! Printing a `LimitError` with `{}`.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si_firmware::{Bus, Port};

si_firmware::program! {
    if let Err(error) = black_box(Bus::from_count(black_box(32_000))) {
        assert!(write!(Port, "{error}").is_ok());
    }
}
