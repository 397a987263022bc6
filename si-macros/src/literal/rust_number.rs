//! Numbers that only Rust writes so, such as `5f32` and `0xff`.

use crate::text::splice;
use std::ops::Range;

const TYPE_SUFFIXES: [&str; 14] = [
    "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

/// Why the number at `place` in the literal is refused, with the corrected literal, if it is.
pub fn complaint(literal: &str, place: Range<usize>) -> Option<String> {
    let number = &literal[place.clone()];
    // Nearly every number leaves here, which matters in a macro that is not optimized.
    if !number.bytes().any(|byte| byte.is_ascii_alphabetic()) {
        return None;
    }
    let corrected = |digits: &str| splice(literal, &place, digits);
    if has_radix(number) {
        let mut message = format!("`{number}` is not a decimal number");
        if let Ok(syn::Lit::Int(value)) = number.parse().map(syn::Lit::new) {
            message += &format!("\nwrite `{}`", corrected(value.base10_digits()));
        }
        return Some(message);
    }
    let fixed = corrected(without_suffix(number)?);
    Some(format!(
        "`{number}` has a type suffix, but the macro sets the type\n\
         write `{fixed}`, or for an f32 `si::f32::si!({fixed})`"
    ))
}

fn has_radix(number: &str) -> bool {
    match number.as_bytes() {
        [b'-', ..] => has_radix(&number[1..]),
        [b'0', b'x' | b'o' | b'b', digit, ..] => digit.is_ascii_hexdigit() || *digit == b'_',
        _ => false,
    }
}

/// The digits of a number that has a type suffix.
fn without_suffix(number: &str) -> Option<&str> {
    for suffix in &TYPE_SUFFIXES {
        if let Some(digits) = number.strip_suffix(*suffix) {
            return Some(digits.trim_end_matches('_'));
        }
    }
    None
}
