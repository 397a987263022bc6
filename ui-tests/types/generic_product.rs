//! A product in generic code
//!
//! The compiler cannot see that a product is `K` for every `K`. Say so: `(load * share).into_kind::<K>()`.

use si::prelude::*;

fn raised<K: Kind>(load: Quantity<K>, share: Ratio) -> Quantity<K> {
    load + load * share
}

fn part<K: Kind>(load: Quantity<K>, share: Ratio) -> Quantity<K> {
    load * share
}

fn main() {}
