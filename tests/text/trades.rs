//! Text from nameplates, parts lists, CAN databases and loggers.

use si::{AnyQuantity, AnyUnit, Parser, prelude::*};

#[test]
fn several_values_are_never_one() {
    refuses! {
        "47uF/20%", Capacitance => Ambiguous;
        "16MHz/30ppm", Frequency => Ambiguous;
        "470uF/25V", Capacitance => Ambiguous;
        "400V/50Hz", AnyQuantity => Ambiguous;
        "10 kg/22 lb", AnyQuantity => Ambiguous;
        "220-240/380 V", Voltage => Ambiguous;
        "3 277/480 V", Voltage => Ambiguous;
        "1-2/8 °C", Temperature => Ambiguous;
        "12° N", AnyQuantity => Ambiguous;
    }
}

#[test]
fn a_divisor_divides_where_the_quotient_fits() {
    reads! {
        "125 mg/5 ml" => si!(25 g/l);
        "1 mg/0.5 ml" => si!(2 g/l);
        "3 mm/360°" => si!(3 mm/rev);
        "1-3/8 in" => si!(1.375 in);
    }
    let consumption: AnyQuantity = "8 l/100 km".parse().unwrap();
    assert_eq!(consumption.value(), 8e-8);
}

#[test]
fn no_digit_is_dropped_or_moved() {
    reads! {
        "5ft7" => si!(67 in);
        "5ft11" => si!(71 in);
        "11st6" => si!(160 lb);
        "12 ft. 6 in." => si!(150 in);
        "12,34,567 m" => si!(1_234_567 m);
    }
    assert!("5ft13".parse::<Length>().is_err());

    let comma = Parser::new().decimal_comma();
    assert!(comma.parse::<Length>("1.250E+03 m").is_err());
    assert_eq!(comma.parse("1,250E+03 m"), Ok(si!(1250 m)));
    let point = Parser::new().decimal_point();
    assert!(point.parse::<Length>("1,250E+03 m").is_err());
}

#[test]
fn a_multiple_that_nobody_uses_loses_to_a_word_that_people_do() {
    reads! {

        "47 pf" => si!(47 pF);
        "60 %RH" => si!(60 %);
        // The metric horsepower is 75 kgf·m/s.
        "100 PS" => si!(73_549.875 W);
    }
    for text in ["20 nm3/h", "100 PS", "3 qm", "90 Grad"] {
        assert!(text.parse::<AnyQuantity>().is_err(), "{text}");
    }
    assert!("20 nm3/h".parse::<VolumeFlowRate>().is_err());
    refuses! {
        "47 PF", Capacitance => Ambiguous "write `47 pF`";
        "20 Msec", Time => Ambiguous;
        "5 phz", Frequency => Style;
    }
    assert!("2 EL".parse::<Volume>().is_err());
}

#[test]
fn a_rare_multiple_is_read_where_it_is_surely_meant() {
    assert_eq!(si!(2 PS).value(), 2e15);
    assert_eq!(Parser::new().strict().parse("2 PS"), Ok(si!(2e15 S)));
    assert_eq!(
        Parser::new().parse_in("2 Grad", unit!(Grad)),
        Ok(si!(2e9 rad))
    );
    // No trade writes this one for anything else.
    assert_eq!("2 ZJ".parse(), Ok(si!(2e21 J)));
}

#[test]
fn an_unlikely_compound_of_no_kind_is_refused_with_both_readings() {
    refuses! {
        "0.6 W/mK", AnyQuantity => Ambiguous "`0.6 W/mK`" "`0.6 W/(m·K)`";
        "30 ft-lb", AnyQuantity => Ambiguous "lbf";
        "W/mK", AnyUnit => Ambiguous;
        "9.81 ms-2", AnyQuantity => Ambiguous "`9.81 ms⁻²`" "`9.81 m·s⁻²`";
    }
    let kind = |text: &str| text.parse::<AnyQuantity>().unwrap().kind_name();
    assert_eq!(kind("20 C"), Some("ElectricCharge"));
    assert_eq!(kind("5 g"), Some("Mass"));
    assert_eq!(kind("5 mm/ms"), Some("Velocity"));
}

#[test]
fn a_prefix_is_trusted_as_typed() {
    reads! {
        "16 Mhz" => si!(16 MHz);
        "2600 mAH" => si!(2600 mAh);
        "210 Mpa" => si!(210 MPa);
        "10 uS" => si!(10 us);
        "2 MByte" => si!(16e6 bit);
        "50 klux" => si!(50e3 lx);
        "100 cdeg" => si!(1 deg);
    }
    assert!("16 mhz".parse::<Frequency>().is_err());
    assert_ne!("2600 Mah".parse(), Ok(si!(2600 MAh)));
}

