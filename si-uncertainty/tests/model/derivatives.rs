//! Every function of `Uncertain` against the same function of `f64`: its value, its derivatives,
//! and its replay.

use crate::assert_within;
use num_traits::Float;
use si::{
    prelude::*,
    uncertainty::{Measured, Model, Uncertain},
};
use std::ops::Range;

type Plain = fn(f64, f64) -> f64;
type Recorded = for<'m> fn(Uncertain<'m>, Uncertain<'m>) -> Uncertain<'m>;

const STEP: f64 = 1e-6;

fn check(name: &str, plain: Plain, recorded: Recorded, domain: Range<f64>) {
    let mut random = fastrand::Rng::with_seed(7);
    for seed in 0..40 {
        let a: f64 = domain.start + (domain.end - domain.start) * random.f64();
        let b: f64 = domain.start + (domain.end - domain.start) * random.f64();
        let model = Model::new();
        let input = |name, x| model.input(name, Measured::new(Ratio::from(x), Ratio::from(1e-9)));
        let y: Uncertain<'_> = recorded(input("a", a).value(), input("b", b).value());
        let result = model
            .evaluate(y)
            .unwrap_or_else(|error| panic!("{name}: {error}"));
        println!("{name} at {a}, {b}");
        let value: f64 = plain(a, b);
        assert_within(result.estimate().value(), value, 1e-14 * value.abs());

        let budget = result.budget();
        let mut steepness: f64 = 1.0;
        for (input, da, db) in [("a", STEP, 0.0), ("b", 0.0, STEP)] {
            let slope: f64 = (plain(a + da, b + db) - plain(a - da, b - db)) / (2.0 * STEP);
            let row = budget.rows().find(|row| row.name() == input);
            let found: f64 = row.map_or(0.0, |row| row.sensitivity());
            assert_within(found, slope, 1e-6 * (1.0 + slope.abs()));
            steepness += slope.abs();
        }
        let replayed: f64 = model.simulate(y, 2, seed).unwrap().estimate().value();
        assert_within(replayed, value, 1e-8 * steepness);
    }
}

macro_rules! check {
    ($domain:expr, |$a:ident, $b:ident| $($formula:expr),*) => {$(
        #[allow(unused_variables)]
        check(stringify!($formula), |$a, $b| $formula, |$a, $b| $formula, $domain);
    )*};
}

#[test]
fn operators() {
    check!(
        -4.0..4.0,
        |a, b| a + b,
        a - b,
        a * b,
        a / b,
        a % b,
        -a,
        a * a - a
    );
    check!(
        -4.0..4.0,
        |a, b| 2.0 + a,
        2.0 - a,
        2.0 * a,
        2.0 / a,
        9.0 % a
    );
    check!(
        -4.0..4.0,
        |a, b| a + 2.0,
        a - 2.0,
        a * 2.0,
        a / 2.0,
        a % 1.5
    );
    check!(
        -4.0..4.0,
        |a, b| [a, b, a].iter().sum(),
        [a, b, a].iter().product()
    );
    check!(1.0..4.0, |a, b| {
        let mut c = a;
        c += b;
        c *= b;
        c -= 0.5;
        c /= a;
        c %= 3.0;
        c
    });
}

#[test]
fn powers_and_logarithms() {
    check!(
        -4.0..4.0,
        |a, b| a.recip(),
        a.powi(2),
        a.powi(3),
        a.powi(-2),
        a.powi(0),
        a.cbrt()
    );
    check!(
        -4.0..4.0,
        |a, b| a.exp(),
        a.exp2(),
        a.exp_m1(),
        a.hypot(b),
        a.mul_add(b, a)
    );
    check!(
        0.1..4.0,
        |a, b| a.sqrt(),
        a.powf(b),
        a.ln(),
        a.log2(),
        a.log10(),
        a.ln_1p()
    );
    check!(1.1..4.0, |a, b| a.log(b));
}

#[test]
fn trigonometry() {
    check!(
        -4.0..4.0,
        |a, b| a.sin(),
        a.cos(),
        a.tan(),
        a.atan(),
        a.atan2(b)
    );
    check!(
        -4.0..4.0,
        |a, b| a.sin_cos().0,
        a.sin_cos().1,
        a.to_degrees(),
        a.to_radians()
    );
    check!(-4.0..4.0, |a, b| a.sinh(), a.cosh(), a.tanh(), a.asinh());
    check!(-0.95..0.95, |a, b| a.asin(), a.acos(), a.atanh());
    check!(1.1..4.0, |a, b| a.acosh());
}

#[test]
fn steps_and_corners() {
    check!(
        -4.0..4.0,
        |a, b| a.floor(),
        a.ceil(),
        a.round(),
        a.trunc(),
        a.fract()
    );
    check!(
        -4.0..4.0,
        |a, b| a.abs(),
        a.signum(),
        a.copysign(b),
        a.min(b),
        a.max(b),
        a.min(a)
    );
    check!(
        -4.0..4.0,
        |a, b| Float::abs_sub(a, b),
        a.clamp(-b.abs(), b.abs())
    );
}
