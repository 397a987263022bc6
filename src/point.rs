//! Points above an origin: altitudes, timestamps, headings and gauge pressures.
//!
//! ```
//! use si::{point::{Origin, Point}, prelude::*};
//!
//! #[derive(Origin)]
//! #[quantity(of = Time)]
//! struct Launch;
//!
//! let cutoff = si!(150 s as Point<Launch>);
//! let ignition = si!(-3 s as Point<Launch>);
//! assert_eq!(cutoff - ignition, si!(153 s));
//! ```
//!
//! The manual has more under [Kinds and points of your own](crate::manual::own#points).

pub use si_core::{Gauge, GaugePressure, Origin, Point};
pub use si_macros::Origin;
