//! The types that a literal can become, as in `si!(5 a as Area)` and `si!(700 ms as Duration)`.

use super::value::TypedValue;
use crate::literal::{Literal, Message, Offer, attempt};
use crate::quantity::{Origin, Point};
use core::marker::PhantomData;
use core::time::Duration;
use si_values::exact::{Exact, Whole};
use si_values::tables::{AnyKind, KindId};

/// A type that may stand after `as` in a literal. A kind of one's own stands for its quantity
/// over the macro's float, `V`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "expected a type such as `Force`, `Temperature` or `Gain`"
)]
pub trait Target<V> {
    type Value;
    /// The type whose inherent `__literal` makes the value, since a trait's function cannot be
    /// constant.
    type Maker;
}

#[diagnostic::do_not_recommend]
impl<T: TypedValue, V> Target<V> for T {
    type Value = T;
    type Maker = T;
}

#[diagnostic::do_not_recommend]
impl<V> Target<V> for Duration {
    type Value = Self;
    type Maker = DurationMaker;
}

/// What makes the values of a [`Target`].
pub trait Maker {
    /// What its inherent `__unit` gives.
    type Unit;
}

#[diagnostic::do_not_recommend]
impl<T: TypedValue> Maker for T {
    type Unit = T::Unit;
}

/// A [`Maker`] that has `new` and `__unit`.
pub trait TakesNumber {}

/// A type that may stand after `as` where the number is not known yet.
#[diagnostic::on_unimplemented(
    message = "a number that is known only at run time cannot be a `{Self}` here",
    label = "expected a type without limits, such as `Force`, `Temperature` or `Gain`",
    note = "a scaled integer or a checked newtype may refuse a number, \
            so write `{Self}::try_from(si!({{x}} V))?`",
    note = "for a unit, leave out `as`"
)]
pub trait RunTimeTarget {}

#[diagnostic::do_not_recommend]
impl<T: Target<f64, Maker: TakesNumber>> RunTimeTarget for T {}

/// Naming it fails the build for any other type.
pub const fn assert_takes_number<T: RunTimeTarget>() {}

/// It exists for its message, which `si!(3 m as SeaLevel)` gets.
pub struct OriginMaker<O, V>(PhantomData<Point<O, V>>);

impl<O, V> Maker for OriginMaker<O, V> {
    type Unit = PhantomData<O>;
}

impl<O, V> TakesNumber for OriginMaker<O, V> {}

impl<O: Origin, V> OriginMaker<O, V> {
    const COMPLAINT: Message = match O::__POINTS.type_name() {
        Some(point) => Message::concat(&["an origin is no value; write `as ", point, "`"]),
        None => Message::EMPTY,
    };

    pub const fn __unit(_: &Literal) -> Result<PhantomData<O>, Message> {
        Err(Self::COMPLAINT)
    }

    /// It is never run, since `__unit` fails the build.
    #[expect(
        clippy::new_ret_no_self,
        reason = "it stands in for the `new` of a point"
    )]
    pub const fn new(value: V, _: PhantomData<O>) -> Point<O, V> {
        Point::from_value(value)
    }

    pub const fn __literal(_: &Literal) -> Result<Point<O, V>, Message> {
        Err(Self::COMPLAINT)
    }
}

pub struct DurationMaker;

impl TakesNumber for DurationMaker {}

impl Maker for DurationMaker {
    type Unit = Self;
}

impl DurationMaker {
    /// It exists for its message, which `si!({x} ms as Duration)` gets.
    #[inline]
    pub const fn __unit(_: &Literal) -> Result<Self, Message> {
        Err(Message::concat(&[
            "only a constant can be a `Duration` here, since another number may not fit; \
             write `Duration::try_from(si!({x} ms))`",
        ]))
    }

    /// It is never run, since `__unit` fails the build.
    #[expect(
        clippy::new_ret_no_self,
        reason = "it stands in for the `new` of a quantity"
    )]
    pub fn new(_: impl Sized, _: Self) -> Duration {
        Duration::ZERO
    }

    #[inline]
    pub const fn __literal(literal: &Literal) -> Result<Duration, Message> {
        const NANOSECONDS_PER_SECOND: u128 = Duration::from_secs(1).as_nanos();
        let offer: &Offer = attempt!(literal.offer(AnyKind::named(KindId::TIME)));
        let mut nanoseconds = Exact::from_parts(&offer.exact);
        nanoseconds.shift_decimal(9);
        let complaint: &str = match nanoseconds.whole_part() {
            _ if nanoseconds.is_below_zero() => "is negative, which a `Duration` cannot be",
            Some(Whole { size, is_exact }) if size <= Duration::MAX.as_nanos() => {
                if is_exact {
                    let seconds = (size / NANOSECONDS_PER_SECOND) as u64;
                    let rest = (size % NANOSECONDS_PER_SECOND) as u32;
                    return Ok(Duration::new(seconds, rest));
                }
                "is no whole number of nanoseconds, which a `Duration` counts; round it to one"
            }
            Some(_) | None => "is too long for a `Duration`, which is below 2^64 s",
        };
        Err(Message::concat(&["`", offer.text, "` ", complaint]))
    }
}
