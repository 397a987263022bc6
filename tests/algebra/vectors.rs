//! Vector products, over arrays and glam.

use crate::assert_near;
use glam::{DVec3, IVec3, Vec2, Vec3A};
use si::point::{Origin, Point};
use si::{own, prelude::*, vector::*};
use std::f64::consts::PI;

type Spatial<K> = Quantity<K, DVec3>;

fn x<K>(size: Quantity<K>) -> Spatial<K> {
    size.along(DVec3::X)
}

fn y<K>(size: Quantity<K>) -> Spatial<K> {
    size.along(DVec3::Y)
}

fn z<K>(size: Quantity<K>) -> Spatial<K> {
    size.along(DVec3::Z)
}

fn length<V>(value: V) -> Quantity<kind::Length, V> {
    Quantity::from_value(value)
}

#[test]
fn products_have_the_kinds_of_mechanics() {
    assert_eq!(x(si!(2 m)).dot(x(si!(3 N))), si!(6 J));
    assert_eq!(x(si!(2 m)).cross(y(si!(3 N))), z(si!(6 N*m)));
    assert_eq!(x(si!(2 m)).cross(y(si!(3 m))), z(si!(6 m^2)));
    assert_eq!(z(si!(2 rad/s)).cross(x(si!(3 m))), y(si!(6 m/s)));
    assert_eq!(z(si!(2 rad)).cross(x(si!(3 rad/s))), y(si!(6 rad/s)));
    assert_eq!(x(si!(2 m/s)).cross(y(si!(3 T))), z(si!(6 V/m)));
    let moment: Spatial<kind::AngularMomentum> = x(si!(2 m)).cross(y(si!(3 kg*m/s)));
    assert_eq!(x(si!(2 rad/s)).cross(moment), y(si!(-12 N*m)));
}

#[test]
fn a_direction_keeps_the_kind_on_either_side() {
    let axis = x(si!(100 %));
    assert_eq!(axis.cross(y(si!(2 rad/s))), z(si!(2 rad/s)));
    assert_eq!(y(si!(2 N*m)).cross(axis), z(si!(-2 N*m)));
    assert_eq!(axis.cross(y(si!(2 J))), z(si!(2 J)));
    assert_eq!(axis.cross(y(si!(100 %))), z(si!(100 %)));
}

#[test]
fn products_are_those_of_glam_to_the_bit() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut any = || DVec3::from([(); 3].map(|()| random.f64() * 200.0 - 100.0));
    for _ in 0..1000 {
        let [a, b] = [any(), any()];
        assert_eq!(length(a).dot(length(b)).value(), a.dot(b));
        assert_eq!(length(a).cross(length(b)).value(), a.cross(b));
        assert_eq!(length(a).norm().value(), a.length());
    }
}

#[test]
fn components_may_be_single_floats_or_integers() {
    assert_eq!(length(Vec2::new(3.0, 4.0)).norm(), si::f32::si!(5 m));
    assert_eq!(length(Vec3A::X).cross(length(Vec3A::Y)).value(), Vec3A::Z);
    assert_eq!(
        length(IVec3::new(1, 2, 3)).dot(length(IVec3::ONE)).value(),
        6
    );
}

#[test]
fn a_norm_spans_the_range_of_its_float() {
    // Each power of two from the least float to an eighth of the greatest.
    let mut scale: f64 = 5e-324;
    while (8.0 * scale).is_finite() {
        let vector = length([3.0 * scale, 0.0, -4.0 * scale]);
        assert_eq!(vector.norm().value(), 5.0 * scale);
        assert_eq!(vector.direction(), Some([0.6, 0.0, -0.8]));
        scale *= 2.0;
    }
    for scale in [2_f32.powi(100), 2_f32.powi(-100)] {
        assert_eq!(
            length([3.0 * scale, 4.0 * scale]).norm().value(),
            5.0 * scale
        );
    }
    assert_eq!(length([f64::MAX; 4]).norm(), Length::INFINITY);
    assert_eq!(length([f64::MAX; 4]).direction(), Some([0.5; 4]));
    assert_eq!(length([-2.0]).norm(), si!(2 m));
    assert!(length([1.0, f64::NAN]).norm().is_nan());
}

