//! The spellings, packed as `src/tables/spelling.rs` unpacks them.

use super::super::spellings::Spelling;
use super::super::text::Text;
use super::super::units::Term;
use super::code;

const LENGTH_BITS: u32 = 6;
const READING_BYTES: usize = 6;

pub fn packed(spellings: &[Spelling]) -> Text {
    let mut text = String::new();
    let mut rows: Vec<u8> = Vec::new();
    let mut readings: Vec<Text> = Vec::new();
    let mut packed_readings: Vec<u8> = Vec::new();
    let mut known_classes: Vec<Text> = Vec::new();
    let mut classes: Vec<Text> = Vec::new();
    let mut notes: Vec<Text> = Vec::new();
    let mut start: usize = 0;
    for spelling in spellings {
        // A spelling shares the text of the one that it goes on from, as `inches` does.
        if !spelling.text.starts_with(&text[start..]) {
            start = text.len();
        }
        text += &spelling.text[text.len() - start..];

        let reading: usize = place_in(&mut readings, spelling.reading);
        if packed_readings.len() == READING_BYTES * reading {
            pack_reading(spelling.terms, &mut packed_readings);
        }
        // A class has one note, which is kept apart so that only a message links it.
        let class: Text = class(spelling);
        let note: Text = text!("{:?}", spelling.note);
        let place: usize = place_in(&mut known_classes, text!("{class}{note}"));
        if place == classes.len() {
            classes.push(class);
            notes.push(note);
        }

        let length: usize = spelling.text.len();
        assert!(
            start < 1 << 16
                && length < 1 << LENGTH_BITS
                && reading < 1 << (16 - LENGTH_BITS)
                && place < 1 << 8,
            "the spellings outgrew their rows"
        );
        push_two_bytes(&mut rows, start);
        push_two_bytes(&mut rows, reading << LENGTH_BITS | length);
        rows.push(place as u8);
    }
    text!(
        "static TEXT: &str = {text:?};\nstatic ROWS: &[u8] = {};\nstatic READINGS: &[u8] = {};\n{}{}",
        code::bytes(&rows),
        code::bytes(&packed_readings),
        code::array("CLASSES", "Class", &classes),
        code::array("NOTES", "&str", &notes)
    )
}

fn class(spelling: &Spelling) -> Text {
    let (initial, rest) = spelling.usage.split_at(1);
    text!(
        "Class {{ usage: Use::{}{rest}, is_likely: {}, prefixes: PrefixSet({}) }}",
        initial.to_ascii_uppercase(),
        spelling.note == "likely",
        spelling.prefix_set
    )
}

/// Two terms of three bytes. One that is missing has the exponent zero.
fn pack_reading(terms: &[Term], bytes: &mut Vec<u8>) {
    let end: usize = bytes.len() + READING_BYTES;
    for term in terms {
        bytes.push(term.unit as u8);
        bytes.push(term.prefix as u8);
        bytes.push(term.sixths as u8);
    }
    while bytes.len() < end {
        bytes.push(0);
    }
}

fn push_two_bytes(bytes: &mut Vec<u8>, number: usize) {
    bytes.push(number as u8);
    bytes.push((number >> 8) as u8);
}

/// The position of an item, which is added if it is new.
fn place_in(list: &mut Vec<Text>, item: Text) -> usize {
    for (index, known) in list.iter().enumerate() {
        if *known == item {
            return index;
        }
    }
    list.push(item);
    list.len() - 1
}
