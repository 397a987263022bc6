//! The spellings, packed as `src/tables/spelling.rs` unpacks them.

use super::super::spellings::{Spelling, USES};
use super::super::units::Term;
use super::code;

/// The bit beside the use that stands for the note `likely`.
const LIKELY: u8 = 0x80;

pub fn packed(spellings: &[Spelling]) -> String {
    let mut text = String::new();
    let mut rows: Vec<u8> = Vec::new();
    let mut readings: Vec<String> = Vec::new();
    let mut packed_readings: Vec<u8> = Vec::new();
    let mut notes: Vec<String> = Vec::new();
    let mut start: usize = 0;
    for spelling in spellings {
        // A spelling shares the text of the one that it goes on from, as `inches` does.
        if !spelling.text.starts_with(&text[start..]) {
            start = text.len();
        }
        text += &spelling.text[text.len() - start..];

        let reading: usize = place_in(&mut readings, &spelling.reading);
        if packed_readings.len() == 8 * reading {
            pack_reading(&spelling.terms, &mut packed_readings);
        }
        let usage: usize = USES
            .iter()
            .position(|name| *name == spelling.usage)
            .unwrap_or(0);
        let note: usize = place_in(&mut notes, &format!("{:?}", spelling.note));

        push_two_bytes(&mut rows, start);
        rows.push(spelling.text.len() as u8);
        push_two_bytes(&mut rows, reading);
        rows.push(usage as u8 | if spelling.note == "likely" { LIKELY } else { 0 });
        rows.push(spelling.prefix_set as u8);
        rows.push(note as u8);
    }
    assert!(
        text.len() < 1 << 16 && notes.len() < 1 << 8,
        "the spellings outgrew their rows"
    );
    format!(
        "static TEXT: &str = {text:?};\nstatic ROWS: &[u8] = {};\nstatic READINGS: &[u8] = {};\n{}",
        code::bytes(&rows),
        code::bytes(&packed_readings),
        code::array("NOTES", "&str", &notes)
    )
}

/// Two terms of four bytes. One that is missing has the exponent zero.
fn pack_reading(terms: &[Term], bytes: &mut Vec<u8>) {
    let end: usize = bytes.len() + 8;
    for term in terms {
        push_two_bytes(bytes, term.unit);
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
fn place_in(list: &mut Vec<String>, item: &str) -> usize {
    for index in 0..list.len() {
        if list[index] == item {
            return index;
        }
    }
    list.push(item.into());
    list.len() - 1
}
