//! Logging what comes with the full parser or printer.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::AnyQuantity;
use si::f32::prelude::*;

#[derive(Quantities)]
struct Cylinder {
    #[quantity(max = 600 mm)]
    bore: Length,
}

si_firmware::logger!();

si_firmware::program! {
    defmt::println!("{}", Cylinder { bore: black_box(si!(2 m)) }.validate().err());
    defmt::println!("{}", black_box("12 Vx").parse::<Voltage>().err());
    defmt::println!("{}", black_box("12 kN").parse::<AnyQuantity>().ok());
    defmt::println!("{}", black_box(unit!(km/h)));
}
