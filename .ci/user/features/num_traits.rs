use num_traits::{Float, Zero};
use si::{prelude::*, value::Real};

fn side<V: Float>(area: Quantity<kind::Area, V>) -> Quantity<kind::Length, V> {
    area.sqrt()
}

pub fn check() {
    assert_eq!(side(si!(9 m^2)), si!(3 m));
    assert_eq!(<Length as Zero>::zero(), si!(0 m));
}
