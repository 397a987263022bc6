//! The methods that quantities, temperatures, gains and levels share.

/// Declares the methods that order values of a type which holds one float in `$field`.
macro_rules! order_methods {
    ($float:ty, $field:ident) => {
        /// The lesser of the two, or the other if one is NaN.
        #[inline]
        #[must_use]
        pub const fn min(mut self, other: Self) -> Self {
            self.$field = self.$field.min(other.$field);
            self
        }

        /// The greater of the two, or the other if one is NaN.
        #[inline]
        #[must_use]
        pub const fn max(mut self, other: Self) -> Self {
            self.$field = self.$field.max(other.$field);
            self
        }

        /// The nearest value from `min` to `max`. NaN stays NaN, and if the limits cross, the
        /// result is `max`.
        #[inline]
        #[must_use]
        pub const fn clamp(self, min: Self, max: Self) -> Self {
            let raised = if self.$field < min.$field { min } else { self };
            if raised.$field > max.$field {
                max
            } else {
                raised
            }
        }

        /// The value that lies the fraction `t` of the way to `other`. Both ends are exact.
        #[inline]
        #[must_use]
        pub const fn lerp(mut self, other: Self, t: $float) -> Self {
            let span = other.$field - self.$field;
            // Starting from the nearer end is what makes that end exact.
            self.$field = if t < 0.5 {
                self.$field + span * t
            } else {
                other.$field - span * (1.0 - t)
            };
            self
        }

        /// Whether it is neither infinite nor NaN.
        #[inline]
        #[must_use]
        pub const fn is_finite(self) -> bool {
            self.$field.is_finite()
        }

        /// Whether it is infinite.
        #[inline]
        #[must_use]
        pub const fn is_infinite(self) -> bool {
            self.$field.is_infinite()
        }

        /// Whether it is not a number.
        #[inline]
        #[must_use]
        pub const fn is_nan(self) -> bool {
            self.$field.is_nan()
        }

        /// An order that includes NaN, for sorting.
        #[inline]
        #[must_use]
        pub fn total_cmp(&self, other: &Self) -> core::cmp::Ordering {
            self.$field.total_cmp(&other.$field)
        }
    };
}

pub(super) use order_methods;
