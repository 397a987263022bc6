//! The declaration of a kind or an origin
//!
//! It is a struct without fields, with `of` and the type of a quantity, with a `unit` that fits, or with both. The derive
//! of a kind implements `Clone`, `Debug` and the other standard traits itself, so leave those out.

use si::point::{Origin, Point};
use si::{own, prelude::*};

#[derive(own::Kind)]
struct NoKeys;

#[derive(Origin)]
struct NoKind;

#[derive(own::Kind)]
#[quantity(off = Length)]
struct Misspelt;

#[derive(own::Kind)]
#[quantity(of = Length)]
struct HasField(f64);

#[derive(Origin)]
#[quantity(of = Length)]
struct Generic<const N: usize>;

#[derive(own::Kind)]
#[quantity(of = mm)]
struct OfUnit;

#[derive(own::Kind)]
#[quantity(of = Entropy)]
struct Entropy;

#[derive(Origin)]
#[quantity(of = Temperature)]
struct OfPoint;

#[derive(own::Kind)]
#[quantity(of = Gain)]
struct OfGain;

#[derive(own::Kind)]
#[quantity(unit = degC)]
struct OnScale;

#[derive(own::Kind)]
#[quantity(unit = kWW/s)]
struct Unknown;

#[derive(own::Kind)]
#[quantity(of = Length, unit = kg)]
struct Misfit;

#[derive(own::Kind)]
#[quantity(of = Length, max = 1 m)]
struct Limited;

#[derive(Clone, own::Kind)]
#[quantity(of = Length)]
struct Cloned;

fn main() {
    // Their uses raise no further errors.
    let _ = si!(1 m as NoKeys) + si!(1 m as NoKeys);
    let _: Length = si!(1 m as Misspelt).cast();
    let _ = si!(1 m as Point<NoKind>);
    let _ = si!(1 m as OfGain) * si!(1 m);
    let _ = si!(1 m as Misfit);
}
