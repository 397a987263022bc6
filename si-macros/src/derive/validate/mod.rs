//! Decides what is valid, and gives `expand` only that.

mod container;
mod coverage;
mod keys;
mod literals;
mod newtype;
mod own;
mod own_type;
mod ratios;
mod scale;
mod step;

pub use container::{Container, Field, Holds, Variant, container};
pub use keys::TypeKeys;
pub use literals::{Literals, Setting, ValueKeys};
pub use newtype::{Inner, Newtype, newtype};
pub use own::{Declares, Own, Parent, PrintedUnit, own};
pub use own_type::{Assumption, OwnType};
pub use scale::{Counts, Endpoint, Limit, ScaledInteger};
