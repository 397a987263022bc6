//! A step that cannot be worked out
//!
//! `step` and `offset` take `*`, `/`, parentheses, and `^` with a whole exponent.

use si::prelude::*;

#[derive(Quantity)]
#[quantity(unit = V, step = 2.5/128/0)]
struct Zero(u16);

#[derive(Quantity)]
#[quantity(unit = V, step = 2^0.5)]
struct Root(u16);

#[derive(Quantity)]
#[quantity(unit = V, step = 1e300^1000)]
struct Huge(u16);

#[derive(Quantity)]
#[quantity(unit = V, step = 2.5/128/4096*10^3)]
struct Unclear(u16);

#[derive(Quantity)]
#[quantity(unit = V, step = 2.5/)]
struct Unfinished(u16);

fn main() {}
