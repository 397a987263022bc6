//! Generated code passes strict lints, and relies on no name in the user's scope.
#![warn(
    clippy::pedantic,
    unused_qualifications,
    unused_results,
    unreachable_pub,
    rust_2018_idioms
)]
#![deny(warnings, missing_docs)]
#![forbid(unsafe_code)]

use crate::formats::{NESTING, fails, round_trip};

#[allow(dead_code, non_camel_case_types)]
mod shadowed {
    #![no_implicit_prelude]

    struct Option;
    struct Result;
    struct Ok;
    struct Err;
    struct Some;
    struct None;
    struct Default;
    struct Other;
    struct str;
    struct bool;
    struct u128;
    mod core {}
    mod serde {}
    mod si {}

    #[derive(Clone, Copy, Debug, PartialEq, ::si::Quantity)]
    #[quantity(min = 1 mm, default = 2 mm, serde)]
    pub(super) struct Bore(pub(super) ::si::Length);

    #[derive(Clone, Copy, Debug, PartialEq, ::si::Quantity)]
    #[quantity(unit = mV, step = 0.5, min = 0 V, default = 1 V, serde)]
    pub(super) struct Rail {
        pub(super) count: i16,
    }

    #[derive(::si::Quantities)]
    struct Checked {
        #[quantity(unit = mm, max = 1 m, default = 1 mm)]
        size: ::si::Length,
    }
}

use si::{self as units, Quantities, Quantity, si};

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, step = -1/3, offset = 40, serde, crate = units)]
struct Coolant(usize);

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, crate = units)]
enum Part<T> {
    Pipe {
        #[quantity(max = 1 m, default = 50 mm)]
        bore: shadowed::Bore,
        #[quantity(unit = V, bare)]
        rails: Vec<shadowed::Rail>,
        coolant: Coolant,
        tag: T,
    },
    Spare(#[quantity(nested)] Box<Self>),
    Blank,
}

#[test]
fn generated_code_works_there() {
    let pipe = |bore| Part::Pipe {
        bore,
        rails: vec![shadowed::Rail::default()],
        coolant: Coolant(7),
        tag: 1,
    };
    round_trip(NESTING, &pipe(shadowed::Bore::default()));
    fails(
        Part::Spare(pipe(shadowed::Bore(si!(2 m))).into()).validate(),
        "0.bore: 2 m",
    );
    assert_eq!(shadowed::Rail::default().count(), 2000);
}

#[test]
fn serde_works_beside_shadowed_names() {
    #[allow(dead_code)]
    mod shadowed {
        struct Option;
        struct Result;
        struct Ok;
        struct Some;
        mod core {}

        #[derive(Debug, PartialEq, si::Quantities)]
        #[quantity(serde)]
        pub(super) struct Pipe {
            #[quantity(unit = mm, default = 1 mm)]
            pub(super) bore: si::Length,
            pub(super) length: std::option::Option<si::Length>,
        }
    }
    round_trip(
        NESTING,
        &shadowed::Pipe {
            bore: si!(2 mm),
            length: None,
        },
    );
}

#[forbid(unused_imports, dead_code, deprecated)]
mod forbidding {
    use si::{Length, Quantities, Quantity};

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(max = 1 m, serde)]
    pub(super) struct Bore(Length);

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = mV, serde)]
    pub(super) struct Rail(u16);

    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[allow(non_snake_case)]
    pub(super) struct Board {
        pub(super) R1: si::Resistance,
        #[quantity(default = 5 mm)]
        pub(super) bore: Bore,
        pub(super) rail: Rail,
    }
}

#[test]
fn it_allows_just_the_lints_that_the_type_allows() {
    #[derive(Quantities)]
    struct Old {
        #[deprecated]
        #[quantity(max = 1 m)]
        _size: si::Length,
    }
    assert_eq!(Old::FIELDS.len(), 1);
    let board: forbidding::Board = crate::formats::json(r#"{"R1":"1 kΩ","rail":5}"#).unwrap();
    assert_eq!((board.R1, board.bore.get()), (si!(1 kohm), si!(5 mm)));
}
