//! The rows of prefixes and units, and the tables that find a symbol.

use super::super::kinds::words;
use super::super::prefixes::{Mask, PrefixSet, Prefixes};
use super::super::tables::Tables;
use super::super::text::{Text, concat, replace};
use super::super::units::{FLAGS, Unit, Units};
use super::super::value::{Factor, Value};
use super::code;

#[path = "../../src/tables/hash.rs"]
mod hash;

/// A position is a byte, and one value of that marks an empty slot.
const MAX_UNITS: usize = hash::EMPTY as usize;

pub fn prefixes(prefixes: &Prefixes) -> Text {
    let mut rows: Vec<Text> = Vec::new();
    let mut by_byte = [0_u8; 128];
    let mut symbols: Vec<Text> = Vec::new();
    for prefix in &prefixes.rows {
        for symbol in prefix.symbols {
            symbols.push(text!("({}, {symbol:?})", rows.len()));
            if let [byte] = *symbol.as_bytes() {
                by_byte[usize::from(byte)] = rows.len() as u8;
            }
        }
        rows.push(text!(
            "Prefix {{ symbol: {:?}, ascii: {:?}, name: {:?}, us_name: {:?}, ten: {}, two: {} }}",
            prefix.symbols[0],
            prefix.symbols[prefix.symbols.len() - 1],
            prefix.names[0],
            prefix.names[prefix.names.len() - 1],
            prefix.ten,
            prefix.two
        ));
    }
    let mut masks: Vec<Text> = Vec::new();
    let mut rules: Vec<Text> = Vec::new();
    for PrefixSet {
        mask,
        words,
        clause,
        ..
    } in &prefixes.sets
    {
        masks.push(text!("{mask}"));
        rules.push(text!(
            "PrefixRule {{ words: {words:?}, clause: {clause:?} }}"
        ));
    }
    concat(&[
        code::array("PREFIXES", "Prefix", &rows),
        code::array("PREFIX_SYMBOLS", "(u8, &str)", &symbols),
        code::array("MASKS", "u64", &masks),
        code::array("RULES", "PrefixRule", &rules),
        text!(
            "const PREFIX_OF_BYTE: &[u8; 128] = {};\n",
            code::bytes(&by_byte)
        ),
    ])
}

pub fn rows(tables: &Tables) -> Text {
    let units: &Units = tables.units;
    let mut rows: Vec<Text> = Vec::new();
    let mut related: Vec<Text> = Vec::new();
    let mut named = String::new();

    assert!(
        units.rows.len() < MAX_UNITS,
        "a unit's position outgrew its byte"
    );
    let listed: [Mask; MAX_UNITS] = listed_multiples(tables);
    for unit in &units.rows {
        let row: Text = text!("&UNITS_{}", rows.len());
        if !unit.related.is_empty() {
            related.push(text!("({row}, {})", code::terms(unit.related)));
        }
        if unit.marks.has("named") {
            let name: Text = code::constant_name(unit.singular);
            named += text!("pub const {name}: Self = Self::of({row});\n");
        }
        let position: usize = rows.len();

        rows.push(unit_row(unit, position, listed[position], units));
    }
    let base_units = units.terms("m kg s A K mol cd").unwrap_or(&[]);

    concat(&[
        code::separate_rows("UNITS", "UnitRow", &rows),
        code::array("RELATED", "(&UnitRow, &[Term])", &related),
        text!(
            "pub static BASE_UNITS: &[Term] = {};\n",
            code::terms(base_units)
        ),
        text!("impl Term {{\n{named}}}\n"),
    ])
}

/// For each unit, the prefixes that it has in the units that kinds list.
fn listed_multiples(tables: &Tables) -> [Mask; MAX_UNITS] {
    let mut masks: [Mask; MAX_UNITS] = [1; MAX_UNITS];
    for kind in tables.kinds {
        for unit in kind.listed {
            for term in unit.terms {
                masks[term.unit] |= 1 << term.prefix;
            }
        }
    }
    masks
}

