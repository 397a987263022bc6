//! Our schemas, held against a validator.

use jsonschema::Validator;
use schemars::{JsonSchema, generate::SchemaSettings, schema_for};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use si::point::{GaugePressure, Origin, Point};
use si::{AnyQuantity, AnyUnit, prelude::*, stored::Raw};
use std::{collections::BTreeMap, marker::PhantomData};

fn validator<T: JsonSchema>() -> Validator {
    jsonschema::validator_for(schema_for!(T).as_value()).unwrap()
}

/// The schemas for reading and for writing both accept what these values write.
#[track_caller]
fn accepts<T: JsonSchema + Serialize>(values: impl IntoIterator<Item = T>) {
    let writing = SchemaSettings::default().for_serialize().into_generator();
    let schemas = [schema_for!(T), writing.into_root_schema_for::<T>()];
    let validators = schemas.map(|schema| {
        assert!(!schema.as_value().to_string().contains("x-si-note"));
        jsonschema::validator_for(schema.as_value()).unwrap()
    });
    for value in values {
        let text: String = serde_json::to_string(&value).unwrap();
        for validator in &validators {
            let file: Value = text.parse().unwrap();
            if let Err(error) = validator.validate(&file) {
                panic!("{text}: {error}");
            }
        }
    }
}

/// The schema and the type both take each of `good`, and both refuse each of `bad`.
#[track_caller]
fn agrees<T: JsonSchema + DeserializeOwned>(good: Value, bad: Value) {
    let validator: Validator = validator::<T>();
    for (files, is_good) in [(good, true), (bad, false)] {
        for file in files.as_array().unwrap() {
            assert_eq!(validator.is_valid(file), is_good, "the schema, on {file}");
            assert_eq!(T::deserialize(file).is_ok(), is_good, "the type, on {file}");
        }
    }
}

#[derive(Origin)]
#[quantity(of = Length)]
struct Sea;

/// The inside of a pipe.
#[derive(Clone, Copy, Quantity)]
#[quantity(unit = mm, bare, above = 0, max = 2 ft, default = 50 mm, serde, schema)]
struct Bore(Length);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = degC, step = 0.5, offset = -40, max = 80.2 degC, bare, serde, schema)]
struct Coolant(u8);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = V, step = -3.3/4095, offset = 3.3, bits = 12, bare, serde, schema)]
struct Inverted(u16);

#[test]
fn typed_values_are_strings() {
    accepts([(
        si!(1 kN),
        si::f32::si!(1 V),
        si!(20 degC),
        si!(5 %),
        si!(3 dB),
        si!(0 dBm),
    )]);
    accepts([(
        si!(1 m as Point<Sea>),
        si!(1 bar as GaugePressure),
        unit!(km / h),
    )]);
    accepts([(AnyQuantity::from(si!(1 m)), AnyUnit::from(unit!(m)))]);
    agrees::<Length>(json!(["3 ft"]), json!([3, null, ["3 ft"]]));
    agrees::<Ratio>(json!(["3 %", 0.03]), json!([true]));
}

#[test]
fn a_newtype_has_its_limits() {
    agrees::<Bore>(json!([1e-9, 609.6, "1 in"]), json!([0, 609.61]));
    agrees::<Coolant>(json!([-40, 80, "68 °F"]), json!([-40.5, 80.5]));
    agrees::<Inverted>(json!([0, 3.3]), json!([-0.001, 3.301]));
    accepts((0..=240).map(|count| Coolant::from_count(count).unwrap()));
    accepts((0..4096).map(|count| Inverted::from_count(count).unwrap()));
    let schema: Value = schema_for!(Bore).into();
    assert_eq!(schema["title"], "Bore");
    assert_eq!(schema["default"], 50.0);
    assert_eq!(schema["x-unit"], "mm");
    assert_eq!(schema["x-limits"]["max"], "2 ft");
    assert_eq!(
        schema["description"],
        "The inside of a pipe. A value of length, such as \"1 mm\". A number alone is in mm. \
         Above 0 mm. At most 2 ft."
    );
}

