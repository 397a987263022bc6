//! The line that is being typed.

pub struct Line {
    bytes: [u8; 32],
    /// It goes on counting past the room, so that a long line is refused and not cut.
    len: usize,
}

impl Line {
    pub const EMPTY: Self = Self {
        bytes: [0; 32],
        len: 0,
    };

    pub fn push(&mut self, byte: u8) {
        if let Some(place) = self.bytes.get_mut(self.len) {
            *place = byte;
        }
        self.len = self.len.saturating_add(1);
    }

    /// Takes the text, unless it is too long or no UTF-8.
    pub fn take(&mut self) -> Option<&str> {
        let len: usize = core::mem::take(&mut self.len);
        core::str::from_utf8(self.bytes.get(..len)?).ok()
    }
}
