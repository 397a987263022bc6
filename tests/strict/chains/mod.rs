//! The power of the radian in a product is the sum of its operands' powers, and a power or a root
//! scales it. Random chains hold the types to that, step by step.

mod plan;

use plan::{Exponents, Operation, RADIAN, STEPS, Step};
use si::strict_angles::prelude::*;
use si::value::{CubeRoot, Raised};
use si::{Product, Quotient, SquareRoot};
use std::marker::PhantomData;

/// Its `apply` is the operation at this position of `OPERATIONS`.
struct Choice<const N: usize>;

macro_rules! choice {
    ($position:expr, $result:ty, |$quantity:ident| $body:expr) => {
        impl Choice<{ $position }> {
            fn apply<K: Kind>($quantity: Quantity<K>) -> Quantity<$result> {
                $body
            }
        }
    };
}

/// A product and a quotient for each operand, from this position on.
macro_rules! choices {
    ($position:expr;) => {};
    ($position:expr; $operand:ty, $($rest:ty,)*) => {
        choice!($position, Product<$operand, K>, |q| Quantity::<$operand>::from_value(1.5) * q);
        choice!($position + 1, Quotient<K, $operand>, |q| q / Quantity::<$operand>::from_value(2.0));
        choices!($position + 2; $($rest,)*);
    };
}

macro_rules! operations {
    ($($class:ident $exponents:tt $operand:ty;)*) => {
        const OPERATIONS: &[Operation] = &[
            Operation::Raise(2, 1),
            Operation::Raise(-3, 1),
            Operation::Raise(-1, 1),
            Operation::Raise(1, 2),
            Operation::Raise(1, 3),
            $(Operation::$class($exponents, 1), Operation::$class($exponents, -1),)*
        ];
        choice!(0, Raised<K, 2>, |q| q.powi::<2>());
        choice!(1, Raised<K, -3>, |q| q.powi::<-3>());
        choice!(2, Quotient<kind::Ratio, K>, |q| 1.0 / q);
        choice!(3, SquareRoot<K>, |q| q.sqrt());
        choice!(4, CubeRoot<K>, |q| q.cbrt());
        choices!(5; $($operand,)*);
    };
}

// The exponents of m, kg, s, A and rad.
operations! {
    Times [1, 0, 0, 0, 0] kind!(m);
    Times [0, 1, 0, 0, 0] kind!(kg);
    Times [0, 0, 1, 0, 0] kind!(s);
    Times [0, 0, -1, 0, 0] kind!(Hz);
    Times [0, 0, 0, 1, 0] kind!(A);
    Times [2, 1, -2, 0, 0] kind!(J);
    Times [-1, 1, -2, 0, 0] kind!(bar);
    Times [0, 0, -1, 0, 0] kind!(Bq);
    Times [0, 0, 0, 0, 1] kind!(rad);
    Times [0, 0, 0, 0, 1] kind!(rev);
    Times [0, 0, -1, 0, 1] kind!(rpm);
    Times [0, 0, -2, 0, 1] kind!(rad/s^2);
    Times [2, 1, -2, 0, -1] kind!(N*m);
    Times [2, 1, 0, 0, -2] kind!(kg*m^2);
    Times [3, 0, 0, 0, -1] kind!(cm^3/rev);
    Times [-1, 0, 0, 0, 1] kind!(deg/m);
    Times [2, 1, -2, -1, -1] kind!(N*m/A);
    TimesOrdinary [0, 0, -1, 0, 1] si::kind!(rpm);
    TimesOrdinary [2, 1, -2, 0, -1] si::kind!(N*m);
    TimesOrdinary [2, 1, -2, 0, -2] si::kind!(N*m/rad);
    TimesOrdinary [2, 1, 0, 0, 0] si::kind!(kg*m^2);
    TimesOrdinary [0, 0, 0, 0, 0] si::kind!(sr);
}

/// Reads the power of the radian, in sixths, off a type. The inherent method wins where it applies.
struct Probe<K>(PhantomData<K>);

fn probe<K>(_: Quantity<K>) -> Probe<K> {
    Probe(PhantomData)
}

impl<K, const N: i8, const D: u8> Probe<WithRadians<K, N, D>> {
    fn radians(&self) -> i32 {
        6 * i32::from(N) / i32::from(D)
    }
}

trait WithoutRadians {
    fn radians(&self) -> i32 {
        0
    }
}

impl<K> WithoutRadians for Probe<K> {}

#[track_caller]
fn check<K: Kind>(quantity: Quantity<K>, radians: i32, wanted: Exponents, chain: u64) {
    let sixths = |(numerator, denominator)| 6 * i32::from(numerator) / i32::from(denominator);
    let mut found: Exponents = [0; 5];
    let dimension: [(i8, u8); 7] = Quantity::<K>::DIMENSION.exponents();
    found[..RADIAN].copy_from_slice(&dimension.map(sixths)[..RADIAN]);
    found[RADIAN] = radians;
    assert_eq!(found, wanted, "chain {chain}, at {quantity}");
    assert_eq!(quantity.to_string().parse(), Ok(quantity), "chain {chain}");
}

macro_rules! chain {
    ($number:expr; $($step:literal)*) => {{
        const PLAN: [Step; STEPS] = plan::chain($number, OPERATIONS);
        let quantity = Ratio::from(1.0);
        $(
            let quantity = Choice::<{ PLAN[$step].choice }>::apply(quantity);
            check(quantity, probe(quantity).radians(), PLAN[$step].result, $number);
        )*
    }};
}

/// A test of ten chains for each name.
macro_rules! chains {
    ($($name:ident: $tens:literal),*) => {$(
        #[test]
        fn $name() {
            chains!($tens; 0 1 2 3 4 5 6 7 8 9);
        }
    )*};
    ($tens:literal; $($ones:literal)*) => {
        $(chain!(10 * $tens + $ones; 0 1 2 3 4 5);)*
    };
}

chains! {
    from_0: 0, from_10: 1, from_20: 2, from_30: 3, from_40: 4, from_50: 5, from_60: 6, from_70: 7
}
