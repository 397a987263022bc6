//! `#[quantity(serde)]`.
//!
//! serde's own derives do the work, so every attribute of theirs holds. They run on a private copy
//! of the type, its shadow, one for each direction. There, the fields that may hold quantities are
//! routed through their keys.

mod bounds;
mod defaults;
mod impls;
mod routes;
#[cfg(feature = "schemars")]
pub mod schema;
mod shadow;
mod subject;
mod vectors;

pub use impls::{for_newtype, implement};
