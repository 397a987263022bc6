//! What an integer type holds, as a limit on the whole number of a unit.

use crate::text::Formatted;
use core::fmt;
use si_values::exact::Width;
use si_values::limits::{Integer, Relation};
use si_values::own::Identity;
use si_values::tables::KindRow;

/// An integer type that is to take values of some kind.
pub(crate) struct Capacity {
    pub identity: Identity,
    width: Width,
    /// That of the kind, so that printing a value links no other.
    row: Option<&'static KindRow>,
    /// The start of the integer's name, and its end.
    name: [&'static str; 2],
}

impl Capacity {
    #[inline]
    pub const fn of(identity: Identity, width: Width, integer: Integer) -> Self {
        const BITS: [&str; 5] = ["8", "16", "32", "64", "128"];
        let letter: &str = if integer.is_signed { "i" } else { "u" };
        Self {
            identity,
            width,
            row: identity.kind.row(),
            name: [letter, BITS[integer.bytes().ilog2() as usize]],
        }
    }

    /// A value of the kind, as its type prints it.
    #[inline]
    pub fn display(&self, value: f64) -> Formatted {
        Formatted::with_row(value, self.width, self.identity, self.row, None)
    }

    /// Writes why a value does not fit. Without a relation, it is NaN.
    #[inline]
    pub fn write_breach(
        &self,
        relation: Option<Relation>,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        let [before, after]: [&str; 2] = match relation {
            None => [" is no number, and so fits no `", "`"],
            Some(relation) if relation.is_lower() => [
                " rounds to below the minimum of `",
                "`; take a signed or wider type",
            ],
            Some(_) => [
                " rounds to above the maximum of `",
                "`; take a larger unit or a wider type",
            ],
        };
        let [letter, bits] = self.name;
        [before, letter, bits, after]
            .into_iter()
            .try_for_each(|part| f.write_str(part))
    }
}
