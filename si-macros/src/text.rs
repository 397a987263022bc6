//! Small operations on texts.
//!
//! The standard library's are generic, so that every user's build would compile them anew for each
//! pattern and each closure.

use std::ops::Range;

/// The first character, or NUL if there is none.
pub fn first_char(text: &str) -> char {
    text.chars().next().unwrap_or('\0')
}

/// The last character, or NUL if there is none.
pub fn last_char(text: &str) -> char {
    text.chars().next_back().unwrap_or('\0')
}

pub fn join(texts: &[String], separator: &str) -> String {
    let mut joined = String::new();
    let mut before: &str = "";
    for text in texts {
        joined += before;
        joined += text;
        before = separator;
    }
    joined
}

/// The text with `new` in place of each `old`, which is not empty.
pub fn replace(text: &str, old: &str, new: &str) -> String {
    let mut replaced = String::new();
    let mut rest: &str = text;
    while let Some(next) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix(old) {
            replaced += new;
            rest = after;
        } else {
            replaced.push(next);
            rest = &rest[next.len_utf8()..];
        }
    }
    replaced
}

/// The text with `new` in this place.
pub fn splice(text: &str, place: &Range<usize>, new: &str) -> String {
    format!("{}{new}{}", &text[..place.start], &text[place.end..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_agree_with_the_standard_library() {
        for text in ["", "Ω", "kΩ·Ω", "aaa", "f! (g! ())"] {
            for old in ["Ω", "aa", "! ("] {
                assert_eq!(replace(text, old, "µa"), text.replace(old, "µa"));
            }
        }
        let texts = ["", "a", "", "b"].map(String::from);
        for count in 0..=texts.len() {
            assert_eq!(join(&texts[..count], ", "), texts[..count].join(", "));
        }
        assert_eq!(splice("5 µM each", &(2..5), "µm"), "5 µm each");
    }
}
