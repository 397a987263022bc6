//! Quantities over arrays, and arrays of quantities.

use ndarray::{Array1, array};
use si::{TemperaturePoint, prelude::*, value::Combine};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

struct Counting;

thread_local! {
    static BYTES: Cell<usize> = const { Cell::new(0) };
}

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        BYTES.set(BYTES.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn bytes_allocated_by<T>(work: impl FnOnce() -> T) -> usize {
    let before: usize = BYTES.get();
    std::hint::black_box(work());
    BYTES.get() - before
}

fn thousand<K>(each: Quantity<K>) -> Quantity<K, Array1<f64>> {
    each.map(|each| Array1::from_elem(1000, each))
}

#[test]
fn a_product_of_borrowed_arrays_allocates_what_bare_arrays_do() {
    let voltage = thousand(si!(3 V));
    let current = thousand(si!(2 A));
    let bare = bytes_allocated_by(|| voltage.as_ref().value() * current.as_ref().value());
    assert_eq!(bare, 8000);
    assert_eq!(
        bytes_allocated_by(|| voltage.as_ref() * current.as_ref()),
        bare
    );
    assert_eq!(voltage.as_ref() * current.as_ref(), thousand(si!(6 W)));
}

#[test]
fn sums_and_assignments_allocate_nothing() {
    let mut voltage = thousand(si!(3 V));
    let offset = thousand(si!(1 V));
    let current = thousand(si!(2 A));
    let bytes = bytes_allocated_by(|| {
        voltage += offset.as_ref();
        voltage *= 2.0;
        assert_eq!(
            voltage.as_ref().map(|volts| volts.mean().unwrap()),
            si!(8 V)
        );
        let power = voltage.as_ref().mul_with(current.as_ref(), |u, i| u.dot(i));
        assert_eq!(power, si!(16 kW));
    });
    assert_eq!(bytes, 0);
}

#[test]
fn temperatures_subtract_to_intervals() {
    let inlet = TemperaturePoint::from_value(array![290.0, 300.0]);
    let outlet = TemperaturePoint::from_value(array![295.0, 320.0]);
    let rise = outlet.as_ref().absolute() - inlet.as_ref().absolute();
    assert_eq!(&outlet - &inlet, rise);
    assert_eq!(
        format!("{:?}", rise.as_ref().map(|rise| rise.to_vec())),
        "[5.0, 20.0] K"
    );
    assert_eq!(inlet + rise, outlet);
}

#[test]
#[cfg(feature = "num-traits")]
fn an_array_holds_quantities() {
    assert_eq!(array![si!(1 V), si!(2 V)].sum(), si!(3 V));
    assert_eq!(Array1::<Voltage>::zeros(2)[1], si!(0 V));
}
