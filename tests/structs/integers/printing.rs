//! The digits of counts.

use super::model::{Modelled, difference};
use super::types::*;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

/// The number of a text, and what its last digit counts.
fn number(text: &str) -> [BigRational; 2] {
    let number: &str = text.split(' ').next().unwrap();
    let (mantissa, exponent) = number.split_once('e').unwrap_or((number, "0"));
    let decimals: usize = mantissa.split_once('.').map_or(0, |(_, after)| after.len());
    let ten = BigRational::from(BigInt::from(10));
    let place: BigRational = ten.pow(exponent.parse::<i32>().unwrap() - decimals as i32);
    let digits: BigInt = mantissa.replace('.', "").parse().unwrap();
    [&place * digits, place]
}

/// `ten` is the power of ten in the type's unit.
fn prints<T: Modelled>(ten: i32) {
    let unit = BigRational::from(BigInt::from(10)).pow(ten);
    for count in T::samples(100) {
        let text: String = count.to_string();
        let exact: BigRational = count.value() / &unit;
        let [printed, place] = number(&text);
        let error: BigRational = difference(&printed, &exact).abs();
        let ends: bool = (&exact * BigInt::from(10).pow(80)).is_integer();
        assert_eq!(error.is_zero(), ends, "{text}");
        assert!(&error * BigInt::from(2) < place, "{text}");
        assert!(error * BigInt::from(10).pow(16) <= exact.abs(), "{text}");
        // A width takes the way that honours flags.
        assert_eq!(format!("{count:1}"), text);
    }
}

#[test]
fn a_decimal_is_exact_if_it_ends_and_else_has_seventeen_digits() {
    prints::<Falling>(-3);
    prints::<Loop>(-3);
    prints::<Adc>(0);
    prints::<Bridge>(0);
    prints::<Nv>(-9);
    prints::<Pv>(-12);
    prints::<Av>(-18);
    prints::<Fv>(-15);
    prints::<Long>(0);
}

#[test]
fn flags_are_honoured() {
    assert_eq!(format!("{:+08.1}", Ma(3)), "+03.0 mA");
    assert_eq!(
        format!("{:*<9}|{:#}", Uv(5), Uv(5)),
        format!("{}*****|5 uV", Uv(5))
    );
    assert_eq!(
        format!("{:.0}|{:#}", Heading(0), Heading(0)),
        "-180°|-180 deg"
    );
}
