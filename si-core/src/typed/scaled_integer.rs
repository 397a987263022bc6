//! The public trait of scaled integers.

use super::count_tasks::{self, Scaling};
use super::counted::{HoldsCount, check_count, to_quantity};
use super::measure::{ConvertsTo, Divides, HasMultiples, Measure, Multiplies, TakenFrom};
use super::primitive::Primitive;
use crate::limits::LimitError;
use crate::scaled::{Direction, Operands, calculate};
use core::borrow::Borrow;

/// What a scaled integer stands for, whichever prelude declared it.
type Wide<T> = <<T as ScaledInteger>::Quantity as Measure>::Wide;

/// Hidden lines of an example, which declare these types.
macro_rules! declare {
    (@ Adc) => { "unit = V, step = 3.3/4095, bits = 12)] struct Adc(u16);" };
    (@ Mv) => { "unit = mV)] struct Mv(i32);" };
    (@ Ma) => { "unit = mA)] struct Ma(i16);" };
    (@ Ua) => { "unit = uA)] struct Ua(i32);" };
    (@ Mw) => { "unit = mW)] struct Mw(i32);" };
    (@ Tick) => { "unit = ms)] struct Tick(u16);" };
    (@ Lead) => { "unit = ms)] struct Lead(i32);" };
    ($($name:ident),*) => {
        concat!(
            "# use si::{prelude::*, scaled::ScaledInteger};",
            $("\n# #[derive(Debug, PartialEq, Quantity)] #[quantity(", declare!(@ $name),)*
        )
    };
}

/// A type with `#[derive(Quantity)]` over an integer, with exact arithmetic that uses no floats.
///
/// ```
/// use si::{prelude::*, scaled::ScaledInteger};
///
/// #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
/// #[quantity(unit = V, step = 3.3/4095, bits = 12)]
/// struct Adc(u16);
///
/// #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
/// #[quantity(unit = mV)]
/// struct Millivolts(i32);
///
/// fn report(sample: impl ScaledInteger<Quantity = Voltage>) -> Millivolts {
///     sample.convert_saturating()
/// }
///
/// assert_eq!(report(Adc(1000)), Millivolts(806));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scaled integer",
    label = "expected a type with `#[derive(Quantity)]` over an integer"
)]
pub trait ScaledInteger: HoldsCount {
    /// The integer that it holds.
    type Count: Primitive;
    /// What [`get`](Self::get) gives, such as `Voltage`.
    type Quantity: Measure;

    /// The value with this count, unless that breaks a limit.
    ///
    /// ```
    #[doc = declare!(Adc)]
    /// assert!(Adc::from_count(4095).is_ok() && Adc::from_count(4096).is_err());
    /// ```
    #[inline(always)]
    fn from_count(count: Self::Count) -> Result<Self, LimitError> {
        check_count::<Self>(count.__count())?;
        Ok(Self::wrap_count(count.__count()))
    }

    /// The count.
    ///
    /// ```
    #[doc = declare!(Adc)]
    /// assert_eq!(si!(3.3 V as Adc).count(), 4095);
    /// ```
    #[inline]
    #[must_use]
    fn count(&self) -> Self::Count {
        Primitive::__of(self.to_count())
    }

    /// The quantity nearest to the value.
    ///
    /// ```
    #[doc = declare!(Adc)]
    /// assert_eq!(Adc(1365).get(), si!(1.1 V));
    /// ```
    #[inline]
    fn get(&self) -> Self::Quantity {
        to_quantity(self)
    }

    /// The count nearest to a quantity, clamped to the limits, or `None` for NaN.
    ///
    /// ```
    #[doc = declare!(Adc)]
    /// assert_eq!(Adc::saturating_from(si!(5 V)), Some(Adc(4095)));
    /// ```
    #[inline]
    #[must_use]
    fn saturating_from(quantity: Self::Quantity) -> Option<Self> {
        count_tasks::saturating_from(&quantity)
    }

    /// The nearest count of another type, with ties to even, unless that is out of range.
    ///
    /// ```
    #[doc = declare!(Adc, Mv)]
    /// assert_eq!(Adc(1000).convert_nearest(), Ok(Mv(806)));
    /// ```
    #[inline(always)]
    fn convert_nearest<Out: ScaledInteger>(&self) -> Result<Out, LimitError>
    where
        Wide<Self>: ConvertsTo<Wide<Out>>,
    {
        count_tasks::convert_rounding(self, Direction::Nearest)
    }

    /// The greatest value of another type that is not above this one, unless that is out of range.
    ///
    /// ```
    #[doc = declare!(Adc, Mv)]
    /// assert_eq!(Adc(1000).convert_floor(), Ok(Mv(805)));
    /// ```
    #[inline(always)]
    fn convert_floor<Out: ScaledInteger>(&self) -> Result<Out, LimitError>
    where
        Wide<Self>: ConvertsTo<Wide<Out>>,
    {
        count_tasks::convert_rounding(self, Direction::Floor)
    }

    /// The least value of another type that is not below this one, unless that is out of range.
    ///
    /// ```
    #[doc = declare!(Adc, Mv)]
    /// assert_eq!(Adc(1).convert_ceil(), Ok(Mv(1)));
    /// ```
    #[inline(always)]
    fn convert_ceil<Out: ScaledInteger>(&self) -> Result<Out, LimitError>
    where
        Wide<Self>: ConvertsTo<Wide<Out>>,
    {
        count_tasks::convert_rounding(self, Direction::Ceil)
    }

