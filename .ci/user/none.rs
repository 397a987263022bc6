//! A user's program with no feature: what needs neither `std` nor a library of mathematics.

use si::prelude::*;
use si::uncertainty::Toleranced;

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = degC, step = 0.5, offset = -40)]
struct Coolant(u8);

#[si::formula]
const POWER: Power = si!(12 V) * si!(250 mA);

fn main() {
    assert_eq!(POWER.to_string(), "3 W");
    assert_eq!("36 km/h".parse(), Ok(si!(10 m/s)));
    assert_eq!(Coolant(121).get(), si!(20.5 degC));

    let rail: Toleranced<Voltage> = si!(5 V +- 5 %);
    assert_eq!(rail.max(), si!(5.25 V));
    println!("none");
}
