//! Writes resolved tables as text. Generated code is data and one-line macro calls; `src/` has the
//! logic.

mod algebra;
mod code;
pub mod files;
mod kinds;
mod naming;
#[cfg(test)]
pub mod reference;
mod siblings;
mod spellings;
mod types;
mod units;
