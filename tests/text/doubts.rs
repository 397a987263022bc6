//! Texts whose symbols make a sound unit that their writer does not mean.

use si::{AnyQuantity, AnyUnit, Parser, point::GaugePressure, prelude::*};

fn value(text: &str) -> f64 {
    let read = text.parse::<AnyQuantity>();
    read.unwrap_or_else(|error| panic!("{text}: {error}"))
        .value()
}

/// What a refusal with no kind offers.
fn fixes(text: &str) -> Vec<String> {
    let message = text.parse::<AnyQuantity>().unwrap_err().to_string();
    let offers = message
        .split_once("; write")
        .or(message.split_once("; it may mean"))
        .or(message.split_once("; did"));
    let parts = offers.map_or("", |(_, offers)| offers).split('`');
    parts.skip(1).step_by(2).map(String::from).collect()
}

#[test]
fn samples_are_counted_only_in_a_time() {
    reads! {
        "1 MS/s" => si!(1 MHz);
        "44.1 kS/sec" => si!(44100 Hz);
        "2.5 GS s-1" => si!(2.5 GHz);
        "120 S/min" => si!(2 Hz);
    }
    assert_eq!(
        "kS/s".parse::<Unit<kind::Frequency>>().unwrap().to_string(),
        "kHz"
    );
    refuses! {
        "5 S", Ratio => WrongKind "conductance";
        "5 kS", Ratio => WrongKind "conductance";
        "5 S/m", Wavenumber => WrongKind;
        "5 S/meter", Wavenumber => WrongKind;
        "5 S·Hz", Frequency => WrongKind;
        "5 kS/s", AngularVelocity => WrongKind;
        "5 mS/s", Frequency => WrongKind;
    }
}

#[test]
fn samples_of_no_kind_may_be_siemens() {
    assert_eq!(fixes("1 MS/s"), ["1 MS/s", "1 MHz"]);
    assert_eq!(fixes("10 kS/s"), ["10 kS/s", "10 kHz"]);
    assert_eq!(fixes("2 GS/s"), ["2 GS/s", "2 GHz"]);
    refuses! { "MS/s", AnyUnit => Ambiguous "`MHz`"; }
    assert_eq!("2 kS/s".parse::<Reluctance>().unwrap().value(), 2e3);
    assert_eq!(value("58 MS/m"), 58e6);
    assert_eq!(value("2 μS/s"), 2e-6);
}

#[test]
fn a_label_is_no_factor() {
    for text in [
        "5 V min",
        "5 V min.",
        "5 A max",
        "5 A MAX",
        "5 mA typ",
        "2 A pk",
        "20 °C min",
        "5 m² min",
        "5 N m min",
        "12 V in",
        "30 mm L",
        "30 mm W",
        "3 in H",
    ] {
        refuses! { text, AnyQuantity => Ambiguous "label"; }
        assert!(fixes(text).is_empty(), "{text}");
    }
    refuses! {
        "5 V min", Voltage => Ambiguous "label";
        "5 m/s max", Velocity => Ambiguous "label";
    }
    assert!(fixes("5 Vmin").is_empty());
}

#[test]
fn the_same_word_is_a_factor_where_a_sign_a_power_or_a_kind_says_so() {
    assert_eq!(value("5 A·min"), 300.0);
    assert_eq!(value("5 A * min"), 300.0);
    assert_eq!(value("60 m min-1"), 1.0);
    assert_eq!(value("60 m per min"), 1.0);
    assert_eq!(value("60 kg/(m² min)"), 1.0);
    assert_eq!(value("1 h 30 min"), 5400.0);
    assert_eq!(value("1 N in"), 0.0254);
    reads! { "5 A min" => si!(300 C); }
    assert_eq!(fixes("3 ml/kg min"), ["3 ml/(kg min)", "3 ml min/kg"]);
}

