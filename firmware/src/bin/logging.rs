//! Values and errors logged with defmt, for the host to format.
#![no_std]
#![no_main]

use core::hint::black_box;
use si::compact::{Units, units};
use si::f32::prelude::*;
use si::point::{GaugePressure, Origin, Point};
use si_firmware::{Bus, Milliamperes};

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(Quantity)]
#[quantity(max = 600 mm, defmt)]
struct Bore(Length);

const AMPS: Units<Milliamperes> = units![A];

si_firmware::logger!();

si_firmware::program! {
    defmt::println!("{}", black_box(si!(12.5 mA)));
    defmt::println!("{}", black_box(si!(80 %)));
    defmt::println!("{}", black_box(si!(5 kW/s)));
    defmt::println!("{}", black_box(si!(25 degC)));
    defmt::println!("{}", black_box(si!(0 dBW)));
    defmt::println!("{}", black_box(si!(3 dB)));
    defmt::println!("{}", black_box(si!(1.5 km as Point<SeaLevel, f32>)));
    defmt::println!("{}", black_box(si!(2 bar as GaugePressure)));
    defmt::println!("{}", black_box(si!(9.81(2) m/s^2)));
    defmt::println!("{}", black_box(si!(5 V +- 10 %)));
    defmt::println!("{}", black_box(si!(25 mm as Bore)));
    defmt::println!("{}", Milliamperes(black_box(-152)));
    defmt::println!("{}", Bus(black_box(2640)));
    defmt::println!("{}", Bus::from_count(black_box(32_000)).err());
    defmt::println!("{}", Bore::try_from(black_box(si!(0.75 m))).err());
    defmt::println!("{}", AMPS.parse(black_box("1.5")).err());
    defmt::println!("{}", core::time::Duration::try_from(black_box(si!(-1 s))).err());
}
