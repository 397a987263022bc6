//! `#[derive(Kind)]` and `#[derive(Origin)]`.

use crate::derive::validate::{Declares, Own, Parent, PrintedUnit};
use crate::emit;
use crate::literal::root;
use crate::template::template;
use crate::tokens::unraw;
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;
use si_values::tables::AnyKind;
use si_values::unit::Angles;

pub fn own(own: &Own<'_>) -> TokenStream {
    let Own { name, krate, .. } = own;
    let is_origin: bool = own.declares == Declares::Origin;
    let (type_name, impls): (String, TokenStream) = match own.declares {
        Declares::Kind => (unraw(name), kind(own)),
        Declares::Origin => (format!("Point<{}>", unraw(name)), origin(own)),
    };
    let parent: TokenStream = parent(own);
    let unit: TokenStream = match &own.unit {
        Some(unit) => printed_unit(unit),
        None => emit::code("::core::option::Option::None"),
    };
    template! {
        [krate, parent, name, type_name, is_origin, unit, impls]

        use #krate::__private as __si;
        type __SiParent = #parent;
        const __SI_OWN: &__si::Own =
            &__si::declare_own::<#name, __SiParent>(#type_name, #is_origin, #unit);
        #impls
    }
}

/// The marker of the parent. If there is none, the compiler raises no further error about it.
fn parent(own: &Own<'_>) -> TokenStream {
    let name = own.name;
    match &own.parent {
        Parent::Type(ty) => template! {
            [ty, name]
            <[#ty; { let _ = __si::assert_parent::<#ty, #name>; 0 }] as __si::Parent<#name>>::Kind
        },
        Parent::Marker(marker) => marker.clone(),
        Parent::OfUnit { ordinary, strict } => kind_of_unit(own, *ordinary, *strict),
        Parent::Refused(error) => {
            let refused: TokenStream = error.as_type();
            template!([refused, name] <#refused as __si::Parent<#name>>::Kind)
        }
    }
}

/// The marker that `kind!` of the prelude in scope would give. One derive serves both preludes, and
/// under the strict one an ordinary parent would drop the angle.
fn kind_of_unit(own: &Own<'_>, ordinary: AnyKind, strict: AnyKind) -> TokenStream {
    let Own { name, krate, .. } = own;
    let ordinary: TokenStream = emit::marker(krate, ordinary);
    let strict: TokenStream = emit::marker(&root(krate.clone(), Angles::Strict), strict);
    let scope = quote!(#krate::strict_angles::scope);
    let is_strict = template!([scope] #scope::is_strict(|| #scope::Scope.__strict_preludes()));
    template! {
        [scope, ordinary, strict, is_strict, name]
        <#scope::KindOfUnit<#ordinary, #strict, { #is_strict }> as __si::Parent<#name>>::Kind
    }
}

fn printed_unit(unit: &PrintedUnit) -> TokenStream {
    let PrintedUnit {
        offers,
        written,
        extent,
    } = unit;
    // The call spans the unit, which an error of constant evaluation then underlines.
    let mut arguments = Group::new(Delimiter::Parenthesis, quote!(#offers, #written));
    arguments.set_span(extent.last);
    let call = template!(extent.first => [arguments] __si::printed_unit::<__SiParent> #arguments);
    template!([call] ::core::option::Option::Some(#call))
}

/// A kind has its parent's exponents and tag, and so multiplies as its parent does.
fn kind(own: &Own<'_>) -> TokenStream {
    let Own { name, krate, .. } = own;
    let text: String = unraw(name);
    let mut axes = TokenStream::new();
    for axis in &["__L", "__M", "__T", "__I", "__Th", "__N", "__J", "__Tag"] {
        let item = format!("type {axis} = <__SiParent as __si::Axes>::{axis};");
        axes.extend(emit::code(&item));
    }
    template! {
        [name, text, krate, axes]

        __si::marker_traits!([] #name, Self {});

        #[automatically_derived]
        impl ::core::fmt::Debug for #name {
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __formatter.write_str(#text)
            }
        }

        #[automatically_derived]
        impl #krate::Kind for #name {}

        #[automatically_derived]
        impl __si::Axes for #name {
            #axes
            const __KIND: __si::AnyKind = <__SiParent as __si::Axes>::__KIND;
            const __OWN: ::core::option::Option<&'static __si::Own> =
                ::core::option::Option::Some(__SI_OWN);
        }

        impl __si::Cast<__SiParent> for #name {}

        impl __si::Cast<#name> for __SiParent {}

        impl<__Child> __si::Parent<__Child> for #name {
            type Kind = Self;
        }

        impl<__Count> __si::StoodFor<__Count> for #name {
            const IDENTITY: __si::Identity = __si::Identity {
                kind: <Self as __si::Axes>::__KIND,
                own: <Self as __si::Axes>::__OWN,
            };
            type F64 = #krate::Quantity<Self, ::core::primitive::f64>;
            type F32 = #krate::Quantity<Self, ::core::primitive::f32>;
        }

        impl<__V> __si::Target<__V> for #name {
            type Value = #krate::Quantity<Self, __V>;
            type Maker = #krate::Quantity<Self, __V>;
        }
    }
}

fn origin(own: &Own<'_>) -> TokenStream {
    let Own { name, krate, .. } = own;
    template! {
        [krate, name]

        #[automatically_derived]
        impl #krate::point::Origin for #name {
            type Kind = __SiParent;
            const __POINTS: __si::Identity = __si::Identity {
                kind: <__SiParent as __si::Axes>::__KIND,
                own: ::core::option::Option::Some(__SI_OWN),
            };
        }

        impl<__V> __si::Target<__V> for #name {
            type Value = #krate::point::Point<Self, __V>;
            type Maker = __si::OriginMaker<Self, __V>;
        }
    }
}
