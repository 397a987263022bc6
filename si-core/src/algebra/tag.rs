//! Tags as types. Only the tags of named kinds exist; every other result is [`Dropped`], unless an
//! operand's tag is [`Kept`].

use super::exponent::*;
use super::naming::{Keeping, Node};

/// A power of the tag that has the stored number `BASE` in `tags.txt`.
pub struct T<const BASE: u8, const POWER: i8>;

pub type Untagged = T<0, 0>;

/// The tag `G`, on a kind that is the only name of its dimension. Any m·r² is a moment of inertia,
/// so beside a kept tag it counts for nothing.
pub struct Assumed<G>(G);

/// A tag that no kind has.
pub struct Dropped;

/// The tag of strict kinds, which no product drops: the power `R` of the radian.
///
/// Another base that must outlive every product would be a further parameter of this type.
pub struct Kept<R>(R);

macro_rules! tag_trait {
    ($($times:ident $per:ident $radians:ty),*) => {
        pub trait Tag {
            const IS_KEPT: bool = false;
            // Its product and its quotient with each tag, which that tag's `Multiplies` and
            // `Divides` pick out.
            $(type $times: Tag; type $per: Tag;)*
            type Multiplies<X: Tag>: Tag;
            type Divides<X: Tag>: Tag;
            type Half: Tag;
            type Third: Tag;
            /// The branch of `F` that this tag selects.
            type Follow<F: Node>: Node;
            /// The power of the radian that it has beside a kept tag.
            type Radians: Exponent;
        }

        impl Tag for Dropped {
            $(type $times = Self; type $per = Self;)*
            type Multiplies<X: Tag> = Self;
            type Divides<X: Tag> = Self;
            type Half = Self;
            type Third = Self;
            type Follow<F: Node> = F::Other;
            type Radians = E<0>;
        }

        impl<R: Exponent> Tag for Kept<R> {
            const IS_KEPT: bool = true;
            $(
                type $times = Kept<<$radians as Exponent>::AddedTo<R>>;
                type $per = Kept<<$radians as Exponent>::TakenFrom<R>>;
            )*
            type Multiplies<X: Tag> = Kept<R::AddedTo<X::Radians>>;
            type Divides<X: Tag> = Kept<R::TakenFrom<X::Radians>>;
            type Half = Kept<R::Half>;
            type Third = Kept<R::Third>;
            type Follow<F: Node> = Keeping<F::Other, R>;
            type Radians = R;
        }
    };
}

macro_rules! tag {
    (
        $tag:ty: $times:ident, $per:ident, $branch:ident, $half:ty, $third:ty, $radians:ty;
        $($result:ident = $value:ty),*
    ) => {
        impl Tag for $tag {
            $(type $result = $value;)*
            type Multiplies<X: Tag> = X::$times;
            type Divides<X: Tag> = X::$per;
            type Half = $half;
            type Third = $third;
            type Follow<F: Node> = F::$branch;
            type Radians = $radians;
        }
    };
}

si_values::tag_rows!();
