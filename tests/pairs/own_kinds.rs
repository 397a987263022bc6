//! Users' kinds, which every other part must keep apart from their parents.

use crate::support::*;
use serde_json::json;
use si::point::{Origin, Point};
use si::scaled::ScaledInteger;
use si::uncertainty::{Model, Toleranced};
use si::{own, prelude::*, vector::*};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
struct Door {
    #[quantity(unit = cm, bare, min = 0.6 m)]
    leaves: Vec<Quantity<Width>>,
}

#[test]
fn with_points() {
    #[derive(Origin)]
    #[quantity(of = Width)]
    struct Kerb;

    let line = si!(2 m as Point<Kerb>) + si!(50 cm as Width);
    let lane: Quantity<Width> = line - si!(1 m as Point<Kerb>);
    assert_eq!(lane, si!(1.5 m as Width));
    assert_eq!(line.to_string(), "2500 mm");
}

#[test]
fn with_vectors() {
    #[derive(own::Kind)]
    #[quantity(of = Velocity)]
    struct OverGround;

    let track = si!(5 m/s as OverGround).along(glam::DVec2::new(3.0, 4.0));
    assert_eq!((track + track).norm(), si!(10 m/s as OverGround));
    assert_eq!((track * si!(2 s)).components(), [si!(6 m), si!(8 m)]);
    assert_eq!(track.dot(track), si!(25 m^2/s^2));
}

#[test]
fn with_uncertain_values() -> Outcome {
    const SLOT: Toleranced<Quantity<Width>> = si!(20 mm +0.2/-0.1 as Width);
    assert!(SLOT.contains(si!(20.2 mm as Width)));

    let model = Model::new();
    let left = model.input("left", si!(800(3) mm as Width));
    let right = model.input("right", si!(400(4) mm as Width));
    let opening = model.evaluate(left + right)?;
    assert_eq!(opening.to_string(), "1200(5) mm");

    let uncertainty: Quantity<Width> = opening.uncertainty();
    assert_near(uncertainty.value(), 0.005);
    Ok(())
}

#[test]
fn with_scaled_integers() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = mm as Width, step = 0.5)]
    struct Caliper(u16);

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = mm^2)]
    struct Section(u32);

    assert_eq!(Caliper(41).get(), si!(20.5 mm as Width));
    assert_eq!(Caliper::try_from(si!(2.03 cm as Width)), Ok(Caliper(41)));
    assert_eq!(Caliper(41).mul_as(Millimetres(10)), Ok(Section(205)));
}

#[test]
fn with_formulas() {
    const LEAF: Quantity<Width> = si!(75 cm as Width);
    #[si::formula]
    const OPENING: Area = (LEAF + LEAF) * si!(2 m);
    #[si::formula]
    const SQUARE: Quantity<Width> = (0.75 * OPENING).sqrt().cast();

    assert_eq!(OPENING, si!(3 m^2));
    assert_eq!(SQUARE, si!(1.5 m as Width));
}

#[test]
fn with_f32() {
    use si::f32::si;

    let reading = 825.0;
    let leaf: Quantity<Width, f32> = si!({reading} mm as Width);
    assert_eq!(leaf, si!(82.5 cm as Width));
    assert_eq!(leaf.value(), 0.825_f32);
    assert_eq!(leaf.to_string(), "825 mm");
}

#[test]
fn with_serde() {
    assert_stored(si!(0.9 m as Width), json!("900 mm"));
    assert_refused::<Quantity<Width>>(json!("3 kg"), "not of `Width`");
}

#[test]
fn with_derives() {
    let leaves = vec![si!(0.9 m as Width)];
    assert_stored(Door { leaves }, json!({"leaves": [90.0]}));
    assert_refused::<Door>(json!({"leaves": [90, 50]}), "below the minimum of 0.6 m");

    #[derive(Debug, Quantity)]
    #[quantity(max = 1 m)]
    struct Leaf(Quantity<Width>);

    assert_eq!(si!(90 cm as Leaf).get(), si!(90 cm as Width));
    assert!(Leaf::try_from(si!(2 m as Width)).is_err());
}

#[test]
fn with_schemas() {
    let leaf = &schema::<Door>()["properties"]["leaves"]["items"];
    assert_eq!(leaf["x-unit"], "cm");
    assert_eq!(leaf["minimum"], 60);
    assert_eq!(example::<Quantity<Width>>(), si!(1 mm as Width));
}
