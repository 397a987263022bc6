//! The code of a call that needs a constant twin, or whose result must be watched.

use super::code::{Code, at};
use super::reader::refilled;
use super::step::{OVERFLOW, ZERO_DIVISOR, complaint};
use crate::template::template;
use crate::tokens::{is_word, list, trees};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

/// A method's name, the probe for the receivers that have a constant twin of it, and why its
/// result may not be finite.
type Row = (&'static str, Option<&'static str>, Option<&'static str>);

/// Every other method stays as it is.
const METHODS: [Row; 26] = [
    ("sqrt", Some("is_amount"), Some("the operand is negative")),
    ("powi", Some("is_float"), Some(ZERO_BASE)),
    ("rem_euclid", Some("is_float"), Some("the divisor is zero")),
    ("floor", Some("is_float"), None),
    ("ceil", Some("is_float"), None),
    ("round", Some("is_float"), None),
    ("round_ties_even", Some("is_float"), None),
    ("trunc", Some("is_float"), None),
    ("fract", Some("is_float"), None),
    ("round_to", Some("is_amount"), None),
    ("floor_to", Some("is_amount"), None),
    ("ceil_to", Some("is_amount"), None),
    ("trunc_to", Some("is_amount"), None),
    ("within_one_turn", Some("is_strict_angle"), None),
    ("within_half_turn", Some("is_strict_angle"), None),
    ("uncertainty", Some(LENT), None),
    ("contains", Some(LENT), None),
    ("recip", None, Some(ZERO_DIVISOR)),
    ("per", None, Some(ZERO_DIVISOR)),
    ("plus", None, Some(OVERFLOW)),
    ("minus", None, Some(OVERFLOW)),
    ("times", None, Some(OVERFLOW)),
    ("scaled", None, Some(OVERFLOW)),
    ("lerp", None, Some(OVERFLOW)),
    ("to_f32", None, Some(OVERFLOW)),
    ("value_in", None, Some(OVERFLOW)),
];

/// The probe of the methods whose receiver is borrowed, since a user's method of such a name is
/// likely to take `&self` of a type that is not `Copy`.
const LENT: &str = "has_spread";

const ZERO_BASE: &str = "it is too large for its float, or a negative power of zero";

pub struct Call<'a> {
    pub name: &'a Ident,
    /// The dot, the name, and any generic arguments.
    pub selector: TokenStream,
    pub parentheses: &'a Group,
    pub arguments: Vec<TokenStream>,
}

