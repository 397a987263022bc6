//! The rows of tags, kinds and qualifiers.

use super::super::equation;
use super::super::kinds::{Kind, Listed, words};
use super::super::qualifiers::Qualifier;
use super::super::tables::Tables;
use super::super::tags::TagRow;
use super::super::text::{Text, Texts, concat, join, replace};
use super::super::units::Units;
use super::super::value::{Factor, Tag};
use super::code;

/// How a listed unit's signs are written in ASCII.
const ASCII_SIGNS: [[&str; 2]; 6] = [
    ["·", "*"],
    ["⁻¹", "^-1"],
    ["⁻³", "^-3"],
    ["²", "^2"],
    ["³", "^3"],
    ["⁴", "^4"],
];

pub fn tags(tags: &[TagRow]) -> Text {
    let mut constants = String::new();
    let mut roles = String::new();
    for &TagRow {
        constant,
        role,
        base,
        ..
    } in tags
    {
        constants += text!(
            "pub const {constant}: Self = {};\n",
            code::tag(Tag { base, power: 1 })
        );
        roles += role_arm(base, role);
    }
    text!(
        "impl Tag {{\n{constants}}}\n{}",
        role_function("role_of_tag", &roles)
    )
}

fn role_arm(number: usize, role: &str) -> Text {
    if role == "Sibling" {
        ""
    } else {
        text!("{number} => Role::{role},\n")
    }
}

/// A `match` and no table, so that asking for a role links nothing.
fn role_function(name: &str, arms: &str) -> Text {
    text!(
        "const fn {name}(number: u8) -> Role {{ match number {{\n{arms}_ => Role::Sibling }} }}\n"
    )
}

pub fn rows(tables: &Tables) -> Text {
    let units: &Units = tables.units;
    let mut rows: Vec<Text> = Vec::new();
    let mut keys: Vec<Text> = Vec::new();
    let mut everyday: Vec<Text> = Vec::new();
    let mut ids = String::new();
    let mut roles = String::new();
    for kind in tables.kinds {
        let id: usize = rows.len() + 1;
        rows.push(kind_row(kind, units));
        keys.push(key(kind));
        ids += text!(
            "pub const {}: Self = Self({id});\n",
            code::constant_name(words(kind.name))
        );
        if kind.tag != Tag::NONE {
            roles += role_arm(id, units.tags[kind.tag.base - 1].role);
        }
        if !kind.everyday.is_empty() {
            everyday.push(text!("(KindId({id}), {})", list(kind.everyday, units)));
        }
    }
    concat(&[
        code::separate_rows("KINDS", "KindRow", &rows),
        code::array("KEYS", "KindKey", &keys),
        code::array("EVERYDAY", "(KindId, &[Listed])", &everyday),
        text!("impl KindId {{\n{ids}}}\n"),
        role_function("role_of_kind", &roles),
        qualifiers(tables.qualifiers),
    ])
}

fn qualifiers(qualifiers: &[Qualifier]) -> Text {
    let mut rows = String::new();
    for Qualifier { word, kind } in qualifiers {
        rows += text!("({word:?}, KindId({kind})),");
    }
    text!("pub(super) const QUALIFIERS: &[(&str, KindId)] = &[{rows}];\n")
}

fn key(kind: &Kind) -> Text {
    text!(
        "KindKey {{ dimension: {}, tag: {}, unyielded: {}, only: {} }}",
        code::dimension(kind.dimension),
        code::tag(kind.tag),
        kind.is("unyielded"),
        kind.is("only")
    )
}

fn kind_row(kind: &Kind, units: &Units) -> Text {
    let Kind {
        name,
        printed,
        coherent,
        ..
    } = kind;
    let type_name: Text = match kind.marks.value("of") {
        Some(linear) => text!("Level<{linear}>"),
        None => name,
    };
    text!(
        "KindRow {{ name: {name:?}, type_name: {type_name:?}, aliases: {:?}, words: {:?}, \
         printed: {printed}, coherent: {coherent}, listed: {} }}",
        join(kind.aliases, " "),
        words(name),
        list(kind.listed, units)
    )
}

fn list(list: &[Listed], units: &Units) -> Text {
    let mut items = String::new();
    for unit in list {
        let Factor {
            numerator,
            denominator,
            ten,
        } = short_factor(unit);
        items += text!(
            "Listed {{ text: {:?}, ascii: {:?}, terms: {}, numerator: {numerator}, \
             denominator: {denominator}, ten: {ten}, has_pi: {} }},",
            unit.text,
            in_ascii(unit.text, units),
            code::terms(unit.terms),
            unit.value.pi == 1
        );
    }
    text!("&[{items}]")
}

/// The factor, or zeros if its parts are too long or it has more than a π.
fn short_factor(Listed { factor, value, .. }: &Listed) -> Factor {
    let is_short: bool = (factor.numerator | factor.denominator) >> 32 == 0;
    if is_short && matches!(value.pi, 0 | 1) && value.ln10 == 0 {
        *factor
    } else {
        Factor {
            numerator: 0,
            denominator: 0,
            ten: 0,
        }
    }
}

fn in_ascii(unit: Text, units: &Units) -> Text {
    let mut text: Text = unit;
    for [sign, ascii] in &ASCII_SIGNS {
        text = replace(text, sign, ascii);
    }
    for power in equation::powers(unit).unwrap_or(&[]) {
        if let Some(term) = units.symbol(power.atom) {
            let prefix: Texts = units.prefixes.rows[term.prefix].symbols;
            let ascii: Text = text!(
                "{}{}",
                prefix[prefix.len() - 1],
                units.rows[term.unit].ascii
            );
            text = replace(text, power.atom, ascii);
        }
    }
    text
}
