//! `AnyQuantity` follows the rules of the types, for every pair of named kinds.

use si::__private::{AnyKind, Axes};
use si::{AnyQuantity, AnyUnit, ConversionError, Product, Quotient, TemperatureScale, prelude::*};

/// What the types make of one kind with each of the others.
struct Row {
    name: &'static str,
    any: fn(f64) -> AnyQuantity,
    typed: fn(AnyQuantity) -> Result<f64, ConversionError>,
    /// The kinds of the product and of the quotient.
    results: &'static [(AnyKind, AnyKind)],
}

macro_rules! rows {
    ($($kind:ident)+) => { rows!(@each [$($kind)+] $($kind)+) };
    (@each $all:tt $($kind:ident)+) => { &[$(rows!(@row $kind $all)),+] };
    (@row $a:ident [$($b:ident)+]) => {
        Row {
            name: stringify!($a),
            any: |value| $a::from_value(value).into(),
            typed: |any| $a::try_from(any).map(|typed| typed.value()),
            results: &[$((
                <Product<kind::$a, kind::$b>>::__KIND,
                <Quotient<kind::$a, kind::$b>>::__KIND,
            )),+],
        }
    };
}

static ROWS: &[Row] = rows! {
    Ratio Angle SolidAngle Length Area Volume Time AngularVelocity Velocity Acceleration Jerk
    AngularAcceleration AngularVelocitySquared LengthPerAngle VolumePerAngle Frequency Wavenumber
    NumberDensity Mass Density SpecificVolume LinearDensity SurfaceDensity MomentOfInertia Momentum
    Force Action AngularMomentum RotationalDamping Torque TorsionalStiffness Pressure
    PressureGradient Compressibility SecondMomentOfArea FlexuralRigidity DynamicViscosity
    KinematicViscosity Stiffness Energy Power SpecificPower PowerDensity MassFlowRate MassFlux
    TemperatureInterval LinearExpansionCoefficient ThermalConductivity HeatTransferCoefficient
    ThermalInsulance ThermalResistance ThermalConductance TemperatureGradient TemperatureRate
    HeatCapacity SpecificHeatCapacity SpecificEnergy ElectricCurrent ElectricCharge ChargeDensity
    SurfaceChargeDensity ElectricFieldStrength Voltage SlewRate Capacitance Permittivity
    ElectricDipoleMoment CurrentDensity MagneticFieldStrength MagneticFluxDensity MagneticFlux
    TorqueConstant SpeedConstant MagneticVectorPotential Inductance Permeability MagneticMoment
    MagneticDipoleMoment Resistance Conductance Resistivity Conductivity Reluctance ApparentPower
    ReactivePower ApparentEnergy ReactiveEnergy RadiantIntensity Radiance Irradiance
    LuminousIntensity LuminousFlux LuminousEnergy Luminance Illuminance LuminousExposure
    LuminousEfficacy VolumeFlowRate AcousticImpedance AmountOfSubstance MolarMass MolarVolume
    MolarEnergy MolarHeatCapacity MolarConcentration Molality CatalyticActivity Activity
    SpecificActivity AbsorbedDose AbsorbedDoseRate DoseEquivalent DoseEquivalentRate Exposure
    DensityOfStates HallCoefficient ThomsonCoefficient Information DataRate
};

fn any(text: &str) -> AnyQuantity {
    text.parse().unwrap()
}

fn unit(text: &str) -> AnyUnit {
    text.parse().unwrap()
}

#[test]
fn the_list_has_every_named_kind() {
    let table = include_str!("../../si-values/tables/kinds.txt").lines();
    let table = table.filter(|row| !row.starts_with('#') && !row.contains(" special "));
    let names: Vec<&str> = table
        .filter_map(|row| row.split_whitespace().next())
        .collect();
    assert_eq!(ROWS.iter().map(|row| row.name).collect::<Vec<_>>(), names);
}

#[test]
fn products_and_quotients_have_the_kinds_of_the_types() {
    for a in ROWS {
        for (b, (product, quotient)) in ROWS.iter().zip(a.results) {
            let (x, y) = ((a.any)(6.0), (b.any)(2.0));
            for (found, kind, value) in [
                (x.checked_mul(y), product, 12.0),
                (x.checked_div(y), quotient, 3.0),
            ] {
                let found =
                    found.map(|found| (found.kind_name(), found.dimension(), found.value()));
                assert_eq!(
                    found,
                    Ok((kind.type_name(), kind.dimension, value)),
                    "{} and {}",
                    a.name,
                    b.name
                );
            }
        }
    }
}

