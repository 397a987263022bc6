//! The markers that name each [`Kind`], for `Quantity<kind::Force>` and `Unit<kind::Force>`.

use super::axes::{Axes, Kind, marker_traits};
use super::exponent::*;
use super::tag::*;
use core::fmt;
use si_values::tables::AnyKind;

macro_rules! kind {
    (
        $doc:literal $name:ident: $id:literal, $sixths:expr,
        $l:ty, $m:ty, $t:ty, $i:ty, $th:ty, $n:ty, $j:ty, $tag:ty
    ) => {
        #[doc = $doc]
        #[non_exhaustive]
        pub struct $name;

        marker_traits!([] $name, Self);

        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(stringify!($name))
            }
        }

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

si_values::kind_rows!();
