//! Kinds of one's own
//!
//! Give a literal or a unit the kind with `as`. `cast` goes to and from the parent, and so twice to a sibling.

use si::{own, prelude::*};

#[derive(own::Kind)]
#[quantity(of = Length)]
struct Width;

#[derive(own::Kind)]
#[quantity(of = Length)]
struct Height;

#[derive(own::Kind)]
#[quantity(of = Torque)]
struct Preload;

fn main() {
    let _ = si!(3 m as Width) + si!(2 m as Height);
    let _: Quantity<Width> = si!(3 m);
    let _: Quantity<Height> = si!(3 m as Width).cast();
    let _ = si!(3 m as Width).value_in(unit!(mm));
    let _ = si!(3 kg as Width);
    let _ = si!(3 J as Preload);
}