#[test]
fn a_value_that_grazes_a_limit_is_accepted() {
    #[derive(Quantities)]
    #[quantity(serde, schema)]
    struct Edge {
        #[quantity(unit = degF, bare, min = 0 degC)]
        cold: Temperature,
        #[quantity(unit = mm, bare, max = 0.6 m)]
        wide: Length,
        #[quantity(unit = mV, bare, max = 3.3 V)]
        high: si::f32::Voltage,
        #[quantity(raw, max = 3.3 V)]
        plain: si::f32::Voltage,
    }
    // Its values lie so many floats beyond their limits.
    let beyond = |places: i32| {
        let volts = f32::from_bits(3.3_f32.to_bits().wrapping_add_signed(places));
        let moved =
            |value: f64, by: i32| f64::from_bits(value.to_bits().wrapping_add_signed(by.into()));
        Edge {
            cold: Temperature::from_value(moved(273.15, -places)),
            wide: Length::from_value(moved(0.6, places)),
            high: si::f32::Voltage::from_value(volts),
            plain: si::f32::Voltage::from_value(volts),
        }
    };
    let edges = (-8..=8).map(beyond);
    let edges: Vec<Edge> = edges.filter(|edge| edge.validate().is_ok()).collect();
    assert!(edges.len() > 9, "some lie beyond the limits");
    accepts(edges);
}

#[test]
fn keys_reach_through_containers() {
    #[derive(Quantities)]
    #[quantity(serde, schema)]
    #[serde(rename_all = "kebab-case", deny_unknown_fields)]
    struct Pipe {
        #[quantity(unit = mm, bare, min = 1, below = 0.6 m)]
        wall_sizes: Vec<Option<Length>>,
        #[quantity(unit = degC, max = 90)]
        #[serde(rename = "ends", skip_serializing_if = "Option::is_none")]
        temperatures: Option<[Temperature; 2]>,
        #[quantity(unit = in, max = 1 m, default = 2 in)]
        bore: Bore,
        #[quantity(raw, min = 0.2 degC, below = 50 degC)]
        count: Option<Coolant>,
        #[quantity(raw, max = 1 kB)]
        size: Option<Information>,
        note: Option<String>,
        #[serde(skip)]
        _cache: std::cell::OnceCell<std::fs::File>,
    }
    let with = |key: &str, value: Value| json!({ "wall-sizes": [], key: value });
    let good = json!([
        with("wall-sizes", json!([1, null, 599.9, "2 in"])),
        with("ends", json!([90, "300 K"])),
        with("bore", json!(24)),
        with("count", json!(81)),
        with("count", json!(179)),
        with("size", json!(1000)),
        with("note", json!(null)),
    ]);
    let bad = json!([
        {},
        with("wall-sizes", json!([0.9])),
        with("wall-sizes", json!([600])),
        with("ends", json!([90.1, 0])),
        with("ends", json!([0])),
        with("bore", json!(24.1)),
        with("count", json!(80)),
        with("count", json!(180)),
        with("count", json!("20 °C")),
        with("size", json!(1000.001)),
        with("other", json!(1)),
    ]);
    let files = good.as_array().unwrap();
    accepts(
        files
            .iter()
            .map(|file| serde_json::from_value::<Pipe>(file.clone()).unwrap()),
    );
    agrees::<Pipe>(good, bad);
    assert_eq!(
        schema_for!(Pipe).as_value()["properties"]["bore"]["default"],
        2.0
    );
}

#[derive(Quantities)]
#[quantity(serde, schema)]
#[serde(deny_unknown_fields)]
struct Gap {
    #[quantity(unit = mm, bare, max = 5)]
    gap: Length,
}

