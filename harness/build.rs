//! Finds the directories that are built into the binary.

use std::path::Path;

fn main() {
    let package = std::env::var("CARGO_MANIFEST_DIR").expect("cargo sets it");
    for (name, in_checkout) in [
        ("cases", "../cases"),
        ("expectations", "../expectations"),
        ("profiles", "../drivers/profiles"),
    ] {
        // The links in `builtin` only carry the files into the package. A checkout may lack them.
        let places = [&format!("builtin/{name}"), in_checkout];
        let places = places.map(|place| Path::new(&package).join(place));
        let Some(directory) = places.iter().find(|place| place.is_dir()) else {
            panic!("builtin/{name} is missing: package glvet from a checkout with symbolic links");
        };
        let (name, directory) = (name.to_uppercase(), directory.display());
        println!("cargo::rustc-env=GLVET_BUILTIN_{name}={directory}");
        // `include_dir!` does not notice new files on its own.
        println!("cargo::rerun-if-changed={directory}");
    }
}
