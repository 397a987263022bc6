//! Arithmetic of quantities, over any value type.

use super::operator_macros::{assign, binary};
use super::value::{Quantity, derived};
use crate::algebra::{Kind, Product, Quotient, SameKind, kind::Ratio};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};
use core::ops::{AddAssign, DivAssign, MulAssign, RemAssign, SubAssign};

macro_rules! within_a_kind {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $by_value:ident),*) => {$(
        binary! {
            impl[A, B, V, W] $trait<Quantity<B, W>> for Quantity<A, V>
            where [A: SameKind<B>, V: $trait<W>] {
                fn $method(self, other) -> Quantity<A, V::Output> {
                    Quantity { value: self.value.$method(other.value), kind: PhantomData }
                }
            }
        }

        impl<A: SameKind<B>, B, V: $assign<W>, W> $assign<Quantity<B, W>> for Quantity<A, V> {
            #[inline(always)]
            fn $assign_method(&mut self, other: Quantity<B, W>) {
                self.value.$assign_method(other.value)
            }
        }

        impl<A: SameKind<B>, B, V, W> $assign<&Quantity<B, W>> for Quantity<A, V>
        where
            Quantity<B, W>: Clone,
            V: $by_value<W>,
        {
            #[inline(always)]
            fn $assign_method(&mut self, other: &Quantity<B, W>) {
                self.value.$assign_method(Clone::clone(other).value)
            }
        }

        /// The operator of the value, as a bound that has a message.
        ///
        /// A second impl, for the values that take only a reference, would overlap the first.
        #[diagnostic::on_unimplemented(
            message = "`{Self}` does not take `{W}` by value in this assignment",
            note = "a borrowed quantity is cloned; to lend its value, as an ndarray needs, \
                    write `r.as_ref()` for `&r`"
        )]
        pub trait $by_value<W>: $assign<W> {}

        #[diagnostic::do_not_recommend]
        impl<V: $assign<W>, W> $by_value<W> for V {}
    )*};
}

within_a_kind!(Add add AddAssign add_assign AddsOwned);
within_a_kind!(Sub sub SubAssign sub_assign SubtractsOwned);
within_a_kind!(Rem rem RemAssign rem_assign ReducesByOwned);

macro_rules! between_kinds {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $kind:ident),*) => {$(
        binary! {
            impl[A: Kind, B: Kind, V, W] $trait<Quantity<B, W>> for Quantity<A, V>
            where [V: $trait<W>] {
                fn $method(self, other) -> Quantity<$kind<A, B>, V::Output> {
                    derived!($kind<A, B>, self.value.$method(other.value))
                }
            }
        }
        assign! {
            impl[K, V, W] $assign<Quantity<Ratio, W>> for Quantity<K, V> where [V: $assign<W>] {
                fn $assign_method(&mut self, ratio) { self.value.$assign_method(ratio.value) }
            }
        }
    )*};
}

between_kinds!(Mul mul MulAssign mul_assign Product, Div div DivAssign div_assign Quotient);

// Scalars are the two floats and not any `V`, which would overlap with the products above.
macro_rules! scaled_by {
    ($float:ty) => {
        binary! {
            impl[K, V] Mul<$float> for Quantity<K, V> where [V: Mul<$float>] {
                fn mul(self, factor) -> Quantity<K, V::Output> {
                    Quantity { value: self.value * factor, kind: PhantomData }
                }
            }
            impl[K, V] Div<$float> for Quantity<K, V> where [V: Div<$float>] {
                fn div(self, divisor) -> Quantity<K, V::Output> {
                    Quantity { value: self.value / divisor, kind: PhantomData }
                }
            }
            impl[K, V] Mul<Quantity<K, V>> for $float where [V: Mul<$float>] {
                fn mul(self, quantity) -> Quantity<K, V::Output> {
                    Quantity { value: quantity.value * self, kind: PhantomData }
                }
            }
            impl[K: Kind, V] Div<Quantity<K, V>> for $float where [$float: Div<V>] {
                fn div(self, quantity) -> Quantity<Quotient<Ratio, K>, <$float as Div<V>>::Output> {
                    derived!(Quotient<Ratio, K>, <$float as Div<V>>::div(self, quantity.value))
                }
            }
        }
        assign! {
            impl[K, V] MulAssign<$float> for Quantity<K, V> where [V: MulAssign<$float>] {
                fn mul_assign(&mut self, factor) { self.value *= factor }
            }
            impl[K, V] DivAssign<$float> for Quantity<K, V> where [V: DivAssign<$float>] {
                fn div_assign(&mut self, divisor) { self.value /= divisor }
            }
        }
    };
}

scaled_by!(f64);
scaled_by!(f32);

/// The one kind that a bare float adds to. It is a bound, and not the type, for its message.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a bare float and `{Self}`",
    label = "the float has no unit",
    note = "give it one: `si!(5 mm)`, or `si!({{x}} mm)` for a number known at run time"
)]
pub trait TakesFloat {}

#[diagnostic::do_not_recommend]
impl TakesFloat for Ratio {}

macro_rules! ratio_and_float {
    ($float:ty: $($trait:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        binary! {
            impl[K: TakesFloat] $trait<$float> for Quantity<K, $float> {
                fn $method(self, number) -> Quantity<K, $float> {
                    Quantity { value: self.value.$method(number), kind: PhantomData }
                }
            }
            impl[K: TakesFloat] $trait<Quantity<K, $float>> for $float {
                fn $method(self, ratio) -> Quantity<K, $float> {
                    Quantity { value: self.$method(ratio.value), kind: PhantomData }
                }
            }
        }
        assign! {
            impl[K: TakesFloat] $assign<$float> for Quantity<K, $float> {
                fn $assign_method(&mut self, number) { self.value.$assign_method(number) }
            }
        }
    )*};
}

ratio_and_float!(f64: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
ratio_and_float!(f32: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

impl<K, V: Neg> Neg for Quantity<K, V> {
    type Output = Quantity<K, V::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Quantity {
            value: -self.value,
            kind: PhantomData,
        }
    }
}

impl<K, V: Neg + Clone> Neg for &Quantity<K, V> {
    type Output = Quantity<K, V::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

// An empty sum is `V::default()`, since the floats' own would print as -0.
impl<K, V: Add<Output = V> + Default> Sum for Quantity<K, V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        let sum: Option<V> = values.map(Self::into_value).reduce(V::add);
        Self::from_value(sum.unwrap_or_default())
    }
}

impl<'a, K, V: Add<Output = V> + Default + Clone> Sum<&'a Self> for Quantity<K, V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.cloned().sum()
    }
}
