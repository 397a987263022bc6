//! Each form that is read, and each that is refused.

use si::point::GaugePressure;
use si::prelude::*;
use si::uncertainty::{Measured, Toleranced};
use si::{ParseError, Parser};
use std::{fmt::Debug, str::FromStr};

#[track_caller]
fn reads<T: FromStr<Err = ParseError> + Debug + PartialEq + Copy>(texts: &[&str], wanted: T) {
    for text in texts {
        assert_eq!(text.parse(), Ok(wanted), "{text}");
    }
}

#[track_caller]
fn refuses<T: FromStr<Err = ParseError> + Debug>(cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let message = text.parse::<T>().expect_err(text).to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn an_uncertainty_has_the_forms_of_the_gum() {
    let texts = [
        "512.4(23) g",
        "512.4(2.3) g",
        "512,4(23)g",
        "512.4 (23) grams",
        "5.124(23)e2 g",
        "0.512 4(0.002 3) kg",
        "5.124(23) × 10⁻¹ kg",
        "(512.4 ± 4.6) g, k = 2",
        "512.4 ± 4.6 g (k=2)",
        "512.4 g +/- 4508 mg; k=1.96",
        "(5.124+-0.069)e+02 g k = 3",
    ];
    reads(&texts, Measured::new(si!(512.4 g), si!(2.3 g)));
    reads(
        &["10 V ± 0.1 %, k = 2"],
        Measured::new(si!(10 V), si!(5 mV)),
    );
    reads(
        &["77.0(18) °F", "25 °C ± 3.6 °F, k = 2"],
        Measured::new(si!(25 degC), si!(1 K)),
    );
}

#[test]
fn a_coverage_factor_holds_only_where_none_is_stated() {
    let parser = Parser::new().coverage_factor(2.0);
    for text in ["(5 ± 0.2) m", "5.0(1) m", "(5 ± 0.3) m, k = 3"] {
        assert_eq!(parser.parse(text), Ok(Measured::new(si!(5 m), si!(0.1 m))));
    }
    for k in [0.0, -2.0, f64::NAN, f64::INFINITY] {
        let parser = Parser::new().coverage_factor(k);
        assert!(parser.parse::<Measured<Length>>("(5 ± 1) m").is_err());
    }
}

#[test]
fn a_tolerance_has_the_forms_of_datasheets_and_drawings() {
    let texts = [
        "4.7 kΩ ± 5 %",
        "4k7 ±5%",
        "4k7/5%",
        "4.7kohm/5%",
        "(4.7 ± 0.235) kΩ",
        "4700 ± 235 Ω",
        "4.7 kΩ ± 50000 ppm",
        "4.7 kΩ +/- 235 Ω",
        "4.7 kΩ (4465 Ω to 4935 Ω)",
    ];
    reads(
        &texts,
        Toleranced::new(si!(4700 ohm), si!(4465 ohm), si!(4935 ohm)),
    );
    let texts = [
        "10 mm +0.2/-0.1",
        "10 mm -0.1/+0.2",
        "10 +0.2/-0.1 mm",
        "(10 +0.2/−0.1) mm",
        "10 mm +0.2 -0.1",
        "10 mm +200/-100 µm",
        "10mm+2%/-1%",
        "10 mm +2/-1 %",
        "10 mm +0,2/-0,1",
    ];
    reads(
        &texts,
        Toleranced::new(si!(10 mm), si!(9.9 mm), si!(10.2 mm)),
    );
    let texts = ["10 mm +0/-0.1", "10 mm 0/-0.1", "10 mm -0.1/0"];
    reads(&texts, Toleranced::new(si!(10 mm), si!(9.9 mm), si!(10 mm)));
    reads(
        &["-12 V ± 5 %"],
        Toleranced::new(si!(-12 V), si!(-12.6 V), si!(-11.4 V)),
    );
    reads(
        &["(50 ± 5) %"],
        Toleranced::new(si!(50 %), si!(45 %), si!(55 %)),
    );
    reads(
        &["12°30′ ± 5′"],
        Toleranced::new(si!("12°30′"), si!("12°25′"), si!("12°35′")),
    );
    reads(
        &["10 dBm ± 1 dB", "(10 ± 1) dBm"],
        Toleranced::new(si!(10 dBm), si!(9 dBm), si!(11 dBm)),
    );
    let [nominal, min, max] = ["2 barg", "1.9 barg", "2.1 barg"].map(|it| it.parse().unwrap());
    let texts = ["2 barg ± 0.1 bar", "(2 ± 0.1) barg", "2 ± 0.1 bar (gauge)"];
    reads(&texts, Toleranced::<GaugePressure>::new(nominal, min, max));
}

#[test]
fn what_is_in_doubt_is_refused() {
    refuses::<Measured<Length>>(&[
        ("5 m", "no uncertainty"),
        ("(5 ± 1) m", "`, k = 1` or `, k = 2`"),
        ("5 m +2/-1", "Toleranced"),
        ("(5 ± 1) m, k = 0", "above zero"),
        ("5(-1) m", "sign"),
        ("5e3(1) m", "4.56(7)e-3"),
        ("1(2) 000 m", "one unit"),
        ("5(1)", "no unit"),
        ("5.0(1) kmm", "kmm"),
        ("5(1)e400 m", "too large"),
        ("", "empty"),
    ]);
    refuses::<Toleranced<Length>>(&[
        ("5 m", "no tolerance"),
        ("5(1) m", "Measured"),
        ("(5 ± 1) m, k = 2", "Measured"),
        ("(5 ± -1) m", "sign"),
        ("5 m ± 1 kg", "kg"),
        ("± 1 m", "a value before"),
        ("5 m ± 1 m ± 2 m", "more than one"),
        ("1.2 ± 0.1e3 m", "both numbers"),
        ("1.500 ± 0,5 m", "decimal comma"),
        ("5 ft 11 in ± 1", "two units"),
        ("5 m (6 m to 4 m)", "lower limit"),
        ("5 m ± 1e999999 m", "too large"),
        ("-5 m +2/-1 %", "negative"),
        ("(5 m ± 1) mm", "another follows"),
    ]);
    refuses::<Toleranced<Ratio>>(&[("50 % ± 5 %", "(50 ± 5) %"), ("50 ± 5 %", "(50 ± 5) %")]);
    refuses::<Toleranced<Temperature>>(&[
        ("20 °C ± 5 %", "interval"),
        ("1 K ± 2 K", "absolute zero"),
    ]);
    refuses::<Toleranced<Force>>(&[("12 kNN ± 5 %", "did you mean `… kN`?")]);
    assert!(
        Parser::new()
            .parse_in::<Toleranced<Length>>("10 ± 50 µm", unit!(mm))
            .is_err()
    );
}

#[test]
fn a_plain_quantity_names_the_type_that_reads_it() {
    refuses::<Length>(&[
        ("9.81(2) m", "`Measured`"),
        ("(5 ± 1) m, k = 2", "`Measured`"),
        ("10 mm ± 0.1 mm", "`Toleranced`"),
        ("(5 ± 1) m", "`Toleranced`"),
        ("5+-1 m", "`Toleranced`"),
        ("10 mm +0.2/-0.1", "`Toleranced`"),
        ("10 mm 0/-0.1", "`Toleranced`"),
        ("10mm/1%", "`Toleranced`"),
    ]);
    let range = "-40/+85 °C".parse::<Temperature>().unwrap_err();
    assert!(!range.to_string().contains("Toleranced"));
}

#[test]
fn any_mixture_of_the_signs_keeps_the_invariants() {
    const PIECES: [&str; 26] = [
        "1", "0", "2.5", "0,5", "e3", "e-40", "(", ")", "(2)", " ± ", "+-", "+", "-", "/", " ",
        " m", " °C", "°", " %", "k7", " barg", ", k = 2", " to ", "é", "+2/-1", "±1",
    ];
    let mut rng = fastrand::Rng::with_seed(17);
    for _ in 0..1500 {
        let rest: String = (0..rng.usize(..6))
            .map(|_| PIECES[rng.usize(..PIECES.len())])
            .collect();
        crate::invariants::check(&format!("{}{rest}", ["3", "(3", "3 m", ""][rng.usize(..4)]));
    }
}

#[test]
fn a_number_that_cannot_be_read_gives_its_own_cause() {
    refuses::<Measured<Acceleration>>(&[
        (
            "9,812(22) m/s²",
            "may be a decimal marker or set thousands apart",
        ),
        ("9.8.1(22) m/s²", "is not one number"),
    ]);
    refuses::<Measured<Resistance>>(&[("4k7(1)", "must be plain digits")]);
    refuses::<Toleranced<Length>>(&[
        ("10 ± 1,500 mm", "`1,500` is ambiguous"),
        ("10 +1/-1,500 mm", "write a point for a marker"),
        ("10 ± 1 m^", "lacks its exponent"),
    ]);
    let told = Parser::new().decimal_comma().parse("9,812(22) m/s²");
    assert_eq!(told, Ok(si!(9.812(22) m/s^2)));
}
