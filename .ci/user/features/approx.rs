use approx::{assert_relative_eq, assert_relative_ne};
use si::prelude::*;

pub fn check() {
    assert_relative_eq!(si!(0.1 m) + si!(0.2 m), si!(0.3 m));
    assert_relative_ne!(si!(1e-19 C), si!(2e-19 C));
}
