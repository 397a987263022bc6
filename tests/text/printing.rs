//! Printing, with the expected text worked out by hand from the rules.

use si::{Rounding, prelude::*};

macro_rules! prints {
    ($($format:literal, $value:expr => $text:literal;)*) => {$(
        assert_eq!(format!($format, $value), $text);
    )*};
}

#[test]
fn the_automatic_multiple() {
    prints! {
        "{}", si!(999.999 N) => "999.999 N";
        "{}", si!(1000 N) => "1 kN";
        "{}", si!(-0.000_47 F) => "-470 μF";
        "{}", si!(0.02 m^2) => "20000 mm²";
        "{}", si!(0 t) => "0 kg";
        "{}", si!(9_999_999 km) => "9999999 km";
        "{}", si!(1e7 km) => "1e7 km";
        "{}", si!(0.0001 fm) => "0.0001 fm";
        "{}", si!(0.000_099 fm) => "9.9e-5 fm";
        "{}", si!(3 ppm) => "3e-6";
        "{}", si!(2 kg/s^(1/2)) => "2 kg/s^(1/2)";
        "{}", si!(1 kB) => "8 kbit";
        "{}", si!(0.2 dB/km) => "0.2 dB/km";
        "{}", si!(0 dBW) => "30 dBm";
        "{}", Length::from_value(f64::NAN) => "NaN m";
        "{:?}", Force::from_value(f64::NEG_INFINITY) => "-inf N";
        "{:?}", Quantity::<kind::Force, [u8; 2]>::from_value([1, 2]) => "[1, 2] N";
    }
}

#[test]
fn flags() {
    prints! {
        "{:.0}", si!(999.5 mV) => "1 V";
        "{:.1}", si!(2.25 m) => "2.2 m";
        "{:.1}", si!(2.35 m) => "2.4 m";
        "{:.3}", si!(0 m) => "0.000 m";
        "{:.1}", si!(1.26e12 m) => "1.3e9 km";
        "{:.2}", si!(3 ppm) => "3.00e-6";
        "{:.2}", si!(3 nm).display_in(unit!(m)) => "0.00 m";
        "{:.6}", si!(12 um).display_in(unit!(m)) => "0.000012 m";
        "{:.1}", si!(0.06 m).display_in(unit!(m)) => "0.1 m";
        "[{:7}]", si!(5 um) => "[   5 μm]";
        "[{:*^+9}]", si!(5 um) => "[**+5 μm**]";
        "{:08.1}", si!(-5 m) => "-005.0 m";
        "{:#}", si!(30 deg/s).display_in(unit!(deg/s)) => "30 deg/s";
        "[{:6}]", unit!(m/s^2) => "[m/s²  ]";
        "{:#}", unit!("μΩ·m²") => "uohm*m^2";
    }
}

#[test]
fn the_builder() {
    prints! {
        "{}", si!(12345 N).display_in(unit!(N)).significant(2) => "12000 N";
        "{}", si!(0.9996 V).display().significant(3) => "1.00 V";
        "{}", si!(-2.5 m).display().significant(1).rounding(Rounding::TiesAway) => "-3 m";
        "{}", si!(1234.5678 m).display_in(unit!(m)).grouped().decimal_comma().ascii()
            => "1 234,567 8 m";
        "{}", si!(2 kPa).display().base_units() => "2000 kg/(m·s²)";
        "{}", si!(2 rad).display().base_units() => "2 rad";
        "{}", si!(2 W/(m*K)).display().negative_powers() => "2 W·m⁻¹·K⁻¹";
        "{}", si!(2 V/Nm).display_in(unit!(V/Nm)).negative_powers() => "2 V·(Nm)⁻¹";
        "{}", si!(2 m/s).display_in(unit!(m*s^-1)) => "2 m·s⁻¹";
        "{}", si!(2 kohm).display().names() => "2 kilohms";
        "{}", si!(2 N*m/A).display().names() => "2 newton metres per ampere";
        "{}", si!(2 t).display().us_names() => "2 metric tons";
        "{}", si!(2 Mohm).display_in(unit!(Mohm)).names() => "2 megohms";
        "{}", si!(2000 t).display_in(unit!(t)).us_names() => "2000 metric tons";
        "{}", si!(1 dal/m^2).display_in(unit!(dal/m^2)).us_names()
            => "1 dekaliter per square meter";
        "{}", si!(9.81 m/s^2).display().latex() => "\\qty{9.81}{\\metre\\per\\second\\squared}";
        "{}", si!(20 degC).display_in(unit!(degC)).latex() => "\\qty{20}{\\degreeCelsius}";
        "{}", si!(2 lbf/in^2).display_in(unit!(lbf/in^2)).latex() => "\\qty{2}{lbf.in^{-2}}";
        "{}", si!(25 %).display().latex() => "\\num{0.25}";
    }
}

