//! Unknown symbols
//!
//! Take one of the nearest symbols, find the unit in [the list of units][units], or define it with `unit!`.

use si::prelude::*;

fn main() {
    let _ = si!(5 Pascl);
    let _ = si!(12 kNN);
    let _ = si!(5 kilowat);
    let _ = si!(5 zorks);
    let _ = si!("8,3 J/(mool·K)");
}
