//! A fault of the parser as a compile error: what is wrong, where, and the corrected literal.

use super::fix::{Fix, fixes};
use super::source::Source;
use super::spread_fixes;
use crate::error::Error;
use crate::text::first_char;
use si_values::buffer::{Show, escaped};

use si_values::{Cause, Fault, Form, Request};

/// The most characters of a literal that a message repeats.
const MAX_QUOTE: usize = 60;

const FORMULA: &str = "`si!` takes one literal, and no formula; write the operators outside it\n\
    in a constant they need an attribute: `#[si::formula] const AREA: Area = WIDTH * HEIGHT;`";

const UNIT_OR_FORMULA: &str = "; for a unit alone, use `unit!`\n\
    a formula goes outside `si!`, and in a constant under `#[si::formula]`";

const OPERATORS: &[char] = &['*', '/', '+', '-'];

/// What may stand before the first operand of a formula.
const OPENERS: &[char] = &['-', '+', '('];

impl Source {
    pub(super) fn diagnose(&self, request: &Request<'_>, fault: &Fault) -> Error {
        if let Some(error) = self.missing_braces(fault) {
            return error;
        }
        if self.statement().is_none() && self.is_formula(request) {
            return Error::at(self.extent(), FORMULA);
        }
        let fixes: Vec<Fix> = match self.statement() {
            Some(_) if !request.unit_only => spread_fixes::fixes(request, fault),
            Some(_) | None => fixes(request, fault),
        };
        let quote = quoted(fault.span.of(&self.text));
        let mut message: String = match fault.cause {
            Cause::Empty if request.unit_only => "expected a unit, such as `km/h`".into(),
            Cause::NoNumber if quote.is_empty() => {
                "expected a number and a unit after the sign".into()
            }
            Cause::NoNumber if self.form == Form::String && quote.starts_with('{') => {
                "a string holds no expression; put it in front, as in `{x} \"mm\"`".into()
            }
            cause => Show(|f| cause.explain(&quote, self.form, !fixes.is_empty(), f)).to_string(),
        };
        if self.is_whole_call {
            message += self.other_macro(fault);
        }
        if self.form == Form::String && !quote.is_empty() {
            message += &self.pointer(fault);
        }
        if !fixes.is_empty() {
            let (before, after) = fault.cause.fix_frame();
            message += &format!("\n{before} {}{after}", self.list(&fixes));
        }
        Error::at(self.extent_of(fault.span.range()), message)
    }

    /// The advice for a unit in `si!`, or for a quantity in `unit!`.
    fn other_macro(&self, fault: &Fault) -> &'static str {
        if matches!(fault.cause, Cause::NumberInUnit) {
            "; for a quantity, use `si!`"
        } else if matches!(fault.cause, Cause::NoNumber) && self.is_unit(&self.text) {
            // The names of `W * H` may be a watt and a henry, or a width and a height.
            if self.form == Form::Tokens && (self.text.contains('*') || self.text.contains('/')) {
                UNIT_OR_FORMULA
            } else {
                "; for a unit alone, use `unit!`"
            }
        } else {
            ""
        }
    }

    /// The string again, with carets under the fault. Stable Rust cannot underline part of a token.
    fn pointer(&self, fault: &Fault) -> String {
        let start = fault.span.range().start;
        let (before, rest) = self
            .text
            .split_at_checked(start)
            .unwrap_or(("", &self.text));
        let before = match before.char_indices().nth_back(MAX_QUOTE / 2 - 1) {
            Some((kept, _)) if kept > 0 => format!("…{}", quoted(&before[kept..])),
            _ => quoted(before),
        };
        let indent = " ".repeat(before.chars().count());
        let carets = "^".repeat(quoted(fault.span.of(&self.text)).chars().count());
        format!("\n  \"{before}{}\"\n   {indent}{carets}", quoted(rest))
    }

    /// The fixes. Where their units differ, each is named, since `mHz` and `MHz` look so alike.
    fn list(&self, fixes: &[Fix]) -> String {
        let units_differ = fixes.iter().any(|fix| fix.unit_name != fixes[0].unit_name);
        let mark: &str = if self.form == Form::String { "\"" } else { "" };
        let mut list = String::new();
        for (index, Fix { text, unit_name }) in fixes.iter().enumerate() {
            if index > 0 {
                let is_last = index + 1 == fixes.len();
                list += if is_last { " or " } else { ", " };
            }
            list += &format!("`{mark}{text}{mark}`");
            if units_differ && !text.ends_with(unit_name) {
                list += &format!(" ({unit_name})");
            }
        }
        list
    }

    /// The error for `si!(x mm)`: an expression where the number belongs, and a unit after it.
    fn missing_braces(&self, fault: &Fault) -> Option<Error> {
        let lacks_number = matches!(fault.cause, Cause::NoNumber);
        if !(lacks_number && self.form == Form::Tokens && self.is_whole_call) {
            return None;
        }
        let (expression, unit) = self.split_before_unit()?;
        let mut message = format!(
            "`{expression}` is not a number; one that is known at run time goes in braces\n\
             write `{{{expression}}} {unit}`"
        );
        if self.is_unit(&self.text) {
            message += ", or for a unit alone, use `unit!`";
        }
        Some(Error::at(self.extent_of(0..expression.len()), message))
    }

    /// Whether it is like `WIDTH * HEIGHT`, `2 * bore` or `5 mm + GAP`. `5 m - 2 m` and `5/sec`
    /// have messages of their own.
    fn is_formula(&self, request: &Request<'_>) -> bool {
        if request.unit_only || !self.is_whole_call || self.form != Form::Tokens {
            return false;
        }
        let text: &str = self.text.trim_start_matches(OPENERS);
        let mut operands = text.split(OPERATORS);
        let first: &str = operands.next().unwrap_or(text);
        if first.len() == text.len() {
            return false;
        }
        let rest: &str = &text[first.len() + 1..];
        let is_name = |text: &str| first_char(text).is_alphabetic() && !self.is_unit(text);
        let is_one_word: bool = !first.contains(' ');
        let is_scaled: bool = text[first.len()..].starts_with('*') && is_name(rest);
        if is_one_word && (is_name(text) || is_scaled) {
            return true;
        }
        // After a unit, only the capitals of a constant tell a name from a misspelt symbol.
        for word in operands {
            let is_in_capitals = word.chars().all(|c| c.is_ascii_uppercase() || c == '_');
            if is_in_capitals && word.len() > "KWH".len() && is_name(word) {
                return true;
            }
        }
        false
    }

    /// Splits the text at the first space that only a unit follows.
    fn split_before_unit(&self) -> Option<(&str, &str)> {
        for piece in &self.pieces {
            let (before, rest) = self.text.split_at(piece.start);
            if before.ends_with(' ') && rest != "1" && self.is_unit(rest) {
                return Some((before.trim_end(), rest));
            }
        }
        None
    }

    fn is_unit(&self, text: &str) -> bool {
        let unit_only = true;
        let request = Request {
            text,
            ..self.request(unit_only, None)
        };
        si_values::read(&request).is_ok()
    }
}

/// The text without control characters, cut short if it is long.
fn quoted(text: &str) -> String {
    let mut quote = String::new();
    for (index, character) in text.chars().enumerate() {
        if index == MAX_QUOTE {
            quote.push('…');
            break;
        }
        quote += &escaped(character).to_string();
    }
    quote
}
