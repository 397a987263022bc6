//! Arithmetic on scaled integers, without floats.
//!
//! ```
//! use si::{prelude::*, scaled::ScaledInteger};
//!
//! #[derive(Debug, PartialEq, Quantity)]
//! #[quantity(unit = mV, step = 1.25)]
//! struct Bus(u16);
//!
//! #[derive(Debug, PartialEq, Quantity)]
//! #[quantity(unit = mA)]
//! struct Load(i16);
//!
//! #[derive(Debug, PartialEq, Quantity)]
//! #[quantity(unit = mW)]
//! struct Drawn(i32);
//!
//! assert_eq!(Bus(2640).mul_as(Load(152)), Ok(Drawn(502)));
//! ```
//!
//! The manual has more under [Scaled integers](crate::manual::scaled).

pub use si_core::ScaledInteger;
