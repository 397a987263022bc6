//! Domain structs: serde through the real format crates, the derives, and scaled integers.

mod attributes;
mod bare;
mod blanks;
mod ecosystem;
mod everywhere;
mod formats;
mod habits;
mod hygiene;
mod integers;
mod limits;
mod own;
mod raw;
mod remote;
mod round_trips;
mod scaled;
mod shapes;
mod spreadsheets;
mod steps;
mod stored;
mod stored_additions;
mod syntax;
