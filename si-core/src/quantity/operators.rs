//! Arithmetic and comparison of quantities, over any value type.

use super::Quantity;
use super::misuse::TakesFloat;
use crate::algebra::{Kind, Product, Quotient, SameKind, kind::Ratio};
use core::cmp::Ordering;
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Implements an operator for values, and for a reference on either side, which is cloned.
///
/// A debug build keeps every binding and every inlined call as a copy, so the bodies here have neither.
macro_rules! binary {
    ($trait:ident $method:ident $generics:tt $bounds:tt $left:ty, $right:ty => $output:ty, |$a:ident, $b:ident| $body:expr) => {
        binary!(@ $trait $method $generics $bounds [] $left, $right => $output, |$a, $b| $body);
        binary!(@ $trait $method $generics $bounds [$left] &$left, $right => $output,
            |self, b| <$left as $trait<$right>>::$method(Clone::clone(self), b));
        binary!(@ $trait $method $generics $bounds [$right] $left, &$right => $output,
            |self, b| <$left as $trait<$right>>::$method(self, Clone::clone(b)));
        binary!(@ $trait $method $generics $bounds [$left, $right] &$left, &$right => $output,
            |self, b| <$left as $trait<$right>>::$method(Clone::clone(self), Clone::clone(b)));
    };
    (@ $trait:ident $method:ident [$($generics:tt)*] [$($bounds:tt)*] [$($cloned:ty),*] $left:ty, $right:ty => $output:ty,
     |$a:ident, $b:ident| $body:expr) => {
        impl<$($generics)*> $trait<$right> for $left where $($cloned: Clone,)* $($bounds)* {
            type Output = $output;

            #[inline(always)]
            fn $method($a, $b: $right) -> $output {
                $body
            }
        }
    };
}

/// Implements an assigning operator.
macro_rules! assign {
    ($trait:ident $method:ident [$($generics:tt)*] [$($bounds:tt)*] $left:ty, $right:ty, |$a:ident, $b:ident| $body:expr) => {
        impl<$($generics)*> $trait<$right> for $left where $($bounds)* {
            #[inline(always)]
            fn $method(&mut $a, $b: $right) {
                $body;
            }
        }

        impl<$($generics)*> $trait<&$right> for $left where $right: Clone, $($bounds)* {
            #[inline(always)]
            fn $method(&mut self, other: &$right) {
                <Self as $trait<$right>>::$method(self, Clone::clone(other));
            }
        }
    };
}

pub(super) use {assign, binary};

macro_rules! within_a_kind {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        binary!($trait $method [A, B, V, W] [A: SameKind<B>, V: $trait<W>] Quantity<A, V>, Quantity<B, W>
            => Quantity<A, V::Output>, |self, b| Quantity { value: self.value.$method(b.value), kind: PhantomData });
        assign!($assign $assign_method [A, B, V, W] [A: SameKind<B>, V: $assign<W>] Quantity<A, V>, Quantity<B, W>,
            |self, b| self.value.$assign_method(b.value));
    )*};
}

within_a_kind!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Rem rem RemAssign rem_assign);

macro_rules! between_kinds {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $kind:ident),*) => {$(
        binary!($trait $method [A: Kind, B: Kind, V, W] [V: $trait<W>] Quantity<A, V>, Quantity<B, W>
            => Quantity<$kind<A, B>, V::Output>, |self, b| derived!($kind<A, B>, self.value.$method(b.value)));
        assign!($assign $assign_method [K, V, W] [V: $assign<W>] Quantity<K, V>, Quantity<Ratio, W>,
            |self, b| self.value.$assign_method(b.value));
    )*};
}

between_kinds!(Mul mul MulAssign mul_assign Product, Div div DivAssign div_assign Quotient);

// Scalars are the two floats and not any `V`, which would overlap with the products above.
macro_rules! with_float {
    ($float:ty) => {
        binary!(Mul mul [K, V] [V: Mul<$float>] Quantity<K, V>, $float => Quantity<K, V::Output>,
            |self, b| Quantity { value: self.value * b, kind: PhantomData });
        binary!(Div div [K, V] [V: Div<$float>] Quantity<K, V>, $float => Quantity<K, V::Output>,
            |self, b| Quantity { value: self.value / b, kind: PhantomData });
        binary!(Mul mul [K, V] [V: Mul<$float>] $float, Quantity<K, V> => Quantity<K, V::Output>,
            |self, b| Quantity { value: b.value * self, kind: PhantomData });
        binary!(Div div [K: Kind, V] [$float: Div<V>] $float, Quantity<K, V>
            => Quantity<Quotient<Ratio, K>, <$float as Div<V>>::Output>,
            |self, b| derived!(Quotient<Ratio, K>, <$float as Div<V>>::div(self, b.value)));
        assign!(MulAssign mul_assign [K, V] [V: MulAssign<$float>] Quantity<K, V>, $float, |self, b| self.value *= b);
        assign!(DivAssign div_assign [K, V] [V: DivAssign<$float>] Quantity<K, V>, $float, |self, b| self.value /= b);

        with_float!($float, Add add AddAssign add_assign);
        with_float!($float, Sub sub SubAssign sub_assign);
        with_float!($float, Quantity<Ratio, $float>, $float);
        with_float!($float, $float, Quantity<Ratio, $float>);
    };
    ($float:ty, $trait:ident $method:ident $assign:ident $assign_method:ident) => {
        binary!($trait $method [K: TakesFloat] [] Quantity<K, $float>, $float => Quantity<K, $float>,
            |self, b| Quantity { value: self.value.$method(b), kind: PhantomData });
        binary!($trait $method [K: TakesFloat] [] $float, Quantity<K, $float> => Quantity<K, $float>,
            |self, b| Quantity { value: self.$method(b.value), kind: PhantomData });
        assign!($assign $assign_method [K: TakesFloat] [] Quantity<K, $float>, $float, |self, b| self.value.$assign_method(b));
    };
    ($float:ty, $left:ty, $right:ty) => {
        impl PartialEq<$right> for $left {
            #[inline(always)]
            fn eq(&self, other: &$right) -> bool {
                <$float>::from(*self) == <$float>::from(*other)
            }
        }

        impl PartialOrd<$right> for $left {
            #[inline(always)]
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                <$float>::from(*self).partial_cmp(&<$float>::from(*other))
            }
        }
    };
}

with_float!(f64);
with_float!(f32);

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
        Self::from_value(
            values
                .map(Self::into_value)
                .reduce(V::add)
                .unwrap_or_default(),
        )
    }
}

impl<'a, K, V: Add<Output = V> + Default + Clone> Sum<&'a Self> for Quantity<K, V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.cloned().sum()
    }
}

impl<K, V: PartialEq> PartialEq for Quantity<K, V> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<K, V: Eq> Eq for Quantity<K, V> {}

/// Forwards comparisons one by one, so that each is the single instruction that it is for the value.
macro_rules! comparisons {
    ($($method:ident)*) => {$(
        #[inline(always)]
        fn $method(&self, other: &Self) -> bool {
            self.value.$method(&other.value)
        }
    )*};
}

impl<K, V: PartialOrd> PartialOrd for Quantity<K, V> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }

    comparisons!(lt le gt ge);
}

impl<K, V: Ord> Ord for Quantity<K, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}
