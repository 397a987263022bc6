//! The wrapper that stores quantities as plain numbers.
//!
//! serde hands no state down to a field, and a wrapped deserializer is lost in the buffer of a
//! flattened or an untagged type. So the thread holds the state.

use core::cell::Cell;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

std::thread_local! {
    static IS_RAW: Cell<bool> = const { Cell::new(false) };
}

/// Stores every quantity in a `T` as uom does: the plain float in the coherent unit, with
/// information in bytes.
///
/// A field with a `unit` keeps its form, and limits are checked as ever.
///
/// ```
/// use si::{prelude::*, stored::Raw};
///
/// let Raw(lengths): Raw<Vec<Length>> = serde_json::from_str("[0.25]")?;
/// assert_eq!(lengths, [si!(250 mm)]);
/// assert_eq!(serde_json::to_string(&Raw(si!(8 kbit/s)))?, "1000.0");
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Raw<T>(
    /// What is stored.
    pub T,
);

/// Whether this thread is inside a [`Raw`].
#[inline]
pub(super) fn is_inside_raw() -> bool {
    IS_RAW.get()
}

/// Does `work` inside a [`Raw`].
pub(super) fn inside_raw<R>(work: impl FnOnce() -> R) -> R {
    /// Puts the earlier state back, also while a panic unwinds.
    struct Restore(bool);

    impl Drop for Restore {
        fn drop(&mut self) {
            IS_RAW.set(self.0);
        }
    }

    let _restore = Restore(IS_RAW.replace(true));
    work()
}

impl<T: Serialize> Serialize for Raw<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        inside_raw(|| self.0.serialize(serializer))
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Raw<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        inside_raw(|| T::deserialize(deserializer)).map(Self)
    }
}
