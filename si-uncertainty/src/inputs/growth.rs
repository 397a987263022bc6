//! How the lists of a model grow.

/// Appends an item. A list that is full grows eightfold until it is large, since each copy touches
/// fresh memory, and room that is never touched costs nothing.
#[inline]
pub(crate) fn append<T>(list: &mut Vec<T>, item: T) {
    const LARGE: usize = 1 << 20;
    if list.len() == list.capacity() && list.len() < LARGE {
        list.reserve(7 * list.len());
    }
    list.push(item);
}
