//! Units of one's own: `unit!(fur = 660 ft)`.
//!
//! Rows of the table of units are `'static`, so each of the few that a build defines is leaked.

use crate::error::{Error, Result};
use crate::tokens;
use proc_macro2::TokenTree;
use si_values::exact::Exact;
use si_values::tables::{AnyKind, Factor, KindId, Tag, Term, UnitRow, mark};
use si_values::unit::{Compound, RawUnit};
use si_values::{Options, OwnUnits, Reading, Request};

const MAX_SYMBOL_BYTES: usize = 32;

/// The exponent 1, in the sixths that exponents are counted in.
const FIRST_POWER: i8 = 6;

/// Takes `symbol =` off the start.
pub fn split_symbol(tokens: &[TokenTree]) -> Result<(Option<String>, &[TokenTree])> {
    match tokens {
        [name, sign, rest @ ..] if tokens::is_punct(sign, '=') => Ok((Some(symbol(name)?), rest)),
        _ => Ok((None, tokens)),
    }
}

fn symbol(token: &TokenTree) -> Result<String> {
    let symbol = tokens::string(token).unwrap_or_else(|| tokens::unraw(token));
    if is_si_symbol(&symbol) {
        let message = format!("`{symbol}` is an SI symbol, so a unit of one's own needs another");
        return Err(Error::new(token, message));
    }
    if symbol.len() > MAX_SYMBOL_BYTES || !reads_back(&symbol) {
        let message = format!(
            "the symbol of a unit is one word of up to {MAX_SYMBOL_BYTES} bytes, without digits"
        );
        return Err(Error::new(token, message));
    }
    Ok(symbol)
}

fn is_si_symbol(symbol: &str) -> bool {
    let strict = Options {
        strict: true,
        ..Options::default()
    };
    lone_symbol(symbol, strict).is_some_and(|row| row.is(mark::SI))
}

/// Whether the parser could tell the symbol from what stands around it.
fn reads_back(symbol: &str) -> bool {
    let one = Factor {
        numerator: 1,
        denominator: 1,
        ten: 0,
        pi: 0,
        ln10: 0,
    };
    let trial = Trial(row(symbol, AnyKind::named(KindId::RATIO), one, 0));
    let options = Options {
        own_units: Some(&trial),
        ..Options::default()
    };
    lone_symbol(symbol, options).is_some_and(|row| row.is(mark::OWN))
}

/// The one unit of one's own that the parser knows while a symbol is tried.
struct Trial(&'static UnitRow);

impl OwnUnits for Trial {
    fn find(&self, is_meant: &dyn Fn(&str) -> bool) -> Option<&'static UnitRow> {
        let Self(row) = self;
        is_meant(row.symbol).then_some(row)
    }
}

/// The row of a text that is one symbol, with or without a prefix.
fn lone_symbol(text: &str, options: Options<'_>) -> Option<&'static UnitRow> {
    let request = Request {
        text,
        options,
        target: None,
        unit_only: true,
        bare: None,
    };
    match si_values::read(&request).ok()?.unit().terms() {
        [term] if term.sixths == FIRST_POWER => Some(term.row),
        _ => None,
    }
}

/// The unit that has this symbol and is as large as the reading's `value`, or why there is none.
pub fn define(
    symbol: &str,
    value: &Exact,
    reading: &Reading<'_>,
) -> core::result::Result<RawUnit, String> {
    const OUT_OF_RANGE: &str =
        "a unit's factor must be a fraction of up to 38 digits, within the range of an f64";

    let kind = reading.kind;
    if kind.is_point() {
        let size: &str = if kind.is_level() { "dB" } else { "K" };
        return Err(format!(
            "a unit is a size, and a {kind:#} is a point on a scale; define it in `{size}`"
        ));
    }
    if value.negative || value.is_zero() {
        return Err("a unit must be greater than zero".into());
    }
    if kind.radians % FIRST_POWER != 0 {
        return Err("a unit of one's own must have a whole power of the radian".into());
    }
    let factor = value.factor().ok_or(OUT_OF_RANGE)?;
    let mut marks = mark::role(kind.id);
    if reading.unit().is_turn() {
        marks |= mark::TURN;
    }
    let term = Term {
        row: row(symbol, kind, factor, marks),
        prefix: 0,
        sixths: FIRST_POWER,
    };
    let compound = Compound::new(&[term], 1, false, false);
    Ok(RawUnit::new(compound).ok_or(OUT_OF_RANGE)?)
}

fn row(symbol: &str, kind: AnyKind, factor: Factor, marks: mark::Marks) -> &'static UnitRow {
    let symbol: &'static str = symbol.to_owned().leak();
    let tag: Tag = kind.tag().times(Tag::RADIAN, kind.radians.into());
    let factor: &'static Factor = Box::leak(Box::new(factor));
    let row = UnitRow::own(symbol, kind.dimension, tag, factor, marks);
    Box::leak(Box::new(row))
}
