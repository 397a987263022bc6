//! The constants, against CODATA 2022 and against each other.

use si::constants::*;
use si::{AnyQuantity, si};
use std::f64::consts::PI;

#[track_caller]
fn assert_near(found: impl Into<AnyQuantity>, wanted: impl Into<AnyQuantity>, error: f64) {
    let (found, wanted) = (found.into(), wanted.into());
    assert_eq!(found.dimension(), wanted.dimension());
    assert!(
        (found.value() / wanted.value() - 1.0).abs() < error,
        "found {found}, wanted {wanted}"
    );
}

#[track_caller]
fn assert_printed(found: impl Into<AnyQuantity>, as_nist_prints_it: &str) {
    assert_near(
        found,
        as_nist_prints_it.parse::<AnyQuantity>().unwrap(),
        1e-9,
    );
}

#[test]
fn defining_constants_are_exact() {
    assert_eq!(CAESIUM_FREQUENCY, si!(9_192_631_770 Hz));
    assert_eq!(SPEED_OF_LIGHT, si!(299_792_458 m/s));
    assert_eq!(PLANCK, si!(6.626_070_15e-34 J*s));
    assert_eq!(ELEMENTARY_CHARGE, si!(1.602_176_634e-19 C));
    assert_eq!(BOLTZMANN, si!(1.380_649e-23 J/K));
    assert_eq!(AVOGADRO, si!(6.022_140_76e23 mol^-1));
    assert_eq!(LUMINOUS_EFFICACY, si!(683 lm/W));
    assert_eq!(
        (STANDARD_GRAVITY, STANDARD_ATMOSPHERE),
        (si!(9.806_65 m/s^2), si!(101_325 Pa))
    );
}

#[test]
fn products_of_them_round_once() {
    assert_eq!(MOLAR_GAS, si!(8.314_462_618_153_24 J/(mol*K)));
    assert_eq!(FARADAY, si!(96_485.332_123_310_018_4 C/mol));
}

#[test]
fn derived_constants_have_their_printed_digits() {
    assert_printed(REDUCED_PLANCK, "1.054 571 817... e-34 J s");
    assert_printed(STEFAN_BOLTZMANN, "5.670 374 419... e-8 W m^-2 K^-4");
    assert_printed(FIRST_RADIATION, "3.741 771 852... e-16 W m^2");
    assert_printed(SECOND_RADIATION, "1.438 776 877... e-2 m K");
    assert_printed(WIEN_WAVELENGTH, "2.897 771 955... e-3 m K");
    assert_printed(WIEN_FREQUENCY, "5.878 925 757... e10 Hz K^-1");
    assert_printed(JOSEPHSON, "483 597.848 4... e9 Hz V^-1");
    assert_printed(VON_KLITZING, "25 812.807 45... ohm");
    assert_printed(MAGNETIC_FLUX_QUANTUM, "2.067 833 848... e-15 Wb");
    assert_printed(CONDUCTANCE_QUANTUM, "7.748 091 729... e-5 S");
}

/// A slip in any digit but the last few breaks one of these relations.
#[test]
fn measured_constants_obey_their_relations() {
    let (c, e, alpha) = (SPEED_OF_LIGHT, ELEMENTARY_CHARGE, FINE_STRUCTURE.value());
    assert_near(
        VACUUM_PERMEABILITY,
        2.0 * alpha * PLANCK / (e * e * c),
        2e-11,
    );
    assert_near(
        VACUUM_PERMITTIVITY,
        1.0 / (VACUUM_PERMEABILITY * c * c),
        2e-11,
    );
    assert_near(VACUUM_IMPEDANCE, VACUUM_PERMEABILITY * c, 2e-11);
    assert_near(
        RYDBERG,
        alpha * alpha * ELECTRON_MASS * c / (2.0 * PLANCK),
        3e-11,
    );
    assert_near(HARTREE_ENERGY, 2.0 * RYDBERG * PLANCK * c, 1e-13);
    assert_near(BOHR_RADIUS, alpha / (4.0 * PI * RYDBERG), 2e-11);
    assert_near(
        BOHR_MAGNETON,
        e * REDUCED_PLANCK / (2.0 * ELECTRON_MASS),
        2e-11,
    );
    assert_near(
        NUCLEAR_MAGNETON,
        e * REDUCED_PLANCK / (2.0 * PROTON_MASS),
        2e-11,
    );
    assert_near(COMPTON_WAVELENGTH, PLANCK / (ELECTRON_MASS * c), 2e-11);
    assert_near(
        CLASSICAL_ELECTRON_RADIUS,
        alpha * alpha * BOHR_RADIUS,
        4e-11,
    );
    assert_near(
        THOMSON_CROSS_SECTION,
        8.0 * PI / 3.0 * CLASSICAL_ELECTRON_RADIUS.powi::<2>(),
        6e-11,
    );
    assert_near(PROTON_MASS, 1_836.152_673_426 * ELECTRON_MASS, 2e-11);
    assert_near(NEUTRON_MASS, 1.008_664_916_06 * ATOMIC_MASS, 2e-11);
    assert_near(DEUTERON_MASS, 2.013_553_212_544 * ATOMIC_MASS, 4e-11);
    assert_near(ALPHA_PARTICLE_MASS, 4.001_506_179_129 * ATOMIC_MASS, 2e-11);
    assert_near(MUON_MASS, 206.768_282_7 * ELECTRON_MASS, 2e-9);
    assert_near(
        ELECTRON_G_FACTOR,
        si!(-2.0 as si::Ratio) * 1.001_159_652_180_46,
        1e-14,
    );
    assert_printed(GRAVITATIONAL, "6.674 30 e-11 m^3 kg^-1 s^-2");
}
