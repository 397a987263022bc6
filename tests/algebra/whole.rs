//! `whole_in`, against exact fractions.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use si::prelude::*;

/// With ties to even.
fn nearest(number: BigRational) -> BigInt {
    let away: BigInt = number.round().to_integer();
    let is_tie: bool = *number.denom() == 2.into();
    if is_tie && away.bit(0) {
        number.trunc().to_integer()
    } else {
        away
    }
}

#[test]
fn a_float_gives_the_nearest_whole_number_or_an_error() {
    let mut random = fastrand::Rng::with_seed(14);
    let units = [
        (unit!(m), 1, 1),
        (unit!(nm), 1, 1_000_000_000),
        (unit!(km), 1000, 1),
        (unit!(in), 127, 5000),
    ];
    for _ in 0..4000 {
        let metres =
            f64::from(random.i32(..) >> random.u32(..31)) * 2_f64.powi(random.i32(-60..110));
        let metres = if random.bool() {
            metres
        } else {
            metres * random.f64()
        };
        for (unit, above, below) in units {
            let factor = BigRational::new(above.into(), below.into());
            let wanted = |metres: f64| nearest(BigRational::from_float(metres).unwrap() / &factor);
            let double = Length::from_value(metres);
            assert_eq!(double.whole_in::<i128>(unit).ok(), wanted(metres).to_i128());
            assert_eq!(double.whole_in::<u64>(unit).ok(), wanted(metres).to_u64());
            let single = Length::from_value(metres / 1e9).to_f32();
            assert_eq!(
                single.whole_in::<i16>(unit).ok(),
                wanted(single.value().into()).to_i16()
            );
        }
    }
}

#[test]
fn ties_go_to_the_even_number() {
    assert_eq!(si!(2.5 s).whole_in(unit!(s)), Ok(2_u8));
    assert_eq!(si!(-3.5 s).whole_in(unit!(s)), Ok(-4_i8));
    assert_eq!(si!(-0.5 s).whole_in(unit!(s)), Ok(0_u8));
    assert!(si!(255.5 s).whole_in::<u8>(unit!(s)).is_err());
}

#[test]
fn a_unit_may_have_a_zero_or_an_irrational_factor() {
    assert_eq!(si::f32::si!(-40 degC).whole_in::<i8>(unit!(degF)), Ok(-40));
    assert_eq!(si!(25 degC).whole_in::<u32>(unit!(mK)), Ok(298_150));
    assert_eq!(si::f32::si!(1450 rpm).whole_in(unit!(rpm)), Ok(1450_u16));
    assert_eq!(
        si!(1e17 rad).whole_in(unit!(deg)),
        Ok(5_729_577_951_308_232_088_u64)
    );
    assert_eq!(
        si!(7 V/kHz^(1/2)).whole_in(unit!(V / kHz ^ (1 / 2))),
        Ok(7_u8)
    );
}

#[test]
fn the_ends_of_the_floats_are_no_trouble() {
    assert_eq!(Time::from_value(5e-324).whole_in(unit!(qs)), Ok(0_u8));
    for seconds in [f64::MAX, f64::MIN, f64::INFINITY, f64::NAN] {
        assert!(
            Time::from_value(seconds)
                .whole_in::<i128>(unit!(Qs))
                .is_err()
        );
    }
}

#[test]
fn the_error_names_the_value_the_integer_and_its_end() {
    let error = si!(70 ms).whole_in::<u16>(unit!(us)).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("70 ms rounds to above the maximum of `u16`")
    );
    assert_eq!(error.value(), si!(70 ms).into());
    assert_eq!(error.limit(), Some(si!(65.535 ms).into()));
    let error = si!(-1 ms).whole_in::<u32>(unit!(us)).unwrap_err();
    assert!(error.to_string().contains("below the minimum of `u32`"));
    let error = Time::from_value(f64::NAN)
        .whole_in::<i64>(unit!(us))
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "NaN s is no number, and so fits no `i64`"
    );
}
