//! What a model knows of its inputs.

mod cholesky;
mod correlations;
mod distribution;
mod growth;
mod table;

pub(crate) use correlations::{Cluster, Correlations, Link};
pub use distribution::Distribution;
pub(crate) use growth::append;
pub(crate) use table::{Entry, Inputs, Typing};
