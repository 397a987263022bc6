//! Where a symbol is looked for. `build.rs` fills the slots with this same function.

pub const SLOTS: usize = 512;

/// What a slot without a symbol holds.
pub const EMPTY: u8 = u8::MAX;

/// The bit that makes an ASCII letter a small one.
pub const SMALL: u8 = 0x20;

/// The first slot to try, which is the same in either letter case. Few other symbols share both
/// their ends and their length.
#[inline]
pub fn symbol_hash(symbol: &[u8]) -> usize {
    /// 2³² over the golden ratio, which spreads neighbouring keys apart.
    const SPREAD: u32 = 0x9e37_79b1;

    let (Some(&first), Some(&last)) = (symbol.first(), symbol.last()) else {
        return 0;
    };
    let key = u32::from_le_bytes([first | SMALL, last | SMALL, symbol.len() as u8, 0]);
    (key.wrapping_mul(SPREAD) >> (u32::BITS - SLOTS.ilog2())) as usize
}
