//! A literal whose type the macro cannot see, as in `si!(5 a as Area)` and in attributes.
//!
//! The macro reads the text once for each kind that it could be of. The type then picks its
//! own reading during constant evaluation, or fails the build with the message that the macro
//! prepared.

use si_values::buffer::Text;
use si_values::complaint;
use si_values::exact::{Parts, Width};
use si_values::own::Identity;
use si_values::spread::SpreadType;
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
    /// The bits of the nearest `f64`, or the message if none is near.
    pub double: Result<u64, &'static str>,
    /// The same for `f32`.
    pub single: Result<u32, &'static str>,
    /// Zero for a unit or a limit, which never become a count.
    pub exact: Parts<'static>,
    pub unit: Result<&'static RawUnit, &'static str>,
    /// The literal as run-time messages print it.
    pub text: &'static str,
    pub spread: Option<&'static OfferedSpread>,
}

/// The uncertainty or the limits of a reading, as the bits of `Spread::floats` in each width.
pub struct OfferedSpread {
    pub held_by: SpreadType,
    /// Whether it was written as a share of the value.
    pub is_relative: bool,
    pub double: [u64; 2],
    pub single: [u32; 2],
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

impl Literal {
    /// The reading for one of the library's kinds.
    #[inline]
    pub(crate) const fn offer(&self, kind: AnyKind) -> Result<&'static Offer, Message> {
        self.offer_for(Identity::of(kind))
    }

    /// The reading for any type of plain values.
    #[inline]
    pub(crate) const fn offer_for(&self, of: Identity) -> Result<&'static Offer, Message> {
        self.offer_with(of, None)
    }

    /// The reading for a type that holds such a spread, or none.
    #[inline]
    pub(crate) const fn offer_with(
        &self,
        of: Identity,
        spread: Option<SpreadType>,
    ) -> Result<&'static Offer, Message> {
        let mut offers: &[Offer] = self.offers;
        while let [offer, rest @ ..] = offers {
            if is_among(of.kind, offer.kinds) {
                return match offer.misfit(of, spread) {
                    Some(complaint) => Err(Message::concat(&["`", offer.text, "` ", complaint])),
                    None => Ok(offer),
                };
            }
            offers = rest;
        }
        Err(self.refusal(of))
    }

    /// Why a kind has no reading.
    #[inline]
    const fn refusal(&self, of: Identity) -> Message {
        let mut refusals: &[(AnyKind, &str)] = self.refusals;
        while let [(refused, message), rest @ ..] = refusals {
            if refused.equals(of.kind) {
                return with_parent(message, of);
            }
            refusals = rest;
        }
        let Some(name) = of.type_name() else {
            return Message::concat(&[self.mismatch, "the type's own dimension"]);
        };
        match self.example_unit(of) {
            Some(unit) => Message::concat(&[
                self.mismatch,
                "`",
                name,
                "`; use a unit such as `",
                unit,
                "`",
            ]),
            None => Message::concat(&[self.mismatch, "`", name, "`"]),
        }
    }

    #[inline]
    const fn example_unit(&self, of: Identity) -> Option<&'static str> {
        match (of.printed_unit(), of.kind.row()) {
            (Some(unit), _) => Some(unit.written),
            (None, Some(row)) => {
                let unit = &row.listed[row.coherent as usize];
                Some(if self.ascii { unit.ascii } else { unit.text })
            }
            (None, None) => None,
        }
    }

    #[inline]
    pub(crate) const fn float(&self, of: Identity, width: Width) -> Result<f64, Message> {
        attempt!(self.offer_for(of)).float(width)
    }

    #[inline]
    pub(crate) const fn unit(&self, of: Identity) -> Result<&'static RawUnit, Message> {
        attempt!(self.offer_for(of)).unit()
    }
}

/// The macro's messages name the library's kinds, so a user's type is told which of them it goes by.
#[inline]
const fn with_parent(message: &str, of: Identity) -> Message {
    match (of.own, of.kind.type_name()) {
        (Some(own), Some(parent)) => Message::concat(&[
            message,
            "\n`",
            own.type_name,
            "` takes the units of `",
            parent,
            "`",
        ]),
        (None, _) | (_, None) => Message::concat(&[message]),
    }
}

#[inline]
pub(crate) const fn is_among(kind: AnyKind, mut kinds: &[AnyKind]) -> bool {
    while let [listed, rest @ ..] = kinds {
        if listed.equals(kind) {
            return true;
        }
        kinds = rest;
    }
    false
}

impl Offer {
    /// What is said of it, if its spread is not the one that a type holds.
    #[inline]
    const fn misfit(&self, of: Identity, wanted: Option<SpreadType>) -> Option<&'static str> {
        use SpreadType::{Measured, Toleranced};
        let Some(found) = self.spread else {
            return match wanted {
                None => None,
                Some(Measured) => Some(complaint::NO_UNCERTAINTY.predicate),
                Some(Toleranced) => Some(complaint::NO_TOLERANCE.predicate),
            };
        };
        Some(match (found.held_by, wanted) {
            (Measured, None) => "has an uncertainty, so its type is a `Measured`",
            (Toleranced, None) => "has a tolerance, so its type is a `Toleranced`",
            (Measured, Some(Toleranced)) => complaint::IS_UNCERTAINTY.predicate,
            (Toleranced, Some(Measured)) => {
                "is a tolerance; for an uncertainty, add `, k = 1` or `, k = 2` (GUM 7.2.2)"
            }
            _ if found.is_relative && of.is_point() => complaint::SHARE_OF_POINT.predicate,
            (Measured, Some(Measured)) | (Toleranced, Some(Toleranced)) => return None,
        })
    }

    /// Its value, and then the floats of any spread.
    #[inline]
    pub(crate) const fn floats(&self, width: Width) -> Result<[f64; 3], Message> {
        let value: f64 = attempt!(self.float(width));
        Ok(match (self.spread, width) {
            (None, _) => [value, 0.0, 0.0],
            (Some(OfferedSpread { double, .. }), Width::F64) => {
                [value, f64::from_bits(double[0]), f64::from_bits(double[1])]
            }
            (Some(OfferedSpread { single, .. }), Width::F32) => [
                value,
                f32::from_bits(single[0]) as f64,
                f32::from_bits(single[1]) as f64,
            ],
        })
    }

    #[inline]
    pub(crate) const fn float(&self, width: Width) -> Result<f64, Message> {
        match (width, self.double, self.single) {
            (Width::F64, Ok(bits), _) => Ok(f64::from_bits(bits)),
            (Width::F32, _, Ok(bits)) => Ok(f32::from_bits(bits) as f64),
            (Width::F64, Err(message), _) | (Width::F32, _, Err(message)) => {
                Err(Message::concat(&[message]))
            }
        }
    }

    #[inline]
    pub(crate) const fn unit(&self) -> Result<&'static RawUnit, Message> {
        match self.unit {
            Ok(unit) => Ok(unit),
            Err(message) => Err(Message::concat(&[message])),
        }
    }
}
