//! The fourth step, which only a message takes: a fault becomes its cause, its clause and its fixes.
//!
//! A fix is a likely reading of the text, printed as the standard prints it. It is read strictly
//! before it is offered, so it is known to pass.

mod cgs;
mod explain;
mod fixes;
mod hints;
mod likely;
mod offers;
mod refusal;
mod rewrite;
mod spread;
mod wording;

pub use crate::resolve::is_within;
pub use fixes::fixes;
pub use refusal::Refusal;
pub use rewrite::printed;
