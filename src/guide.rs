//! Compiles and runs the Rust blocks of the manual.

#[cfg(doctest)]
#[doc = include_str!("../docs/temperature.md")]
mod temperature {}

#[cfg(doctest)]
#[doc = include_str!("../docs/levels.md")]
mod levels {}

#[cfg(doctest)]
#[doc = include_str!("../docs/literals.md")]
mod literals {}

#[cfg(doctest)]
#[doc = include_str!("../docs/kinds.md")]
mod kinds {}

#[cfg(doctest)]
#[doc = include_str!("../docs/text.md")]
mod text {}

#[cfg(doctest)]
#[doc = include_str!("../docs/printing.md")]
mod printing {}

#[cfg(doctest)]
#[doc = include_str!("../docs/structs.md")]
mod structs {}

#[cfg(doctest)]
#[doc = include_str!("../docs/from-uom.md")]
mod from_uom {}

#[cfg(doctest)]
#[doc = include_str!("../docs/format.md")]
mod format {}

#[cfg(doctest)]
#[doc = include_str!("../docs/embedded.md")]
mod embedded {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("../docs/standards.md")]
mod standards {}

#[cfg(doctest)]
#[doc = include_str!("../docs/own.md")]
mod own {}

#[cfg(doctest)]
#[doc = include_str!("../docs/values.md")]
mod values {}

#[cfg(doctest)]
#[doc = include_str!("../docs/ecosystem.md")]
mod ecosystem {}

#[cfg(doctest)]
#[doc = include_str!("../docs/uncertainty.md")]
mod uncertainty {}
