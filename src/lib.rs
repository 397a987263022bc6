//! The SI as a language inside Rust: write a value as the datasheet prints it, and get a typed,
//! exactly rounded constant that costs nothing at run time.
//!
//! ```
//! use si::prelude::*;
//!
//! const LOAD: Force = si!(12 kN);
//!
//! let area: Area = "80 mm²".parse()?;
//! let stress: Stress = LOAD / area;
//! assert_eq!(format!("{stress:.0}"), "150 MPa");
//! assert_eq!(stress.value_in(unit!(bar)).round(), 1500.0);
//! # Ok::<(), si::ParseError>(())
//! ```
//!
//! **[The manual](manual)** starts with the [first steps](manual#first-steps) and the
//! [limits](manual#limits). If your formulas have rpm or turns, read
//! [If anything turns](manual#if-anything-turns) first, or a result may be wrong by 2π.
//!
//! # What most programs need
//!
//! | To | Read | And use |
//! |---|---|---|
//! | Write values and units | [Literals](manual::literals) | [`si!`], [`unit!`], [`f32`](mod@f32) |
//! | Calculate | [Arithmetic](manual::arithmetic) | [`Quantity`](struct@Quantity), [`constants`] |
//! | Work with °C | [Temperature](manual::temperature) | [`Temperature`] |
//! | Read text | [Reading text](manual::text) | [`Parser`], [`AnyQuantity`] |
//! | Print | [Printing](manual::printing) | [`Formatted`] |
//! | Look up a symbol or a type | [Units](manual::units), [Quantities](manual::quantities) | |
//! | Mend a compile error | [Compile errors](manual::errors) | |
//!
//! # Optional parts
//!
//! | To | Read | And use |
//! |---|---|---|
//! | Calculate with torques and rpm | [Kinds and angles](manual::kinds) | [`strict_angles`] |
//! | Use operators in a constant | [Formulas in constants](manual::formulas) | [`#[formula]`](macro@formula) |
//! | Load files and check limits | [Structs and files](manual::structs) | [`#[derive(Quantities)]`](derive@Quantities) |
//! | Work with decibels | [Gains and levels](manual::levels) | [`Gain`], [`Level`] |
//! | Declare kinds and origins | [Kinds and points of your own](manual::own) | [`own`], [`point`] |
//! | Hold vectors or arrays | [Vectors and other values](manual::values) | [`vector`], [`value`] |
//! | Write one function for any kind | [Generic code](manual::generic) | [`Kind`], [`kind!`] |
//! | State an uncertainty or a tolerance | [Uncertainty](manual::uncertainty) | [`uncertainty`] |
//! | Decode a register | [Scaled integers](manual::scaled) | [`#[derive(Quantity)]`](derive@Quantity), [`scaled`] |
//! | Run without `std` | [Firmware](manual::embedded) | [`compact`] |
//! | Turn on serde or another Cargo feature | [Features](manual::ecosystem) | |
//! | Move from uom | [Moving from uom](manual::from_uom) | [`synonyms`] |
#![no_std]
#![forbid(unsafe_code)]

pub mod compact;
mod macros;
// Only rustdoc sees it, so its name cannot clash with one of a user's.
#[cfg(doc)]
pub mod manual;
pub mod own;
pub mod point;
pub mod scaled;
#[cfg(all(feature = "serde", feature = "std"))]
pub mod stored;
pub mod strict_angles;
pub mod synonyms;
pub mod uncertainty;
pub mod value;
pub mod vector;

pub use si_core::aliases::*;
pub use si_core::{
    AnyQuantity, AnyUnit, Attenuation, ConversionError, Dimension, Field, Formatted, Gain, Kind,
    Level, LevelUnit, LimitError, ParseError, ParseErrorKind, Parser, Product, Quantities,
    Quantity, Quotient, Rounding, SquareRoot, TemperaturePoint, TemperatureScale, Unit, constants,
};
pub use si_macros::{Quantities, Quantity, formula, quantity};

#[cfg(doc)]
si_core::__searchable_aliases!();

/// The markers that name each [`Kind`], for `Quantity<kind::Force>` and `Unit<kind::Force>`.
pub mod kind {
    pub use si_core::kind::*;
}

/// The macros, the derives, the main types and every quantity alias, over `f64`.
///
/// ```
/// use si::prelude::*;
///
/// let work: Energy = si!(12 kN) * si!(2 m);
/// assert_eq!(work.value_in(unit!(kJ)), 24.0);
/// ```
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{Gain, Kind, Level, Quantities, Quantity, Unit, kind, quantity, si, unit};
    #[doc(no_inline)]
    pub use si_core::aliases::*;
}

/// The twins over `f32` of the aliases and of the macros that make values. Literals round once,
/// straight to `f32`.
///
/// ```
/// use si::f32::prelude::*;
///
/// let load: Force = si!(12 kN);
/// assert_eq!(load.value(), 12_000_f32);
/// ```
pub mod f32 {
    #[doc(inline)]
    pub use crate::__si_f32 as si;
    pub use si_core::f32::*;
    pub use si_macros::{QuantityF32 as Quantity, formula, quantity_f32 as quantity};

    /// [`Quantity`](struct@crate::Quantity), over `f32` unless another value type is given.
    pub type Quantity<K, V = core::primitive::f32> = crate::Quantity<K, V>;

    /// The twin of [`si::prelude`](crate::prelude).
    pub mod prelude {
        #[doc(no_inline)]
        pub use super::{Quantity, quantity, si};
        #[doc(no_inline)]
        pub use crate::{Gain, Kind, Level, Quantities, Unit, kind, unit};
        #[doc(no_inline)]
        pub use si_core::f32::*;
    }
}

/// What the macros and the code that they write need. None of it is public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "schemars")]
    pub use schemars;
    #[cfg(feature = "serde")]
    pub use serde;
    pub use si_core::__private::*;
    // An error's note gives the name by which the macro was called.
    pub use si_macros::{literal as strict_unit, literal as units};
    pub use si_macros::{literal as strict_kind, literal as strict_si, literal as strict_si_f32};
    pub use si_macros::{literal as kind, literal as si, literal as si_f32, literal as unit};

    pub use crate as ordinary_root;

    /// The crate's root as the strict macros see it, with a twin in place of each kind that has one.
    pub mod strict_root {
        pub use crate::strict_angles::{f32, kind};
        pub use crate::*;

        si_values::f64_twin_rows!();
    }
}
