//! `Measured` and `Toleranced`: literals, text, printing and storage.

#[expect(dead_code, reason = "the tests of structs use the rest")]
#[path = "../structs/formats.rs"]
mod formats;
#[expect(dead_code, reason = "the tests of exactness use the rest")]
#[path = "../exactness/oracle.rs"]
mod oracle;

mod exactness;
mod invariants;
mod literals;
mod printing;
mod reading;
mod schemas;
mod stored;
