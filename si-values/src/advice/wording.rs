//! The words and the clause for each rule.

use crate::fault::Cause;
use crate::tables::{AnyKind, KindId};

/// What is said of the offending text.
pub fn predicate(cause: Cause) -> &'static str {
    match cause {
        Cause::NotFinite => "is not a finite number",
        Cause::Grouping => {
            "is not one number: digits are grouped in threes, and the decimal marker comes once"
        }
        Cause::AmbiguousMarker => {
            "is ambiguous, since its comma may be a decimal marker or set thousands apart"
        }
        Cause::AmbiguousOne => {
            "is ambiguous, since the 1 may end the number or begin the unit; use a negative \
             power, as in `s^-1`"
        }
        Cause::TwoValues => "may be a fraction or two values; give one value, as a decimal",
        Cause::BadFraction => "is not a proper fraction",
        Cause::BelowAbsoluteZero => "is below absolute zero, which is 0 K or -273.15 °C",
        Cause::NoUnit(_) => "has no unit after it",
        Cause::NumberInUnit => "has a number, where a unit alone is expected",
        Cause::Unexpected => "is not part of a number or a unit",
        Cause::Arithmetic => "begins a range or a calculation, where one value is expected",
        Cause::Unclosed => "opens parentheses that are never closed",
        Cause::NoExponent => "lacks its exponent, such as `^2`, `^-1` or `^(1/2)`",
        Cause::OpenFraction => "is an exponent that lacks its parentheses, as in `^(1/2)`",
        Cause::BadExponent => {
            "is not an exponent that a unit can have: those run from -12 to 12 in sixths, \
             without 0"
        }
        Cause::SumKinds => {
            "cannot be a part of this sum: its parts must be of one kind, as in `1 h 30 min`, \
             and not on a scale such as °C"
        }
        Cause::SumOrder => "is out of order, since a sum goes from its largest unit down",
        Cause::SumRepeats => {
            "may give the same value again in another unit; give one value, or a sum such as `5 \
             ft 11 in`"
        }
        Cause::Unknown => "is not a known unit",
        Cause::Year => {
            "alone is ambiguous, since it is both the are and the year (ISO 1000, annex A, 1-4 \
             and 1-7)"
        }
        Cause::JoinedPower => {
            "is two symbols run together, and the exponent may belong to the last or to both \
             (ISO 1000, 6.2)"
        }
        Cause::PrefixAlone => {
            "is a prefix, which must be joined to a unit (DIN 1301-1, 5.1 and 5.2)"
        }
        Cause::CompoundPrefix => "has two prefixes, and a unit takes only one (ISO 1000, clause 4)",
        Cause::PrefixOnKilogram => {
            "puts a prefix on the kilogram, but prefixes go on the gram (ISO 1000, clause 4, \
             note 1)"
        }
        Cause::BinaryPrefix => "has a binary prefix, which is read only on bits and bytes",
        Cause::Ambiguous => "has several readings that fit",
        Cause::MassForForce => {
            "has a mass where a pressure needs a force; the force of a `kg` is a `kgf`, and that of \
             a `lb` is a `lbf`"
        }
        Cause::DimensionRange => {
            "has a dimension whose exponents do not run from -12 to 12 in sixths"
        }
        Cause::FactorRange => "is a unit too large or too small for an f64",
        Cause::DroppedTurns => {
            "counts turns, but no kind keeps its angle, so a factor 2π would vanish unseen; \
             give the amount for one `rev`, and divide by it"
        }
        Cause::LogarithmicCompound => {
            "puts a level or a gain in a compound unit; only a gain per length can be one"
        }
        Cause::LookAlike => "only looks like the character that belongs here",
        Cause::NumberForm => "is not how a number is written in the SI",
        Cause::GroupSeparator => {
            "groups its digits with something other than spaces (NIST SP 811, 10.5.3)"
        }
        Cause::CommaInTokens => "has a decimal comma, which only the string form takes",
        Cause::Fraction => "is a fraction, where a decimal number is expected",
        Cause::NoSpace => "needs a space between the number and the symbol (ISO 1000, 6.1)",
        Cause::SpaceBeforeDegree => {
            "has a space, but °, ′ and ″ follow the number directly (ISO 1000, annex A, 1-1)"
        }
        Cause::Plural => "is a plural, and symbols have none (ISO 1000, 6.1)",
        Cause::FullStop => "is a full stop, and symbols take none (ISO 1000, 6.1)",
        Cause::Case => "is in the wrong letter case, which is part of a symbol (ISO 1000, 6.1)",
        Cause::Name => "is spelled out, but a number takes the symbol of its unit (ISO 1000, 6.1)",
        Cause::Abbreviation => "is not the symbol of its unit (ISO 1000, 6.1)",
        Cause::RunTogether => {
            "is not one symbol; if it is two, they need a sign between them (ISO 1000, 6.2)"
        }
        Cause::ProductSign => "is not a sign for the product of units (ISO 1000, 6.2)",
        Cause::ExponentForm => {
            "needs its exponent as a superscript, or as a whole number or a fraction after `^`"
        }
        Cause::SecondSolidus => {
            "is a second solidus, which is ambiguous without parentheses (ISO 1000, 6.2)"
        }
        Cause::ProductAfterSolidus => {
            "may belong below the solidus or above it; parentheses must say which (ISO 1000, \
             6.2)"
        }
        Cause::OneOver => "before a solidus is left out after a number (DIN 1301-1, 7.5)",
        Cause::Divisor => "is a number inside a unit, where only symbols belong",
        Cause::Cgs => {
            "is a CGS unit, which may not be mixed with SI units (ISO 1000, annex A, 3-23)"
        }
        Cause::Months => "after years may be months, which have no fixed length",
        Cause::WrongMarker(',') => {
            "has a point that does not set thousands apart, and the decimal marker here is the comma"
        }
        Cause::WrongMarker(_) => {
            "has a comma that does not set thousands apart, and the decimal marker here is the point"
        }
        Cause::GroupsWithExponent => {
            "has an exponent, so its digits cannot be grouped in thousands"
        }
        Cause::SecondValue => {
            "is a second value, such as a rating or a tolerance, and does not divide the first; give \
             one value"
        }
        Cause::MinorTooLarge => "has no unit, and is too large to count the next smaller one",
        Cause::Label => {
            "has a word after its unit, which is a label sooner than a factor; leave it out, or join \
             a factor with `·`"
        }
        Cause::RareMultiple => {
            "is a multiple that is hardly used, and may be a slip for another unit (where it is meant, put its power of ten in the number)"
        }
        Cause::UnlikelyReading => "has two readings, and without a kind neither can be chosen",
        Cause::Cyrillic => "has a Cyrillic letter, but the symbols of the SI are in Latin ones",
        Cause::Greek => "has a Greek letter, but only μ and Ω are Greek in the symbols of the SI",
        Cause::Spread(complaint) => complaint.predicate,
        Cause::Refused(spelling) => spelling.note(),
        // `explain` has sentences of their own for these.
        Cause::Empty
        | Cause::TooLong
        | Cause::TooDeep
        | Cause::TooManySymbols
        | Cause::NoNumber
        | Cause::ExpectedUnit
        | Cause::Overflow(_)
        | Cause::Underflow(_)
        | Cause::PrefixNotTaken(_)
        | Cause::WrongKind { .. }
        | Cause::NoUnitOfOwn(..)
        | Cause::NotOfOwn(..)
        | Cause::Limit(..)
        | Cause::BetweenCounts(_) => "cannot be read",
    }
}

