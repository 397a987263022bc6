//! Where a symbol is looked for. `build.rs` fills the slots with this same function.

pub const SLOTS: usize = 1024;

#[inline]
pub fn symbol_hash(symbol: &[u8]) -> usize {
    let [first, last] =
        [symbol.first(), symbol.last()].map(|byte| byte.map_or(0, |&byte| u32::from(byte)));
    ((first | last << 8 | (symbol.len() as u32) << 16).wrapping_mul(0x9e37_79b1)
        >> (32 - SLOTS.ilog2())) as usize
}
