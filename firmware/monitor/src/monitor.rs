//! What the monitor does with each sample and each command.

use crate::console::{CURRENTS, Command, PERIODS, POWERS, RATES, Refusal, SETTINGS, VOLTAGES};
use crate::current::{Bus, Calibration, Microamperes, Milliwatts, Setting, power};
use crate::gyro::{Range, Rate};
use crate::line::Line;
use crate::timer::Period;
use core::fmt::{Display, Write};
use si::si;

/// The hardware, in the numbers of its registers. What is written to it goes to the console.
pub trait Board: Write {
    fn shunt(&mut self) -> i16;
    fn bus(&mut self) -> u16;
    fn gyro(&mut self) -> i16;
    fn set_gyro_range(&mut self, range: u8);
    fn set_reload(&mut self, reload: u32);
    fn set_switch(&mut self, is_closed: bool);
}

pub struct Monitor<B> {
    pub board: B,
    line: Line,
    calibration: Calibration,
    limit: Setting,
    range: Range,
    is_tripped: bool,
}

impl<B: Board> Monitor<B> {
    pub fn new(mut board: B) -> Self {
        board.set_reload(si!(10 ms as Period).reload());
        board.set_gyro_range(Range::Fine as u8);
        board.set_switch(true);
        Self {
            board,
            line: Line::EMPTY,
            calibration: Calibration::NOMINAL,
            limit: si!(2 A as Setting),
            range: Range::Fine,
            is_tripped: false,
        }
    }

    /// Runs once in each period. The switch stays open until a limit is set again.
    pub fn sample(&mut self) {
        let current: Option<Microamperes> = self.calibration.current(self.board.shunt());
        if !self.is_tripped && current.is_none_or(|current| self.limit.is_exceeded_by(current)) {
            self.is_tripped = true;
            self.board.set_switch(false);
            self.say("tripped above ", &SETTINGS.display(self.limit));
        }
    }

    /// Takes a byte from the console.
    pub fn receive(&mut self, byte: u8) {
        if !matches!(byte, b'\r' | b'\n') {
            return self.line.push(byte);
        }
        let command = match self.line.take() {
            Some("") => return,
            Some(line) => Command::parse(line),
            None => Err(Refusal::Other("the line is too long or garbled")),
        };
        if let Err(refusal) = command.and_then(|command| self.obey(command)) {
            self.say("error: ", &refusal);
        }
    }

    fn obey(&mut self, command: Command) -> Result<(), Refusal> {
        match command {
            Command::Limit(limit) => {
                self.limit = limit;
                self.is_tripped = false;
                self.board.set_switch(true);
                self.say("limit ", &SETTINGS.display(limit));
            }
            Command::Period(period) => {
                self.board.set_reload(period.reload());
                self.say("period ", &PERIODS.display(period));
            }
            Command::Range(rate) => {
                self.range = Range::reaching(rate).ok_or(Refusal::Other("no range is so wide"))?;
                self.board.set_gyro_range(self.range as u8);
                self.say("range ", &RATES.display(self.range.end()));
            }
            Command::Calibrate(current) => {
                let calibration = Calibration::new(current, self.board.shunt());
                self.calibration = calibration.ok_or(Refusal::Other("too little current flows"))?;
                self.say("calibrated at ", &SETTINGS.display(current));
            }
            Command::Status => self
                .report()
                .ok_or(Refusal::Other("the current is off the scale"))?,
        }
        Ok(())
    }

    fn report(&mut self) -> Option<()> {
        let current: Microamperes = self.calibration.current(self.board.shunt())?;
        let bus = Bus(self.board.bus());
        let power: Milliwatts = power(bus, current)?;
        let rate: Rate = self.range.rate(self.board.gyro());
        self.say("current ", &CURRENTS.display(current));
        self.say("bus ", &VOLTAGES.display(bus));
        self.say("power ", &POWERS.display(power));
        self.say("rate ", &RATES.display(rate));
        Some(())
    }

    #[inline(never)]
    fn say(&mut self, label: &str, value: &dyn Display) {
        // A broken console must not stop the monitoring.
        let _ = self
            .board
            .write_str(label)
            .and_then(|()| write!(self.board, "{value}\r\n"));
    }
}
