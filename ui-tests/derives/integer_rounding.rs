//! Bits, and constants that are rounded
//!
//! `bits` is at most the width of the integer. Only a scaled integer is rounded, and only within its limits.

use si::prelude::*;

#[derive(Quantity)]
#[quantity(unit = mV, bits = 24)]
struct Bridge(i16);

type Word = i16;

#[derive(Quantity)]
#[quantity(unit = mV)]
struct Rail(Word);

#[derive(Quantity)]
#[quantity(unit = V, step = 3.3/4095, bits = 12)]
struct Adc(u16);

#[quantity(3 V, round)]
const TRIP: Adc;

#[quantity(3.4 V, floor)]
const FULL: Adc;

#[quantity(3 V, nearest)]
const BROWN_OUT: Voltage;

fn main() {}
