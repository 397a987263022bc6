//! The budget of a radio link, in levels and gains.

use si::constants::{BOLTZMANN, SPEED_OF_LIGHT};
use si::{Attenuation, prelude::*};
use std::f64::consts::PI;

/// Both ends have the same antenna and feeder.
pub(crate) struct Link {
    transmitter: Level<kind::Power>,
    frequency: Frequency,
    bandwidth: Frequency,
    antenna: Gain,
    cable: Attenuation,
    feeder: Length,
    noise_figure: Gain,
    needed_snr: Gain,
}

pub(crate) const BRIDGE: Link = Link {
    transmitter: si!(20 dBm),
    frequency: si!(2.4 GHz),
    bandwidth: si!(20 MHz),
    antenna: si!(14 dB),
    cable: si!(0.22 dB/m),
    feeder: si!(5 m),
    noise_figure: si!(6 dB),
    needed_snr: si!(10 dB),
};

impl Link {
    /// The loss in free space.
    pub fn path_loss(&self, distance: Length) -> Gain {
        let wavelength: Wavelength = SPEED_OF_LIGHT / self.frequency;
        Gain::from_amplitude_ratio((4.0 * PI * distance / wavelength).value())
    }

    pub fn received(&self, distance: Length) -> Level<kind::Power> {
        let each_end: Gain = self.antenna - self.cable * self.feeder;
        self.transmitter + each_end - self.path_loss(distance) + each_end
    }

    pub fn noise(&self) -> Level<kind::Power> {
        let thermal: Power = BOLTZMANN * si!(290 K) * self.bandwidth;
        Level::from_linear(thermal) + self.noise_figure
    }

    pub fn margin(&self, distance: Length) -> Gain {
        self.received(distance) - self.noise() - self.needed_snr
    }
}

fn main() {
    let distance = si!(5 km);
    let path_loss: Gain = BRIDGE.path_loss(distance);
    let received: Level<kind::Power> = BRIDGE.received(distance);
    let margin: Gain = BRIDGE.margin(distance);
    // In free space, the amplitude falls with the distance.
    let reach: Length = distance * margin.amplitude_ratio();
    println!("Path loss  {path_loss:.1} over {distance}");
    println!("Received   {received:.1}, or {:.0}", received.linear());
    println!("Noise      {:.1}", BRIDGE.noise());
    println!("Margin     {margin:.1}, which is used up at {reach:.1}");
}
