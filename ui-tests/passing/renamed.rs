//! Every macro works through a re-export, without any prelude.

#![deny(warnings)]
#![no_implicit_prelude]

extern crate si as renamed;

mod units {
    pub use ::renamed::*;
}

#[units::quantity(12 kN, crate = units)]
const LOAD: units::Force;

#[units::quantity(crate = crate::units, 50 mm)]
const DN50: Bore;

#[derive(Clone, Copy, units::Quantity)]
#[quantity(crate = units, min = 10 mm, serde)]
struct Bore(units::Length);

#[derive(Clone, Copy, units::Quantity)]
#[quantity(crate = "units", unit = mV, serde)]
struct Millivolts(u16);

#[derive(units::Quantities)]
#[quantity(crate = units, serde)]
struct Press {
    #[quantity(unit = kN, max = 10 kN)]
    load: units::Force,
    bore: Bore,
}

#[derive(units::own::Kind)]
#[quantity(crate = units, of = units::Length, unit = mm)]
struct Width;

#[derive(units::point::Origin)]
#[quantity(crate = units, of = Width)]
struct Edge;

#[derive(Clone, Copy, units::Quantity)]
#[quantity(crate = units, unit = mm as units::point::Point<Edge>, max = 1 m)]
struct Caliper(u16);

fn main() {
    ::std::assert_eq!(Caliper(3).get().above_origin(), units::si!(3 mm as Width));
    ::std::assert_eq!(LOAD.value_in(units::unit!(kN)), 12.0);
    ::std::assert_eq!(Millivolts(3300).get(), units::si!(3.3 V));
    ::std::assert!(units::Quantities::validate(&Press { load: LOAD, bore: DN50 }).is_err());
    let _: units::Quantity<units::kind!(J)> = units::si!(3 N*m as units::Energy);
}
