//! Reading and printing never allocate, on any path.

use si::{AnyQuantity, prelude::*};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::{self, Write};

struct Counting;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

#[test]
fn reading_and_printing_allocate_nothing() {
    let long = format!("0.{} km/h", "3".repeat(900));
    assert!(
        ALLOCATIONS.get() > 0,
        "the counter must see the string above"
    );
    let (before, mut out) = (ALLOCATIONS.get(), Length(0));
    for text in [
        "36 km/h",
        "1 1/2 Miles per Hour",
        "36 KM/H",
        &long,
        "5 mhz",
        "5 Pascl",
        "1,500 m/s",
        "3 km^(1/2)",
    ] {
        match text.parse::<Velocity>() {
            Ok(speed) => write!(
                out,
                "{speed} {speed:>#20.3} {}",
                speed.display_in(unit!(kn)).grouped().names()
            ),
            Err(error) => write!(out, "{error} {:?}", text.parse::<AnyQuantity>()),
        }
        .unwrap();
    }
    assert_eq!(ALLOCATIONS.get(), before);
    assert!(out.0 > 500);
}