#[test]
fn a_common_multiple_goes_by_the_largest_finite_size() {
    let values = [si!(3 N), si!(-4 kN), Force::from_value(f64::INFINITY)];
    assert_eq!(Unit::common(values.iter()).to_string(), "kN");
    assert_eq!(Unit::common([Force::ZERO; 0]).to_string(), "N");
}

#[test]
fn decimals_in_a_given_unit_keep_every_digit() {
    prints! {
        "{:.0}", si!(12345678 B).display_in(unit!(B)) => "12345678 B";
        "{:.2}", si!(-25000000.75 Pa).display_in(unit!(Pa)) => "-25000000.75 Pa";
        "{:.1}", si!(9999999.96 m).display_in(unit!(m)) => "10000000.0 m";
        "{:.0}", si!(1.5e25 m).display_in(unit!(km)) => "15000000000000000000000 km";
        "{:.0}", si!(1 GiB).display_in(unit!(B)).grouped().ascii() => "1 073 741 824 B";
        "{:.0}", si!(123.456789 MPa).display().base_units() => "123456789 kg/(m·s²)";
        "{:.0}", si!(12345678 l/min).display().everyday() => "12345678 l/min";
        "{}", si!(12345678 B).display_in(unit!(B)) => "1.2345678e7 B";
    }
}

#[test]
fn an_exponent_on_request() {
    prints! {
        "{:e}", si!(12 kN) => "1.2e4 N";
        "{:E}", si!(-3.5 mg) => "-3.5E-6 kg";
        "{:e}", si!(0 m) => "0e0 m";
        "{:.2e}", si!(0 m) => "0.00e0 m";
        "{:.1e}", si!(9.96 km) => "1.0e4 m";
        "{:.0e}", si!(25 m) => "2e1 m";
        "[{:>+12.1e}]", si::f32::si!(3.3 mV) => "[   +3.3e-3 V]";
        "{:010e}", si!(-12 m) => "-001.2e1 m";
        "{:#e}", si!(2 kohm) => "2e3 ohm";
        "{:e}", si!(25 %) => "2.5e-1";
        "{:e}", si!(2 kg*m^5) => "2e0 kg·m⁵";
        "{:e}", si!(20 degC) => "2.9315e2 K";
        "{:e}", si::f32::si!(20 degC) => "2.9315e2 K";
        "{:e}", si!(30 dB) => "3e1 dB";
        "{:e}", si!(0.2 dB/km) => "2e-4 dB/m";
        "{:E}", si!(0 dBW) => "3E1 dBm";
        "{:e}", si::AnyQuantity::from(si!(12 kN)) => "1.2e4 N";
        "{:e}", Length::from_value(f64::INFINITY) => "inf m";
        "{:.1e}", si!(1260 m).display_in(unit!(mm)) => "1.3e6 mm";
        "{:.2e}", si!(3 nm).display_in(unit!(m)) => "3.00e-9 m";
        "{:e}", si!(12345 N).display().significant(3).decimal_comma() => "1,23e4 N";
        "{:e}", si!(20 h).display().everyday() => "2e1 h";
        "{:e}", si!(12 kN).display().latex() => r"\qty{1.2e4}{\newton}";
    }
    assert_eq!(format!("{:E}", si!(12 kN)).parse(), Ok(si!(12 kN)));
}

