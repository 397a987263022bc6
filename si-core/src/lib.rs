//! The types behind `si-dsl`, which is the crate to depend on.
//!
//! A module imports only those before it:
//!
//! ```text
//! algebra ▶ quantity ▶ value ▶ vector ▶ any ▶ text ▶ literal ▶ limits ▶ scaled ▶ typed
//! ▶ uncertainty ▶ formula ▶ compact ▶ fields ▶ logging ▶ serde
//! ```
#![no_std]
#![cfg_attr(not(feature = "bytemuck"), forbid(unsafe_code))]
#![deny(unsafe_code)]
// Most `pub` items here are for the macros alone. The snapshot of the API checks that the public
// ones have docs.
#![allow(missing_docs)]
// A `Message` exists only at compile time. A test holds the public errors to clippy's limit.
#![allow(clippy::result_large_err)]

#[cfg(feature = "std")]
extern crate std;

mod algebra;
mod any;
pub mod compact;
mod fields;
#[doc(hidden)]
pub mod formula;
mod limits;
mod literal;
#[cfg(feature = "defmt")]
mod logging;
mod quantity;
mod scaled;
#[cfg(feature = "serde")]
mod serde;
mod text;
mod typed;
pub mod uncertainty;
pub mod value;
pub mod vector;

pub use algebra::{CubeRoot, Kind, Product, Quotient, Raised, SquareRoot, kind};
pub use aliases::*;
pub use any::{AnyQuantity, AnyUnit, ConversionError};
pub use fields::{Field, Quantities};
pub use limits::LimitError;
pub use quantity::Unit;
pub use quantity::{
    Attenuation, Gain, Gauge, GaugePressure, Level, LevelUnit, Origin, Point, Quantity,
    TemperaturePoint, TemperatureScale,
};
#[cfg(all(feature = "serde", feature = "std"))]
pub use serde::Raw;
#[cfg(feature = "serde")]
pub use serde::components;
pub use si_values::exact::Rounding;
pub use si_values::tables::Dimension;
pub use text::{Formatted, ParseError, ParseErrorKind, Parser};
pub use typed::ScaledInteger;

/// The aliases over `f64`, for the prelude.
#[doc(hidden)]
pub mod aliases {
    si_values::f64_alias_rows!();

    // rustdoc drops a `doc(alias)` that comes from another crate, so `si-dsl` puts them on its own
    // re-exports.
    macro_rules! searches {
        ($($name:ident: $($word:literal),*;)*) => {
            #[doc(hidden)]
            #[macro_export]
            macro_rules! __searchable_aliases {
                () => {
                    $(#[doc(alias($($word),*))] pub use si_core::aliases::$name;)*
                    #[doc(alias("kelvin", "celsius", "fahrenheit"))]
                    pub use si_core::aliases::Temperature;
                };
            }
        };
    }

    si_values::search_rows!();
}

/// The aliases over `f32`.
pub mod f32 {
    si_values::f32_alias_rows!();
}

/// The twins of the kinds that have an angle.
pub mod strict_angles {
    pub use crate::algebra::{WithRadians, twin as kind};

    /// The aliases over `f64`.
    pub mod aliases {
        pub use crate::aliases::*;

        si_values::f64_twin_rows!();
    }

    /// The aliases over `f32`.
    pub mod f32 {
        pub use crate::f32::*;

        si_values::f32_twin_rows!();
    }
}

/// Physical constants: the seven that define the SI, those that follow from them, and values of
/// CODATA 2022.
///
/// ```
/// use si::{constants, prelude::*};
///
/// let photon: Energy = constants::PLANCK * si!(540 THz);
/// assert_eq!(format!("{:.2}", photon.display_in(unit!(eV))), "2.23 eV");
/// ```
#[allow(clippy::approx_constant)]
pub mod constants {
    use crate::algebra::{Dim, E};

    si_values::constant_rows!();
}

/// What the macros and the code that they write need. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::__marker_traits as marker_traits;
    pub use crate::algebra::{Axes, Cast, Dim, DimOf, E};
    pub use crate::compact::{Candidate, Choice, List, Spelling, Units, Wording};
    pub use crate::fields::{
        Declaration, Detect, FieldGroup, FieldList, Fill, HoldsValues, Naming, Nested,
        NotAQuantity, Validation, default_of, description_of,
    };
    pub use crate::formula;
    pub use crate::limits::{Bound, Limits, Steps};
    pub use crate::literal::{Literal, Message, Offer, OfferedSpread};
    #[cfg(feature = "defmt")]
    pub use crate::logging::log_count;
    pub use crate::scaled::{Direction, Endpoint, Gap, NoCounts, Scaled};
    #[cfg(feature = "schemars")]
    pub use crate::serde::schema::{
        Alone, Anything, HasSchema, InField, Outline, OutlineGroup, PlainOutline, append_note,
        never,
    };
    #[cfg(feature = "serde")]
    pub use crate::serde::{
        LoadGroup, Loaded, PlainField, StoreGroup, Stored, load_alone, store_alone, store_field,
    };
    pub use crate::typed::{
        ConvertsTo, Counted, Description, Fallback, HasSums, HoldsCount, Keys, Maker, Notation,
        OriginMaker, Parent, ScaledInteger, StoodFor, Target, TypedValue, assert_parent,
        assert_stood_for, assert_takes_number, assert_wrappable, check_count, check_reading,
        checked, convert, declare_own, default_value, from_quantity, print, printed_unit,
        rounded_constant, to_quantity, with_coverage_factor, with_default, with_limit, with_raw,
        with_unit,
    };
    pub use crate::uncertainty::WithSpread;
    #[cfg(feature = "defmt")]
    pub use defmt;
    pub use si_values::exact::{Exact, Float, Parts, Width};
    pub use si_values::limits::{Count, Integer, Relation, Scale};
    pub use si_values::own::{Identity, Own};
    pub use si_values::spread::SpreadType;
    pub use si_values::tables::{AnyKind, Factor, KindId, Tag, Term, UNITS, UnitRow, mark, symbol};
    pub use si_values::unit::{Compound, RawUnit};
    pub use si_values::write::Suffix;
    #[cfg(feature = "schemars")]
    pub use std::borrow::Cow;
}
