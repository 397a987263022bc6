//! Quantities and units whose kind is known only at run time.

mod arithmetic;
mod error;
mod quantity;
mod unit;

pub use error::ConversionError;
pub(crate) use error::Reason;
pub use quantity::AnyQuantity;
pub use unit::AnyUnit;

use si_values::tables::{AnyKind, KindId};

/// A kind, with the one doubt that text can leave: `300 K` may be a point or an interval.
#[derive(Clone, Copy)]
pub(crate) struct Class {
    pub kind: AnyKind,
    /// Whether an interval may as well be a point.
    pub may_be_point: bool,
}

impl Class {
    pub const fn exactly(kind: AnyKind) -> Self {
        Self {
            kind,
            may_be_point: false,
        }
    }

    /// The class of something that was read without a target kind.
    pub fn as_read(kind: AnyKind) -> Self {
        Self {
            kind,
            may_be_point: kind.id == KindId::TEMPERATURE_INTERVAL,
        }
    }

    fn can_be_point(self) -> bool {
        self.may_be_point || self.kind.is_temperature()
    }

    /// The class that values of both can have.
    fn shared_with(self, other: Self) -> Option<Self> {
        if self.kind == other.kind {
            Some(Self {
                may_be_point: self.may_be_point && other.may_be_point,
                ..self
            })
        } else {
            (self.can_be_point() && other.can_be_point())
                .then(|| Self::exactly(AnyKind::named(KindId::TEMPERATURE)))
        }
    }

    fn name(self) -> Option<&'static str> {
        self.kind.type_name()
    }
}
