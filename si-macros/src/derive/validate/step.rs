//! The exact arithmetic of `step` and `offset`, such as `2.5/128/2^23`.

use crate::derive::attributes::Key;
use crate::error::{Error, Result};
use crate::literal::Source;
use crate::text::last_char;
use crate::tokens::{find, find_punct, flatten, is_punct, stream, trees};
use proc_macro2::{Delimiter, TokenTree};
use si_values::evaluate;
use si_values::exact::{Exact, Width};
use si_values::tables::{AnyKind, KindId};

/// Every power of 2 that an `f64` holds is within it.
const MAX_EXPONENT: u32 = 1100;
/// The longest fraction that a product may be, which leaves the exact arithmetic room to work.
const MAX_BYTES: usize = 160;

const NOT_A_NUMBER: &str =
    "expected a plain number in the declared `unit`, such as `0.5` or `3.3/4095`";

pub fn read_number(tokens: &[TokenTree], key: Key) -> Result<Exact> {
    let calculation = Calculation { whole: tokens };
    let value: Exact = calculation.value(tokens)?;
    if key == Key::Step && value.is_zero() {
        let message = "with a `step` of zero, every count would have the same value";
        return Err(calculation.refuse(message));
    }
    Ok(value)
}

struct Calculation<'a> {
    /// The tokens that an error underlines.
    whole: &'a [TokenTree],
}

impl Calculation<'_> {
    fn refuse(&self, message: &str) -> Error {
        Error::new(&stream(self.whole), message)
    }

    /// value = fraction | product
    fn value(&self, tokens: &[TokenTree]) -> Result<Exact> {
        match self.fraction(tokens) {
            Some(value) => Ok(value),
            None => self.product(tokens),
        }
    }

    /// fraction = number "/" number
    ///
    /// A number may be written as `2*10^3`, so here a `*` binds tighter than the `/`.
    fn fraction(&self, tokens: &[TokenTree]) -> Option<Exact> {
        let slash: usize = find_punct(tokens, '/')?;
        let mut value: Exact = self.number(&tokens[..slash]).ok()?;
        self.divide(&mut value, &self.number(&tokens[slash + 1..]).ok()?)
            .ok()?;
        Some(value)
    }

    /// product = power { ( "*" | "/" ) power }
    fn product(&self, tokens: &[TokenTree]) -> Result<Exact> {
        let is_operator = |token: &TokenTree| is_punct(token, '*') || is_punct(token, '/');
        let mut value = Exact::new(1);
        let mut rest: &[TokenTree] = tokens;
        let mut divides: bool = false;
        while let Some(operator) = find(rest, &is_operator) {
            self.combine(&mut value, &self.power(&rest[..operator])?, divides)?;
            if divides && starts_power_of_ten(&rest[operator..]) {
                return Err(self.refuse(
                    "a power of ten after a divisor may be part of it or not; \
                     write `a/(b*10^3)` or `(a/b)*10^3`",
                ));
            }
            divides = is_punct(&rest[operator], '/');
            rest = &rest[operator + 1..];
        }
        let last: Exact = self.power(rest)?;
        if rest.len() == tokens.len() {
            return Ok(last);
        }
        self.combine(&mut value, &last, divides)?;
        Ok(value)
    }

    /// power = "-" power | operand [ "^" exponent ]
    fn power(&self, tokens: &[TokenTree]) -> Result<Exact> {
        let Some(caret) = find_punct(tokens, '^') else {
            return self.operand(tokens);
        };
        if is_punct(&tokens[0], '-') {
            return self.power(&tokens[1..]).map(negated);
        }
        let base: Exact = self.operand(&tokens[..caret])?;
        let exponent: i32 = self.exponent(&tokens[caret + 1..])?;
        let mut value = Exact::new(1);
        for _ in 0..exponent.unsigned_abs() {
            self.combine(&mut value, &base, exponent < 0)?;
        }
        Ok(value)
    }

    /// operand = [ "-" ] "(" product ")" | number
    ///
    /// A macro's fragment counts as in parentheses.
    fn operand(&self, tokens: &[TokenTree]) -> Result<Exact> {
        match tokens {
            [sign, group @ TokenTree::Group(_)] if is_punct(sign, '-') => {
                self.operand(core::slice::from_ref(group)).map(negated)
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                let inside: Vec<TokenTree> = trees(group.stream());
                self.value(&inside)
            }
            _ => self.number(tokens),
        }
    }

    /// exponent = [ "-" ] digits | "(" exponent ")"
    fn exponent(&self, tokens: &[TokenTree]) -> Result<i32> {
        let mut text = String::new();
        for token in &flatten(stream(tokens)) {
            match token {
                TokenTree::Group(group) if tokens.len() == 1 => {
                    return self.exponent(&flatten(group.stream()));
                }
                TokenTree::Literal(_) if last_char(&text).is_ascii_digit() => text += " ",
                token => text += &token.to_string(),
            }
        }
        let (sign, digits) = match text.strip_prefix('-') {
            Some(digits) if !digits.starts_with('+') => (-1, digits),
            Some(_) | None => (1, text.as_str()),
        };
        match digits.parse::<u32>() {
            Ok(size) if size <= MAX_EXPONENT => Ok(sign * size as i32),
            Ok(_) | Err(_) => Err(self.refuse(&format!(
                "expected one whole number up to {MAX_EXPONENT} after `^`, as in `2^-7`"
            ))),
        }
    }

    fn number(&self, tokens: &[TokenTree]) -> Result<Exact> {
        let is_unit =
            |token: &TokenTree| matches!(token, TokenTree::Ident(_)) || is_punct(token, '%');
        if tokens.is_empty() || crate::tokens::any(&stream(tokens), &is_unit) {
            return Err(self.refuse(NOT_A_NUMBER));
        }
        let unit_only: bool = false;
        Source::new(tokens)?.read(unit_only, Some(AnyKind::named(KindId::RATIO)), |reading| {
            // It refuses what no float could hold.
            evaluate::float(reading, Width::F64)?;
            evaluate::exact(reading)
        })
    }

    fn divide(&self, value: &mut Exact, divisor: &Exact) -> Result<()> {
        if divisor.is_zero() {
            return Err(self.refuse("this divides by zero"));
        }
        value.divide(divisor);
        Ok(())
    }

    /// Multiplies or divides, within the sizes that a scale can have.
    fn combine(&self, value: &mut Exact, operand: &Exact, divides: bool) -> Result<()> {
        if divides {
            self.divide(value, operand)?;
        } else if operand.is_zero() {
            *value = *operand;
        } else {
            let mut reciprocal = Exact::new(1);
            reciprocal.divide(operand);
            value.divide(&reciprocal);
        }
        let parts = value.parts();
        let bytes: usize = size_of_val(parts.numerator) + size_of_val(parts.denominator);
        if bytes > MAX_BYTES || value.round(Width::F64).is_err() {
            return Err(self.refuse("this is too large, too small or too long for a scale"));
        }
        Ok(())
    }
}

fn negated(mut value: Exact) -> Exact {
    value.negative = !value.negative && !value.is_zero();
    value
}

/// Whether the tokens begin with `*10^`.
fn starts_power_of_ten(tokens: &[TokenTree]) -> bool {
    let [times, base, caret, ..] = tokens else {
        return false;
    };
    is_punct(times, '*') && base.to_string() == "10" && is_punct(caret, '^')
}