#[test]
fn what_is_zero_or_not_finite_has_no_direction() {
    for lost in [[0.0, -0.0], [1.0, f64::NAN], [f64::INFINITY, 1.0]] {
        assert_eq!(length(lost).direction(), None);
        assert!(length(lost).angle_to(length([1.0, 0.0])).is_nan());
    }
    assert_eq!(si!(5 N).along([0.0, 0.0]).value(), [0.0, 0.0]);
    assert!(si!(5 N).along([1.0, f64::NAN]).norm().is_nan());
}

#[test]
fn the_length_of_a_direction_does_not_count() {
    assert_eq!(si!(10 N).along([0.0, 3.0, 4.0]).value(), [0.0, 6.0, 8.0]);
}

#[test]
fn angles_keep_their_digits_at_both_ends() {
    let east = length([1e200, 0.0]);
    assert_near(east.angle_to(length([1.0, 1e-12])).value(), 1e-12);
    assert_near(east.angle_to(length([-1.0, -1e-9])).value(), PI - 1e-9);
    assert_near(east.angle_to(length([1e-200, 1e-200])).value(), PI / 4.0);
}

#[derive(own::Kind)]
#[quantity(of = Velocity)]
struct InBody;

#[derive(Origin)]
#[quantity(of = Length)]
struct Pad;

#[test]
fn kinds_and_points_of_ones_own_are_vectors() {
    let velocity: Spatial<InBody> = x(si!(3 m/s as InBody));
    assert_eq!(velocity.norm(), si!(3 m/s as InBody));
    assert_eq!(z(si!(100 %)).cross(velocity), y(si!(3 m/s as InBody)));
    assert_eq!(z(si!(2 rad/s)).cross(velocity), y(si!(6 m/s^2)));

    let start = Point::<Pad, DVec3>::from_components([si!(1 m as Point<Pad>); 3]);
    let end = start + velocity * si!(2 s);
    assert_eq!(end.components()[0], si!(7 m as Point<Pad>));
    assert_eq!((end - start).norm(), si!(6 m));
}

#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Rocket {
    #[serde(with = "si::vector::components")]
    at: Point<Pad, DVec3>,
    #[serde(with = "si::vector::components")]
    thrust: Quantity<kind::Force, Vec2>,
    mass: Mass,
}

#[test]
fn components_are_stored_with_their_units() {
    let rocket = Rocket {
        at: Point::from_value(DVec3::new(1000.0, 2.0, -3.0)),
        thrust: Quantity::from_value(Vec2::new(0.0, 5000.0)),
        mass: si!(7 kg),
    };
    let json = r#"{"at":["1 km","2 m","-3 m"],"thrust":["0 N","5 kN"],"mass":"7 kg"}"#;
    assert_eq!(serde_json::to_string(&rocket).unwrap(), json);
    assert_eq!(serde_json::from_str::<Rocket>(json).unwrap(), rocket);

    let bytes: Vec<u8> = postcard::to_allocvec(&rocket).unwrap();
    assert_eq!(postcard::from_bytes::<Rocket>(&bytes).unwrap(), rocket);

    let row = csv::StringRecord::from(vec!["1 km", "2 m", "-3 m", "0 N", "5 kN", "7 kg"]);
    assert_eq!(row.deserialize::<Rocket>(None).unwrap(), rocket);
}

#[test]
fn a_stored_vector_needs_each_component_and_no_more() {
    for (list, words) in [
        (r#"["1 m"]"#, "length 1, expected a list of 3 components"),
        (
            r#"["1 m", "1 m", "1 m", "1 m"]"#,
            "length 4, expected a list of 3",
        ),
        (r#"["1 m", "1 kg", "1 m"]"#, "kg"),
        ("[1, 2, 3]", "unit"),
    ] {
        let error = toml::from_str::<Rocket>(&format!("at = {list}")).unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
}
