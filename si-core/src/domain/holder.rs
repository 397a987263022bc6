//! Reaching the quantities of a field through `Option`, `Vec` and arrays.

use super::{Field, Keys, Leaf, LimitError, Quantities, Shape};
#[cfg(feature = "std")]
use std::{boxed::Box, vec::Vec};

type Checked = Result<(), LimitError>;

/// A type with any number of quantities of one type in it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "`#[quantity(...)]` needs a type such as `Length`, or an `Option`, a `Vec` or an array of one",
    note = "for a type with `#[derive(Quantities)]`, write `#[quantity(nested)]`"
)]
pub trait Holder {
    type Leaf: Leaf;
    fn each(&self, check: &dyn Fn(&Self::Leaf) -> Checked) -> Checked;
}

/// A type with any number of [`Quantities`] in it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no quantities to check",
    label = "`nested` needs a type with `#[derive(Quantities)]`, or an `Option`, a `Vec` or an array of one"
)]
pub trait Nested {
    fn check(&self, as_stored: bool) -> Checked;
}

/// A [`Holder`] that a `default` can fill.
#[diagnostic::on_unimplemented(
    message = "a `default` cannot fill `{Self}`",
    note = "for an empty list, write `#[serde(default)]`"
)]
pub trait Fill: Holder {
    fn fill(leaf: &dyn Fn() -> Self::Leaf) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Leaf> Holder for T {
    type Leaf = T;

    #[inline]
    fn each(&self, check: &dyn Fn(&T) -> Checked) -> Checked {
        check(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Leaf> Fill for T {
    fn fill(leaf: &dyn Fn() -> T) -> T {
        leaf()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Fill> Fill for Option<T> {
    fn fill(leaf: &dyn Fn() -> T::Leaf) -> Self {
        Some(T::fill(leaf))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Fill, const N: usize> Fill for [T; N] {
    fn fill(leaf: &dyn Fn() -> T::Leaf) -> Self {
        core::array::from_fn(|_| T::fill(leaf))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Quantities> Nested for T {
    fn check(&self, as_stored: bool) -> Checked {
        self.__validate(as_stored)
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<T: Quantities> Quantities for Box<T> {
    const FIELDS: &'static [Field] = T::FIELDS;

    fn validate(&self) -> Checked {
        T::validate(self)
    }

    fn __validate(&self, as_stored: bool) -> Checked {
        T::__validate(self, as_stored)
    }
}

/// Checks each item. If `is_list`, an error tells its index.
fn each_item<'a, T: 'a>(
    items: impl Iterator<Item = &'a T>,
    is_list: bool,
    check: impl Fn(&T) -> Checked,
) -> Checked {
    items.enumerate().try_for_each(|(index, item)| {
        check(item).map_err(|error| {
            if is_list {
                error.at_index(index)
            } else {
                error
            }
        })
    })
}

macro_rules! container {
    ([$($generics:tt)*] $type:ty, $is_list:literal) => {
        #[diagnostic::do_not_recommend]
        impl<T: Holder, $($generics)*> Holder for $type {
            type Leaf = T::Leaf;

            fn each(&self, check: &dyn Fn(&T::Leaf) -> Checked) -> Checked {
                each_item(self.iter(), $is_list, |item| item.each(check))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Nested, $($generics)*> Nested for $type {
            fn check(&self, as_stored: bool) -> Checked {
                each_item(self.iter(), $is_list, |item| item.check(as_stored))
            }
        }
    };
}

container!([] Option<T>, false);
container!([const N: usize] [T; N], true);
#[cfg(feature = "std")]
container!([] Vec<T>, true);

/// Asks whether a field's type holds quantities. The inherent items answer if it does, and [`NotAQuantity`] if not.
pub struct Probe<T: ?Sized>(core::marker::PhantomData<T>);

impl<T: Holder> Probe<T> {
    pub const SHAPE: Option<Shape> = Some(T::Leaf::SHAPE);

    #[inline]
    pub fn check(holder: &T, field: &'static Option<Field>, as_stored: bool) -> Checked {
        let Some(Field { shape, keys }) = field else {
            return Ok(());
        };
        let result = holder.each(&|leaf| shape.check_in(keys, leaf.to_raw()));
        result.map_err(|error| {
            error.__within(if as_stored {
                keys.stored_name
            } else {
                keys.name
            })
        })
    }
}

pub trait NotAQuantity<T: ?Sized> {
    const SHAPE: Option<Shape> = None;

    #[inline]
    fn check(_: &T, _: &'static Option<Field>, _: bool) -> Checked {
        Ok(())
    }
}

impl<T: ?Sized> NotAQuantity<T> for Probe<T> {}

/// The `default` of a field.
pub fn default_of<T: Fill>(field: &Option<Field>) -> T {
    T::fill(&|| {
        T::Leaf::from_raw(
            field
                .as_ref()
                .map_or(&Keys::NONE, |field| &field.keys)
                .default_value(),
        )
    })
}

/// Fails the build for a field that has keys but holds no quantity.
pub const fn assert_holder<T: Holder + ?Sized>() {}
