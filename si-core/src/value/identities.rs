//! The traits of `num-traits` by which arrays and matrices know their elements.

use crate::algebra::kind::Ratio;
use crate::quantity::Quantity;
use num_traits::{ConstZero, One, Saturating, Zero};

impl<K, V: Zero> Zero for Quantity<K, V> {
    #[inline]
    fn zero() -> Self {
        Self::from_value(V::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<K, V: ConstZero> ConstZero for Quantity<K, V> {
    const ZERO: Self = Self::from_value(V::ZERO);
}

impl<V: One> One for Quantity<Ratio, V> {
    #[inline]
    fn one() -> Self {
        Self::from_value(V::one())
    }
}

impl<K, V: Saturating> Saturating for Quantity<K, V> {
    #[inline]
    fn saturating_add(self, other: Self) -> Self {
        Self::from_value(self.value.saturating_add(other.value))
    }

    #[inline]
    fn saturating_sub(self, other: Self) -> Self {
        Self::from_value(self.value.saturating_sub(other.value))
    }
}
