//! The reference pages of the manual, and the list of every symbol.
//!
//! `tests/tables` writes and checks them, so a user's build spends no time on this file.

use super::super::kinds::{Kind, Listed};
use super::super::prefixes::{Prefix, is_in};
use super::super::spellings::Spelling;
use super::super::tables::Tables;
use super::super::text::Text;
use super::super::units::{Symbol, Unit, Units};
use super::super::value::{BASE_DIMENSIONS, Factor};

const UNITS_INTRODUCTION: &str = "\
# Units

These are the symbols that a literal may hold. Text that is read at run time may also use their names, and the
[other spellings](#other-spellings). The page is generated from `si-values/tables/`.

- **Equation** defines the unit exactly. `[L]` is a base dimension and `[rad]` is a [tag][kinds#why-a-joule-is-no-torque].
  `/` divides by the next factor alone. The zero of a scale is given in its own unit.
- **Prefixes** says which [prefixes](#prefixes) the unit takes.
- **In use** lists those that people really put on it, which [decides a text in doubt][text#multiples-that-nobody-uses].

[kinds#why-a-joule-is-no-torque]: kinds.md#why-a-joule-is-no-torque
[text#multiples-that-nobody-uses]: text.md#multiples-that-nobody-uses
";

const QUANTITIES_INTRODUCTION: &str = "\
# Quantities

Each kind and each alias is a type of the prelude, except that `Attenuation` is at the crate's root, and that the three
levels are `Level<kind::Power>`, `Level<kind::Voltage>` and `Level<kind::Pressure>`. The page is generated from
`si-values/tables/`.

- Arithmetic never yields a kind that is marked †. `[L]` is a base dimension and `[rad]` is a
  [tag][kinds#why-a-joule-is-no-torque].
- `{}` [chooses][printing#the-automatic-multiple] among the units under **Printed in**, and `everyday()` among those under
  **Everyday**. Any other unit that fits the kind works too.
- A number under **Source** is an item of ISO 1000, annex A.

[kinds#why-a-joule-is-no-torque]: kinds.md#why-a-joule-is-no-torque
[printing#the-automatic-multiple]: printing.md#the-automatic-multiple
";

fn code<'a>(items: impl IntoIterator<Item = &'a Text>) -> String {
    join(items.into_iter().map(|item| format!("`{item}`")), ", ")
}

/// Rows under a heading and a table header for each section.
fn sections(header: &str, rows: impl Iterator<Item = (Text, String)>) -> String {
    let rule: String = "|---".repeat(header.matches('|').count() - 1);
    let mut page = String::new();
    let mut current: &str = "";
    for (section, row) in rows {
        if section != current {
            // A comment's first sentence is the heading.
            let heading: String = section.replacen(". ", "\n\n", 1);
            page += &format!("\n## {heading}\n\n{header}\n{rule}|\n");
            current = section;
        }
        page += &row;
    }
    page
}

pub fn units(tables: &Tables) -> String {
    let units: &Units = tables.units;
    let rows = units
        .rows
        .iter()
        .map(|unit| (unit.section, unit_row(unit, units)));
    let header: &str = "| Symbols | Name | Equation | Kind | Prefixes | In use | Source |";
    let prefixes = units.prefixes.rows[1..].iter().map(prefix_row);

    let is_in_first_table = |spelling: &&Spelling| {
        let has_it = |unit: &Unit| unit.singular == spelling.text || unit.plural == spelling.text;
        spelling.usage == "name" && units.rows.iter().any(has_it)
    };
    let spellings = tables
        .spellings
        .iter()
        .filter(|spelling| !is_in_first_table(spelling));
    format!(
        "{UNITS_INTRODUCTION}{}\n\
         ## Prefixes\n\n| Symbols | Names | Factor | Source |\n|---|---|---|---|\n{}\n\
         ## Other spellings\n\nRun-time text may also use the names above.\n\n\
         | Spelling | Meaning | Read |\n|---|---|---|\n{}",
        sections(header, rows),
        join(prefixes, ""),
        join(spellings.map(spelling_row), "")
    )
}

fn unit_row(unit: &Unit, units: &Units) -> String {
    let Unit {
        singular,
        equation,
        kind,
        source,
        ..
    } = unit;
    let symbols: String = code(unit.symbols);
    let zero: String = match unit.marks.value("zero") {
        Some(zero) => format!(", with its zero at {zero}"),
        None => String::new(),
    };
    let set = &units.prefixes.sets[unit.prefix_set];
    let prefixes: &str = if set.mask == 1 { "none" } else { set.name };
    let in_use = units.prefixes.rows.iter().enumerate().skip(1);
    let in_use = in_use.filter(|(index, _)| is_in(unit.in_use, *index));
    let in_use: String = join(in_use.map(|(_, prefix)| prefix.symbols[0].into()), " ");
    let prefixes: &str = match prefixes {
        "large" => "kilo and up",
        "large+d" => "deci, kilo and up",
        "binary" => "kilo and up, binary",
        other => other,
    };
    format!(
        "| {symbols} | {singular} | `{equation}`{zero} | {kind} | {prefixes} | {in_use} | {source} |\n"
    )
}

fn prefix_row(prefix: &Prefix) -> String {
    let factor: String = match prefix.two {
        0 => format!("10^{}", prefix.ten),
        two => format!("2^{two}"),
    };
    let names: String = prefix.names.join(", ");
    format!(
        "| {} | {names} | {factor} | {} |\n",
        code(prefix.symbols),
        prefix.source
    )
}

fn spelling_row(spelling: &Spelling) -> String {
    let when: String = match spelling.usage {
        "standard" => "when `as` or the target kind chooses it".into(),
        "other" | "joined" | "code" => "at run time, when the target kind chooses it".into(),
        "count" => "at run time, per time, when the target kind chooses it".into(),
        "label" => "never: after a unit and a space it is a label, and no factor".into(),
        "sum" => "at run time, in a sum".into(),
        "refused" => format!("never: it {}", spelling.note),
        _ => "at run time".into(),
    };
    let reading: String = code(Some(&spelling.reading).filter(|reading| !reading.is_empty()));
    format!("| `{}` | {reading} | {when} |\n", spelling.text)
}

pub fn quantities(tables: &Tables) -> String {
    let header: &str = "| Kind | Aliases | Dimension and tag | Printed in | Other usual units | Everyday | Source |";
    let rows = tables
        .kinds
        .iter()
        .map(|kind| (kind.section, kind_row(kind)));
    format!("{QUANTITIES_INTRODUCTION}{}", sections(header, rows))
}

fn kind_row(kind: &Kind) -> String {
    let texts = |units: &[Listed]| code(units.iter().map(|unit| &unit.text));
    let (printed, usual) = kind.listed.split_at(kind.printed);
    let dagger: &str = if kind.is("unyielded") { " †" } else { "" };
    format!(
        "| `{}`{dagger} | {} | `{}` | {} | {} | {} | {} |\n",
        kind.name,
        code(kind.aliases),
        kind.formula,
        texts(printed),
        texts(usual),
        texts(kind.everyday),
        kind.source
    )
}

/// A line for each symbol and each spelling, with all that it means.
pub fn symbols(tables: &Tables) -> String {
    let units: &Units = tables.units;
    let symbols = units
        .symbols
        .iter()
        .filter_map(|symbol| symbol_line(symbol, units));
    let spellings = tables.spellings.iter().map(|spelling| {
        let Spelling {
            text,
            usage,
            reading,
            ..
        } = spelling;
        let mask = units.prefixes.sets[spelling.prefix_set].mask;
        format!("{text}\t{usage}, prefixes {mask:x}\t{reading}\n").replace("\t\n", "\n")
    });
    join(symbols.chain(spellings), "")
}

fn symbol_line(Symbol { text, term }: &Symbol, units: &Units) -> Option<String> {
    let unit: &Unit = &units.rows[term.unit];
    let prefix: &str = units.prefixes.rows[term.prefix].names[0];
    let value = units.value(text)?;
    let Factor {
        numerator,
        denominator,
        ten,
    } = value.factor().ok()?;
    let mut line = format!(
        "{text}\t{prefix}{}\t{numerator}/{denominator} 10^{ten}",
        unit.singular
    );

    let irrationals = [("π", value.pi), ("ln10", value.ln10)].into_iter();
    let dimension = BASE_DIMENSIONS.into_iter().zip(value.dimension);
    let tags = units
        .tags
        .iter()
        .map(|tag| tag.name)
        .zip(value.tags.into_iter().skip(1));
    for (name, power) in irrationals.chain(dimension).chain(tags) {
        if power != 0 {
            line += &format!(" {name}^{power}");
        }
    }
    match unit.zero {
        Some(zero) if zero.denominator == 1 => line += &format!(" from {}", zero.numerator),
        Some(zero) => line += &format!(" from {}/{}", zero.numerator, zero.denominator),
        None => {}
    }
    Some(line + "\n")
}

fn join(items: impl IntoIterator<Item = String>, separator: &str) -> String {
    let all: Vec<String> = items.into_iter().collect();
    all.join(separator)
}