    /// The nearest count of another type, clamped to its limits.
    ///
    /// ```
    #[doc = declare!(Adc, Mv)]
    /// assert_eq!(Mv(5000).convert_saturating::<Adc>(), Adc(4095));
    /// ```
    #[inline]
    #[must_use]
    fn convert_saturating<Out: ScaledInteger>(&self) -> Out
    where
        Wide<Self>: ConvertsTo<Wide<Out>>,
    {
        count_tasks::convert_saturating(self)
    }

    /// The same value in another type. It builds only if every count that keeps this type's limits
    /// has an exact place there.
    ///
    /// ```
    #[doc = declare!(Ma, Ua)]
    /// assert_eq!(Ma(-152).convert_lossless::<Ua>(), Ua(-152_000));
    /// ```
    ///
    /// The other way would have to round, and could overflow:
    ///
    /// ```compile_fail,E0080
    #[doc = declare!(Ma, Ua)]
    /// let _ = Ua(1000).convert_lossless::<Ma>();
    /// ```
    #[inline]
    #[must_use]
    fn convert_lossless<Out: ScaledInteger>(&self) -> Out
    where
        Wide<Self>: ConvertsTo<Wide<Out>>,
    {
        const {
            if let Some(message) = count_tasks::loss(Self::SCALED, Out::SCALED) {
                panic!("{}", message);
            }
        }
        count_tasks::convert_saturating(self)
    }

    /// The count nearest to the product, unless that is out of range.
    ///
    /// ```
    #[doc = declare!(Mv, Ma, Mw)]
    /// assert_eq!(Mv(3300).mul_as::<Mw>(Ma(-152)), Ok(Mw(-502)));
    /// ```
    #[inline(always)]
    fn mul_as<Out: ScaledInteger>(
        &self,
        factor: impl ScaledInteger<Quantity: Multiplies<Self::Quantity, Out::Quantity>>,
    ) -> Result<Out, LimitError> {
        count_tasks::multiply(self, &factor)
    }

    /// The count nearest to the quotient, unless that is out of range or the divisor is zero.
    ///
    /// ```
    #[doc = declare!(Mv, Ma, Mw)]
    /// assert_eq!(Mw(502).div_as::<Ma>(Mv(3300)), Ok(Ma(152)));
    /// ```
    #[inline(always)]
    fn div_as<Out: ScaledInteger>(
        &self,
        divisor: impl ScaledInteger<Quantity: Divides<Self::Quantity, Out::Quantity>>,
    ) -> Result<Out, LimitError> {
        count_tasks::divide(self, &divisor)
    }

    /// The count nearest to the difference, unless that is out of range.
    ///
    /// ```
    #[doc = declare!(Adc, Mv)]
    /// assert_eq!(Adc(1365).sub_as::<Mv>(Mv(1200)), Ok(Mv(-100)));
    /// ```
    #[inline(always)]
    fn sub_as<Out: ScaledInteger>(
        &self,
        other: impl ScaledInteger<Quantity: TakenFrom<Self::Quantity, Out::Quantity>>,
    ) -> Result<Out, LimitError> {
        count_tasks::subtract(self, &other)
    }

    /// The difference modulo the number of valid counts, as of a timer or an encoder: forward for
    /// an unsigned `Out`, and the shorter way for a signed one.
    ///
    /// ```
    #[doc = declare!(Tick, Lead)]
    /// assert_eq!(Tick(5).wrapping_sub_as(Tick(10)), Ok(Tick(65_531)));
    /// assert_eq!(Tick(5).wrapping_sub_as(Tick(10)), Ok(Lead(-5)));
    /// ```
    #[inline(always)]
    fn wrapping_sub_as<Out: ScaledInteger>(&self, earlier: Self) -> Result<Out, LimitError>
    where
        Self::Quantity: TakenFrom<Self::Quantity, Out::Quantity>,
    {
        count_tasks::wrapping_sub::<Self, Out>(self.to_count(), earlier.to_count())
    }

    /// The count nearest to the value times a fraction, or `None` if that is out of range or the
    /// denominator is zero.
    ///
    /// ```
    #[doc = declare!(Mv)]
    /// assert_eq!(Mv(i32::MAX - 1).checked_scale(2, 3), Some(Mv(1_431_655_764)));
    /// ```
    #[inline]
    #[must_use]
    fn checked_scale<N: Primitive>(&self, numerator: N, denominator: N) -> Option<Self>
    where
        Self::Quantity: HasMultiples,
    {
        let operands = Operands {
            first: self.to_count(),
            second: numerator.__count(),
            divisor: denominator.__count(),
        };
        let count = calculate::<Scaling<Self, N>>(&operands, Direction::Nearest);
        count.ok().map(Self::wrap_count)
    }

    /// The count nearest to the mean, or `None` of no values.
    ///
    /// ```
    #[doc = declare!(Mv)]
    /// assert_eq!(Mv::mean([Mv(i32::MAX), Mv(i32::MAX - 2)]), Some(Mv(i32::MAX - 1)));
    /// ```
    #[inline]
    #[must_use]
    fn mean(counts: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        count_tasks::mean(counts.into_iter().map(|value| value.borrow().to_count()))
    }
}
