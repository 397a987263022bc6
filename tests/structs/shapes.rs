//! The derive takes every shape of type.

use crate::formats::{Format, NESTING, fails, json, round_trip, to_json};
use si::prelude::*;
use std::marker::PhantomData;

#[test]
fn type_parameters() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Tagged<T, U = ()>
    where
        T: Copy,
    {
        tag: T,
        #[serde(skip)]
        marker: PhantomData<U>,
        #[quantity(unit = mV, max = 5 V)]
        rail: si::f32::Voltage,
    }
    round_trip(
        NESTING,
        &Tagged::<u8, fn()> {
            tag: 1,
            marker: PhantomData,
            rail: si::f32::si!(3.3 V),
        },
    );
    fails(
        json::<Tagged<Length>>(r#"{"tag":"1 m","rail":5001}"#),
        "rail: 5.001 V",
    );
}

#[test]
fn generic_kinds_and_floats() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde, decimal_comma)]
    struct Range<K: Kind> {
        low: Quantity<K>,
        high: Option<si::Quantity<K>>,
        rest: [si::Quantity<K>; 1],
    }
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Axis<K: Kind, L> {
        #[quantity(nested)]
        range: Range<K>,
        #[quantity(unit = mm, max = 1 m)]
        travel: L,
    }
    let text = r#"{"range":{"low":"1,125 kN","high":"1.500 N","rest":["1.500 N"]},"travel":5}"#;
    let axis: Axis<kind::Force, si::f32::Length> = json(text).unwrap();
    assert_eq!(
        axis.range,
        Range {
            low: si!(1125 N),
            high: Some(si!(1500 N)),
            rest: [si!(1500 N)]
        }
    );
    round_trip(NESTING, &axis);
    assert_eq!(Range::<kind::Force>::FIELDS[0].kind_name(), Some("Force"));
}

