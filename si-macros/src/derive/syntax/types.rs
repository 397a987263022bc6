//! What the spelling of a type suggests. Only the compiler knows what it stands for.

use proc_macro2::Ident;
use syn::{GenericArgument, PathArguments, PathSegment, Type};

/// The type inside any `Option`, `Vec` and arrays.
pub struct Innermost<'a> {
    pub name: &'a Ident,
    pub has_arguments: bool,
}

/// The last name of a type that is a path, such as `PhantomData`.
pub fn last_name(ty: &Type) -> Option<&Ident> {
    last_segment(ty).map(|segment| &segment.ident)
}

/// `None` if that is no path.
pub fn innermost(ty: &Type) -> Option<Innermost<'_>> {
    if let Type::Array(array) = ungrouped(ty) {
        return innermost(&array.elem);
    }
    let PathSegment { ident, arguments } = last_segment(ty)?;
    if let PathArguments::AngleBracketed(list) = arguments {
        let is_container: bool = ident == "Option" || ident == "Vec";
        if is_container && !list.args.is_empty() {
            if let GenericArgument::Type(item) = &list.args[0] {
                return innermost(item);
            }
        }
    }
    Some(Innermost {
        name: ident,
        has_arguments: !arguments.is_none(),
    })
}

fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match ungrouped(ty) {
        Type::Path(ty) => ty.path.segments.last(),
        _ => None,
    }
}

/// The type without the invisible group around a macro's fragment.
fn ungrouped(mut ty: &Type) -> &Type {
    while let Type::Group(group) = ty {
        ty = &group.elem;
    }
    ty
}
