//! Kinds of one's own.

use si::{AnyQuantity, AnyUnit, own, prelude::*};

#[derive(own::Kind)]
#[quantity(of = Length)]
struct Width;

#[derive(own::Kind)]
#[quantity(of = Length, unit = mm)]
struct Height;

#[derive(own::Kind)]
#[quantity(of = Height)]
struct Clearance;

#[derive(own::Kind)]
#[quantity(unit = kW/s)]
struct RampRate;

#[derive(own::Kind)]
#[quantity(unit = Wh/l)]
struct StoredEnergy;

/// It hides the prelude's alias of `HeatCapacity`.
#[derive(own::Kind)]
#[quantity(of = HeatCapacity)]
struct Entropy;

#[derive(own::Kind)]
#[quantity(of = Torque)]
struct Preload;

#[derive(own::Kind)]
#[quantity(of = AngularVelocity, unit = rpm)]
struct Slip;

#[test]
fn a_kind_adds_to_itself_and_multiplies_as_its_parent() {
    let width = si!(3 m as Width);
    is!(width + width * 2.0, Quantity<Width>, 9.0);
    is!(width * si!(2 m as Height), Area, 6.0);
    is!(width / si!(2 m as Clearance), Ratio, 1.5);
    is!(width.powi::<3>(), Volume, 27.0);
    is!(si!(5 kW/s as RampRate) * si!(3 s), Power, 15_000.0);
    is!(si!(2 J/K as Entropy) * si!(300 K), Energy, 600.0);
    is!(si!(5 N*m as Preload) * si!(2 rad), Energy, 10.0);
    is!(si!(4 rad/s as Slip) * si!(2 s), Angle, 8.0);
}

#[test]
fn cast_goes_to_and_from_the_parent() {
    let length: Length = si!(3 m as Width).cast();
    let height: Quantity<Height> = length.cast();
    let clearance: Quantity<Clearance> = height.cast();
    is!(clearance.cast(), Quantity<Height>, 3.0);
    is!(clearance.into_kind(), Quantity<Height>, 3.0);
    is!((si!(10 kW) / si!(2 s)).cast(), Quantity<RampRate>, 5000.0);
    is!(si!(4 rad/s as Slip).cast(), AngularVelocity, 4.0);
}

#[test]
fn a_parent_may_be_written_in_any_way() {
    #[derive(own::Kind)]
    #[quantity(of = kind::Mass)]
    struct ByMarker;
    #[derive(own::Kind)]
    #[quantity(of = kind!(V/Hz^(1/2)))]
    struct ByMacro;
    #[derive(own::Kind)]
    #[quantity(of = Quantity<Width>)]
    struct ByQuantity;
    #[derive(own::Kind)]
    #[quantity(of = si::f32::Time)]
    struct OverF32;
    #[derive(own::Kind)]
    #[quantity(of = si::strict_angles::prelude::AngularVelocity)]
    struct Strict;

    is!(si!(2 t as ByMarker).cast(), Mass, 2000.0);
    let noise = si!(2 V/Hz^(1/2) as ByMacro);
    is!(noise * si!(9 Hz).sqrt(), Voltage, 6.0);
    is!(si!(2 m as ByQuantity).cast(), Quantity<Width>, 2.0);
    is!(si!(2 min as OverF32).cast(), Time, 120.0);
    let swept = si!(4 rad/s as Strict) * si!(2 s);
    is!(swept, si::strict_angles::prelude::Angle, 8.0);
}

#[test]
fn literals_units_and_constants_take_a_kind() {
    #[quantity(90 cm)]
    const DOOR: Quantity<Width>;
    #[quantity(90 cm as Width)]
    const INFERRED: _;
    #[si::f32::quantity(3.3 m as Width)]
    const SINGLE: _;

    assert_eq!(DOOR, INFERRED);
    is!(SINGLE, Quantity<Width, f32>, 3.3_f32);
    is!(si::f32::si!({ 2.0 } km as Width), Quantity<Width, f32>, 2000.0);
    is!(si!(3 m as Quantity<Width>), Quantity<Width>, 3.0);
    assert_eq!(si!(3 ft as Width).exact_value_in(unit!(in as Width)), 36.0);
}

#[test]
fn a_kind_prints_in_its_unit_or_else_as_its_parent() {
    assert_eq!(si!(1500 m as Width).to_string(), "1.5 km");
    assert_eq!(si!(1.5 m as Height).to_string(), "1500 mm");
    assert_eq!(format!("{:>9?}", si!(1.5 m as Clearance)), "  1500 mm");
    assert_eq!(format!("{:.1}", si!(5 MW/s as RampRate)), "5000.0 kW/s");
    assert_eq!(si!(2 rev/s as Slip).to_string(), "120 rpm");
    let battery = si!(240 Wh/l as StoredEnergy);
    assert_eq!(battery.display().everyday().to_string(), "240 Wh/l");
    assert_eq!(AnyQuantity::from(battery).to_string(), "240 Wh/l");
    assert_eq!(Unit::common([battery]).to_string(), "Wh/l");
}

#[test]
fn what_it_prints_reads_back_but_a_bare_number_does_not() {
    #[derive(own::Kind)]
    #[quantity(unit = PF)]
    struct Rare;

    let rare = si!(2 PF as Rare);
    assert_eq!(rare.to_string().parse(), Ok(rare));
    let message = |text: &str| text.parse::<Quantity<RampRate>>().unwrap_err().to_string();
    assert_eq!(
        message("5"),
        "`5` has no unit; add one of `RampRate`, such as `kW/s`"
    );
    assert_eq!(
        message("5 kg"),
        "`kg` is a unit of mass, not of `RampRate`; use a unit such as `kW/s`"
    );
    assert!("5 J".parse::<Quantity<Preload>>().is_err());
}

#[test]
fn any_quantity_keeps_kinds_apart() {
    let width = AnyQuantity::from(si!(3 m as Width));
    let height = AnyQuantity::from(si!(3 m as Height));
    assert_eq!(width.kind_name(), Some("Width"));
    assert_eq!(width.try_into(), Ok(si!(3 m as Width)));
    let error = Quantity::<Height>::try_from(width).unwrap_err();
    assert_eq!(error.to_string(), "expected `Height`, found `Width`");
    assert!(Length::try_from(width).is_err());
    assert!(Quantity::<Width>::try_from(AnyQuantity::from(si!(3 m))).is_err());
    assert_ne!(width, height);
    assert!(width.checked_add(height).is_err() && width.checked_sub(height).is_err());
    assert_eq!(width.checked_mul(height), Ok(si!(9 m^2).into()));
    assert_eq!(
        AnyQuantity::new(3.0, AnyUnit::from(unit!(m as Width))),
        width
    );
}

#[test]
fn a_text_is_of_any_kind_until_it_meets_one() {
    let text: AnyQuantity = "3 m".parse().unwrap();
    assert_eq!(text.try_into(), Ok(si!(3 m as Height)));
    let sum = text.checked_add(si!(1 m as Width).into()).unwrap();
    assert_eq!(sum.try_into(), Ok(si!(4 m as Width)));
    assert!(Quantity::<Height>::try_from(sum).is_err());
}

#[test]
fn two_kinds_of_one_name_differ() {
    let outer = AnyQuantity::from(si!(3 m as self::Width));
    #[derive(own::Kind)]
    #[quantity(of = Length)]
    struct Width;
    assert!(Quantity::<Width>::try_from(outer).is_err());
}
