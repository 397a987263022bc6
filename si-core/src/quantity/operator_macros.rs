//! Macros that implement an operator for values and for references, which are cloned.
//!
//! Their input reads as the `impl` for values does, with brackets around generics and bounds.
//! A debug build keeps every binding and every inlined call as a copy, so bodies have neither.

macro_rules! binary {
    ($(
        impl $generics:tt $trait:ident<$right:ty> for $left:ty $(where [$($bounds:tt)*])? {
            fn $method:ident($this:ident, $other:ident) -> $output:ty $body:block
        }
    )*) => {$(
        binary! {
            @one $generics $trait<$right> for $left where [$($($bounds)*)?]
            fn $method($this, $other) -> $output $body
        }
        binary! {
            @one $generics $trait<$right> for &$left where [$left: Clone, $($($bounds)*)?]
            fn $method(self, other) -> $output {
                <$left as $trait<$right>>::$method(Clone::clone(self), other)
            }
        }
        binary! {
            @one $generics $trait<&$right> for $left where [$right: Clone, $($($bounds)*)?]
            fn $method(self, other) -> $output {
                <$left as $trait<$right>>::$method(self, Clone::clone(other))
            }
        }
        binary! {
            @one $generics $trait<&$right> for &$left
            where [$left: Clone, $right: Clone, $($($bounds)*)?]
            fn $method(self, other) -> $output {
                <$left as $trait<$right>>::$method(Clone::clone(self), Clone::clone(other))
            }
        }
    )*};
    (
        @one [$($generics:tt)*] $trait:ident<$right:ty> for $left:ty where [$($bounds:tt)*]
        fn $method:ident($this:ident, $other:ident) -> $output:ty $body:block
    ) => {
        // The compiler quotes the next line to whoever uses the operator in a plain constant.
        impl<$($generics)*> $trait<$right> for $left /* add `#[si::formula]` to the constant */
        where
            $($bounds)*
        {
            type Output = $output;

            #[inline(always)]
            fn $method($this, $other: $right) -> $output $body
        }
    };
}

macro_rules! assign {
    ($(
        impl [$($generics:tt)*] $trait:ident<$right:ty> for $left:ty $(where [$($bounds:tt)*])? {
            fn $method:ident(&mut $this:ident, $other:ident) $body:block
        }
    )*) => {$(
        impl<$($generics)*> $trait<$right> for $left where $($($bounds)*)? {
            #[inline(always)]
            fn $method(&mut $this, $other: $right) $body
        }

        impl<$($generics)*> $trait<&$right> for $left where $right: Clone, $($($bounds)*)? {
            #[inline(always)]
            fn $method(&mut self, other: &$right) {
                <Self as $trait<$right>>::$method(self, Clone::clone(other));
            }
        }
    )*};
}

pub(super) use {assign, binary};
