//! The uncertainty budget.

use super::sensitivities::Term;
use super::table::{Cells, Markup, Table};
use super::variance::Linear;
use crate::inputs::{Distribution, Entry, Inputs};
use crate::typed::{Measurand, typing};
use si_core::{AnyQuantity, AnyUnit, Quantity, Unit};
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

/// What each input adds to an uncertainty, largest first. It prints as a table.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let power = model.input("V", si!(12.00(1) V)) * model.input("I", si!(2.00(1) A));
/// let budget = model.evaluate(power)?.budget();
/// let largest = budget.rows().next().unwrap();
/// assert_eq!((largest.name(), largest.contribution()), ("I", si!(120 mW)));
/// assert!(budget.latex().to_string().starts_with(r"\begin{tabular}"));
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone)]
pub struct Budget<T> {
    linear: Linear,
    /// Largest first.
    terms: Vec<Term>,
    inputs: Arc<Inputs>,
    measurand: PhantomData<T>,
}

/// One input of a [`Budget`].
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let voltage = model.input("I", si!(2.0(5) A)) * si!(8 ohm);
/// let budget = model.evaluate(voltage)?.budget();
/// let row: BudgetRow<Voltage> = budget.rows().next().unwrap();
/// assert_eq!(row.uncertainty().to_string(), "500 mA");
/// assert_eq!((row.sensitivity(), row.contribution()), (8.0, si!(4 V)));
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone, Copy)]
pub struct BudgetRow<'a, T> {
    term: Term,
    inputs: &'a Inputs,
    measurand: PhantomData<T>,
}

impl<T: Measurand> Budget<T> {
    pub(super) fn new(linear: Linear, inputs: Arc<Inputs>) -> Self {
        let size = |term: &Term| term.contribution(&inputs).abs();
        let mut terms: Vec<Term> = linear.terms.iter().collect();
        terms.sort_by(|a, b| size(b).total_cmp(&size(a)));
        Self {
            linear,
            terms,
            inputs,
            measurand: PhantomData,
        }
    }

    /// A row for each input that the result depends on, even if to first order it adds nothing.
    pub fn rows(
        &self,
    ) -> impl ExactSizeIterator<Item = BudgetRow<'_, T>> + DoubleEndedIterator + Clone {
        self.terms.iter().map(|&term| BudgetRow {
            term,
            inputs: &self.inputs,
            measurand: PhantomData,
        })
    }

    /// The table as a `tabular` for LaTeX with siunitx. Names stay text, whatever they hold.
    #[must_use]
    pub fn latex(&self) -> impl fmt::Display + use<T> {
        self.table(Markup::Latex)
    }

    fn table(&self, markup: Markup) -> Table {
        let unit: Unit<T::Kind> = Unit::common::<f64>(self.rows().map(|row| row.contribution()));
        let size = |size: f64| {
            let size = Quantity::<T::Kind>::from_value(size);
            markup.quantity(size.display_in(unit), size.value(), 2)
        };
        let row = |row: BudgetRow<'_, T>| {
            let entry: Entry = row.entry();
            Cells {
                name: markup.name(row.name()),
                value: (entry.typing.print)(entry.estimate, entry.uncertainty, markup.is_latex()),
                distribution: row.distribution().to_string(),
                sensitivity: row.sensitivity_text(markup),
                contribution: size(row.contribution().value()),
                degrees: markup.degrees(row.degrees_of_freedom()),
            }
        };
        let Linear {
            estimate,
            uncertainty,
            ..
        } = self.linear;
        Table {
            markup,
            rows: self.rows().map(row).collect(),
            total: Cells {
                name: "Result".into(),
                value: (typing::<T>().print)(estimate, uncertainty, markup.is_latex()),
                contribution: size(uncertainty),
                degrees: markup.degrees(self.linear.degrees_or_nan()),
                ..Cells::default()
            },
            has_covariances: self.linear.has_covariances,
        }
    }
}

impl<'a, T: Measurand> BudgetRow<'a, T> {
    /// The name that the input was given.
    #[must_use]
    pub fn name(&self) -> &'a str {
        self.inputs.name(self.term.input)
    }

    /// The input's estimate.
    #[must_use]
    pub fn estimate(&self) -> AnyQuantity {
        (self.entry().typing.estimate)(self.entry().estimate)
    }

    /// The input's standard uncertainty.
    #[must_use]
    pub fn uncertainty(&self) -> AnyQuantity {
        (self.entry().typing.step)(self.entry().uncertainty)
    }

    /// The input's distribution.
    #[must_use]
    pub fn distribution(&self) -> Distribution {
        self.entry().distribution
    }

    /// The derivative of the result by the input, with both in their coherent units.
    #[must_use]
    pub fn sensitivity(&self) -> f64 {
        self.term.sensitivity
    }

    /// The size of the sensitivity times the input's uncertainty (JCGM 100, 5.1.3).
    #[must_use]
    pub fn contribution(&self) -> Quantity<T::Kind> {
        Quantity::from_value(self.term.contribution(self.inputs).abs())
    }

    /// The input's degrees of freedom, which are infinite unless it was given some.
    #[must_use]
    pub fn degrees_of_freedom(&self) -> f64 {
        self.entry().degrees_of_freedom
    }

    fn entry(&self) -> Entry {
        self.inputs.entry(self.term.input)
    }

    /// `-6.50 kΩ per A`, which says more than the quotient's base units would.
    fn sensitivity_text(&self, markup: Markup) -> String {
        let sensitivity: f64 = self.sensitivity();
        let step: AnyQuantity = self.printed_step();
        if sensitivity == 0.0 {
            "0".into()
        } else if Quantity::<T::Kind>::try_from(step).is_ok() {
            markup.quantity(si_core::Ratio::from(sensitivity).display(), sensitivity, 3)
        } else {
            let change = Quantity::<T::Kind>::from_value(sensitivity * step.value());
            markup.per(
                markup.quantity(change.display(), change.value(), 3),
                step.display().significant(1),
            )
        }
    }

    /// One of the unit that the input prints in, which for a user's kind need not be coherent.
    fn printed_step(&self) -> AnyQuantity {
        let step: fn(f64) -> AnyQuantity = self.entry().typing.step;
        match AnyUnit::common([step(1.0)]) {
            Some(unit) => step(AnyQuantity::new(1.0, unit).value()),
            None => step(1.0),
        }
    }
}

impl<T: Measurand> fmt::Display for Budget<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.table(Markup::Plain).fmt(f)
    }
}

impl<T: Measurand> fmt::Debug for Budget<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}

impl<T: Measurand> fmt::Debug for BudgetRow<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BudgetRow")
            .field("name", &self.name())
            .field("contribution", &self.contribution())
            .finish_non_exhaustive()
    }
}