#[test]
fn a_letter_before_a_unit_may_be_its_prefix() {
    for (text, readings) in [
        ("4.7K Ohm", ["4.7 kΩ", "4.7 K·Ω"]),
        ("4.7 m Ω", ["4.7 mΩ", "4.7 m·Ω"]),
        ("10 G Hz", ["10 GHz", "10 G·Hz"]),
        ("1013 h Pa", ["1013 hPa", "1013 h·Pa"]),
        ("64K bit/s", ["64 kbit/s", "64 K·bit/s"]),
    ] {
        assert_eq!(fixes(text), readings);
    }
    assert_eq!(fixes("4.7k Ohm"), ["4.7 kΩ"]);
    assert_eq!(fixes("4.7M Ohm"), ["4.7 MΩ"]);
    for product in [
        "2 N m", "2 A s", "2 C m", "2 T m", "2 m K", "2 m s-1", "2 m K/W", "2 m kg", "2 K·Ω",
    ] {
        assert_eq!(value(product), 2.0, "{product}");
    }
}

#[test]
fn strict_reading_has_no_such_doubts() {
    for (text, wanted) in [
        ("1 MS/s", 1e6),
        ("5 V min", 300.0),
        ("4 K Ω", 4.0),
        ("2 L/H", 2e-3),
    ] {
        let read: AnyQuantity = Parser::new().strict().parse(text).unwrap();
        assert_eq!(read.value(), wanted, "{text}");
    }
    assert_eq!(si!(1 MS/s).value(), 1e6);
    assert_eq!(si!("5 V min"), si!(300 Wb));
}

#[test]
fn capitals_get_only_fixes_that_someone_could_mean() {
    for (text, wanted) in [
        ("5 KG/H", &["5 kg/h"][..]),
        ("5 M3/H", &["5 m³/h"]),
        ("5 FT/S", &["5 ft/s"]),
        ("5 KG/M3", &["5 kg/m³"]),
        ("5 N/MM2", &["5 N/mm²"]),
        ("5 KN/S", &["5 kN/s", "5 kn/s"]),
        ("5 L/H", &["5 L/H", "5 L/h"]),
        ("5 km/H", &["5 km/H", "5 km/h"]),
        ("5 MG/KG", &["5 mg/kg", "5 Mg/kg"]),
        ("100 SF", &[]),
    ] {
        assert_eq!(fixes(text), wanted, "{text}");
    }
    refuses! { "100 SF", Area => UnknownUnit "not a known unit"; }
}

#[test]
fn nobody_divides_data_or_a_slew_by_siemens() {
    for (text, wanted) in [
        ("5 MB/S", ["5 MB/S", "5 MB/s"]),
        ("5 MBIT/S", ["5 Mbit/S", "5 Mbit/s"]),
        ("5 rad/S", ["5 rad/S", "5 rad/s"]),
        ("5 Hz/S", ["5 Hz/S", "5 Hz/s"]),
        ("5 A/uS", ["5 A/μS", "5 A/μs"]),
        ("5 kB/H", ["5 kB/H", "5 kB/h"]),
    ] {
        assert_eq!(fixes(text), wanted, "{text}");
    }
    // These are the volt and the ampere.
    for quotient in ["2 A/S", "2 Wb/H"] {
        assert_eq!(value(quotient), 2.0, "{quotient}");
    }
}

#[test]
fn a_mass_per_area_is_no_pressure() {
    refuses! {
        "1 kg/cm2g", AnyQuantity => WrongKind "`kgf`";
        "1 KG/CM2G", GaugePressure => WrongKind "`kgf`";
        "1 kg/cm² (abs)", Pressure => WrongKind "`kgf`";
        "1 lb/in2g", AnyQuantity => WrongKind "`lbf`";
        "1 g/m2a", AnyQuantity => Ambiguous "`1 g/(m²·a)`";
    }
    reads! { "1 kgf/cm2g" => si!(98066.5 Pa as GaugePressure); }
}
