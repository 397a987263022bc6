//! The code that checks the limits of all fields.

use super::groups::Grouped;
use crate::derive::syntax::Keyword;
use crate::derive::validate::{Field, Holds, Variant};
use crate::template::template;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

/// The name of a field's value in a pattern.
pub fn binding(field: &Field<'_>) -> Ident {
    Ident::new(&format!("__field_{}", field.number), Span::call_site())
}

/// An expression that checks `*value`, whose type `owner` names and has the container's fields.
pub fn check(
    grouped: &Grouped<'_>,
    owner: &dyn ToTokens,
    value: &TokenStream,
    naming: &TokenStream,
) -> TokenStream {
    let item = grouped.container.item;
    let mut arms = TokenStream::new();
    for variant in &grouped.container.variants {
        arms.extend(arm(grouped, variant, owner));
    }
    if matches!(item.keyword, Keyword::Union(_)) || item.is_non_exhaustive() {
        arms.extend(quote!(_ => {}));
    }
    if arms.is_empty() {
        return quote!({ match *#value {} });
    }
    template! {
        [naming, value, arms]
        {
            let mut __validation = __si::Validation::new(#naming);
            match *#value { #arms }
            __validation.finish()
        }
    }
}

fn arm(grouped: &Grouped<'_>, variant: &Variant<'_>, owner: &dyn ToTokens) -> TokenStream {
    let is_packed: bool = grouped.container.item.packing().is_some();
    let mut patterns = TokenStream::new();
    let mut checks = TokenStream::new();
    for field in &variant.fields {
        let ty: &TokenStream = &field.syntax.ty;
        let function: TokenStream = match field.holds {
            Holds::Values(_) | Holds::Unknown => template!([ty] __si::Detect::<#ty>::check),
            Holds::Nested => template!([ty] __si::Validation::nested::<#ty>),
            Holds::Other => continue,
        };
        let member = &field.syntax.member;
        let binding: Ident = binding(field);
        let declaration: TokenStream = grouped.declaration_of(field);
        // A packed field may be out of line, so it is copied.
        let reference: TokenStream = if is_packed {
            patterns.extend(quote!(#member: #binding,));
            quote!(&#binding)
        } else {
            patterns.extend(quote!(#member: ref #binding,));
            quote!(#binding)
        };
        checks.extend(template! {
            [function, reference, declaration]
            #function(&mut __validation, #reference, #declaration);
        });
    }
    let path: TokenStream = variant.syntax.path(owner);
    template!([path, patterns, checks] #path { #patterns .. } => { #checks })
}
