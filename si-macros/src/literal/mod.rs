//! `si!`, `unit!` and `kind!`, and the literals of attributes.
//!
//! ```text
//! tokens ─fragment─▶ ─input─▶ Input ─source─▶ text ─read─▶ a reading ─expand─▶ a constant
//!                                                       ╰▶ a fault ─diagnose─▶ an error
//! ```

mod bare;
mod compact;
mod diagnose;
mod expand;
mod fix;
mod fragment;
mod input;
mod offers;
mod own;
mod read;
mod root;
mod rounded;
mod rust_number;
mod source;
mod spread;
mod spread_fixes;

pub use expand::{expand, natural_value, target_type, typed_value};
pub use input::{Input, check_type};
pub use offers::{Content, Purpose, Readings};
pub use root::root;
pub use rounded::{rounded_value, take_direction};
pub use source::{BareUnit, Source};
