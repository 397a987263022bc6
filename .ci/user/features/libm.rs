use si::prelude::*;

pub fn check() {
    assert_eq!(si!(6.25 m^2).sqrt(), si!(2.5 m));
    assert_eq!(si!(90 deg).sin(), 1.0);
}
