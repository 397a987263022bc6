//! Calculating over other value types than `f64` and `f32`, and over series.
//!
//! ```
//! use si::{prelude::*, value::Averages};
//!
//! assert_eq!(Voltage::rms([si!(1 V), si!(7 V)]), Some(si!(5 V)));
//! ```
//!
//! | For | Import |
//! |---|---|
//! | Roots and trigonometry over any `num_traits::Float` | `Real`, with the feature `num-traits` |
//! | Your own number beside points and ratios over `f64` | `MixesWithF64`, with the same feature |
//! | An operation that only the value type has | [`Combine`] |
//! | Means | [`Averages`] |
//! | The kinds of powers and roots, in generic code | [`Raised`], [`CubeRoot`] |
//!
//! The manual has more under [Vectors and other values](crate::manual::values) and
//! [Generic code](crate::manual::generic).

pub use si_core::value::{Averages, Combine};
#[cfg(feature = "num-traits")]
pub use si_core::value::{MixesWithF64, Real};
pub use si_core::{CubeRoot, Raised};
