//! A literal, the same text at run time, and the oracle give the same bits.

use crate::oracle::{F32, F64};
use crate::units::factor;
use si::{Parser, prelude::*};

fn read<T: std::str::FromStr<Err = si::ParseError>>(_like: T, text: &str) -> T {
    text.parse().unwrap()
}

macro_rules! check {
    ($($text:tt = $exact:literal;)+) => {$(
        let (double, single, exact) = (si!($text), si::f32::si!($text), factor($exact));
        assert_eq!(Some(double.value()), F64.nearest(&exact), $text);
        assert_eq!(Some(single.value().into()), F32.nearest(&exact), $text);
        assert_eq!((read(double, $text), read(single, $text)), (double, single));
        assert_eq!(Parser::new().strict().parse($text), Ok(double));
    )+};
}

#[test]
fn string_literals() {
    check! {
        "3.94 mm" = "3.94e-3";
        "0,003 94 m" = "3.94e-3";
        "1,2 × 10⁴ N" = "12000";
        "12 m³/h" = "12 /3600";
        "14.7 psi" = "14.7 4.4482216152605 /0.0254 /0.0254";
        "1450 rpm" = "1450 π /30";
        "12°34′56″" = "45296 π /648000";
        "5 ft 11 in" = "71 0.0254";
        "-40 °C" = "233.15";
        "98.6 °F" = "310.15";
        "50 ksi·in^(1/2)" = "50 4448.2216152605 /0.0254 /0.0254 √0.0254";
        "1.00000005960464478 m" = "1.00000005960464478";
        "9007199254740993 m" = "9007199254740993";
        "9007199254740993.000000000000000000000000000000000000000001 m" = "9007199254740993.1";
        "3e-12 rm" = "3e-39";
    }
}

#[test]
fn token_literals_and_constants() {
    #[quantity(0.7 Np)]
    const LOSS: Gain;
    #[quantity(1.00000005960464478 m)]
    const SINGLE: si::f32::Length;
    assert_eq!(Some(LOSS.decibels()), F64.nearest(&factor("14 /ln10")));
    assert_eq!(SINGLE.value(), 1.0 + f32::EPSILON);
    assert_eq!(
        Some(si!(33.3 deg).value()),
        F64.nearest(&factor("33.3 π /180"))
    );
    assert_eq!(si!(5e-294 qm).value(), 5e-324);
    assert_eq!(si!(1.7976931348623157e305 km).value(), f64::MAX);
}
