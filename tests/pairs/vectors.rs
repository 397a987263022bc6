//! Vectors, which meet most other parts by their components.

use crate::support::*;
use glam::{DVec2, DVec3, Vec3};
use serde_json::json;
use si::point::Point;
use si::uncertainty::{Model, Uncertain};
use si::{prelude::*, stored::Raw, vector::*};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
struct Mast {
    #[serde(with = "si::vector::components")]
    #[schemars(with = "[Force; 2]")]
    load: Quantity<kind::Force, DVec2>,
    #[quantity(unit = mm, bare, max = 5 m)]
    top: [Length; 2],
}

#[test]
fn with_uncertain_values() -> Outcome {
    let model = Model::new();
    let x = model.input("x", si!(3.00(5) m));
    let y = model.input("y", si!(4.00(5) m));
    let arm = Quantity::<_, [Uncertain<'_>; 2]>::from_components([x, y]);
    assert_eq!(model.evaluate(arm.norm())?.to_string(), "5.00(5) m");

    let pull = model.input("F", si!(10.0(1) N));
    let force = pull.along([0.0, 1.0].map(Into::into));
    // Only y and F count: √((10 N × 0.05 m)² + (4 m × 0.1 N)²).
    let work = model.evaluate(arm.dot(force))?;
    assert_eq!(work.estimate(), si!(40 J));
    assert_near(work.uncertainty().value(), 0.41_f64.sqrt());
    Ok(())
}

#[test]
fn with_scaled_integers() {
    let counts = [2000, -3000, 6000].map(Millimetres);
    let offset = Quantity::<_, DVec3>::from_components(counts.map(|count| count.get()));
    assert_eq!(offset.norm(), si!(7 m));

    let halves = (offset / 2.0).components().map(Millimetres::try_from);
    assert_eq!(halves, [1000, -1500, 3000].map(Millimetres).map(Ok));
}

#[test]
fn with_formulas() {
    const SIDE: Length = si!(1.5 m);
    #[si::formula]
    const CORNER: [Length; 2] = [2.0 * SIDE, SIDE + si!(2.5 m)];
    #[si::formula]
    const WEIGHT: Quantity<kind::Force, DVec2> =
        Quantity::from_value(DVec2::new(0.0, -(si!(2 kg) * si!(10 m/s^2)).value()));

    let corner = Quantity::<_, DVec2>::from_components(CORNER);
    assert_eq!(corner.norm(), si!(5 m));
    assert_eq!(corner.dot(WEIGHT), si!(-80 J));
}

#[test]
fn with_f32() {
    use si::f32::si;

    let start = Point::<SeaLevel, Vec3>::at(si!(3 m).along(Vec3::X));
    let end = start + si!(2 m/s).along(Vec3::Y) * si!(2 s);
    assert_eq!(end.above_origin().norm(), si!(5 m));
    assert_eq!(end.components()[1], si!(4 m as Point<SeaLevel, f32>));
}

#[test]
fn with_serde() -> Outcome {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Buoy(#[serde(with = "si::vector::components")] Point<SeaLevel, DVec2>);

    let buoy = Buoy(Point::from_value(DVec2::new(2000.0, -3.0)));
    assert_eq!(serde_json::to_value(Raw(&buoy))?, json!([2000.0, -3.0]));
    assert_stored(buoy, json!(["2 km", "-3 m"]));
    assert_refused::<Buoy>(json!(["2 km"]), "2 components");
    Ok(())
}

#[test]
fn with_derives() {
    let mast = Mast {
        load: si!(2 kN).along(DVec2::X),
        top: [si!(3 m), si!(4 m)],
    };
    assert_stored(
        mast,
        json!({"load": ["2 kN", "0 N"], "top": [3000.0, 4000.0]}),
    );
    assert_refused::<Mast>(json!({"load": ["2 kN", "0 N"], "top": [0, 6000]}), "top[1]");
}

#[test]
fn a_users_module_named_components_may_stand_under_a_decimal_comma() {
    mod components {
        pub use serde_json::Value as Parts;

        pub fn deserialize<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Parts, D::Error> {
            serde::Deserialize::deserialize(from)
        }
    }

    #[derive(Quantities)]
    #[quantity(serde, decimal_comma)]
    struct Kit {
        #[serde(deserialize_with = "components::deserialize")]
        parts: components::Parts,
        top: [Length; 2],
    }

    let kit: Kit =
        serde_json::from_value(json!({"parts": 7, "top": ["1.500 m", "1,5 m"]})).unwrap();
    assert_eq!(kit.parts, 7);
    assert_eq!(kit.top, [si!(1500 m), si!(1.5 m)]);
}

#[test]
fn with_schemas() {
    let fields = &schema::<Mast>()["properties"];
    assert_eq!(fields["load"]["items"]["type"], "string");
    assert_eq!(fields["load"]["maxItems"], 2);
    assert_eq!(fields["top"]["items"]["maximum"], 5000);
}
