//! A name from uom or from habit
//!
//! Import it from `si::synonyms`, and its warning gives the name to write.

#![deny(deprecated)]

fn ramp(_: si::synonyms::PowerRate) {}
fn limit(_: si::synonyms::Current) {}

fn main() {}
