//! The functions that a step can apply, each with its derivative.
//!
//! A derivative is NaN at a corner and at a jump.

use std::f64::consts::{LN_2, LN_10};

/// Declares functions of the argument `$x`, whose derivatives may use their value `$y`.
macro_rules! unary {
    ($x:ident, $y:ident; $($variant:ident $name:literal: $value:expr => $slope:expr;)*) => {
        #[derive(Clone, Copy)]
        pub(crate) enum Unary {
            $($variant),*
        }

        impl Unary {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name),*
                }
            }

            #[inline(always)]
            pub fn apply(self, $x: f64) -> f64 {
                match self {
                    $(Self::$variant => $value),*
                }
            }

            /// Each function has a loop of its own, which the compiler can vectorize.
            pub fn apply_to_all(self, arguments: &[f64], results: &mut [f64]) {
                let pairs = results.iter_mut().zip(arguments);
                match self {
                    $(Self::$variant => pairs.for_each(|(result, &$x)| *result = $value)),*
                }
            }

            pub fn slope(self, $x: f64, $y: f64) -> f64 {
                match self {
                    $(Self::$variant => $slope),*
                }
            }
        }
    };
}

unary! { x, y;
    Negate "-": -x => -1.0;
    Square "powi": x * x => 2.0 * x;
    Abs "abs": x.abs() => unless(x == 0.0, x.signum());
    Signum "signum": x.signum() => unless(x == 0.0, 0.0);
    Floor "floor": x.floor() => unless(x == y, 0.0);
    Ceil "ceil": x.ceil() => unless(x == y, 0.0);
    Round "round": x.round() => unless((x - y).abs() == 0.5, 0.0);
    Trunc "trunc": x.trunc() => unless(x == y && x != 0.0, 0.0);
    Sqrt "sqrt": x.sqrt() => 0.5 / y;
    Cbrt "cbrt": x.cbrt() => 1.0 / (3.0 * y * y);
    Exp "exp": x.exp() => y;
    Exp2 "exp2": x.exp2() => y * LN_2;
    ExpM1 "exp_m1": x.exp_m1() => x.exp();
    Ln "ln": x.ln() => 1.0 / x;
    Log2 "log2": x.log2() => 1.0 / (x * LN_2);
    Log10 "log10": x.log10() => 1.0 / (x * LN_10);
    Ln1p "ln_1p": x.ln_1p() => 1.0 / (1.0 + x);
    Sin "sin": x.sin() => x.cos();
    Cos "cos": x.cos() => -x.sin();
    Tan "tan": x.tan() => 1.0 + y * y;
    Asin "asin": x.asin() => 1.0 / ((1.0 - x) * (1.0 + x)).sqrt();
    Acos "acos": x.acos() => -1.0 / ((1.0 - x) * (1.0 + x)).sqrt();
    Atan "atan": x.atan() => 1.0 / (1.0 + x * x);
    Sinh "sinh": x.sinh() => x.cosh();
    Cosh "cosh": x.cosh() => x.sinh();
    Tanh "tanh": x.tanh() => x.cosh().powi(-2);
    Asinh "asinh": x.asinh() => 1.0 / x.hypot(1.0);
    Acosh "acosh": x.acosh() => 1.0 / ((x - 1.0).sqrt() * (x + 1.0).sqrt());
    Atanh "atanh": x.atanh() => 1.0 / ((1.0 - x) * (1.0 + x));
}

/// The same for functions of `$a` and `$b`, which have a derivative by each.
macro_rules! binary {
    (
        $a:ident, $b:ident, $y:ident;
        $($variant:ident $name:literal: $value:expr => $slopes:expr;)*
    ) => {
        #[derive(Clone, Copy)]
        pub(crate) enum Binary {
            $($variant),*
        }

        impl Binary {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name),*
                }
            }

            #[inline(always)]
            pub fn apply(self, $a: f64, $b: f64) -> f64 {
                match self {
                    $(Self::$variant => $value),*
                }
            }

            pub fn apply_to_all(self, left: &[f64], right: &[f64], results: &mut [f64]) {
                let all = results.iter_mut().zip(left.iter().zip(right));
                match self {
                    $(Self::$variant => all.for_each(|(result, (&$a, &$b))| *result = $value)),*
                }
            }

            #[inline]
            pub fn slopes(self, $a: f64, $b: f64, $y: f64) -> [f64; 2] {
                match self {
                    $(Self::$variant => $slopes),*
                }
            }
        }
    };
}

binary! { a, b, y;
    Add "+": a + b => [1.0, 1.0];
    Subtract "-": a - b => [1.0, -1.0];
    Multiply "*": a * b => [b, a];
    Divide "/": a / b => [1.0 / b, -y / b];
    Remainder "%": a % b => [1.0, ((y - a) / b).round()].map(|s| unless(y == 0.0 && a != 0.0, s));
    Powi "powi": a.powi(b as i32) => [power_slope(a, b), 0.0];
    Powf "powf": a.powf(b) => [power_slope(a, b), if y == 0.0 { 0.0 } else { y * a.ln() }];
    Hypot "hypot": a.hypot(b) => [a / y, b / y];
    Atan2 "atan2": a.atan2(b) => [b, -a].map(|side| side / a.hypot(b) / a.hypot(b));
    Min "min": a.min(b) => choice_slopes(a, b, y);
    Max "max": a.max(b) => choice_slopes(a, b, y);
    Copysign "copysign": a.copysign(b) => [y / a, unless(b == 0.0 && a != 0.0, 0.0)];
}

impl Binary {
    /// Whether its value is one of its arguments, so that the other has no say nearby.
    #[inline]
    pub fn chooses(self) -> bool {
        matches!(self, Self::Min | Self::Max)
    }
}

fn unless(is_broken: bool, slope: f64) -> f64 {
    if is_broken { f64::NAN } else { slope }
}

fn power_slope(base: f64, exponent: f64) -> f64 {
    if exponent == 0.0 {
        return 0.0;
    }
    exponent * base.powf(exponent - 1.0)
}

fn choice_slopes(a: f64, b: f64, chosen: f64) -> [f64; 2] {
    [a, b].map(|argument| unless(a == b, f64::from(argument == chosen)))
}
