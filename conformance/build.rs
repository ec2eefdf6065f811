//! The standard suites are embedded, so a change to one must rebuild this crate.

fn main() {
    println!("cargo::rerun-if-changed=suites");
    println!("cargo::rerun-if-changed=suites-ref");
    println!("cargo::rerun-if-changed=suites-gtlc");
}