#[test]
fn only_like_kinds_add_compare_and_convert() {
    for (a, b) in ROWS.iter().flat_map(|a| ROWS.iter().map(move |b| (a, b))) {
        let (x, y, is_like) = ((a.any)(6.0), (b.any)(2.0), a.name == b.name);
        let pair = (a.name, b.name);
        assert_eq!(
            x.checked_add(y).ok(),
            is_like.then(|| (a.any)(8.0)),
            "{pair:?}"
        );
        assert_eq!(
            x.checked_sub(y).ok(),
            is_like.then(|| (a.any)(4.0)),
            "{pair:?}"
        );
        assert_eq!(
            (x > y, x.partial_cmp(&y).is_some()),
            (is_like, is_like),
            "{pair:?}"
        );
        assert_eq!((b.typed)(x).ok(), is_like.then_some(6.0), "{pair:?}");
    }
}

#[test]
fn every_kind_and_every_product_keeps_its_kind_in_text_and_in_bytes() {
    let pairs = ROWS.iter().flat_map(|a| {
        ROWS.iter()
            .map(|b| (a.any)(1.5).checked_mul((b.any)(1e3)).unwrap())
    });
    for value in ROWS.iter().map(|row| (row.any)(-0.0125)).chain(pairs) {
        assert_eq!(
            value.to_string().parse(),
            Ok(value),
            "{:?}",
            value.kind_name()
        );
        assert_eq!(
            postcard::from_bytes(&postcard::to_allocvec(&value).unwrap()),
            Ok(value)
        );
    }
}

#[test]
fn an_exponent_past_twelve_is_an_error() {
    assert_eq!(any("2 m^6").checked_mul(any("3 m^6")), Ok(any("6 m^12")));
    assert!(
        any("1 m^12")
            .checked_mul(any("1 m"))
            .unwrap_err()
            .to_string()
            .contains("exponent")
    );
    assert!(any("1 m^-12").checked_div(any("1 m")).is_err());
}

#[test]
fn temperatures_are_points() {
    let (point, interval): (AnyQuantity, AnyQuantity) =
        (si!(300 K as Temperature).into(), si!(5 K).into());
    assert_eq!(
        point.checked_add(interval).unwrap().try_into(),
        Ok(si!(305 K as Temperature))
    );
    assert_eq!(
        interval.checked_add(point).unwrap().try_into(),
        Ok(si!(305 K as Temperature))
    );
    assert_eq!(
        point.checked_sub(interval).unwrap().try_into(),
        Ok(si!(295 K as Temperature))
    );
    assert_eq!(point.checked_sub(point).unwrap().try_into(), Ok(si!(0 K)));
    for refused in [
        point.checked_add(point),
        interval.checked_sub(point),
        point.checked_mul(any("2")),
    ] {
        assert!(refused.unwrap_err().to_string().contains("point"));
    }
    assert!(
        Temperature::try_from(interval).is_err() && TemperatureInterval::try_from(point).is_err()
    );
    assert_eq!(point.partial_cmp(&interval), None);
    assert!(interval.value_in(unit("°C")).is_err());
    assert_eq!(
        point.display_in(unit("°C")).unwrap().to_string(),
        "26.85 °C"
    );
}

#[test]
fn kelvins_from_text_may_be_either() {
    let either = any("300 K");
    assert_eq!(
        (either.try_into(), either.try_into()),
        (Ok(si!(300 K as Temperature)), Ok(si!(300 K)))
    );
    assert!(either.value_in(unit("°C")).is_err() && either.display_in(unit("°F")).is_err());
    assert!(Temperature::try_from(any("-5 K")).is_err());
}

#[test]
fn degrees_celsius_serve_points_and_intervals() {
    let interval: AnyUnit = unit!(degC as TemperatureInterval).into();
    assert_eq!(
        Unit::try_from(interval),
        Ok(unit!(degC as TemperatureInterval))
    );
    assert_eq!(TemperatureScale::try_from(unit("°C")), Ok(unit!(degC)));
    assert_eq!(AnyQuantity::from(si!(5 K)).value_in(interval), Ok(5.0));
}

#[test]
fn levels_move_by_gains() {
    let (level, gain) = (any("10 dBm"), any("3 dB"));
    assert_eq!(
        level.checked_add(gain),
        Ok((si!(10 dBm) + si!(3 dB)).into())
    );
    assert_eq!(level.checked_sub(gain), Ok(any("7 dBm")));
    assert_eq!(level.checked_sub(any("4 dBm")), Ok(any("6 dB")));
    assert_eq!(any("0.5 dB/m").checked_mul(any("4 m")), Ok(any("2 dB")));
    let refused = [
        level.checked_add(level),
        gain.checked_sub(level),
        level.checked_sub(any("1 dBV")),
    ];
    assert!(
        refused
            .iter()
            .chain(&[gain.checked_mul(any("1 W")), gain.checked_add(any("1"))])
            .all(Result::is_err)
    );
}

#[test]
fn an_f32_that_cannot_hold_the_value_is_refused() {
    assert_eq!(any("0.5 m").try_into(), Ok(si::f32::si!(0.5 m)));
    assert!(
        si::f32::Length::try_from(any("1e39 m")).is_err()
            && si::f32::Length::try_from(any("1e-46 m")).is_err()
    );
}
