//! The words and the clause for each fault, which compile errors and `ParseError` share.

use super::{Cause, Form, MAX_BYTES};
use crate::buffer::Show;
use crate::tables::{AnyKind, KindId, UnitRow};
use crate::unit::{Compound, MAX_SYMBOLS};
use crate::write::{self, UnitStyle};
use core::fmt::{self, Display, Formatter};

impl Cause {
    /// Says what is wrong with the offending text, `quote`. Without a fix to follow, it may add what would do.
    pub fn explain(
        &self,
        quote: &dyn Display,
        form: Form,
        has_fix: bool,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let in_macro = form != Form::RunTime;
        let named = |kind: AnyKind| {
            Show(move |f| {
                if in_macro {
                    write!(f, "{kind:#}")
                } else {
                    write!(f, "{kind}")
                }
            })
        };
        let coherent = |kind: AnyKind| {
            let style = UnitStyle {
                ascii: form == Form::Tokens,
                ..UnitStyle::default()
            };
            Show(move |f| write::write_unit(&Compound::coherent(kind), style, f))
        };
        let predicate: &str = match *self {
            Self::Empty if in_macro => {
                return f.write_str("expected a number and a unit, such as `12 kN`");
            }
            Self::Empty => return f.write_str("the text is empty"),
            Self::TooLong => return write!(f, "the text is longer than {MAX_BYTES} bytes"),
            Self::TooDeep => return f.write_str("a unit has at most 8 levels of parentheses"),
            Self::TooManySymbols => {
                return write!(
                    f,
                    "a unit has at most {MAX_SYMBOLS} symbols, and a sum 5 parts"
                );
            }
            Self::NoNumber if has_fix => {
                "stands before its number, but a symbol comes after it (ISO 1000, 6.1)"
            }
            Self::NoNumber => return write!(f, "expected a number, but found `{quote}`"),
            Self::ExpectedUnit => return write!(f, "a unit is missing at `{quote}`"),
            Self::Overflow(width) => {
                return write!(f, "`{quote}` is too large for an {}", width.name());
            }
            Self::Underflow(width) => {
                return write!(
                    f,
                    "`{quote}` is so small that an {} would hold zero",
                    width.name()
                );
            }
            Self::NoUnit(Some(kind)) => {
                return write!(
                    f,
                    "`{quote}` has no unit; add one of {}, such as `{}`",
                    named(kind),
                    coherent(kind)
                );
            }
            Self::WrongKind { found, wanted } => {
                write!(
                    f,
                    "`{quote}` is a unit of {}, not of {}{}",
                    named(found),
                    named(wanted),
                    why_not(found, wanted)
                )?;
                if in_macro
                    && (found.id, wanted.id) == (KindId::ANGULAR_VELOCITY, KindId::FREQUENCY)
                {
                    return f
                        .write_str("; leave it an `AngularVelocity`, and divide by `si!(1 rev)`");
                }
                return if has_fix {
                    Ok(())
                } else {
                    write!(f, "; use a unit such as `{}`", coherent(wanted))
                };
            }
            Self::PrefixNotTaken(row) => {
                let (symbol, (which, clause)) = (
                    if form == Form::Tokens {
                        row.ascii
                    } else {
                        row.symbol
                    },
                    prefix_rule(row),
                );
                return write!(
                    f,
                    "`{quote}` puts a prefix on `{symbol}`, which takes {which} ({clause})"
                );
            }
            Self::Limit(relation, limit) => {
                return write!(f, "`{quote}` {}{limit}", relation.breach());
            }
            Self::BetweenCounts(step) => {
                return write!(
                    f,
                    "`{quote}` lies between two counts, which are {step} apart"
                );
            }
            Self::Refused(spelling) => spelling.note(),
            Self::Months => "after years may be months, which have no fixed length",
            Self::Fraction if in_macro && !has_fix => {
                "is a fraction; write a decimal, or divide outside the literal, as in `si!(1 m) / 3.0`"
            }
            Self::Arithmetic if in_macro => {
                "begins a calculation; write one `si!` for each value, and the operator between them"
            }
            _ => self.predicate(),
        };
        write!(f, "`{quote}` {predicate}")
    }

