//! Writes an entry point for every GL command that the layer must see. The rest are the host's own.

mod body;
mod command;

use std::collections::BTreeSet;
use std::fmt::{Result, Write};
use std::{env, fs, path::Path};

use glvet_registry::{SIGNATURES, gl};

use command::Command;

fn write_entry_point(out: &mut String, index: usize, command: &Command, body: &str) -> Result {
    let (name, result) = (command.name, command.result.rust());
    let declare =
        |param: &glvet_registry::Param| format!("_{}: {}", param.name(), param.kind.rust());
    let declared = Vec::from_iter(command.params.iter().map(declare)).join(", ");
    let (enter, otherwise) = match command.stem {
        _ if command.is_added() => ("enter", "Default::default()".into()),
        "Begin" | "End" | "CallList" | "CallLists" => ("enter_anywhere", command.call(&[])),
        _ => ("enter", command.call(&[])),
    };
    writeln!(
        out,
        "unsafe extern \"system\" fn {name}({declared}) -> {result} {{ unsafe {{
            let host = || transmute::<usize, unsafe extern \"system\" fn({declared}) -> {result}>(host({index}));
            let mut result = Default::default();
            if {enter}(&mut |call| result = {{ {body} }}) {{ result }} else {{ {otherwise} }}
        }} }}"
    )
}

fn write_entry_points(out: &mut String) -> Result {
    let commands = SIGNATURES.iter().filter_map(Command::new);
    let seen = commands.filter_map(|command| Some((body::of(&command)?, command)));
    let mut rows = Vec::new();
    for (index, (body, command)) in seen.enumerate() {
        write_entry_point(out, index, &command, &body)?;
        let (name, is_added) = (command.name, command.is_added());
        rows.push(format!(
            "EntryPoint {{ name: c{name:?}, address: {name} as _, is_added: {is_added} }}"
        ));
    }
    let (count, rows) = (rows.len(), rows.join(",\n"));
    writeln!(out, "pub const COUNT: usize = {count};")?;
    writeln!(
        out,
        "pub static ENTRY_POINTS: [EntryPoint; COUNT] = [{rows}];"
    )
}

fn write_buffer_queries(out: &mut String) -> Result {
    let names_a_buffer = |name: &&str| {
        let words = format!("{name}_");
        let endings = [
            "_BUFFER_BINDING_",
            "_BUFFER_DATA_STORE_BINDING_",
            "_VERTEX_BINDING_BUFFER_",
        ];
        endings.iter().any(|ending| words.contains(ending))
    };
    let tokens = gl::TOKENS.names().filter(names_a_buffer);
    let values = BTreeSet::from_iter(tokens.filter_map(|name| Some(gl::TOKENS.get(name)?.1)));
    let values = Vec::from_iter(values);
    writeln!(
        out,
        "/// The queries whose answer is a buffer's name, in order."
    )?;
    writeln!(out, "pub const BUFFER_QUERIES: &[u32] = &{values:?};")
}

fn main() {
    let mut code = String::new();
    write_entry_points(&mut code)
        .and_then(|()| write_buffer_queries(&mut code))
        .expect("writing to a string succeeds");
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("entry_points.rs"), code).expect("OUT_DIR is writable");
    println!("cargo::rerun-if-changed=build");
}
