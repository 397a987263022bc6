//! Typed units.

use crate::algebra::Kind;
use core::marker::PhantomData;
use si_values::own::Own;
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;

/// A unit of the kind `K`, made by `unit!` or read from text.
///
/// Two units are equal if they have the same size and the same zero, however they are written.
///
/// ```
/// use si::prelude::*;
///
/// let unit: Unit<kind::Velocity> = unit!(km/h);
/// assert_eq!(si!(25 m/s).display_in(unit).to_string(), "90 km/h");
/// assert_eq!("km/h".parse(), Ok(unit));
/// ```
pub struct Unit<K> {
    pub(crate) raw: RawUnit,
    kind: PhantomData<K>,
}

/// What a [`Unit`] can be of: a kind, a temperature, a gain or an attenuation.
pub trait Marker {
    const MEASURES: AnyKind;
    const OWN: Option<&'static Own> = None;
}

impl<K: Kind> Marker for K {
    const MEASURES: AnyKind = K::__KIND;
    const OWN: Option<&'static Own> = K::__OWN;
}

impl<K> Unit<K> {
    #[doc(hidden)]
    #[inline(always)]
    #[must_use]
    pub const fn __new(raw: RawUnit) -> Self {
        Self {
            raw,
            kind: PhantomData,
        }
    }
}