#[test]
fn const_parameters() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Pack<const N: usize> {
        #[quantity(unit = V, max = 4.2 V)]
        cells: [Voltage; N],
        spare: [Voltage; N],
    }
    round_trip(
        NESTING,
        &Pack {
            cells: [si!(3.7 V); 40],
            spare: [si!(1 V); 40],
        },
    );
    fails(json::<Pack<2>>(r#"{"cells":[4,4.3]}"#), "cells[1]: 4.3 V");
    fails(
        json::<Pack<2>>(r#"{"cells":[4]}"#),
        "a list of 2 quantities for `cells`",
    );
    fails(
        Format::Toml.read::<Pack<2>>(b"cells = [4, 4, 4]\nspare = ['1 V', '1 V']"),
        "invalid length 3",
    );
}

#[test]
fn recursive_types() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Branch<T> {
        id: T,
        #[quantity(unit = m, max = 9 m)]
        length: Length,
        #[quantity(nested)]
        children: Vec<Self>,
        #[quantity(nested)]
        next: Option<Box<Branch<T>>>,
    }
    let leaf = |length| Branch {
        id: 1,
        length,
        children: Vec::new(),
        next: None,
    };
    let tree = |length| Branch {
        children: vec![Branch {
            next: Some(leaf(length).into()),
            ..leaf(si!(1 m))
        }],
        ..leaf(si!(1 m))
    };
    round_trip(NESTING, &tree(si!(2 m)));
    fails(tree(si!(10 m)).validate(), "children[0].next.length: 10 m");
}

#[test]
fn tuple_structs_unit_structs_and_empty_enums() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct One(#[quantity(unit = mm)] Length);
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Two(u8, #[quantity(unit = mm, min = 0 mm)] Length);
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Nothing;
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    enum Never {}
    assert_eq!(
        to_json(&json::<(One, Two, Nothing)>("[1,[2,3],null]").unwrap()),
        r#"["1 mm",[2,"3 mm"],null]"#
    );
    fails(json::<Two>("[2,-3]"), "1: -3 mm");
    fails(json::<Never>(r#""A""#), "no variants");
    assert!(Nothing::FIELDS.is_empty() && Never::FIELDS.is_empty());
}

#[test]
fn aliases_and_raw_identifiers() {
    type Maybe<T> = Option<T>;
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Raw {
        #[quantity(unit = mm, max = 1 mm)]
        r#type: Maybe<Length>,
        r#in: Maybe<String>,
    }
    assert_eq!(
        json::<Raw>("{}").unwrap(),
        Raw {
            r#type: None,
            r#in: None
        }
    );
    fails(json::<Raw>(r#"{"type":2}"#), "type: 2 mm");
    assert_eq!(
        Raw::FIELDS.iter().map(si::Field::name).collect::<Vec<_>>(),
        ["type"]
    );
}

#[test]
fn a_static_string() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Entry {
        name: &'static str,
        mass: Mass,
    }
    assert_eq!(
        to_json(&Entry {
            name: "a",
            mass: si!(1 g)
        }),
        r#"{"name":"a","mass":"1 g"}"#
    );
    assert_eq!(
        json::<Entry>(r#"{"name":"a","mass":"1 g"}"#).unwrap().name,
        "a"
    );
}

#[test]
fn a_type_with_a_destructor() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Guard {
        name: String,
        #[quantity(unit = ms)]
        wait: Time,
    }
    impl Drop for Guard {
        fn drop(&mut self) {
            self.name.clear();
        }
    }
    round_trip(
        NESTING,
        &Guard {
            name: "a".into(),
            wait: si!(5 ms),
        },
    );
}

pub type Span = Length;

#[test]
fn types_made_by_macro_rules() {
    macro_rules! declare {
        (
            $name:ident, $register:ident($integer:ty), $field:ident: $type:ty,
            $most:literal $unit:ident, $step:expr, $(#[$more:meta])*
        ) => {
            #[derive(Debug, PartialEq, Quantity)]
            #[quantity(unit = $unit, step = $step, max = $most $unit, serde)]
            struct $register($integer);

            #[derive(Debug, PartialEq, Quantities)]
            #[quantity(serde)]
            $(#[$more])*
            struct $name {
                #[quantity(unit = $unit, max = $most $unit)]
                $field: $type,
                #[quantity(unit = $unit, default = 1 $unit)]
                span: $crate::shapes::Span,
                register: $register,
            }
        };
    }
    declare!(Made, Register(u8), gap: Option<Length>, 5 mm, 1 / 4, #[serde(deny_unknown_fields)]);
    let made: Made = json(r#"{"gap":2,"register":0.75}"#).unwrap();
    assert_eq!(
        made,
        Made {
            gap: Some(si!(2 mm)),
            span: si!(1 mm),
            register: Register(3)
        }
    );
    round_trip(NESTING, &made);
}

#[test]
fn plain_fields_of_generic_types() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Mixed<'a, T: 'a + ?Sized, U> {
        #[serde(skip_deserializing)]
        first: Option<&'a T>,
        #[serde(skip_deserializing)]
        second: Option<&'a U>,
        map: std::collections::BTreeMap<u8, (U, Length)>,
    }
    let mixed = Mixed {
        first: Some("a"),
        second: Some(&1),
        map: [(2, (3, si!(4 m)))].into(),
    };
    assert_eq!(
        to_json(&mixed),
        r#"{"first":"a","second":1,"map":{"2":[3,"4 m"]}}"#
    );
    assert_eq!(
        json::<Mixed<'_, str, u8>>(&to_json(&mixed)).unwrap().map,
        mixed.map
    );
}

#[test]
fn one_parameter_under_two_lifetimes() {
    #[derive(Quantities)]
    #[quantity(serde)]
    struct Pair<'a, 'b, T: Clone> {
        a: std::borrow::Cow<'a, T>,
        b: std::borrow::Cow<'b, T>,
    }
    assert_eq!(
        to_json(&json::<Pair<'_, '_, u8>>(r#"{"a":1,"b":2}"#).unwrap()),
        r#"{"a":1,"b":2}"#
    );
}

#[test]
fn a_parameter_that_only_a_recursive_field_holds() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Node<T, K: Kind> {
        length: Quantity<K>,
        edges: Vec<(T, Node<T, K>)>,
    }
    round_trip(
        NESTING,
        &Node {
            length: si!(1 m),
            edges: vec![(
                1,
                Node {
                    length: si!(2 m),
                    edges: Vec::new(),
                },
            )],
        },
    );
}
