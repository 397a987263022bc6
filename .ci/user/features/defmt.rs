use si::f32::prelude::*;
use std::sync::Mutex;

static SENT: Mutex<Vec<u8>> = Mutex::new(Vec::new());

#[defmt::global_logger]
struct Logger;

// SAFETY: one thread logs, and never from within a message.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}

    unsafe fn write(bytes: &[u8]) {
        SENT.lock().unwrap().extend(bytes);
    }
}

defmt::timestamp!("");

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = mA, defmt)]
struct Load(i32);

pub fn check() {
    defmt::println!("{} {}", si!(12.5 mA), Load(-152));
    let sent = SENT.lock().unwrap();
    for number in [0.0125_f32.to_le_bytes(), (-152_i32).to_le_bytes()] {
        assert!(sent.windows(4).any(|bytes| bytes == number), "{sent:?}");
    }
}
