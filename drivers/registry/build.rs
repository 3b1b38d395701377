//! Turns the Khronos XML registry into constants and lookup tables.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::{env, fs, path::Path, str};

use roxmltree::{Document, Node};

/// Tokens that the registry lacks.
const EXTRA_TOKENS: [(&str, u32); 5] = [
    ("GL_MAILBOX_SIZE_CHROMIUM", 64),
    ("EGL_PLATFORM_ANGLE_ANGLE", 0x3202),
    ("EGL_PLATFORM_ANGLE_TYPE_ANGLE", 0x3203),
    ("EGL_PLATFORM_ANGLE_TYPE_VULKAN_ANGLE", 0x3450),
    ("EGL_PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE", 0x348F),
];

#[derive(Default)]
struct Providers {
    gl: Option<(u8, u8)>,
    es: Option<(u8, u8)>,
    left_core: bool,
    extensions: BTreeSet<String>,
}

#[derive(Default)]
struct Registry {
    tokens: BTreeMap<String, u32>,
    core_tokens: BTreeSet<String>,
    commands: BTreeMap<String, Providers>,
}

fn named<'a>(parent: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = &'a str> {
    parent
        .children()
        .filter(move |node| node.has_tag_name(tag))
        .filter_map(|node| node.attribute("name"))
}

/// Values wider than 32 bits are left out; a cast such as `EGL_CAST(EGLint,-1)` gives its operand.
fn token_value(text: &str) -> Option<u32> {
    let text = text.trim_end_matches(')').rsplit([',', ')']).next()?;
    match text.strip_prefix("0x") {
        Some(hex) => u32::from_str_radix(hex, 16).ok(),
        None => text.parse::<i32>().ok().map(i32::cast_unsigned),
    }
}

impl Registry {
    fn read(&mut self, xml: &[u8]) {
        let text = str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        for node in document.descendants() {
            match node.tag_name().name() {
                "enum" => {
                    let value = node.attribute("value").and_then(token_value);
                    if let Some((name, value)) = node.attribute("name").zip(value) {
                        self.tokens.entry(name.into()).or_insert(value);
                    }
                }
                "require" | "remove" => self.read_interface(node),
                _ => {}
            }
        }
    }

    fn read_interface(&mut self, node: Node) {
        let owner = node.parent().expect("an interface has an owner");
        let version = owner.attribute("number").map(|number| {
            let digits = number.as_bytes();
            (digits[0] - b'0', digits[2] - b'0')
        });
        if version.is_some() {
            self.core_tokens
                .extend(named(node, "enum").map(String::from));
        }
        for command in named(node, "command") {
            let providers = self.commands.entry(command.into()).or_default();
            match (owner.attribute("api"), owner.attribute("name")) {
                (Some("gl"), _) if node.has_tag_name("remove") => providers.left_core = true,
                (Some("gl"), _) => {
                    providers.gl = providers.gl.or(version);
                    providers.left_core = false;
                }
                (Some("gles2"), _) => providers.es = providers.es.or(version),
                (None, Some(extension)) => {
                    providers.extensions.insert(extension.into());
                }
                _ => {}
            }
        }
    }

    fn write_tokens(&self, out: &mut String, module: &str, prefix: &str) -> std::fmt::Result {
        let tokens: Vec<_> = self
            .tokens
            .iter()
            .filter(|(name, _)| name.starts_with(prefix))
            .collect();
        writeln!(out, "/// Tokens without their `{prefix}` prefix.")?;
        writeln!(out, "#[allow(non_upper_case_globals)] pub mod {module} {{")?;
        let mut usual_names = BTreeMap::new();
        for &(name, value) in &tokens {
            let short = &name[prefix.len()..];
            if short.starts_with(|first: char| first.is_ascii_alphabetic()) {
                writeln!(out, "pub const {short}: u32 = {value:#x};")?;
            }
            let rank = (!self.core_tokens.contains(name), name.len(), name);
            let best = usual_names.entry(value).or_insert(rank);
            *best = rank.min(*best);
        }
        let by_value: Vec<_> = usual_names.iter().map(|(v, rank)| (v, rank.2)).collect();
        writeln!(
            out,
            "/// Every token, by its full name.
            pub static TOKENS: crate::Tokens =
                crate::Tokens {{ by_name: &{tokens:?}, by_value: &{by_value:?} }}; }}"
        )
    }

    fn to_rust(&self) -> Result<String, std::fmt::Error> {
        let mut out = String::new();
        self.write_tokens(&mut out, "gl", "GL_")?;
        self.write_tokens(&mut out, "egl", "EGL_")?;
        writeln!(out, "static COMMANDS: &[(&str, Providers)] = &[")?;
        for (name, from) in &self.commands {
            let extensions = Vec::from_iter(&from.extensions);
            writeln!(
                out,
                "({name:?}, Providers {{ gl: {:?}, es: {:?}, left_core: {}, extensions: &{extensions:?} }}),",
                from.gl, from.es, from.left_core
            )?;
        }
        writeln!(out, "];")?;
        Ok(out)
    }
}

fn main() {
    let mut registry = Registry::default();
    registry.read(khronos_api::GL_XML);
    registry.read(khronos_api::EGL_XML);
    registry
        .tokens
        .extend(EXTRA_TOKENS.map(|(name, value)| (name.into(), value)));
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let code = registry.to_rust().expect("writing to a string succeeds");
    fs::write(Path::new(&out).join("registry.rs"), code).expect("OUT_DIR is writable");
    println!("cargo::rerun-if-changed=build.rs");
}
