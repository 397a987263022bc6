//! Units, as people type them.

use si::{AnyQuantity, AnyUnit, Parser, prelude::*};

#[test]
fn spellings() {
    reads! {
        "8 kg m-2 s-1" => si!(8 kg/(m^2*s));
        "8 mg/kg/d" => si!(8 mg/(kg*d));
        "8 W m**-2" => si!(8 W/m^2);
        "8 m^{-1}" => si!(8 m^-1);
        "8 MPa√m" => si!(8 MPa*m^(1/2));
        "8 nV/sqrt(Hz)" => si!(8 nV/Hz^(1/2));
        "8 (mol/kg)/K" => si!(8 mol/(kg*K));
        "8 mg/100 ml" => si!(0.08 mg/ml);
        "8 lb. / sq. in." => si!(8 lb/in^2);
        "8 gal (UK)/min" => si!(8 gal_imp/min);
        "8 mm Hg" => si!(8 mmHg);
        "8 MOhm" => si!(8 Mohm);
        "8 msec" => si!(8 ms);
        "8 ㎞" => si!(8 km);
        "8 joules per kilogram kelvin" => si!(8 J/(kg*K));
        "8 Kilowatt Hours" => si!(8 kWh);
        "8 miles per hour squared" => si!(8 mi/h^2);
        "8 cubic feet per minute" => si!(8 ft^3/min);
        "8 per cent" => si!(8 %);
        "8 degrees Fahrenheit" => si!(8 degF);
    }
}

#[test]
fn the_target_chooses_the_only_reading_that_fits() {
    reads! {
        "22 pf" => si!(22 pF);
        "22 UF" => si!(22 uF);
        "22 n/mm2" => si!(22 MPa);
        "22 KM/H" => si!(22 km/h);
        "22 ms-1" => si!(22 m/s);
        "22 J/kgK" => si!(22 J/(kg*K));
        "22 kNm²" => si!(22 kN*m^2);
        "22 in-lb" => si!(22 in*lbf);
        "22 oz" => si!(22 fl_oz);
        "22 g" => si!(22 gn);
        "22 c" => si!(22 degC);
        "22 Gb" => si!(22 Gbit);
        "22 kg/m·s" => si!(22 Pa*s);
        "22 kg/m·s" => si!(22 kg*s/m);
    }
}

#[test]
fn several_readings_are_named() {
    refuses! {
        "5 mw", Power => Ambiguous "`5 mW`" "`5 MW`";
        "5 pj", Energy => Ambiguous "`5 pJ`" "`5 PJ`";
        "5 ML/MIN", VolumeFlowRate => Ambiguous "mL/min" "ML/min";
        "5 mb/s", DataRate => Ambiguous "MB/s" "Mbit/s";
        "5 kb", Information => Ambiguous "kB" "kbit";
        "5 kNm²", AnyQuantity => Ambiguous "kN·m²" "(kNm)²";
        "5 W/m·K", AnyQuantity => Ambiguous "W/(m·K)" "W·K/m";
        "5 therms", Energy => Ambiguous "therm_US" "therm_EC";
        "5 BARG", Pressure => Ambiguous "gauge";
        "5 bar g", AnyQuantity => Ambiguous "gauge";
        "5 Nm³/h", AnyQuantity => Ambiguous "normal";
        "5 dBc", Gain => Ambiguous "relative";
        "5 dB(A)", Gain => Ambiguous "weighted";
    }
}

#[test]
fn a_symbol_typed_with_care_is_no_slip() {
    refuses! {
        "5 pA", Pressure => WrongKind "electric current";
        "5 mA", Time => WrongKind "electric current";
        "5 kN", Velocity => WrongKind "force";
        "5 m", MolarConcentration => WrongKind "length";
        "5 C", Velocity => WrongKind "charge";
        "5 KN", Length => WrongKind;
        "5 KN", AnyQuantity => Style "`5 kN`";
    }
}

#[test]
fn a_siblings_unit_does_not_fit() {
    refuses! {
        "5 kWh", Torque => WrongKind;
        "5 kW", ApparentPower => WrongKind "a unit such as `VA`";
        "5 J/s", ReactivePower => WrongKind;
        "5 min⁻¹", AngularVelocity => WrongKind "`5 rpm`";
        "5 min⁻¹/V", SpeedConstant => WrongKind;
        "5 Hz/s", AngularAcceleration => WrongKind;
        "5 °/s", Frequency => WrongKind;
        "5 cm³", VolumePerAngle => WrongKind;
        "5 mg/kg", Information => WrongKind;
        "5 %", Angle => WrongKind;
        "5 dB", Ratio => WrongKind;
        "5 dB/km", Wavenumber => WrongKind;
        "5 dBm", Power => WrongKind;
        "5 dBV", Level<kind::Power> => WrongKind;
        "5 dBm/Hz", AnyQuantity => WrongKind "compound";
        "5 dB/s", AnyQuantity => WrongKind "compound";
        "5 rev/m", AnyQuantity => WrongKind "2π";
        "5 °C·m/m", Temperature => WrongKind;
    }
}

