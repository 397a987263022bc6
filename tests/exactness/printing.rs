//! What is printed is the shortest decimal that reads back to the same bits.

use crate::oracle::{F32, F64, Format, any_decimal, decimal, exact, floor, mul, power, split};
use crate::units::{CASES, Case};
use fastrand::Rng;
use num_traits::Zero;
use si::{AnyQuantity, AnyUnit, Formatted, Parser};

/// The number at the start of a printed quantity, and the rest.
fn number_of(text: &str) -> (&str, &str) {
    let is_part = |c: char| c.is_ascii_digit() || "-.e".contains(c);
    text.split_at(text.find(|c| !is_part(c)).unwrap_or(text.len()))
}

fn values(case: &Case, format: Format, rng: &mut Rng) -> Vec<f64> {
    let mut values: Vec<f64> = format.edges().into();
    for _ in 0..8 {
        let everyday = rng.f64() * 1000.0;
        values.extend([
            format.any(rng),
            if format == F32 {
                (everyday as f32).into()
            } else {
                everyday
            },
        ]);
    }
    values
        .iter()
        .map(|value| {
            if case.is_temperature {
                value.abs()
            } else {
                *value
            }
        })
        .collect()
}

/// Each style of printing, with the parser that reads it.
fn styles(plain: Formatted) -> [(String, Parser<'static>); 7] {
    let others = [
        plain,
        plain.ascii(),
        plain.names(),
        plain.us_names(),
        plain.grouped(),
        plain.negative_powers(),
    ];
    let [a, b, c, d, e, f] = others.map(|style| (style.to_string(), Parser::new()));
    [
        a,
        b,
        c,
        d,
        e,
        f,
        (
            plain.decimal_comma().grouped().to_string(),
            Parser::new().decimal_comma(),
        ),
    ]
}

#[test]
fn any_float_reads_back_in_every_style() {
    let mut rng = Rng::with_seed(1);
    for (case, format) in CASES.iter().flat_map(|case| [(case, F64), (case, F32)]) {
        for value in values(case, format, &mut rng).into_iter().step_by(2) {
            for (text, parser) in styles((case.typed(format).display)(value, case.unit)) {
                assert_eq!(
                    (case.typed(format).read)(&parser, &text).map(f64::to_bits),
                    Ok(value.to_bits()),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn no_shorter_decimal_would_do() {
    let mut rng = Rng::with_seed(2);
    for (case, format) in CASES.iter().flat_map(|case| [(case, F64), (case, F32)]) {
        for value in values(case, format, &mut rng) {
            let text = (case.typed(format).display)(value, case.unit).to_string();
            let (number, unit) = number_of(&text);
            if unit == " K" && !case.zero.is_zero() {
                assert!(
                    value < 1e-9,
                    "{text}: kelvins stand in only where °C and °F would need dozens of digits"
                );
                continue;
            }
            let gives_value =
                |number: &str| format.nearest(&case.coherent(&decimal(number))) == Some(value);
            assert!(gives_value(number), "{text} is not {value:e}");
            let (mut digits, mut exponent) = split(number);
            while !digits.is_zero() && (&digits % 10_u8).is_zero() {
                (digits, exponent) = (digits / 10_u8, exponent + 1);
            }
            // If any decimal with a digit less gave the value, one of the two beside it would.
            let below = floor(&mul(
                &case.written(&exact(value)),
                &power(10, -exponent - 1),
            ));
            for shorter in [&below + 1_u8, below].map(|digits| format!("{digits}e{}", exponent + 1))
            {
                assert!(
                    digits.is_zero() || !gives_value(&shorter),
                    "{text} could be {shorter}"
                );
            }
        }
    }
}

#[test]
fn a_short_decimal_prints_back_as_written() {
    let mut rng = Rng::with_seed(3);
    for (case, format) in CASES.iter().flat_map(|case| [(case, F64), (case, F32)]) {
        for _ in 0..25 {
            // The kelvins of a temperature spend digits on the zero of its scale.
            let exponent = if case.zero.is_zero() {
                rng.i32(-6..6)
            } else {
                2
            };
            let digits = rng.usize(1..=if format == F64 { 15 } else { 6 });
            let number = any_decimal(&mut rng, digits, exponent);
            let value = case.read(format, &number).unwrap();
            let text = (case.typed(format).display)(value, case.unit).to_string();
            assert_eq!(
                decimal(number_of(&text).0),
                decimal(&number),
                "{number} became {text}"
            );
            assert_eq!(
                Some((case.typed(format).exact_value_in)(value, case.unit)),
                format.nearest(&decimal(&number))
            );
        }
    }
}

#[test]
fn every_unit_of_the_table_reads_back() {
    let rows = include_str!("../../si-values/tables/units.txt")
        .lines()
        .filter(|row| !row.starts_with('#'));
    // Alone, `a` is refused as ambiguous.
    let symbols: Vec<&str> = rows
        .filter_map(|row| row.split_whitespace().next())
        .filter(|s| *s != "a")
        .collect();
    assert!(symbols.len() > 190);
    let (mut rng, mut faults) = (Rng::with_seed(4), Vec::new());
    for symbol in symbols {
        let unit: AnyUnit = symbol.parse().unwrap();
        let coherent = |text: &str| format!("{text} {symbol}").parse::<AnyQuantity>().unwrap();
        for number in [
            "1".into(),
            any_decimal(&mut rng, 17, 2),
            any_decimal(&mut rng, 17, 250),
        ] {
            let quantity = coherent(&number);
            for (text, parser) in styles(quantity.display_in(unit).unwrap()) {
                let found = parser.parse_in::<AnyQuantity>(&text, unit);
                if found.as_ref().map(|found| found.value().to_bits())
                    != Ok(quantity.value().to_bits())
                {
                    faults.push(format!("{text}: {found:?}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
