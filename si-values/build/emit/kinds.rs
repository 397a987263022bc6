//! The rows of tags, kinds and qualifiers.

use super::super::equation;
use super::super::kinds::{Kind, Listed, words};
use super::super::qualifiers::Qualifier;
use super::super::tables::Tables;
use super::super::tags::TagRow;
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

pub fn tags(tags: &[TagRow]) -> String {
    let mut constants = String::new();
    let mut roles = String::new();
    for (index, TagRow { constant, role, .. }) in tags.iter().enumerate() {
        let base: usize = index + 1;
        constants += &format!(
            "pub const {constant}: Self = {};\n",
            code::tag(Tag { base, power: 1 })
        );
        roles += &role_arm(base, role);
    }
    format!(
        "impl Tag {{\n{constants}}}\n{}",
        role_function("role_of_tag", &roles)
    )
}

fn role_arm(number: usize, role: &str) -> String {
    if role == "Sibling" {
        String::new()
    } else {
        format!("{number} => Role::{role},\n")
    }
}

/// A `match` and no table, so that asking for a role links nothing.
fn role_function(name: &str, arms: &str) -> String {
    format!(
        "const fn {name}(number: u8) -> Role {{ match number {{\n{arms}_ => Role::Sibling }} }}\n"
    )
}

pub fn rows(tables: &Tables) -> String {
    let units: &Units = &tables.units;
    let mut rows: Vec<String> = Vec::new();
    let mut keys: Vec<String> = Vec::new();
    let mut everyday: Vec<String> = Vec::new();
    let mut ids = String::new();
    let mut roles = String::new();
    for kind in &tables.kinds {
        let id: usize = rows.len() + 1;
        rows.push(kind_row(kind, units));
        keys.push(key(kind));
        ids += &format!(
            "pub const {}: Self = Self({id});\n",
            code::constant_name(&words(&kind.name))
        );
        if kind.tag != Tag::NONE {
            roles += &role_arm(id, units.tags[kind.tag.base - 1].role);
        }
        if !kind.everyday.is_empty() {
            everyday.push(format!("(KindId({id}), {})", list(&kind.everyday, units)));
        }
    }
    code::separate_rows("KINDS", "KindRow", &rows)
        + &code::array("KEYS", "KindKey", &keys)
        + &code::array("EVERYDAY", "(KindId, &[Listed])", &everyday)
        + &format!("impl KindId {{\n{ids}}}\n")
        + &role_function("role_of_kind", &roles)
        + &qualifiers(&tables.qualifiers)
}

fn qualifiers(qualifiers: &[Qualifier]) -> String {
    let mut rows = String::new();
    for Qualifier { word, kind } in qualifiers {
        rows += &format!("({word:?}, KindId({kind})),");
    }
    format!("pub(super) const QUALIFIERS: &[(&str, KindId)] = &[{rows}];\n")
}

fn key(kind: &Kind) -> String {
    format!(
        "KindKey {{ dimension: {}, tag: {}, unyielded: {}, only: {} }}",
        code::dimension(kind.dimension),
        code::tag(kind.tag),
        kind.is("unyielded"),
        kind.is("only")
    )
}

fn kind_row(kind: &Kind, units: &Units) -> String {
    let Kind {
        name,
        printed,
        coherent,
        ..
    } = kind;
    let type_name: String = match kind.marks.value("of") {
        Some(linear) => format!("Level<{linear}>"),
        None => name.clone(),
    };
    format!(
        "KindRow {{ name: {name:?}, type_name: {type_name:?}, aliases: {:?}, words: {:?}, \
         printed: {printed}, coherent: {coherent}, listed: {} }}",
        kind.aliases.join(" "),
        words(name),
        list(&kind.listed, units)
    )
}

fn list(list: &[Listed], units: &Units) -> String {
    let mut text = String::from("&[");
    for unit in list {
        let Factor {
            numerator,
            denominator,
            ten,
        } = short_factor(unit);
        text += &format!(
            "Listed {{ text: {:?}, ascii: {:?}, terms: {}, numerator: {numerator}, \
             denominator: {denominator}, ten: {ten}, has_pi: {} }},",
            unit.text,
            in_ascii(&unit.text, units),
            code::terms(&unit.terms),
            unit.value.pi == 1
        );
    }
    text + "]"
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

fn in_ascii(unit: &str, units: &Units) -> String {
    let mut text: String = unit.into();
    for [sign, ascii] in &ASCII_SIGNS {
        text = text.replace(*sign, ascii);
    }
    for power in &equation::powers(unit).unwrap_or_default() {
        if let Some(term) = units.symbol(&power.atom) {
            let prefix: &[String] = &units.prefixes.rows[term.prefix].symbols;
            let ascii: String = format!(
                "{}{}",
                prefix[prefix.len() - 1],
                units.rows[term.unit].ascii
            );
            text = text.replace(&*power.atom, &ascii);
        }
    }
    text
}
