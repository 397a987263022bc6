//! Reaching the values of a field through `Option`, `Vec` and arrays.

use super::field::Declaration;
use super::quantities::{Naming, Quantities};
use crate::limits::{LimitError, Limits};
use crate::typed::{Content, DefaultValue, Description, TypedValue};
#[cfg(feature = "std")]
use std::vec::Vec;

/// A type with any number of typed values of one type in it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "`#[quantity(...)]` needs a type such as `Length`, or an `Option`, a `Vec` or an \
             array of one",
    note = "for a type with `#[derive(Quantities)]`, write `#[quantity(nested)]`",
    note = "for a kind or an origin of one's own, write `Quantity<Width>` or `Point<SeaLevel>`; \
            a vector takes keys as an array, such as `[Length; 3]`"
)]
pub trait HoldsValues {
    /// That of the values.
    const DESCRIPTION: &'static Description;

    fn check_values(&self, limits: &'static Limits) -> Result<(), LimitError>;
}

/// A type with any number of [`Quantities`] in it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no quantities to check",
    label = "`nested` needs a type with `#[derive(Quantities)]`, or an `Option`, a `Vec` or an \
             array of one"
)]
pub trait Nested {
    fn check_nested(&self, naming: Naming) -> Result<(), LimitError>;
}

/// A type that a `default` can fill.
#[diagnostic::on_unimplemented(
    message = "a `default` cannot fill `{Self}`",
    note = "for an empty list, write `#[serde(default)]`"
)]
pub trait Fill: HoldsValues {
    fn fill(default: DefaultValue) -> Self;
}

/// The description of the values in a field that has keys, and so must hold some.
pub const fn description_of<T: HoldsValues + ?Sized>() -> &'static Description {
    T::DESCRIPTION
}

/// The `default` of a field that declares one.
pub fn default_of<T: Fill>(field: &Declaration) -> T {
    T::fill(field.keys.default_value())
}

#[diagnostic::do_not_recommend]
impl<T: TypedValue> HoldsValues for T {
    const DESCRIPTION: &'static Description = <T as TypedValue>::DESCRIPTION;

    #[inline]
    fn check_values(&self, limits: &'static Limits) -> Result<(), LimitError> {
        self.content()
            .check_in_field(limits, <T as TypedValue>::DESCRIPTION)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Quantities> Nested for T {
    fn check_nested(&self, naming: Naming) -> Result<(), LimitError> {
        self.__validate(naming)
    }
}

#[diagnostic::do_not_recommend]
impl<T: TypedValue> Fill for T {
    fn fill(default: DefaultValue) -> Self {
        T::from_content(Content::from_default(default))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Fill> Fill for Option<T> {
    fn fill(default: DefaultValue) -> Self {
        Some(T::fill(default))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Fill, const N: usize> Fill for [T; N] {
    fn fill(default: DefaultValue) -> Self {
        core::array::from_fn(|_| T::fill(default))
    }
}

fn check_option<T>(
    item: &Option<T>,
    check: impl Fn(&T) -> Result<(), LimitError>,
) -> Result<(), LimitError> {
    item.as_ref().map_or(Ok(()), check)
}

fn check_list<T>(
    items: &[T],
    check: impl Fn(&T) -> Result<(), LimitError>,
) -> Result<(), LimitError> {
    for (index, item) in items.iter().enumerate() {
        check(item).map_err(|error| error.at_index(index))?;
    }
    Ok(())
}

macro_rules! container {
    ([$($generics:tt)*] $type:ty, $check_items:ident) => {
        #[diagnostic::do_not_recommend]
        impl<T: HoldsValues, $($generics)*> HoldsValues for $type {
            const DESCRIPTION: &'static Description = T::DESCRIPTION;

            fn check_values(&self, limits: &'static Limits) -> Result<(), LimitError> {
                $check_items(self, |item| item.check_values(limits))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Nested, $($generics)*> Nested for $type {
            fn check_nested(&self, naming: Naming) -> Result<(), LimitError> {
                $check_items(self, |item| item.check_nested(naming))
            }
        }
    };
}

container!([] Option<T>, check_option);
container!([const N: usize] [T; N], check_list);
#[cfg(feature = "std")]
container!([] Vec<T>, check_list);
