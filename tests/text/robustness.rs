//! Limits, and texts that nobody would write.

use super::invariants::check;
use si::__private::UNITS;
use si::{AnyQuantity, prelude::*};

#[test]
fn limits() {
    let nested = |depth| format!("1 {}m{}", "(".repeat(depth), ")".repeat(depth));
    let product = |count| format!("1 {}", vec!["m"; count].join("·"));
    let padded = |length: usize| format!("{}1 m", "0".repeat(length - 3));
    assert_eq!(
        (nested(8).parse(), padded(1024).parse()),
        (Ok(si!(1 m)), Ok(si!(1 m)))
    );
    assert_eq!(product(12).parse(), Ok(si!(1 m^12)));
    refuses! {
        nested(9), Length => TooLong "8 levels";
        product(13), AnyQuantity => TooLong "12 symbols";
        padded(1025), Length => TooLong "1024 bytes";
        "1 m^12·m", AnyQuantity => OutOfRange "-12 to 12";
        "1e-99999999999999999999999 m", Length => OutOfRange;
    }
    assert_eq!("0e99999999999999999999999 m".parse(), Ok(si!(0 m)));
}

#[test]
fn an_error_quotes_little_and_escapes_control_characters() {
    let message = format!("1 \u{1b}[2J{}", "x".repeat(900))
        .parse::<Length>()
        .unwrap_err()
        .to_string();
    assert!(
        message.contains("\\u{1b}") && message.len() < 120,
        "{message}"
    );
}

#[test]
fn what_the_fuzzer_found() {
    refuses! {
        "1/2A^-1", si::AnyUnit => Syntax "exponent";
        "1\na", AnyQuantity => Ambiguous "`1 A`";
        "1\t000 KN", AnyQuantity => InvalidNumber;
        "1 J/kg·100 K", SpecificHeatCapacity => Syntax;
    }
}

#[test]
fn a_divisor_without_a_symbol_after_the_twelfth() {
    check("m*m*m*m*m*m*m*m*m*m*m*m/100 sq (1/1");
    assert!(
        "m*m*m*m*m*m*m*m*m*m*m*m/100 sq (1/1"
            .parse::<si::AnyUnit>()
            .is_err()
    );
}

#[test]
fn a_span_holds_whole_characters() {
    let text = "5 W/K／m";
    let error = si::Parser::new()
        .strict()
        .parse::<ThermalConductivity>(text)
        .unwrap_err();
    assert_eq!(&text[error.span()], "／");
}

#[test]
fn random_pieces_keep_the_invariants() {
    let pieces: Vec<&str> = "0|1|2|3|10|125|000|.|,| | | |-|+|e|/|/|／|∕|−|·|*|^|²|⁻¹|(|)|√|'|\"|°|%|½|k|m|M|μ|a|s|h|K|C|N|per|sq|ft|rev|dB|V|\0|{"
        .split('|')
        .collect();
    let mut random = fastrand::Rng::with_seed(1000);
    for _ in 0..1500 {
        let text: String = (0..random.usize(1..9))
            .map(|_| pieces[random.usize(..pieces.len())])
            .collect();
        check(&text);
        check(&format!("1.5 {text}"));
    }
}

#[test]
fn random_units_keep_the_invariants() {
    let mut random = fastrand::Rng::with_seed(1301);
    for row in &UNITS {
        for shape in [
            "{}",
            "k{}",
            "m{}/s",
            "{}/min",
            "N·{}",
            "km·{}⁻¹",
            "{}²/(m·h)",
            "m/{}",
        ] {
            let unit = shape.replace(
                "{}",
                if random.bool() {
                    row.symbol
                } else {
                    row.ascii()
                },
            );
            check(&unit);
            check(&format!(
                "{}.{} {unit}",
                random.i32(-400..400),
                random.u64(..) >> random.u32(14..64)
            ));
        }
    }
}
