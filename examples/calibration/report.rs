//! The report, as text and as LaTeX.

use super::measurement::Outcome;
use super::voltages::printable;
use si::{prelude::*, uncertainty::*};

pub struct Report<'a> {
    title: &'a str,
    coverage: Ratio,
    outcome: &'a Outcome,
    expanded: Expanded<Resistance>,
    /// The ends of the trials' interval, from the first-order estimate.
    ends: [Resistance; 2],
    is_confirmed: bool,
}

impl<'a> Report<'a> {
    pub fn new(title: &'a str, coverage: Ratio, outcome: &'a Outcome) -> Result<Self, ModelError> {
        let Outcome {
            first_order,
            trials,
        } = outcome;
        let (low, high) = trials.interval(coverage)?;
        Ok(Self {
            title,
            coverage,
            outcome,
            expanded: first_order.expanded_at(coverage)?,
            ends: [low, high].map(|end| end - first_order.estimate()),
            is_confirmed: trials.confirms_at(first_order, coverage, 2)?,
        })
    }

    pub fn text(&self) -> String {
        let title: String = printable(self.title);
        let result = &self.outcome.first_order;
        let lines = self.lines(|quantity| quantity.to_string(), |result| result.to_string());
        let lines = lines.map(|(label, value)| format!("{label:22}{value}\n"));
        format!("{title}\n\n{}\n{}\n", lines.concat(), result.budget())
    }

    pub fn latex(&self) -> String {
        let title: String = printable(self.title).chars().map(in_latex).collect();
        let budget = self.outcome.first_order.budget().latex();
        let lines = self.lines(
            |quantity| quantity.latex().to_string(),
            |result| result.latex().to_string(),
        );
        let items: String = lines
            .map(|(label, value)| format!("\\item[{label}] {value}\n"))
            .concat();
        format!(
            "\\documentclass{{article}}\n\\usepackage[margin=2cm]{{geometry}}\n\\usepackage{{siunitx}}\n\
             \\begin{{document}}\n\\section*{{{title}}}\n\
             \\begin{{description}}\n{items}\\end{{description}}\n{budget}\n\\end{{document}}\n"
        )
    }

    fn lines(
        &self,
        quantity: fn(si::Formatted) -> String,
        result: fn(Formatted) -> String,
    ) -> [(&str, String); 4] {
        let coverage: String = quantity(self.coverage.display_in(unit!(%)));
        let [low, high] = self.ends.map(|end| quantity(end.display().significant(2)));
        let verdict: &str = if self.is_confirmed {
            "confirmed by the trials"
        } else {
            "not confirmed by the trials, so quote their interval (JCGM 101, clause 8)"
        };
        [
            ("Resistance", result(self.outcome.first_order.display())),
            (
                "Expanded uncertainty",
                format!("{}, p = {coverage}", result(self.expanded.display())),
            ),
            (
                "Monte Carlo interval",
                format!("{low} to {high} about the estimate, p = {coverage}"),
            ),
            ("First order", verdict.into()),
        ]
    }
}

/// The LaTeX that prints a character of the title.
fn in_latex(character: char) -> String {
    if character == 'Ω' {
        r"\unit{\ohm}".into()
    } else if r"#$%&_{}\^~<>|".contains(character) {
        // Only the typewriter font has all of these at their codes.
        format!(r"\texttt{{\char{}}}", u32::from(character))
    } else {
        character.into()
    }
}