    fn predicate(&self) -> &'static str {
        match self {
            Self::NotFinite => "is not a finite number",
            Self::Grouping => {
                "is not one number: digits are grouped in threes, and the decimal marker comes once"
            }
            Self::AmbiguousMarker => {
                "is ambiguous, since its comma may be a decimal marker or set thousands apart"
            }
            Self::AmbiguousOne => {
                "is ambiguous, since the 1 may end the number or begin the unit; use a negative power, as in `s^-1`"
            }
            Self::TwoValues => "may be a fraction or two values; give one value, as a decimal",
            Self::BadFraction => "is not a proper fraction",
            Self::BelowAbsoluteZero => "is below absolute zero, which is 0 K or -273.15 °C",
            Self::NoUnit(_) => "has no unit after it",
            Self::NumberInUnit => "has a number, where a unit alone is expected",
            Self::Unexpected => "is not part of a number or a unit",
            Self::Arithmetic => "begins a range or a calculation, where one value is expected",
            Self::Unclosed => "opens parentheses that are never closed",
            Self::NoExponent => "lacks its exponent, such as `^2`, `^-1` or `^(1/2)`",
            Self::BadExponent => {
                "is not an exponent that a unit can have: those run from -12 to 12 in sixths, without 0"
            }
            Self::SumKinds => {
                "cannot be a part of this sum: its parts must be of one kind, as in `1 h 30 min`, and not on a scale such as °C"
            }
            Self::SumOrder => "is out of order, since a sum goes from its largest unit down",
            Self::SumRepeats => {
                "may give the same value again in another unit; give one value, or a sum such as `5 ft 11 in`"
            }
            Self::Unknown => "is not a known unit",
            Self::Year => {
                "alone is ambiguous, since it is both the are and the year (ISO 1000, annex A, 1-4 and 1-7)"
            }
            Self::JoinedPower => {
                "is two symbols run together, and the exponent may belong to the last or to both (ISO 1000, 6.2)"
            }
            Self::PrefixAlone => {
                "is a prefix, which must be joined to a unit (DIN 1301-1, 5.1 and 5.2)"
            }
            Self::CompoundPrefix => {
                "has two prefixes, and a unit takes only one (ISO 1000, clause 4)"
            }
            Self::PrefixOnKilogram => {
                "puts a prefix on the kilogram, but prefixes go on the gram (ISO 1000, clause 4, note 1)"
            }
            Self::BinaryPrefix => {
                "has a binary prefix, which only bits and bytes take (ISO 80000-1, 3.17)"
            }
            Self::Ambiguous => "has several readings that fit",
            Self::DimensionRange => {
                "has a dimension whose exponents do not run from -12 to 12 in sixths"
            }
            Self::FactorRange => "is a unit too large or too small for an f64",
            Self::DroppedTurns => {
                "counts turns, but no kind keeps its angle, so a factor 2π would vanish unseen; give the amount for one `rev`, and divide by it"
            }
            Self::LogarithmicCompound => {
                "puts a level or a gain in a compound unit; only a gain per length can be one"
            }
            Self::LookAlike => "only looks like the character that belongs here",
            Self::NumberForm => "is not how a number is written in the SI",
            Self::GroupSeparator => {
                "groups its digits with something other than spaces (NIST SP 811, 10.5.3)"
            }
            Self::CommaInTokens => "has a decimal comma, which only the string form takes",
            Self::Fraction => "is a fraction, where a decimal number is expected",
            Self::NoSpace => "needs a space between the number and the symbol (ISO 1000, 6.1)",
            Self::SpaceBeforeDegree => {
                "has a space, but °, ′ and ″ follow the number directly (ISO 1000, annex A, 1-1)"
            }
            Self::Plural => "is a plural, and symbols have none (ISO 1000, 6.1)",
            Self::FullStop => "is a full stop, and symbols take none (ISO 1000, 6.1)",
            Self::Case => "is in the wrong letter case, which is part of a symbol (ISO 1000, 6.1)",
            Self::Name => {
                "is spelled out, but a number takes the symbol of its unit (ISO 1000, 6.1)"
            }
            Self::Abbreviation => "is not the symbol of its unit (ISO 1000, 6.1)",
            Self::RunTogether => {
                "is not one symbol; if it is two, they need a sign between them (ISO 1000, 6.2)"
            }
            Self::ProductSign => "is not a sign for the product of units (ISO 1000, 6.2)",
            Self::ExponentForm => {
                "needs its exponent as a superscript, or as a whole number or a fraction after `^`"
            }
            Self::SecondSolidus => {
                "is a second solidus, which is ambiguous without parentheses (ISO 1000, 6.2)"
            }
            Self::ProductAfterSolidus => {
                "may belong below the solidus or above it; parentheses must say which (ISO 1000, 6.2)"
            }
            Self::OneOver => "before a solidus is left out after a number (DIN 1301-1, 7.5)",
            Self::Divisor => "is a number inside a unit, where only symbols belong",
            Self::Cgs => {
                "is a CGS unit, which may not be mixed with SI units (ISO 1000, annex A, 3-23)"
            }
            _ => "cannot be read",
        }
    }
}

/// What sets apart two kinds of one dimension.
fn why_not(found: AnyKind, wanted: AnyKind) -> &'static str {
    let either = |id: KindId| found.id == id || wanted.id == id;
    match () {
        () if found.dimension != wanted.dimension => "",
        () if either(KindId::ANGULAR_VELOCITY) => ", and a turn is 2π radians",
        () if either(KindId::LENGTH_PER_ANGLE) || either(KindId::VOLUME_PER_ANGLE) => {
            ", and a rev is 2π radians"
        }
        () if found.tag().is_logarithmic()
            || wanted.tag().is_logarithmic()
            || either(KindId::TEMPERATURE) =>
        {
            ""
        }
        () => ", though the two share a dimension (ISO 80000-1, 3.9, note 2)",
    }
}

/// Which prefixes a unit takes, and who says so.
fn prefix_rule(row: &UnitRow) -> (&'static str, &'static str) {
    match row.symbol {
        "min" | "h" | "d" | "°" | "′" | "″" => ("none", "DIN 1301-1, table 3"),
        "ha" | "mmHg" => ("none", "DIN 1301-1, table 4"),
        "%" | "‰" | "ppm" | "ppb" => ("none", "ISO 1000, annex A, 12-1"),
        _ if row.prefixes.is_empty() => ("none", "ISO 1000, 7.2"),
        "t" => ("only deci, and those from kilo up", "ISO 1000, 7.2"),
        _ => ("only those from kilo up", "ISO 1000, 7.2"),
    }
}

impl Cause {
    /// What stands before and after the fixes. A guess is put as a question.
    pub const fn fix_frame(&self) -> (&'static str, &'static str) {
        match self {
            Self::Unknown
            | Self::WrongKind { .. }
            | Self::PrefixAlone
            | Self::BinaryPrefix
            | Self::NoNumber => ("did you mean", "?"),
            _ => ("write", ""),
        }
    }
}
