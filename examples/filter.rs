//! A series RLC band-pass filter, with complex impedances from num-complex.

use num_complex::Complex64;
use si::prelude::*;

type Phasor<K> = Quantity<K, Complex64>;

const J: Phasor<kind::Ratio> = Quantity::from_value(Complex64::I);

pub(crate) struct Filter {
    pub resistance: Resistance,
    pub inductance: Inductance,
    pub capacitance: Capacitance,
}

impl Filter {
    pub fn resonance(&self) -> Frequency {
        // 1/√(LC) counts radians, and a frequency counts turns.
        // The 2π lies between the two literals.
        let omega: AngularFrequency = si!(1 rad) / (self.inductance * self.capacitance).sqrt();
        omega / si!(1 rev)
    }

    pub fn quality(&self) -> Ratio {
        (self.inductance / self.capacitance).sqrt() / self.resistance
    }

    pub fn impedance(&self, frequency: Frequency) -> Phasor<kind::Impedance> {
        let omega: AngularFrequency = frequency * si!(1 rev);
        let reactance: Reactance = omega * self.inductance - 1.0 / (omega * self.capacitance);
        self.resistance + J * reactance
    }

    /// The gain and the phase of the voltage across the resistor.
    pub fn response(&self, frequency: Frequency) -> (Gain, Angle) {
        let input: Voltage = si!(1 V);
        let current: Phasor<kind::ElectricCurrent> = input / self.impedance(frequency);
        let transfer: Complex64 = (current * self.resistance / input).value();
        let gain = Gain::from_amplitude_ratio(transfer.norm());
        let phase: Angle = si!({transfer.arg()} rad);
        (gain, phase)
    }
}

fn main() {
    let filter = Filter {
        resistance: si!(100 ohm),
        inductance: si!(10 mH),
        capacitance: si!(100 nF),
    };
    let resonance: Frequency = filter.resonance();
    println!("Resonance at {resonance:.3}, Q = {:.2}", filter.quality());

    for kilohertz in [0.5, 2.0, 5.0, 10.0, 50.0] {
        let frequency: Frequency = si!({kilohertz} kHz);
        let size: Impedance = filter.impedance(frequency).map(Complex64::norm);
        let (gain, phase) = filter.response(frequency);
        let phase = phase.display_in(unit!(deg));
        println!("{frequency:>8} {size:>10.1} {gain:>10.1} {phase:>8.1}");
    }
}
