//! The type that serde reads or writes: the item itself, or the one that its `remote` names.

use crate::derive::attributes::Direction;
use crate::derive::validate::Container;
use crate::tokens::is_punct;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

pub struct Subject {
    /// Without generic arguments, for a pattern or a literal.
    pub path: TokenStream,
    /// As serde's `remote` takes it.
    pub written: TokenStream,
    pub ty: TokenStream,
}

impl Subject {
    pub fn own(container: &Container<'_>) -> Self {
        let name: TokenStream = container.item.name.to_token_stream();
        Self {
            path: name.clone(),
            written: name,
            ty: container.item.ty.clone(),
        }
    }

    pub fn remote(container: &Container<'_>) -> Option<Self> {
        let written: TokenStream = container.serde.code("remote", Direction::Store)?;
        // `remote = "Self"` asks for functions in place of the impls.
        if written.to_string().replace(' ', "") == container.item.ty.to_string().replace(' ', "") {
            return Some(Self::own(container));
        }
        let mut path = TokenStream::new();
        let mut separator = TokenStream::new();
        for token in written.clone() {
            if is_punct(&token, '<') {
                let ty: TokenStream = written.clone();
                return Some(Self { path, written, ty });
            }
            separator.extend(quote!(#token));
            if !is_punct(&token, ':') {
                path.extend(core::mem::take(&mut separator));
            }
        }
        let ty: TokenStream = container.item.generics.apply_to(&path);
        Some(Self { path, written, ty })
    }
}
