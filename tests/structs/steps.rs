//! `step` and `offset` are worked out exactly.

use si::prelude::*;

macro_rules! step {
    ($($step:tt)+) => {{
        #[derive(Quantity)]
        #[quantity(unit = V, step = $($step)+)]
        struct Register(i32);
        Register(1).get().value()
    }};
}

#[test]
fn products_run_from_left_to_right() {
    assert_eq!(step!(2.5 / 128 / 8388608), 2.5 / 1_073_741_824.0);
    assert_eq!(step!(2 * 2.5 / 4 * 3), 3.75);
    assert_eq!(step!(0.1 * 3), 0.3);
    assert_eq!(step!(1 / (2 / 8)), 4.0);
    assert_eq!(step!(-(1 / 4) * -2), 0.5);
}

#[test]
fn powers_bind_tightest() {
    assert_eq!(step!(2.5 / 128 / 2 ^ 23), 2.5 / 1_073_741_824.0);
    assert_eq!(step!(2 ^ -7), 1.0 / 128.0);
    assert_eq!(step!(3 * 2 ^ (-1)), 1.5);
    assert_eq!(step!(-2 ^ 2), -4.0);
    assert_eq!(step!((-2) ^ 2), 4.0);
    assert_eq!(step!(5 * 10 ^ -3), 0.005);
}

#[test]
fn a_fraction_is_of_two_numbers_with_their_powers_of_ten() {
    assert_eq!(step!(1 / 2 * 10 ^ 3), 0.0005);
    assert_eq!(step!((1 / 2) * 10 ^ 3), 500.0);
}

#[test]
fn a_fragment_keeps_its_grouping() {
    macro_rules! reciprocal {
        ($gain:expr) => {
            step!(1 / $gain)
        };
    }
    assert_eq!(reciprocal!(2 / 8), 4.0);
    assert_eq!(reciprocal!(2 * 8), 0.0625);
}

#[test]
fn an_offset_is_worked_out_too() {
    #[derive(Quantity)]
    #[quantity(unit = V, step = 5/2^12, offset = -5*2^11/2^12)]
    struct Bipolar(u16);
    assert_eq!(Bipolar(0).get(), si!(-2.5 V));
    assert_eq!(Bipolar(2048).get(), si!(0 V));
}
