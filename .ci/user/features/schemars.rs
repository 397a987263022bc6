use si::prelude::*;

#[derive(Quantities)]
#[quantity(serde, schema)]
struct Pipe {
    #[quantity(unit = mm, bare, max = 0.6 m)]
    bore: Length,
}

pub fn check() {
    let schema = schemars::schema_for!(Pipe).to_value();
    assert_eq!(schema["properties"]["bore"]["maximum"], 600);
    assert_eq!(schema["properties"]["bore"]["x-unit"], "mm");
}
