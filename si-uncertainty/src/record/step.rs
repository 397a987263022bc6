//! A step as it is stored, and as it is read.

use super::function::{Binary, Unary};

/// Where a value is in a record that still grows: an index of an input, or of an operation.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Place(u32);

impl Place {
    /// That of a constant, which is never looked up.
    pub const NONE: Self = Self(0);

    #[inline]
    pub fn of_operation(index: usize) -> Option<Self> {
        u32::try_from(2 * index).ok().map(Self)
    }

    #[inline]
    pub fn of_input(index: usize) -> Option<Self> {
        u32::try_from(2 * index + 1).ok().map(Self)
    }

    /// The number of its step, in a record with so many inputs.
    #[inline]
    pub fn number(self, inputs: usize) -> usize {
        let index = (self.0 / 2) as usize;
        if self.0 % 2 == 1 {
            index
        } else {
            inputs + index
        }
    }
}

/// An uncertain value whose steps the record lacks, so that whatever depends on it is an error.
pub(crate) enum Stranger {
    /// With the name of an input that it depends on.
    OfAnotherModel(String),
    /// What a cast left of the value at this place, which may be one of another model.
    Stripped(Place),
}

/// A [`Step`] that is no input, in twelve bytes.
#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Constant,
    Stranger(u32),
    Unary(Unary, Place),
    Binary(Binary, Place, Place),
}

impl Operation {
    #[inline]
    pub fn step(self, inputs: usize) -> Step {
        match self {
            Self::Constant => Step::Constant,
            Self::Stranger(stranger) => Step::Stranger(stranger as usize),
            Self::Unary(function, x) => Step::Unary(function, x.number(inputs)),
            Self::Binary(function, a, b) => {
                Step::Binary(function, a.number(inputs), b.number(inputs))
            }
        }
    }
}

/// How a value came about. Steps are numbered with the inputs first, so that each comes after
/// its operands.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    Constant,
    Input(usize),
    /// A [`Stranger`], by its index among those.
    Stranger(usize),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

impl Step {
    pub fn operands(self) -> impl DoubleEndedIterator<Item = usize> {
        let operands = match self {
            Self::Constant | Self::Input(_) | Self::Stranger(_) => [None, None],
            Self::Unary(_, x) => [Some(x), None],
            Self::Binary(_, a, b) => [Some(a), Some(b)],
        };
        operands.into_iter().flatten()
    }

    pub fn is_constant(self) -> bool {
        matches!(self, Self::Constant)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Constant | Self::Input(_) | Self::Stranger(_) => "the value",
            Self::Unary(function, _) => function.name(),
            Self::Binary(function, ..) => function.name(),
        }
    }
}
