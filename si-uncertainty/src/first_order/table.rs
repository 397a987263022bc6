//! A budget as plain text and as LaTeX.

use crate::names::{escape_latex, printable};
use si_core::Formatted;
use std::fmt::{self, Formatter};

const HEADINGS: [&str; 6] = [
    "Input",
    "Value",
    "Distribution",
    "Sensitivity",
    "Contribution",
    "Degrees",
];
/// So many columns are set flush left, and the rest flush right.
const LEFT_COLUMNS: usize = 3;
const NOTE: &str = "Some inputs are correlated, so the contributions do not add in quadrature.";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Markup {
    Plain,
    Latex,
}

impl Markup {
    pub fn is_latex(self) -> bool {
        self == Self::Latex
    }

    pub fn name(self, name: &str) -> String {
        match self {
            Self::Plain => printable(name),
            Self::Latex => escape_latex(name),
        }
    }

    /// A quantity with this value, to so many digits unless it is zero.
    pub fn quantity(self, quantity: Formatted, value: f64, digits: usize) -> String {
        let digits: usize = if value == 0.0 { 1 } else { digits };
        self.text(quantity.significant(digits))
    }

    /// A change of the result for a step of the input.
    pub fn per(self, change: String, step: Formatted) -> String {
        let step_text: String = self.text(step);
        if step.to_string() == "1" {
            return change;
        }
        if let Some(unit) = step_text.strip_prefix(r"\qty{1}") {
            return format!(r"{change} per \unit{unit}");
        }
        format!(
            "{change} per {}",
            step_text.strip_prefix("1 ").unwrap_or(&step_text)
        )
    }

    pub fn degrees(self, degrees: f64) -> String {
        if degrees.is_nan() {
            "unknown".into()
        } else if degrees.is_infinite() {
            if self.is_latex() { r"$\infty$" } else { "∞" }.into()
        } else if degrees >= 1e6 {
            format!("{degrees:.1e}")
        } else {
            // Rounding 16.96 up would not show that its coverage factor is that of 16.
            ((degrees * 10.0 + 1e-6).floor() / 10.0).to_string()
        }
    }

    fn text(self, quantity: Formatted) -> String {
        match self {
            Self::Plain => quantity.to_string(),
            Self::Latex => quantity.latex().to_string(),
        }
    }
}

#[derive(Default)]
pub(super) struct Cells {
    pub name: String,
    pub value: String,
    pub distribution: String,
    pub sensitivity: String,
    pub contribution: String,
    pub degrees: String,
}

impl Cells {
    fn in_order(&self) -> [&str; 6] {
        [
            &self.name,
            &self.value,
            &self.distribution,
            &self.sensitivity,
            &self.contribution,
            &self.degrees,
        ]
    }
}

pub(super) struct Table {
    pub markup: Markup,
    pub rows: Vec<Cells>,
    pub total: Cells,
    pub has_covariances: bool,
}

impl Table {
    fn print_plain(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let body = self.rows.iter().chain([&self.total]).map(Cells::in_order);
        let lines: Vec<[&str; 6]> = [HEADINGS].into_iter().chain(body).collect();
        let widths: [usize; 6] = std::array::from_fn(|column| {
            let lengths = lines.iter().map(|cells| cells[column].chars().count());
            lengths.max().unwrap_or(0)
        });
        for (index, cells) in lines.iter().enumerate() {
            if index > 0 {
                writeln!(f)?;
            }
            for (column, cell) in cells.iter().enumerate() {
                let gap: &str = if column == 0 { "" } else { "  " };
                let padding: String = " ".repeat(widths[column] - cell.chars().count());
                if column < LEFT_COLUMNS {
                    write!(f, "{gap}{cell}{padding}")?;
                } else {
                    write!(f, "{gap}{padding}{cell}")?;
                }
            }
        }
        if self.has_covariances {
            write!(f, "\n{NOTE}")?;
        }
        Ok(())
    }

    fn print_latex(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, r"\begin{{tabular}}{{lllrrr}}")?;
        writeln!(f, r"{} \\ \hline", HEADINGS.join(" & "))?;
        for row in &self.rows {
            writeln!(f, r"{} \\", row.in_order().join(" & "))?;
        }
        writeln!(f, r"\hline {} \\", self.total.in_order().join(" & "))?;
        if self.has_covariances {
            writeln!(f, r"\multicolumn{{6}}{{l}}{{{NOTE}}} \\")?;
        }
        write!(f, r"\end{{tabular}}")
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.markup {
            Markup::Plain => self.print_plain(f),
            Markup::Latex => self.print_latex(f),
        }
    }
}
