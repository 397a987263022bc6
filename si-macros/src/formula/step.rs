//! The code of one operator. `si-core/src/formula` has what it calls, and says how that works.

use super::code::{Code, at};
use super::operator::{Binding, Operator};
use crate::template::template;
use proc_macro2::{Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

/// Why a result may not be finite.
pub const OVERFLOW: &str = "it is too large for its float";
pub const ZERO_DIVISOR: &str = "the divisor is zero, or the result is too large for its float";

/// Each operator of arithmetic, its assignment, and how it can fail.
const ARITHMETIC: [(&str, &str, &str); 5] = [
    ("+", "+=", OVERFLOW),
    ("-", "-=", OVERFLOW),
    ("*", "*=", OVERFLOW),
    ("/", "/=", ZERO_DIVISOR),
    ("%", "%=", "the divisor is zero"),
];

pub fn complaint(step: &str, cause: &str) -> String {
    format!("the result of `{step}` is not finite: {cause}")
}

/// The tokens of an operator.
pub fn signs(text: &str, span: Span) -> TokenStream {
    let mut signs = TokenStream::new();
    let mut rest: usize = text.len();
    for character in text.chars() {
        rest -= 1;
        let spacing = if rest == 0 {
            Spacing::Alone
        } else {
            Spacing::Joint
        };
        let mut sign = Punct::new(character, spacing);
        sign.set_span(span);
        sign.to_tokens(&mut signs);
    }
    signs
}

pub fn binary(left: Code, operator: &Operator, right: Code) -> Code {
    let span: Span = at(operator.span);
    let written: &TokenStream = &operator.tokens;
    let as_written = template!(span => [written] (__si_left #written __si_right).__settled());
    if operator.binding == Binding::Comparison {
        let numbers: TokenStream = on_numbers(&as_written, operator.text, span);
        let step = template! {
            span => [right, numbers]
            let __si_right = #right;
            #numbers
            let __si_left = __si_number;
        };
        return left.then(span, step);
    }
    for &(sign, assignment, cause) in &ARITHMETIC {
        if operator.text == sign {
            let is_untyped: bool = left.is_untyped && right.is_untyped;
            let mut step = quote_spanned!(span=> let __si_right = #right;);
            step.extend(arithmetic(&as_written, sign, cause, span));
            let mut code: Code = left.then(span, step);
            code.is_untyped = is_untyped;
            return code;
        }
        if operator.text == assignment {
            let as_written = template! {
                span => [written]
                { let mut __si_left = __si_left; __si_left #written __si_right; __si_left }
            };
            return assigned(
                left,
                right,
                &arithmetic(&as_written, sign, cause, span),
                span,
            );
        }
    }
    left.followed_by(quote!(#written #right))
}

/// As for Rust's numbers, the right side is worked out first, and the place only once.
fn assigned(place: Code, right: Code, step: &TokenStream, span: Span) -> Code {
    Code::plain(template! {
        span => [right, place, step]
        ({
            let __si_right = #right;
            let __si_place = &mut #place;
            let __si_left = *__si_place;
            #step
            *__si_place = __si_left;
        })
    })
}

fn arithmetic(as_written: &TokenStream, sign: &str, cause: &str, span: Span) -> TokenStream {
    let numbers: TokenStream = on_numbers(as_written, sign, span);
    let complaint: String = complaint(sign, cause);
    let float = template!(span => [] ::core::primitive::f64);
    template! {
        span => [numbers, float, complaint]
        #numbers
        __si_formula::check(&[__si_a as #float, __si_b as #float], __si_number as #float, #complaint);
        let __si_left = __si_outcome.wrap(__si_number);
    }
}

/// Leaves in `__si_number` what Rust's own operator makes of the operands' numbers.
fn on_numbers(as_written: &TokenStream, sign: &str, span: Span) -> TokenStream {
    let sign: TokenStream = signs(sign, span);
    template! {
        span => [as_written, sign]
        let __si_outcome = __si_formula::outcome(&|| #as_written);
        let __si_numbers = __si_outcome.operands(__si_left, __si_right).unwrap_next().unwrap_next();
        let __si_outcome = __si_numbers.give(__si_outcome);
        let (__si_a, __si_b) = __si_numbers.aligned();
        let __si_number = __si_a #sign __si_formula::like(__si_a, __si_b as _);
    }
}

pub fn negated(sign: &TokenTree, operand: Code) -> Code {
    let is_literal: bool = operand.is_literal;
    let is_untyped: bool = operand.is_untyped;
    let span: Span = at(sign.span());
    // The 128 of `-128_i8` is in range only with its sign.
    let mut code: Code = if is_literal {
        Code::plain(quote!(#sign #operand))
    } else {
        let step = template! {
            span => [sign]
            let __si_outcome = __si_formula::outcome(&|| (#sign __si_left).__settled());
            let __si_numbers = __si_outcome.operands(__si_left, ()).unwrap_next();
            let __si_left = __si_numbers.give(__si_outcome).wrap(-__si_numbers.1);
        };
        operand.then(span, step)
    };
    code.is_literal = is_literal;
    code.is_untyped = is_untyped;
    code
}
