//! Printing in a unit of one's choice.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};
use si::f32::prelude::*;
use si_firmware::Port;

si_firmware::program! {
    let heat = black_box(si!(21.5 degC));
    assert!(write!(Port, "{:.1}", heat.display_in(unit!(degC))).is_ok());
}
