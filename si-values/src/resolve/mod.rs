//! The second step: the words of a text become the one unit that fits its target.
//!
//! ```text
//! words ─lexicon─▶ their meanings ─search─▶ candidates that keep the rules ─choice─▶ a Reading
//!                                                                          ╰─blame─▶ a Fault
//! ```
//!
//! `read` has the way through them.

mod blame;
mod candidate;
mod choice;
mod divisor;
mod doubt;
mod letter_case;
mod lexicon;
mod lookup;
mod meaning;
mod nearness;
mod read;
mod reading;
mod rules;
mod search;
mod slip;
mod spaces;
mod spelled;
mod word;

pub use candidate::Candidate;
pub use doubt::is_likelier;
pub use letter_case::mixes_cases;
pub use lexicon::Lexicon;
pub use meaning::{Meaning, Meanings, Standing};
pub use nearness::{each_near_name, is_within};
pub use read::{each_natural_kind, read, read_any_kind, resolve};
pub use reading::Reading;
pub use rules::Order;
pub use search::{Search, Visit};
pub use slip::{Slip, each_split};
pub use spaces::with_prefix_joined;
