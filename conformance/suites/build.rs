//! The standard suites are embedded, so a change to one must rebuild this crate.

fn main() {
    for folder in ["sec", "ref", "gtlc"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
