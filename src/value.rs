//! Calculating over other value types than `f64` and `f32`, and over series.
//!
//! | For | Import |
//! |---|---|
//! | Roots and trigonometry over any `num_traits::Float` | `Real`, with the feature `num-traits` |
//! | An operation that only the value type has | [`Combine`] |
//! | Means | [`Averages`] |
//! | The kinds of powers and roots, in generic code | [`Raised`], [`CubeRoot`] |

#[cfg(feature = "num-traits")]
pub use si_core::value::Real;
pub use si_core::value::{Averages, Combine};
pub use si_core::{CubeRoot, Raised};
