//! The reference pages of the manual, and the list of every symbol.
//!
//! `tests/tables` writes and checks them, so a user's build spends no time on this file.

use super::super::units::Unit;
use super::super::{Tables, value::AXES};
use super::join;

const GENERATED: &str = "This page is generated from `si-values/tables/`.";

fn code<'a>(items: impl IntoIterator<Item = &'a String>) -> String {
    join(items.into_iter().map(|item| format!("`{item}`")), ", ")
}

/// Rows under a heading and a table header for each section.
fn sections<'a>(header: &str, rows: impl Iterator<Item = (&'a String, String)>) -> String {
    let mut current: &str = "";
    let rule = "|---".repeat(header.matches('|').count() - 1);
    let rows = rows.map(
        |(section, row)| match std::mem::replace(&mut current, section) {
            previous if previous == section => row,
            _ => match section.split_once(". ") {
                Some((title, remark)) => {
                    format!("\n## {title}\n\n{remark}\n\n{header}\n{rule}|\n{row}")
                }
                None => format!("\n## {section}\n\n{header}\n{rule}|\n{row}"),
            },
        },
    );
    join(rows, "")
}

pub fn units(tables: &Tables) -> String {
    let rows = tables.units.rows.iter().map(|unit| {
        let zero = unit
            .mark("zero")
            .map_or(String::new(), |zero| format!(", with its zero at {zero}"));
        let prefixes = match &*unit.prefix_set {
            "" => "none",
            "large" => "kilo and up",
            "large+d" => "deci, kilo and up",
            "binary" => "kilo and up, binary",
            all => all,
        };
        let (
            symbols,
            Unit {
                singular,
                equation,
                kind,
                source,
                ..
            },
        ) = (code(&unit.symbols), unit);
        (
            &unit.section,
            format!(
                "| {symbols} | {singular} | `{equation}`{zero} | {kind} | {prefixes} | {source} |\n"
            ),
        )
    });
    let prefixes = tables.units.prefixes[1..].iter().map(|prefix| {
        let factor = if prefix.two == 0 {
            format!("10^{}", prefix.ten)
        } else {
            format!("2^{}", prefix.two)
        };
        format!(
            "| {} | {} | {factor} | {} |\n",
            code(&prefix.symbols),
            prefix.names.join(", "),
            prefix.source
        )
    });
    let is_unit_name = |text: &String| {
        tables
            .units
            .rows
            .iter()
            .any(|unit| unit.singular == *text || unit.plural == *text)
    };
    let spellings = tables
        .spellings
        .iter()
        .filter(|spelling| !is_unit_name(&spelling.text) || spelling.usage != "name");
    let spellings = spellings.map(|spelling| {
        let when = match &*spelling.usage {
            "standard" => "when `as` or the target kind chooses it".into(),
            "other" | "joined" => "at run time, when the target kind chooses it".into(),
            "sum" => "at run time, in a sum".into(),
            "refused" => format!("never: it {}", spelling.note),
            _ => String::from("at run time"),
        };
        let reading = code(Some(&spelling.reading).filter(|reading| !reading.is_empty()));
        format!("| `{}` | {reading} | {when} |\n", spelling.text)
    });
    format!(
        "# Units\n\n{GENERATED} In an equation, `[L]` is a base dimension, `[rad]` is a tag, and `/` divides by the next\n\
         factor alone. The zero of a scale is given in its own unit.\n{}\n\
         ## Prefixes\n\n| Symbols | Names | Factor | Source |\n|---|---|---|---|\n{}\n\
         ## Other spellings\n\nRun-time text may also use the names above.\n\n| Spelling | Meaning | Read |\n|---|---|---|\n{}",
        sections(
            "| Symbols | Name | Equation | Kind | Prefixes | Source |",
            rows
        ),
        join(prefixes, ""),
        join(spellings, "")
    )
}

pub fn quantities(tables: &Tables) -> String {
    let rows = tables.kinds.iter().map(|kind| {
        let texts: Vec<&String> = kind.listed.iter().map(|unit| &unit.text).collect();
        let (printed, usual) = texts.split_at(kind.printed);
        let dagger = if kind.is("unyielded") { " †" } else { "" };
        let row = format!(
            "| `{}`{dagger} | {} | `{}` | {} | {} | {} |\n",
            kind.name,
            code(&kind.aliases),
            kind.formula,
            code(printed.iter().copied()),
            code(usual.iter().copied()),
            kind.source
        );
        (&kind.section, row)
    });
    format!(
        "# Quantities\n\n{GENERATED} Item numbers are those of ISO 1000, annex A. Arithmetic never yields a kind\n\
         marked †. The three levels are `Level<kind::Power>`, `Level<kind::Voltage>` and `Level<kind::Pressure>`.\n{}",
        sections(
            "| Kind | Aliases | Dimension and tag | Printed in | Other usual units | Source |",
            rows
        )
    )
}

pub fn symbols(tables: &Tables) -> String {
    let units = &tables.units;
    let symbols = units
        .symbols
        .iter()
        .filter_map(|(symbol, &(prefix, unit))| {
            let (value, unit) = (units.value(symbol)?, &units.rows[unit]);
            let (numerator, denominator, ten) = value.split().ok()?;
            let powers = [("π", value.pi), ("ln10", value.ln10)]
                .into_iter()
                .chain(AXES.into_iter().zip(value.axes));
            let powers = join(
                powers
                    .filter(|pair| pair.1 != 0)
                    .map(|(axis, power)| format!(" {axis}^{power}")),
                "",
            );
            let zero = unit
                .zero
                .as_ref()
                .map_or(String::new(), |zero| format!(" from {zero}"));
            let name = format!("{}{}", units.prefixes[prefix].names[0], unit.singular);
            Some(format!(
                "{symbol}\t{name}\t{numerator}/{denominator} 10^{ten}{powers}{zero}\n"
            ))
        });
    let spellings = tables.spellings.iter().map(|spelling| {
        format!(
            "{}\t{}, prefixes {:x}\t{}\n",
            spelling.text, spelling.usage, spelling.prefixes, spelling.reading
        )
    });
    join(
        symbols
            .chain(spellings)
            .map(|line| line.replace("\t\n", "\n")),
        "",
    )
}
