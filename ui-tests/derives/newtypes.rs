//! Newtypes
//!
//! `#[derive(Quantity)]` takes a struct whose one field is a quantity or an integer, with the keys on the type.

use si::prelude::*;

#[derive(Quantity)]
struct Size(Length, Length);

#[derive(Quantity)]
struct Any<K>(Quantity<K>);

#[derive(Quantity)]
struct Plain(f64);

#[derive(Quantity)]
struct Label(std::time::Duration);

#[derive(Quantity)]
struct Gap(#[quantity(max = 1 mm)] Length);

#[derive(Quantity)]
#[quantity(min = 10 kg)]
struct Wall(Length);

#[derive(Quantity)]
#[quantity(min = 10 mm, max = 600 mm)]
struct Bore(Length);

#[quantity(5 mm)]
const DN5: Bore;

#[derive(Quantity)]
struct Wrapped(Bore);

fn main() {}