pub fn names(units: &Units) -> Text {
    let mut rows: Vec<Text> = Vec::new();
    for unit in &units.rows {
        let Unit {
            singular, plural, ..
        } = unit;
        let tex: Text = match unit.marks.value("tex") {
            Some("") => replace(singular, " ", ""),
            name => name.unwrap_or(""),
        };
        rows.push(text!(
            "UnitNames {{ singular: {singular:?}, plural: {plural:?}, tex: {tex:?} }}"
        ));
    }
    code::array("NAMES", "UnitNames", &rows)
}

fn factor(unit: &Unit) -> Text {
    let Factor {
        numerator,
        denominator,
        ten,
    } = unit.factor;
    let Value { pi, ln10, .. } = unit.value;
    let fields = text!("numerator: {numerator}, denominator: {denominator}, ten: {ten}, pi: {pi}");
    if (numerator | denominator) >> u32::BITS == 0 && ten.abs() < 128 && ln10 == 0 {
        text!("PackedFactor::Short {{ {fields} }}")
    } else {
        text!("PackedFactor::Long(&Factor {{ {fields}, ln10: {ln10} }})")
    }
}

fn unit_row(unit: &Unit, position: usize, listed: Mask, units: &Units) -> Text {
    let Unit {
        symbols,
        prefix_set,
        value,
        ..
    } = unit;
    let symbol: &str = symbols[0];
    let alias: Text = match symbols.get(1) {
        Some(alias) => text!("Some(&{alias:?})"),
        None => "None",
    };
    let factor: Text = factor(unit);
    let zero: Text = match unit.zero {
        Some(zero) => text!(
            "Some(&Zero {{ numerator: {}, denominator: {} }})",
            zero.numerator,
            zero.denominator
        ),
        None => "None",
    };
    text!(
        "UnitRow {{ symbol: {symbol:?}, alias: {alias}, position: {position}, \
         dimension: {}, tag: {}, kind: {}, factor: {factor}, \
         zero: {zero}, prefixes: PrefixSet({prefix_set}), multiples: &Multiples {{ in_use: {}, listed: {} }}, \
         marks: {} }}",
        code::dimension(value.dimension),
        code::tag(unit.tag),
        kind_id(unit),
        unit.in_use as u32,
        listed as u32,
        marks(unit, units)
    )
}

fn kind_id(unit: &Unit) -> Text {
    text!("KindId::{}", code::constant_name(words(unit.kind)))
}

/// The row's own marks, and the roles that follow from its kind and those of its parts.
fn marks(unit: &Unit, units: &Units) -> Text {
    let mut marks = String::new();
    marks += text!("mark::role({})", kind_id(unit));
    for flag in &FLAGS {
        if unit.marks.has(flag) {
            marks += text!(" | mark::{}", code::constant_name(flag));
        }
    }
    if unit.marks.has("minor") {
        marks += " | mark::HAS_MINOR";
    }
    if unit.marks.has("joined") {
        for part in unit.related {
            marks += text!(" | mark::role({})", kind_id(&units.rows[part.unit]));
        }
    }
    marks.leak()
}

/// The hash table of the symbols without prefixes. A slot holds the position of a unit.
pub fn symbols(units: &Units) -> Text {
    let mut slots = [hash::EMPTY; hash::SLOTS];
    for symbol in &units.symbols {
        if symbol.term.prefix != 0 {
            continue;
        }
        let mut slot: usize = hash::symbol_hash(symbol.text.as_bytes());
        while slots[slot] != hash::EMPTY {
            slot = (slot + 1) % hash::SLOTS;
        }
        slots[slot] = symbol.term.unit as u8;
    }
    text!(
        "static SYMBOL_SLOTS: &[u8; {}] = {};\n",
        hash::SLOTS,
        code::bytes(&slots)
    )
}
