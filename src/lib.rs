//! The SI as a language inside Rust: write a value as the datasheet prints it, and get a typed,
//! exactly rounded constant that costs nothing at run time.
//!
//! ```
//! use si::prelude::*;
//!
//! #[quantity("12 m³/h")]
//! const FLOW: VolumeFlowRate;
//!
//! let power: Power = FLOW * si!(3 bar) / si!(80 %);
//! assert_eq!(format!("{power:.2}"), "1.25 kW");
//!
//! let speed: AngularVelocity = "1450 rpm".parse()?;
//! assert_eq!(format!("{:.1}", power / speed), "8.2 N·m");
//! # Ok::<(), si::ParseError>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Write values and units | [`si!`], [`unit!`], [`#[quantity]`](macro@quantity) |
//! | Calculate constants | [`#[formula]`](macro@formula) |
//! | Calculate | [`Quantity`](struct@Quantity), its aliases such as [`Force`], and [`constants`] |
//! | Work with temperatures and decibels | [`TemperaturePoint`], [`Gain`], [`Level`] |
//! | Keep every angle, so that no 2π goes missing | [`strict_angles`] |
//! | Declare kinds and origins, or use gauge pressures | [`own`], [`point`] |
//! | Multiply vectors | [`vector`] |
//! | Take means, or calculate over other numbers and arrays | [`value`] |
//! | State an uncertainty or a tolerance, and propagate it | [`uncertainty`] |
//! | Write generic code | [`Kind`], [`Product`], [`Quotient`], [`kind!`] |
//! | Read and print text | [`Parser`], [`Formatted`], [`AnyQuantity`] |
//! | Give structs units, limits and serde | [`#[derive(Quantities)]`](derive@Quantities) |
//! | Wrap a quantity, a register or a bus signal | [`#[derive(Quantity)]`](derive@Quantity) |
//! | Give firmware a console | [`compact`] |
//! | Move from uom | [`synonyms`], and `stored::Raw` for its files |
//! | Use `f32` | [`f32`](mod@f32) |
//!
//! | Feature | Gives |
//! |---|---|
//! | `std` (default) | Roots, trigonometry and logarithms, and `Vec` in derives |
//! | `libm` | That mathematics without `std` |
//! | `defmt` | `defmt::Format` for values and errors, which the host formats |
//! | `num-traits` | `value::Real` and `Zero`, also without `std` |
//! | `schemars` | `JsonSchema`, and the key `schema`. It turns on `std` and `serde` |
//! | `approx` | `assert_relative_eq!` and its kin, with no absolute slack unless one is given |
//! | `bytemuck` | Slices of floats as slices of quantities, and back |
//! | `serde` | `Serialize` and `Deserialize`, also without `std` |
//! | `uncertainty` | `uncertainty::Model`: propagation, budgets and Monte Carlo. It turns on `std` and `num-traits` |
//!
//! The manual is in the package's `docs` folder.
#![no_std]
#![forbid(unsafe_code)]

pub mod compact;
mod guide;
mod macros;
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
    pub use si_macros::{kind, si, si_f32, unit, units};
    pub use si_macros::{strict_kind, strict_si, strict_si_f32, strict_unit};

    pub use crate as ordinary_root;

    /// The crate's root as the strict macros see it, with a twin in place of each kind that has one.
    pub mod strict_root {
        pub use crate::strict_angles::{f32, kind};
        pub use crate::*;

        si_values::f64_twin_rows!();
    }
}
