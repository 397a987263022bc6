//! `new` and `value_in` are within two units in the last place.

use crate::oracle::{F32, F64, Format, add, exact, power};
use crate::units::{CASES, Case};
use num_rational::BigRational;
use num_traits::Signed;

/// On a scale whose zero is not 0 K, the last place is no finer than that of the zero.
#[track_caller]
fn check(
    case: &Case,
    format: Format,
    found: f64,
    expected: &BigRational,
    sizes: [&BigRational; 2],
) {
    if format.nearest(expected).is_some() {
        let spacing = sizes
            .into_iter()
            .filter(|size| size.numer().bits() > 0)
            .map(|size| format.spacing(size))
            .max();
        let error = add(&exact(found), &-expected).abs();
        assert!(
            error <= power(2, spacing.unwrap() + 1),
            "{found:e} in {} and {format:?}",
            case.unit
        );
    }
}

#[test]
fn new_and_value_in() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (case, format) in CASES.iter().flat_map(|case| [(case, F64), (case, F32)]) {
        for round in 0..if case.is_temperature { 2000 } else { 80 } {
            let number = if round % 4 == 0 {
                format.any(&mut rng)
            } else {
                rng.f64() * 1500.0 - 250.0
            };
            let number = if format == F32 {
                (number as f32).into()
            } else {
                number
            };
            let (typed, coherent) = (case.typed(format), case.coherent(&exact(number)));
            check(
                case,
                format,
                (typed.new)(number, case.unit),
                &coherent,
                [&coherent, &case.zero],
            );
            let written = case.written(&exact(number));
            let (from_zero, zero) = (
                case.written(&add(&exact(number), &case.zero)),
                case.written(&exact(0.0)),
            );
            let larger = if from_zero.abs() > written.abs() {
                &from_zero
            } else {
                &written
            };
            check(
                case,
                format,
                (typed.value_in)(number, case.unit),
                &written,
                [larger, &zero],
            );
        }
    }
}
