//! Telling whether a field holds quantities, which a derive cannot see from the name of its type.

use super::containers::HoldsValues;
use super::field::Declaration;
use super::validation::Validation;
use crate::typed::Description;
use core::marker::PhantomData;

/// Its inherent items exist if `T` holds typed values. If not, the compiler falls back on those of
/// [`NotAQuantity`], which have the same names.
pub struct Detect<T: ?Sized>(PhantomData<T>);

impl<T: HoldsValues> Detect<T> {
    pub const DESCRIPTION: Option<&'static Description> = Some(T::DESCRIPTION);

    #[inline]
    pub fn check(validation: &mut Validation, values: &T, field: &'static Declaration) {
        validation.values(values, field);
    }
}

pub trait NotAQuantity<T: ?Sized> {
    const DESCRIPTION: Option<&'static Description> = None;

    #[inline]
    fn check(_: &mut Validation, _: &T, _: &'static Declaration) {}
}

impl<T: ?Sized> NotAQuantity<T> for Detect<T> {}
