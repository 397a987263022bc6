//! Inputs from certificates and datasheets (JCGM 100, 4.3).

use crate::inputs::{Distribution, Entry};
use crate::model::Model;
use crate::typed::{Measurand, Reading, typing};
use crate::uncertain::Uncertain;
use si_core::uncertainty::{Measurable, Measured, Toleranced};

/// A `Measured` or a `Toleranced`, with its distribution and its degrees of freedom.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let cycle: Input<Toleranced<TemperatureInterval>> = si!(0 K +- 0.5 K).arcsine();
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Input<S> {
    stated: S,
    distribution: Distribution,
    degrees_of_freedom: f64,
}

/// A `Measured` or a `Toleranced`.
pub trait Stated {
    type Measurand: Measurand;

    /// The estimate, and the standard uncertainty or the half-width.
    fn centre_and_spread(self) -> (f64, f64);
}

impl<T: Measurable + Reading> Stated for Measured<T> {
    type Measurand = T::Measurand;

    #[inline]
    fn centre_and_spread(self) -> (f64, f64) {
        (self.estimate().number(), self.uncertainty().to_coherent())
    }
}

impl<T: Measurable + Reading> Stated for Toleranced<T> {
    type Measurand = T::Measurand;

    #[inline]
    fn centre_and_spread(self) -> (f64, f64) {
        let nominal: f64 = self.nominal().number();
        let half_min: f64 = self.min().number() / 2.0;
        let half_max: f64 = self.max().number() / 2.0;
        let midpoint: f64 = half_min + half_max;
        // The limits of 1.2 ± 0.1 were rounded, so their mean is not quite the float of 1.2.
        let rounding: f64 = f64::EPSILON * (half_min.abs() + half_max.abs());
        let is_symmetric: bool = (midpoint - nominal).abs() <= rounding;
        let centre: f64 = if is_symmetric { nominal } else { midpoint };
        (centre, half_max - half_min)
    }
}

/// What [`Model::input`] takes: a `Measured`, which is normal, or a `Toleranced`, which is
/// rectangular about the middle of its limits.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// fn standard(length: impl IntoInput<Measurand = Length>) -> Result<String, ModelError> {
///     let model = Model::new();
///     Ok(model.evaluate(model.input("l", length))?.to_string())
/// }
/// assert_eq!(standard(si!(10.00(25) mm))?, "10.00(25) mm");
/// assert_eq!(standard(si!(10 mm +2/-0))?, "11.00(58) mm");
/// # Ok::<(), ModelError>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no uncertainty, so it is no input",
    label = "expected a `Measured`, as `si!(9.81(2) m/s^2)`, or a `Toleranced`, as `si!(5 V +- 1 %)`",
    note = "an exact value goes into the formula as it is"
)]
pub trait IntoInput: Sealed + Sized {
    /// The type of its estimate, over `f64`.
    type Measurand: Measurand;
    #[doc(hidden)]
    type Stated: Stated<Measurand = Self::Measurand>;

    #[doc(hidden)]
    fn __input(self) -> Input<Self::Stated>;

    /// Says how well the uncertainty itself is known (JCGM 100, G.4.2). Without it, that is exact.
    ///
    /// ```
    /// # use si::{prelude::*, uncertainty::*};
    /// let model = Model::new();
    /// let gauge = model.input("l", si!(50000623(25) nm).with_degrees_of_freedom(18.0));
    /// assert_eq!(model.evaluate(gauge)?.degrees_of_freedom(), 18.0);
    /// # Ok::<(), ModelError>(())
    /// ```
    #[inline]
    fn with_degrees_of_freedom(self, degrees_of_freedom: f64) -> Input<Self::Stated> {
        Input {
            degrees_of_freedom,
            ..self.__input()
        }
    }

    /// Makes the middle of a `Toleranced` the most likely, so that its limits hardly occur.
    ///
    /// ```
    /// # use si::{prelude::*, uncertainty::*};
    /// let model = Model::new();
    /// let volume = model.input("V", si!(100 mL +- 0.1 mL).triangular());
    /// assert_eq!(model.evaluate(volume)?.display_in(unit!(mL)).to_string(), "100.000(41) mL");
    /// # Ok::<(), ModelError>(())
    /// ```
    fn triangular(self) -> Input<Self::Stated>
    where
        Self::Stated: HasLimits,
    {
        Input {
            distribution: Distribution::Triangular,
            ..self.__input()
        }
    }

    /// Makes a `Toleranced` swing between its limits, as a sine wave does.
    ///
    /// ```
    /// # use si::{prelude::*, uncertainty::*};
    /// let model = Model::new();
    /// let runout = model.input("e", si!(5 mm +- 1 mm).arcsine());
    /// assert_eq!(model.evaluate(runout)?.to_string(), "5.00(71) mm");
    /// # Ok::<(), ModelError>(())
    /// ```
    fn arcsine(self) -> Input<Self::Stated>
    where
        Self::Stated: HasLimits,
    {
        Input {
            distribution: Distribution::Arcsine,
            ..self.__input()
        }
    }
}

pub trait Sealed {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no limits for this distribution to lie between",
    label = "expected a `Toleranced`, as `si!(5 V +- 1 %)`"
)]
pub trait HasLimits {}

#[diagnostic::do_not_recommend]
impl<T: Measurable> HasLimits for Toleranced<T> {}

macro_rules! into_input {
    ($($type:ident: $distribution:ident),*) => {$(
        impl<T: Measurable> Sealed for $type<T> {}

        impl<T: Measurable + Reading> IntoInput for $type<T> {
            type Measurand = T::Measurand;
            type Stated = Self;

            #[inline]
            fn __input(self) -> Input<Self> {
                Input {
                    stated: self,
                    distribution: Distribution::$distribution,
                    degrees_of_freedom: f64::INFINITY,
                }
            }
        }
    )*};
}

into_input!(Measured: Normal, Toleranced: Rectangular);

impl<S> Sealed for Input<S> {}

impl<S: Stated> IntoInput for Input<S> {
    type Measurand = S::Measurand;
    type Stated = S;

    #[inline]
    fn __input(self) -> Self {
        self
    }
}

impl Model {
    /// Makes an input, which is independent of the others unless they are [correlated](Self::correlate).
    ///
    /// The name is for budgets and errors. Numbers that make no sense are an error once they are used.
    ///
    /// ```
    /// # use si::{prelude::*, uncertainty::*};
    /// let model = Model::new();
    /// let x = model.input("x", si!(5.0(1) m));
    /// assert_eq!(model.evaluate(x - x)?.uncertainty(), si!(0 m));
    /// # Ok::<(), ModelError>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn input<I: IntoInput>(
        &self,
        name: impl AsRef<str>,
        value: I,
    ) -> <I::Measurand as Measurand>::Uncertain<'_> {
        let input: Input<I::Stated> = value.__input();
        let (estimate, spread) = input.stated.centre_and_spread();
        let is_t: bool =
            input.distribution == Distribution::Normal && input.degrees_of_freedom.is_finite();
        let entry = Entry {
            estimate,
            uncertainty: spread / input.distribution.half_width().unwrap_or(1.0),
            degrees_of_freedom: input.degrees_of_freedom,
            distribution: if is_t {
                Distribution::StudentT
            } else {
                input.distribution
            },
            typing: typing::<I::Measurand>(),
        };
        I::Measurand::__over(Uncertain::input(self, name.as_ref(), entry))
    }
}
