//! The derives cut every valid item into the right parts.

use crate::formats::{fails, json, to_json};
use si::prelude::*;
use std::{collections::BTreeMap, marker::PhantomData};

fn names<T: Quantities>() -> Vec<&'static str> {
    T::FIELDS.iter().map(si::Field::name).collect()
}

#[test]
fn commas_and_arrows_in_types_and_bounds() {
    #[derive(Quantities)]
    #[quantity(serde)]
    struct Busy<
        'a,
        'b: 'a,
        #[allow(unused)] F: Fn(u8, u8) -> u8 = fn(u8, u8) -> u8,
        const N: usize = { 1 << 1 },
    >
    where
        for<'c> &'c F: Into<Option<&'c F>>,
        F: Copy,
    {
        map: BTreeMap<String, Vec<u8>>,
        #[serde(skip)]
        call: PhantomData<fn(&'a u8, &'b F) -> u8>,
        #[quantity(max = 1 m)]
        pub(crate) r#type: [Length; N],
        last: ::si::Quantity<kind::Time, f64>,
    }
    let text = r#"{"map":{},"type":["1 m","2 mm"],"last":"3 s"}"#;
    assert_eq!(to_json(&json::<Busy>(text).unwrap()), text);
    assert_eq!(names::<Busy>(), ["type", "last"]);
}

#[test]
fn a_tuple_after_pub_is_a_type() {
    #[derive(Quantities)]
    #[quantity(serde)]
    struct Row<I: Iterator<Item = u8>>(
        pub (u8, u8),
        pub(crate) Length,
        pub(in crate::syntax) Time,
        #[serde(skip)] pub PhantomData<I>,
    )
    where
        I: Clone;
    type Bytes = Row<std::ops::Range<u8>>;
    let text = r#"[[1,2],"3 m","4 s"]"#;
    assert_eq!(to_json(&json::<Bytes>(text).unwrap()), text);
    assert_eq!(names::<Bytes>(), ["1", "2"]);
}

#[test]
fn discriminants_that_shift_and_compare() {
    const fn pick<const A: u8, const B: u8>() -> u8 {
        A + B
    }
    #[derive(Quantities)]
    #[repr(u8)]
    #[allow(dead_code)]
    enum Frame {
        Idle = 1 << 4,
        Move(#[quantity(max = 1 m)] Length) = (size_of::<u8>() < 2) as u8,
        Wait { time: Time } = pick::<1, 2>(),
        Stop = <u8>::MAX >> 1,
    }
    assert_eq!(names::<Frame>(), ["0", "time"]);
    fails(Frame::Move(si!(2 m)).validate(), "above the maximum");
}

#[test]
fn the_fragments_of_a_macro() {
    macro_rules! declare {
        ($(#[$key:meta])* $vis:vis $name:ident<$life:lifetime>($($field:ident: $own:vis $ty:ty),*) $tuple:ident) => {
            #[derive(Quantities)]
            $(#[$key])*
            $vis struct $name<$life> { $($own $field: $ty,)* }

            #[derive(Quantities)]
            $vis struct $tuple<$life>($($own $ty),*);
        };
    }
    declare!(#[quantity(serde)] pub(crate) Named<'a>(label: pub &'a str, gap: Length, time: pub(crate) Time) Tuple);
    assert_eq!(
        to_json(&Named {
            label: "x",
            gap: si!(1 m),
            time: si!(2 s)
        }),
        r#"{"label":"x","gap":"1 m","time":"2 s"}"#
    );
    assert_eq!(names::<Tuple>(), ["1", "2"]);
    assert_eq!(
        (
            Tuple("x", si!(1 m), si!(2 s)).validate(),
            Tuple("x", si!(1 m), si!(2 s)).0
        ),
        (Ok(()), "x")
    );
}

#[test]
fn expressions_in_types_and_types_in_discriminants() {
    type First<A, B> = <std::ops::Range<A> as Pick<B>>::Of;
    trait Pick<B> {
        type Of;
    }
    impl<A, B> Pick<B> for std::ops::Range<A> {
        type Of = A;
    }
    #[derive(Quantities)]
    #[repr(u8)]
    enum Shape {
        Rod(#[quantity(max = 1 m)] Length) = 1 as First<u8, u16>,
    }
    fails(Shape::Rod(si!(2 m)).validate(), "above the maximum");

    struct Bytes<const N: usize>;
    #[derive(Quantities)]
    struct Cells {
        #[quantity(max = 1 V)]
        cells: [Voltage; if cfg!(test) { 2 } else { 3 }],
        _bytes: Bytes<{ [1, 2].len() }>,
    }
    let cells = [si!(1 V), si!(2 V)];
    fails(
        Cells {
            cells,
            _bytes: Bytes,
        }
        .validate(),
        "cells[1]",
    );
}

#[test]
fn packed_structs() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[repr(C, packed)]
    struct Frame {
        id: u8,
        #[quantity(unit = mm, max = 2 m)]
        travel: Length,
        #[serde(default)]
        time: Time,
    }
    let frame: Frame = json(r#"{"id":1,"travel":5}"#).unwrap();
    assert_eq!(to_json(&frame), r#"{"id":1,"travel":"5 mm","time":"0 s"}"#);
    fails(
        Frame {
            travel: si!(3 m),
            ..frame
        }
        .validate(),
        "travel: 3 m",
    );
}

#[test]
fn a_type_that_borrows_the_name_of_another_kind() {
    type Length = si::Time;
    #[derive(Quantities)]
    struct Wait(#[quantity(max = 2 s)] Length);
    fails(Wait(si!(3 s)).validate(), "maximum of 2 s");
}
