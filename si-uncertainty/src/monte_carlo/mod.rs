//! The propagation of distributions (JCGM 101).
//!
//! ```text
//! record ─sampler─▶ draws ─replay─▶ trials ─moments, intervals─▶ simulation
//! ```

mod intervals;
mod memory;
mod moments;
mod replay;
mod sampler;
mod simulation;

pub use simulation::Simulation;
