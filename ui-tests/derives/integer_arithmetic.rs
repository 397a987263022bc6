//! Arithmetic on scaled integers
//!
//! The kinds are those that the operators of the quantities give.

use si::{prelude::*, scaled::ScaledInteger};

#[derive(Quantity)]
#[quantity(unit = mV)]
struct Supply(i32);

#[derive(Quantity)]
#[quantity(unit = mA)]
struct Load(i16);

#[derive(Quantity)]
#[quantity(unit = degC, step = 0.5)]
struct Coolant(u8);

#[derive(Quantity)]
#[quantity(unit = dBm)]
struct Strength(i8);

fn main() {
    let _ = Supply(1).convert_nearest::<Load>();
    let _ = Supply(1).mul_as::<Load>(Load(1));
    let _ = Supply(1).sub_as::<Supply>(Load(1));
    let _ = Supply(1).div_as::<Load>(si!(1 ohm));
    let _ = Coolant(1).sub_as::<Coolant>(Coolant(1));
    let _ = Coolant(1).mul_as::<Supply>(Load(1));
    let _ = Coolant(1).checked_scale(2, 3);
    let _ = Strength(1).wrapping_sub_as::<Strength>(Strength(1));
}
