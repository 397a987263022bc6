//! Literals, units and arithmetic.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::f32::prelude::*;

si_firmware::program! {
    let current = si!({black_box(120.0)} mV) / si!(4.7 mohm);
    let heat = current * current * si!(4.7 mohm);
    let junction = si!({black_box(25.0)} degC) + heat * si!(62 K/W);
    black_box((junction > si!(125 degC), heat.value_in(unit!(mW))));
}
