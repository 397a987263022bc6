//! A blank cell is a missing value.

use crate::formats::{Format, fails, json};
use serde::de::DeserializeOwned;
use si::{AnyQuantity, prelude::*};

fn row<T: DeserializeOwned>(text: &str) -> Result<T, Box<dyn std::error::Error>> {
    Format::Csv.read(text.as_bytes())
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Pipe {
    #[quantity(unit = mm, default = 50 mm)]
    bore: Length,
    #[quantity(unit = mm, default = 2 mm)]
    wall: Option<Length>,
}

#[test]
fn it_takes_the_default_or_is_none() {
    let pipe = Pipe {
        bore: si!(50 mm),
        wall: None,
    };
    assert_eq!(row::<Pipe>("bore,wall\n,\n").unwrap(), pipe);
    assert_eq!(row::<Pipe>("bore,wall\n \t,  \n").unwrap(), pipe);
    assert_eq!(
        quick_xml::de::from_str::<Pipe>("<p><bore/><wall/></p>").unwrap(),
        pipe
    );
}

#[test]
fn it_takes_serde_defaults_too() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(default = "Self::usual")]
    struct Rod<K: Kind> {
        #[serde(default)]
        own: Quantity<K>,
        #[serde(default = "metre")]
        by_path: Length,
        of_type: Mass,
        any: Option<AnyQuantity>,
    }
    impl<K: Kind> Rod<K> {
        fn usual() -> Self {
            Self {
                own: Quantity::from_value(9.0),
                by_path: si!(9 m),
                of_type: si!(3 kg),
                any: None,
            }
        }
    }
    fn metre() -> Length {
        si!(1 m)
    }
    let rod = Rod {
        own: si!(0 s),
        by_path: si!(1 m),
        of_type: si!(3 kg),
        any: None,
    };
    assert_eq!(
        row::<Rod<kind::Time>>("own,by_path,of_type,any\n,,, \n").unwrap(),
        rod
    );
}

#[test]
fn it_is_refused_without_a_default_and_where_formats_can_leave_a_field_out() {
    #[derive(Debug, Quantities)]
    #[quantity(serde)]
    struct Needed {
        id: u8,
        bore: Length,
    }
    fails(row::<Needed>("id,bore\n1,\n"), "bore: ");
    fails(json::<Pipe>(r#"{"bore":""}"#), "bore: ");
}
