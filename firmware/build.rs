//! Gives defmt's linker script to the programs that have a logger.

fn main() {
    for program in ["logging", "logging-one", "logging-text"] {
        println!("cargo::rustc-link-arg-bin={program}=-Tdefmt.x");
    }
}
