//! Why a value cannot be written or read.

use crate::limits::LimitError;
use crate::text::ParseError;
use core::fmt;
use si_values::buffer::Show;

pub enum Problem<'a> {
    NotFinite,
    BelowAbsoluteZero,
    TooLong,
    LimitsCross,
    /// A plain number, for a value with an uncertainty or a tolerance.
    LacksSpread,
    /// The name of the user's type that an `AnyQuantity` or an `AnyUnit` is of.
    OwnKind(&'static str),
    /// A value or a unit of any kind, whose strict kind has no twin.
    LosesRadians,
    Text(ParseError),
    Limit(LimitError),
    /// So many bytes, which are no value of the type.
    WrongBytes(usize),
    /// So many bytes, which are no `AnyQuantity`.
    UnknownKind(usize),
    NotUtf8,
    BytesOrText,
    /// The digits of a float that was a text, in which a point separates thousands.
    GuessedFloat(&'a str),
    /// The digits of a float that several counts could have.
    CoarseFloat(&'a str),
    /// A plain number that the type's float cannot hold.
    OutOfRange(f64),
    /// A plain float that is the value of no count, and the text of the step.
    BetweenCounts(f64, &'static str),
    /// A plain float that is the value of several counts.
    SharedFloat(f64),
}

impl fmt::Display for Problem<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFinite => {
                f.write_str("a quantity that is NaN or infinite cannot be written as text")
            }
            Self::BelowAbsoluteZero => {
                f.write_str("a temperature below absolute zero cannot be written as text")
            }
            Self::LosesRadians => f.write_str(
                "an `AnyQuantity` or an `AnyUnit` would be read back without these radians; \
                 store the typed one",
            ),
            Self::LimitsCross => f.write_str("the `min` of this tolerance is above its `max`"),
            Self::LacksSpread => f.write_str("a plain number has no uncertainty or tolerance"),
            Self::TooLong => f.write_str("the text is too long"),
            Self::OwnKind(name) => write!(
                f,
                "this is of `{name}`, which no reader would know; store it as its own type"
            ),
            Self::Text(error) => write!(f, "{error}"),
            Self::Limit(error) => write!(f, "{error}"),
            Self::WrongBytes(count) => {
                write!(f, "these {count} bytes are no value that the type can hold")
            }
            Self::UnknownKind(count) => {
                write!(f, "these {count} bytes are no quantity of a known kind")
            }
            Self::NotUtf8 => f.write_str("the text is not UTF-8"),
            Self::BytesOrText => f.write_str(
                "these bytes may be a text or a binary value, and the format does not say which; \
                 if it is all text, add `all_text` to `#[quantity(serde)]`",
            ),
            Self::GuessedFloat(digits) => write!(
                f,
                "{digits} came as a float, from a text whose point may separate thousands; \
                 write it without the point, or with its unit"
            ),
            Self::OutOfRange(number) => {
                write!(
                    f,
                    "{} is outside the range of the type's float",
                    shortest(*number)
                )
            }
            Self::BetweenCounts(number, step) => {
                write!(
                    f,
                    "{} lies between two counts, which are {step} apart",
                    shortest(*number)
                )
            }
            Self::SharedFloat(number) => write!(
                f,
                "the float {} is too coarse to tell one count from the next; \
                 give the field the key `raw`, which stores the count",
                shortest(*number)
            ),
            Self::CoarseFloat(digits) => write!(
                f,
                "{digits} came as a float, which is too coarse to tell one count from the next; \
                 write it as a string"
            ),
        }
    }
}

/// A float's digits, without linking the printer of `core`.
fn shortest(number: f64) -> impl fmt::Display {
    Show(move |f| f.write_str(zmij::Buffer::new().format(number)))
}
