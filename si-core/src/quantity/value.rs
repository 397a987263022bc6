//! The type of a quantity, and what it can do whatever its value is.

use crate::algebra::{Cast, Kind, changes_kept_angle, kind::Ratio};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Div;
use si_values::own::Own;
use si_values::tables::Dimension;

/// A value of the kind `K`, held as a `V` in the coherent SI unit.
///
/// Most code names it through an alias, such as [`Force`](crate::Force), and makes it with `si!`.
///
/// ```
/// use si::prelude::*;
///
/// let stress: Pressure = si!(12 kN) / si!(80 mm^2);
/// assert_eq!(format!("{stress:.0}"), "150 MPa");
/// ```
#[repr(transparent)]
pub struct Quantity<K, V = f64> {
    pub(crate) value: V,
    pub(crate) kind: PhantomData<K>,
}

impl<K, V> Quantity<K, V> {
    /// The quantity with this value in the coherent unit.
    ///
    /// ```
    /// # use si::prelude::*;
    /// assert_eq!(Force::from_value(12_000.0), si!(12 kN));
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn from_value(value: V) -> Self {
        Self {
            value,
            kind: PhantomData,
        }
    }

    /// The value in the coherent unit.
    ///
    /// ```
    /// # use si::prelude::*;
    /// assert_eq!(si!(12 kN).value(), 12_000.0);
    /// ```
    #[inline(always)]
    pub const fn value(self) -> V
    where
        V: Copy,
    {
        self.value
    }

    /// The value in the coherent unit, for a `V` that is not `Copy`.
    #[inline(always)]
    pub fn into_value(self) -> V {
        self.value
    }

    /// The quantity of the same kind whose value is `f` of this one's.
    ///
    /// ```
    /// # use si::prelude::*;
    /// let position = Quantity::<kind::Length, [f64; 2]>::from_value([3.0, 4.0]);
    /// assert_eq!(position.map(|[_, y]| y), si!(4 m));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn map<W>(self, f: impl FnOnce(V) -> W) -> Quantity<K, W> {
        Quantity::from_value(f(self.value))
    }

    /// The quantity over a reference to its value, with which arithmetic clones nothing.
    ///
    /// ```
    /// # use si::prelude::*;
    /// let samples = Quantity::<kind::Voltage, _>::from_value(vec![1.0, 2.0]);
    /// assert_eq!(samples.as_ref().map(|volts| volts[1]), si!(2 V));
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn as_ref(&self) -> Quantity<K, &V> {
        Quantity::from_value(&self.value)
    }

    /// The quantity over a mutable reference to its value.
    ///
    /// ```
    /// # use si::prelude::*;
    /// let mut samples = Quantity::<kind::Voltage, _>::from_value([1.0, 2.0]);
    /// samples.as_mut().into_value().reverse();
    /// assert_eq!(samples.value(), [2.0, 1.0]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn as_mut(&mut self) -> Quantity<K, &mut V> {
        Quantity::from_value(&mut self.value)
    }

    /// `self / whole`, which is seen to be a `Ratio` in generic code too.
    ///
    /// ```
    /// # use si::prelude::*;
    /// fn share<K: Kind>(part: Quantity<K>, whole: Quantity<K>) -> Ratio {
    ///     part.ratio_to(whole)
    /// }
    /// assert_eq!(share(si!(1 m), si!(4 m)), si!(25 %));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn ratio_to<W>(self, whole: Quantity<K, W>) -> Quantity<Ratio, V::Output>
    where
        V: Div<W>,
    {
        Quantity::from_value(self.value / whole.value)
    }

    /// Relabels it as another kind of the same dimension.
    ///
    /// It never goes between gray and sievert, nor between `AngularVelocity` and its siblings.
    ///
    /// ```
    /// # use si::prelude::*;
    /// let torque: Torque = (si!(5 N) * si!(2 m)).cast();
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn cast<To>(self) -> Quantity<To, V>
    where
        K: Cast<To>,
        V: Copy,
    {
        Quantity::from_value(self.value)
    }
}

impl<K: Kind, V> Quantity<K, V> {
    /// The dimension of the kind.
    pub const DIMENSION: Dimension = K::__KIND.dimension;

    /// Relabels it in generic code, with no bound. A different dimension fails the build, though
    /// not `cargo check`. So do the step from one kind of one's own to its sibling, and a change
    /// in the angle of a strict kind.
    ///
    /// ```
    /// use si::{Quotient, prelude::*};
    ///
    /// fn output<I: Kind, O: Kind>(
    ///     gain: Quantity<Quotient<O, I>>,
    ///     error: Quantity<I>,
    /// ) -> Quantity<O> {
    ///     (gain * error).into_kind::<O>()
    /// }
    /// assert_eq!(output::<kind::Length, kind::Force>(si!(3 N/m), si!(2 m)), si!(6 N));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn into_kind<To: Kind>(self) -> Quantity<To, V> {
        const { dimensions_agree(K::__KIND.has_dimension_of(To::__KIND)) }
        const { own_kinds_are_related(K::__OWN, To::__OWN) }
        const { angles_agree(!changes_kept_angle::<K, To>()) }
        Quantity::from_value(self.value)
    }
}

impl<K, V: Clone> Clone for Quantity<K, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::from_value(self.value.clone())
    }
}

impl<K, V: Copy> Copy for Quantity<K, V> {}

impl<K, V: Default> Default for Quantity<K, V> {
    #[inline]
    fn default() -> Self {
        Self::from_value(V::default())
    }
}

impl<K, V: Hash> Hash for Quantity<K, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

/// The result of arithmetic, whose exponents may have left their range.
///
/// It is a macro because the compiler names only the direct caller of the function that holds the
/// check.
macro_rules! derived {
    ($kind:ty, $value:expr) => {{
        const { Quantity::assert_in_range(<$kind as crate::algebra::Axes>::__IN_RANGE) }
        Quantity {
            value: $value,
            kind: core::marker::PhantomData::<$kind>,
        }
    }};
}

pub(crate) use derived;

// With `track_caller`, the errors of these checks do not quote the source of `core`'s `panic!`.
impl Quantity<(), ()> {
    #[inline]
    #[track_caller]
    pub(crate) const fn assert_in_range(holds: bool) {
        assert!(
            holds,
            "an exponent of the result's dimension is outside -12 to 12, or finer than sixths"
        );
    }
}

#[inline]
#[track_caller]
const fn dimensions_agree(holds: bool) {
    assert!(holds, "`into_kind` cannot change the dimension");
}

#[inline]
#[track_caller]
const fn own_kinds_are_related(from: Option<&Own>, to: Option<&Own>) {
    if let (Some(from), Some(to)) = (from, to) {
        assert!(
            from.descends_from(to) || to.descends_from(from),
            "`into_kind` cannot go between two kinds of one's own; `cast` to their parent first"
        );
    }
}

#[inline]
#[track_caller]
const fn angles_agree(holds: bool) {
    assert!(
        holds,
        "`into_kind` cannot change the angle of a strict kind; \
         multiply or divide by `si!(1 rev)` or `si!(1 rad)`"
    );
}
