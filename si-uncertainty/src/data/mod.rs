//! The ways to make inputs: from a stated value, from readings, and from a fitted line.

mod correlate;
mod input;
mod line;
mod sample;
mod series;

pub use input::{Input, IntoInput};
pub use line::Line;
pub use series::Series;
