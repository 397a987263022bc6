//! The procedural macros behind `si-dsl`, which is the crate to depend on.
//!
//! ```text
//! literals   tokens ▶ text with spans ▶ si-values' parser ▶ a constant, or an error on its token
//! formulas   tokens ▶ operands and operators ▶ constant steps
//! derives    syntax ▶ attributes ▶ validate ▶ expand
//! ```
#![forbid(unsafe_code)]

mod constant;
mod derive;
mod emit;
mod error;
mod formula;
mod literal;
mod template;
mod text;
mod tokens;

use proc_macro::TokenStream;
use si_values::exact::Width;
use si_values::unit::Angles;

/// What the function-like macros of `si-dsl` call, each with its own name and `$crate` first. They
/// share one entry point, since each costs a user's build as much as a page of code.
#[doc(hidden)]
#[proc_macro]
pub fn literal(input: TokenStream) -> TokenStream {
    literal::expand(input.into()).into()
}

/// Gives a `const` or a `static` its value, which must fit the declared type. With `_`, the unit
/// decides the type.
///
/// ```
/// use si::prelude::*;
///
/// #[quantity(12 kN)]
/// pub const MAX_LOAD: Force;
///
/// #[quantity("12 m³/h")]
/// static RATED_FLOW: _;
/// ```
///
/// If the dependency has another name, add it: `#[quantity(12 kN, crate = units)]`.
#[proc_macro_attribute]
pub fn quantity(literal: TokenStream, item: TokenStream) -> TokenStream {
    constant::expand(literal.into(), item.into(), Width::F64, Angles::Ordinary).into()
}

/// The twin of `#[quantity(...)]` in which `_` is a type over `f32`.
///
/// ```
/// #[si::f32::quantity(3.3 V)]
/// const RAIL: _;
/// assert_eq!(RAIL.value(), 3.3_f32);
/// ```
#[proc_macro_attribute]
pub fn quantity_f32(literal: TokenStream, item: TokenStream) -> TokenStream {
    constant::expand(literal.into(), item.into(), Width::F32, Angles::Ordinary).into()
}

/// Lets a `const` or a `static` use the operators, the comparisons and `sqrt`, with the types and
/// the bits that they have at run time.
///
/// ```
/// use si::prelude::*;
///
/// const BORE: Length = si!(80 mm);
///
/// #[si::formula]
/// const AREA: Area = core::f64::consts::PI / 4.0 * BORE.powi::<2>();
///
/// #[si::formula]
/// const _: () = assert!(si!(50 kN) / AREA < si!(235 MPa), "the rod yields");
/// ```
///
/// A step that turns finite operands into NaN or an infinity fails the build. If the dependency has
/// another name, add it: `#[units::formula(crate = units)]`.
#[proc_macro_attribute]
pub fn formula(arguments: TokenStream, item: TokenStream) -> TokenStream {
    formula::expand(arguments.into(), item.into()).into()
}

/// Implements `Quantities` for a struct or an enum: `validate()` and `FIELDS`, and on request
/// serde's traits.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(Quantities)]
/// struct Pump {
///     #[quantity(unit = m^3/h, above = 0 m^3/h)]
///     flow: VolumeFlowRate,
///     #[quantity(max = 16 bar)]
///     stages: Vec<Pressure>,
/// }
///
/// let pump = Pump { flow: si!(12 m^3/h), stages: vec![si!(17 bar)] };
/// assert_eq!(pump.validate().unwrap_err().field(), "stages[0]");
/// ```
///
/// | On a field | Meaning |
/// |---|---|
/// | `unit = mm` | The unit that it is written in, and that a bare number is read in |
/// | `min`, `max`, `above`, `below` | Limits; the first two include the limit itself |
/// | `default = 50 mm` | The value of a missing field |
/// | `bare` | Write a plain number in `unit` |
/// | `raw` | Store the plain float in the coherent unit, or a scaled integer's count |
/// | `nested` | Check a field whose type has this derive too |
///
/// | On the type | Meaning |
/// |---|---|
/// | `serde` | Implement serde's traits, honour `#[serde(...)]`, and check limits on load |
/// | `schema` | Implement `JsonSchema`, with each field's unit, limits and default |
/// | `decimal_comma`, `decimal_point` | The decimal marker of the text that serde handles |
/// | `all_text` | The format has only strings, as CSV has, so serde asks for nothing else |
/// | `crate = path` | Where `si` is, if the dependency has another name |
///
/// serde's own derives know nothing of these keys, and check no limit.
#[proc_macro_derive(Quantities, attributes(quantity, serde, schemars))]
pub fn derive_quantities(item: TokenStream) -> TokenStream {
    derive::quantities(item.into(), Angles::Ordinary).into()
}

/// Makes a newtype a checked domain type over a quantity, or a scaled integer.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(Clone, Copy, Debug, Quantity)]
/// #[quantity(min = 10 mm, max = 600 mm)]
/// struct Bore(Length);
/// assert!(Bore::try_from(si!(5 mm)).is_err());
///
/// #[derive(Clone, Copy, Debug, Quantity)]
/// #[quantity(unit = degC, step = 0.5, offset = -40)]
/// struct Coolant(u8);
/// assert_eq!(Coolant::from_count(121)?.to_string(), "20.5 °C");
/// # Ok::<(), si::LimitError>(())
/// ```
///
/// It gives `TryFrom` the quantity, `From` back, `get()`, `Display`, `FromStr`, and constants that
/// are checked at compile time. Over an integer, the value is `count × step + offset` in `unit`,
/// and there are also `from_count`, `count`, `convert` and, without an offset or a scale,
/// `checked_add` and `checked_sub`.
///
/// The keys are those of `#[derive(Quantities)]` but `nested`, all on the type. `default`
/// implements `Default`. The key `defmt` implements `defmt::Format`, with the feature of that name.
#[proc_macro_derive(Quantity, attributes(quantity, schemars))]
pub fn derive_quantity(item: TokenStream) -> TokenStream {
    derive::newtype(item.into(), Width::F64, Angles::Ordinary).into()
}

