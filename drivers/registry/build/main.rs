//! Turns the Khronos XML registry and our two overlays into constants and tables.

mod callable;
mod roles;
mod signatures;
mod tokens;
mod xml;

use std::{env, fs, path::Path};

fn main() -> std::fmt::Result {
    let mut registry = xml::Registry::default();
    for xml in [
        khronos_api::GL_XML,
        khronos_api::EGL_XML,
        khronos_api::GL_ANGLE_EXT_XML,
        khronos_api::EGL_ANGLE_EXT_XML,
        include_bytes!("../supplement.xml"),
    ] {
        registry.read(xml);
    }
    let rows = callable::rows(include_str!("../commands.txt"));
    let (mut tokens, mut commands) = (String::new(), String::new());
    tokens::write(&mut tokens, &registry, "gl", "GL_")?;
    tokens::write(&mut tokens, &registry, "egl", "EGL_")?;
    tokens::write_extensions(&mut tokens, &registry)?;
    signatures::write(&mut commands, &registry, &rows)?;
    callable::write(&mut commands, &registry, &rows)?;
    let mut prototypes = String::new();
    signatures::write_prototypes(&mut prototypes, &registry)?;
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    for (name, code) in [
        ("tokens.rs", tokens),
        ("commands.rs", commands),
        ("prototypes.rs", prototypes),
    ] {
        fs::write(Path::new(&out).join(name), code).expect("OUT_DIR is writable");
    }
    println!("cargo::rerun-if-changed=build");
    Ok(())
}
