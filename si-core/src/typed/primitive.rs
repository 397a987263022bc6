//! Rust's integer types.

use core::fmt::{Debug, Display};
use core::hash::Hash;
use si_values::limits::{Count, Integer};

/// One of Rust's integer types.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an integer type")]
pub trait Primitive:
    Copy + Ord + Hash + Default + Debug + Display + TryFrom<i128> + TryInto<i128> + 'static
{
    #[doc(hidden)]
    const __INTEGER: Integer;

    #[doc(hidden)]
    fn __count(self) -> Count;

    /// It takes a count that the integer can hold.
    #[doc(hidden)]
    fn __of(count: Count) -> Self;
}

macro_rules! primitives {
    ($($type:ty),*) => {$(
        impl Primitive for $type {
            const __INTEGER: Integer = Integer { is_signed: Self::MIN != 0, bits: Self::BITS };

            #[inline(always)]
            fn __count(self) -> Count {
                if Self::__INTEGER.is_signed {
                    Count::signed(self as i128)
                } else {
                    Count::new(false, self as u128)
                }
            }

            #[inline(always)]
            fn __of(count: Count) -> Self {
                count.bits() as Self
            }
        }
    )*};
}

primitives!(
    i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
);
