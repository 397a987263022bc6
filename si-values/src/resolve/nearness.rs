//! Names that a word is a slip of the pen away from.

use super::meaning::{Meaning, Standing};
use crate::tables::{self, PREFIXES, Use, strip_in_any_case};

/// Visits the units whose names, under any prefix, are nearest to a word of some length, and tells
/// whether there is one.
pub fn each_near_name(word: &str, visit: &mut dyn FnMut(Meaning)) -> bool {
    // `kilot` has the name of a prefix on a symbol, and is no slip for `kilo`.
    let is_prefix_name_on_symbol: bool = PREFIXES.iter().any(|prefix| {
        let rest: Option<&str> = word
            .strip_prefix(prefix.name)
            .filter(|_| !prefix.name.is_empty());
        rest.is_some_and(|rest| tables::whole_symbol(rest.as_bytes()).is_some())
    });
    if is_prefix_name_on_symbol {
        return false;
    }
    each_name_within(word, 1, visit) || each_name_within(word, 2, visit)
}

fn each_name_within(word: &str, edits: usize, visit: &mut dyn FnMut(Meaning)) -> bool {
    let mut found: bool = false;
    for (prefix, row) in PREFIXES.iter().enumerate() {
        let prefix = prefix as u8;
        let Some(rest) = strip_in_any_case(word, row.name) else {
            continue;
        };
        // Too many short words are a letter or two apart, and few slips are in the first letter.
        let Some(first_letter) = rest.get(..1).filter(|_| rest.len() >= 2 + 3 * edits) else {
            continue;
        };
        for name in tables::spellings_from(first_letter) {
            let is_candidate: bool = name.usage() == Use::Name && name.prefixes().has(prefix);
            if is_candidate && is_within(rest.as_bytes(), name.text().as_bytes(), edits) {
                Meaning::spelled(name, prefix, Standing::Hint).map(&mut *visit);
                found = true;
            }
        }
    }
    found
}

/// Whether at most so many insertions, deletions, changes and swaps lead from one to the other, in
/// any ASCII case.
pub fn is_within(a: &[u8], b: &[u8], edits: usize) -> bool {
    if a.len().abs_diff(b.len()) > edits {
        return false;
    }
    let ([a_first, a_rest @ ..], [b_first, b_rest @ ..]) = (a, b) else {
        return true;
    };
    if a_first.eq_ignore_ascii_case(b_first) {
        return is_within(a_rest, b_rest, edits);
    }
    let Some(left) = edits.checked_sub(1) else {
        return false;
    };
    let after_swap: bool = match (a_rest, b_rest) {
        ([a_second, a_rest @ ..], [b_second, b_rest @ ..]) => {
            a_first == b_second && a_second == b_first && is_within(a_rest, b_rest, left)
        }
        _ => false,
    };
    after_swap
        || is_within(a_rest, b, left)
        || is_within(a, b_rest, left)
        || is_within(a_rest, b_rest, left)
}

#[cfg(test)]
mod tests {
    use super::is_within;

    #[test]
    fn edits_are_counted() {
        for (a, b, distance) in [
            ("pascal", "PASCAL", 0),
            ("pascal", "pascl", 1),
            ("metre", "meter", 1),
            ("", "ab", 2),
            ("kitten", "sitting", 3),
        ] {
            let least = (0..4).find(|&edits| is_within(a.as_bytes(), b.as_bytes(), edits));
            assert_eq!(least, Some(distance), "{a} and {b}");
        }
    }
}
