//! Pieces of Rust that several files of generated code have.

use super::super::text::{Text, join, replace};
use super::super::units::Term;
use super::super::value::Tag;

/// A static array of these expressions.
pub fn array(name: &str, item_type: &str, items: &[Text]) -> Text {
    let count: usize = items.len();
    text!(
        "pub static {name}: [{item_type}; {count}] = [\n{}\n];\n",
        join(items, ",\n")
    )
}

/// An array of references to a static for each row, so that a program links only the rows that it
/// reaches.
pub fn separate_rows(name: &str, row_type: &str, rows: &[Text]) -> Text {
    let mut statics = String::new();
    let mut references: Vec<Text> = Vec::new();
    for row in rows {
        let index: usize = references.len();
        statics += text!("pub(super) static {name}_{index}: {row_type} = {row};\n");
        references.push(text!("&{name}_{index}"));
    }
    text!(
        "{statics}{}",
        array(name, text!("&{row_type}"), &references)
    )
}

/// A byte string, which compiles far faster than an array of as many numbers.
pub fn bytes(bytes: &[u8]) -> Text {
    let mut escapes = String::new();
    for byte in bytes {
        escapes += text!("\\x{byte:02x}");
    }
    text!("b\"{escapes}\"")
}

pub fn term(
    Term {
        prefix,
        unit,
        sixths,
    }: &Term,
) -> Text {
    text!("Term {{ row: &UNITS_{unit}, prefix: {prefix}, sixths: {sixths} }}")
}

pub fn terms(terms: &[Term]) -> Text {
    let mut items = String::new();
    for one in terms {
        items += term(one);
        items += ",";
    }
    text!("&[{items}]")
}

pub fn dimension(mut whole: [i32; 7]) -> Text {
    for exponent in &mut whole {
        *exponent *= 6;
    }
    text!("Dimension({whole:?})")
}

pub fn tag(Tag { base, power }: Tag) -> Text {
    text!("Tag {{ base: {base}, power: {power} }}")
}

/// Words as the name of a constant.
pub fn constant_name(words: Text) -> Text {
    replace(words, " ", "_").to_ascii_uppercase().leak()
}
