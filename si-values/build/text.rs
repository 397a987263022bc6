//! Texts that are never freed.
//!
//! The generator runs once and exits, so it leaks its texts and its lists. They can then be copied,
//! and no function needs code to drop them, which would be a large part of what users compile. So
//! would the standard library's generic `join`, `replace` and `split`.

use std::fmt;

pub type Text = &'static str;

pub type Texts = &'static [Text];

/// What `format!` gives, as a `Text`.
macro_rules! text {
    ($($arguments:tt)*) => {
        $crate::build::text::formatted(format_args!($($arguments)*))
    };
}

pub fn formatted(arguments: fmt::Arguments<'_>) -> Text {
    fmt::format(arguments).leak()
}

pub fn join(texts: &[&str], separator: &str) -> Text {
    let mut joined = String::new();
    let mut before: &str = "";
    for text in texts {
        joined += before;
        joined += text;
        before = separator;
    }
    joined.leak()
}

pub fn concat(texts: &[&str]) -> Text {
    join(texts, "")
}

/// The text with `new` in place of each `old`.
pub fn replace(text: Text, old: &str, new: &str) -> Text {
    join(parts(text, old), new)
}

/// What stands between the separators.
pub fn parts(mut text: Text, separator: &str) -> Texts {
    let mut parts: Vec<Text> = Vec::new();
    while let Some((part, rest)) = split_once(text, separator) {
        parts.push(part);
        text = rest;
    }
    parts.push(text);
    parts.leak()
}

/// What stands before and after the first separator, which is not empty.
pub fn split_once<'a>(text: &'a str, separator: &str) -> Option<(&'a str, &'a str)> {
    let first: u8 = separator.as_bytes()[0];
    let mut rest: &[u8] = text.as_bytes();
    while let [byte, after @ ..] = rest {
        if *byte == first {
            let (before, from_here) = text.split_at(text.len() - rest.len());
            if let Some(behind) = from_here.strip_prefix(separator) {
                return Some((before, behind));
            }
        }
        rest = after;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_agree_with_the_standard_library() {
        for text in ["", "·", "a, b,c, ", "m⁻³·s⁻¹·K⁻¹", "f...k"] {
            for separator in ["·", ", ", "⁻¹", ".."] {
                assert_eq!(split_once(text, separator), text.split_once(separator));
                assert_eq!(replace(text, separator, "*"), text.replace(separator, "*"));
            }
        }
    }
}
