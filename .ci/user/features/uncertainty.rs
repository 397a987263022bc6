use si::{prelude::*, uncertainty::*};

pub fn check() {
    let model = Model::new();
    let sum = model.input("a", si!(1000(3) mm)) + model.input("b", si!(2000(4) mm));
    assert_eq!(model.evaluate(sum).unwrap().to_string(), "3.000(5) m");

    // The spread of 10 000 normal trials is known to 0.7 %.
    let simulated: Length = model.simulate(sum, 10_000, 1).unwrap().uncertainty();
    assert!((simulated - si!(5 mm)).abs() < si!(0.25 mm), "{simulated}");
}
