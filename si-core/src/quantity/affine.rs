//! What temperatures and points above an origin share: they are an affine space over a kind.

/// Gives a type of points its methods, operators and standard traits.
///
/// `$type<.., V>` holds a `V` in its field `value`, and `$marker` are its other fields.
macro_rules! affine {
    (
        impl $generics:tt $type:ident $arguments:tt {
            marker: $marker:tt,
            step: $step:ty,
            moved_by: $moves:path,
            from_step: $(#[$from_doc:meta])* $from_step:ident,
            to_step: $(#[$to_doc:meta])* $to_step:ident,
        }
    ) => {
        affine!(@any $generics $type $arguments $marker $step,
            $(#[$from_doc])* $from_step, $(#[$to_doc])* $to_step);
        affine!(@float f64 $generics $type $arguments $step, $to_step);
        affine!(@float f32 $generics $type $arguments $step, $to_step);
        affine!(@operators $generics $type $arguments $moves);
    };

    (
        @any [$($generics:tt)*] $type:ident [$($arguments:tt)*] {$($marker:tt)*} $step:ty,
        $(#[$from_doc:meta])* $from_step:ident, $(#[$to_doc:meta])* $to_step:ident
    ) => {
        impl<$($generics)* V> $type<$($arguments)* V> {
            /// The point that lies so far above its zero, in the coherent unit.
            #[inline(always)]
            #[must_use]
            pub const fn from_value(value: V) -> Self {
                Self { value, $($marker)* }
            }

            /// How far it lies above its zero, in the coherent unit.
            #[inline(always)]
            #[must_use]
            pub const fn value(self) -> V
            where
                V: Copy,
            {
                self.value
            }

            /// The point above the same zero whose value is `f` of this one's.
            #[inline(always)]
            #[must_use]
            pub fn map<W>(self, f: impl FnOnce(V) -> W) -> $type<$($arguments)* W> {
                $type::<$($arguments)* W>::from_value(f(self.value))
            }

            /// The point over a reference to its value.
            #[inline(always)]
            #[must_use]
            pub const fn as_ref(&self) -> $type<$($arguments)* &V> {
                $type::<$($arguments)* &V>::from_value(&self.value)
            }

            /// The point over a mutable reference to its value.
            #[inline(always)]
            #[must_use]
            pub const fn as_mut(&mut self) -> $type<$($arguments)* &mut V> {
                $type::<$($arguments)* &mut V>::from_value(&mut self.value)
            }

            $(#[$from_doc])*
            #[inline(always)]
            #[must_use]
            pub const fn $from_step(step: Quantity<$step, V>) -> Self
            where
                V: Copy,
            {
                Self::from_value(step.value)
            }

            $(#[$to_doc])*
            #[inline(always)]
            #[must_use]
            pub const fn $to_step(self) -> Quantity<$step, V>
            where
                V: Copy,
            {
                Quantity::from_value(self.value)
            }
        }
    };

    // A `const fn` cannot be generic over the float.
    (
        @float $float:ident [$($generics:tt)*] $type:ident [$($arguments:tt)*] $step:ty,
        $to_step:ident
    ) => {
        impl<$($generics)*> $type<$($arguments)* $float> {
            /// The dimension.
            pub const DIMENSION: si_values::tables::Dimension = Quantity::<$step>::DIMENSION;

            /// The point over the nearest `f32`.
            #[inline(always)]
            #[must_use]
            pub const fn to_f32(self) -> $type<$($arguments)* f32> {
                $type::<$($arguments)* f32>::from_value(self.value as f32)
            }

            /// The point over an `f64`.
            #[inline(always)]
            #[must_use]
            pub const fn to_f64(self) -> $type<$($arguments)* f64> {
                $type::<$($arguments)* f64>::from_value(self.value as f64)
            }

            /// Whether the two differ by at most `tolerance`.
            #[inline]
            #[must_use]
            pub const fn is_close(self, other: Self, tolerance: Quantity<$step, $float>) -> bool {
                self.$to_step().is_close(other.$to_step(), tolerance)
            }

            /// The arithmetic mean, or `None` of no points.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(Temperature::mean([si!(10 degC), si!(30 degC)]), Some(si!(20 degC)));
            /// ```
            pub fn mean(points: impl IntoIterator<Item: core::borrow::Borrow<Self>>) -> Option<Self> {
                let widened = |point| f64::from(core::borrow::Borrow::<Self>::borrow(&point).value);
                let mean: f64 = super::means::mean(points.into_iter().map(widened))?;
                Some(Self::from_value(mean as $float))
            }

            super::order::order_methods!($float, value);
            super::classes::class_methods!($float);
        }
    };

    (@operators [$($generics:tt)*] $type:ident [$($arguments:tt)*] $moves:path) => {
        super::operator_macros::binary! {
            impl[$($generics)* K: $moves, V, W, C] Add<Quantity<K, W>> for $type<$($arguments)* V>
            where [(V, W): Meet<V, W, Common = C>, C: Add<Output = C>] {
                fn add(self, step) -> $type<$($arguments)* C> {
                    $type::from_value(<(V, W)>::left(self.value) + <(V, W)>::right(step.value))
                }
            }
            impl[$($generics)* K: $moves, V, W, C] Add<$type<$($arguments)* W>> for Quantity<K, V>
            where [(V, W): Meet<V, W, Common = C>, C: Add<Output = C>] {
                fn add(self, point) -> $type<$($arguments)* C> {
                    $type::from_value(<(V, W)>::left(self.value) + <(V, W)>::right(point.value))
                }
            }
            impl[$($generics)* K: $moves, V, W, C] Sub<Quantity<K, W>> for $type<$($arguments)* V>
            where [(V, W): Meet<V, W, Common = C>, C: Sub<Output = C>] {
                fn sub(self, step) -> $type<$($arguments)* C> {
                    $type::from_value(<(V, W)>::left(self.value) - <(V, W)>::right(step.value))
                }
            }
        }

        super::operator_macros::assign! {
            impl[$($generics)* K: $moves, V, W] AddAssign<Quantity<K, W>> for $type<$($arguments)* V>
            where [(V, W): Meet<V, W, Common = V>, V: AddAssign] {
                fn add_assign(&mut self, step) { self.value += <(V, W)>::right(step.value) }
            }
            impl[$($generics)* K: $moves, V, W] SubAssign<Quantity<K, W>> for $type<$($arguments)* V>
            where [(V, W): Meet<V, W, Common = V>, V: SubAssign] {
                fn sub_assign(&mut self, step) { self.value -= <(V, W)>::right(step.value) }
            }
        }
    };
}

pub(super) use affine;
