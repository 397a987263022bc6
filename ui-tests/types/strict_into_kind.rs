//! `into_kind` on a strict kind
//!
//! It cannot take an angle away. Divide by `si!(1 rev)` or `si!(1 rad)`. `cargo check` does not find this.

use si::strict_angles::prelude::*;

fn main() {
    let _: Frequency = si!(3000 rpm).into_kind();
}
