//! `{:e}` and `{:E}` for a quantity of any kind.

use crate::any::AnyQuantity;
use core::fmt;

/// Prints `1.2e4 N`, in the coherent unit.
impl fmt::LowerExp for AnyQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(&self.display(), f)
    }
}

/// Prints `1.2E4 N`, in the coherent unit.
impl fmt::UpperExp for AnyQuantity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::UpperExp::fmt(&self.display(), f)
    }
}
