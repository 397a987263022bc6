//! `bits`, limits that are numbers alone, and constants that are rounded.

use super::types::*;
use crate::formats::fails;
use si::prelude::*;

#[test]
fn bits_limit_the_count_and_leave_the_stored_form() {
    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = mV, bits = 1)]
    struct Sign(i8);

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = mV, bits = 4, max = 1 V, serde)]
    struct Nibble(u16);

    let valid = |count: &i8| Sign::from_count(*count).is_ok();
    assert_eq!(
        (i8::MIN..=i8::MAX).filter(valid).collect::<Vec<_>>(),
        [-1, 0]
    );
    fails(
        Nibble::from_count(16),
        "16 mV is above the maximum of 15 mV",
    );
    assert_eq!(postcard::to_allocvec(&Nibble(15)).unwrap(), [2, 15, 0]);
    assert!(postcard::from_bytes::<Nibble>(&[2, 16, 0]).is_err());
}

#[test]
fn a_bare_limit_is_in_the_unit_as_the_type_reads_it() {
    #[derive(Quantities)]
    struct Ride {
        #[quantity(unit = rpm, max = 60)]
        speed: Frequency,
        #[quantity(unit = kg, max = 60)]
        load: Mass,
        #[quantity(unit = degC, min = -20)]
        air: Temperature,
    }

    #[derive(Debug, Quantity)]
    #[quantity(unit = "km/h", above = 0, max = 2.5e2)]
    struct Speed(Velocity);

    let ride = |speed, load, air| Ride { speed, load, air }.validate();
    assert!(ride(si!(1 Hz), si!(60 kg), si!(-20 degC)).is_ok());
    fails(ride(si!(1.1 Hz), si!(60 kg), si!(0 degC)), "speed");
    fails(ride(si!(0 Hz), si!(61 kg), si!(0 degC)), "maximum of 60 kg");
    fails(
        ride(si!(0 Hz), si!(60 kg), si!(-21 degC)),
        "minimum of -20 °C",
    );
    fails(Speed::try_from(si!(70 m/s)), "252 km/h is above");
}

#[test]
fn a_bare_limit_of_a_ratio_is_the_ratio_itself() {
    #[derive(Debug, Quantity)]
    #[quantity(unit = %, max = 1)]
    #[allow(deprecated)]
    struct Duty(u8);

    assert!(Duty::from_count(100).is_ok() && Duty::from_count(101).is_err());
}

#[test]
fn a_constant_rounds_its_value() {
    macro_rules! rounded {
        ([$($value:tt)+] $way:ident: $type:ty) => {{
            #[quantity($($value)+, $way)]
            const ROUNDED: $type;
            ROUNDED
        }};
    }
    // 1 mV is 39.6 counts of a step that falls.
    assert_eq!(rounded!([1 mV] nearest: Falling), Falling(40));
    assert_eq!(rounded!([1 mV] floor: Falling), Falling(40));
    assert_eq!(rounded!([1 mV] ceil: Falling), Falling(39));
    assert_eq!(rounded!([-2.5 mV] nearest: Mv), Mv(-2));
    assert_eq!(rounded!([-2.5 mV] floor: Mv), Mv(-3));
    assert_eq!(rounded!([70 degF] ceil: Coolant), Coolant(123));
    assert_eq!(rounded!([1 rad] nearest: Encoder), Encoder(573));
    assert_eq!(rounded!([12 mV] nearest: Coarse), Coarse(2));

    #[quantity(crate = si, 3 V as Adc, floor,)]
    const TRIP: _;
    assert_eq!(TRIP, Adc(3722));
}
