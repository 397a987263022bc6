//! What `#[quantity(...)]` declares, on a field or on a newtype.

use crate::limits::Limits;
use si_values::limits::Count;
use si_values::unit::RawUnit;

/// The keys of one attribute.
#[derive(Clone, Copy)]
pub struct Keys {
    pub unit: Option<&'static RawUnit>,
    pub limits: Limits,
    pub default: Option<DefaultValue>,
    pub notation: Notation,
    /// Whether serde stores a plain number.
    pub raw: bool,
}

/// The keys that say how serde writes and reads text.
#[derive(Clone, Copy)]
pub struct Notation {
    pub bare: bool,
    /// The decimal marker.
    pub marker: Option<char>,
    pub all_text: bool,
    /// Whether a JSON Schema states the limits, which bare numbers must then keep exactly.
    pub has_schema: bool,
    /// That of an uncertainty after ± which states none.
    pub coverage_factor: Option<&'static f64>,
}

/// The value of a `default`, for each sort of content.
#[derive(Clone, Copy)]
pub struct DefaultValue {
    /// In the coherent unit.
    pub(crate) float: f64,
    /// Zero, unless the type is a scaled integer.
    pub(crate) count: Count,
    /// Zeros, unless the type has an uncertainty or limits.
    pub(crate) spread: [f64; 2],
}

impl Keys {
    pub const NONE: Self = Self::new(Notation {
        bare: false,
        marker: None,
        all_text: false,
        has_schema: false,
        coverage_factor: None,
    });

    /// Keys without a unit, limits or a default.
    #[inline]
    pub const fn new(notation: Notation) -> Self {
        Self {
            unit: None,
            limits: Limits::NONE,
            default: None,
            notation,
            raw: false,
        }
    }

    /// The default, for code that knows that there is one.
    #[inline]
    pub(crate) const fn default_value(&self) -> DefaultValue {
        match self.default {
            Some(value) => value,
            None => DefaultValue {
                float: 0.0,
                count: Count::ZERO,
                spread: [0.0; 2],
            },
        }
    }
}
