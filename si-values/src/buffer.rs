//! Text in a fixed buffer, for messages that are built without allocation or at compile time.

use core::fmt;

/// Up to `N` bytes of UTF-8, where `N` is below 65536.
#[derive(Clone, Copy)]
pub struct Text<const N: usize> {
    bytes: [u8; N],
    len: u16,
}

impl<const N: usize> Text<N> {
    pub const EMPTY: Self = Self {
        bytes: [0; N],
        len: 0,
    };

    /// As many of the parts as fit.
    pub const fn concat(mut parts: &[&str]) -> Self {
        let mut text = Self::EMPTY;
        while let [part, rest @ ..] = parts {
            text.push(part);
            parts = rest;
        }
        text
    }

    /// Appends all of `part` or, if it does not fit, nothing.
    pub const fn push(&mut self, part: &str) -> bool {
        if part.len() > N - self.len() {
            return false;
        }
        let mut rest: &[u8] = part.as_bytes();
        while let [byte, after @ ..] = rest {
            self.bytes[self.len as usize] = *byte;
            self.len += 1;
            rest = after;
        }
        true
    }

    pub const fn len(&self) -> usize {
        self.len as usize
    }

    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len()).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }

    /// What `value` prints, if it fits.
    pub fn of(value: impl fmt::Display) -> Option<Self> {
        let mut text = Self::EMPTY;
        fmt::write(&mut text, format_args!("{value}")).ok()?;
        Some(text)
    }
}

impl<const N: usize> fmt::Write for Text<N> {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        if self.push(part) {
            Ok(())
        } else {
            Err(fmt::Error)
        }
    }
}

impl<const N: usize> PartialEq for Text<N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

/// Prints whatever the function writes.
pub struct Show<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result>(pub F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Show<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

/// Prints a character, or its escape if it could garble a terminal or a log.
pub fn escaped(character: char) -> impl fmt::Display {
    Show(move |f| {
        if is_hidden(character) {
            write!(f, "{}", character.escape_default())
        } else {
            fmt::Write::write_char(f, character)
        }
    })
}

fn is_hidden(character: char) -> bool {
    match character {
        // Spaces without width, joiners, and marks of direction.
        '\u{200b}'..='\u{200f}' => true,
        // Separators of lines and paragraphs, and overrides of direction.
        '\u{2028}'..='\u{202e}' => true,
        // Invisible operators, and isolates of direction.
        '\u{2060}'..='\u{2069}' => true,
        // The byte-order mark.
        '\u{feff}' => true,
        _ => character.is_control(),
    }
}
