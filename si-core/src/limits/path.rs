//! The way to a field, such as `legs[1].height`, built from its end.

use si_values::buffer::Text;

/// It keeps a `LimitError` under 128 bytes.
const CAPACITY: usize = 70;
/// What stands for the start of a path that is too long to keep.
const ELLIPSIS: &str = "…";

#[derive(Clone, Copy, PartialEq)]
pub(super) struct FieldPath(Text<CAPACITY>);

impl FieldPath {
    pub const EMPTY: Self = Self(Text::EMPTY);

    #[inline]
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// Puts the name of a field, or an index in brackets, before the path.
    #[inline]
    pub fn prepend(&mut self, outer: &str) {
        let inner: &str = self.as_str();
        if outer.is_empty() || inner.starts_with(ELLIPSIS) {
            return;
        }
        let needs_dot: bool = !inner.is_empty() && !inner.starts_with('[');
        let dot: &str = if needs_dot { "." } else { "" };
        let room: usize = (CAPACITY - ELLIPSIS.len()).saturating_sub(inner.len() + dot.len());
        self.0 = match tail(outer, room) {
            "" => Text::concat(&[ELLIPSIS, inner]),
            tail if tail.len() < outer.len() => Text::concat(&[ELLIPSIS, tail, dot, inner]),
            _ => Text::concat(&[outer, dot, inner]),
        };
    }
}

/// The longest end of a text that has at most `room` bytes.
#[inline]
fn tail(text: &str, room: usize) -> &str {
    let mut characters = text.chars();
    while characters.as_str().len() > room {
        characters.next();
    }
    characters.as_str()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_path_loses_its_start_between_characters() {
        let mut path = FieldPath::EMPTY;
        for name in ["height", "[1]", "legs"] {
            path.prepend(name);
        }
        assert_eq!(path.as_str(), "legs[1].height");
        path.prepend("ääääääääääääääääääääääääääääääääääääääää");
        path.prepend("dropped");
        assert_eq!(path.as_str(), "…ääääääääääääääääääääääääää.legs[1].height");
    }
}
