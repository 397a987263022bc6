//! The trait of a type with quantities in its fields.

use super::field::Field;
use crate::limits::LimitError;
#[cfg(feature = "std")]
use std::boxed::Box;

/// Which of its names an error gives a field.
#[derive(Clone, Copy)]
pub enum Naming {
    Source,
    /// As a file spells it.
    Stored,
}

/// A struct or an enum with quantities in it. It comes from `#[derive(Quantities)]`.
///
/// Only `validate` and the `Deserialize` of `#[quantity(serde)]` check limits. Nothing checks a
/// struct literal, an assignment, or serde's own derive.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(Quantities)]
/// struct Pipe {
///     #[quantity(unit = mm, min = 10 mm)]
///     bore: Length,
/// }
///
/// assert!(Pipe { bore: si!(50 mm) }.validate().is_ok());
/// assert_eq!(Pipe::FIELDS[0].min(), Some(si!(10 mm).into()));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no quantities to check",
    note = "add `#[derive(Quantities)]` to it"
)]
pub trait Quantities {
    /// The fields that hold quantities, in their order. Those of nested types are left out.
    const FIELDS: &'static [Field];

    /// Checks every limit, in nested types too.
    ///
    /// # Errors
    ///
    /// For the first value that breaks one.
    fn validate(&self) -> Result<(), LimitError>;

    /// The same, with a choice of how fields are named.
    #[doc(hidden)]
    fn __validate(&self, _naming: Naming) -> Result<(), LimitError> {
        self.validate()
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<T: Quantities> Quantities for Box<T> {
    const FIELDS: &'static [Field] = T::FIELDS;

    fn validate(&self) -> Result<(), LimitError> {
        T::validate(self)
    }

    fn __validate(&self, naming: Naming) -> Result<(), LimitError> {
        T::__validate(self, naming)
    }
}
