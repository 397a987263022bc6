//! Kinds of one's own: a width that is no height, or a name for kW/s.
//!
//! ```
//! use si::{own, prelude::*};
//!
//! #[derive(own::Kind)]
//! #[quantity(of = Length)]
//! struct Width;
//!
//! let door: Quantity<Width> = si!(90 cm as Width);
//! assert_eq!(door * si!(2 m), si!(1.8 m^2));
//! ```
//!
//! The manual has more under [Kinds and points of your own](crate::manual::own).

#[doc(no_inline)]
pub use si_core::Kind;
pub use si_macros::OwnKind as Kind;
