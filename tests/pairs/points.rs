//! Points above an origin, and gauge pressures.

use crate::support::*;
use glam::DVec2;
use serde_json::json;
use si::point::{Gauge, GaugePressure, Origin, Point};
use si::scaled::ScaledInteger;
use si::uncertainty::{Model, Toleranced, Uncertain};
use si::{prelude::*, vector::*};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
struct Tank {
    #[quantity(unit = m, bare, min = -400)]
    site: Point<SeaLevel>,
    #[quantity(unit = bar, max = 6 barg, default = 2 bar)]
    relief: GaugePressure,
}

#[test]
fn with_vectors() {
    let coordinates = [si!(1 m as Point<SeaLevel>), si!(-2 m as Point<SeaLevel>)];
    let start = Point::<SeaLevel, DVec2>::from_components(coordinates);
    let end = start + si!(5 m/s).along(DVec2::new(3.0, 4.0)) * si!(2 s);
    assert_eq!((end - start).norm(), si!(10 m));
    assert_eq!(end.components()[1], si!(6 m as Point<SeaLevel>));
}

#[test]
fn with_uncertain_values() -> Outcome {
    let tyre: Toleranced<GaugePressure> = "2 barg ± 0.1 bar".parse()?;
    assert!(tyre.contains(si!(2.1 bar as GaugePressure)));

    let model = Model::new();
    let shown = model.input("shown", si!(200(3) kPa as GaugePressure));
    let air = model.input("air", si!(100(4) kPa));
    let absolute = shown.absolute(air);
    assert_eq!(model.evaluate(absolute)?.to_string(), "300(5) kPa");

    let in_known_air = shown.absolute(si!(95 kPa));
    assert_eq!(model.evaluate(in_known_air)?.to_string(), "295(3) kPa");

    // It is the same air, so its uncertainty cancels.
    let again = Point::<Gauge, Uncertain<'_>>::from_absolute(absolute, air);
    assert_eq!(model.evaluate(again)?.to_string(), "200(3) kPa (gauge)");
    Ok(())
}

#[test]
fn with_scaled_integers() {
    #[derive(Clone, Copy, Quantity)]
    #[quantity(unit = m as Point<SeaLevel>, step = 0.5, offset = -500)]
    struct Altimeter(u16);

    #[derive(Quantity)]
    #[quantity(unit = mbar as GaugePressure)]
    struct Manometer(i16);

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = psi as GaugePressure, step = 0.1)]
    struct Dial(i16);

    assert_eq!(Altimeter(3000).get(), si!(1 km as Point<SeaLevel>));
    assert_eq!(
        Altimeter(3000).sub_as(Altimeter(2997)),
        Ok(Millimetres(1500))
    );
    // A bar is 14.504 psi.
    assert_eq!(Manometer(1000).convert_nearest(), Ok(Dial(145)));
}

#[test]
fn with_formulas() {
    const FIELD: Point<SeaLevel> = si!(400 m as Point<SeaLevel>);
    #[si::formula]
    const CIRCUIT: Point<SeaLevel> = FIELD + si!(5 m/s) * si!(1 min);
    #[si::formula]
    const IS_CLEAR: bool = CIRCUIT > FIELD && CIRCUIT - FIELD >= si!(300 m);
    #[si::formula]
    const BURST: Pressure = 2.0 * (si!(2 bar as GaugePressure) + si!(1 bar)).absolute(si!(1 bar));

    assert_eq!(CIRCUIT, si!(700 m as Point<SeaLevel>));
    assert_eq!((IS_CLEAR, BURST), (true, si!(8 bar)));
}

#[test]
fn with_f32() {
    use si::f32::{Quantity, si};

    #[derive(Quantity)]
    #[quantity(unit = m as Point<SeaLevel, f32>, step = 0.1)]
    struct Altimeter(i16);

    let field = si!(400.1 m as Point<SeaLevel, f32>);
    assert_eq!(field.value(), 400.1_f32);
    assert_eq!(Altimeter(4001).get(), field);

    let tyre = si!(2 bar as Point<Gauge, f32>);
    assert_eq!(tyre.absolute(si!(95 kPa)), si!(295 kPa));
}

#[test]
fn with_serde() {
    assert_stored(si!(-28 m as Point<SeaLevel>), json!("-28 m"));
    assert_stored(si!(2 bar as GaugePressure), json!("200 kPa (gauge)"));
    assert_refused::<Pressure>(json!("200 kPa (gauge)"), "GaugePressure");
    assert_refused::<GaugePressure>(json!("2 bara"), "absolute");
}

#[test]
fn with_derives() -> Outcome {
    let tank: Tank = serde_json::from_value(json!({"site": "-2800 cm"}))?;
    assert_stored(tank, json!({"site": -28.0, "relief": "2 bar (gauge)"}));
    assert_refused::<Tank>(json!({"site": 0, "relief": 7}), "maximum of 6 bar (gauge)");
    Ok(())
}

#[test]
fn with_generic_derives() -> Outcome {
    /// Its name is not enough to make it a quantity.
    mod plane {
        #[derive(serde::Serialize, serde::Deserialize)]
        pub struct Point<T>(pub T);
    }

    #[derive(Quantities)]
    #[quantity(serde, decimal_comma)]
    struct Mark<O: Origin, T> {
        at: Point<O>,
        label: plane::Point<T>,
    }

    // Beside a decimal comma, a full stop sets thousands apart.
    let mark: Mark<SeaLevel, &str> = serde_json::from_str(r#"{"at":"1.500 m","label":"A"}"#)?;
    assert_eq!(mark.at, si!(1.5 km as Point<SeaLevel>));
    assert_eq!(
        serde_json::to_value(mark)?,
        json!({"at": "1,5 km", "label": "A"})
    );
    Ok(())
}

#[test]
fn with_schemas() {
    let fields = &schema::<Tank>()["properties"];
    assert_eq!(fields["site"]["minimum"], -400);
    assert_eq!(fields["relief"]["maximum"], 6);
    assert_eq!(fields["relief"]["default"], "2 bar (gauge)");
    assert_eq!(example::<GaugePressure>(), si!(1 Pa as GaugePressure));
}
