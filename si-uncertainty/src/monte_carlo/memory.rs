//! Room for trials, which is refused before any work is done.

use std::fs::read_to_string;

/// Up to so many bytes, asking the system would take longer than it is worth.
const MODEST: u64 = 1 << 28;

/// An empty vector with room for so many numbers, if memory can hold them.
pub(super) fn reserve(numbers: usize) -> Option<Vec<f64>> {
    let bytes: u64 = (numbers as u64).checked_mul(size_of::<f64>() as u64)?;
    if bytes > MODEST && available().is_some_and(|available| bytes > available) {
        return None;
    }
    let mut vector: Vec<f64> = Vec::new();
    vector.try_reserve_exact(numbers).ok()?;
    Some(vector)
}

/// The bytes that Linux has for this process. It grants more, and ends a process that uses them.
fn available() -> Option<u64> {
    if !cfg!(target_os = "linux") {
        return None;
    }
    let of_machine = read_to_string("/proc/meminfo").ok().and_then(|text| {
        let line = text
            .lines()
            .find_map(|line| line.strip_prefix("MemAvailable:"))?;
        let kibibytes: u64 = line.trim_end_matches("kB").trim().parse().ok()?;
        kibibytes.checked_mul(1024)
    });
    let of_container = read_to_string("/sys/fs/cgroup/memory.max").ok();
    let of_container: Option<u64> = of_container.and_then(|text| text.trim().parse().ok());
    of_machine.into_iter().chain(of_container).min()
}
