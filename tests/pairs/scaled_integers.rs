//! Scaled integers, whose counts stay exact in every other part.

use crate::support::*;
use serde_json::json;
use si::{prelude::*, scaled::ScaledInteger};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
struct Supply {
    #[quantity(unit = V, bare, min = 3 V, default = 5 V)]
    set: Bus,
    #[quantity(raw, max = 10 V)]
    seen: Bus,
}

#[test]
fn with_formulas() {
    #[quantity(3.001 V, ceil)]
    const TRIP: Bus;
    #[si::formula]
    const HYSTERESIS: u16 = (TRIP.count() - si!(2.5 V as Bus).count()) / 2;
    #[si::formula]
    const STROKE: Millimetres =
        Millimetres((si!(3 m/s) * si!(0.7 s)).value_in(unit!(mm)).round() as i32);

    assert_eq!((TRIP, HYSTERESIS), (Bus(2401), 200));
    assert_eq!(STROKE, Millimetres(2100));
}

#[test]
fn with_f32() {
    use si::f32::{Quantity, Voltage, si};

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = V, step = 3.3/4095, bits = 12)]
    struct Adc(u16);

    assert_eq!(Adc(1365).get(), si!(1.1 V));
    assert_eq!(Adc::saturating_from(si!(5 V)), Some(Adc(4095)));

    // `Bus` was declared over `f64`.
    assert_eq!(Adc(1365).convert_nearest(), Ok(Bus(880)));
    assert_eq!(Voltage::from(Bus(880)), si!(1.1 V));
}

#[test]
fn with_serde() {
    assert_stored(Bus(2641), json!("3301.25 mV"));
    assert_refused::<Bus>(json!("3.301 V"), "1.25");
    assert_refused::<Bus>(json!("40 V"), "maximum of 36 V");
}

#[test]
fn with_derives() -> Outcome {
    let supply: Supply = serde_json::from_value(json!({"seen": 3999}))?;
    assert_eq!((supply.set, supply.seen), (Bus(4000), Bus(3999)));
    assert_stored(supply, json!({"set": 5, "seen": 3999}));
    assert_refused::<Supply>(json!({"seen": 8001}), "maximum of 10 V");
    Ok(())
}

#[test]
fn with_schemas() {
    assert_eq!(schema::<Bus>()["maximum"], 36_000);

    let fields = &schema::<Supply>()["properties"];
    assert_eq!(fields["set"]["minimum"], 3);
    assert_eq!(fields["set"]["maximum"], 36);
    assert_eq!(fields["seen"]["type"], "integer");
    assert_eq!(fields["seen"]["maximum"], 8000);
}

#[test]
fn the_schema_of_a_count_gives_its_direction_and_its_zero() {
    #[derive(Quantity)]
    #[quantity(unit = bar as si::point::GaugePressure, step = -0.5, offset = 100)]
    struct Falling(u8);

    #[derive(Quantities)]
    #[quantity(serde, schema)]
    struct Frame {
        #[quantity(raw)]
        pressure: Falling,
    }

    assert_eq!(
        schema::<Frame>()["properties"]["pressure"]["description"],
        "A count, in which 0 is 100 bar (gauge). The value falls as the count rises. \
         Its steps are 0.5 bar apart."
    );
}
