//! Whole numbers
//!
//! Scale by a float: `2.0`, or `n as f64`. A power is `powi::<2>()`.

use si::prelude::*;

fn main() {
    let gap = si!(3 m);
    let mut total = gap;
    let _ = 2 * gap;
    let _ = 1 / gap;
    let _ = gap / 2;
    total /= 2;
    let _ = gap ^ 2;
}
