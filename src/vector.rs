//! Scalar and vector products, over arrays and the vectors of glam, nalgebra and others.
//!
//! ```
//! use glam::DVec3;
//! use si::{prelude::*, vector::*};
//!
//! let spin = si!(2 rad/s).along(DVec3::Z);
//! let arm = Quantity::<_, DVec3>::from_components([si!(3 m), si!(0 m), si!(0 m)]);
//! let velocity: Quantity<kind::Velocity, DVec3> = spin.cross(arm);
//! assert_eq!(velocity.norm(), si!(6 m/s));
//! ```
//!
//! With the strict prelude, import [`strict_angles::vector`](crate::strict_angles::vector) instead.
//!
//! The manual has more under [Vectors](crate::manual::values#vectors).

#[cfg(any(feature = "std", feature = "libm"))]
pub use si_core::vector::Along;
pub use si_core::vector::ordinary::{Cross, Vector};
pub use si_core::vector::{Components, Position};

/// Stores a vector as the list of its components, each with its unit.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Mast {
///     #[serde(with = "si::vector::components")]
///     top: Quantity<kind::Length, [f64; 2]>,
/// }
///
/// let mast: Mast = serde_json::from_str(r#"{"top":["2 km","300 cm"]}"#)?;
/// assert_eq!(serde_json::to_string(&mast)?, r#"{"top":["2 km","3 m"]}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[cfg(feature = "serde")]
pub mod components {
    pub use si_core::components::{deserialize, serialize};

    /// How a derive tells this module from a user's of the same name.
    #[doc(hidden)]
    pub const __READS_VECTORS: bool = true;
}
