//! `Raw` and the key `raw`. `interop/tests/uom.rs` holds them against uom itself.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use si::point::{GaugePressure, Origin, Point};
use si::prelude::*;
use si::stored::Raw;
use std::{collections::BTreeMap, fmt::Debug, panic, thread};

#[derive(si::own::Kind)]
#[quantity(of = Information)]
struct Payload;

#[derive(Origin)]
#[quantity(of = Length)]
struct Sea;

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, step = 0.5, offset = -40, max = 80 degC, serde)]
struct Coolant(u8);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = V, step = 3.3/4095, bits = 12, serde)]
struct Adc(u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = ns, serde)]
struct Stamp(i64);

/// Checks the JSON of a value, and that it comes back from that and from binary formats.
#[track_caller]
fn stores<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, json: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<T>(json).unwrap(), value);
    let bytes = rmp_serde::to_vec_named(&value).unwrap();
    assert_eq!(rmp_serde::from_slice::<T>(&bytes).unwrap(), value);
}

#[track_caller]
fn refuses<T: DeserializeOwned + Debug>(json: &str, words: &str) {
    let error: String = serde_json::from_str::<T>(json).unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

fn assert_usual_form() {
    stores(si!(2 m), r#""2 m""#);
}

#[test]
fn every_typed_value_is_its_coherent_float() {
    stores(Raw(si!(3.3 MW)), "3300000.0");
    stores(Raw(si::f32::si!(3.3 V)), "3.3");
    stores(Raw(si!(20 degC)), "293.15");
    stores(Raw(si!(-2 km as Point<Sea>)), "-2000.0");
    stores(Raw(si!(2 bar as GaugePressure)), "200000.0");
    stores(Raw((si!(3 dB), si!(0 dBW))), "[3.0,30.0]");
    stores(Raw(si::strict_angles::si!(2 rad/m)), "2.0");
    stores(Raw(Coolant::from_count(121).unwrap()), "293.65");
}

#[test]
fn information_is_in_bytes() {
    stores(Raw(si!(1 kB)), "1000.0");
    stores(Raw(si!(1 Mbit/s)), "125000.0");
    stores(Raw(si::f32::si!(1 bit)), "0.125");
    stores(Raw(si!(1 KiB as Payload)), "1024.0");
    refuses::<Raw<Information>>("1e308", "outside the range");
    refuses::<Raw<DataRate>>(r#""1 kB/s""#, "a plain number, in B/s");
}

#[test]
fn a_float_keeps_its_bits_and_its_width() {
    let nan = f64::from_bits(0x7ff8_0000_0000_0123);
    let bytes = postcard::to_allocvec(&Raw(Length::from_value(nan))).unwrap();
    assert_eq!(bytes, nan.to_le_bytes());
    let Raw(read): Raw<Length> = postcard::from_bytes(&bytes).unwrap();
    assert_eq!(read.value().to_bits(), nan.to_bits());
    let bytes = postcard::to_allocvec(&Raw(si::f32::si!(2 m))).unwrap();
    assert_eq!(bytes, 2_f32.to_le_bytes());
    let error = serde_yaml::from_str::<Raw<si::f32::Length>>("1e39").unwrap_err();
    assert!(error.to_string().contains("outside the range"), "{error}");
}

#[test]
fn it_reaches_through_the_buffers_of_serde() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Either {
        Name(String),
        Span { span: Length },
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Outer {
        either: Box<Either>,
        #[serde(flatten)]
        stops: BTreeMap<String, Option<Time>>,
    }
    let outer = Outer {
        either: Box::new(Either::Span { span: si!(5 mm) }),
        stops: [("yard".into(), Some(si!(1 min)))].into(),
    };
    stores(Raw(outer), r#"{"either":{"span":0.005},"yard":60.0}"#);
}

#[test]
fn a_declared_unit_keeps_its_form_and_limits_hold() {
    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = %, serde)]
    struct Share(Ratio);
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Pipe {
        #[quantity(unit = mm, bare)]
        bore: Length,
        #[quantity(max = 1 km)]
        runs: Vec<Length>,
        share: Share,
        any: si::AnyQuantity,
    }
    let pipe = Pipe {
        bore: si!(50 mm),
        runs: vec![si!(20 cm)],
        share: si!(5 % as Share),
        any: si!(2 N).into(),
    };
    let json = r#"{"bore":50.0,"runs":[0.2],"share":"5 %","any":"2 N"}"#;
    stores(Raw(pipe), json);
    refuses::<Raw<Pipe>>(r#"{"runs":[1,1001]}"#, "runs[1]: 1.001 km is above");
}

#[test]
fn a_float_is_one_count_or_is_refused() {
    for count in 0..4096 {
        let volts: String = (f64::from(count) * 3.3 / 4095.0).to_string();
        let Raw(adc): Raw<Adc> = serde_json::from_str(&volts).unwrap();
        assert_eq!(adc.count(), count);
    }
    refuses::<Raw<Coolant>>("293.4", "between two counts");
    refuses::<Raw<Coolant>>("400", "above the maximum");
    refuses::<Raw<Stamp>>("1700000000.5", "too coarse");
    assert!(serde_json::to_string(&Raw(Stamp::from_count(1 << 60).unwrap())).is_err());
}

/// Runs a function in the middle of being stored.
struct Probe(fn());

impl Serialize for Probe {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.0)();
        serializer.serialize_unit()
    }
}

#[test]
fn nothing_is_left_behind() {
    struct Panics;
    impl<'de> Deserialize<'de> for Panics {
        fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
            panic!("while reading")
        }
    }
    refuses::<Raw<Length>>("true", "a plain number, in m");
    assert_usual_form();
    let writing = || serde_json::to_string(&Raw(Probe(|| panic!("while writing"))));
    assert!(panic::catch_unwind(writing).is_err());
    assert_usual_form();
    assert!(panic::catch_unwind(|| serde_json::from_str::<Raw<Panics>>("1")).is_err());
    assert_usual_form();
}

