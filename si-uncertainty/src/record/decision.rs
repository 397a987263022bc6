//! What a formula asked of its values. Rust acted on the answer, where no record can see.

use super::step::Place;

/// A way to turn one or two values into a `bool` or a bare number.
#[derive(Clone, Copy)]
pub(crate) enum Question {
    Less,
    LessOrEqual,
    Equal,
    Order,
    Test(fn(f64) -> bool),
    Category,
    WholeNumber,
    Number,
}

impl Question {
    /// A number that is the same whenever the answer is.
    #[inline]
    pub fn answer(self, a: f64, b: f64) -> u64 {
        match self {
            Self::Less => u64::from(a < b),
            Self::LessOrEqual => u64::from(a <= b),
            Self::Equal => u64::from(a == b),
            Self::Order => a.partial_cmp(&b).map_or(2, |order| order as u64),
            Self::Test(test) => u64::from(test(a)),
            Self::Category => a.classify() as u64,
            // Adding zero drops the sign of -0.
            Self::WholeNumber => (a.trunc() + 0.0).to_bits(),
            Self::Number => a.to_bits(),
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Less | Self::LessOrEqual | Self::Equal | Self::Order => "a comparison",
            Self::Test(_) | Self::Category => "a test of sign or category",
            Self::WholeNumber | Self::Number => "a conversion to a bare number",
        }
    }
}

/// A question, the values that it was asked of, and its answer at the estimates.
#[derive(Clone, Copy)]
pub(crate) struct Decision {
    pub question: Question,
    pub operands: [Place; 2],
    pub answer: u64,
}
