//! The markers that name each [`Kind`], for `Quantity<kind::Force>` and `Unit<kind::Force>`.

use super::{Axes, Cast, Dim, E, Kind, tag::T};
use si_values::tables::AnyKind;

// The standard traits let users derive them on types that are generic over a kind.
macro_rules! kind {
    ($doc:literal $name:ident: $id:literal, $sixths:expr, $l:ty, $m:ty, $t:ty, $i:ty, $th:ty, $n:ty, $j:ty, $tag:ty) => {
        #[doc = $doc]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Hash)]
        #[non_exhaustive]
        pub struct $name;

        impl Kind for $name {}

        impl Axes for $name {
            type __L = $l;
            type __M = $m;
            type __T = $t;
            type __I = $i;
            type __Th = $th;
            type __N = $n;
            type __J = $j;
            type __Tag = $tag;
            const __KIND: AnyKind = AnyKind::new($sixths, $id);
        }
    };
}

macro_rules! cast {
    ($from:ty => $to:ty) => {
        #[diagnostic::do_not_recommend]
        impl Cast<$to> for $from {}
    };
}

si_values::kind_rows!();
