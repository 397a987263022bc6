//! A formula over vectors, scaled integers or uncertain values
//!
//! Calculate with plain quantities or with counts, and make the vector or the scaled integer of the result.

use si::prelude::*;
use std::ops::Add;

#[derive(PartialEq, PartialOrd, Quantity)]
#[quantity(unit = mV)]
struct Rail(u16);

#[derive(Clone, Copy)]
struct Plane(f64, f64);

impl Add for Plane {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

const ARM: Quantity<kind::Length, Plane> = Quantity::from_value(Plane(3.0, 4.0));

#[si::formula]
const TWICE: Quantity<kind::Length, Plane> = ARM + ARM;
#[si::formula]
const BARE: Plane = Plane(1.0, 0.0) + Plane(0.0, 1.0);
#[si::formula]
const IS_LOW: bool = Rail(3000) < Rail(3300);
#[si::formula]
const CURRENT: ElectricCurrent = Rail(3300).get() / si!(1 kohm);
#[si::formula]
const WEIGHT: Force = si!(9.81(2) m/s^2) * si!(2 kg);

fn main() {}
