//! Rebuilds the release binary when a file that it embeds is added or removed.

fn main() {
    println!("cargo::rerun-if-changed=core/build.rs");
    // Debug builds read these folders from the checkout, so that editing a rule needs no rebuild.
    if std::env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_none() {
        for folder in ["rules", "profiles", "tests/fixtures"] {
            println!("cargo::rerun-if-changed={folder}");
        }
    }
}
