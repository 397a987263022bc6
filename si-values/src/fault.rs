//! What can be wrong with a text. `advice` has the words and the clause for each.

use crate::complaint::Complaint;
use crate::exact::Width;
use crate::limits::Relation;
use crate::own::Own;
use crate::tables::{AnyKind, Spelling, UnitRow};
use crate::unit::Misfit;
use core::ops::Range;

/// A range of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub const EMPTY: Self = Self { start: 0, end: 0 };

    #[inline]
    pub fn new(start: usize, end: usize) -> Self {
        let narrow = |offset: usize| u32::try_from(offset).unwrap_or(u32::MAX);
        Self {
            start: narrow(start),
            end: narrow(end),
        }
    }

    /// From its start to the end of `last`.
    #[inline]
    pub const fn through(self, last: Self) -> Self {
        Self {
            start: self.start,
            end: last.end,
        }
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.start == self.end
    }

    #[inline]
    pub const fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn of(self, text: &str) -> &str {
        text.get(self.range()).unwrap_or("")
    }
}

#[derive(Clone, Copy)]
pub struct Fault {
    pub span: Span,
    pub cause: Cause,
}

/// A rule that a text breaks. Those under "liberties" are refused by strict reading alone.
#[derive(Clone, Copy)]
pub enum Cause {
    // Limits
    Empty,
    TooLong,
    TooDeep,
    TooManySymbols,

    // Numbers
    NoNumber,
    NotFinite,
    Grouping,
    AmbiguousMarker,
    /// It has the other mark, where the reader was told of this decimal marker.
    WrongMarker(char),
    GroupsWithExponent,
    AmbiguousOne,
    TwoValues,
    SecondValue,
    BadFraction,
    Overflow(Width),
    Underflow(Width),
    BelowAbsoluteZero,

    // Syntax
    NoUnit(Option<AnyKind>),
    NumberInUnit,
    ExpectedUnit,
    Unexpected,
    Arithmetic,
    Unclosed,
    NoExponent,
    OpenFraction,
    BadExponent,
    SumKinds,
    SumOrder,
    SumRepeats,
    MinorTooLarge,
    Label,

    // Symbols
    Unknown,
    Refused(Spelling),
    Months,
    Year,
    JoinedPower,
    PrefixAlone,
    CompoundPrefix,
    PrefixOnKilogram,
    PrefixNotTaken(&'static UnitRow),
    BinaryPrefix,
    RareMultiple,
    Cyrillic,
    Greek,
    UnlikelyReading,
    Ambiguous,

    // Kinds
    WrongKind {
        found: AnyKind,
        wanted: AnyKind,
    },
    MassForForce,
    DimensionRange,
    FactorRange,
    DroppedTurns,
    LogarithmicCompound,

    // Kinds and origins of one's own: `NoUnit` and `WrongKind`, in the name of the user's type
    NoUnitOfOwn(&'static Own),
    NotOfOwn(AnyKind, &'static Own),

    // Domain types
    Limit(Relation, &'static &'static str),
    BetweenCounts(&'static &'static str),

    // Uncertainties and tolerances
    Spread(&'static Complaint),

    // Liberties
    LookAlike,
    NumberForm,
    GroupSeparator,
    CommaInTokens,
    Fraction,
    NoSpace,
    SpaceBeforeDegree,
    Plural,
    FullStop,
    Case,
    Name,
    Abbreviation,
    RunTogether,
    ProductSign,
    ExponentForm,
    SecondSolidus,
    ProductAfterSolidus,
    OneOver,
    Divisor,
    Cgs,
}

impl Cause {
    pub const fn at(self, span: Span) -> Fault {
        Fault { span, cause: self }
    }

    /// The same cause, where the target kind is the parent of a user's type.
    #[inline]
    pub fn of_own(self, own: &'static Own) -> Self {
        match self {
            Self::NoUnit(Some(_)) => Self::NoUnitOfOwn(own),
            // Between siblings, the parent's name says more.
            Self::WrongKind { found, wanted } if !found.has_dimension_of(wanted) => {
                Self::NotOfOwn(found, own)
            }
            cause => cause,
        }
    }
}

impl Complaint {
    pub const fn at(&'static self, span: Span) -> Fault {
        Cause::Spread(self).at(span)
    }
}

impl From<Misfit> for Cause {
    fn from(misfit: Misfit) -> Self {
        match misfit {
            Misfit::DimensionRange => Self::DimensionRange,
            Misfit::DroppedTurns => Self::DroppedTurns,
            Misfit::LogarithmicCompound => Self::LogarithmicCompound,
        }
    }
}
