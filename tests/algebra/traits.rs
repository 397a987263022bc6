//! The traits that users expect. Each call is a check at compile time.

use si::prelude::*;
use si::{
    AnyQuantity, AnyUnit, Attenuation, ConversionError, Dimension, Field, Formatted, LevelUnit,
    LimitError, ParseError, ParseErrorKind, Parser, Rounding, TemperatureScale,
};
use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::{error::Error, hash::Hash, str::FromStr};

trait Plain: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

#[test]
fn values_are_as_small_as_their_floats() {
    fn size<T>() -> usize
    where
        T: Plain
            + Copy
            + PartialOrd
            + Display
            + FromStr<Err = ParseError>
            + Into<AnyQuantity>
            + TryFrom<AnyQuantity>,
    {
        size_of::<T>()
    }
    let named = [
        size::<Force>(),
        size::<Temperature>(),
        size::<Gain>(),
        size::<Attenuation>(),
    ];
    assert_eq!(named, [8; 4]);
    assert_eq!(
        [
            size::<Level<kind::Power>>(),
            size::<Quantity<kind!(m ^ 5 / A)>>()
        ],
        [8; 2]
    );
    assert_eq!(
        [size::<si::f32::Force>(), size::<si::f32::Temperature>()],
        [4; 2]
    );
    assert!(size::<AnyQuantity>() <= 32);
}

#[test]
fn errors_are_small_and_can_be_boxed() {
    fn size<E: Plain + Error + PartialEq>() -> usize {
        size_of::<E>()
    }
    for size in [
        size::<ParseError>(),
        size::<LimitError>(),
        size::<ConversionError>(),
    ] {
        assert!(size < 128, "{size}");
    }
}

#[test]
fn equal_units_are_one_key() {
    fn check<U: Plain + Copy + Eq + Hash + Display + FromStr<Err = ParseError>>(texts: [&str; 3]) {
        let units = std::collections::HashSet::from(texts.map(|text| text.parse::<U>().unwrap()));
        assert_eq!(units.len(), 2, "{texts:?}");
    }
    check::<Unit<kind::Pressure>>(["MPa", "N/mm²", "bar"]);
    check::<TemperatureScale>(["°C", "degC", "K"]);
    check::<LevelUnit<kind::Voltage>>(["dBμV", "dBuV", "dBV"]);
    check::<AnyUnit>(["l", "dm³", "kg"]);
}

const _: () = {
    const fn plain<T: Plain + Copy>() {}
    const fn key<T: Plain + Copy + Eq + Hash>() {}
    const fn default<T: Default>() {}
    plain::<(Formatted, Parser<'static>, Field)>();
    key::<(
        Dimension,
        ParseErrorKind,
        Rounding,
        kind::Force,
        kind!(m ^ 5),
    )>();
    default::<(
        Force,
        Temperature,
        Gain,
        Attenuation,
        Parser<'static>,
        Rounding,
    )>();
};

#[test]
fn a_type_that_is_generic_over_a_kind_derives_the_usual_traits() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
    struct Range<K: Kind>(Quantity<K>, Quantity<K>);

    let range = Range(si!(1 mm), si!(2 km));
    assert!(Range::default() < range);
    assert_eq!(format!("{range:?}"), "Range(1 mm, 2 km)");
}

#[test]
fn a_kind_brings_no_plain_names_into_scope() {
    trait Sensor {
        type T;
    }
    impl Sensor for kind::Force {
        type T = u8;
    }
    fn width<K: Kind + Sensor>() -> usize {
        size_of::<K::T>()
    }
    assert_eq!(width::<kind::Force>(), 1);
}

#[test]
fn the_twin_prelude_holds_unnamed_kinds_in_f32() {
    let value: si::f32::prelude::Quantity<kind!(m ^ 5)> = si::f32::si!(2 m^5);
    assert_eq!(value.value(), 2_f32);
}
