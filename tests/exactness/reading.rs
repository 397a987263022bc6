//! Text gives the float nearest to the exact decimal times the exact factor.

use crate::oracle::{
    F32, F64, Format, add, any_decimal, decimal, exact, leading_digits, mul, power,
};
use crate::units::{CASES, Case, factor};
use fastrand::Rng;
use num_rational::BigRational;
use num_traits::Signed;
use si::{AnyQuantity, prelude::*};

#[track_caller]
fn check(case: &Case, format: Format, number: &str) {
    let value = case.coherent(&decimal(number));
    let expected = format
        .nearest(&value)
        .filter(|_| !(case.is_temperature && value.is_negative()));
    let found = case.read(format, number);
    assert_eq!(
        found.clone().ok(),
        expected,
        "{number} {} in {format:?}: {found:?}",
        case.unit
    );
}

fn each_case(seed: u64, rounds: usize, test: impl Fn(&Case, Format, &mut Rng)) {
    let mut rng = Rng::with_seed(seed);
    for case in CASES.iter() {
        for format in [F64, F32] {
            (0..rounds).for_each(|_| test(case, format, &mut rng));
        }
    }
}

#[test]
fn everyday_decimals() {
    each_case(1, 100, |case, format, rng| {
        let (sign, whole, decimals) = (["", "-"][rng.usize(..2)], rng.u32(..2000), rng.usize(1..8));
        let fraction: String = (0..decimals).map(|_| rng.digit(10)).collect();
        check(case, format, &format!("{sign}{whole}.{fraction}"));
    });
}

#[test]
fn decimals_of_any_size() {
    each_case(2, 60, |case, format, rng| {
        let reach = [25, 50, 345][rng.usize(..3)];
        let (digits, exponent) = (rng.usize(1..=22), rng.i32(-reach..reach));
        check(case, format, &any_decimal(rng, digits, exponent));
    });
}

#[test]
fn digits_up_to_the_limit_of_a_text() {
    each_case(3, 2, |case, format, rng| {
        let exponent = rng.i32(1..10);
        let digits = 1024 - case.unit.len() - ".e0 ".len();
        check(case, format, &any_decimal(rng, digits, exponent));
        assert!(
            case.read(format, &any_decimal(rng, digits + 1, exponent))
                .is_err()
        );
    });
}

/// Checks the decimals on each side of a value. If it has an end within `digits`, the middle one is
/// the value itself.
#[track_caller]
fn check_around(case: &Case, format: Format, coherent: &BigRational, digits: i32) {
    let (middle, exponent) = leading_digits(&case.written(coherent), digits);
    for step in [-1, 0, 1] {
        check(case, format, &format!("{}e{exponent}", &middle + step));
    }
}

/// Halfway from a float to the next larger one.
fn tie_above(value: f64, format: Format) -> BigRational {
    let spacing = if value == 0.0 {
        format.least
    } else {
        format.spacing(&exact(value))
    };
    add(&exact(value), &power(2, spacing - 1))
}

#[test]
fn ties_go_to_even_and_near_ties_do_not() {
    each_case(4, 3, |case, format, rng| {
        let everyday = f64::from(rng.f32() * 1000.0);
        let everyday = if format == F64 {
            everyday * rng.f64()
        } else {
            everyday
        };
        for value in [everyday, format.any(rng).abs()] {
            for digits in [9, 15, 18, 40, 990] {
                check_around(case, format, &tie_above(value, format), digits);
            }
        }
    });
}

#[test]
fn subnormals_and_the_edges_of_underflow_and_overflow() {
    each_case(5, 1, |case, format, rng| {
        let least = format.edges()[1];
        let subnormals = [
            2.0 * least,
            f64::from(rng.u16(..)) * least,
            format.edges()[2] - least,
        ];
        for value in format.edges().into_iter().chain(subnormals) {
            check_around(case, format, &tie_above(value, format), 20);
            check_around(case, format, &tie_above(value, format), 990);
        }
    });
}

