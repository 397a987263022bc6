//! What the programs share: the emulator's two registers, and some sensors' types.
#![no_std]

use core::fmt::{self, Write};
use si::f32::prelude::*;

const SERIAL_OUT: *mut u32 = 0x4000_0000 as _;
const EXIT: *mut u32 = 0x4000_0100 as _;

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mV, step = 1.25, max = 36 V, defmt)]
pub struct Bus(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = V, step = 3.3/4095)]
pub struct Adc(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = deg/s, step = 1/131)]
pub struct Gyro(pub i16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mV)]
pub struct Millivolts(pub i32);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mA, defmt)]
pub struct Milliamperes(pub i32);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mW)]
pub struct Milliwatts(pub i32);

/// The serial port.
pub struct Port;

impl Port {
    pub fn send(bytes: &[u8]) {
        for &byte in bytes {
            // SAFETY: it is a register, and no Rust object lives there.
            unsafe { SERIAL_OUT.write_volatile(byte.into()) };
        }
    }
}

impl Write for Port {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::send(text.as_bytes());
        Ok(())
    }
}

/// Stops the emulator.
pub fn exit(has_passed: bool) -> ! {
    loop {
        // SAFETY: it is a register, and no Rust object lives there.
        unsafe { EXIT.write_volatile((!has_passed).into()) };
    }
}

/// Declares a program that runs its body once. A panic fails it, and prints only if asked to.
#[macro_export]
macro_rules! program {
    (panic($info:pat) $report:block $($body:tt)*) => {
        #[panic_handler]
        fn panic($info: &core::panic::PanicInfo<'_>) -> ! {
            $report
            $crate::exit(false)
        }

        #[cortex_m_rt::entry]
        fn main() -> ! {
            { $($body)* }
            $crate::exit(true)
        }
    };
    ($($body:tt)*) => {
        $crate::program! { panic(_) {} $($body)* }
    };
}

/// Declares a defmt logger, which sends its bytes unframed.
#[macro_export]
macro_rules! logger {
    () => {
        #[defmt::global_logger]
        struct Logger;

        // SAFETY: there is one thread and no interrupt.
        unsafe impl defmt::Logger for Logger {
            fn acquire() {}
            unsafe fn flush() {}
            unsafe fn release() {}
            unsafe fn write(bytes: &[u8]) {
                $crate::Port::send(bytes);
            }
        }
    };
}
