//! Equality and order of quantities, over any value type.

use super::value::Quantity;
use crate::algebra::kind::Ratio;
use core::cmp::Ordering;

impl<K, V: PartialEq> PartialEq for Quantity<K, V> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<K, V: Eq> Eq for Quantity<K, V> {}

/// Forwards comparisons one by one, so that each is the one instruction that it is for the value.
macro_rules! comparisons {
    ($($method:ident)*) => {$(
        #[inline(always)]
        fn $method(&self, other: &Self) -> bool {
            self.value.$method(&other.value)
        }
    )*};
}

pub(super) use comparisons;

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

/// Compares a ratio with a bare float, whichever is on the left.
macro_rules! with_float {
    ($float:ty: $left:ty, $right:ty) => {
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

with_float!(f64: Quantity<Ratio, f64>, f64);
with_float!(f64: f64, Quantity<Ratio, f64>);
with_float!(f32: Quantity<Ratio, f32>, f32);
with_float!(f32: f32, Quantity<Ratio, f32>);
