//! The one parser, which the macros and `FromStr` share.
//!
//! ```text
//! text ─syntax─▶ numbers and words ─meaning─▶ candidates ─choose─▶ a unit that fits ─value─▶ rounded once
//! ```
//!
//! Strict and lenient reading are one grammar. Each liberty that a text takes is noted, and strict reading refuses
//! the first. The fix for a refusal is the lenient reading, printed as the standard prints it.

mod choose;
mod explain;
mod fault;
mod fix;
mod guess;
mod judge;
mod meaning;
pub mod shortcut;
mod syntax;
mod value;

pub use fault::{Cause, Fault, Span};
pub use guess::is_within;

use crate::tables::{AnyKind, Dimension, UnitRow};
use crate::unit::Compound;
use syntax::Written;

/// The longest text that is read.
pub const MAX_BYTES: usize = 1024;

/// Where a text comes from, which decides how messages and fixes are spelled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    RunTime,
    /// A string in a macro.
    String,
    /// Tokens in a macro.
    Tokens,
}

/// The units of a user's own that a text may have.
pub trait OwnUnits {
    /// The first one whose symbol is the one that is meant.
    fn find(&self, is_meant: &dyn Fn(&str) -> bool) -> Option<&'static UnitRow>;
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub strict: bool,
    /// The decimal marker, if the reader was told which it is.
    pub marker: Option<char>,
    pub form: Form,
    pub own_units: Option<&'a dyn OwnUnits>,
}

/// A text, and what it should hold.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub text: &'a str,
    pub options: Options<'a>,
    /// The kind that it must fit, or `None` for any.
    pub target: Option<AnyKind>,
    /// Whether it is a unit alone.
    pub unit_only: bool,
    /// The unit of a bare number.
    pub bare: Option<&'a Compound>,
}

/// A text and its reading. It is large, so it is filled in place.
pub struct Parsed<'a> {
    request: Request<'a>,
    written: Written,
    /// For a sum, its terms are the units of the parts.
    unit: Compound,
    pub kind: AnyKind,
    /// Whether the parts of a sum may come in any order, as they may on the way to a fix.
    ignores_order: bool,
}

impl<'a> Parsed<'a> {
    /// Reads the text, and hands the reading to `then`.
    #[inline]
    pub fn read(request: Request<'a>) -> Result<Self, Fault> {
        let mut parsed = Self::empty(request);
        parsed.scan()?;
        parsed.choose()?;
        parsed.check_numbers()?;
        Ok(parsed)
    }

    #[inline]
    fn empty(request: Request<'a>) -> Self {
        Self {
            request,
            written: Written::EMPTY,
            unit: Compound::ONE,
            kind: AnyKind::unnamed(Dimension::ONE),
            ignores_order: false,
        }
    }

    /// The unit as it is written.
    pub fn unit_text(&self) -> &str {
        self.written.unit_span.of(self.request.text)
    }

    /// The unit, or that of the first part of a sum.
    pub fn unit(&self) -> Compound {
        if self.written.is_sum() {
            Compound::of(&self.unit.terms()[..1])
        } else {
            self.unit
        }
    }
}
