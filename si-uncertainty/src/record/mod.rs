//! The record of a calculation: a flat list of steps, each of which refers to earlier ones.

mod decision;
mod function;
mod step;
mod steps;

pub(crate) use decision::{Decision, Question};
pub(crate) use function::{Binary, Unary};
pub(crate) use step::{Operation, Place, Step, Stranger};
pub(crate) use steps::Record;