#[test]
fn everyday_units() {
    prints! {
        "{}", si!(59 s).display().everyday() => "59 s";
        "{}", si!(60 s).display().everyday() => "1 min";
        "{}", si!(-36 h).display().everyday() => "-1.5 d";
        "{}", si!(0 h).display().everyday() => "0 s";
        "{}", si!(0 C).display().everyday() => "0 Ah";
        "{}", si!(0.5 deg).display().everyday() => "0.5°";
        "{}", si!(-0.5 degC).display().everyday() => "-0.5 °C";
        "{}", si!(0 K as Temperature).display().everyday() => "-273.15 °C";
        "{}", si!(5 K as TemperatureInterval).display().everyday() => "5 K";
        "{}", si!(7.2 MJ).display().everyday().names() => "2 kilowatt hours";
        "{}", si::f32::si!(600 rpm).display().everyday() => "600 rpm";
        "{}", si::AnyQuantity::from(si!(9 kC)).display().everyday() => "2.5 Ah";
        "{}", si!(12 kN).display_in(unit!(N)).everyday() => "12 kN";
        "{}", Time::from_value(f64::NAN).display().everyday() => "NaN s";
        "{:.1}", si!(59.94 min).display().everyday() => "59.9 min";
        "{:.1}", si!(59.96 min).display().everyday() => "1.0 h";
        "{}", si!(23.96 h).display().everyday().significant(3) => "1.00 d";
    }
}

#[test]
fn latex_keeps_every_sign() {
    let thirst = "l/(100 km)".parse().unwrap();
    prints! {
        "{}", si!(5 degF).display_in(unit!(degF)).latex() => r"\qty{5}{{\degree}F}";
        "{}", si!(5 ubar).display_in(unit!(ubar)).latex() => r"\qty{5}{{\micro}bar}";
        "{}", si!(5 ohm*ft).display_in(unit!(ohm*ft)).latex() => r"\qty{5}{{\ohm}.ft}";
        "{}", si!("5 ‰").display_in(unit!("‰")).latex() => r"\qty{5}{\text{\textperthousand}}";
        "{}", si!(2 V/Nm).display_in(unit!(V/Nm)).latex() => r"\qty{2}{V.(Nm)^{-1}}";
        "{}", si!(0.05 l/km).display_in(thirst).latex() => r"\qty{5}{l/(100~km)}";
        "{}", si!(2 s/m^(1/3)).display().latex() => r"\qty{2}{m^{-1/3}.s}";
        "{}", si!(5 m).display_in(unit!(λ = 1 m)).latex() => r"\qty{5}{\text{$\lambda$}}";
        "{}", si!(5 m).display_in(unit!(Ψö = 1 m)).latex() => r"\qty{5}{\text{$\Psi$}\text{ö}}";
        "{:+}", si!(5 m).display().latex() => r"\qty[retain-explicit-plus]{+5}{\metre}";
        "{}", Ratio::from_value(f64::NEG_INFINITY).display().latex()
            => r"\num[parse-numbers=false]{-\infty}";
    }
}

#[test]
fn the_latex_of_every_unit_is_ascii() {
    for row in si_values::tables::UNITS {
        // The foot has no macro, so beside it each unit is written literally.
        for text in [row.symbol.into(), format!("{}/ft", row.symbol)] {
            if let Ok(unit) = text.parse() {
                let printed = si::AnyQuantity::new(5.0, unit).display_in(unit).unwrap();
                assert!(printed.latex().to_string().is_ascii(), "{text}");
            }
        }
    }
}

