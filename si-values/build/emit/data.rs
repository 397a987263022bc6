//! The rows that the parser and the formatter read.

use super::super::kinds::{Kind, Listed, words};
use super::super::units::{Term, Unit, Units};
use super::super::value::Tag;
use super::super::{Tables, equation, long};
use super::join;

#[path = "../../src/tables/hash.rs"]
mod hash;

pub fn tables(tables: &Tables) -> String {
    let units = &tables.units;
    let prefixes = units.prefixes.iter().map(|prefix| {
        let (symbols, names) = (&prefix.symbols, &prefix.names);
        format!(
            "Prefix {{ symbol: {:?}, ascii: {:?}, name: {:?}, us_name: {:?}, ten: {}, two: {} }}",
            symbols[0],
            symbols[symbols.len() - 1],
            names[0],
            names[names.len() - 1],
            prefix.ten,
            prefix.two
        )
    });
    let spellings = tables.spellings.iter().map(|spelling| {
        let usage = format!(
            "{}{}",
            spelling.usage[..1].to_uppercase(),
            &spelling.usage[1..]
        );
        let usage = if spelling.note.is_empty() {
            usage
        } else {
            format!("{usage}(&{:?})", spelling.note)
        };
        let term = |&(prefix, unit, sixths): &Term| {
            format!(
                "\\x{:02x}\\x{:02x}\\x{prefix:02x}\\x{:02x}",
                unit % 256,
                unit / 256,
                sixths as u8
            )
        };
        format!(
            "Spelling {{ text: {:?}, reading: b\"{}\", usage: Use::{usage}, prefixes: {} }}",
            spelling.text,
            join(spelling.terms.iter().map(term), ""),
            spelling.prefixes
        )
    });
    let ids = (1..).zip(&tables.kinds).map(|(id, kind): (u8, &Kind)| {
        format!(
            "pub const {}: Self = Self({id});\n",
            constant_name(&kind.name)
        )
    });
    [
        array("PREFIXES", "Prefix", prefixes),
        rows("UNITS", "UnitRow", units.rows.len(), &|index| {
            unit_row(&units.rows[index], units)
        }),
        rows("KINDS", "KindRow", tables.kinds.len(), &|index| {
            kind_row(&tables.kinds[index], units)
        }),
        array("SPELLINGS", "Spelling", spellings),
        symbols(units),
        format!(
            "pub static BASE_UNITS: &[Term] = {};\n",
            terms(&units.terms("m kg s A K mol cd").unwrap_or_default())
        ),
        format!("impl KindId {{\n{}}}\n", join(ids, "")),
    ]
    .concat()
}

fn array(name: &str, item: &str, items: impl ExactSizeIterator<Item = String>) -> String {
    let count: usize = items.len();
    format!(
        "pub static {name}: [{item}; {count}] = [\n{}\n];\n",
        join(items, ",\n")
    )
}

/// An array of references to a static for each row, so that a program links only the rows that it reaches.
fn rows(name: &str, item: &str, count: usize, row: &dyn Fn(usize) -> String) -> String {
    let statics =
        (0..count).map(|index| format!("static {name}_{index}: {item} = {};\n", row(index)));
    join(statics, "")
        + &array(
            name,
            &format!("&{item}"),
            (0..count).map(|index| format!("&{name}_{index}")),
        )
}

fn terms(terms: &[Term]) -> String {
    let term = |(prefix, unit, sixths): &Term| {
        format!("Term {{ row: &UNITS_{unit}, prefix: {prefix}, sixths: {sixths} }}")
    };
    format!("&[{}]", join(terms.iter().map(term), ", "))
}

fn place(dimension: [i32; 7], (base, power): Tag) -> String {
    format!(
        "dimension: Dimension({:?}), tag: Tag {{ base: {base}, power: {power} }}",
        dimension.map(|n| n * 6)
    )
}

fn ascii(unit: &Unit) -> &str {
    unit.symbols
        .iter()
        .find(|symbol| symbol.is_ascii())
        .map_or("", |symbol| symbol)
}

fn unit_row(unit: &Unit, units: &Units) -> String {
    let ((numerator, denominator, ten), value) = (unit.factor, &unit.value);
    let tex = unit.mark("tex").map_or(String::new(), |name| {
        if name.is_empty() {
            unit.singular.replace(' ', "")
        } else {
            name.into()
        }
    });
    let zero = unit.zero.as_ref().map_or("None".into(), |zero| {
        format!(
            "Some(&Zero {{ numerator: {}, denominator: {} }})",
            zero.numer(),
            zero.denom()
        )
    });
    format!(
        "UnitRow {{ symbol: {:?}, ascii: {:?}, singular: {:?}, plural: {:?}, tex: {tex:?}, {}, factor: Factor {{ numerator: \
         {numerator}, denominator: {denominator}, ten: {ten}, pi: {}, ln10: {} }}, zero: {zero}, prefixes: {}, marks: {} }}",
        unit.symbols[0],
        ascii(unit),
        unit.singular,
        unit.plural,
        place(value.dimension(), unit.tag),
        value.pi,
        value.ln10,
        unit.prefixes,
        marks(unit, units)
    )
}

