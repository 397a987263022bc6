//! The sentence for each fault, which compile errors and `ParseError` share.

use super::wording::{above_what, differ_by_the_air, predicate, what_sets_apart};
use crate::buffer::Show;
use crate::fault::Cause;
use crate::own::Own;
use crate::request::{Form, MAX_BYTES};
use crate::tables::{AnyKind, KindId, PrefixRule, Term, UnitRow, everyday_units, mark};
use crate::unit::{Compound, MAX_SYMBOLS};
use crate::write::{UnitStyle, write_unit};
use core::fmt::{self, Display, Formatter};

impl Cause {
    /// Says what is wrong with the offending text, `quote`. Without a fix to follow, it may add what
    /// would do.
    pub fn explain(
        &self,
        quote: &dyn Display,
        form: Form,
        has_fix: bool,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let in_macro: bool = form != Form::RunTime;
        match *self {
            Self::Empty if in_macro => f.write_str("expected a number and a unit, such as `12 kN`"),
            Self::Empty => f.write_str("the text is empty"),
            Self::TooLong => write!(f, "the text is longer than {MAX_BYTES} bytes"),
            Self::TooDeep => f.write_str("a unit has at most 8 levels of parentheses"),
            Self::TooManySymbols => write!(
                f,
                "a unit has at most {MAX_SYMBOLS} symbols, and a sum 5 parts"
            ),
            Self::NoNumber if has_fix => write!(
                f,
                "`{quote}` stands before its number, but a symbol comes after it (ISO 1000, 6.1)"
            ),
            Self::NoNumber => write!(f, "expected a number, but found `{quote}`"),
            Self::ExpectedUnit => write!(f, "a unit is missing at `{quote}`"),
            Self::Overflow(width) => write!(f, "`{quote}` is too large for an {}", width.name()),
            Self::Underflow(width) => write!(
                f,
                "`{quote}` is so small that an {} would hold zero",
                width.name()
            ),
            Self::NoUnit(Some(kind)) => {
                let example = example_unit(kind, form);
                let kind = kind_name(kind, form);
                write!(
                    f,
                    "`{quote}` has no unit; add one of {kind}, such as `{example}`"
                )
            }
            Self::WrongKind { found, wanted } if differ_by_the_air(found, wanted) => {
                write!(f, "`{quote}` {}", above_what(found, in_macro))
            }
            Self::WrongKind { found, wanted } => {
                write!(f, "`{quote}` is a unit of {}", kind_name(found, form))?;
                write!(
                    f,
                    ", not of {}{}",
                    kind_name(wanted, form),
                    what_sets_apart(found, wanted)
                )?;
                if in_macro
                    && found.id == KindId::ANGULAR_VELOCITY
                    && wanted.id == KindId::FREQUENCY
                {
                    f.write_str("; leave it an `AngularVelocity`, and divide by `si!(1 rev)`")
                } else if in_macro && found.has_no_twin() && found.has_dimension_of(wanted) {
                    write!(f, "; the type that keeps it is `Quantity<kind!({quote})>`")
                } else if has_fix {
                    Ok(())
                } else {
                    write!(f, "; use a unit such as `{}`", example_unit(wanted, form))
                }
            }
            Self::NoUnitOfOwn(own) => {
                let name: &str = own.type_name;
                let example = own_example(own);
                write!(
                    f,
                    "`{quote}` has no unit; add one of `{name}`, such as `{example}`"
                )
            }
            Self::NotOfOwn(found, own) => {
                let name: &str = own.type_name;
                write!(f, "`{quote}` is a unit of {found}, not of `{name}`")?;
                if has_fix {
                    return Ok(());
                }
                write!(f, "; use a unit such as `{}`", own_example(own))
            }
            Self::PrefixNotTaken(row) => write!(f, "`{quote}` {}", prefix_not_taken(row, form)),
            Self::Limit(relation, limit) => write!(f, "`{quote}` {}{limit}", relation.breach()),
            Self::BetweenCounts(step) => write!(
                f,
                "`{quote}` lies between two counts, which are {step} apart"
            ),
            Self::AmbiguousMarker if !has_fix => write!(
                f,
                "`{quote}` {}; write a point for a marker, or leave the comma out",
                predicate(Self::AmbiguousMarker)
            ),
            Self::Fraction if in_macro && !has_fix => write!(
                f,
                "`{quote}` is a fraction; write a decimal, or divide outside the literal, as in \
                 `si!(1 m) / 3.0`"
            ),
            Self::Arithmetic if in_macro => write!(
                f,
                "`{quote}` begins a calculation; write one `si!` for each value, and the operator \
                 between them"
            ),
            Self::DroppedTurns if in_macro => write!(
                f,
                "`{quote}` {}, or use `si::strict_angles::prelude`, whose kinds keep every angle",
                predicate(Self::DroppedTurns)
            ),
            cause => write!(f, "`{quote}` {}", predicate(cause)),
        }
    }

    /// What stands before and after the fixes. A guess is put as a question.
    pub const fn fix_frame(&self) -> (&'static str, &'static str) {
        let is_guess: bool = matches!(
            self,
            Self::Unknown
                | Self::WrongKind { .. }
                | Self::NotOfOwn(..)
                | Self::PrefixAlone
                | Self::BinaryPrefix
                | Self::NoNumber
        );
        if is_guess {
            ("did you mean", "?")
        } else if matches!(self, Self::UnlikelyReading) {
            // One of the two may be the refused text itself.
            ("it may mean", "")
        } else {
            ("write", "")
        }
    }
}

/// In a macro, a kind goes by the name of its type.
fn kind_name(kind: AnyKind, form: Form) -> impl Display {
    Show(move |f| match form {
        Form::RunTime => write!(f, "{kind}"),
        Form::String | Form::Tokens => write!(f, "{kind:#}"),
    })
}

/// The coherent unit or, for an amount per angle, one per turn: people count those in turns, and
/// the same number per radian is 2π off.
fn example_unit(kind: AnyKind, form: Form) -> impl Display {
    let is_per_turn = |term: &Term| term.row.is(mark::TURN) && term.sixths < 0;
    let per_turn = everyday_units(kind.id)
        .iter()
        .find(|unit| unit.terms.iter().any(is_per_turn));
    let unit: Compound = per_turn.map_or(Compound::coherent(kind), |unit| Compound::of(unit.terms));
    let style = UnitStyle {
        ascii: form == Form::Tokens,
        ..UnitStyle::default()
    };
    Show(move |f| write_unit(&unit, style, f))
}

fn own_example(own: &Own) -> impl Display {
    Show(move |f| match own.unit {
        Some(unit) => write_unit(&unit.raw.compound, UnitStyle::default(), f),
        None => example_unit(own.kind, Form::RunTime).fmt(f),
    })
}

fn prefix_not_taken(row: &'static UnitRow, form: Form) -> impl Display {
    let symbol: &str = if form == Form::Tokens {
        row.ascii()
    } else {
        row.symbol
    };
    let PrefixRule { words, clause } = row.prefixes.rule();
    Show(move |f| {
        write!(f, "puts a prefix on `{symbol}`, which takes {words}")?;
        if clause.is_empty() {
            Ok(())
        } else {
            write!(f, " ({clause})")
        }
    })
}
