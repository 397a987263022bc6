//! The features `approx` and `bytemuck`.

#[cfg(feature = "approx")]
mod closeness {
    use approx::*;
    use si::{point::GaugePressure, prelude::*};

    #[test]
    fn there_is_no_absolute_slack_by_default() {
        assert_relative_eq!(si!(0.1 m) + si!(0.2 m), si!(0.3 m));
        assert_ulps_eq!(si!(0.1 m) + si!(0.2 m), si!(0.3 m));
        assert_relative_ne!(si!(1e-19 C), si!(2e-19 C));
        assert_ulps_ne!(si!(1e-19 C), si!(2e-19 C));
        assert_abs_diff_ne!(si::f32::si!(1 pF), si::f32::si!(2 pF));
    }

    #[test]
    fn a_tolerance_is_in_the_coherent_unit() {
        assert_abs_diff_eq!(si!(1 km), si!(1001 m), epsilon = 1.0);
        assert_abs_diff_ne!(si!(1 km), si!(1002 m), epsilon = 1.0);
        // 0.1 K is 0.034 % of 293.15 K.
        assert_relative_eq!(si!(20 degC), si!(20.1 degC), max_relative = 4e-4);
        assert_relative_ne!(si!(20 degC), si!(20.1 degC), max_relative = 3e-4);
        let gauge = si!(2 bar as GaugePressure);
        assert_abs_diff_eq!(gauge, gauge + si!(1 Pa), epsilon = 1.0);
        assert_abs_diff_ne!(si!(0 dBm), si!(0.2 dBm), epsilon = 0.1);
        assert_relative_eq!(si!(0.1 dB) + si!(0.2 dB), si!(0.3 dB));
    }
}

#[cfg(feature = "bytemuck")]
mod bytes {
    use bytemuck::{TransparentWrapper, Zeroable, cast, cast_slice, cast_slice_mut};
    use si::{point::GaugePressure, prelude::*};

    #[test]
    fn floats_are_viewed_in_place() {
        let mut samples = [1.0_f32, 2.0];
        cast_slice_mut::<_, si::f32::Voltage>(&mut samples)[1] += si::f32::si!(500 mV);
        assert_eq!(samples, [1.0, 2.5]);
        let vectors: &[Quantity<kind::Force, [f32; 2]>] = cast_slice(&samples);
        assert_eq!(vectors[0].value(), [1.0, 2.5]);
        assert_eq!(Length::wrap_slice(&[0.5]), [si!(50 cm)]);
    }

    #[test]
    fn every_typed_value_is_its_float() {
        assert_eq!(Temperature::zeroed(), si!(-273.15 degC));
        assert_eq!(cast::<_, GaugePressure>(1e5), si!(1 bar as GaugePressure));
        assert_eq!(cast::<_, Level<kind::Power>>(30.0), si!(0 dBW));
        assert_eq!(cast::<_, f64>(si!(3 dB)), 3.0);
    }
}
