//! Points above an origin.

use super::affine::affine;
use super::meet::Meet;
use super::operator_macros::binary;
use super::unit::Unit;
use super::value::Quantity;
use crate::algebra::{Kind, SameKind};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use si_values::own::Identity;

/// What a [`Point`] is measured from. It is derived, and never implemented by hand.
///
/// ```
/// use si::{point::{Origin, Point}, prelude::*};
///
/// fn climb<O: Origin>(from: Point<O>, to: Point<O>) -> Quantity<O::Kind> {
///     to - from
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an origin",
    note = "declare one with `#[derive(si::point::Origin)] #[quantity(of = Length)] struct SeaLevel;`"
)]
pub trait Origin: 'static {
    /// The kind by which two points differ.
    type Kind: Kind;

    /// That of the points above it.
    #[doc(hidden)]
    const __POINTS: Identity;
}

/// A place above or below the origin `O`, held as a `V` in the coherent unit.
///
/// Two points of one origin differ by a quantity, and a quantity moves a point. Nothing else is
/// arithmetic on points.
///
/// ```
/// use si::{point::{Origin, Point}, prelude::*};
///
/// #[derive(Origin)]
/// #[quantity(of = Length)]
/// struct SeaLevel;
///
/// let field = si!(400 m as Point<SeaLevel>);
/// let plane = field + si!(1100 m);
/// assert_eq!(plane.to_string(), "1.5 km");
/// assert_eq!(plane - field, si!(1100 m));
/// ```
#[repr(transparent)]
pub struct Point<O, V = f64> {
    pub(crate) value: V,
    // As the result of a function, the origin need not be `Send` and `Sync` for a point to be.
    origin: PhantomData<fn() -> O>,
}

affine! {
    impl[O: Origin,] Point[O,] {
        marker: { origin: PhantomData },
        step: O::Kind,
        moved_by: Moves<O>,
        from_step:
            /// The point that lies so far above the origin.
            at,
        to_step:
            /// The quantity from the origin to this point, which can be multiplied.
            above_origin,
    }
}

impl<O, V> Point<O, V> {
    /// The same as [`value`](Self::value), for a `V` that is not `Copy`.
    #[inline(always)]
    pub fn into_value(self) -> V {
        self.value
    }
}

macro_rules! in_units {
    ($float:ty) => {
        impl<O: Origin> Point<O, $float> {
            /// The point that lies so many of `unit` above the origin.
            #[inline(always)]
            #[must_use]
            pub const fn new(value: $float, unit: Unit<O::Kind>) -> Self {
                Self::at(Quantity::<O::Kind, $float>::new(value, unit))
            }

            /// How many of `unit` it lies above the origin.
            #[inline(always)]
            #[must_use]
            pub const fn value_in(self, unit: Unit<O::Kind>) -> $float {
                self.above_origin().value_in(unit)
            }
        }
    };
}

in_units!(f64);
in_units!(f32);

/// The one kind that moves the points above `O`. It is a bound, and not the type, for its message.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a `Point<{O}>` and `{Self}`",
    label = "only a quantity of the kind that `{O}` is an origin of moves such a point"
)]
pub trait Moves<O> {}

#[diagnostic::do_not_recommend]
impl<O: Origin, K: SameKind<O::Kind>> Moves<O> for K {}

/// The bound of the difference of two points, which exists for its message.
#[diagnostic::on_unimplemented(
    message = "cannot subtract a point above `{Other}` from a point above `{Self}`",
    label = "these have different origins",
    note = "add one's `above_origin()` to the point where its origin lies, which gives a point \
            above the other origin"
)]
pub trait SameOrigin<Other> {}

#[diagnostic::do_not_recommend]
impl<O> SameOrigin<O> for O {}

binary! {
    impl[O: Origin + SameOrigin<P>, P, V, W, C] Sub<Point<P, W>> for Point<O, V>
    where [(V, W): Meet<V, W, Common = C>, C: Sub<Output = C>] {
        fn sub(self, other) -> Quantity<O::Kind, C> {
            Quantity::from_value(<(V, W)>::left(self.value) - <(V, W)>::right(other.value))
        }
    }
}

// Deriving the standard traits would ask them of the origin too.
impl<O, V: Clone> Clone for Point<O, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self {
            value: self.value.clone(),
            origin: PhantomData,
        }
    }
}

impl<O, V: Copy> Copy for Point<O, V> {}

/// The origin itself.
impl<O: Origin, V: Default> Default for Point<O, V> {
    #[inline]
    fn default() -> Self {
        Self::from_value(V::default())
    }
}

impl<O, V: PartialEq> PartialEq for Point<O, V> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<O, V: Eq> Eq for Point<O, V> {}

impl<O, V: PartialOrd> PartialOrd for Point<O, V> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }

    super::comparison::comparisons!(lt le gt ge);
}

impl<O, V: Ord> Ord for Point<O, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<O, V: Hash> Hash for Point<O, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
