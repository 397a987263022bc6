//! The numbers whose means can be taken.

use super::means;

/// `f32` and `f64`, and with the feature `num-traits` every `Float`.
#[diagnostic::on_unimplemented(
    message = "a mean is taken of floating-point numbers, and `{Self}` is none",
    note = "with the feature `num-traits`, that is any `num_traits::Float`; \
            for vectors, divide their sum by their number"
)]
pub trait Averaged: Copy {
    fn mean(values: impl Iterator<Item = Self>) -> Option<Self>;
    fn root_mean_square(values: impl Iterator<Item = Self>) -> Option<Self>;
    fn weighted_mean(pairs: impl Iterator<Item = (Self, f64)>) -> Option<Self>;
}

#[cfg(not(feature = "num-traits"))]
mod primitives {
    use super::{Averaged, means};
    use si_values::exact::Float;

    #[diagnostic::do_not_recommend]
    impl<V: Float> Averaged for V {
        fn mean(values: impl Iterator<Item = V>) -> Option<V> {
            means::mean(values.map(V::widen)).map(V::narrow)
        }

        fn root_mean_square(values: impl Iterator<Item = V>) -> Option<V> {
            means::root_mean_square(values.map(V::widen)).map(V::narrow)
        }

        fn weighted_mean(pairs: impl Iterator<Item = (V, f64)>) -> Option<V> {
            let widened = pairs.map(|(value, weight)| (value.widen(), weight));
            means::weighted_mean(widened).map(V::narrow)
        }
    }
}

#[cfg(feature = "num-traits")]
mod floats {
    use super::{Averaged, means};
    use num_traits::Float;
    use try_specialize::TrySpecialize;

    /// Any other float may hold more than its number, such as a derivative or an uncertainty. So it
    /// is summed by its own arithmetic.
    fn is_primitive<V: Float>() -> bool {
        let zero: V = V::zero();
        zero.try_specialize_ref::<f64>().is_some() || zero.try_specialize_ref::<f32>().is_some()
    }

    fn widen<V: Float>(value: V) -> f64 {
        value.to_f64().unwrap_or(f64::NAN)
    }

    fn narrow<V: Float>(value: f64) -> V {
        V::from(value).unwrap_or_else(V::nan)
    }

    #[diagnostic::do_not_recommend]
    impl<V: Float> Averaged for V {
        fn mean(values: impl Iterator<Item = V>) -> Option<V> {
            if is_primitive::<V>() {
                return means::mean(values.map(widen)).map(narrow);
            }
            Self::weighted_mean(values.map(|value| (value, 1.0)))
        }

        fn root_mean_square(values: impl Iterator<Item = V>) -> Option<V> {
            if is_primitive::<V>() {
                return means::root_mean_square(values.map(widen)).map(narrow);
            }
            Self::mean(values.map(|value| value * value)).map(V::sqrt)
        }

        fn weighted_mean(pairs: impl Iterator<Item = (V, f64)>) -> Option<V> {
            if is_primitive::<V>() {
                let widened = pairs.map(|(value, weight)| (widen(value), weight));
                return means::weighted_mean(widened).map(narrow);
            }
            let mut moments: V = V::zero();
            let mut weights: f64 = 0.0;
            for (value, weight) in pairs {
                moments = moments + value * narrow(weight);
                weights += weight;
            }
            (weights != 0.0).then(|| moments / narrow(weights))
        }
    }
}
