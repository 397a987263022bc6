//! Rust's binary operators.

use proc_macro2::{Span, TokenStream};

/// How tightly an operator binds, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    Anything,
    Assignment,
    Range,
    Or,
    And,
    Comparison,
    BitOr,
    BitXor,
    BitAnd,
    Shift,
    Sum,
    Product,
}

/// An operator comes before those that it begins with.
pub const OPERATORS: [(&str, Binding); 31] = [
    ("<<=", Binding::Assignment),
    (">>=", Binding::Assignment),
    ("+=", Binding::Assignment),
    ("-=", Binding::Assignment),
    ("*=", Binding::Assignment),
    ("/=", Binding::Assignment),
    ("%=", Binding::Assignment),
    ("&=", Binding::Assignment),
    ("|=", Binding::Assignment),
    ("^=", Binding::Assignment),
    ("..=", Binding::Range),
    ("..", Binding::Range),
    ("||", Binding::Or),
    ("&&", Binding::And),
    ("<<", Binding::Shift),
    (">>", Binding::Shift),
    ("==", Binding::Comparison),
    ("!=", Binding::Comparison),
    ("<=", Binding::Comparison),
    (">=", Binding::Comparison),
    ("<", Binding::Comparison),
    (">", Binding::Comparison),
    ("=", Binding::Assignment),
    ("|", Binding::BitOr),
    ("^", Binding::BitXor),
    ("&", Binding::BitAnd),
    ("+", Binding::Sum),
    ("-", Binding::Sum),
    ("*", Binding::Product),
    ("/", Binding::Product),
    ("%", Binding::Product),
];

/// An operator where it stands in a formula.
pub struct Operator {
    pub text: &'static str,
    pub binding: Binding,
    pub tokens: TokenStream,
    pub span: Span,
}
