//! What makes a type a kind.

use super::exponent::Exponent;
use super::tag::Tag;
use core::{fmt::Debug, hash::Hash};
use si_values::own::Own;
use si_values::tables::AnyKind;

/// A kind of quantity (ISO 80000-1, 3.2), such as [`kind::Force`](super::kind::Force). It is the
/// only bound that generic code needs.
///
/// ```
/// use si::{Quotient, prelude::*};
///
/// fn rate<K: Kind>(change: Quantity<K>, time: Time) -> Quantity<Quotient<K, kind::Time>> {
///     change / time
/// }
/// assert_eq!(rate(si!(8 m), si!(2 s)), si!(4 m/s));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kind of quantity",
    note = "kinds are the markers in `si::kind`, such as `kind::Force`, and what `kind!(...)` gives"
)]
pub trait Kind:
    Axes + Copy + Debug + Default + Eq + PartialOrd + Hash + Send + Sync + 'static
{
}

/// What a kind is made of, which seals [`Kind`]. A bound of `K: Kind` brings these names into a
/// user's scope, where they must not clash with those of another trait.
pub trait Axes {
    type __L: Exponent;
    type __M: Exponent;
    type __T: Exponent;
    type __I: Exponent;
    type __Th: Exponent;
    type __N: Exponent;
    type __J: Exponent;
    type __Tag: Tag;
    const __KIND: AnyKind;
    /// What sets a user's kind apart from its parent, whose `__KIND` it has.
    const __OWN: Option<&'static Own> = None;
    /// Whether every exponent lies between −12 and 12, and is a whole number of sixths.
    const __IN_RANGE: bool = true;
}

/// Implements the standard traits that `Kind` asks for, so that users can derive them on types that
/// are generic over a kind. Deriving them would cost every build more, and bound the parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __marker_traits {
    ([$($parameter:ident),*] $marker:ty, $value:expr) => {
        impl<$($parameter),*> ::core::marker::Copy for $marker {}

        impl<$($parameter),*> ::core::clone::Clone for $marker {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),*> ::core::default::Default for $marker {
            #[inline]
            fn default() -> Self {
                $value
            }
        }

        impl<$($parameter),*> ::core::cmp::Eq for $marker {}

        impl<$($parameter),*> ::core::cmp::PartialEq for $marker {
            #[inline]
            fn eq(&self, _: &Self) -> ::core::primitive::bool {
                true
            }
        }

        impl<$($parameter),*> ::core::cmp::PartialOrd for $marker {
            #[inline]
            fn partial_cmp(&self, _: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                ::core::option::Option::Some(::core::cmp::Ordering::Equal)
            }
        }

        impl<$($parameter),*> ::core::hash::Hash for $marker {
            #[inline]
            fn hash<H: ::core::hash::Hasher>(&self, _: &mut H) {}
        }
    };
}

pub(super) use __marker_traits as marker_traits;
