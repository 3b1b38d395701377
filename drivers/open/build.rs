fn main() {
    let target = |key| std::env::var(format!("CARGO_CFG_{key}")).unwrap_or_default();
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(glx)");
    // The same condition as that of the GLX dependencies in Cargo.toml.
    if target("TARGET_FAMILY") == "unix"
        && target("TARGET_VENDOR") != "apple"
        && target("TARGET_OS") != "android"
    {
        println!("cargo::rustc-cfg=glx");
    }
}
