//! `validate`, `FIELDS` and checked newtypes.

use crate::formats::{Format, fails, json};
use si::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mm, min = 10 mm, below = 0.6 m, serde)]
struct Bore(Length);

#[derive(Debug, Quantities)]
#[quantity(serde)]
struct Pump {
    name: String,
    #[quantity(unit = m^3/h, above = 0 m^3/h)]
    flow: VolumeFlowRate,
    #[quantity(min = -4 degF, max = 120 degC, default = 20 degC)]
    inlet: Temperature,
    #[quantity(max = 16 bar)]
    stages: Vec<Option<Pressure>>,
    #[quantity(min = 20 mm)]
    bore: Bore,
}

fn pump() -> Pump {
    Pump {
        name: "P1".into(),
        flow: si!(1 l/s),
        inlet: si!(20 degC),
        stages: vec![None],
        bore: Bore(si!(50 mm)),
    }
}

#[test]
fn an_error_has_the_field_the_value_and_the_limit() {
    assert_eq!(pump().validate(), Ok(()));
    let error = Pump {
        stages: vec![None, Some(si!(1.7 MPa))],
        ..pump()
    }
    .validate()
    .unwrap_err();
    assert_eq!(
        error.to_string(),
        "stages[1]: 17 bar is above the maximum of 16 bar"
    );
    assert_eq!(
        (error.field(), error.value(), error.limit()),
        ("stages[1]", si!(17 bar).into(), Some(si!(16 bar).into()))
    );
    fails(
        Pump {
            inlet: si!(-40 degC),
            ..pump()
        }
        .validate(),
        "inlet: -40 °F is below the minimum of -4 °F",
    );
    fails(
        Pump {
            flow: si!(0 l/s),
            ..pump()
        }
        .validate(),
        "flow: 0 m³/h is not above 0 m³/h",
    );
    fails(
        Pump {
            flow: VolumeFlowRate::from_value(f64::NAN),
            ..pump()
        }
        .validate(),
        "no number",
    );
}

#[test]
fn a_field_keeps_its_own_limits_and_those_of_its_type() {
    fails(
        Pump {
            bore: Bore(si!(15 mm)),
            ..pump()
        }
        .validate(),
        "minimum of 20 mm",
    );
    fails(
        Pump {
            bore: Bore(si!(600 mm)),
            ..pump()
        }
        .validate(),
        "bore: 0.6 m is not below 0.6 m",
    );
}

#[test]
fn the_rounding_of_new_does_not_break_a_limit() {
    for inlet in [
        Temperature::new(-4.0, unit!(degF)),
        Temperature::new(-20.0, unit!(degC)),
        Temperature::new(248.0, unit!(degF)),
    ] {
        assert_eq!(Pump { inlet, ..pump() }.validate(), Ok(()));
    }
    assert!(
        Pump {
            inlet: si!(120.000000001 degC),
            ..pump()
        }
        .validate()
        .is_err()
    );
}

#[test]
fn limits_are_checked_in_binary_formats_too() {
    for format in [Format::Cbor, Format::MessagePack] {
        let bytes = format
            .write(&Pump {
                stages: vec![Some(si!(17 bar))],
                ..pump()
            })
            .unwrap();
        fails(format.read::<Pump>(&bytes), "stages[0]: 17 bar");
        fails(
            format.read::<Bore>(&format.write(&si!(1 m)).unwrap()),
            "not below",
        );
    }
}

#[test]
fn toml_tells_the_line() {
    fails(
        Format::Toml.read::<Pump>(b"name = 'P1'\nflow = 1\nbore = 5\nstages = []"),
        "line 3",
    );
}

#[test]
fn fields_describe_the_quantities() {
    let [flow, inlet, stages, bore] = Pump::FIELDS else {
        panic!("{:?}", Pump::FIELDS)
    };
    assert_eq!(
        (flow.name(), flow.unit(), flow.min()),
        ("flow", Some(unit!(m ^ 3 / h).into()), None)
    );
    assert_eq!(flow.above(), Some(si!(0 l/s).into()));
    assert_eq!(
        (inlet.min(), inlet.default()),
        (Some(si!(-20 degC).into()), Some(si!(20 degC).into()))
    );
    assert_eq!(
        (stages.kind_name(), stages.dimension(), stages.unit()),
        (Some("Pressure"), Pressure::DIMENSION, None)
    );
    assert_eq!(
        (bore.min(), bore.below()),
        (Some(si!(20 mm).into()), Some(si!(600 mm).into()))
    );
}

#[test]
fn a_newtype_checks_every_way_in() {
    #[quantity(5 cm)]
    const DN50: Bore;
    assert_eq!(
        (DN50.get(), Length::from(DN50), DN50.to_string()),
        (si!(50 mm), si!(50 mm), "50 mm".into())
    );
    assert_eq!(
        (Bore::try_from(si!(50 mm)), "5 cm".parse()),
        (Ok(DN50), Ok(DN50))
    );
    fails(
        Bore::try_from(si!(5 mm)),
        "5 mm is below the minimum of 10 mm",
    );
    fails("5 mm".parse::<Bore>(), "10 mm");
    fails(json::<Bore>("5"), "10 mm");
    fails("50".parse::<Bore>(), "unit");
}

#[test]
fn a_field_tells_the_tighter_of_its_own_limit_and_its_types() {
    #[derive(Quantities)]
    struct Loose {
        #[quantity(min = 5 mm, max = 1 m)]
        bore: Bore,
    }
    let field = &Loose::FIELDS[0];
    assert_eq!(
        (field.min(), field.max(), field.below()),
        (Some(si!(10 mm).into()), None, Some(si!(0.6 m).into()))
    );
}

#[test]
fn a_newtype_may_be_packed() {
    #[derive(Clone, Copy, Quantity)]
    #[repr(C, packed)]
    struct Gap(Length);

    assert_eq!(Gap(si!(3 mm)).to_string(), "3 mm");
}
