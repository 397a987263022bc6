//! The monitor on the board that `firmware/check` emulates. For a real one, change the registers.
#![no_std]
#![no_main]

use core::fmt::{self, Write};
use monitor::{Board, Monitor};

#[derive(Clone, Copy)]
#[repr(u32)]
enum Register {
    SerialOut = 0x4000_0000,
    SerialIn = 0x4000_0004,
    Shunt = 0x4000_0010,
    Bus = 0x4000_0014,
    Gyro = 0x4000_0018,
    GyroRange = 0x4000_001c,
    Switch = 0x4000_0020,
    // These three are SysTick's.
    TimerStatus = 0xe000_e010,
    TimerReload = 0xe000_e014,
    TimerCount = 0xe000_e018,
}

const SERIAL_HAS_BYTE: u32 = 1 << 8;
const TIMER_RUNS_ON_CORE_CLOCK: u32 = 0b101;
const TIMER_HAS_WRAPPED: u32 = 1 << 16;

impl Register {
    fn read(self) -> u32 {
        // SAFETY: it is the address of a register, and no Rust object lives there.
        unsafe { (self as u32 as *const u32).read_volatile() }
    }

    fn write(self, value: u32) {
        // SAFETY: as for `read`.
        unsafe { (self as u32 as *mut u32).write_volatile(value) }
    }
}

struct Hardware;

impl Board for Hardware {
    fn shunt(&mut self) -> i16 {
        Register::Shunt.read() as i16
    }

    fn bus(&mut self) -> u16 {
        Register::Bus.read() as u16
    }

    fn gyro(&mut self) -> i16 {
        Register::Gyro.read() as i16
    }

    fn set_gyro_range(&mut self, range: u8) {
        Register::GyroRange.write(range.into());
    }

    fn set_reload(&mut self, reload: u32) {
        Register::TimerReload.write(reload);
        Register::TimerCount.write(0);
        Register::TimerStatus.write(TIMER_RUNS_ON_CORE_CLOCK);
    }

    fn set_switch(&mut self, is_closed: bool) {
        Register::Switch.write(is_closed.into());
    }
}

impl Write for Hardware {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            Register::SerialOut.write(byte.into());
        }
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut monitor = Monitor::new(Hardware);
    loop {
        if Register::TimerStatus.read() & TIMER_HAS_WRAPPED != 0 {
            monitor.sample();
        }
        let serial: u32 = Register::SerialIn.read();
        if serial & SERIAL_HAS_BYTE != 0 {
            monitor.receive(serial as u8);
        }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        Hardware.set_switch(false);
    }
}
