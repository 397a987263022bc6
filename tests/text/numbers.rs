//! Numbers and sums, as people type them.

use si::{AnyQuantity, Parser, prelude::*};

#[test]
fn markers_and_groups() {
    reads! {
        "2,75 m" => si!(2.75 m);
        "0,375 m" => si!(0.375 m);
        "2.750 m" => si!(2.75 m);
        "2750,125 m" => si!(2750.125 m);
        "12,345,678.9 m" => si!(12345678.9 m);
        "12.345.678,9 m" => si!(12345678.9 m);
        "12.345.678 m" => si!(12345678 m);
        "12’345.5 m" => si!(12345.5 m);
        "12\u{a0}345,678\u{2009}9 m" => si!(12345.6789 m);
        "-.25 m" => si!(-0.25 m);
        "\u{feff} 7.\tm\r\n" => si!(7 m);
        "７．５ ｋｍ" => si!(7.5 km);
    }
    refuses! {
        "2,750 m", Length => Ambiguous "`2.75 m`" "`2750 m`";
        "12,34.5 m", Length => InvalidNumber "threes";
        "1,234 567,8 m", Length => InvalidNumber;
        "1.2.3 m", Length => InvalidNumber;
        "0.125 1/s", Frequency => Ambiguous "s^-1";
        "12 34 m", Length => InvalidNumber;
    }
}

#[test]
fn a_told_marker_settles_the_doubt() {
    let (comma, point) = (Parser::new().decimal_comma(), Parser::new().decimal_point());
    assert_eq!(comma.parse("2,750 m"), Ok(si!(2.75 m)));
    assert_eq!(comma.parse("2.750 m"), Ok(si!(2750 m)));
    assert_eq!(comma.parse("2.750 1/min"), Ok(si!(2750 min^-1)));
    assert_eq!(point.parse("2,750 m"), Ok(si!(2750 m)));
    assert!(comma.parse::<Length>("2.75 m").is_err() && comma.parse::<Length>("0.750 m").is_err());
    assert!(point.parse::<Length>("2,75 m").is_err());
}

#[test]
fn powers_of_ten_and_fractions() {
    reads! {
        "4.7E-06 F" => si!(4.7 uF);
        "4,7 × 10⁻⁶ F" => si!(4.7 uF);
        "4.7*10^(-6) F" => si!(4.7 uF);
        "10⁵ Pa" => si!(1 bar);
        "2eV" => si!(2 eV);
        "5/8 in" => si!(0.625 in);
        "11/16\"" => si!(0.6875 in);
        "1-1/4 in" => si!(1.25 in);
        "1 127/128 in" => si!(1.9921875 in);
        "-2¾ h" => si!(-2.75 h);
        "1/3 h" => si!(20 min);
    }
    refuses! {
        "230/400 V", Voltage => Ambiguous "two values";
        "50/60 Hz", Frequency => Ambiguous;
        "1/0 m", Length => InvalidNumber;
        "2 5/4 m", Length => InvalidNumber;
        "0.6/1 kV", AnyQuantity => Syntax;
    }
}

#[test]
fn what_is_no_single_value() {
    refuses! {
        " \t", Length => Empty;
        "-inf m", Length => InvalidNumber "finite";
        "~5 m", Length => InvalidNumber;
        "5 ± 1 m", Length => Syntax;
        "1.234(5) m", Length => Syntax;
        "5..10 m", Length => Syntax;
        "3 m-4 m", AnyQuantity => Syntax "range";
        "3 m/s-4 m/s", AnyQuantity => Syntax "range";
        "2 × 3 m", AnyQuantity => Syntax;
        "5", Length => MissingUnit "`m`";
        "2e308 m", Length => OutOfRange "f64";
        "4e38 m", si::f32::Length => OutOfRange "f32";
        "-459.68 °F", Temperature => OutOfRange "absolute zero";
        "-1 K", Temperature => OutOfRange "absolute zero";
    }
}

#[test]
fn sums() {
    reads! {
        "2d 3h 4min 5s" => si!(183_845 s);
        "2m30s" => si!(150 s);
        "1h5min" => si!(65 min);
        "-1 h 15 min" => si!(-75 min);
        "6ft2in" => si!(74 in);
        "6'2" => si!(74 in);
        "6'-2 1/2\"" => si!(74.5 in);
        "8 lb 4 oz" => si!(8.25 lb);
        "1°30'" => si!(1.5 deg);
    }
    refuses! {
        "15 min 1 h", Time => Syntax "`1 h 15 min`";
        "1 h 1 h", Time => Syntax;
        "1 h 30", Time => MissingUnit;
        "3V3", AnyQuantity => MissingUnit;
        "1m5", AnyQuantity => MissingUnit;
        "1 m 2 s", AnyQuantity => Syntax "`s`";
        "20 °C 5 mK", Temperature => Syntax;
    }
}

#[test]
fn a_bare_number_takes_the_given_unit() {
    assert_eq!(
        Parser::new().parse_in("7", unit!(%)),
        Ok(si!(0.07 as Ratio))
    );
    assert_eq!(Parser::new().parse_in("68", unit!(degF)), Ok(si!(20 degC)));
    assert_eq!(Parser::new().parse_in("3 in", unit!(mm)), Ok(si!(3 in)));
    let kelvins: si::AnyUnit = "K".parse().unwrap();
    assert_eq!(
        Parser::new().parse_in::<AnyQuantity>("20 °C", kelvins),
        Ok(si!(20 degC).into())
    );
}

#[test]
fn a_pair_of_values_is_no_fraction() {
    refuses! {
        "6/12 V", Voltage => Ambiguous "two values";
        "110/10 kV", Voltage => Ambiguous;
        "4/20 mA", ElectricCurrent => Ambiguous;
        "0/20 mA", ElectricCurrent => Ambiguous;
        "16/32 A", ElectricCurrent => Ambiguous;
        "2/8 °C", Temperature => Ambiguous;
        "1/4 °C", Temperature => Ambiguous;
        "-20/100 °F", Temperature => Ambiguous;
        "25/16 bar", Pressure => Ambiguous;
        "1500/1000 rpm", AngularVelocity => Ambiguous;
        "100\t200 mm", Length => InvalidNumber;
    }
    reads! {
        "1/4 W" => si!(250 mW);
        "1/250 s" => si!(4 ms);
        "3/4 l" => si!(750 ml);
        "10/32 in" => si!(0.3125 in);
        "5/6 h" => si!(50 min);
        "1/2 °C" => si!(0.5 K);
        "20½ °C" => si!(20.5 degC);
    }
}

#[test]
fn a_value_in_two_units_is_no_sum() {
    refuses! {
        "8 oz 227 g", Mass => Ambiguous "again";
        "12 fl oz 355 ml", Volume => Ambiguous;
        "1/2 in 12.7 mm", Length => Ambiguous;
        "100 kcal 418 kJ", Energy => Ambiguous;
        "1 bar 100 kPa", Pressure => Ambiguous "again";
    }
    assert!("1y6m".parse::<Time>().is_err());
    reads! {
        "1 lb 4 oz" => si!(20 oz);
        "1 yr 2 d 6 m" => si!(528846 min);
        "0 h 0 min 5 s" => si!(5 s);
        "12 deg 30 min 15 sec" => si!("12°30′15″");
        "1 rev 90°" => si!(450 deg);
    }
}
