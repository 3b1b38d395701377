fn main() {
    // `include_dir!` does not notice new files on its own.
    for directory in ["cases", "expectations", "profiles"] {
        println!("cargo::rerun-if-changed=builtin/{directory}/");
    }
}
