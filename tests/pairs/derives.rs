//! The two derives, one inside the other.

use crate::support::*;
use serde_json::json;
use si::prelude::*;

#[test]
fn with_schemas() {
    #[derive(Debug, Quantity)]
    #[quantity(unit = mm, min = 10, max = 600, serde, schema)]
    struct Bore(Length);

    #[derive(Debug, Quantities)]
    #[quantity(serde, schema)]
    struct Pipe {
        #[quantity(max = 0.1 m)]
        bore: Bore,
    }

    // The schema has the tighter limit at each end, as loading has.
    let bore = &schema::<Pipe>()["properties"]["bore"];
    assert_eq!(bore["minimum"], 10);
    assert_eq!(bore["maximum"], 100);
    assert_refused::<Pipe>(json!({"bore": 9}), "minimum of 10 mm");
    assert_refused::<Pipe>(json!({"bore": 101}), "maximum of 0.1 m");
}
