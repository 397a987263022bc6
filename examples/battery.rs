//! Decodes a current monitor's registers and a battery's CAN frame with scaled integers.
//!
//! Each type states its scale once. Decoding, comparing, converting and printing counts need no
//! floating point.

use si::{LimitError, prelude::*};

/// The shunt voltage register of an INA226.
#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = uV, step = 2.5)]
pub(crate) struct ShuntVoltage(i16);

/// Its bus voltage register. The chip measures up to 36 V, so a higher count is a fault.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Quantity)]
#[quantity(unit = mV, step = 1.25, max = 36 V)]
pub(crate) struct BusVoltage(u16);

/// What the rest of the firmware counts in.
#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = uV)]
pub(crate) struct Microvolts(i32);

/// A threshold that lay between two counts, or past the limit, would not compile.
#[quantity(11.5 V)]
pub(crate) const UNDERVOLTAGE: BusVoltage;

#[quantity(2 mohm)]
const SHUNT: Resistance;

#[derive(Debug)]
pub(crate) struct Monitor {
    pub shunt: ShuntVoltage,
    pub bus: BusVoltage,
}

impl Monitor {
    /// Takes registers 1 and 2, each with its high byte first.
    pub fn decode(shunt: [u8; 2], bus: [u8; 2]) -> Result<Self, LimitError> {
        Ok(Self {
            shunt: ShuntVoltage::from_count(i16::from_be_bytes(shunt))?,
            bus: BusVoltage::from_count(u16::from_be_bytes(bus))?,
        })
    }

    pub fn is_low(&self) -> bool {
        self.bus < UNDERVOLTAGE
    }

    /// `get` leaves the integers for an ordinary quantity.
    pub fn current(&self) -> ElectricCurrent {
        self.shunt.get() / SHUNT
    }

    pub fn power(&self) -> Power {
        self.bus.get() * self.current()
    }
}

// Signals in the manner of SAE J1939, which keeps the highest counts for "error" and
// "not available".
#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = A, step = 0.05, offset = -1600, max = 1612.75 A)]
pub(crate) struct PackCurrent(u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, offset = -40, max = 210 degC)]
pub(crate) struct CellTemperature(u8);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = %, step = 0.4, max = 100 %)]
pub(crate) struct StateOfCharge(u8);

/// The data of a CAN frame, with the low byte first.
#[derive(Debug, PartialEq)]
pub(crate) struct Status {
    pub current: PackCurrent,
    pub temperature: CellTemperature,
    pub charge: StateOfCharge,
}

impl Status {
    pub fn decode([low, high, temperature, charge]: [u8; 4]) -> Result<Self, LimitError> {
        Ok(Self {
            current: PackCurrent::from_count(u16::from_le_bytes([low, high]))?,
            temperature: CellTemperature::from_count(temperature)?,
            charge: StateOfCharge::from_count(charge)?,
        })
    }

    /// Takes the nearest count of each. A value out of range is an error, and never wraps.
    pub fn measured(
        current: ElectricCurrent,
        temperature: Temperature,
        charge: Ratio,
    ) -> Result<Self, LimitError> {
        Ok(Self {
            current: current.try_into()?,
            temperature: temperature.try_into()?,
            charge: charge.try_into()?,
        })
    }

    pub fn encode(&self) -> [u8; 4] {
        let [low, high] = self.current.count().to_le_bytes();
        [low, high, self.temperature.count(), self.charge.count()]
    }
}

fn main() -> Result<(), LimitError> {
    let monitor = Monitor::decode([0x1f, 0x40], [0x25, 0x70])?;
    let microvolts: Microvolts = monitor.bus.convert()?;
    let undervoltage: &str = if monitor.is_low() { "yes" } else { "no" };
    println!("Monitor");
    println!("  Shunt voltage  {}", monitor.shunt);
    println!("  Bus voltage    {}, or {microvolts}", monitor.bus);
    println!("  Undervoltage   {undervoltage}");
    println!("  Current        {:.3}", monitor.current());
    println!("  Power          {:.1}", monitor.power());

    let sent = Status::measured(-monitor.current(), si!(77 degF), si!(81.3 %))?;
    let without_temperature: [u8; 4] = [0x00, 0x7d, 0xff, 0xc8];
    for frame in [sent.encode(), without_temperature] {
        println!("Frame {frame:02x?}");
        match Status::decode(frame) {
            Ok(Status {
                current,
                temperature,
                charge,
            }) => println!("  {current}, {temperature}, {charge}"),
            Err(error) => println!("  refused: {error}"),
        }
    }
    Ok(())
}