#[test]
fn enums_have_their_tags() {
    macro_rules! tagged {
        ($(#[$tags:meta])? $name:ident) => {
            #[derive(Quantities)]
            #[quantity(serde, schema)]
            $(#[$tags])?
            enum $name {
                Off,
                Nested(Gap),
                Turning {
                    #[quantity(unit = rpm, bare, max = 3000)]
                    speed: AngularVelocity,
                },
            }
            let speed = si!(3000 rpm);
            accepts([$name::Off, $name::Nested(Gap { gap: si!(5 mm) }), $name::Turning { speed }]);
            let too_fast = serde_json::to_value($name::Turning { speed: 2.0 * speed }).unwrap();
            agrees::<$name>(json!([]), json!([too_fast]));
        };
    }
    tagged!(External);
    tagged!(
        #[serde(tag = "t")]
        Internal
    );
    tagged!(
        #[serde(tag = "t", content = "c")]
        Adjacent
    );
    tagged!(
        #[serde(untagged)]
        Untagged
    );
}

#[test]
fn defaults_are_written_as_their_fields_are() {
    #[derive(Quantities)]
    #[quantity(serde, schema, decimal_comma)]
    #[serde(default)]
    struct Sheet {
        #[quantity(unit = mm, bare)]
        bore: Length,
        #[quantity(raw)]
        rail: Voltage,
        run: Length,
        #[serde(default = "three")]
        stages: u8,
    }
    fn three() -> u8 {
        3
    }
    impl Default for Sheet {
        fn default() -> Self {
            Self {
                bore: si!(3.94 mm),
                rail: si!(3.3 V),
                run: si!(1.5 m),
                stages: 1,
            }
        }
    }
    accepts([Sheet::default()]);
    let schema: Value = schema_for!(Sheet).into();
    let defaults = ["bore", "rail", "run", "stages"].map(|it| &schema["properties"][it]["default"]);
    assert_eq!(json!(defaults), json!(["3,94", 3.3, "1,5 m", 3]));
    assert_eq!(schema.get("required"), None);
}

#[test]
fn other_shapes_of_serde_hold() {
    #[derive(Quantities)]
    #[quantity(serde, schema)]
    #[serde(transparent)]
    struct Depth(#[quantity(unit = m, bare, min = 0)] Length);

    #[derive(Quantities)]
    #[quantity(serde, schema)]
    struct Tree<'a, K: Kind, T> {
        #[quantity(raw)]
        plain: Quantity<K>,
        usual: Option<Quantity<K>>,
        label: &'a str,
        children: Vec<Self>,
        #[serde(flatten)]
        rest: BTreeMap<String, T>,
        #[serde(serialize_with = "as_flag")]
        custom: Length,
        #[schemars(range(max = 9))]
        stages: u8,
        marker: PhantomData<K>,
    }
    fn as_flag<S: serde::Serializer>(_: &Length, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bool(true)
    }
    let tree = |stages, children| Tree {
        plain: si!(1 N),
        usual: Some(si!(2 N)),
        label: "root",
        children,
        rest: [("well".into(), Depth(si!(3 m)))].into(),
        custom: si!(1 m),
        stages,
        marker: PhantomData,
    };
    accepts([tree(9, vec![tree(1, vec![])])]);
    let file = serde_json::to_value(tree(1, vec![tree(10, vec![])])).unwrap();
    assert!(!validator::<Tree<kind::Force, Depth>>().is_valid(&file));
    agrees::<Depth>(json!([0]), json!([-1]));
}

#[test]
fn a_type_has_another_schema_inside_raw() {
    #[derive(Clone, Copy, Quantities)]
    #[quantity(serde, schema)]
    struct Run {
        #[quantity(max = 1 km)]
        length: Length,
    }
    let run = Run { length: si!(1 km) };
    accepts([(run, Raw(vec![run]), run)]);
    let good = json!([[{ "length": "1 m" }, { "length": 1000 }]]);
    let bad = json!([
        [{ "length": "1 m" }, { "length": 1001 }],
        [{ "length": "1 m" }, { "length": "1 m" }],
        [{ "length": 1 }, { "length": 1 }],
    ]);
    agrees::<(Run, Raw<Run>)>(good, bad);
}

#[test]
fn instances_of_one_type_stay_apart_inside_raw() {
    #[derive(Serialize, serde::Deserialize, JsonSchema)]
    struct Tracked<T> {
        now: T,
    }
    let good = json!([[{ "now": 1 }, { "now": [1] }]]);
    let bad = json!([[{ "now": [1] }, { "now": [1] }], [{ "now": 1 }, { "now": 1 }]]);
    agrees::<(Raw<Tracked<Mass>>, Raw<Tracked<Vec<Mass>>>)>(good, bad);
}

#[test]
fn a_type_holds_itself_inside_raw() {
    #[derive(Serialize, serde::Deserialize, JsonSchema)]
    struct Part {
        mass: Mass,
        parts: Raw<Vec<Part>>,
    }
    let holding = |mass: Value| json!({ "mass": "2 kg", "parts": [{ "mass": mass, "parts": [] }] });
    agrees::<Part>(json!([holding(json!(1))]), json!([holding(json!("1 kg"))]));
}

#[test]
fn a_required_option_refuses_null() {
    #[derive(Quantities)]
    #[quantity(serde, schema)]
    struct Order {
        #[schemars(required)]
        name: Option<String>,
        #[quantity(unit = kg, max = 5)]
        #[schemars(required)]
        mass: Option<Mass>,
    }
    let validator: Validator = validator::<Order>();
    assert!(validator.is_valid(&json!({ "name": "sand", "mass": 5 })));
    assert!(!validator.is_valid(&json!({ "name": "sand", "mass": 6 })));
    assert!(!validator.is_valid(&json!({ "name": "sand", "mass": null })));
    assert!(!validator.is_valid(&json!({ "name": null, "mass": 5 })));
}
