//! What can be wrong with a text. `explain` has the words and the clause for each.

use crate::exact::Width;
use crate::tables::{AnyKind, UnitRow};

/// A range of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    #[inline]
    pub fn new(start: usize, end: usize) -> Self {
        let narrow = |offset: usize| u32::try_from(offset).unwrap_or(u32::MAX);
        Self {
            start: narrow(start),
            end: narrow(end),
        }
    }

    #[inline]
    pub fn range(self) -> core::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline]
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
    AmbiguousOne,
    TwoValues,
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
    BadExponent,
    SumKinds,
    SumOrder,
    SumRepeats,

    // Symbols
    Unknown,
    Refused(crate::tables::Spelling),
    Months,
    Year,
    JoinedPower,
    PrefixAlone,
    CompoundPrefix,
    PrefixOnKilogram,
    PrefixNotTaken(&'static UnitRow),
    BinaryPrefix,
    Ambiguous,

    // Kinds
    WrongKind { found: AnyKind, wanted: AnyKind },
    DimensionRange,
    FactorRange,
    DroppedTurns,
    LogarithmicCompound,

    // Domain types
    Limit(crate::limits::Relation, &'static &'static str),
    BetweenCounts(&'static &'static str),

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
}
