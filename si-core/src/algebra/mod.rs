//! Kinds as types, and their products, quotients, powers and roots.
//!
//! Every step is a generic associated type, so generic code needs no bound but `K: Kind`. A result
//! is a list of exponents and a tag, which `naming` turns into a named kind where there is one.
//! The rows of exponents, tags, forks and kinds are generated from the tables.

mod arithmetic;
mod axes;
mod cast;
mod cross;
mod exponent;
mod fraction;
pub mod kind;
mod naming;
mod radians;
mod tag;
pub mod twin;
mod unnamed;

pub use arithmetic::{CubeRoot, Product, Quotient, Raised, SquareRoot};
pub use axes::{Axes, Kind};
pub use cast::{Cast, SameKind};
pub use cross::CrossProduct;
pub use exponent::{E, Raise, WholePower};
pub use radians::{WithRadians, changes_kept_angle};
pub use unnamed::{Dim, DimOf};
