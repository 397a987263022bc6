//! Units and numbers as values, with no type-level code. The macros and the types of `si-dsl`
//! share this crate, and nothing here is public API.
#![no_std]
#![forbid(unsafe_code)]
#![allow(missing_docs)]

pub mod buffer;
pub mod exact;
pub mod limits;
mod read;
pub mod tables;
pub mod unit;
pub mod write;

pub use read::{Cause, Fault, Form, Options, OwnUnits, Parsed as Reading, Request, Span};

/// The macros that hand the tables' rows to the types.
#[allow(clippy::crate_in_macro_def)]
mod rows {
    include!(concat!(env!("OUT_DIR"), "/macros.rs"));
}

pub fn read<'a>(request: &Request<'a>) -> Result<Reading<'a>, Fault> {
    Reading::read(*request)
}

pub mod evaluate {
    pub use crate::read::shortcut::read as shortcut;
    use crate::{Fault, Reading, exact::*, unit::RawUnit};

    pub fn exact(reading: &Reading<'_>) -> Result<Exact, Fault> {
        reading.exact()
    }

    pub fn float(reading: &Reading<'_>, width: Width) -> Result<f64, Fault> {
        reading.float(width)
    }

    pub fn raw_unit(reading: &Reading<'_>) -> Result<RawUnit, Fault> {
        reading.raw_unit()
    }
}

pub mod advice {
    pub use crate::read::is_within;
    use crate::{Fault, Reading, Request, unit::Compound};

    pub fn fixes(request: &Request<'_>, fault: &Fault, accept: &mut dyn FnMut(&str, &Compound)) {
        request.fixes(fault, accept)
    }

    pub fn printed(reading: &Reading<'_>) -> impl core::fmt::Display {
        reading.printed()
    }
}

pub fn each_natural_kind(request: &Request<'_>, visit: &mut dyn FnMut(tables::AnyKind)) {
    request.each_natural_kind(visit)
}
