//! How a `Measured` and a `Toleranced` are stored.

use super::encoding::{Encoding, Layout, Written, check_writable};
use super::plain_number::PlainContent;
use super::problem::Problem;
use crate::typed::Description;
use crate::uncertainty::{Estimate, Formatted, Numbers, Tolerance};
use core::fmt;
use si_values::buffer::Show;
use si_values::spread::{Spread, SpreadType};

/// The tag, and three `f64`.
const MOST_BYTES: usize = 1 + 3 * size_of::<f64>();

/// The part of the binary form that differs between the two.
pub trait Tagged: Numbers {
    /// The first byte. With it, no length is that of a plain value, which would be misread.
    const TAG: u8;
    /// How many floats follow it.
    const FLOATS: usize;
}

impl Tagged for Estimate {
    const TAG: u8 = 1;
    const FLOATS: usize = 2;
}

impl Tagged for Tolerance {
    const TAG: u8 = 2;
    const FLOATS: usize = 3;
}

/// Neither is ever stored as a plain number: `Raw` leaves them alone, and the key `raw` is refused.
impl<N: Tagged> PlainContent for N {
    fn float(self) -> f64 {
        self.value()
    }

    fn from_float(_: f64, _: &Description) -> Result<Self, Problem<'static>> {
        Err(Problem::LacksSpread)
    }
}

/// A text of a type, made from that of one of its plain values.
pub(super) fn example(plain: impl fmt::Display, of: &Description) -> impl fmt::Display {
    let held_by: Option<SpreadType> = of.spread;
    Show(move |f| match held_by {
        None => write!(f, "{plain}"),
        Some(SpreadType::Measured) => write!(f, "{plain} ± 0, k = 2"),
        Some(SpreadType::Toleranced) => write!(f, "{plain} ± 0"),
    })
}

impl<N: Tagged> Encoding for N {
    const IS_ONE_NUMBER: bool = false;

    fn check_storable(self) -> Result<(), Problem<'static>> {
        match self.spread() {
            Spread::Limits { min, max } if min > max => Err(Problem::LimitsCross),
            Spread::Limits { .. } | Spread::Uncertainty(_) => Ok(()),
        }
    }

    fn encode<R>(self, of: &Description, write: impl FnOnce(&[u8]) -> R) -> R {
        let [first, second] = self.spread().floats();
        let mut bytes = [Self::TAG; MOST_BYTES];
        let mut length: usize = 1;
        for float in &[self.value(), first, second][..Self::FLOATS] {
            float.encode(of, |part| {
                bytes[length..][..part.len()].copy_from_slice(part);
                length += part.len();
            });
        }
        write(&bytes[..length])
    }

    /// It takes the bytes of either width.
    fn decode(bytes: &[u8], of: &Description) -> Option<Self> {
        let bytes: &[u8] = bytes.strip_prefix(&[Self::TAG])?;
        let size: usize = bytes.len() / Self::FLOATS;
        if size == 0 || bytes.len() % Self::FLOATS != 0 {
            return None;
        }
        let mut floats = [0.0; 3];
        for (float, part) in floats.iter_mut().zip(bytes.chunks(size)) {
            *float = f64::decode(part, of)?;
        }
        let [value, spread @ ..] = floats;
        let numbers = Self::new(value, spread);
        let is_negative: bool = matches!(numbers.spread(), Spread::Uncertainty(size) if size < 0.0);
        (!is_negative && numbers.check_storable().is_ok()).then_some(numbers)
    }

    fn write(self, layout: &Layout, of: &Description) -> Result<Written, Problem<'static>> {
        check_writable(self.value(), of.kind)?;
        for float in self.spread().floats() {
            check_writable(float, of.kind)?;
        }
        let mut printed: Formatted = self.printed(of, layout.unit.copied()).every_digit();
        if layout.has_comma() {
            printed = printed.decimal_comma();
        }
        if layout.notation.bare {
            printed = printed.bare();
        }
        Written::new(&printed, None)
    }
}
