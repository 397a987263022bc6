//! Every conversion rounds once: reading, printing and literals, held against big rationals.

mod any_quantity;
mod fast_path;
mod literals;
mod oracle;
mod parts;
mod printing;
mod reading;
mod units;
