//! Writes an exported function for every core command of EGL, OpenGL and OpenGL ES.

use std::fmt::Write;
use std::{env, fs, path::Path};

use glvet_registry::{SIGNATURES, Signature};

/// A program may link to these as well, since it has no other library that could give them.
const EXTENSIONS: [&str; 2] = [
    "GL_CHROMIUM_texture_mailbox",
    "GL_CHROMIUM_discardable_texture",
];

fn is_exported(command: &&Signature) -> bool {
    let from = &command.providers;
    command.egl.or(from.gl).or(from.es).is_some()
        || from.extensions.iter().any(|name| EXTENSIONS.contains(name))
}

fn exports() -> Result<String, std::fmt::Error> {
    let commands = Vec::from_iter(SIGNATURES.iter().filter(is_exported));
    let mut out = String::from("const NAMES: &[&CStr] = &[");
    for command in &commands {
        write!(out, "c{:?},", command.name)?;
    }
    writeln!(out, "];")?;
    for (
        index,
        Signature {
            name,
            params,
            result,
            ..
        },
    ) in commands.into_iter().enumerate()
    {
        let (mut declared, mut passed) = (String::new(), String::new());
        for (place, param) in params.iter().enumerate() {
            write!(declared, "p{place}: {},", param.kind.rust())?;
            write!(passed, "p{place},")?;
        }
        let result = result.rust();
        writeln!(
            out,
            "#[unsafe(no_mangle)] unsafe extern \"system\" fn {name}({declared}) -> {result} {{
                type Entry = unsafe extern \"system\" fn({declared}) -> {result};
                match unsafe {{ transmute::<usize, Option<Entry>>(address({index})) }} {{
                    Some(entry) => unsafe {{ entry({passed}) }},
                    None => Default::default(),
                }}
            }}"
        )?;
    }
    Ok(out)
}

fn main() {
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let code = exports().expect("writing to a string succeeds");
    fs::write(Path::new(&out).join("exports.rs"), code).expect("OUT_DIR is writable");
    println!("cargo::rerun-if-changed=build.rs");
}
