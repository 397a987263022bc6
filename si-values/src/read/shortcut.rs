//! A short cut for the commonest texts: a plain decimal, one space, and a unit in plain symbols.
//!
//! It decides nothing. It reads only what the parser would read to the same bits, in either mode, and leaves every
//! other text and every refusal to the parser. `tests/text` and the fuzz target hold the two against each other.

use super::value::Decimal;
use crate::exact::{Width, quick};
use crate::tables::{self, AnyKind, Tag, mark};
use crate::unit::ShortFactor;

#[inline]
pub fn read(text: &str, kind: AnyKind, width: Width) -> Option<f64> {
    let (number, unit) = number(text.as_bytes())?;
    listed_unit(number, unit, kind, width).or_else(|| plain_unit(number, unit, kind, width))
}

/// [ "-" ] digits [ "." digits ] " "
#[inline]
fn number(text: &[u8]) -> Option<(Decimal, &[u8])> {
    let (negative, mut rest) = text
        .strip_prefix(b"-")
        .map_or((false, text), |rest| (true, rest));
    let mut digits: u64 = 0;
    let mut run = |rest: &mut &[u8]| -> usize {
        let before = rest.len();
        while let [digit @ b'0'..=b'9', after @ ..] = *rest {
            (digits, *rest) = (
                digits
                    .wrapping_mul(10)
                    .wrapping_add(u64::from(digit - b'0')),
                after,
            );
        }
        before - rest.len()
    };
    let (whole, mut decimals) = (run(&mut rest), 0);
    if let [b'.', b'0'..=b'9', ..] = rest {
        rest = &rest[1..];
        decimals = run(&mut rest);
    }
    let ([b' ', unit @ ..], 1.., ..=19) = (rest, whole, whole + decimals) else {
        return None;
    };
    Some((
        Decimal {
            negative,
            digits,
            ten: -(decimals as i32),
        },
        unit,
    ))
}

/// A unit that the kind lists, whose factor is known.
#[inline]
fn listed_unit(number: Decimal, unit: &[u8], kind: AnyKind, width: Width) -> Option<f64> {
    // Units are too short for a call to `memcmp` to pay.
    let is =
        |listed: &str| listed.len() == unit.len() && listed.bytes().zip(unit).all(|(a, b)| a == *b);
    let listed = kind.row()?.listed.iter().find(|listed| is(listed.text))?;
    let is_sound = listed.denominator != 0
        && !listed.has_pi
        && !listed.terms.iter().any(|term| term.row.zero.is_some())
        && !(number.negative && kind.is_temperature());
    let numerator = number
        .digits
        .checked_mul(listed.numerator.into())
        .filter(|_| is_sound)?;
    let size = quick(
        numerator,
        listed.denominator.into(),
        number.ten + i32::from(listed.ten),
        width,
    )?;
    Some(if number.negative { -size } else { size })
}

/// product [ "/" ( power | "(" product ")" ) ], where the kind is the one that the written tag alone gives it.
fn plain_unit(number: Decimal, mut rest: &[u8], kind: AnyKind, width: Width) -> Option<f64> {
    let (mut factor, mut sixths, mut tag) = (ShortFactor::ONE, [0_i16; 7], Tag::NONE);
    let (mut sign, mut is_enclosed): (i8, bool) = (1, false);
    for index in 0..6 {
        let is_letter =
            |byte: u8| byte.is_ascii_alphabetic() || matches!(byte, 0xce | 0xbc | 0xa9 | b'%');
        let start: usize = if rest.starts_with("°".as_bytes()) {
            2
        } else {
            0
        };
        let word: &[u8];
        (word, rest) = rest.split_at(
            start
                + rest[start..]
                    .iter()
                    .take_while(|&&byte| is_letter(byte))
                    .count(),
        );
        let power: i8;
        (power, rest) = match rest {
            [0xc2, 0xb2, after @ ..] | [b'^', b'2', after @ ..] => (2 * sign, after),
            [0xc2, 0xb3, after @ ..] | [b'^', b'3', after @ ..] => (3 * sign, after),
            [0xe2, 0x81, 0xbb, 0xc2, 0xb9, after @ ..] | [b'^', b'-', b'1', after @ ..] => {
                (-sign, after)
            }
            _ => (sign, rest),
        };
        // These symbols have rules of their own.
        let has_rules = |term: &tables::Term| {
            term.row.is(mark::JOINED | mark::CGS) || matches!(word, b"a" | b"\xc2\xb0")
        };
        let term = tables::symbol(core::str::from_utf8(word).ok()?)
            .filter(|term| !has_rules(term))?
            .with_exponent(6 * power);
        factor.multiply(&term)?;
        sixths
            .iter_mut()
            .zip(term.row.dimension.0)
            .for_each(|(sum, own)| *sum += i16::from(own) * i16::from(power));
        if term.row.tag != Tag::NONE {
            // A tagged symbol counts only where it is the whole numerator, which then implies no other tag.
            tag = (index == 0 && power == 1 && matches!(rest, [] | [b'/', ..]))
                .then_some(term.row.tag)?;
        }
        rest = match rest {
            [0xc2, 0xb7, after @ ..] | [b'*', after @ ..] if sign > 0 || is_enclosed => after,
            [b'/', after @ ..] if sign > 0 && !term.row.tag.is_logarithmic() => {
                (sign, is_enclosed) = (-1, after.starts_with(b"("));
                &after[usize::from(is_enclosed)..]
            }
            [] | [b')'] if rest.is_empty() != is_enclosed => {
                let zero = term.row.zero.filter(|_| index == 0 && power == 1);
                let fits = tag == kind.tag()
                    || (kind.is_temperature() && zero.is_some() && tag == Tag::NONE);
                let is_sound = fits && sixths == kind.dimension.0.map(i16::from);
                return is_sound.then(|| number.in_unit(&factor, zero, kind, width))?;
            }
            _ => return None,
        };
    }
    None
}