/// The row's own marks, and the roles that the rules for tags ask about.
fn marks(unit: &Unit, units: &Units) -> String {
    let own = ["si", "turn", "cycle", "joined", "cgs"]
        .into_iter()
        .filter(|mark| unit.mark(mark).is_some());
    let mut marks: Vec<String> = own
        .map(|mark| format!("mark::{}", mark.to_uppercase()))
        .collect();
    let mut parts: Vec<&Unit> = vec![unit];
    if unit.mark("joined").is_some() {
        parts.extend(
            units
                .terms(&unit.equation)
                .unwrap_or_default()
                .iter()
                .map(|term| &units.rows[term.1]),
        );
    }
    marks.extend(
        parts
            .iter()
            .map(|part| format!("mark::role(KindId::{})", constant_name(&part.kind))),
    );
    marks.join(" | ")
}

fn constant_name(kind: &str) -> String {
    words(kind).replace(' ', "_").to_uppercase()
}

fn kind_row(kind: &Kind, units: &Units) -> String {
    format!(
        "KindRow {{ name: {:?}, aliases: {:?}, words: {:?}, {}, unyielded: {}, only: {}, printed: {}, coherent: {}, listed: &[{}] }}",
        kind.name,
        kind.aliases.join(" "),
        words(&kind.name),
        place(kind.dimension, kind.tag),
        kind.is("unyielded"),
        kind.is("only"),
        kind.printed,
        kind.coherent,
        join(kind.listed.iter().map(|unit| listed(unit, units)), ", ")
    )
}

fn listed(unit: &Listed, units: &Units) -> String {
    let short = |&(numerator, denominator, _): &(i128, i128, i32)| {
        numerator.max(denominator) <= u32::MAX.into()
    };
    let (numerator, denominator, ten) = unit.factor.filter(short).unwrap_or((0, 0, 0));
    let mut text = unit
        .text
        .replace('·', "*")
        .replace("⁻¹", "^-1")
        .replace("⁻³", "^-3");
    for (superscript, power) in [("²", "^2"), ("³", "^3"), ("⁴", "^4")] {
        text = text.replace(superscript, power);
    }
    for (symbol, _) in equation::factors(&unit.text).unwrap_or_default() {
        if let Some(&(prefix, row)) = units.symbols.get(&symbol) {
            let prefix = &units.prefixes[prefix].symbols;
            text = text.replace(
                &symbol,
                &format!("{}{}", prefix[prefix.len() - 1], ascii(&units.rows[row])),
            );
        }
    }
    format!(
        "Listed {{ text: {:?}, ascii: {text:?}, terms: {}, numerator: {numerator}, denominator: {denominator}, ten: {ten} }}",
        unit.text,
        terms(&unit.terms)
    )
}

/// The symbols without prefixes, their hash table, and the prefixes of one byte.
fn symbols(units: &Units) -> String {
    let whole: Vec<(&String, usize)> = units
        .symbols
        .iter()
        .filter(|(_, reading)| reading.0 == 0)
        .map(|(symbol, reading)| (symbol, reading.1))
        .collect();
    // A slot past the last symbol is empty.
    let mut slots: Vec<usize> = vec![usize::from(u16::MAX); hash::SLOTS];
    for (index, (symbol, _)) in whole.iter().enumerate() {
        let mut tried = (hash::symbol_hash(symbol.as_bytes())..)
            .map(|slot| slot % hash::SLOTS)
            .take(hash::SLOTS);
        if let Some(free) = tried.find(|&slot| slots[slot] >= whole.len()) {
            slots[free] = index;
        }
    }
    let entries = whole
        .iter()
        .map(|(symbol, unit)| format!("({symbol:?}, &UNITS_{unit})"));
    let mut by_byte: Vec<usize> = vec![0; 256];
    for (index, prefix) in units.prefixes.iter().enumerate() {
        for symbol in prefix.symbols.iter().filter(|symbol| symbol.len() == 1) {
            by_byte[usize::from(symbol.as_bytes()[0])] = index;
        }
    }
    array("SYMBOLS", "(&str, &UnitRow)", entries)
        + &array("SYMBOL_SLOTS", "u16", slots.iter().map(usize::to_string))
        + &array("PREFIX_OF_BYTE", "u8", by_byte.iter().map(usize::to_string))
}

/// π and ln 10 as limbs, least significant first, with all but the last limb after the point.
pub fn irrationals() -> String {
    let limbs = |name: &str, digits: Vec<u64>| format!("const {name}: &[u64] = &{digits:?};\n");
    limbs("PI", long::pi(long::LIMBS)) + &limbs("LN_10", long::ln10(long::LIMBS))
}
