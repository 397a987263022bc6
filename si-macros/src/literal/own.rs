//! Units of one's own: `unit!(fur = 660 ft)`.

use crate::error::{Error, Result};
use crate::tokens;
use proc_macro2::TokenTree;
use si_values::Reading;
use si_values::exact::Exact;
use si_values::tables::{AnyKind, KindId};
use si_values::tables::{Factor, Term, UnitRow, mark};
use si_values::unit::{Compound, RawUnit};
use si_values::{Options, OwnUnits, Request};

/// A unit of one symbol. Rows are `'static`, so each of the few that a build defines is leaked.
fn single(row: UnitRow) -> Option<RawUnit> {
    RawUnit::new(Compound::new(
        &[Term {
            row: Box::leak(Box::new(row)),
            prefix: 0,
            sixths: 6,
        }],
        1,
        false,
        false,
    ))
}

/// The symbol before the `=`, if the parser could tell it from what stands around it, and the SI has no claim to it.
pub fn symbol(token: &TokenTree) -> Result<String> {
    let symbol =
        tokens::string(token).unwrap_or_else(|| token.to_string().trim_start_matches("r#").into());
    let strict = Options {
        strict: true,
        ..Options::default()
    };
    if lone_symbol(&symbol, strict).is_some_and(|row| row.is(mark::SI)) {
        return Err(Error::new(
            token,
            format!("`{symbol}` is an SI symbol, so a unit of one's own needs another"),
        ));
    }
    let one = Factor {
        numerator: 1,
        denominator: 1,
        ten: 0,
        pi: 0,
        ln10: 0,
    };
    let ratio = AnyKind::named(KindId::RATIO);
    let row = UnitRow::own(symbol.clone().leak(), ratio.dimension, ratio.tag(), one, 0);
    let trial = Trial(Box::leak(Box::new(row)));
    let with_trial = Options {
        own_units: Some(&trial),
        ..Options::default()
    };
    let reads_back = lone_symbol(&symbol, with_trial).is_some_and(|row| row.is(mark::OWN));
    if reads_back && symbol.len() <= 32 {
        Ok(symbol)
    } else {
        Err(Error::new(
            token,
            "the symbol of a unit is one word of up to 32 bytes, without digits",
        ))
    }
}

/// The one unit of one's own that the parser knows while a symbol is tried.
struct Trial(&'static UnitRow);

impl OwnUnits for Trial {
    fn find(&self, is_meant: &dyn Fn(&str) -> bool) -> Option<&'static UnitRow> {
        is_meant(self.0.symbol).then_some(self.0)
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
        [term] if term.sixths == 6 => Some(term.row),
        _ => None,
    }
}

pub fn define(
    symbol: &str,
    value: &Exact,
    parsed: &Reading<'_>,
) -> core::result::Result<RawUnit, String> {
    let kind = parsed.kind;
    if kind.is_point() {
        let size: &str = if kind.is_level() { "dB" } else { "K" };
        return Err(format!(
            "a unit is a size, and a {kind:#} is a point on a scale; define it in `{size}`"
        ));
    }
    if value.negative || value.is_zero() {
        return Err("a unit must be greater than zero".into());
    }
    let marks = mark::role(kind.id)
        | if parsed.unit().is_turn() {
            mark::TURN
        } else {
            0
        };
    let row = value.factor().map(|factor| {
        UnitRow::own(
            symbol.to_owned().leak(),
            kind.dimension,
            kind.tag(),
            factor,
            marks,
        )
    });
    row.and_then(single).ok_or(
        "a unit's factor must be a fraction of up to 38 digits, within the range of an f64".into(),
    )
}
