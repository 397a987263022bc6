//! A literal whose type the macro cannot see, as in `si!(5 a as Area)` and in attributes.
//!
//! The macro reads the text once for each kind that it could be of. The type then picks its own reading during
//! constant evaluation, or fails the build with the message that the macro prepared.

use si_values::buffer::Text;
use si_values::exact::{Parts, Width};
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;

/// The text of a compile error.
pub type Message = Text<480>;

/// The readings of a literal, and why the other kinds have none.
pub struct Literal {
    pub offers: &'static [Offer],
    /// The messages for kinds that it comes close to.
    pub refusals: &'static [(AnyKind, &'static str)],
    /// The start of the message for every other kind, which is then named.
    pub mismatch: &'static str,
    /// Whether it was written as tokens.
    pub ascii: bool,
}

/// One reading.
pub struct Offer {
    pub kinds: &'static [AnyKind],
    pub double: Result<f64, &'static str>,
    pub single: Result<f32, &'static str>,
    pub exact: Parts<'static>,
    pub unit: Result<&'static RawUnit, &'static str>,
    /// The literal as run-time messages print it.
    pub text: &'static str,
}

impl Literal {
    pub(crate) const fn offer(&self, kind: AnyKind) -> Result<&'static Offer, Message> {
        let (mut offers, mut refusals) = (self.offers, self.refusals);
        while let [offer, other_offers @ ..] = offers {
            let mut kinds = offer.kinds;
            while let [offered, other_kinds @ ..] = kinds {
                if offered.equals(kind) {
                    return Ok(offer);
                }
                kinds = other_kinds;
            }
            offers = other_offers;
        }
        while let [(refused, message), rest @ ..] = refusals {
            if refused.equals(kind) {
                return Err(Message::concat(&[message]));
            }
            refusals = rest;
        }
        let (Some(name), Some(row)) = (kind.type_name(), kind.row()) else {
            return Err(Message::concat(&[
                self.mismatch,
                "the type's own dimension",
            ]));
        };
        let unit = &row.listed[row.coherent as usize];
        let unit: &str = if self.ascii { unit.ascii } else { unit.text };
        Err(Message::concat(&[
            self.mismatch,
            "`",
            name,
            "`; use a unit such as `",
            unit,
            "`",
        ]))
    }

    pub(crate) const fn float(&self, kind: AnyKind, width: Width) -> Result<f64, Message> {
        match (attempt!(self.offer(kind)), width) {
            (
                Offer {
                    double: Ok(value), ..
                },
                Width::F64,
            ) => Ok(*value),
            (
                Offer {
                    single: Ok(value), ..
                },
                Width::F32,
            ) => Ok(*value as f64),
            (
                Offer {
                    double: Err(message),
                    ..
                },
                Width::F64,
            )
            | (
                Offer {
                    single: Err(message),
                    ..
                },
                Width::F32,
            ) => Err(Message::concat(&[message])),
        }
    }

    pub(crate) const fn unit(&self, kind: AnyKind) -> Result<&'static RawUnit, Message> {
        match attempt!(self.offer(kind)).unit {
            Ok(unit) => Ok(unit),
            Err(message) => Err(Message::concat(&[message])),
        }
    }
}

/// `?` for constant functions.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

pub(crate) use attempt;

/// Stands behind the inherent `__literal` of every quantity, so that another type gets a plain error.
pub trait Fallback: Sized {
    fn __literal(_: &Literal) -> Result<Self, Message>
    where
        Self: crate::domain::Leaf,
    {
        Err(Message::EMPTY)
    }
}

impl<T> Fallback for T {}