#[test]
fn parts() {
    let clock = |time: Time| time.display_in_parts([unit!(h), unit!(min), unit!(s)]);
    let arc = |angle: Angle| angle.display_in_parts([unit!(deg), unit!(arcmin), unit!(arcsec)]);
    prints! {
        "{}", clock(si!(8100 s)) => "2 h 15 min";
        "{}", clock(si!(3600.1 s)) => "1 h 0.1 s";
        "{}", clock(si!(-90 s)) => "-1 min 30 s";
        "{}", clock(si!(-0.5 s)) => "-0.5 s";
        "{}", clock(si!(0 s)) => "0 s";
        "{}", clock(si!(1e-30 s)) => "1e-30 s";
        "{}", clock(si!(1e300 h)) => "1e300 h";
        "{}", clock(si!(12345678.5 h)) => "12345678 h 30 min";
        "{}", clock(Time::from_value(f64::NEG_INFINITY)) => "-inf s";
        "{}", arc(si!(-12.5125 deg)) => "-12° 30′ 45″";
        "{:#}", arc(si!(12.5 deg)) => "12 deg 30 arcmin";
        "{}", si!(-71.5 in).display_in_parts([unit!(ft), unit!(in)]) => "-5 ft 11.5 in";
        "{}", si!(400 d).display_in_parts([unit!(yr), unit!(d), unit!(h)]) => "1 yr 34 d 18 h";
        "{}", si::f32::si!(123457 d).display_in_parts([unit!(d), unit!(s)]) => "123457 d";
    }
}

#[test]
fn parts_with_flags_and_options() {
    let clock = |time: Time| time.display_in_parts([unit!(h), unit!(min), unit!(s)]);
    prints! {
        "{:.0}", clock(si!(3599.5 s)) => "1 h";
        "{:.1}", clock(si!(-7199.96 s)) => "-2 h";
        "{:.2}", clock(si!(2 h)) => "2 h";
        "{:.2}", clock(si!(63 s)) => "1 min 3.00 s";
        "{:.1}", clock(si!(0.04 s)) => "0.0 s";
        "{:.0}", clock(si!(62.5 s)) => "1 min 2 s";
        "{:.0}", clock(si!(62.5 s)).rounding(Rounding::TiesAway) => "1 min 3 s";
        "{:.0}", si!(400 d).display_in_parts([unit!(yr), unit!(d)]) => "1 yr 35 d";
        "[{:+13}]", clock(si!(8100 s)) => "[  +2 h 15 min]";
        "[{:*<12}]", clock(si!(8100 s)) => "[2 h 15 min**]";
        "{:012}", clock(si!(-8100 s)) => "-02 h 15 min";
        "{}", clock(si!(62.5 s)).decimal_comma() => "1 min 2,5 s";
        "{}", clock(si!(1234.5 h)).grouped().ascii() => "1 234 h 30 min";
        "{:.1}", clock(si!(3661 s)).names() => "1 hour 1 minute 1.0 seconds";
        "{}", si!(2 m).display_in_parts([unit!(m)]).us_names() => "2 meters";
        "{}", clock(si!(-8100 s)).latex() => r"\qty{-2}{\hour}~\qty{15}{\minute}";
    }
}

#[test]
fn parts_take_only_units_that_make_a_sum() {
    prints! {
        "{}", si!(8100 s).display_in_parts([unit!(s), unit!(h), unit!(min)]) => "2 h 15 min";
        "{}", si!(90 s).display_in_parts([unit!(min), unit!(min)]) => "1.5 min";
        "{}", si!(1.5 l).display_in_parts([unit!(l), unit!(L), unit!(ml)]) => "1 l 500 ml";
        "{}", si!(4.4 lb).display_in_parts([unit!(kg), unit!(lb)]) => "4.4 lb";
        "{}", si!(1.95 m).display_in_parts([unit!(m), unit!(yd), unit!(cm)]) => "1 m 95 cm";
        "{}", si!(100 deg).display_in_parts([unit!(rad), unit!(deg)]) => "100°";
        "{}", si!(150 %).display_in_parts(["1".parse().unwrap(), unit!(%)]) => "150 %";
        "{}", si!(12 kN).display_in_parts([]) => "12 kN";
    }
}
