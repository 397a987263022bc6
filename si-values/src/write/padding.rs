//! Width and alignment, for text that is written in pieces.

use core::fmt::{self, Alignment, Formatter, Write};

type Content<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// How many characters it writes.
pub(super) fn length(content: Content<'_>) -> Result<usize, fmt::Error> {
    struct Count(usize);
    impl Write for Count {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }
    let mut count = Count(0);
    content(&mut count).map(|()| count.0)
}

/// Writes it with the formatter's width, fill and alignment.
pub(super) fn pad(f: &mut Formatter<'_>, usual: Alignment, content: Content<'_>) -> fmt::Result {
    let Some(width) = f.width() else {
        return content(f);
    };
    let (spare, fill) = (width.saturating_sub(length(content)?), f.fill());
    let before: usize = match f.align().unwrap_or(usual) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    content(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
