//! serde, with its own derive and its own attributes.

use crate::support::*;
use serde_json::json;
use si::{prelude::*, stored::Raw};

#[test]
fn with_derives() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(rename_all = "kebab-case")]
    struct Valve {
        #[quantity(unit = bar, max = 16)]
        set_point: Pressure,
    }

    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Line(Length, Valve);

    let set_point = si!(600 kPa);
    let line = Line(si!(2 m), Valve { set_point });
    assert_stored(line, json!(["2 m", {"set-point": "6 bar"}]));
    assert_refused::<Line>(json!(["2 m", {"set-point": 17}]), "set-point: 17 bar");
}

#[test]
fn with_schemas() -> Outcome {
    #[derive(serde::Serialize, schemars::JsonSchema)]
    struct Pipe {
        length: Length,
    }

    let pipe = Pipe { length: si!(2 km) };
    assert_eq!(serde_json::to_value(&pipe)?["length"], "2 km");
    assert_eq!(schema::<Pipe>()["properties"]["length"]["type"], "string");

    assert_eq!(serde_json::to_value(Raw(&pipe))?["length"], 2000.0);
    let raw = schema::<Raw<Pipe>>();
    let reference = raw["$ref"].as_str().unwrap();
    let plain = raw.pointer(reference.trim_start_matches('#')).unwrap();
    assert_eq!(plain["properties"]["length"]["type"], "number");
    Ok(())
}
