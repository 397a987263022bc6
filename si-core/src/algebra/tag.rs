//! Tags as types. Only the tags of named kinds exist; every other result is [`Dropped`].

use super::naming::Node;

/// A power of the tag that has the stored number `BASE` in `tags.txt`.
pub struct T<const BASE: u8, const POWER: i8>;

pub type Untagged = T<0, 0>;

/// A tag that no kind has.
pub struct Dropped;

macro_rules! tag_trait {
    ($($result:ident)*) => {
        pub trait Tag {
            // Its product and its quotient with each tag, which that tag's `Multiplies` and
            // `Divides` pick out.
            $(type $result: Tag;)*
            type Multiplies<X: Tag>: Tag;
            type Divides<X: Tag>: Tag;
            type Half: Tag;
            type Third: Tag;
            /// The branch of `F` that this tag selects.
            type Follow<F: Node>: Node;
        }

        impl Tag for Dropped {
            $(type $result = Self;)*
            type Multiplies<X: Tag> = Self;
            type Divides<X: Tag> = Self;
            type Half = Self;
            type Third = Self;
            type Follow<F: Node> = F::Other;
        }
    };
}

macro_rules! tag {
    (
        $tag:ty: $times:ident, $per:ident, $branch:ident, $half:ty, $third:ty;
        $($result:ident = $value:ty),*
    ) => {
        impl Tag for $tag {
            $(type $result = $value;)*
            type Multiplies<X: Tag> = X::$times;
            type Divides<X: Tag> = X::$per;
            type Half = $half;
            type Third = $third;
            type Follow<F: Node> = F::$branch;
        }
    };
}

si_values::tag_rows!();
