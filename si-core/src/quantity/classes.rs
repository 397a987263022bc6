//! What a float can be besides a number, and its sign.

/// Declares them for a type that holds one float in `value`, and has `from_value`.
macro_rules! class_methods {
    ($float:ty) => {
        /// Not a number.
        pub const NAN: Self = Self::from_value(<$float>::NAN);

        /// Above every other value.
        pub const INFINITY: Self = Self::from_value(<$float>::INFINITY);

        /// Below every other value.
        pub const NEG_INFINITY: Self = Self::from_value(<$float>::NEG_INFINITY);

        super::classes::class_methods! {
            /// Whether its float is none of zero, subnormal, infinite and NaN.
            is_normal -> bool;
            /// Whether its float is so small that it has lost digits.
            is_subnormal -> bool;
            /// The category of its float.
            classify -> core::num::FpCategory;
            /// Whether its float has no minus sign.
            is_sign_positive -> bool;
            /// Whether its float has a minus sign, as −0 has.
            is_sign_negative -> bool;
        }
    };
    ($($(#[$doc:meta])* $name:ident -> $result:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $name(self) -> $result {
            self.value.$name()
        }
    )*};
}

pub(super) use class_methods;
