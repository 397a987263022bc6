//! The shortest deviations that give a tolerance's limits back.

use super::line::{Exponent, Line, MOST_PLACES, Shown, larger, last_place};
use super::subject::WithSpread;
use crate::exact::{Digits, Exact, Rounding};
use crate::spread::limit;
use crate::unit::Compound;
use crate::write::amount::Amount;
use crate::write::number::{NumberStyle, Precision};

/// `None` if no deviations of a readable length do, as for 1 V with a limit of 10⁻¹⁰⁰ V.
#[inline]
pub(super) fn line(subject: &WithSpread, min: f64, max: f64) -> Option<Line> {
    let value: Amount = subject.value;
    if !(value.value.is_finite() && min.is_finite() && max.is_finite() && min <= max) {
        return None;
    }
    let size: f64 = if value.value == 0.0 {
        max.max(-min)
    } else {
        value.value
    };
    let unit: Compound = subject
        .asked_unit(size)
        .unwrap_or_else(|| subject.multiple_for(&value.with_value(size).digits()).unit);
    let search = Search {
        value,
        nominal: value.shortest_in(&unit).ok()?,
        unit,
    };
    let shown: Shown = match search.both_ways(min, max) {
        Some(deviation) => Shown::PlusMinus(deviation),
        None => search.each_way(min, max)?,
    };
    let [upper, lower] = match &shown {
        Shown::LastDigits(only) | Shown::PlusMinus(only) => [only; 2],
        Shown::Pair { upper, lower } => [upper, lower],
    };
    let style: &NumberStyle = &subject.style.number;
    let largest: Digits = *larger(&search.nominal, larger(upper, lower));
    let last: i32 = last_place(&search.nominal, upper).min(last_place(&search.nominal, lower));
    let are_far_apart: bool = largest.point - last > MOST_PLACES;
    let mut line = Line {
        value: search.nominal,
        shown,
        last_place: None,
        exponent: Exponent::of(&largest, style.notation),
        unit,
    };
    match style.precision {
        Precision::Shortest if are_far_apart && !subject.style.is_latex() => {
            line.exponent = Exponent::Each;
        }
        Precision::Shortest => {}
        Precision::Decimals(count) => {
            let place: i32 = line.exponent.ten() - i32::from(count);
            round(&mut line, place, style.rounding);
        }
        Precision::Significant(count) => {
            round(&mut line, largest.point - i32::from(count), style.rounding);
        }
    }
    Some(line)
}

#[inline]
fn round(line: &mut Line, place: i32, rounding: Rounding) {
    let round = |digits: &mut Digits| digits.round(digits.point - place, rounding);
    round(&mut line.value);
    match &mut line.shown {
        Shown::LastDigits(only) | Shown::PlusMinus(only) => round(only),
        Shown::Pair { upper, lower } => {
            round(upper);
            round(lower);
        }
    }
    line.last_place = Some(place);
}

struct Search {
    value: Amount,
    /// The value as it is printed.
    nominal: Digits,
    unit: Compound,
}

impl Search {
    /// One deviation for both limits. Floats lie closer around one of them, which then decides.
    #[inline]
    fn both_ways(&self, min: f64, max: f64) -> Option<Digits> {
        let signed = |mut digits: Digits, negative: bool| {
            digits.negative = negative;
            digits
        };
        let gives_both = |size: &Digits| {
            self.gives(&signed(*size, false), max) && self.gives(&signed(*size, true), min)
        };
        [max, min]
            .into_iter()
            .filter_map(|limit| self.roundings_of_deviation(limit).find(gives_both))
            .min_by_key(Digits::len)
            .map(|size| signed(size, false))
    }

    #[inline]
    fn each_way(&self, min: f64, max: f64) -> Option<Shown> {
        let shortest = |limit: f64| {
            self.roundings_of_deviation(limit)
                .find(|deviation| self.gives(deviation, limit))
        };
        let mut upper: Digits = shortest(max)?;
        let mut lower: Digits = shortest(min)?;
        upper.negative &= !upper.is_zero();
        lower.negative |= lower.is_zero();
        Some(Shown::Pair { upper, lower })
    }

    /// The way from the printed value to a limit, to one digit, to two, and so on.
    #[inline]
    fn roundings_of_deviation(&self, limit: f64) -> impl Iterator<Item = Digits> {
        let mut deviation: Exact = self.value.with_value(limit).digits_in(&self.unit).exact();
        deviation.decrease_by(&self.nominal.exact());
        let all: Digits = deviation.expansion().digits;
        (1..=all.len().clamp(1, MOST_PLACES)).map(move |count| {
            let mut digits: Digits = all;
            digits.round(count, Rounding::TiesToEven);
            digits
        })
    }

    /// Whether a reader gets this limit from this deviation.
    #[inline]
    fn gives(&self, deviation: &Digits, wanted: f64) -> bool {
        let mut nominal: Exact = self.nominal.exact();
        self.unit.convert_from(&mut nominal, self.value.kind);
        let mut deviation: Exact = deviation.exact();
        self.unit.scale(&mut deviation, 1);
        limit(&nominal, &deviation, self.value.width)
            .is_ok_and(|found| found.to_bits() == wanted.to_bits())
    }
}
