//! A vector as the list of its components.

use super::format::Family;
use crate::algebra::Kind;
use crate::quantity::{Origin, Point, Quantity};
use crate::vector::{Components, Position, ordinary::Vector};
use core::{fmt, marker::PhantomData};
use serde_core::de::{Error, IgnoredAny, SeqAccess, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser::SerializeTuple};

/// Writes each component as a value of its own.
///
/// ```
/// use si::{prelude::*, vector::*};
///
/// let top = Quantity::<_, [f64; 2]>::from_components([si!(2 km), si!(3 m)]);
/// let stored = components::serialize(&top, serde_json::value::Serializer)?;
/// assert_eq!(stored, serde_json::json!(["2 km", "3 m"]));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn serialize<Q, S, T, const N: usize>(vector: &Q, serializer: S) -> Result<S::Ok, S::Error>
where
    Q: Splits<T, N, Component: Serialize> + Clone,
    S: Serializer,
{
    let mut list = serializer.serialize_tuple(N)?;
    for component in vector.clone().split() {
        list.serialize_element(&component)?;
    }
    list.end()
}

/// Reads exactly as many values as the vector has components.
///
/// ```
/// use si::{prelude::*, vector::*};
///
/// let stored = serde_json::json!(["2 km", "300 cm"]);
/// let top: Quantity<kind::Length, [f64; 2]> = components::deserialize(stored)?;
/// assert_eq!(top.components(), [si!(2 km), si!(3 m)]);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn deserialize<'de, Q, D, T, const N: usize>(deserializer: D) -> Result<Q, D::Error>
where
    Q: Splits<T, N, Component: Deserialize<'de> + Default>,
    D: Deserializer<'de>,
{
    let components = deserializer.deserialize_tuple(N, List(PhantomData))?;
    Ok(Q::join(components))
}

/// A quantity or a point over a vector.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity or a point over a vector")]
pub trait Splits<T, const N: usize> {
    type Component;

    fn split(self) -> [Self::Component; N];
    fn join(components: [Self::Component; N]) -> Self;
}

macro_rules! splits {
    ($($type:ident<$marker:ident: $bound:ident>),*) => {$(
        impl<$marker: $bound, V: Components<T, N>, T, const N: usize> Splits<T, N>
            for $type<$marker, V>
        {
            type Component = $type<$marker, T>;

            fn split(self) -> [Self::Component; N] {
                self.components()
            }

            fn join(components: [Self::Component; N]) -> Self {
                Self::from_components(components)
            }
        }
    )*};
}

splits!(Quantity<K: Kind>, Point<O: Origin>);

struct List<C, const N: usize>(PhantomData<C>);

impl<'de, C: Deserialize<'de> + Default, const N: usize> Visitor<'de> for List<C, N> {
    type Value = [C; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {N} components")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<[C; N], A::Error> {
        let mut components: [C; N] = core::array::from_fn(|_| C::default());
        for (index, component) in components.iter_mut().enumerate() {
            let next: Option<C> = list.next_element()?;
            *component = next.ok_or_else(|| Error::invalid_length(index, &self))?;
        }

        // Some formats would drop a surplus in silence. Among cells, it is the next field.
        let mut length: usize = N;
        if Family::of::<A::Error>() != Family::Cells {
            while list.next_element::<IgnoredAny>()?.is_some() {
                length += 1;
            }
        }
        if length > N {
            return Err(Error::invalid_length(length, &self));
        }
        Ok(components)
    }
}
