//! Writes every command's signature, as data and as a Rust type.

use std::collections::BTreeMap;
use std::fmt::{Result, Write};

use crate::callable::Row;
use crate::roles;
use crate::xml::{Apis, Command, Declaration, Registry};

/// Names each distinct expression once, since thousands of commands share a few hundred.
#[derive(Default)]
struct Constants(BTreeMap<(&'static str, String), usize>);

impl Constants {
    fn name(&mut self, kind: &'static str, value: String) -> String {
        let next = self.0.len();
        format!("C{}", self.0.entry((kind, value)).or_insert(next))
    }

    fn kind(&mut self, of: &Declaration) -> String {
        let (base, pointers, constant) = (of.base, of.pointers, of.constant);
        let fields = format!("base: CType::{base}, pointers: {pointers}, constant: {constant}");
        self.name("Type", format!("Type {{ {fields} }}"))
    }

    fn param(&mut self, command: &Command, param: &Declaration, row: Option<&Row>) -> String {
        let note = |sign| row?.note(&param.name, sign);
        let name = note(':').unwrap_or(match &*param.name {
            "dpy" => "display",
            "ctx" => "context",
            "attrib_list" => "attributes",
            name => name,
        });
        let noted = note('=').map(|note| roles::noted(param, note));
        let role = noted.or_else(|| roles::role(command, param));
        assert!(
            role.is_some() || row.is_none(),
            "commands.txt: {} needs a role for `{}`",
            command.name(),
            param.name
        );
        let value = format!(
            "Param {{ name: {name:?}, kind: {}, role: Role::{}, object: {}, nullable: {} }}",
            self.kind(param),
            role.as_deref().unwrap_or("Opaque"),
            object(roles::object(command, param)),
            note('?').is_some(),
        );
        self.name("Param", value)
    }

    fn extensions(&mut self, command: &Command, wanted: fn(Apis) -> bool) -> String {
        let all = command.extensions.iter();
        let names = Vec::from_iter(all.filter(|each| wanted(*each.1)).map(|each| each.0));
        self.name("&[&str]", format!("&{names:?}"))
    }
}

fn object(variant: Option<&str>) -> String {
    variant.map_or("None".into(), |variant| format!("Some(Object::{variant})"))
}

pub fn write(out: &mut String, registry: &Registry, rows: &[Row]) -> Result {
    let spellings = rows
        .iter()
        .flat_map(|row| row.spellings.iter().map(move |name| (name, row)));
    let rows = BTreeMap::from_iter(spellings);
    let mut constants = Constants::default();
    writeln!(out, "/// Every GL and EGL command, in order of its name.")?;
    writeln!(out, "pub static SIGNATURES: &[Signature] = &[")?;
    for (name, command) in &registry.commands {
        let row = rows.get(name).copied();
        let usual = row.and_then(|row| registry.commands.get(&row.spellings[0]));
        let usual = usual.unwrap_or(command);
        let params = usual.params.iter();
        let params = Vec::from_iter(params.map(|param| constants.param(usual, param, row)));
        let providers = format!(
            "Providers {{ gl: {:?}, es: {:?}, left_core: {}, extensions: {} }}",
            command.gl,
            command.es,
            command.left_core,
            constants.extensions(command, |_| true),
        );
        writeln!(
            out,
            "Signature {{ name: {name:?}, params: {}, result: {}, result_object: {}, \
            providers: {}, egl: {:?}, gl_extensions: {}, es_extensions: {} }},",
            constants.name("&[Param]", format!("&[{}]", params.join(", "))),
            constants.kind(&command.result),
            object(roles::result_object(command)),
            constants.name("Providers", providers),
            command.egl,
            constants.extensions(command, |apis| apis.gl),
            constants.extensions(command, |apis| apis.es),
        )?;
    }
    writeln!(out, "];")?;
    for ((kind, value), index) in constants.0 {
        writeln!(out, "const C{index}: {kind} = {value};")?;
    }
    Ok(())
}

fn rust_type(of: &Declaration) -> String {
    let pointer = if of.constant { "*const " } else { "*mut " };
    match (of.base, of.pointers) {
        ("Void", 0) => "()".into(),
        (base, pointers) => pointer.repeat(pointers) + base,
    }
}

pub fn write_prototypes(out: &mut String, registry: &Registry) -> Result {
    for (name, command) in &registry.commands {
        let params = Vec::from_iter(command.params.iter().map(rust_type)).join(", ");
        let result = match rust_type(&command.result).as_str() {
            "()" => String::new(),
            kind => format!(" -> {kind}"),
        };
        writeln!(
            out,
            "pub type {name} = unsafe extern \"system\" fn({params}){result};"
        )?;
    }
    Ok(())
}
