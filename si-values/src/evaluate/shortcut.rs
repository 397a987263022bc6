//! A short cut for the commonest texts: a plain decimal, one space, and a unit that is looked up
//! whole.
//!
//! It knows no grammar of units, and refuses nothing. `tests/text/shortcut.rs` holds it to the
//! parser's bits for every kind, every listed unit and every symbol. On a large processor its steps
//! are always inlined, since calls would take a quarter of its time. On a small one that costs stack.

use super::decimal::Decimal;
use crate::bytes;
use crate::exact::Width;
use crate::tables::{self, AnyKind, KindId, KindRow, Listed, Term, mark};
use crate::unit::ShortFactor;

/// The value of a text in a unit that `row` lists. `row` is that of `kind`: a type knows its own, so
/// that reading it links no other.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
pub fn shortcut(text: &str, kind: AnyKind, row: &KindRow, width: Width) -> Option<f64> {
    let (number, unit) = plain_decimal(text.as_bytes())?;
    let is_unit = |listed: &&Listed| bytes::are_same(listed.text.as_bytes(), unit);
    let listed: &Listed = row.listed.iter().find(is_unit)?;
    let factor = ShortFactor {
        up: listed.numerator.into(),
        down: listed.denominator.into(),
        sixths_of_ten: 6 * i32::from(listed.ten),
        pi: listed.has_pi.into(),
    };
    let zero = match listed.terms {
        _ if listed.denominator == 0 => return None,
        [term] if term.row.is(mark::CLOSE) => return None,
        [term] if kind.is_point() => term.row.zero,
        [] => return None,
        _ => None,
    };
    number.in_unit(&factor, zero, kind, width)
}

/// The value and the kind of a text whose unit is one symbol.
#[inline]
pub fn shortcut_of_any_kind(text: &str) -> Option<(f64, AnyKind)> {
    let (number, unit) = plain_decimal(text.as_bytes())?;
    let term: Term = tables::symbol(text.get(text.len() - unit.len()..)?)?;
    if term.row.is(mark::CLOSE | mark::AMBIGUOUS) || !term.is_in_use() {
        return None;
    }
    let kind = AnyKind::named(match term.row.kind {
        KindId::TEMPERATURE_INTERVAL if term.row.zero.is_some() => KindId::TEMPERATURE,
        kind => kind,
    });
    let mut factor = ShortFactor::ONE;
    factor.multiply(&term)?;
    Some((
        number.in_unit(&factor, term.row.zero, kind, Width::F64)?,
        kind,
    ))
}

/// [ "-" ] digits [ "." digits ] " ", with at most 19 digits. What follows it is returned too.
#[inline]
fn plain_decimal(text: &[u8]) -> Option<(Decimal, &[u8])> {
    let unsigned: &[u8] = text.strip_prefix(b"-").unwrap_or(text);
    let mut rest: &[u8] = unsigned;
    let mut digits: u64 = 0;
    let whole: usize = eat_digits(&mut rest, &mut digits);
    let mut decimals: usize = 0;
    if let [b'.', after @ ..] = rest {
        rest = after;
        decimals = Some(eat_digits(&mut rest, &mut digits)).filter(|&count| count > 0)?;
    }
    if whole == 0 || whole + decimals > 19 {
        return None;
    }
    let number = Decimal {
        negative: unsigned.len() < text.len(),
        digits,
        ten: -(decimals as i32),
    };
    Some((number, rest.strip_prefix(b" ")?))
}

/// Adds digits to a value, which wraps, and returns how many there were.
#[inline]
fn eat_digits(rest: &mut &[u8], value: &mut u64) -> usize {
    let length_before: usize = rest.len();
    while let [digit @ b'0'..=b'9', after @ ..] = *rest {
        *value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        *rest = after;
    }
    length_before - rest.len()
}
