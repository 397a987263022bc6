//! What can be wrong with an uncertainty or a tolerance.
//!
//! Each fault points to its words, so that a program which reads only plain values links none.

/// A rule, and what is said of a text that breaks it.
#[derive(PartialEq)]
pub struct Complaint {
    pub class: Class,
    pub predicate: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Number,
    Syntax,
    Style,
    Ambiguous,
}

macro_rules! complaints {
    ($($name:ident: $class:ident, $predicate:literal;)*) => {$(
        pub static $name: Complaint = Complaint {
            class: Class::$class,
            predicate: $predicate,
        };
    )*};
}

complaints! {
    NO_UNCERTAINTY: Syntax,
        "has no uncertainty; write one as in `9.81(2) m` or `(9.81 ± 0.04) m, k = 2`";
    NO_TOLERANCE: Syntax,
        "has no tolerance; write one as in `10 mm ± 1 %`, `(10 ± 0.1) mm` or `10 mm +0.2/-0.1`";
    MISSING_NUMBER: Syntax, "needs a value before its ±, and a number after it";
    SECOND_SPREAD: Syntax, "has more than one ±; combine them into one";
    IS_UNCERTAINTY: Syntax,
        "states an uncertainty, which sets no limits; read it as a `Measured`, or for a tolerance \
         write ± without k";
    IS_TOLERANCE: Syntax, "states limits, and no uncertainty; read it as a `Toleranced`";
    NO_COVERAGE_FACTOR: Ambiguous,
        "may have a standard or an expanded uncertainty (GUM 7.2.2); add `, k = 1` or `, k = 2`, \
         or give the reader a `coverage_factor`";
    BAD_COVERAGE_FACTOR: Number, "needs a coverage factor that is a number above zero, as in `k = 2`";
    SIGNED: Number, "has a sign, but an uncertainty or a tolerance after ± is a size; leave it out";
    NOT_DIGITS: Syntax,
        "must be plain digits; the uncertainty follows them, and then any exponent and the unit, \
         as in `4.56(7)e-3 m`";
    NOT_ONE_UNIT: Syntax, "must be one unit for both numbers, as in `(10 ± 0.1) mm`";
    UNIT_INSIDE: Syntax,
        "has a unit, and another follows the parentheses; give one, as in `(10 ± 0.1) mm`";
    UNIT_IN_DOUBT: Ambiguous, "could be in either of two units; write its own after it";
    EXPONENT_IN_DOUBT: Ambiguous,
        "has a power of ten that may belong to both numbers; parentheses must say, as in \
         `(1.2 ± 0.1)e3 m` or `(1.2 ± 1e-3) m`";
    TWO_MARKERS: Ambiguous, "has both a decimal point and a decimal comma; use one of them";
    SHARE_OF_RATIO: Ambiguous,
        "may be a share of the value, or be added to it; write the amount that is added, as in \
         `(50 ± 5) %` or `(50 ± 2.5) %`";
    SHARE_OF_POINT: Ambiguous,
        "is a share of a value whose zero is a convention; give an interval, as in `20 °C ± 1 K`";
    SHARE_OF_LOGARITHM: Ambiguous,
        "may be a share of the decibels, or of the ratio that they stand for; give it in `dB`";
    SHARE_OF_NEGATIVE: Ambiguous,
        "is a share of a negative value, so + may mean higher or larger; give it in the value's unit";
    LIMITS_CROSS: Number, "has its lower limit above its upper one; give the lower one first";
    NEEDS_PARENTHESES: Style,
        "has one unit for two numbers, which must then stand in parentheses before it";
    SOLIDUS: Style, "follows a solidus, but a tolerance follows ±";
}
