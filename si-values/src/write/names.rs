//! Units as names.

use super::UnitStyle;
use crate::tables::{Term, lowest_terms, mark};
use crate::unit::Compound;
use core::fmt::{self, Write};

/// Whose spelling names take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Names {
    International,
    UnitedStates,
}

impl Names {
    /// The last name above the line takes the plural, and `per` comes once: `newton metres per ampere second`.
    pub(super) fn write(
        self,
        unit: &Compound,
        style: UnitStyle,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let above = unit.terms().iter().filter(|term| term.sixths > 0);
        let count = above.clone().count();
        for (index, term) in above.enumerate() {
            out.write_str(if index > 0 { " " } else { "" })?;
            self.write_power(term, style.plural && index + 1 == count, style.ascii, out)?;
        }
        for (index, term) in unit
            .terms()
            .iter()
            .filter(|term| term.sixths < 0)
            .enumerate()
        {
            out.write_str(if index > 0 {
                " "
            } else if count > 0 {
                " per "
            } else {
                "per "
            })?;
            let has_divisor = index == 0 && unit.divisor != 1;
            if has_divisor {
                write!(out, "{} ", unit.divisor)?;
            }
            self.write_power(term, has_divisor, style.ascii, out)?;
        }
        Ok(())
    }

    fn write_power(
        self,
        term: &Term,
        plural: bool,
        ascii: bool,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let power = lowest_terms(term.sixths.abs());
        // A name of several words would leave it unclear what a power after it belongs to.
        let in_front = (term.row.is(mark::LENGTH | mark::JOINED)
            || term.row.singular.contains(' '))
            && matches!(power, (2 | 3, 1));
        if in_front {
            out.write_str(if power.0 == 2 { "square " } else { "cubic " })?;
        }
        self.write_name(term, plural, ascii, out)?;
        match power {
            _ if in_front => Ok(()),
            (1, 1) => Ok(()),
            (2, 1) => out.write_str(" squared"),
            (3, 1) => out.write_str(" cubed"),
            (whole, 1) => write!(out, " to the power {whole}"),
            (numerator, denominator) => write!(out, " to the power ({numerator}/{denominator})"),
        }
    }

    fn write_name(
        self,
        term: &Term,
        plural: bool,
        ascii: bool,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let is_us = self == Self::UnitedStates;
        let prefix: &str = if is_us {
            term.prefix().us_name
        } else {
            term.prefix().name
        };
        let name: &str = if plural {
            term.row.plural
        } else {
            term.row.singular
        };
        // The kilohm and the megohm drop their prefix's last vowel.
        let drops_vowel = term.row.singular == "ohm" && matches!(prefix, "kilo" | "mega");
        out.write_str(&prefix[..prefix.len() - usize::from(drops_vowel)])?;
        let mut rest: &str = name;
        while let Some(c) = rest.chars().next() {
            let changes: [(bool, &str, &str); 6] = [
                (is_us, "metre", "meter"),
                (is_us, "litre", "liter"),
                (is_us, "dioptre", "diopter"),
                (
                    is_us && prefix.is_empty() && term.row.symbol == "t",
                    "tonne",
                    "metric ton",
                ),
                (ascii, "ångström", "angstrom"),
                (ascii, "röntgen", "roentgen"),
            ];
            let (from, to) = changes
                .into_iter()
                .find(|(applies, from, _)| {
                    *applies && !term.row.is(mark::OWN) && rest.starts_with(from)
                })
                .map_or(
                    (&rest[..c.len_utf8()], &rest[..c.len_utf8()]),
                    |(_, from, to)| (from, to),
                );
            out.write_str(to)?;
            rest = &rest[from.len()..];
        }
        Ok(())
    }
}
