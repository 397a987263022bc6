//! From one scaled integer to another.

use super::model::{Direction, Modelled};
use super::types::*;
use crate::formats::fails;
use si::{prelude::*, scaled::ScaledInteger};

/// Counts of `In`, with those around each sample of `Out`, where ties and limits lie.
fn inputs<In: Modelled, Out: Modelled>() -> Vec<In> {
    let mut inputs: Vec<In> = In::samples(100);
    for target in Out::samples(12) {
        let near = In::clamped(&target.value()).big();
        inputs.extend((-11..=11).map(|by| In::of(&In::model().clamp(&near + by))));
    }
    inputs
}

fn converts<In: Modelled, Out: Modelled<Quantity = In::Quantity>>() {
    for input in inputs::<In, Out>() {
        let value = input.value();
        let found: [Option<Out>; 3] = [
            input.convert_nearest().ok(),
            input.convert_floor().ok(),
            input.convert_ceil().ok(),
        ];
        let wanted = [Direction::Nearest, Direction::Floor, Direction::Ceil]
            .map(|direction| Out::rounded(&value, direction));
        assert_eq!(found, wanted, "{input:?}");
        assert_eq!(input.convert_saturating::<Out>(), Out::clamped(&value));
    }
}

macro_rules! both_ways {
    ($($one:ident $other:ident),+) => {$(
        converts::<$one, $other>();
        converts::<$other, $one>();
    )+};
}

#[test]
fn every_width() {
    both_ways!(Falling Mv, Adc Mv, Even Mv, Bridge Uv, Nv Uv, Pv Nv, Av Fv, Av Adc, Long Mv);
}

#[test]
fn limits_between_counts() {
    both_ways!(Coarse Mv, Sunk Mv, Budget Mw, Encoder Mrad);
}

#[test]
fn temperatures_and_levels() {
    both_ways!(Coolant Fahrenheit, Sht Fahrenheit, Strength Output);
}

#[test]
fn angles() {
    both_ways!(Heading Latitude, Heading Mrad, Latitude Mrad, Latitude Nrad, Turns Nrad);
}

#[test]
fn every_count_of_a_step_with_pi() {
    for count in (i16::MIN..=i16::MAX).map(Mrad) {
        let wanted = Latitude::rounded(&count.value(), Direction::Floor);
        assert_eq!(count.convert_floor().ok(), wanted);
    }
}

#[test]
fn a_lossless_conversion_goes_by_the_limits() {
    // A whole `u8` of 10 mV would not fit.
    assert_eq!(Coarse(3).convert_lossless::<Falling>(), Falling(28));
    assert_eq!(Ma(i16::MIN).convert_lossless::<Na>(), Na(-32_768_000_000));
    assert_eq!(
        Coolant(0).convert_lossless::<Fahrenheit>(),
        Fahrenheit(-400)
    );
}

#[test]
fn an_error_gives_the_value_in_the_unit_of_the_limit() {
    fails(
        Mv(3400).convert_nearest::<Adc>(),
        "3.4 V is above the maximum of 3.3 V",
    );
    fails(
        Mv(40).convert_nearest::<Coarse>(),
        "0.04 V is not below 0.04 V",
    );
    fails(
        Mv(11).convert_floor::<Coarse>(),
        "11 mV is below the minimum of 12 mV",
    );
    fails(
        Mv(12).convert_floor::<Coarse>(),
        "12 mV lies between two counts",
    );
    let error = Mv(3400).convert_ceil::<Adc>().unwrap_err();
    assert_eq!(error.value(), si!(3.4 V).into());
}

#[test]
fn the_preludes_work_together() {
    #[derive(Debug, PartialEq, si::f32::Quantity)]
    #[quantity(unit = V, step = 0.1)]
    struct Single(u8);

    #[derive(Debug, PartialEq, si::strict_angles::prelude::Quantity)]
    #[quantity(unit = rpm)]
    struct Speed(i16);

    #[derive(Debug, PartialEq, si::strict_angles::prelude::Quantity)]
    #[quantity(unit = deg)]
    struct Swept(i32);

    assert_eq!(Mv(3349).convert_nearest(), Ok(Single(33)));
    assert_eq!(Single(33).mul_as(Ma(100)), Ok(Mw(330)));
    assert_eq!(Speed(1500).mul_as(Tick(20)), Ok(Swept(180)));
    assert_eq!(Swept(180).div_as(Tick(20)), Ok(Speed(1500)));
}

#[test]
fn kinds_and_points_of_ones_own() {
    use si::point::{Origin, Point};

    #[derive(Origin)]
    #[quantity(of = Length)]
    struct Sea;

    #[derive(si::own::Kind)]
    #[quantity(of = Length)]
    struct Width;

    macro_rules! counts {
        ($($name:ident: [$($unit:tt)+];)+) => {$(
            #[derive(Debug, PartialEq, Quantity)]
            #[quantity(unit = $($unit)+)]
            struct $name(i32);
        )+};
    }
    counts! {
        Feet: [ft as Point<Sea>, offset = -1000];
        Metres: [m as Point<Sea>];
        Climb: [dm];
        Door: [mm as Width];
        Panel: [cm^2];
    }

    assert_eq!(Feet(2000).convert_nearest(), Ok(Metres(305)));
    assert_eq!(Feet(2000).sub_as(Metres(300)), Ok(Climb(48)));
    assert_eq!(Door(900).mul_as(Climb(20)), Ok(Panel(18_000)));
    assert_eq!(Door(900).checked_scale(2, 3), Some(Door(600)));
}
