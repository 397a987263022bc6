//! The traits of `num-traits` by which arrays and matrices know their elements.

use crate::quantity::Quantity;
use num_traits::{ConstZero, Zero};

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
