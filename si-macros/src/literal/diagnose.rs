//! A fault of the parser as a compile error: what is wrong, where, and the corrected literal.

use super::Source;
use crate::error::Error;
use si_values::buffer::Show;
use si_values::unit::Compound;
use si_values::write::{Names, UnitStyle, write_unit};
use si_values::{Cause, Fault, Form, Request};
use std::fmt::Write;

/// The most characters of a literal that a message repeats.
const MAX_QUOTE: usize = 60;

/// The text without control characters, cut short if it is long.
fn quoted(text: &str) -> String {
    let mut quote: String = text
        .chars()
        .take(MAX_QUOTE)
        .map(|c| si_values::buffer::escaped(c).to_string())
        .collect();
    quote.extend(text.chars().nth(MAX_QUOTE).map(|_| '…'));
    quote
}

impl Source {
    pub(super) fn diagnose(&self, request: &Request<'_>, fault: &Fault) -> Error {
        if let Some(error) = self.variable(fault) {
            return error;
        }
        let mut fixes: Vec<(String, Compound)> = Vec::new();
        si_values::advice::fixes(request, fault, &mut |text, unit| {
            fixes.push((text.into(), *unit))
        });
        let quote = quoted(fault.span.of(&self.text));
        let mut message = match fault.cause {
            Cause::Empty if request.unit_only => "expected a unit, such as `km/h`".into(),
            Cause::NoNumber if quote.is_empty() => {
                "expected a number and a unit after the sign".into()
            }
            Cause::NoNumber if self.form == Form::String && quote.starts_with('{') => {
                "a string holds no expression; put it in front, as in `{x} \"mm\"`".into()
            }
            cause => Show(|f| cause.explain(&quote, self.form, !fixes.is_empty(), f)).to_string(),
        };
        message += match fault.cause {
            Cause::NoNumber if self.is_whole_call && self.is_unit(&self.text) => {
                "; for a unit alone, use `unit!`"
            }
            Cause::NumberInUnit if self.is_whole_call => "; for a quantity, use `si!`",
            _ => "",
        };
        if self.form == Form::String && !quote.is_empty() {
            message += &self.pointer(fault);
        }
        if !fixes.is_empty() {
            let (before, after) = fault.cause.fix_frame();
            let _ = write!(message, "\n{before} {}{after}", self.list(&fixes));
        }
        Error {
            extent: self.extent_of(fault.span.range()),
            message,
        }
    }

    /// The string again, with carets under the fault. Stable Rust cannot underline a part of a token.
    fn pointer(&self, fault: &Fault) -> String {
        let (before, rest) = self
            .text
            .split_at_checked(fault.span.start as usize)
            .unwrap_or(("", &self.text));
        let skipped: usize = before.chars().count().saturating_sub(MAX_QUOTE / 2);
        let before = format!(
            "{}{}",
            if skipped > 0 { "…" } else { "" },
            quoted(&before.chars().skip(skipped).collect::<String>())
        );
        let width = |text: &str| text.chars().count();
        let carets = "^".repeat(width(&quoted(fault.span.of(&self.text))));
        format!(
            "\n  \"{before}{}\"\n   {}{carets}",
            quoted(rest),
            " ".repeat(width(&before))
        )
    }

    /// The fixes. Where they differ in their units, each is named, since `mHz` and `MHz` look so alike.
    fn list(&self, fixes: &[(String, Compound)]) -> String {
        let style = UnitStyle {
            names: Some(Names::International),
            ..UnitStyle::default()
        };
        let names: Vec<String> = fixes
            .iter()
            .map(|(_, unit)| Show(|f| write_unit(unit, style, f)).to_string())
            .collect();
        let are_named = names.iter().any(|name| *name != names[0]);
        let mark: &str = if self.form == Form::String { "\"" } else { "" };
        let mut list = String::new();
        for (index, ((text, _), name)) in fixes.iter().zip(&names).enumerate() {
            let joint: &str = if index == 0 {
                ""
            } else if index + 1 == fixes.len() {
                " or "
            } else {
                ", "
            };
            let name = if are_named && !text.ends_with(name) {
                format!(" ({name})")
            } else {
                String::new()
            };
            let _ = write!(list, "{joint}`{mark}{text}{mark}`{name}");
        }
        list
    }

    fn is_unit(&self, text: &str) -> bool {
        si_values::read(&Request {
            text,
            ..self.request(true, None)
        })
        .is_ok()
    }

    /// The error for `si!(x mm)`: an expression where the number belongs, and a unit after it.
    fn variable(&self, fault: &Fault) -> Option<Error> {
        if !matches!(fault.cause, Cause::NoNumber)
            || self.form != Form::Tokens
            || !self.is_whole_call
        {
            return None;
        }
        let is_unit = |text: &str| text != "1" && self.is_unit(text);
        let mut starts = self.pieces.iter().map(|piece| piece.0);
        let start = starts
            .find(|&start| self.text[..start].ends_with(' ') && is_unit(&self.text[start..]))?;
        let (expression, unit) = (self.text[..start].trim_end(), &self.text[start..]);
        let or_unit: &str = if is_unit(&self.text) {
            ", or for a unit alone, use `unit!`"
        } else {
            ""
        };
        let message = format!(
            "`{expression}` is not a number; one that is known at run time goes in braces\nwrite `{{{expression}}} {unit}`{or_unit}"
        );
        Some(Error {
            extent: self.extent_of(0..expression.len()),
            message,
        })
    }
}
