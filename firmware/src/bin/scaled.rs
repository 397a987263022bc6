//! Scaled integers.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::prelude::*;

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = mV, step = 1.25, max = 36 V)]
struct Bus(u16);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = uV)]
struct Microvolts(i32);

/// Too wide for the short arithmetic, so that the long one is linked and inspected too.
#[derive(Clone, Copy, Quantity)]
#[quantity(unit = aV)]
struct Attovolts(i128);

#[quantity(0.3 V)]
const MARGIN: Microvolts;

si_firmware::program! {
    let fine = Bus::from_count(black_box(2640)).and_then(|bus| bus.convert::<Microvolts>());
    black_box(fine.ok().and_then(|fine| fine.checked_add(MARGIN)).map(|sum| sum.count()));
    black_box(black_box(Attovolts(0)).convert::<Microvolts>().is_ok());
}
