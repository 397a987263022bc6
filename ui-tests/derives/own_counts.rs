//! A scaled integer that stands for a kind or a point of one's own
//!
//! After `as`, write the kind, `Point<Origin>` or `GaugePressure`, with a unit and limits that fit it.

use si::point::{Gauge, Origin, Point};
use si::{own, prelude::*};

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(own::Kind)]
#[quantity(of = Frequency)]
struct Cadence;

#[derive(Quantity)]
#[quantity(unit = kg as Point<SeaLevel>)]
struct Misfit(u16);

#[derive(Quantity)]
#[quantity(unit = m as SeaLevel)]
struct OfOrigin(u16);

#[derive(Quantity)]
#[quantity(unit = rpm as Cadence)]
struct Turns(u16);

#[derive(Quantity)]
#[quantity(unit = bar as Point<Gauge>)]
struct Unnamed(u16);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = m as Point<SeaLevel>)]
struct Altimeter(u16);

fn main() {
    let _ = Altimeter(1).checked_add(Altimeter(2));
}
