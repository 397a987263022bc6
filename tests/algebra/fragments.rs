//! Literals whose parts come from a user's own `macro_rules!`.

use si::prelude::*;

/// Expands the first block with the fragments of the second.
macro_rules! with {
    ({ $($pattern:tt)* } = { $($fragments:tt)* } => $($body:tt)*) => {{
        macro_rules! expand {
            ($($pattern)*) => {{ $($body)* }};
        }
        expand!($($fragments)*)
    }};
}

#[test]
fn a_unit_is_one_operand_of_a_power() {
    with!({ $u:expr } = { km/h } =>
        assert_eq!(si!(36 $u^2), si!(36 km^2/h^2));
        assert_eq!(si!(100 m^2/s^2).exact_value_in(unit!($u^2)), 1296.0);
        assert_eq!(si!({1.0} $u^-1), si!(3.6 s/m));
        assert_eq!(si!(1296 kg*($u^2) as Energy), si!(100 J));
        let _: Quantity<kind!($u^2)> = si!(1 m^2/s^2);

        #[quantity(1296 $u^2)]
        const SQUARE: _;
        assert_eq!(SQUARE, si!(100 m^2/s^2));

        assert_eq!(unit!(ours = 1296 $u^2), unit!(theirs = 100 m^2/s^2));
    );
    with!({ $u:expr } = { mm^2 } => assert_eq!(si!(1 $u^2), si!(1e-12 m^4)));
    with!({ $u:expr } = { kN*s } => assert_eq!(si!(1 $u^2), si!(1e6 N^2*s^2)));
}

#[test]
fn a_unit_is_one_operand_of_a_product_or_a_quotient() {
    with!({ $u:expr } = { kg*K } => assert_eq!(si!(2 J/$u), si!(2 J/(kg*K))));
    with!({ $u:expr } = { km/h } =>
        assert_eq!(si!(1 km/$u), si!(1 h));
        assert_eq!(si!(36 $u/s), si!(10 m/s^2));
        assert_eq!(si!(1 $u*h), si!(1 km));
        assert_eq!(si!(1 $u h), si!(1 km));
        assert_eq!(si!(1 h*$u), si!(1 km));
        assert_eq!(si!(1296 $u*$u), si!(100 m^2/s^2));
        assert_eq!(si!(1296 $u $u), si!(100 m^2/s^2));
    );
    with!({ $u:expr } = { 1/s } =>
        assert_eq!(si!(3 m*$u), si!(3 m/s));
        assert_eq!(unit!($u), unit!(Hz));
    );
}

#[test]
fn an_exponent_is_one_operand() {
    with!({ $n:expr } = { 1/2 } => assert_eq!(si!(4 Hz^$n), si!(4 Hz^(1/2))));
    with!({ $n:literal } = { -1 } => assert_eq!(si!(4 s^$n), si!(4 Hz)));
}

#[test]
fn a_fragment_in_a_fragment_keeps_its_grouping() {
    macro_rules! per_second {
        ($unit:expr) => { si!(1296 $unit/s) };
    }
    with!({ $u:expr } = { km/h } => assert_eq!(per_second!($u^2), si!(100 m^2/s^3)));
    with!({ $u:expr } = { km/h } => assert_eq!(per_second!($u), si!(360 m/s^2)));
}

#[test]
fn numbers_types_and_whole_literals_are_taken_as_they_stand() {
    with!({ $n:literal, $u:tt } = { -5, mm } => assert_eq!(si!($n $u).value(), -0.005));
    with!({ $n:expr, $u:expr } = { -36, km/h } => assert_eq!(si!($n $u).value(), -10.0));
    with!({ $all:expr } = { 3000/min } => assert_eq!(si!($all), si!(50 Hz)));
    with!({ $all:expr } = { 3000/min } => assert_eq!(si!($all as Frequency), si!(50 Hz)));
    with!({ $all:expr } = { "20 °C" } => assert_eq!(si!($all).value(), 293.15));
    with!({ $all:expr } = { N*m as Energy } => assert_eq!(si!(3 $all), si!(3 J)));
    with!({ $t:ty } = { si::Energy } => assert_eq!(si!(3 N*m as $t), si!(3 J)));
    with!({ $t:ty } = { Quantity<kind!(m/s)> } => assert_eq!(si!(3 m/s as $t), si!(3 m/s)));
    with!({ $p:path } = { si } =>
        #[quantity(2 m, crate = $p)]
        const SPAN: _;
        assert_eq!(SPAN.value(), 2.0);
    );
}

#[test]
fn an_expression_in_braces_keeps_its_grouping() {
    with!({ $x:expr } = { 1.0 + 2.0 } =>
        assert_eq!(si!({$x * 2.0} m), si!(6 m));
        assert_eq!(si!(-{$x} m), si!(-3 m));
    );
    with!({ $x:block } = { { 1.0 + 2.0 } } => assert_eq!(si!($x m), si!(3 m)));
}

#[test]
fn the_keys_of_a_derive_keep_their_grouping() {
    with!({ $u:expr, $divisor:expr } = { km/h, 4/2 } =>
        #[derive(Quantity)]
        #[quantity(unit = $u^2, step = 1/$divisor, max = 1296 $u^2)]
        struct Square(u16);
        assert_eq!(Square::from_count(2592).unwrap().get(), si!(100 m^2/s^2));
        assert!(Square::from_count(2593).is_err());
    );
}
