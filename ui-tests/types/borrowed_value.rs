//! A borrowed quantity whose value adds only references
//!
//! `&r` is cloned, and an ndarray takes no array by value in `+=`. Lend the value: `q += r.as_ref()`.

use si::prelude::*;

#[derive(Clone)]
struct Array;

impl std::ops::AddAssign<&Array> for Array {
    fn add_assign(&mut self, _: &Array) {}
}

fn accumulate(mut q: Quantity<kind::Length, Array>, r: Quantity<kind::Length, Array>) {
    q += &r;
}

fn main() {}
