//! More than a literal in `si!`
//!
//! Operators go outside `si!`, under `#[si::formula]` in a constant. A checked type takes a number through `try_from`.

use si::prelude::*;

#[derive(Quantity)]
#[quantity(unit = mV)]
struct Millivolts(u16);

#[derive(Quantity)]
#[quantity(max = 600 mm)]
struct Bore(Length);

#[derive(si::point::Origin)]
#[quantity(of = Length)]
struct SeaLevel;

struct Label;

const WIDTH: Length = si!(2 m);
const AREA: Area = si!(WIDTH * WIDTH);
const DOUBLE: Length = si!(2 * WIDTH);
const WIDER: Length = si!(5 mm + WIDTH);

fn main() {
    let x = 3.3;
    let _: Millivolts = si!({x} V as Millivolts);
    let _ = si!({x} mm as Bore);
    let _ = unit!(mV as Millivolts);
    let _ = si!({x} m as Label);
    let _ = si!(3 m as SeaLevel);
    let _ = si!({x} m as SeaLevel);
    let _ = si!(W * H);
}