#[test]
fn units_alone() {
    assert_eq!("1/min".parse(), Ok(unit!(min ^ -1)));
    assert_eq!("1".parse::<Unit<kind::Ratio>>().unwrap().to_string(), "1");
    assert_eq!(si!(50 Hz).exact_value_in("rpm".parse().unwrap()), 3000.0);
    assert_eq!(
        "l/100km".parse::<AnyUnit>().unwrap().to_string(),
        "l/(100 km)"
    );
    refuses! {
        "5 m", AnyUnit => Syntax "number";
        "Qm^12", AnyUnit => OutOfRange;
    }
}

#[test]
fn units_of_ones_own_win_and_combine() {
    let own = [
        unit!(pt = 0.5 l).into(),
        unit!(fortnight = 14 d).into(),
        unit!(tooth = 0.05 rev).into(),
    ];
    let parser = Parser::new().with_units(&own);
    assert_eq!(parser.parse("2 pt"), Ok(si!(1 l)));
    assert_eq!(parser.parse("28 pt/fortnight"), Ok(si!(1 l/d)));
    assert_eq!(parser.parse("40 tooth/s"), Ok(si!(120 rpm)));
    assert!(
        parser.parse::<AnyQuantity>("2 kg/tooth").is_err()
            && parser.parse::<Time>("2 kfortnight").is_err()
    );
    assert_eq!(
        si!(3 l/wk)
            .display_in(parser.parse("pt/fortnight").unwrap())
            .to_string(),
        "12 pt/fortnight"
    );
}

#[test]
fn strict_reading_refuses_each_liberty() {
    for text in [
        "5kN",
        "5 KN",
        "5 kN.",
        "5 newtons",
        ".5 N",
        "1/2 N",
        "1,000.5 N",
        "5 J m-1",
        "5 kg·m/s/s",
        "５ N",
    ] {
        assert!(text.parse::<Force>().is_ok(), "{text}");
        assert!(
            Parser::new().strict().parse::<Force>(text).is_err(),
            "{text}"
        );
    }
}

#[test]
fn spellings_that_would_be_far_off() {
    for gauge in ["5 kg/cm2g", "5 KG/CM2G", "5 kg/cm2(g)", "5 lb/in2 g"] {
        assert!(gauge.parse::<Pressure>().is_err(), "{gauge}");
    }
    refuses! {
        "5 kg/min", Mass => WrongKind "mass flow rate";
        "5 kJ/min", Torque => WrongKind "power";
        "5 rev/min", Power => WrongKind "angular velocity";
        "5 ha", ElectricCurrent => WrongKind "area";
        "5 GB", Area => WrongKind "information";
        "5 N sec", Force => WrongKind "momentum";
        "2 yrs 6 m", Time => Ambiguous "months";
        "8 Gib", Information => Ambiguous "Gibit" "GiB";
        "100 Calories", Energy => Ambiguous "kcal";
        "5 m^1/2 s", Velocity => Syntax "`^1/2` is an exponent that lacks its parentheses";
    }
    reads! {
        "100 calories" => si!(418.4 J);
        "2 g/s" => si!(2 gn/s);
        "100 mV/g" => si!(100 mV/gn);
    }
}

#[test]
fn no_slip_leads_past_a_unit_of_ones_own() {
    let own = [unit!(gal = 4.54609 l).into()];
    let parser = Parser::new().with_units(&own);
    for text in ["1 gal", "1 GAL", "1 gals"] {
        assert_eq!(parser.parse(text), Ok(si!(4.54609 l)), "{text}");
    }
    assert_eq!(parser.parse("1 US gal"), Ok(si!(231 in^3)));
    assert!(parser.strict().parse::<Volume>("1 gals").is_err());
}

#[test]
fn errors_differ_if_their_messages_do() {
    assert_ne!(
        "5 kg".parse::<Length>().unwrap_err(),
        "5 kg".parse::<Time>().unwrap_err()
    );
}
