//! Reads files in the format of the Khronos registry.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::{Document, Node};

pub type Version = (u8, u8);

/// A parameter, or a command's name and result.
pub struct Declaration {
    pub name: String,
    /// The type's name in the XML, without `const` and `*`.
    pub written: String,
    /// A variant of `CType`.
    pub base: &'static str,
    pub pointers: usize,
    pub constant: bool,
    pub len: Option<String>,
}

/// On which of the two APIs an extension has a command.
#[derive(Clone, Copy, Default)]
pub struct Apis {
    pub gl: bool,
    pub es: bool,
}

pub struct Command {
    pub result: Declaration,
    pub params: Vec<Declaration>,
    pub gl: Option<Version>,
    pub es: Option<Version>,
    pub egl: Option<Version>,
    pub left_core: bool,
    pub extensions: BTreeMap<String, Apis>,
}

impl Command {
    pub fn name(&self) -> &str {
        &self.result.name
    }

    pub fn has(&self, param: &str) -> bool {
        self.params.iter().any(|each| each.name == param)
    }
}

#[derive(Default)]
pub struct Registry {
    pub tokens: BTreeMap<String, u32>,
    pub core_tokens: BTreeSet<String>,
    pub extensions: BTreeSet<String>,
    pub commands: BTreeMap<String, Command>,
}

/// The variant of `CType` for a type of the registry.
#[rustfmt::skip]
fn base_type(written: &str) -> &'static str {
    match written {
        "void" | "GLvoid" | "_cl_context" | "_cl_event" | "AHardwareBuffer" | "EGLClientPixmapHI" => "Void",
        "GLenum" | "EGLenum" => "Enum",
        "GLint" | "GLsizei" | "GLfixed" | "GLclampx" | "EGLint" | "int" | "EGLNativeFileDescriptorKHR" => "Int",
        "GLuint" | "GLbitfield" | "GLhandleARB" | "EGLBoolean" => "Uint",
        "GLfloat" | "GLclampf" => "Float",
        "GLdouble" | "GLclampd" => "Double",
        "GLboolean" => "Bool",
        "GLubyte" => "Byte",
        "GLbyte" => "SignedByte",
        "GLchar" | "GLcharARB" | "char" => "Char",
        "GLshort" => "Short",
        "GLushort" | "GLhalfNV" => "Ushort",
        "GLint64" | "GLint64EXT" | "EGLnsecsANDROID" => "Int64",
        "GLuint64" | "GLuint64EXT" | "EGLuint64KHR" | "EGLuint64NV" | "EGLTime" | "EGLTimeKHR" | "EGLTimeNV" => "Uint64",
        "GLintptr" | "GLintptrARB" | "GLsizeiptr" | "GLsizeiptrARB" | "GLvdpauSurfaceNV" | "EGLAttrib"
        | "EGLattrib" | "EGLAttribKHR" => "Size",
        "GLsync" | "GLeglImageOES" | "GLeglClientBufferEXT" | "GLDEBUGPROC" | "GLDEBUGPROCAMD"
        | "GLDEBUGPROCARB" | "GLDEBUGPROCKHR" | "GLVULKANPROCNV" | "EGLDisplay" | "EGLSurface"
        | "EGLConfig" | "EGLContext" | "EGLSync" | "EGLSyncKHR" | "EGLSyncNV" | "EGLImage"
        | "EGLImageKHR" | "EGLClientBuffer" | "EGLStreamKHR" | "EGLDeviceEXT" | "EGLOutputLayerEXT"
        | "EGLOutputPortEXT" | "EGLObjectKHR" | "EGLLabelKHR" | "EGLDEBUGPROCKHR"
        | "EGLNativeDisplayType" | "EGLNativePixmapType" | "EGLNativeWindowType"
        | "EGLSetBlobFuncANDROID" | "EGLGetBlobFuncANDROID"
        | "__eglMustCastToProperFunctionPointerType" => "Handle",
        unknown => panic!("the registry has the unknown type `{unknown}`"),
    }
}

fn children<'a>(parent: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    parent.children().filter(move |node| node.has_tag_name(tag))
}

fn named<'a>(parent: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = &'a str> {
    children(parent, tag).filter_map(|node| node.attribute("name"))
}

/// Values wider than 32 bits are left out; a cast such as `EGL_CAST(EGLint,-1)` gives its operand.
fn token_value(text: &str) -> Option<u32> {
    let text = text.trim_end_matches(')').rsplit([',', ')']).next()?;
    match text.strip_prefix("0x") {
        Some(hex) => u32::from_str_radix(hex, 16).ok(),
        None => text.parse::<i32>().ok().map(i32::cast_unsigned),
    }
}

fn declaration(node: Node) -> Declaration {
    let name = children(node, "name").find_map(|name| name.text());
    let around_name = node.children().filter(|part| !part.has_tag_name("name"));
    let text: String = around_name.filter_map(|part| part.text()).collect();
    let mut words = text.split([' ', '*']);
    let written = words
        .find(|word| !["", "const", "struct"].contains(word))
        .expect("a declaration has a type");
    Declaration {
        name: name.expect("a declaration has a name").into(),
        written: written.into(),
        base: base_type(written),
        pointers: text.matches(['*', '[']).count(),
        constant: text.trim_start().starts_with("const"),
        len: node.attribute("len").map(String::from),
    }
}

impl Registry {
    /// What an earlier file defines stays.
    pub fn read(&mut self, xml: &[u8]) {
        let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        for node in document.descendants() {
            match node.tag_name().name() {
                "enum" => {
                    let value = node.attribute("value").and_then(token_value);
                    if let Some((name, value)) = node.attribute("name").zip(value) {
                        self.tokens.entry(name.into()).or_insert(value);
                    }
                }
                "extension" => self
                    .extensions
                    .extend(node.attribute("name").map(String::from)),
                "proto" => self.read_command(node),
                "require" | "remove" => self.read_interface(node),
                _ => {}
            }
        }
    }

    fn read_command(&mut self, proto: Node) {
        let whole = proto.parent().expect("a prototype is part of a command");
        let command = Command {
            result: declaration(proto),
            params: children(whole, "param").map(declaration).collect(),
            gl: None,
            es: None,
            egl: None,
            left_core: false,
            extensions: BTreeMap::new(),
        };
        self.commands
            .entry(command.name().into())
            .or_insert(command);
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
        let adds = node.has_tag_name("require");
        for name in named(node, "command") {
            let command = self.commands.get_mut(name);
            let command = command.unwrap_or_else(|| panic!("{name} has no signature"));
            match (owner.attribute("api"), owner.attribute("name")) {
                (Some("gl"), _) => {
                    command.gl = command.gl.or(version);
                    command.left_core = !adds;
                }
                (Some("gles2"), _) => command.es = command.es.or(version),
                (Some("egl"), _) => command.egl = command.egl.or(version),
                (None, Some(extension)) => {
                    let apis = command.extensions.entry(extension.into()).or_default();
                    let only = node.attribute("api");
                    for (api, has) in [("gl", &mut apis.gl), ("gles2", &mut apis.es)] {
                        if only.is_none_or(|only| only == api) {
                            *has = adds;
                        }
                    }
                }
                _ => {}
            }
        }
    }
}
