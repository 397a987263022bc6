//! The units of a console
//!
//! List only units that the type takes, and that the console can tell apart.

use si::compact::{Units, units};
use si::prelude::*;

const WRONG_KIND: Units<Time> = units![s, mA];
const UNKNOWN: Units<ElectricCurrent> = units![A, mAA];
const NONE: Units<Time> = units![];
const TWO_COMMAS: Units<Time> = units![s,, ms];
const TWICE: Units<Time> = units![us, s, "μs"];
const NUMBER: Units<Time> = units![5 s];
const MISREAD: Units<Capacitance> = units![PF];
const NO_QUANTITY: Units<f32> = units![s, ms];

fn main() {}
