//! A unit as text, in symbols or in names.

use super::names::write_names;
use super::padding::pad;
use super::spelling::UnitStyle;
use super::symbols::{write_space, write_symbols};
use crate::unit::Compound;
use core::fmt::{self, Alignment, Formatter, Write};

/// Prints a unit alone, with the formatter's width and `#`.
#[inline]
pub fn print_unit(unit: &Compound, f: &mut Formatter<'_>) -> fmt::Result {
    let style = UnitStyle {
        ascii: f.alternate(),
        ..UnitStyle::default()
    };
    pad(f, Alignment::Left, &|out| write_unit(unit, style, out))
}

/// Writes the space and the unit that follow a number. The unit one is not written.
///
/// It is inlined, as is [`write_unit`], so that a caller whose style has no names links none.
#[inline]
pub fn write_after_number(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    write_space(unit, style, out)?;
    match style.names {
        Some(_) => write_names(unit, style, out),
        None => write_symbols(unit, style, out),
    }
}

/// Writes a unit alone.
#[inline]
pub fn write_unit(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    match style.names {
        _ if unit.terms().is_empty() => out.write_char('1'),
        Some(_) => write_names(unit, style, out),
        None => write_symbols(unit, style, out),
    }
}
