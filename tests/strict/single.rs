use si::strict_angles::f32::prelude::*;

#[test]
fn constants_derives_and_methods_are_over_f32() {
    #[quantity(2 rad/m)]
    const TWIST: _;
    #[derive(Quantity)]
    #[quantity(unit = rad/s)]
    struct Rate(i16);
    let angle: Angle = TWIST * si!(0.25 m);
    assert_eq!(angle.sin(), 0.5_f32.sin());
    let rim: Quantity<kind!(m * rad / s)> = Rate(3).get() * si!(2 m);
    assert_eq!(rim.value(), 6_f32);
}
