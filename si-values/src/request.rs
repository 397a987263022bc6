//! What the parser is asked to read.

use crate::tables::{AnyKind, Term, UnitRow};
use crate::unit::{Angles, Compound};

/// The longest text that is read.
pub const MAX_BYTES: usize = 1024;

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

impl Request<'_> {
    /// Whether a multiple is read as it is written even if nobody uses it: it is in strict reading,
    /// and where it is the declared unit's.
    pub(crate) fn trusts(&self, term: &Term) -> bool {
        let declared: &[Term] = self.bare.map_or(&[], Compound::terms);
        self.options.strict || declared.iter().any(|own| own.has_symbol_of(term))
    }
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub strict: bool,
    /// Whether strict reading takes all that a unit is printed with: a divisor, as in `l/(100 km)`,
    /// and CGS units beside SI ones.
    pub is_stored: bool,
    /// The decimal marker, if the reader was told which it is.
    pub marker: Option<char>,
    pub form: Form,
    pub angles: Angles,
    pub own_units: Option<&'a dyn OwnUnits>,
}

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
