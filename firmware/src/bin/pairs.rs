//! Each part of the library without `std`. `tests/pairs` has the other pairs of parts.
#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box;
use si::point::{GaugePressure, Origin, Point};
use si::strict_angles::{prelude::*, vector::*};
use si::uncertainty::{Measured, Toleranced};
use si::{own, scaled::ScaledInteger, value::Averages};
use si_firmware::{Bus, Milliamperes, Milliwatts, Port};

#[derive(own::Kind)]
#[quantity(of = Length, unit = mm)]
struct Width;

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Settings {
    #[quantity(raw, max = 2 A)]
    limit: si::f32::ElectricCurrent,
    #[quantity(unit = bar)]
    relief: GaugePressure,
}

macro_rules! send {
    ($($arguments:tt)*) => { writeln!(Port, $($arguments)*).unwrap() };
}

fn with_strict_angles() {
    let kept = black_box(si!(10 rad/s)) * si!(2 m);
    send!("{kept}, {:.3}", black_box(si!(30 deg)).sin());
}

fn with_own_kinds() {
    let door: Quantity<Width> = black_box("0.75 m").parse().unwrap();
    send!("{}, {}", door + door, door * si!(2 m));
}

fn with_points() {
    let field = black_box(si!(400 m as Point<SeaLevel>));
    let middle = Point::<SeaLevel>::weighted_mean([(field, 1.0), (field + si!(400 m), 3.0)]);
    let tyre: GaugePressure = black_box("2 barg").parse().unwrap();
    send!("{}, {}", middle.unwrap(), tyre.absolute(si!(95 kPa)));
}

fn with_vectors() {
    let arm = black_box(si!(0.5 m)).along([1.0, 0.0, 0.0]);
    let force = black_box(si!(50 N)).along([0.0, 3.0, 4.0]);
    send!("{}", arm.cross(force).norm());
}

fn with_uncertain_values() {
    let mass: Measured<Mass> = black_box("(512.4 ± 4.6) g, k = 2").parse().unwrap();
    let shunt: Toleranced<Resistance> = black_box("4k7 ±5%").parse().unwrap();
    send!("{mass}, {}", shunt.max());
}

fn with_scaled_integers() {
    let power: Milliwatts = black_box(Bus(2640)).mul_as(Milliamperes(152)).unwrap();
    send!("{power}");
}

fn with_formulas() {
    #[si::formula]
    const DIAGONAL: Length = (si!(9 m^2) + si!(4 m).powi::<2>()).sqrt();
    send!("{DIAGONAL}");
}

fn with_f32() {
    let rail = black_box(si::f32::si!(3.3 V));
    let side = black_box(si::f32::si!(2.25 m^2)).sqrt();
    send!("{rail}, {side}");
}

fn with_serde() {
    let mut buffer = [0_u8; 32];
    let length: usize = serde_json_core::to_slice(&black_box(si!(42 mm)), &mut buffer).unwrap();
    let (back, _): (Length, usize) = serde_json_core::from_slice(&buffer[..length]).unwrap();
    send!(
        "{}, {back}",
        core::str::from_utf8(&buffer[..length]).unwrap()
    );
}

fn with_derives() {
    let mut settings = black_box(Settings {
        limit: si::f32::si!(1.5 A),
        relief: si!(6 bar as GaugePressure),
    });
    let mut buffer = [0_u8; 32];
    let frame: &[u8] = postcard::to_slice(&settings, &mut buffer).unwrap();
    assert_eq!(postcard::from_bytes::<Settings>(frame).unwrap(), settings);

    settings.limit *= 2.0;
    send!("{}", settings.validate().unwrap_err());
}

si_firmware::program! {
    with_strict_angles();
    with_own_kinds();
    with_points();
    with_vectors();
    with_uncertain_values();
    with_scaled_integers();
    with_formulas();
    with_f32();
    with_serde();
    with_derives();
}
