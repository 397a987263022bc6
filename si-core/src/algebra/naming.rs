//! The tree that leads from exponents and a tag to the name of a kind.

use super::{axes::Kind, exponent::Exponent, kind, tag::Tag, unnamed::Dim};

/// The end of a path that no named kind has.
pub struct Unnamed;

/// The end of the path to `K`.
pub struct Named<K>(K);

/// The end `F`, whose name gains the power `R` of the radian. Only a kept tag leads here, so an
/// ordinary product costs the compiler nothing more.
pub struct Keeping<F, R>(F, R);

macro_rules! node_trait {
    ($($branch:ident)*) => {
        /// A fork or an end. Each branch of an end leads to that end again.
        pub trait Node {
            $(type $branch: Node;)*
            /// The kind at this end, or else the fallback. It stays unresolved only in generic
            /// code, where it is all that a mismatch shows of a product. So its name is the advice.
            #[allow(non_camel_case_types)]
            type name_it_with_into_kind<Fallback: Kind>: Kind;
        }

        impl Node for Unnamed {
            $(type $branch = Self;)*
            type name_it_with_into_kind<Fallback: Kind> = Fallback;
        }

        impl<K: Kind> Node for Named<K> {
            $(type $branch = Self;)*
            type name_it_with_into_kind<Fallback: Kind> = K;
        }

        impl<F: Node, R: Exponent> Node for Keeping<F, R> {
            $(type $branch = Self;)*
            type name_it_with_into_kind<Fallback: Kind> = R::OfRadian<F::name_it_with_into_kind<Fallback>>;
        }
    };
}

// A fork of several ways is a type of its own, so following it proves no bounds.
macro_rules! fork {
    ($name:ident: $($branch:ident = $node:ty),*) => {
        pub struct $name;

        impl Node for $name {
            $(type $branch = $node;)*
            type name_it_with_into_kind<Fallback: Kind> = Fallback;
        }
    };
}

// A fork of which one branch leads to `Yes`.
macro_rules! question {
    ($name:ident: $yes:ident, $($no:ident)*) => {
        #[allow(dead_code, reason = "each branch has one, whatever the tables need")]
        pub struct $name<Yes, No>(Yes, No);

        impl<Yes: Node, No: Node> Node for $name<Yes, No> {
            type $yes = Yes;
            $(type $no = No;)*
            type name_it_with_into_kind<Fallback: Kind> = Fallback;
        }
    };
}

si_values::tree_rows!();

type Follow<X, F> = <X as Exponent>::Follow<F>;

/// The axes are followed in the generator's `FORK_ORDER`.
type Family<L, M, T, I, Th, N, J> =
    Follow<T, Follow<L, Follow<M, Follow<I, Follow<Th, Follow<N, Follow<J, Root>>>>>>>;

/// The named kind with these exponents and this tag, or else their `Dim`.
pub type Name<L, M, T, I, Th, N, J, G> =
    <<G as Tag>::Follow<Family<L, M, T, I, Th, N, J>> as Node>::name_it_with_into_kind<
        Dim<L, M, T, I, Th, N, J>,
    >;