#[test]
fn an_f32_is_not_rounded_by_way_of_an_f64() {
    // Each is nearer than half an f64's spacing to a tie between two f32s.
    for number in [
        "1.00000005960464478",
        "1.00000017881393432",
        "7.038531e-26",
        "16777217.000000001",
    ] {
        let expected: f32 = number.parse().unwrap();
        assert_ne!(number.parse::<f64>().unwrap() as f32, expected, "{number}");
        assert_eq!(
            format!("{number} m")
                .parse::<si::f32::Length>()
                .unwrap()
                .value(),
            expected
        );
    }
}

#[test]
fn huge_exponents_are_refused() {
    for case in CASES.iter() {
        for exponent in [
            "400",
            "99999",
            "2147483647",
            "4294967297",
            "99999999999999999999999999",
        ] {
            for format in [F64, F32] {
                assert!(
                    case.read(format, &format!("1e{exponent}")).is_err(),
                    "1e{exponent} {}",
                    case.unit
                );
                // On a scale, so small a number is its zero.
                let tiny = format.nearest(&case.zero).filter(|zero| *zero != 0.0);
                assert_eq!(
                    case.read(format, &format!("1e-{exponent}")).ok(),
                    tiny,
                    "1e-{exponent} {}",
                    case.unit
                );
            }
        }
    }
}

#[test]
fn zeros_make_up_for_an_exponent() {
    let zeros = "0".repeat(900);
    assert_eq!(
        format!("0.{zeros}1e901 km").parse(),
        Ok(Length::from_value(1000.0))
    );
    assert_eq!(
        format!("1{zeros}e-900 km").parse(),
        Ok(Length::from_value(1000.0))
    );
}

#[test]
fn sums_round_once() {
    let sums: [&[(&str, &str)]; 4] = [
        &[(" h ", "3600"), (" min ", "60"), (" s", "1")],
        &[(" ft ", "0.3048"), (" in", "0.0254")],
        &[(" lb ", "0.45359237"), (" oz", "0.45359237 /16")],
        &[("°", "π /180"), ("′", "π /10800"), ("″", "π /648000")],
    ];
    let mut rng = Rng::with_seed(6);
    for parts in sums.iter().cycle().take(400) {
        let (mut text, mut total) = (String::new(), decimal("0"));
        for (index, (unit, size)) in parts.iter().enumerate() {
            let fraction = if index + 1 == parts.len() {
                format!(".{}", rng.u32(..))
            } else {
                String::new()
            };
            let number = format!("{}{fraction}", rng.u8(1..12));
            total = add(&total, &mul(&decimal(&number), &factor(size)));
            text += &(number + unit);
        }
        assert_eq!(
            Some(text.parse::<AnyQuantity>().unwrap().value()),
            F64.nearest(&total),
            "{text}"
        );
        assert_eq!(
            Some(format!("-{text}").parse::<AnyQuantity>().unwrap().value()),
            F64.nearest(&-total),
            "{text}"
        );
    }
}

#[test]
fn gains_and_levels() {
    // In dB, dBm and dBV.
    let units = [
        ("Np", "20 /ln10", "0"),
        ("bel", "10", "0"),
        ("dBW", "1", "30"),
        ("dBμV", "1", "-120"),
    ];
    let mut rng = Rng::with_seed(7);
    for (unit, size, zero) in units.iter().cycle().take(800) {
        let (digits, exponent) = (rng.usize(1..40), rng.i32(-3..3));
        let number =
            ["", "-"][rng.usize(..2)].to_owned() + &any_decimal(&mut rng, digits, exponent);
        let expected = F64.nearest(&add(&mul(&decimal(&number), &factor(size)), &decimal(zero)));
        assert_eq!(
            Some(
                format!("{number} {unit}")
                    .parse::<AnyQuantity>()
                    .unwrap()
                    .value()
            ),
            expected,
            "{number} {unit}"
        );
    }
}
