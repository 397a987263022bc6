use si::prelude::*;

#[derive(Quantities)]
struct Pump {
    #[quantity(max = 16 bar)]
    stages: Vec<Pressure>,
}

pub fn check() {
    let pump = Pump {
        stages: vec![si!(6 bar), si!(17 bar)],
    };
    let message: String = pump.validate().unwrap_err().to_string();
    assert!(message.starts_with("stages[1]"), "{message}");
}
