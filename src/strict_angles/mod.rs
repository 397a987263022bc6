//! A twin of the prelude in which arithmetic never drops an angle.
//!
//! The SI lets the radian vanish, so with the ordinary prelude `π * d * n` is a velocity even if `n`
//! is in rpm, and 2π too large. Here it is a [`WithRadians`] until it is divided by an angle.
//!
//! ```
//! use si::strict_angles::prelude::*;
//! use std::f64::consts::PI;
//!
//! let belt: Velocity = PI * si!(0.6 m) * si!(600 rpm) / si!(1 rev);
//! assert_eq!(format!("{belt:.1}"), "18.8 m/s");
//! ```
//!
//! Kinds without an angle are the ordinary types. Those with one are twins, which have the same text
//! and the same stored form, and `cast` goes between a kind and its twin.
//!
//! The manual has more under [Strict angles](crate::manual::kinds#strict-angles).

mod methods;
#[doc(hidden)]
pub mod scope;

#[doc(inline)]
pub use crate::{__strict_kind as kind, __strict_si as si, __strict_unit as unit};
pub use methods::AngleMethods;
pub use si_core::strict_angles::WithRadians;
pub use si_core::strict_angles::aliases::*;
pub use si_macros::{
    StrictQuantities as Quantities, StrictQuantity as Quantity, formula,
    strict_quantity as quantity,
};
// The type and the trait that share their names with the derives.
#[doc(no_inline)]
pub use si_core::{Quantities, Quantity};

/// The markers that name each [`Kind`](crate::Kind), with a twin for each that has an angle.
pub mod kind {
    pub use si_core::strict_angles::kind::*;
}

/// The physical constants, among which ħ is an action per radian.
///
/// ```
/// use si::strict_angles::{constants, prelude::*};
///
/// let photon: Energy = constants::REDUCED_PLANCK * (si!(540 THz) * si!(1 rev));
/// assert_eq!(format!("{:.2}", photon.display_in(unit!(eV))), "2.23 eV");
/// ```
pub mod constants {
    pub use crate::constants::*;

    /// The reduced Planck constant, ħ, which multiplies an angular frequency.
    pub const REDUCED_PLANCK: super::AngularMomentum = crate::constants::REDUCED_PLANCK.cast();
}

/// The strict twin of [`si::vector`](crate::vector), whose cross product and `angle_to` keep their
/// radian.
pub mod vector {
    pub use crate::vector::*;
    pub use si_core::vector::strict::{Cross, Vector};
}

/// The strict twin of [`si::prelude`](crate::prelude).
pub mod prelude {
    #[doc(hidden)]
    pub use super::scope::StrictScope as _;
    #[doc(no_inline)]
    pub use super::{
        AngleMethods as _, Quantities, Quantity, WithRadians, kind, quantity, si, unit,
    };
    #[doc(no_inline)]
    pub use crate::{Gain, Kind, Level, Unit};
    #[doc(no_inline)]
    pub use si_core::strict_angles::aliases::*;
}

/// The strict twin of [`si::f32`](mod@crate::f32).
///
/// ```
/// use si::strict_angles::f32::prelude::*;
///
/// let rim: Velocity = si!(0.5 m) * si!(10 rad/s) / si!(1 rad);
/// assert_eq!(rim.value(), 5_f32);
/// ```
pub mod f32 {
    #[doc(inline)]
    pub use crate::__strict_si_f32 as si;
    pub use si_core::strict_angles::f32::*;
    pub use si_macros::{StrictQuantityF32 as Quantity, formula, strict_quantity_f32 as quantity};

    /// [`Quantity`](struct@crate::Quantity), over `f32` unless another value type is given.
    pub type Quantity<K, V = core::primitive::f32> = crate::Quantity<K, V>;

    /// The strict twin of [`si::f32::prelude`](crate::f32::prelude).
    pub mod prelude {
        #[doc(no_inline)]
        pub use super::{Quantity, quantity, si};
        #[doc(hidden)]
        pub use crate::strict_angles::scope::StrictScope as _;
        #[doc(no_inline)]
        pub use crate::strict_angles::{AngleMethods as _, Quantities, WithRadians, kind, unit};
        #[doc(no_inline)]
        pub use crate::{Gain, Kind, Level, Unit};
        #[doc(no_inline)]
        pub use si_core::strict_angles::f32::*;
    }
}
