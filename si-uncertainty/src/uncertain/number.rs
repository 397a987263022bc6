//! The type, and how it writes to its model.

use crate::inputs::Entry;
use crate::model::Model;
use crate::record::{Binary, Decision, Operation, Place, Question, Stranger, Unary};
use std::{fmt, ptr};

/// A `num_traits::Float` that records each operation in its [`Model`].
///
/// Whatever turns it into a `bool` or a bare number uses the estimate, and is recorded too:
/// [`Model::simulate`] fails if a trial would make that come out otherwise. Printing is not.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// fn area<V: num_traits::Float>(side: Quantity<kind::Length, V>) -> Quantity<kind::Area, V> {
///     side * side
/// }
///
/// let model = Model::new();
/// let side: Quantity<kind::Length, Uncertain<'_>> = model.input("side", si!(3.00(1) m));
/// assert_eq!(model.evaluate(area(side))?.to_string(), "9.00(6) m²");
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct Uncertain<'m> {
    pub(super) value: f64,
    /// A constant has none.
    model: Option<&'m Model>,
    place: Place,
    /// Whether it is what a cast left of the uncertain value at `place`, or follows from that.
    is_stripped: bool,
}

impl<'m> Uncertain<'m> {
    #[inline]
    pub(crate) const fn constant(value: f64) -> Self {
        Self {
            value,
            model: None,
            place: Place::NONE,
            is_stripped: false,
        }
    }

    /// The estimate of the value at `source`, which must not pass for an exact constant.
    pub(super) fn stripped(value: f64, source: Place) -> Self {
        Self {
            value,
            model: None,
            place: source,
            is_stripped: true,
        }
    }

    /// Its place, unless it is a constant.
    pub(super) fn uncertain_place(self) -> Option<Place> {
        (self.model.is_some() || self.is_stripped).then_some(self.place)
    }

    #[inline]
    pub(crate) fn input(model: &'m Model, name: &str, entry: Entry) -> Self {
        Self {
            value: entry.estimate,
            model: Some(model),
            place: model.record.borrow_mut().push_input(name, entry),
            is_stripped: false,
        }
    }

    /// Its place in the record of `model`, which gains one if it has none.
    #[inline]
    pub(crate) fn place_in(self, model: &Model) -> Place {
        match self.model {
            Some(own) if ptr::eq(own, model) => self.place,
            None if !self.is_stripped => model
                .record
                .borrow_mut()
                .push(Operation::Constant, self.value),
            Some(_) | None => self.place_as_stranger(model),
        }
    }

    /// An operator cannot fail, so the mistake is recorded for whatever comes to depend on it.
    #[cold]
    fn place_as_stranger(self, other: &Model) -> Place {
        let stranger: Stranger = match self.model {
            Some(own) => Stranger::OfAnotherModel(own.record.borrow().some_name(self.place).into()),
            None => Stranger::Stripped(self.place),
        };
        other
            .record
            .borrow_mut()
            .push_stranger(stranger, self.value)
    }

    #[inline(always)]
    fn recorded(model: &'m Model, operation: Operation, value: f64) -> Self {
        Self {
            value,
            model: Some(model),
            place: model.record.borrow_mut().push(operation, value),
            is_stripped: false,
        }
    }

    #[inline]
    pub(super) fn unary(self, function: Unary) -> Self {
        let value: f64 = function.apply(self.value);
        match self.model {
            Some(model) => Self::recorded(model, Operation::Unary(function, self.place), value),
            None => Self { value, ..self },
        }
    }

    #[inline(always)]
    pub(super) fn binary(self, function: Binary, other: Self) -> Self {
        self.binary_with_value(function, other, function.apply(self.value, other.value))
    }

    #[inline]
    pub(super) fn binary_with_value(self, function: Binary, other: Self, value: f64) -> Self {
        let Some(model) = self.model.or(other.model) else {
            let source: Self = if other.is_stripped { other } else { self };
            return Self { value, ..source };
        };
        let operation = Operation::Binary(function, self.place_in(model), other.place_in(model));
        Self::recorded(model, operation, value)
    }

    /// Records that the formula has learnt this of the two.
    pub(super) fn decide(self, question: Question, other: Self) {
        let record_in = |model: &Model| {
            let decision = Decision {
                question,
                operands: [self.place_in(model), other.place_in(model)],
                answer: question.answer(self.value, other.value),
            };
            model.record.borrow_mut().decisions.push(decision);
        };
        if let Some(model) = self.model {
            record_in(model);
        }
        let is_new = |&model: &&Model| !self.model.is_some_and(|own| ptr::eq(own, model));
        if let Some(model) = other.model.filter(is_new) {
            record_in(model);
        }
    }

    /// The estimate, for a caller who will ask only this question of it.
    pub(super) fn reveal(self, question: Question) -> f64 {
        self.decide(question, self);
        self.value
    }
}

/// An exact constant.
impl From<f64> for Uncertain<'_> {
    #[inline]
    fn from(value: f64) -> Self {
        Self::constant(value)
    }
}

impl si_core::value::MixesWithF64 for Uncertain<'_> {}

/// Prints the estimate, after a `~` unless it is a constant.
impl fmt::Debug for Uncertain<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.model.is_some() {
            f.write_str("~")?;
        }
        fmt::Debug::fmt(&self.value, f)
    }
}
