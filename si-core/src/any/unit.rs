//! Units of any kind.

use super::{AnyQuantity, Class, ConversionError, Reason};
use crate::text::Readable;
use crate::typed::debug_as_display;
use crate::{ParseError, Parser};
use core::{borrow::Borrow, fmt, hash};
use si_values::exact::Width;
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
    pub(crate) class: Class,
}

impl AnyUnit {
    pub(crate) const fn pinned(raw: RawUnit, kind: AnyKind) -> Self {
        Self {
            raw,
            class: Class::exactly(kind),
        }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __compound(&self) -> &Compound {
        &self.raw.compound
    }

    /// The dimension.
    #[must_use]
    pub const fn dimension(&self) -> Dimension {
        self.class.kind.dimension
    }

    /// The name of the kind that a value in this unit has, such as `Force`, if it has one.
    #[must_use]
    pub fn kind_name(&self) -> Option<&'static str> {
        self.class.name()
    }

    /// One multiple for a whole table of values of one kind, chosen by the largest that is finite (ISO 1000, 5.2).
    /// It is `None` if there are no values, or if their kinds differ.
    ///
    /// ```
    /// use si::{AnyQuantity, AnyUnit, si};
    ///
    /// let column: [AnyQuantity; 2] = [si!(900 N).into(), si!(1200 N).into()];
    /// assert_eq!(AnyUnit::common(column).unwrap().to_string(), "kN");
    /// ```
    pub fn common(values: impl IntoIterator<Item: Borrow<AnyQuantity>>) -> Option<Self> {
        let mut values = values.into_iter().map(|value| *value.borrow()).peekable();
        let mut class: Option<Class> = Some(values.peek()?.class);
        let kind = class?.kind;
        let sizes = values.map(|value| {
            class = class.and_then(|class| class.shared_with(value.class));
            value.value()
        });
        let raw = si_values::write::common_multiple(kind, sizes, Width::F64);
        class.map(|class| Self { raw, class })
    }

    /// The unit as one of `kind`, if it fits.
    pub(crate) fn fitted(&self, kind: AnyKind) -> Result<RawUnit, ConversionError> {
        let compound = self.raw.compound.fitted(kind).ok_or(Reason::WrongUnit {
            unit: self.class.kind,
            wanted: kind,
        })?;
        if compound.counts_turns == self.raw.compound.counts_turns {
            return Ok(self.raw);
        }
        Ok(RawUnit::new(compound).ok_or(Reason::FloatRange(Width::F64))?)
    }
}

impl Readable for AnyUnit {
    fn read(
        parser: &Parser<'_>,
        text: &str,
        _: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError> {
        parser.unit(text, None).map(|(raw, kind)| Self {
            raw,
            class: Class::as_read(kind),
        })
    }
}

impl core::str::FromStr for AnyUnit {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new().parse(text)
    }
}

impl fmt::Display for AnyUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        si_values::write::print_unit(&self.raw.compound, f)
    }
}

debug_as_display!([] AnyUnit);

/// Two units are equal if they are of one kind and have the same size and the same zero.
impl PartialEq for AnyUnit {
    fn eq(&self, other: &Self) -> bool {
        (self.class.kind, self.raw.identity()) == (other.class.kind, other.raw.identity())
    }
}

impl Eq for AnyUnit {}

impl hash::Hash for AnyUnit {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        (self.class.kind, self.raw.identity()).hash(state);
    }
}
