use si::f32::prelude::*;

pub fn check() {
    let volts: &[Voltage] = bytemuck::cast_slice(&[0.5_f32, 3.25]);
    assert_eq!(volts, [si!(500 mV), si!(3.25 V)]);
}
