//! The rows of prefixes and units, and the tables that find a symbol.

use super::super::kinds::words;
use super::super::prefixes::{Mask, PrefixSet, Prefixes};
use super::super::tables::Tables;
use super::super::units::{FLAGS, Unit, Units};
use super::super::value::{Factor, Value};
use super::code;

#[path = "../../src/tables/hash.rs"]
mod hash;

pub fn prefixes(prefixes: &Prefixes) -> String {
    let mut rows: Vec<String> = Vec::new();
    let mut by_byte = [0_u8; 128];
    let mut symbols: Vec<String> = Vec::new();
    for prefix in &prefixes.rows {
        for symbol in &prefix.symbols {
            symbols.push(format!("({}, {symbol:?})", rows.len()));
            if let [byte] = *symbol.as_bytes() {
                by_byte[usize::from(byte)] = rows.len() as u8;
            }
        }
        rows.push(format!(
            "Prefix {{ symbol: {:?}, ascii: {:?}, name: {:?}, us_name: {:?}, ten: {}, two: {} }}",
            prefix.symbols[0],
            prefix.symbols[prefix.symbols.len() - 1],
            prefix.names[0],
            prefix.names[prefix.names.len() - 1],
            prefix.ten,
            prefix.two
        ));
    }
    let mut masks: Vec<String> = Vec::new();
    let mut rules: Vec<String> = Vec::new();
    for PrefixSet {
        mask,
        words,
        clause,
        ..
    } in &prefixes.sets
    {
        masks.push(format!("{mask}"));
        rules.push(format!(
            "PrefixRule {{ words: {words:?}, clause: {clause:?} }}"
        ));
    }
    code::array("PREFIXES", "Prefix", &rows)
        + &code::array("PREFIX_SYMBOLS", "(u8, &str)", &symbols)
        + &code::array("MASKS", "u64", &masks)
        + &code::array("RULES", "PrefixRule", &rules)
        + &format!(
            "const PREFIX_OF_BYTE: &[u8; 128] = {};\n",
            code::bytes(&by_byte)
        )
}

pub fn rows(tables: &Tables) -> String {
    let units: &Units = &tables.units;
    let mut rows: Vec<String> = Vec::new();
    let mut related: Vec<String> = Vec::new();
    let mut named = String::new();

    let listed: Vec<Mask> = listed_multiples(tables);
    for unit in &units.rows {
        let row: String = format!("&UNITS_{}", rows.len());
        if !unit.related.is_empty() {
            related.push(format!("({row}, {})", code::terms(&unit.related)));
        }
        if unit.marks.has("named") {
            let name: String = code::constant_name(&unit.singular);
            named += &format!("pub const {name}: Self = Self::of({row});\n");
        }
        let position: usize = rows.len();

        rows.push(unit_row(unit, position, listed[position], units));
    }
    let base_units = units.terms("m kg s A K mol cd").unwrap_or_default();
    assert!(
        rows.len() < usize::from(hash::EMPTY),
        "a unit's position outgrew its byte"
    );
    code::separate_rows("UNITS", "UnitRow", &rows)
        + &code::array("RELATED", "(&UnitRow, &[Term])", &related)
        + &format!(
            "pub static BASE_UNITS: &[Term] = {};\n",
            code::terms(&base_units)
        )
        + &format!("impl Term {{\n{named}}}\n")
}

/// For each unit, the prefixes that it has in the units that kinds list.
fn listed_multiples(tables: &Tables) -> Vec<Mask> {
    let mut masks: Vec<Mask> = vec![1; tables.units.rows.len()];
    for kind in &tables.kinds {
        for unit in &kind.listed {
            for term in &unit.terms {
                masks[term.unit] |= 1 << term.prefix;
            }
        }
    }
    masks
}

pub fn names(units: &Units) -> String {
    let mut rows: Vec<String> = Vec::new();
    for unit in &units.rows {
        let Unit {
            singular, plural, ..
        } = unit;
        let tex: String = match unit.marks.value("tex") {
            Some("") => singular.replace(" ", ""),
            name => name.unwrap_or("").into(),
        };
        rows.push(format!(
            "UnitNames {{ singular: {singular:?}, plural: {plural:?}, tex: {tex:?} }}"
        ));
    }
    code::array("NAMES", "UnitNames", &rows)
}

fn factor(unit: &Unit) -> String {
    let Factor {
        numerator,
        denominator,
        ten,
    } = unit.factor;
    let Value { pi, ln10, .. } = unit.value;
    let fields =
        format!("numerator: {numerator}, denominator: {denominator}, ten: {ten}, pi: {pi}");
    if (numerator | denominator) >> u32::BITS == 0 && ten.abs() < 128 && ln10 == 0 {
        format!("PackedFactor::Short {{ {fields} }}")
    } else {
        format!("PackedFactor::Long(&Factor {{ {fields}, ln10: {ln10} }})")
    }
}

fn unit_row(unit: &Unit, position: usize, listed: Mask, units: &Units) -> String {
    let Unit {
        symbols,
        prefix_set,
        value,
        ..
    } = unit;
    let symbol: &str = &symbols[0];
    let alias: String = match symbols.get(1) {
        Some(alias) => format!("Some(&{alias:?})"),
        None => "None".into(),
    };
    let factor: String = factor(unit);
    let zero: String = match unit.zero {
        Some(zero) => format!(
            "Some(&Zero {{ numerator: {}, denominator: {} }})",
            zero.numerator, zero.denominator
        ),
        None => "None".into(),
    };
    format!(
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

fn kind_id(unit: &Unit) -> String {
    format!("KindId::{}", code::constant_name(&words(&unit.kind)))
}

/// The row's own marks, and the roles that follow from its kind and those of its parts.
fn marks(unit: &Unit, units: &Units) -> String {
    let mut marks: String = format!("mark::role({})", kind_id(unit));
    for flag in &FLAGS {
        if unit.marks.has(flag) {
            marks += &format!(" | mark::{}", code::constant_name(flag));
        }
    }
    if unit.marks.has("minor") {
        marks += " | mark::HAS_MINOR";
    }
    if unit.marks.has("joined") {
        for part in &unit.related {
            marks += &format!(" | mark::role({})", kind_id(&units.rows[part.unit]));
        }
    }
    marks
}

/// The hash table of the symbols without prefixes. A slot holds the position of a unit.
pub fn symbols(units: &Units) -> String {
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
    format!(
        "static SYMBOL_SLOTS: &[u8; {}] = {};\n",
        hash::SLOTS,
        code::bytes(&slots)
    )
}
