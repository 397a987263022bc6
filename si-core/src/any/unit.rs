//! Units of any kind.

use super::error::{ConversionError, Reason};
use super::possible::PossibleKinds;
use core::hash::{Hash, Hasher};
use si_values::exact::Width;
use si_values::own::Identity;
use si_values::tables::{AnyKind, Dimension};
use si_values::unit::{Compound, RawUnit};

/// A unit whose kind is known only at run time, such as one in the header of a column.
///
/// ```
/// use si::{AnyUnit, prelude::*};
///
/// let unit: AnyUnit = "kPa".parse()?;
/// assert_eq!(Pressure::new(2.0, unit.try_into()?), si!(2 kPa));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct AnyUnit {
    pub(crate) raw: RawUnit,
    pub(crate) kinds: PossibleKinds,
    /// Whether it was written as `bara` is, and so is no unit of a gauge pressure.
    pub(crate) is_absolute: bool,
}

impl AnyUnit {
    /// The dimension.
    #[inline]
    #[must_use]
    pub const fn dimension(&self) -> Dimension {
        self.kind().dimension
    }

    /// The name of the kind that a value in this unit has, such as `Force`, if it has one.
    #[must_use]
    #[inline]
    pub fn kind_name(&self) -> Option<&'static str> {
        self.kinds.identity().type_name()
    }

    #[inline]
    pub(crate) const fn of(raw: RawUnit, kinds: PossibleKinds) -> Self {
        Self {
            raw,
            kinds,
            is_absolute: false,
        }
    }

    /// The unit of this kind and no other, as a typed unit is.
    #[inline]
    pub(crate) fn pinned(raw: RawUnit, identity: impl Into<Identity>) -> Self {
        Self::of(raw, PossibleKinds::exactly(identity))
    }

    #[inline]
    pub(crate) const fn kind(&self) -> AnyKind {
        self.kinds.kind
    }

    /// The unit as one of the kind `wanted`, if it fits.
    #[inline]
    pub(crate) fn fitted(&self, wanted: AnyKind) -> Result<RawUnit, ConversionError> {
        // The symbols of `barg` and `bara` are the same, but not what they count from.
        let shares_zero: bool = if wanted.is_gauge() {
            !self.is_absolute
        } else {
            !self.kind().is_gauge()
        };
        let keeps_radians: bool = !self.kind().has_no_twin() || self.kind() == wanted;
        let fitted: Option<Compound> = self.raw.compound.fitted(wanted);
        let Some(compound) = fitted.filter(|_| shares_zero && keeps_radians) else {
            let unit = self.kinds.identity();
            let wanted = Identity::of(wanted);
            return Err(Reason::WrongUnit { unit, wanted }.into());
        };
        // Only counting turns, as rpm does for a frequency, changes a unit's size.
        if compound.counts_turns == self.raw.compound.counts_turns {
            return Ok(self.raw);
        }
        match RawUnit::new(compound) {
            Some(raw) => Ok(raw),
            None => Err(Reason::FloatRange(Width::F64).into()),
        }
    }
}

/// Two units are equal if they are of one kind and have the same size and the same zero.
impl PartialEq for AnyUnit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.kinds.identity() == other.kinds.identity()
            && self.raw.identity() == other.raw.identity()
    }
}

impl Eq for AnyUnit {}

impl Hash for AnyUnit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.kind().hash(state);
        self.raw.identity().hash(state);
    }
}
