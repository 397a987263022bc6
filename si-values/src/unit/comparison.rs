//! Which of two units is the larger.

use super::compound::Compound;
use crate::exact::{Exact, checked_power, checked_product};
use crate::tables::AnyKind;
use core::cmp::Ordering;

/// What is known of the size of one unit over that of another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SizeRatio {
    /// How the first compares with the second.
    pub order: Ordering,
    /// Whether the second goes into the first a whole number of times.
    pub is_whole: bool,
}

impl Compound {
    pub fn size_over(&self, other: &Self) -> SizeRatio {
        short_ratio(self, other).unwrap_or_else(|| exact_ratio(self, other))
    }

    /// Whether the two give every value of `kind` the same number.
    pub fn is_equivalent(&self, other: &Self, kind: AnyKind) -> bool {
        let zero = |unit: &Self| unit.zero().filter(|_| unit.shifts(kind));
        zero(self) == zero(other) && self.size_over(other).order.is_eq()
    }
}

/// The ratio, where machine words settle it.
fn short_ratio(first: &Compound, second: &Compound) -> Option<SizeRatio> {
    let first = first.short_factor()?;
    let second = second.short_factor()?;
    if first.pi != second.pi {
        return None;
    }
    let mut up: u64 = checked_product(first.up, second.down)?;
    let mut down: u64 = checked_product(first.down, second.up)?;
    let ten: i32 = first.ten()? - second.ten()?;
    let larger_side: &mut u64 = if ten < 0 { &mut down } else { &mut up };
    *larger_side = checked_product(*larger_side, checked_power(10, ten.unsigned_abs())?)?;
    Some(SizeRatio {
        order: up.cmp(&down),
        is_whole: up.checked_rem(down)? == 0,
    })
}

/// It is a call of its own, so that only units which need long numbers pay for their stack.
#[inline(never)]
fn exact_ratio(first: &Compound, second: &Compound) -> SizeRatio {
    let mut ratio: Exact = first.factor();
    second.scale(&mut ratio, -1);
    SizeRatio {
        order: ratio.compare(&Exact::new(1)),
        // A ratio past 128 bits counts as whole.
        is_whole: ratio.whole_part().is_none_or(|whole| whole.is_exact),
    }
}

#[cfg(test)]
mod tests {
    use super::{Compound, Ordering::*, SizeRatio, exact_ratio};
    use crate::tables::symbol;

    #[test]
    fn both_ways_give_the_ratios_of_the_definitions() {
        for (first, second, order, is_whole) in [
            ("ft", "in", Greater, true),
            ("in", "ft", Less, false),
            ("lb", "g", Greater, false),
            ("l", "L", Equal, true),
            ("°", "′", Greater, true),
            ("°", "mrad", Greater, false),
            ("Qm", "qm", Greater, true),
        ] {
            let unit = |text: &str| Compound::of(&[symbol(text).unwrap()]);
            let wanted = SizeRatio { order, is_whole };
            assert_eq!(
                unit(first).size_over(&unit(second)),
                wanted,
                "{first}/{second}"
            );
            assert_eq!(
                exact_ratio(&unit(first), &unit(second)),
                wanted,
                "{first}/{second}"
            );
        }
    }
}