pub fn call(receiver: Code, call: Call<'_>) -> Code {
    let Call {
        name,
        selector,
        parentheses,
        arguments,
    } = call;
    // Rust refuses `2.0.sqrt()`, and its error says what to write.
    let (Some(&(text, probe, cause)), false) = (row_of(name), receiver.is_untyped) else {
        let arguments: TokenStream = in_parentheses(parentheses, &arguments);
        return receiver.followed_by(quote!(#selector #arguments));
    };

    let span: Span = at(name.span());
    let left = Ident::new("__si_left", span);
    let mut step = TokenStream::new();
    let mut names: Vec<TokenStream> = Vec::new();
    let mut operands: Vec<TokenStream> = vec![watched(&left)];
    for argument in &arguments {
        let name = Ident::new(&format!("__si_argument_{}", names.len()), span);
        step.extend(template!(span => [name, argument] let #name = #argument;));
        operands.push(watched(&name));
        names.push(name.to_token_stream());
    }
    let names: TokenStream = list(&names, span);
    let operands: TokenStream = list(&operands, span);
    if cause.is_some() {
        step.extend(quote_spanned!(span=> let __si_operands = [#operands];));
    }
    if let Some(probe) = probe {
        let chosen: TokenStream = chosen(&left, probe);
        step.extend(template!(span => [left, chosen] let #left = #chosen.receiver(#left);));
    }
    step.extend(quote_spanned!(span=> let #left = #left #selector(#names);));
    if let Some(cause) = cause {
        step.extend(checked(&left, &complaint(text, cause)));
    }
    if probe == Some(LENT) {
        return Code::plain(quote_spanned!(span=> &#receiver)).then(span, step);
    }
    receiver.then(span, step)
}

fn row_of(name: &Ident) -> Option<&'static Row> {
    METHODS.iter().find(|(listed, ..)| name == listed)
}

fn in_parentheses(parentheses: &Group, arguments: &[TokenStream]) -> TokenStream {
    refilled(parentheses, list(arguments, Span::call_site()))
}

/// The call of a function. `f64::sqrt(x)` is taken as `x.sqrt()`, and so are its like.
pub fn function(callee: Code, parentheses: &Group, mut arguments: Vec<TokenStream>) -> Code {
    let path: Vec<TokenTree> = trees(callee.to_token_stream());
    if let [float, _, _, TokenTree::Ident(name)] = &*path {
        let is_float: bool = is_word(float, "f64") || is_word(float, "f32");
        let is_listed: bool = row_of(name).is_some();
        if is_float && is_listed && !arguments.is_empty() {
            let first: TokenStream = arguments.remove(0);
            let span: Span = at(name.span());
            let receiver = template! {
                span => [float, first]
                ::core::convert::identity::<#float>(#first)
            };
            let method = Call {
                name,
                selector: quote_spanned!(span=> .#name),
                parentheses,
                arguments,
            };
            return call(Code::plain(receiver), method);
        }
    }
    callee.followed_by(in_parentheses(parentheses, &arguments))
}

/// The inside of `si!(-{x} km)`.
pub struct Literal {
    pub sign: TokenStream,
    /// With its braces.
    pub number: TokenStream,
    pub unit: TokenStream,
}

/// A call of `si!`, whose unit may scale a finite number to an infinity.
pub fn literal(callee: &TokenStream, parentheses: &Group, literal: Literal) -> TokenStream {
    let Literal { sign, number, unit } = literal;
    let span: Span = at(parentheses.span());
    let operand = Ident::new("__si_operand", span);
    let left = Ident::new("__si_left", span);
    let braced = template!(span => [operand, number] {__si_formula::noted(&mut #operand, #number)});
    let inside: TokenStream = refilled(parentheses, quote!(#sign #braced #unit));
    let check: TokenStream = checked(&left, &complaint("si!", OVERFLOW));
    template! {
        span => [operand, left, callee, inside, check]
        ({
            let mut #operand = 0.0;
            #[allow(unused_braces)]
            let #left = #callee #inside;
            let __si_operands = [#operand as ::core::primitive::f64];
            #check
            #left
        })
    }
}

/// `operand as f32`
pub fn narrowed(operand: Code, keyword: &TokenTree, ty: &TokenStream) -> Code {
    let span: Span = at(keyword.span());
    let left = Ident::new("__si_left", span);
    let number: TokenStream = watched(&left);
    let mut step = template! {
        span => [number, left, keyword, ty]
        let __si_operands = [#number];
        let #left = #left #keyword #ty;
    };
    step.extend(checked(&left, &complaint("as f32", OVERFLOW)));
    operand.then(span, step)
}

fn checked(result: &Ident, complaint: &str) -> TokenStream {
    let number: TokenStream = watched(result);
    template! {
        result.span() => [number, complaint]
        __si_formula::check(&__si_operands, #number, #complaint);
    }
}

/// The float that a variable holds, or zero if it holds none.
fn watched(variable: &Ident) -> TokenStream {
    let chosen: TokenStream = chosen(variable, "holds_float");
    template! {
        variable.span() => [chosen, variable]
        #chosen.watched(&#variable).unwrap_next().1 as ::core::primitive::f64
    }
}

fn chosen(variable: &Ident, probe: &str) -> TokenStream {
    let span: Span = variable.span();
    let probe = Ident::new(probe, span);
    template!(span => [variable, probe] __si_formula::chosen(&|| (&#variable).__probe().#probe()))
}