#[test]
fn it_nests_and_ends() {
    let inner = Raw((Raw(si!(1 m)), si!(2 m)));
    stores((inner, si!(3 m)), r#"[[1.0,2.0],"3 m"]"#);
}

#[test]
fn other_threads_are_not_affected() {
    let probe = Probe(|| thread::spawn(assert_usual_form).join().unwrap());
    let json: String = serde_json::to_string(&Raw((probe, si!(2 m)))).unwrap();
    assert_eq!(json, "[null,2.0]");
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Frame {
    #[quantity(raw, default = 5 V)]
    rail: si::f32::Voltage,
    #[quantity(raw, min = 0 degC)]
    coolant: Coolant,
    #[quantity(raw)]
    stamp: Option<Stamp>,
}

#[test]
fn the_key_stores_a_float_or_a_count() {
    let frame = Frame {
        rail: si::f32::si!(3.5 V),
        coolant: Coolant::from_count(121).unwrap(),
        stamp: Some(Stamp::from_count(i64::MIN).unwrap()),
    };
    let plain = (3.5_f32, 121_u8, Some(i64::MIN));
    let bytes = postcard::to_allocvec(&plain).unwrap();
    assert_eq!(postcard::to_allocvec(&frame).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Frame>(&bytes).unwrap(), frame);
    let json = r#"{"rail":3.5,"coolant":121,"stamp":-9223372036854775808}"#;
    stores(Raw(frame), json);
    refuses::<Frame>(r#"{"coolant":79}"#, "below the minimum");
    refuses::<Frame>(r#"{"coolant":241}"#, "above the maximum");
    refuses::<Frame>(r#"{"coolant":377}"#, "a count that fits u8");
    refuses::<Frame>(r#"{"coolant":120.5}"#, "a count that fits u8");
}

#[test]
fn a_blank_cell_is_a_missing_number() {
    let mut sheet = csv::Reader::from_reader(&b"rail,coolant,stamp\n,121,\n1.5,80,-7\n"[..]);
    let frames: Vec<Frame> = sheet.deserialize().map(Result::unwrap).collect();
    let cells = |frame: &Frame| (frame.rail.value(), frame.stamp.map(|it| it.count()));
    assert_eq!(cells(&frames[0]), (5.0, None));
    assert_eq!(cells(&frames[1]), (1.5, Some(-7)));
}
