//! Pieces of Rust that several files of generated code have.

use super::super::units::Term;
use super::super::value::Tag;

/// A static array of these expressions.
pub fn array(name: &str, item_type: &str, items: &[String]) -> String {
    let count: usize = items.len();
    format!(
        "pub static {name}: [{item_type}; {count}] = [\n{}\n];\n",
        items.join(",\n")
    )
}

/// An array of references to a static for each row, so that a program links only the rows that it
/// reaches.
pub fn separate_rows(name: &str, row_type: &str, rows: &[String]) -> String {
    let mut statics = String::new();
    let mut references: Vec<String> = Vec::new();
    for row in rows {
        let index: usize = references.len();
        statics += &format!("pub(super) static {name}_{index}: {row_type} = {row};\n");
        references.push(format!("&{name}_{index}"));
    }
    statics + &array(name, &format!("&{row_type}"), &references)
}

/// A byte string, which compiles far faster than an array of as many numbers.
pub fn bytes(bytes: &[u8]) -> String {
    let mut text = String::from("b\"");
    for byte in bytes {
        text += &format!("\\x{byte:02x}");
    }
    text + "\""
}

pub fn term(
    Term {
        prefix,
        unit,
        sixths,
    }: &Term,
) -> String {
    format!("Term {{ row: &UNITS_{unit}, prefix: {prefix}, sixths: {sixths} }}")
}

pub fn terms(terms: &[Term]) -> String {
    let mut text = String::from("&[");
    for one in terms {
        text += &term(one);
        text += ",";
    }
    text + "]"
}

pub fn dimension(mut whole: [i32; 7]) -> String {
    for exponent in &mut whole {
        *exponent *= 6;
    }
    format!("Dimension({whole:?})")
}

pub fn tag(Tag { base, power }: Tag) -> String {
    format!("Tag {{ base: {base}, power: {power} }}")
}

/// Words as the name of a constant.
pub fn constant_name(words: &str) -> String {
    words.replace(" ", "_").to_ascii_uppercase()
}
