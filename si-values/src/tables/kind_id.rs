//! The numbers of the named kinds.

/// A row of `kinds.txt`, counted from 1. It changes as the table grows, so it is never stored.
///
/// Each row has a constant, such as `KindId::FORCE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KindId(pub u8);

impl KindId {
    /// That of a kind without a name.
    pub const NONE: Self = Self(0);

    /// The position of the row, which for `NONE` is past every table.
    #[inline]
    pub(super) const fn index(self) -> usize {
        (self.0 as usize).wrapping_sub(1)
    }
}
