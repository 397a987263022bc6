//! The classes of characters, and the variants that are folded into one each.

use crate::tables::SUPERSCRIPTS;

/// What stands for the end of the text. A NUL in the text is folded to something else.
pub const END: char = '\0';

/// The character that the grammar knows `c` as.
pub fn fold(c: char) -> char {
    equivalent(c).or_else(|| look_alike(c)).unwrap_or(c)
}

/// Another code for the same sign, which even strict reading takes.
fn equivalent(c: char) -> Option<char> {
    Some(match c {
        END => char::REPLACEMENT_CHARACTER,
        '\t'..='\r' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' => ' ',
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        '\u{212a}' => 'K',
        '\u{212b}' => 'Å',
        '−' => '-',
        '⋅' | '∙' => '·',
        _ => return None,
    })
}

/// The character that `c` merely looks like.
pub fn look_alike(c: char) -> Option<char> {
    /// How far the full-width forms lie from ASCII.
    const FULL_WIDTH: u32 = 0xfee0;
    Some(match c {
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{3000}' | '\u{feff}' => ' ',
        '\u{2010}'..='\u{2014}' => '-',
        '•' | '‧' | '・' | '\u{387}' => '·',
        '⁄' | '∕' => '/',
        'º' | '˚' => '°',
        '’' | '‘' | '´' => '\'',
        '”' | '“' => '"',
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - FULL_WIDTH) as u8),
        _ => return None,
    })
}

/// Whether `c` can be part of a symbol or a name. Any character that the grammar has no use for
/// can.
pub fn is_word(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || matches!(c, '_' | '%' | '\'' | '"');
    }
    let is_sign: bool = matches!(c, '·' | '×' | '√' | '…' | '±');
    let is_superscript: bool = matches!(c, '¹' | '²' | '³' | '⁰'..='⁻');
    let is_fraction: bool = matches!(c, '¼'..='¾' | '⅐'..='⅞');
    !(is_sign || is_superscript || is_fraction)
}

pub fn superscript_digit(c: char) -> Option<u32> {
    if c.is_ascii() {
        return None;
    }
    SUPERSCRIPTS
        .iter()
        .position(|&sign| sign == c)
        .map(|digit| digit as u32)
}

/// The numerator and the denominator of a sign such as ¾.
pub fn vulgar_fraction(c: char) -> Option<(u8, u8)> {
    const FROM_QUARTER: [(u8, u8); 3] = [(1, 4), (1, 2), (3, 4)];
    #[rustfmt::skip]
    const FROM_SEVENTH: [(u8, u8); 15] = [
        (1, 7), (1, 9), (1, 10), (1, 3), (2, 3), (1, 5), (2, 5), (3, 5), (4, 5), (1, 6), (5, 6),
        (1, 8), (3, 8), (5, 8), (7, 8),
    ];
    match c {
        '¼'..='¾' => FROM_QUARTER.get(c as usize - '¼' as usize).copied(),
        '⅐'..='⅞' => FROM_SEVENTH.get(c as usize - '⅐' as usize).copied(),
        _ => None,
    }
}
