//! The arithmetic of scaled integers agrees with num-rational.

mod arithmetic;
mod conversions;
mod floats;
mod keys;
mod model;
mod printing;
mod types;
