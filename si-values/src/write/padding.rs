//! Width and alignment, for text that is written in pieces.

use core::fmt::{self, Alignment, Formatter, Write};

/// Writes a text, and the same one each time.
pub(super) type Content<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Counts the characters that are written to it.
struct Counter {
    count: usize,
}

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // `chars().count()` would link half a kilobyte that is made for long texts.
        for _ in text.chars() {
            self.count += 1;
        }
        Ok(())
    }
}

/// By how many characters the content falls short of the formatter's width.
pub(super) fn spare(f: &Formatter<'_>, content: Content<'_>) -> Result<usize, fmt::Error> {
    let Some(width) = f.width() else {
        return Ok(0);
    };
    let mut counter = Counter { count: 0 };
    content(&mut counter)?;
    Ok(width.saturating_sub(counter.count))
}

/// Writes it with the formatter's width, fill and alignment.
pub(super) fn pad(f: &mut Formatter<'_>, usual: Alignment, content: Content<'_>) -> fmt::Result {
    let spare: usize = spare(f, content)?;
    let before: usize = match f.align().unwrap_or(usual) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    fill(f, before)?;
    content(f)?;
    fill(f, spare - before)
}

fn fill(f: &mut Formatter<'_>, count: usize) -> fmt::Result {
    for _ in 0..count {
        f.write_char(f.fill())?;
    }
    Ok(())
}
