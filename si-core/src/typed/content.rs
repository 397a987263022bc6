//! What a typed value holds.

use super::description::Description;
use super::keys::DefaultValue;
use crate::limits::{LimitError, Limits};
use crate::text::{ParseError, Parser};
use core::fmt;
use si_values::unit::Compound;

/// The numbers in a typed value, such as one float or a count, and how they are read, printed and
/// checked. With the feature `serde`, `Encoding` adds how they are stored.
///
/// Each method is told `of` which type the content is. A type names its content, so a program links
/// only the code of the contents that it uses.
pub trait Content: Copy {
    /// Reads a text, in which a number alone is in the unit `bare`, and checks the type's limits.
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
        of: &'static Description,
    ) -> Result<Self, ParseError>;

    /// Prints it, in the unit of its type if that declares one.
    fn print(self, of: &'static Description, f: &mut fmt::Formatter<'_>) -> fmt::Result;

    /// Checks the limits of its type.
    fn check(self, of: &'static Description) -> Result<(), LimitError>;

    /// Checks further limits.
    fn check_against(self, limits: &'static Limits, of: &Description) -> Result<(), LimitError>;

    fn from_default(default: DefaultValue) -> Self;

    /// Checks the limits of a field, and first those of its type, which its module can bypass.
    #[inline]
    fn check_in_field(
        self,
        limits: &'static Limits,
        of: &'static Description,
    ) -> Result<(), LimitError> {
        self.check(of)?;
        if limits.is_empty() {
            return Ok(());
        }
        self.check_against(limits, of)
    }
}
