//! The propagation of uncertainty behind `si::uncertainty`. Depend on `si-dsl`, with its feature
//! `uncertainty`.
//!
//! A formula over [`Uncertain`] values writes each of its steps into a [`Model`]'s record. Going
//! through the record backwards gives every sensitivity (JCGM 100), and replaying it over random
//! inputs gives the distribution (JCGM 101).
//!
//! ```text
//! names ▶ error ▶ inputs ▶ record ▶ model ▶ uncertain ▶ typed ▶ data ▶ coverage
//! ▶ first_order ▶ monte_carlo
//! ```
#![forbid(unsafe_code)]

mod coverage;
mod data;
mod error;
mod first_order;
mod inputs;
mod model;
mod monte_carlo;
mod names;
mod record;
mod typed;
mod uncertain;

pub use data::{Input, IntoInput, Line, Series};
pub use error::ModelError;
pub use first_order::{Budget, BudgetRow, Evaluation, Expanded};
pub use inputs::Distribution;
pub use model::Model;
pub use monte_carlo::Simulation;
pub use typed::Measurand;
pub use uncertain::Uncertain;
