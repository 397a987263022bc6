//! The impls that exist for their error messages take nothing from a program that is right.

use si::prelude::*;
use std::time::Duration;

#[test]
fn a_users_trait_keeps_the_names_that_people_guess() {
    trait Mine: Sized {
        fn zero() -> u8 {
            1
        }

        fn get(self) -> u8 {
            2
        }

        fn round(&self) -> u8 {
            3
        }
    }

    impl Mine for Length {}
    impl Mine for Temperature {}

    assert_eq!(
        [Length::zero(), si!(1 m).get(), si!(1 m).round()],
        [1, 2, 3]
    );
    assert_eq!([Temperature::zero(), si!(1 degC).get()], [1, 2]);
}

#[test]
fn inference_passes_them_over() {
    let half = si!(1 m) / si!(2 m);
    assert_eq!(f64::from(half.cast()), 0.5);
    assert_eq!(half.cast().powf(2.0), 0.25);
    assert_eq!(half.cast().sin(), 0.5_f64.sin());
    assert_eq!(Duration::try_from(si!(2 s)).unwrap().as_secs(), 2);
}

#[test]
fn a_count_per_minute_is_offered_as_turns_first() {
    for text in ["3000 1/min", "3000 min⁻¹", "3000/min"] {
        let message: String = text.parse::<AngularVelocity>().unwrap_err().to_string();
        let before_radians: &str = message.split("rad/min").next().unwrap();
        assert!(before_radians.contains("`3000 rpm`"), "{message}");
    }
}
