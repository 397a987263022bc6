//! The poise and the stokes in SI units.

use crate::tables::{self, Term, mark, prefix_of_ten};
use crate::unit::Compound;

/// The unit with each CGS symbol replaced by its equation, if it mixes those with SI units. It is
/// `None` if no prefix can take the factor.
pub fn without_cgs(unit: &Compound) -> Option<Compound> {
    if !unit.has(mark::CGS) || !unit.has(mark::SI) {
        return Some(unit.gathered());
    }
    let had_denominator: bool = unit.terms().iter().any(|term| term.sixths < 0);
    let mut replaced: Compound = unit.without_terms();
    for &term in unit.terms() {
        if !term.row.is(mark::CGS) {
            replaced.append(term).then_some(())?;
            continue;
        }
        for (index, &part) in tables::related(term.row).iter().enumerate() {
            let part: Term = if index == 0 {
                times_ten(part, term.prefix().ten)?
            } else {
                part
            };
            // The equation brings its own solidus.
            replaced.negative_powers &= had_denominator || part.sixths > 0;
            let sixths: i8 = (part.sixths / 6).checked_mul(term.sixths)?;
            replaced.append(part.with_exponent(sixths)).then_some(())?;
        }
    }
    Some(replaced.gathered())
}

/// A whole power of a symbol, under the prefix that makes it `10^ten` times as large.
fn times_ten(term: Term, ten: i8) -> Option<Term> {
    let power: i8 = term.sixths / 6;
    if ten % power != 0 {
        return None;
    }
    Some(term.with_prefix(prefix_of_ten(term.prefix().ten + ten / power)?))
}
