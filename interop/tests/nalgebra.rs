//! Quantities over the vectors and matrices of nalgebra.

use nalgebra::{Matrix2, Point3, SVector, Vector2, Vector3};
use si::point::{Origin, Point};
use si::{prelude::*, value::Combine, vector::*};

#[test]
fn a_whirling_mass_has_its_angular_momentum() {
    let arm = Quantity::<_, Vector3<f64>>::from_components([si!(2 m), si!(0 m), si!(0 m)]);
    let velocity = si!(3 rad/s).along(Vector3::z()).cross(arm);
    assert_eq!(velocity, si!(6 m/s).along(Vector3::y()));
    let moment: Quantity<kind::AngularMomentum, _> = arm.cross(velocity * si!(5 kg));
    assert_eq!(moment.into_value(), Vector3::new(0.0, 0.0, 60.0));
    assert_eq!(arm.angle_to(velocity), si!(90 deg));
    assert_eq!(velocity.direction(), Some(Vector3::y()));
}

#[test]
fn any_size_and_either_float_has_a_norm() {
    let huge: f32 = 2_f32.powi(100);
    let state = Quantity::<kind::Length, _>::from_value(SVector::<f32, 4>::repeat(huge));
    assert_eq!(state.norm().value(), 2.0 * huge);
}

#[test]
fn a_matrix_multiplies_and_solves() {
    let stiffness = Quantity::<kind::Stiffness, _>::from_value(Matrix2::new(2.0, 0.0, 1.0, 4.0));
    let shift = Quantity::<kind::Length, _>::from_value(Vector2::new(3.0, 1.0));
    let force = stiffness * shift;
    assert_eq!(force.components(), [si!(6 N), si!(7 N)]);
    let solved = force.div_with(stiffness, |force, matrix| {
        matrix.lu().solve(&force).unwrap()
    });
    assert_eq!(solved, shift);
}

#[derive(Origin)]
#[quantity(of = Length)]
struct Pad;

#[derive(serde::Serialize, serde::Deserialize)]
struct Probe {
    #[serde(with = "si::vector::components")]
    at: Point<Pad, Vector3<f64>>,
    #[serde(with = "si::vector::components")]
    aim: Quantity<kind::Length, Point3<f32>>,
}

#[test]
fn vectors_are_stored_by_their_components() {
    let json = r#"{"at":["3 km","4 km","0 m"],"aim":["1 m","2 m","3 m"]}"#;
    let probe: Probe = serde_json::from_str(json).unwrap();
    assert_eq!(probe.at.above_origin().norm(), si!(5 km));
    assert_eq!(serde_json::to_string(&probe).unwrap(), json);
}

mod strict {
    use nalgebra::Vector3;
    use si::strict_angles::{prelude::*, vector::*};

    #[test]
    fn a_torque_keeps_its_radian() {
        let torque = si!(2 m)
            .along(Vector3::x())
            .cross(si!(3 N).along(Vector3::y()));
        assert_eq!(torque.dot(si!(10 rad/s).along(Vector3::z())), si!(60 W));
    }
}
