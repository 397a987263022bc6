//! A value of one part of the library where another takes a plain quantity
//!
//! Take the plain quantity first: a point's `above_origin()`, a vector's `components()`, a scaled integer's `get()`, the
//! `estimate()` of a `Measured`, or the `cast` of a kind of one's own.

use si::point::{Origin, Point};
use si::scaled::ScaledInteger;
use si::uncertainty::Model;
use si::{own, prelude::*, vector::*};

#[derive(own::Kind)]
#[quantity(of = Angle)]
struct Pitch;

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(Quantity)]
#[quantity(unit = mm)]
struct Stroke(u16);

#[derive(Quantity)]
#[quantity(unit = mm as Point<SeaLevel>)]
struct Tide(i16);

fn main() {
    let _ = si!(30 deg as Pitch).sin();

    let force = si!(5 N).along([3.0, 4.0]);
    let _ = Point::<SeaLevel, [f64; 2]>::from_value([3.0, 4.0]).norm();
    let _ = force.value_in(unit!(kN));
    let _ = serde_json::to_string(&force);
    let _ = si!(5 N).along([3.0_f32, 4.0]);

    let _ = si!(4 m as Point<SeaLevel>) + si!(2.0(1) m);
    let _ = si!(25 degC) - si!(20.0(1) degC);
    let _ = si!(2.0(1) m as Stroke);
    let _ = Stroke(1).convert_nearest::<Tide>();

    let model = Model::new();
    let _ = model.series().readings("stroke", [Stroke(1), Stroke(2)]);
    let _ = model.evaluate(force);
}
