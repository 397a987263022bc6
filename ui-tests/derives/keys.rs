//! Keys
//!
//! The error names the keys that may stand in that place. [Structs and files][structs] and
//! [Scaled integers][scaled] say what each one means.

use si::prelude::*;

#[derive(Quantities)]
#[quantity(unit = mm)]
struct Pipe {
    #[quantity(maximum = 1 m)]
    length: Length,
    #[quantity(colour = 1 m)]
    bore: Length,
    #[quantity(max = 1 m, max = 2 m)]
    wall: Length,
    #[quantity(max)]
    flange: Length,
    #[quantity(unit = mm, bare = true)]
    gasket: Length,
    #[quantity(5 mm)]
    bolt: Length,
    #[quantity]
    nut: Length,
    #[quantity(step = 0.5)]
    washer: Length,
    #[quantity(min = 1 mm max = 2 mm)]
    thread: Length,
}

#[derive(Quantities)]
enum Shape {
    #[quantity(unit = mm)]
    Round(Length),
}

fn main() {}
