//! The manual, which starts with the README.
//!
// A page defines its links for a git host. The first definition of a label wins, so `links.md` comes
// before each page. A doctest goes without it, to keep its line numbers.
#![cfg_attr(not(doctest), doc = include_str!("links.md"))]
#![doc = include_str!("../../README.md")]

/// Declares a module for each row of `name: page;`.
macro_rules! pages {
    ($($name:ident: $page:literal;)*) => {$(
        #[cfg_attr(not(doctest), doc = include_str!("links.md"))]
        #[doc = include_str!($page)]
        pub mod $name {}
    )*};
}

pages! {
    architecture: "../../docs/architecture.md";
    arithmetic: "../../docs/arithmetic.md";
    ecosystem: "../../docs/ecosystem.md";
    embedded: "../../docs/embedded.md";
    errors: "../../docs/errors.md";
    format: "../../docs/format.md";
    formulas: "../../docs/formulas.md";
    from_uom: "../../docs/from-uom.md";
    generic: "../../docs/generic.md";
    kinds: "../../docs/kinds.md";
    levels: "../../docs/levels.md";
    literals: "../../docs/literals.md";
    own: "../../docs/own.md";
    performance: "../../docs/performance.md";
    printing: "../../docs/printing.md";
    quantities: "../../docs/quantities.md";
    scaled: "../../docs/scaled.md";
    standards: "../../docs/standards.md";
    structs: "../../docs/structs.md";
    temperature: "../../docs/temperature.md";
    text: "../../docs/text.md";
    uncertainty: "../../docs/uncertainty.md";
    units: "../../docs/units.md";
    values: "../../docs/values.md";
}
