//! Gauge pressures, and the words that tell them from absolute ones.

use si::{AnyQuantity, AnyUnit, Parser, point::GaugePressure, prelude::*};
use si_values::tables::{PREFIXES, UNITS};

const GAUGE: [&str; 10] = [
    "g", "G", " g", "_g", "(g)", " (g)", " [g]", " gauge", " (Gauge)", " rel",
];
const ABSOLUTE: [&str; 7] = ["a", " a", "(a)", " (a)", " abs", " (abs)", " ABSOLUTE"];

/// A text for each symbol of a pressure under each prefix that reads, and for other spellings.
fn pressures() -> Vec<(String, Pressure)> {
    let others = [
        "N/mm²", "kgf/cm2", "lbf/in²", "PSI", "kpa", "pascal", "mm Hg",
    ];
    let mut units: Vec<String> = others.map(String::from).into();
    for row in UNITS.iter() {
        units.extend(
            PREFIXES
                .iter()
                .map(|prefix| format!("{}{}", prefix.symbol, row.symbol)),
        );
    }
    // `Mbara` is taken for a slip of `mbara`.
    units.retain(|unit| unit != "Mbar");
    let texts = units.into_iter().map(|unit| format!("2.5 {unit}"));
    let found: Vec<(String, Pressure)> = texts
        .filter_map(|text| text.parse().ok().map(|pressure| (text, pressure)))
        .collect();
    assert!(found.len() > 40);
    found
}

#[test]
fn every_unit_of_pressure_takes_every_qualifier() {
    for (text, pressure) in pressures() {
        let gauge = GaugePressure::at(pressure);
        assert_eq!(text.parse(), Ok(gauge), "{text}");
        for word in GAUGE {
            let text = format!("{text}{word}");
            assert_eq!(text.parse(), Ok(gauge), "{text}");
            refuses! { text, Pressure => Ambiguous "gauge" "GaugePressure"; }
        }
        for word in ABSOLUTE {
            let text = format!("{text}{word}");
            assert_eq!(text.parse(), Ok(pressure), "{text}");
            refuses! { text, GaugePressure => WrongKind "absolute"; }
        }
    }
}

#[test]
fn the_trades_spellings_are_read() {
    reads! {
        "30 psig" => si!(30 psi as GaugePressure);
        "2BARG" => si!(2 bar as GaugePressure);
        "-0,5 barg " => si!(-0.5 bar as GaugePressure);
        "2 atü" => si!(2 at as GaugePressure);
        "5 kgf/cm2g" => si!(5 kgf/cm^2 as GaugePressure);
    }
}

#[test]
fn a_qualifier_needs_one_pressure_before_it() {
    let parser = Parser::new();
    for text in [
        "2 g",
        "2 gauge",
        "2 kg",
        "2 m (gauge)",
        "2 bara g",
        "2 barg abs",
        "(gauge)",
    ] {
        let read = parser.parse_in::<GaugePressure>(text, unit!(bar));
        assert!(read.is_err(), "{text}");
    }
    refuses! { "2", GaugePressure => MissingUnit "gauge pressure"; }
}

#[test]
fn an_absolute_pressure_is_refused_wherever_it_says_so() {
    for text in [
        "2 bar abs.",
        "2 bara.",
        "2 (psia)",
        "2 PSIA^1",
        "2 m·bara/m",
        "2 kPa abs.",
    ] {
        refuses! { text, GaugePressure => WrongKind "absolute"; }
    }
}

#[test]
fn the_word_is_always_printed() {
    let tyre = si!(2.25 bar as GaugePressure);
    let parts = tyre.display_in_parts([unit!(bar), unit!(mbar)]);
    let printed: [(String, &str); 11] = [
        (format!("{tyre}"), "225 kPa (gauge)"),
        (format!("{tyre:>+19.1?}"), " +225.0 kPa (gauge)"),
        (format!("{tyre:017}"), "00225 kPa (gauge)"),
        (format!("{tyre:e}"), "2.25e5 Pa (gauge)"),
        (
            format!("{}", tyre.display_in(unit!(mbar))),
            "2250 mbar (gauge)",
        ),
        (format!("{}", tyre.display().everyday()), "2.25 bar (gauge)"),
        (
            format!("{}", tyre.display().names()),
            "225 kilopascals (gauge)",
        ),
        (
            format!("{}", tyre.display().latex()),
            r"\qty{225}{\kilo\pascal}~(gauge)",
        ),
        (format!("{parts}"), "2 bar 250 mbar (gauge)"),
        (
            format!("{:?}", tyre.map(|pascals| pascals as u32)),
            "225000 Pa (gauge)",
        ),
        (
            format!("{}", GaugePressure::from_value(f64::NAN)),
            "NaN Pa (gauge)",
        ),
    ];
    for (found, wanted) in printed {
        assert_eq!(found, wanted);
    }
    assert_eq!(parts.to_string().parse(), Ok(tyre));
    assert_eq!(Parser::new().strict().parse(&tyre.to_string()), Ok(tyre));
}

#[test]
fn a_text_of_any_kind_says_whether_it_is_a_gauge_pressure() {
    let gauge: AnyQuantity = "2 barg".parse().unwrap();
    assert_eq!(gauge.kind_name(), Some("GaugePressure"));
    assert_eq!(gauge.to_string().parse(), Ok(gauge));
    assert!(Pressure::try_from(gauge).is_err());
    let plain: AnyQuantity = "2 bar".parse().unwrap();
    assert!(GaugePressure::try_from(plain).is_err());

    let [bar, barg, bara] = ["bar", "barg", "bara"].map(|text| text.parse::<AnyUnit>().unwrap());
    assert_eq!(format!("{barg:12}"), "bar (gauge) ");
    assert_eq!(AnyQuantity::new(2.0, barg), gauge);
    assert_eq!(
        [gauge.value_in(bar), gauge.value_in(barg)],
        [Ok(2.0), Ok(2.0)]
    );
    assert!(gauge.value_in(bara).is_err() && plain.value_in(barg).is_err());
    assert!(Unit::<kind::Pressure>::try_from(barg).is_err());
}
