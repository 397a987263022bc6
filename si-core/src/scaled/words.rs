//! The choice of a word, at compile time.

/// Evaluates an expression with a name for the narrowest word that holds sizes of so many bits.
/// The number of bits is a constant, so only one branch is compiled.
macro_rules! in_words {
    ($bits:expr, $word:ident => $body:expr) => {
        if const { $bits < i32::BITS } {
            type $word = i32;
            $body
        } else if const { $bits < i64::BITS } {
            type $word = i64;
            $body
        } else if const { $bits < i128::BITS } {
            type $word = i128;
            $body
        } else {
            type $word = si_values::exact::Wide;
            $body
        }
    };
}

/// `?` for constant functions that give an `Option`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

pub(crate) use in_words;
pub(super) use some;

/// `Ord::max` is not `const`.
#[inline]
pub(super) const fn larger(first: u128, second: u128) -> u128 {
    if first > second { first } else { second }
}
