//! Works out what a parameter means from its type, its name and its neighbours.
//!
//! The functions give Rust code.

use crate::xml::{Command, Declaration};

/// `None` where nothing says how much memory the pointer reaches.
pub fn role(command: &Command, param: &Declaration) -> Option<String> {
    let element = param.base;
    match (param.pointers, element) {
        (0, _) => Some(format!("Scalar(CType::{element})")),
        (1, "Void") => untyped(command, param).map(String::from),
        (1, "Char") if param.constant && !command.has("length") => Some("Text".into()),
        (1, _) if !param.constant && ["length", "num_config"].contains(&&*param.name) => {
            Some("Count".into())
        }
        (1, _) => Some(array(param, &length(command, param)?)),
        _ => None,
    }
}

/// The role that a note in commands.txt gives: `Texel`, or `Output[n]`.
pub fn noted(param: &Declaration, note: &str) -> String {
    match note.strip_suffix(']').and_then(|note| note.split_once('[')) {
        Some((_, count)) => array(param, &format!("Argument({count:?}, 1)")),
        None => note.into(),
    }
}

fn array(param: &Declaration, length: &str) -> String {
    let role = if param.constant { "Array" } else { "Output" };
    format!("{role}(CType::{}, Length::{length})", param.base)
}

fn untyped(command: &Command, param: &Declaration) -> Option<&'static str> {
    let has_pixels = command.has("format") && command.has("type");
    Some(match param.constant {
        true if command.has("imageSize") => "Blocks",
        true if has_pixels && command.has("width") => "Pixels",
        true if param.name == "data" && command.has("size") => "Bytes",
        false if command.name().contains("Compressed") => "BlocksOutput",
        false if has_pixels => "PixelsOutput",
        false if param.name == "data" && command.has("size") => {
            r#"Output(CType::Byte, Length::Argument("size", 1))"#
        }
        _ => return None,
    })
}

fn length(command: &Command, param: &Declaration) -> Option<String> {
    let stated = param.len.as_deref().unwrap_or_default();
    let (count, each) = stated.split_once('*').unwrap_or((stated, "1"));
    Some(match () {
        _ if command.has(count) => format!("Argument({count:?}, {})", each.parse::<u8>().ok()?),
        _ if stated.parse::<usize>().is_ok() => format!("Fixed({stated})"),
        _ if param.name == "attrib_list" => "Attributes".into(),
        _ if command.has("drawbuffer") => "ClearValue".into(),
        _ if command.has("pname") || command.name().ends_with("i_v") => "Parameter".into(),
        _ if command.has("attribute") && param.name == "value" => "Fixed(1)".into(),
        _ if object(command, param).is_some() || param.base == "Enum" => {
            let mut counts = ["n", "count", "numAttachments"].into_iter();
            format!("Argument({:?}, 1)", counts.find(|name| command.has(name))?)
        }
        _ => return None,
    })
}

/// The kind of GL object that a parameter names.
#[rustfmt::skip]
pub fn object(command: &Command, param: &Declaration) -> Option<&'static str> {
    let is = |word| command.name().contains(word);
    if param.written == "GLsync" {
        return Some("Sync");
    }
    if !["GLuint", "GLhandleARB"].contains(&&*param.written) {
        return None;
    }
    Some(match &*param.name {
        "texture" | "textures" | "origtexture" | "sourceId" | "destId" | "sourceTexture"
        | "destinationTexture" | "textureNames" => "Texture",
        "buffer" | "buffers" | "readBuffer" | "writeBuffer" => "Buffer",
        "renderbuffer" | "renderbuffers" => "Renderbuffer",
        "framebuffer" | "framebuffers" | "readFramebuffer" | "drawFramebuffer" | "fbos" => "Framebuffer",
        "sampler" | "samplers" => "Sampler",
        "program" | "programs" | "programObj" | "containerObj" => "Program",
        "shader" | "shaders" | "shaderObj" => "Shader",
        "list" if !is("CommandList") => "List",
        "array" | "arrays" | "vaobj" => "VertexArray",
        "pipeline" | "pipelines" => "Pipeline",
        "memory" | "memoryObject" | "memoryObjects" => "Memory",
        "semaphore" | "semaphores" => "Semaphore",
        "xfb" => "TransformFeedback",
        "id" | "ids" if is("TransformFeedback") => "TransformFeedback",
        "id" | "ids" if is("Quer") || is("ConditionalRender") => "Query",
        "srcName" => r#"KindIn("srcTarget")"#,
        "dstName" => r#"KindIn("dstTarget")"#,
        "name" if command.has("identifier") => r#"KindIn("identifier")"#,
        "object" if command.has("type") => r#"KindIn("type")"#,
        _ => return None,
    })
}

/// The kind of GL object that a command makes and returns.
pub fn result_object(command: &Command) -> Option<&'static str> {
    Some(match command.name() {
        _ if command.result.written == "GLsync" => "Sync",
        "glCreateAndConsumeTextureCHROMIUM" => "Texture",
        "glGenLists" => "List",
        "glCreateShader" | "glCreateShaderObjectARB" => "Shader",
        name if name.starts_with("glCreate") && name.contains("Program") => "Program",
        _ => return None,
    })
}
