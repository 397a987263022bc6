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
        // 1/√(LC) counts radians, and a frequency counts turns. The 2π lies between the two literals.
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
        (
            Gain::from_amplitude_ratio(transfer.norm()),
            si!({transfer.arg()} rad),
        )
    }
}

fn main() {
    let filter = Filter {
        resistance: si!(100 ohm),
        inductance: si!(10 mH),
        capacitance: si!(100 nF),
    };
    println!(
        "Resonance at {:.3}, Q = {:.2}",
        filter.resonance(),
        filter.quality()
    );
    for frequency in [
        si!(500 Hz),
        si!(2 kHz),
        si!(5 kHz),
        si!(10 kHz),
        si!(50 kHz),
    ] {
        let (gain, phase) = filter.response(frequency);
        let size: Impedance = filter.impedance(frequency).map(Complex64::norm);
        println!(
            "{frequency:>8} {size:>10.1} {gain:>10.1} {:>8.1}",
            phase.display_in(unit!(deg))
        );
    }
}