/// The twin of `#[derive(Quantity)]` in which a scaled integer's `get()` gives a type over `f32`.
///
/// ```
/// use si::f32::prelude::*;
///
/// #[derive(Quantity)]
/// #[quantity(unit = mV)]
/// struct Millivolts(u16);
/// assert_eq!(Millivolts(3300).get(), si!(3.3 V));
/// ```
#[proc_macro_derive(QuantityF32, attributes(quantity, schemars))]
pub fn derive_quantity_f32(item: TokenStream) -> TokenStream {
    derive::newtype(item.into(), Width::F32, Angles::Ordinary).into()
}

/// Makes a unit struct a kind of quantity, which adds only to itself and multiplies as its parent.
///
/// ```
/// use si::{own, prelude::*};
///
/// #[derive(own::Kind)]
/// #[quantity(unit = kW/s)]
/// struct RampRate;
///
/// let ramp: Quantity<RampRate> = (si!(10 kW) / si!(2 s)).cast();
/// assert_eq!(ramp.to_string(), "5 kW/s");
/// ```
///
/// | Key | Meaning |
/// |---|---|
/// | `of = Length` | Its parent, whose units it takes, and to and from which `cast` goes |
/// | `unit = mm` | The unit that it prints in. Without `of`, the unit's kind is the parent. |
/// | `crate = path` | Where `si` is, if the dependency has another name |
///
/// It also implements `Clone`, `Copy`, `Debug`, `Default`, `PartialEq`, `Eq`, `PartialOrd` and
/// `Hash`, which every kind has, so don't derive those.
#[proc_macro_derive(OwnKind, attributes(quantity))]
pub fn derive_kind(item: TokenStream) -> TokenStream {
    derive::kind(item.into()).into()
}

/// Makes a unit struct an origin, from which a `Point` is measured.
///
/// ```
/// use si::{point::{Origin, Point}, prelude::*};
///
/// #[derive(Origin)]
/// #[quantity(of = Length, unit = ft)]
/// struct SeaLevel;
///
/// assert_eq!(Point::<SeaLevel>::at(si!(3048 m)).to_string(), "10000 ft");
/// ```
///
/// | Key | Meaning |
/// |---|---|
/// | `of = Length` | The kind by which two points differ |
/// | `unit = ft` | The unit that points print in. Without `of`, the unit's kind is taken. |
/// | `crate = path` | Where `si` is, if the dependency has another name |
#[proc_macro_derive(Origin, attributes(quantity))]
pub fn derive_origin(item: TokenStream) -> TokenStream {
    derive::origin(item.into()).into()
}

/// The twin of `#[quantity(...)]` with strict angles.
///
/// ```
/// #[si::strict_angles::quantity(2 rad/m)]
/// const TWIST: _;
/// assert_eq!(TWIST.to_string(), "2 rad/m");
/// ```
#[proc_macro_attribute]
pub fn strict_quantity(literal: TokenStream, item: TokenStream) -> TokenStream {
    constant::expand(literal.into(), item.into(), Width::F64, Angles::Strict).into()
}

/// The twin of `#[quantity(...)]` with strict angles, in which `_` is a type over `f32`.
///
/// ```
/// #[si::strict_angles::f32::quantity(2 rad/m)]
/// const TWIST: _;
/// assert_eq!(TWIST.value(), 2_f32);
/// ```
#[proc_macro_attribute]
pub fn strict_quantity_f32(literal: TokenStream, item: TokenStream) -> TokenStream {
    constant::expand(literal.into(), item.into(), Width::F32, Angles::Strict).into()
}

/// The twin of `#[derive(Quantities)]` whose keys take any unit with an angle.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// #[derive(Quantities)]
/// struct Governor {
///     #[quantity(max = 30 rpm/bar)]
///     droop: Quantity<kind!(rpm/bar)>,
/// }
/// assert!(Governor { droop: si!(31 rpm/bar) }.validate().is_err());
/// ```
#[proc_macro_derive(StrictQuantities, attributes(quantity, serde, schemars))]
pub fn derive_strict_quantities(item: TokenStream) -> TokenStream {
    derive::quantities(item.into(), Angles::Strict).into()
}

/// The twin of `#[derive(Quantity)]` in which a scaled integer stands for a strict kind.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// #[derive(Quantity)]
/// #[quantity(unit = rpm, step = 0.125)]
/// struct EngineSpeed(u16);
/// assert_eq!(EngineSpeed(8000).get(), si!(1000 rpm));
/// ```
#[proc_macro_derive(StrictQuantity, attributes(quantity, schemars))]
pub fn derive_strict_quantity(item: TokenStream) -> TokenStream {
    derive::newtype(item.into(), Width::F64, Angles::Strict).into()
}

/// The twin of `#[derive(Quantity)]` in which a scaled integer's `get()` gives a strict kind over
/// `f32`.
///
/// ```
/// use si::strict_angles::f32::prelude::*;
///
/// #[derive(Quantity)]
/// #[quantity(unit = rpm)]
/// struct FanSpeed(u16);
/// assert_eq!(FanSpeed(1200).get(), si!(1200 rpm));
/// ```
#[proc_macro_derive(StrictQuantityF32, attributes(quantity, schemars))]
pub fn derive_strict_quantity_f32(item: TokenStream) -> TokenStream {
    derive::newtype(item.into(), Width::F32, Angles::Strict).into()
}
