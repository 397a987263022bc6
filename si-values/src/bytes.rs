//! Short texts, compared byte by byte.
//!
//! The methods of `str` compile a searcher for each type of pattern, and every user would wait for
//! those. A `set` is a few ASCII characters.

use core::cmp::Ordering;

pub const DIGITS: &str = "0123456789";

/// `a == b`, without the call to `memcmp`, which does not pay for texts as short as symbols.
#[inline]
pub fn are_same(a: &[u8], b: &[u8]) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let mut index: usize = 0;
    while index < a.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len()
}

/// The order that disregards ASCII case.
pub fn compare_folded(a: &[u8], b: &[u8]) -> Ordering {
    let mut index: usize = 0;
    while index < a.len() && index < b.len() {
        let order: Ordering = a[index]
            .to_ascii_lowercase()
            .cmp(&b[index].to_ascii_lowercase());
        if order.is_ne() {
            return order;
        }
        index += 1;
    }
    a.len().cmp(&b.len())
}

/// Whether the two differ at most in ASCII case.
pub fn are_same_folded(a: &[u8], b: &[u8]) -> bool {
    a.len() == b.len() && compare_folded(a, b).is_eq()
}

pub fn is_ascii(text: &str) -> bool {
    for byte in text.as_bytes() {
        if !byte.is_ascii() {
            return false;
        }
    }
    true
}

/// The text before the first `part`, and that after it.
pub fn split_at_first<'a>(text: &'a str, part: &str) -> Option<(&'a str, &'a str)> {
    let mut start: usize = 0;
    loop {
        let end: usize = start + part.len();
        if are_same(text.as_bytes().get(start..end)?, part.as_bytes()) {
            return Some((text.get(..start)?, text.get(end..)?));
        }
        start += 1;
    }
}

/// Whether `part` is anywhere in the text.
pub fn holds(text: &str, part: &str) -> bool {
    split_at_first(text, part).is_some()
}

fn is_in(byte: u8, set: &str) -> bool {
    for &member in set.as_bytes() {
        if member == byte {
            return true;
        }
    }
    false
}

pub fn starts_in(text: &str, set: &str) -> bool {
    matches!(text.as_bytes(), [first, ..] if is_in(*first, set))
}

pub fn ends_in(text: &str, set: &str) -> bool {
    without_last(text, set).is_some()
}

/// The text without its last character, if that is in the set.
pub fn without_last<'a>(text: &'a str, set: &str) -> Option<&'a str> {
    match text.as_bytes() {
        [others @ .., last] if is_in(*last, set) => text.get(..others.len()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXTS: [&str; 10] = ["", "s", "S", "ms", "Ms", "mss", "μs", "sμ", "m s", " s "];

    #[test]
    fn each_agrees_with_the_method_of_str() {
        for a in TEXTS {
            assert_eq!(is_ascii(a), a.is_ascii());
            assert_eq!(starts_in(a, "m "), a.starts_with(['m', ' ']));
            assert_eq!(without_last(a, "sS"), a.strip_suffix(['s', 'S']));
            for b in TEXTS {
                assert_eq!(are_same(a.as_bytes(), b.as_bytes()), a == b);
                assert_eq!(
                    are_same_folded(a.as_bytes(), b.as_bytes()),
                    a.eq_ignore_ascii_case(b)
                );
                assert_eq!(split_at_first(a, b), a.split_once(b));
            }
        }
    }
}
