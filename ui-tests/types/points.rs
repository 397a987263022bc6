//! Points above an origin
//!
//! Subtract two points of one origin, or take a point's `.above_origin()`. A gauge pressure needs `as GaugePressure`.

use si::point::{GaugePressure, Origin, Point};
use si::prelude::*;

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(Origin)]
#[quantity(of = Length)]
struct Ground;

fn main() {
    let plane = si!(1500 m as Point<SeaLevel>);
    let _ = plane + plane;
    let _ = plane - si!(1 m as Point<Ground>);
    let _ = plane * 2.0;
    let _ = si!(9 N) * plane;
    let _ = si!(2 km) - plane;
    let _ = plane + si!(5 s);
    let _ = si!(3 m as SeaLevel);
    let _ = si!(2 barg);
    let _ = si!(2 bara as GaugePressure);
}
