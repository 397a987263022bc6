//! What `#[formula]` writes in place of an operator, since no trait's method can be constant.
//!
//! A closure that is never called holds the operator as it was written. It gives the type of the
//! result, and the error of a wrong formula. Inherent methods then take the numbers out of the
//! operands, Rust's own operator works on those, and an inherent method wraps the result:
//!
//! ```text
//! let outcome = outcome(&|| (left * right).__settled());
//! let numbers = outcome.operands(left, right).unwrap_next().unwrap_next();
//! let outcome = numbers.give(outcome);
//! let (a, b) = numbers.aligned();
//! outcome.wrap(a * b)
//! ```
//!
//! A primitive goes through each call with its type open, so a literal is inferred as in plain Rust.

mod methods;
mod probe;
mod root;
mod rounding;
mod spread;
mod step;

pub use probe::{Otherwise, Probed, chosen};
pub use step::{Settle, check, like, noted, outcome};