/// The codes are those of IEC 60062.
#[test]
fn a_target_kind_opens_its_trades_shorthand() {
    reads! {
        "2k2" => si!(2200 ohm);
        "R47" => si!(0.47 ohm);
        "1R5" => si!(1.5 ohm);
        "330R" => si!(330 ohm);
        "1M5" => si!(1.5e6 ohm);
        "47K" => si!(47e3 ohm);
        "4p7" => si!(4.7 pF);
        "220n" => si!(220 nF);
        "2u2" => si!(2.2 uH);
        "1V8" => si!(1.8 V);
        "20 mV rms" => si!(20 mV);
        "2Gi" => si!(2 GiB);
        "0.05 V/rad/s" => si!(0.05 V*s/rad);
        "30 N/m/s" => si!(30 N*s/m);
    }
    assert!("2k2".parse::<AnyQuantity>().is_err());
    assert!("2k".parse::<Mass>().is_err());
    // A second solidus divides again wherever that fits.
    assert_eq!("9.8 m/s/s".parse(), Ok(si!(9.8 m/s^2)));
    assert!("9.8 m/s/s".parse::<Length>().is_err());
}

#[test]
fn letters_of_other_scripts_are_named() {
    refuses! {
        "12 \u{412}", Voltage => UnknownUnit "Cyrillic";
        "5 \u{39d}", Force => UnknownUnit "Greek";
    }
}

#[test]
fn a_remark_or_a_rating_is_no_factor() {
    refuses! {
        "1 tex (g/km)", AnyQuantity => Ambiguous;
        "3 V (min)", AnyQuantity => Ambiguous;
        "bar (psi)", AnyUnit => Ambiguous;
    }
    for text in ["5V-2A", "2 V pk", "4 Gm3/a", "4 am3/h"] {
        assert!(text.parse::<AnyQuantity>().is_err(), "{text}");
    }
    let value = |text: &str| text.parse::<AnyQuantity>().unwrap().value();
    assert_eq!(value("5 MPa(a)"), 5e6);
    assert_eq!(value("24 V d.c."), 24.0);
    assert_eq!(value("2 W (m K)-1"), 2.0);
    assert_eq!(value("2 kg·(m/s)"), 2.0);
    assert_eq!(value("25 % m/m"), 0.25);
}

#[test]
fn a_second_solidus_of_no_kind_is_in_doubt_only_over_a_speed() {
    refuses! {
        "2 V/rad/s", AnyQuantity => Ambiguous "`2 V·s/rad`";
        "2 N/m/s", AnyQuantity => Ambiguous "`2 N·s/m`";
    }
    let value = |text: &str| text.parse::<AnyQuantity>().unwrap().value();
    assert_eq!(value("3600 m3/h/bar"), 1e-5);
    assert_eq!(value("2 kg/m/s"), 2.0);
}

#[test]
fn a_prefix_keeps_its_size_before_a_trades_word() {
    reads! {
        "2 mbara" => si!(200 Pa);
        "2 mbar abs" => si!(200 Pa);
        "2 Mbara" => si!(2e11 Pa);
        "2 Mbar(a)" => si!(2e11 Pa);
        "18 MΩcm" => si!(18e4 ohm*m);
        "4.7K OHM" => si!(4700 ohm);
        "4.7k ohm" => si!(4700 ohm);
        "1M Ohm" => si!(1e6 ohm);
        "100mR" => si!(0.1 ohm);
        "2 Pg" => si!(2e12 kg);
    }
    assert_eq!("2m ohm".parse::<Resistivity>(), Ok(si!(2 ohm*m)));
}

#[test]
fn a_text_in_doubt_gets_no_fix_of_another_amount() {
    let message = |text: &str| text.parse::<AnyQuantity>().unwrap_err().to_string();
    for (text, wrong) in [
        ("8/20 μs", "0.4"),
        ("2/8 °C", "0.25"),
        ("3v3", "V³"),
        ("10 MF", "10 mF"),
        ("5 lb-f", "lb·F"),
        ("5 NM3/H", "nmi"),
    ] {
        assert!(!message(text).contains(wrong), "{}", message(text));
    }
    assert!(message("50 M/S").contains("`50 m/s`"));
}
