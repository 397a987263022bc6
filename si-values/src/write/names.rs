//! Units as names.

use super::spelling::{Names, UnitStyle};
use super::symbols::Side;
use crate::bytes;
use crate::tables::{Term, lowest_terms, mark};
use crate::unit::Compound;
use core::fmt::{self, Write};

/// A word in a name, and what stands for it in another spelling.
type Respelling = (&'static str, &'static str);

const IN_THE_US: [Respelling; 3] = [
    ("metre", "meter"),
    ("litre", "liter"),
    ("dioptre", "diopter"),
];
const IN_ASCII: [Respelling; 2] = [("ångström", "angstrom"), ("röntgen", "roentgen")];

/// Only the tonne itself changes: a kilotonne and a tonne-force keep their names.
const TONNE_IN_THE_US: [Respelling; 1] = [("tonne", "metric ton")];

/// The prefixes that lose their last vowel before the ohm.
const BEFORE_OHM: [Respelling; 2] = [("kilo", "kil"), ("mega", "meg")];

/// The last name above the line takes the plural, and `per` comes once, as in `newton metres per
/// ampere second`.
pub(super) fn write_names(unit: &Compound, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    let mut left_above: usize = Side::Above.count(unit);
    let mut space: &str = "";
    for term in unit.terms() {
        let Some(term) = Side::Above.show(term) else {
            continue;
        };
        left_above -= 1;
        out.write_str(space)?;
        space = " ";
        let plural = style.plural && left_above == 0;
        write_power(&term, UnitStyle { plural, ..style }, out)?;
    }
    let mut is_first = true;
    for term in unit.terms() {
        let Some(term) = Side::Below.show(term) else {
            continue;
        };
        out.write_str(space)?;
        space = " ";
        if is_first {
            out.write_str("per ")?;
        }
        let plural = is_first && unit.divisor != 1;
        if plural {
            write!(out, "{} ", unit.divisor)?;
        }
        is_first = false;
        write_power(&term, UnitStyle { plural, ..style }, out)?;
    }
    Ok(())
}

fn write_power(term: &Term, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    // A name of several words would leave it unclear what a power after it belongs to.
    let is_in_front =
        term.row.is(mark::LENGTH | mark::JOINED) || bytes::holds(term.row.names().singular, " ");
    let power = lowest_terms(term.sixths);
    match power {
        (2, 1) if is_in_front => out.write_str("square ")?,
        (3, 1) if is_in_front => out.write_str("cubic ")?,
        _ => {}
    }
    write_name(term, style, out)?;
    match power {
        (1, 1) => Ok(()),
        (2 | 3, 1) if is_in_front => Ok(()),
        (2, 1) => out.write_str(" squared"),
        (3, 1) => out.write_str(" cubed"),
        (whole, 1) => write!(out, " to the power {whole}"),
        (numerator, denominator) => write!(out, " to the power ({numerator}/{denominator})"),
    }
}

fn write_name(term: &Term, style: UnitStyle, out: &mut dyn Write) -> fmt::Result {
    let is_us = style.names == Some(Names::UnitedStates);
    let prefix: &str = if is_us {
        term.prefix().us_name
    } else {
        term.prefix().name
    };
    let name: &str = if style.plural {
        term.row.names().plural
    } else {
        term.row.names().singular
    };
    if term.has_unit_of(&Term::OHM) {
        write_respelled(prefix, &[&BEFORE_OHM], out)?;
    } else {
        out.write_str(prefix)?;
    }
    if term.row.is(mark::OWN) {
        return out.write_str(name);
    }
    let regional: &[Respelling] = if !is_us {
        &[]
    } else if term.has_symbol_of(&Term::TONNE) {
        &TONNE_IN_THE_US
    } else {
        &IN_THE_US
    };
    let plain: &[Respelling] = if style.ascii { &IN_ASCII } else { &[] };
    write_respelled(name, &[regional, plain], out)
}

fn write_respelled(mut text: &str, lists: &[&[Respelling]], out: &mut dyn Write) -> fmt::Result {
    while let Some(letter) = text.chars().next() {
        let (old, new) = respelling_at_start(text, lists).unwrap_or_else(|| {
            let unchanged: &str = &text[..letter.len_utf8()];
            (unchanged, unchanged)
        });
        out.write_str(new)?;
        text = &text[old.len()..];
    }
    Ok(())
}

fn respelling_at_start<'a>(text: &str, lists: &[&[Respelling]]) -> Option<(&'a str, &'a str)> {
    for list in lists {
        for &(old, new) in *list {
            if text.starts_with(old) {
                return Some((old, new));
            }
        }
    }
    None
}
