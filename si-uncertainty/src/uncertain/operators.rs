//! Arithmetic and comparisons, also with an `f64`.

use super::number::Uncertain;
use crate::record::{Binary, Question, Unary};
use std::cmp::Ordering;
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};
use std::ops::{AddAssign, DivAssign, MulAssign, RemAssign, SubAssign};

macro_rules! operator {
    ($trait:ident $method:ident, $assign:ident $assign_method:ident, $function:ident) => {
        operator!(@binary $trait $method $function: Uncertain<'m>, Uncertain<'m>);
        operator!(@binary $trait $method $function: Uncertain<'m>, f64);
        operator!(@binary $trait $method $function: f64, Uncertain<'m>);
        operator!(@assign $assign $assign_method $method: Uncertain<'m>);
        operator!(@assign $assign $assign_method $method: f64);
    };
    (@binary $trait:ident $method:ident $function:ident: $left:ty, $right:ty) => {
        impl<'m> $trait<$right> for $left {
            type Output = Uncertain<'m>;

            #[inline]
            fn $method(self, other: $right) -> Uncertain<'m> {
                Uncertain::from(self).binary(Binary::$function, Uncertain::from(other))
            }
        }
    };
    (@assign $assign:ident $assign_method:ident $method:ident: $right:ty) => {
        impl<'m> $assign<$right> for Uncertain<'m> {
            #[inline]
            fn $assign_method(&mut self, other: $right) {
                *self = (*self).$method(other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, Add);
operator!(Sub sub, SubAssign sub_assign, Subtract);
operator!(Mul mul, MulAssign mul_assign, Multiply);
operator!(Div div, DivAssign div_assign, Divide);
operator!(Rem rem, RemAssign rem_assign, Remainder);

impl Neg for Uncertain<'_> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.unary(Unary::Negate)
    }
}

macro_rules! fold {
    ($trait:ident $method:ident: $operator:path, $empty:literal) => {
        impl $trait for Uncertain<'_> {
            fn $method<I: Iterator<Item = Self>>(values: I) -> Self {
                values.reduce($operator).unwrap_or(Self::constant($empty))
            }
        }

        impl<'a> $trait<&'a Self> for Uncertain<'_> {
            fn $method<I: Iterator<Item = &'a Self>>(values: I) -> Self {
                values.copied().$method()
            }
        }
    };
}

fold!(Sum sum: Add::add, 0.0);
fold!(Product product: Mul::mul, 1.0);

impl PartialEq for Uncertain<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.decide(Question::Equal, *other);
        self.value == other.value
    }
}

// Each comparison records no more than it tells: `a <= b` holds whether or not the two are equal.
impl PartialOrd for Uncertain<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.decide(Question::Order, *other);
        self.value.partial_cmp(&other.value)
    }

    fn lt(&self, other: &Self) -> bool {
        self.decide(Question::Less, *other);
        self.value < other.value
    }

    fn le(&self, other: &Self) -> bool {
        self.decide(Question::LessOrEqual, *other);
        self.value <= other.value
    }

    fn gt(&self, other: &Self) -> bool {
        other.lt(self)
    }

    fn ge(&self, other: &Self) -> bool {
        other.le(self)
    }
}