/// What sets apart two kinds, if they have one dimension.
pub fn what_sets_apart(found: AnyKind, wanted: AnyKind) -> &'static str {
    let either = |id: KindId| found.id == id || wanted.id == id;
    let is_special = |kind: AnyKind| kind.tag().is_logarithmic() || kind.is_point();
    if !found.has_dimension_of(wanted) {
        ""
    } else if found.has_no_twin() || wanted.has_no_twin() {
        ", and strict angles never gain or lose a radian"
    } else if either(KindId::ANGULAR_VELOCITY) {
        ", and a turn is 2π radians, so that 1 Hz goes with 2π rad/s"
    } else if either(KindId::LENGTH_PER_ANGLE) || either(KindId::VOLUME_PER_ANGLE) {
        ", and a rev is 2π radians"
    } else if is_special(found) || is_special(wanted) {
        ""
    } else {
        ", though the two share a dimension (ISO 80000-1, 3.9, note 2)"
    }
}

/// Whether one is a gauge pressure, and the other a plain one.
pub fn differ_by_the_air(found: AnyKind, wanted: AnyKind) -> bool {
    (found.is_gauge() || wanted.is_gauge()) && found.has_dimension_of(wanted)
}

/// What is said of the one that was found, where the other is wanted.
pub fn above_what(found: AnyKind, in_macro: bool) -> &'static str {
    match (found.is_gauge(), in_macro) {
        (true, false) => {
            "is a gauge pressure, which depends on the air around it; read it as a `GaugePressure`"
        }
        (true, true) => {
            "is a gauge pressure, which depends on the air around it; take it `as GaugePressure`, \
             from `si::point`, whose `absolute(ambient)` is a `Pressure`"
        }
        (false, _) => {
            "is an absolute pressure, and a gauge pressure is expected; take the air's pressure off"
        }
    }
}
