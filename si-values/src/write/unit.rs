//! Units as symbols, and for siunitx.

use super::Names;
use super::padding::pad;
use crate::tables::{Term, mark, write_exponent};
use crate::unit::Compound;
use core::fmt::{self, Alignment, Formatter, Write};

/// How a unit is spelled.
#[derive(Clone, Copy, Debug, Default)]
pub struct UnitStyle {
    pub ascii: bool,
    pub negative_powers: bool,
    /// Whether a space joins a product, and not a dot.
    pub spaced: bool,
    pub names: Option<Names>,
    pub plural: bool,
}

impl UnitStyle {
    fn has_solidus(&self, unit: &Compound) -> bool {
        let has = |negative: bool| {
            unit.terms()
                .iter()
                .any(|term| (term.sixths < 0) == negative)
        };
        unit.divisor != 1
            || (has(true) && has(false) && !self.negative_powers && !unit.negative_powers)
    }
}

/// Prints a unit alone, with the formatter's width and `#`.
pub fn print_unit(unit: &Compound, f: &mut Formatter<'_>) -> fmt::Result {
    let style = UnitStyle {
        ascii: f.alternate(),
        ..UnitStyle::default()
    };
    pad(f, Alignment::Left, &|out| write_unit(unit, style, out))
}

/// Writes the space and the unit that follow a number. The unit one is not written.
pub fn write_after_number(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    let has_solidus = style.has_solidus(unit);
    let first = unit
        .terms()
        .iter()
        .find(|term| !has_solidus || term.sixths > 0);
    if unit.terms().is_empty() {
        return Ok(());
    }
    // °, ′ and ″ follow the number directly (ISO 1000, annex A, 1-1).
    let is_close_set =
        first.is_some_and(|term| term.sixths == 6 && matches!(term.row.symbol, "°" | "′" | "″"));
    out.write_str(if is_close_set && !style.ascii && style.names.is_none() {
        ""
    } else {
        " "
    })?;
    write_unit(unit, style, out)
}

pub fn write_unit(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    if unit.terms().is_empty() {
        return out.write_char('1');
    }
    if let Some(names) = style.names {
        return names.write(unit, style, out);
    }
    if !style.has_solidus(unit) {
        return write_product(&mut unit.terms().iter().copied(), style, out);
    }
    write_product(
        &mut unit.terms().iter().copied().filter(|term| term.sixths > 0),
        style,
        out,
    )?;
    let mut below = unit
        .terms()
        .iter()
        .filter(|term| term.sixths < 0)
        .map(|term| term.with_exponent(-term.sixths));
    let is_enclosed = below.clone().count() > 1 || unit.divisor != 1;
    out.write_str(if is_enclosed { "/(" } else { "/" })?;
    if unit.divisor != 1 {
        write!(out, "{} ", unit.divisor)?;
    }
    write_product(&mut below, style, out)?;
    out.write_str(if is_enclosed { ")" } else { "" })
}

fn write_product(
    terms: &mut dyn Iterator<Item = Term>,
    style: UnitStyle,
    out: &mut dyn Write,
) -> fmt::Result {
    let sign: &str = if style.spaced {
        " "
    } else if style.ascii {
        "*"
    } else {
        "·"
    };
    for (index, term) in terms.enumerate() {
        let (prefix, row) = (term.prefix(), term.row);
        let (prefix, symbol) = if style.ascii {
            (prefix.ascii, row.ascii)
        } else {
            (prefix.symbol, row.symbol)
        };
        // Without parentheses, the exponent of `Nm²` could belong to the metre alone.
        let (open, close) = if row.is(mark::JOINED) && term.sixths != 6 {
            ("(", ")")
        } else {
            ("", "")
        };
        let parts = [
            if index > 0 { sign } else { "" },
            open,
            prefix,
            symbol,
            close,
        ];
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .try_for_each(|part| out.write_str(part))?;
        write_exponent(term.sixths, style.ascii, out)?;
    }
    Ok(())
}

/// Writes the second argument of `\qty`: macros if siunitx has one for every symbol, and otherwise literal text.
pub(super) fn write_siunitx(unit: &Compound, out: &mut dyn Write) -> fmt::Result {
    let has_macros = unit.divisor == 1 && unit.terms().iter().all(|term| !term.row.tex.is_empty());
    for (index, term) in unit.terms().iter().enumerate() {
        let sixths: i8 = if has_macros {
            term.sixths.abs()
        } else {
            term.sixths
        };
        if has_macros {
            out.write_str(if term.sixths < 0 { r"\per" } else { "" })?;
            let mut macros = [term.prefix().name, term.row.tex]
                .into_iter()
                .filter(|name| !name.is_empty());
            macros.try_for_each(|name| write!(out, r"\{name}"))?;
        } else {
            out.write_str(if index > 0 { "." } else { "" })?;
            for c in term.prefix().symbol.chars().chain(term.row.symbol.chars()) {
                match c {
                    '_' | '%' => write!(out, r"\{c}"),
                    '₂' => out.write_str("_{2}"),
                    _ => out.write_char(c),
                }?;
            }
        }
        let power: &str = if has_macros { r"\tothe" } else { "^" };
        match sixths {
            6 => Ok(()),
            12 if has_macros => out.write_str(r"\squared"),
            18 if has_macros => out.write_str(r"\cubed"),
            _ => match crate::tables::lowest_terms(sixths) {
                (whole, 1) => write!(out, "{power}{{{whole}}}"),
                (numerator, denominator) => write!(out, "{power}{{{numerator}/{denominator}}}"),
            },
        }?;
    }
    if unit.divisor == 1 {
        Ok(())
    } else {
        write!(out, "/{}", unit.divisor)
    }
}
