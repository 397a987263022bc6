//! How the operators of points bring two values to one type.

/// Holds for `(Left, Right)` if the two are one type, or can be brought to one.
///
/// It is a trait of the pair, since the compiler infers nothing from a bound on an unknown type.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a value over `{Left}` and one over `{Right}`",
    label = "these hold different types",
    note = "convert one with `to_f64()`, `to_f32()` or `map`"
)]
pub trait Meet<Left, Right> {
    type Common;

    fn left(value: Left) -> Self::Common;
    fn right(value: Right) -> Self::Common;
}

/// Implements it for a pair, with the function that brings each side to `V`.
macro_rules! meet {
    (($left:ty, $right:ty) by ($of_left:expr, $of_right:expr) $(where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<V> Meet<$left, $right> for ($left, $right) $(where $($bounds)*)? {
            type Common = V;

            #[inline(always)]
            fn left(value: $left) -> V {
                $of_left(value)
            }

            #[inline(always)]
            fn right(value: $right) -> V {
                $of_right(value)
            }
        }
    };
}

#[cfg(feature = "num-traits")]
pub(super) use meet;

meet!((V, V) by (core::convert::identity, core::convert::identity));
