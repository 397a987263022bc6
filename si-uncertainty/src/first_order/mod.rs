//! The law of propagation of uncertainty (JCGM 100, clause 5).
//!
//! ```text
//! record ─sensitivities─▶ terms ─variance─▶ evaluation ─▶ expanded, budget ─▶ table
//! ```

mod budget;
mod evaluation;
mod expanded;
mod sensitivities;
mod table;
mod variance;

pub use budget::{Budget, BudgetRow};
pub use evaluation::Evaluation;
pub use expanded::Expanded;
