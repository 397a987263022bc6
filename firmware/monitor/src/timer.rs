//! The timer that paces the samples.

use si::prelude::*;

/// A period in cycles of the 48 MHz clock. One that is too long for the timer's 24 bits, or too
/// short for a sample, is refused where it is written or typed.
#[derive(Clone, Copy, Quantity)]
#[quantity(unit = us, step = 1/48, bits = 24, min = 500 us)]
pub struct Period(u32);

impl Period {
    /// The timer counts from this down to zero, both included.
    pub const fn reload(self) -> u32 {
        self.count() - 1
    }
}
