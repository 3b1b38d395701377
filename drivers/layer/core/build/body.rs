//! The body of each entry point, in terms of the methods of `Call`.

use crate::command::Command;

/// The commands that a method carries out whole, by their stems.
const METHODS: [(&str, &str); 34] = [
    ("ActiveTexture", "active_texture"),
    ("Begin", "begin"),
    ("BindMultiTexture", "bind_multi_texture"),
    ("BindTexture", "bind_texture"),
    ("CallList", "call_list"),
    ("CallLists", "call_lists"),
    ("ConsumeTexture", "consume_texture"),
    ("CreateAndConsumeTexture", "create_and_consume_texture"),
    ("DeleteLists", "delete_lists"),
    ("DeleteTextures", "delete_textures"),
    ("End", "end"),
    ("EndList", "end_list"),
    ("GenFragmentShaders", "gen_fragment_shaders"),
    ("GenLists", "gen_lists"),
    ("GenMailbox", "gen_mailbox"),
    ("GetString", "get_string"),
    ("GetStringi", "get_string_at"),
    ("InitializeDiscardableTexture", "initialize_discardable"),
    ("IsList", "is_list"),
    ("ListBase", "list_base"),
    ("LockDiscardableTexture", "lock_texture"),
    ("LockTexture", "lock_texture"),
    ("NamedString", "named_string"),
    ("NewList", "new_list"),
    ("PopAttrib", "pop_attrib"),
    ("PopClientAttrib", "pop_client_attrib"),
    ("PrioritizeTextures", "prioritize_textures"),
    ("ProduceTexture", "produce_texture"),
    ("ProduceTextureDirect", "produce_texture_direct"),
    ("PushAttrib", "push_attrib"),
    ("PushClientAttrib", "push_client_attrib"),
    ("PushClientAttribDefault", "push_client_attrib_default"),
    ("UnlockDiscardableTexture", "unlock_texture"),
    ("UnlockTexture", "unlock_texture"),
];

/// The parts of a body, in the order in which they run.
#[derive(Default)]
struct Body {
    before: Vec<String>,
    /// Arguments that the host gets in place of the program's.
    replaced: Vec<(&'static str, String)>,
    /// The start of a method call whose last argument is a closure that calls the host.
    around: Option<String>,
    after: Vec<String>,
}

/// `None` if the command needs nothing from the layer.
pub fn of(command: &Command) -> Option<String> {
    if let Some((_, method)) = METHODS.iter().find(|row| row.0 == command.stem) {
        return Some(format!("call.{method}({})", command.arguments(&[])));
    }
    let mut body = Body::default();
    body.added_state(command);
    body.default_textures(command);
    body.default_programs(command);
    body.named_strings(command);
    body.names(command);
    body.queries(command);
    body.references(command);
    body.images(command);
    if body.before.is_empty() && body.after.is_empty() && body.around.is_none() {
        return None;
    }
    let mut host = command.call(&body.replaced);
    if let Some(around) = body.around {
        host = format!("{around} {host})");
    }
    let (before, after) = (body.before.join(" "), body.after.join(" "));
    Some(format!(
        "{before} let result = {host}; call.settle_claims(); {after} result"
    ))
}

/// What follows `Tex`, `MultiTex` or `Texture` in the name of a command that changes a texture.
fn texture_operation(command: &Command) -> Option<&'static str> {
    let verbs = ["Compressed", "Copy", "Generate", "EGLImageTarget"];
    let rest = verbs
        .iter()
        .find_map(|verb| command.stem.strip_prefix(verb));
    let rest = rest.unwrap_or(command.stem);
    match command.stem {
        "GenerateMipmap" => Some("Mipmap"),
        "EGLImageTargetTexture2D" => Some("Image"),
        _ => ["MultiTex", "Texture", "Tex"]
            .iter()
            .find_map(|noun| rest.strip_prefix(noun)),
    }
}

/// The `Subject` that says which texture a command is about.
fn subject(command: &Command) -> Option<String> {
    let has = |param| command.has(param);
    Some(match (has("texture"), has("texunit"), has("target")) {
        (true, _, true) => "Subject::NamedOrDefault(_texture, _target)".into(),
        (true, _, false) => "Subject::Named(_texture)".into(),
        (false, true, true) => "Subject::OnUnit(_texunit, _target)".into(),
        (false, false, true) => "Subject::Bound(_target)".into(),
        (false, _, false) => return None,
    })
}

/// The `Framebuffer` that a command is about.
fn framebuffer(command: &Command) -> &'static str {
    match command.has("framebuffer") {
        true => "Framebuffer::Named(_framebuffer)",
        false => "Framebuffer::Bound(_target)",
    }
}

/// Whether it is a form of EXT_direct_state_access, where texture 0 is the target's default one.
fn takes_default_by_name(command: &Command) -> bool {
    let is_direct = command
        .providers
        .extensions
        .contains(&"GL_EXT_direct_state_access");
    is_direct && command.has("texture") && command.has("target")
}

impl Body {
    /// The texture usage and the client storage flag, which the host does not know.
    fn added_state(&mut self, command: &Command) {
        let value = match command.params.last() {
            Some(last) if last.kind.pointers > 0 => format!("*_{} as f64", last.name()),
            Some(last) => format!("_{} as f64", last.name()),
            None => return,
        };
        let statement = match command.stem {
            stem if stem.starts_with("TexParameter") => {
                format!("if call.is_usage(_pname) {{ return call.set_usage(_target, {value}); }}")
            }
            "PixelStorei" | "PixelStoref" => format!(
                "if call.is_client_storage(_pname) {{ return call.set_client_storage({value} != 0.0); }}"
            ),
            "ClientAttribDefault" => "call.client_attrib_default(_mask);".into(),
            _ => return,
        };
        self.before.push(statement);
    }

    fn default_textures(&mut self, command: &Command) {
        let operation = texture_operation(command).filter(|_| command.has("target"));
        let Some((operation, subject)) = operation.zip(subject(command)) else {
            return;
        };
        let changes = [
            "Image",
            "Parameter",
            "Buffer",
            "Mipmap",
            "Renderbuffer",
            "Filter",
        ];
        if changes.iter().any(|word| operation.starts_with(word)) {
            self.before.push(format!("call.will_change({subject});"));
        } else if operation.starts_with("Storage") && !command.has("texture") {
            self.before.push("call.show_host_default(_target);".into());
            self.after.push("call.hide_host_default(_target);".into());
        }
    }

    fn default_programs(&mut self, command: &Command) {
        let uses_the_bound = ["ProgramString", "ProgramLocalParameter"];
        let stem = command.stem.trim_start_matches("Get");
        if command.has("target") && uses_the_bound.iter().any(|start| stem.starts_with(start)) {
            self.before.push("call.will_use_program(_target);".into());
        } else if stem == "DeletePrograms" {
            self.after.push("call.deleted_programs();".into());
        }
    }

    fn named_strings(&mut self, command: &Command) {
        let words = ["NamedString", "CompileShader", "CreateShaderProgram"];
        if words.iter().any(|word| command.stem.contains(word)) {
            self.around = Some("call.with_named_strings(||".into());
        }
    }

    fn names(&mut self, command: &Command) {
        let verb = |verb: &str| command.stem.starts_with(verb);
        let makes = (verb("Gen") && !verb("Generate")) || verb("Create");
        for (place, param) in command.params.iter().enumerate() {
            let Some(kind) = command.kind(param) else {
                continue;
            };
            let name = param.name();
            let mut passed = format!("host_{name}");
            let translated = match param.kind.pointers {
                _ if param.is_output() && makes => {
                    let count = command.count_of(place);
                    let target = command.any_of(&["target"]).unwrap_or("0".into());
                    self.around = Some(format!(
                        "call.generate({kind}, {target}, {count}, _{name}, &mut |{count}, _{name}|"
                    ));
                    continue;
                }
                _ if param.is_output() => continue,
                _ if kind == "Kind::Sync" => {
                    passed += " as _";
                    format!("call.owned({kind}, _{name} as usize)")
                }
                0 if verb("Is") || verb("Delete") => format!("call.known({kind}, _{name})"),
                0 if name == "texture"
                    && takes_default_by_name(command)
                    && !verb("TextureStorage") =>
                {
                    "call.texture_or_default(_texture, _target)".into()
                }
                0 if kind == "Kind::AssemblyProgram" && command.has("target") => {
                    format!("call.program_or_default(_{name}, _target)")
                }
                0 => format!("call.claim({kind}, _{name})"),
                _ => {
                    passed += ".as_ptr()";
                    let method = if verb("Delete") {
                        "release_all"
                    } else {
                        "known_all"
                    };
                    format!(
                        "call.{method}({kind}, {} as i32, _{name})",
                        command.count_of(place)
                    )
                }
            };
            self.before.push(format!("let host_{name} = {translated};"));
            if verb("Delete") && param.kind.pointers == 0 {
                self.before
                    .push(format!("call.release({kind}, _{name} as usize);"));
            }
            self.replaced.push((name, passed));
        }
        if let Some(kind) = command.result_kind() {
            self.after
                .push(format!("call.adopt({kind}, result as usize);"));
        }
    }

    fn queries(&mut self, command: &Command) {
        let (Some(asked), Some(output)) = (command.stem.strip_prefix("Get"), command.params.last())
        else {
            return;
        };
        if !output.is_output() || output.kind.pointers > 1 || asked.contains("Pointer") {
            return;
        }
        let is = |starts: &[&str]| starts.iter().any(|start| asked.starts_with(start));
        let numbers = ["Boolean", "Integer", "Integer64", "Float", "Double"];
        let is_state = numbers.iter().any(|number| {
            let form = asked.strip_prefix(number);
            matches!(form, Some("v" | "i_v" | "Indexedv"))
        });
        let of_objects = [
            "VertexAttrib",
            "VertexArray",
            "TransformFeedbacki_v",
            "FramebufferPixelLocal",
        ];
        let about_objects = is(&of_objects)
            || asked.contains("LevelParameter")
            || command.name == "glGetProgramivARB";
        let pname = match command.has("pname") {
            true => "pname",
            false => command.params[0].name(),
        };
        let method = if is_state && command.has("index") {
            "query(Some(_index),".into()
        } else if is_state || about_objects {
            "query(None,".into()
        } else if is(&["TexParameter"]) {
            "query_texture(_target,".into()
        } else if asked.ends_with("FramebufferAttachmentParameteriv") {
            format!("query_attachment({}, _attachment,", framebuffer(command))
        } else {
            return;
        };
        let output = output.name();
        self.around = Some(format!(
            "call.{method} _{pname}, _{output}, &mut |_{pname}, _{output}|"
        ));
    }

    /// Follows the bindings and attachments that keep a texture alive, and the target that it gets.
    fn references(&mut self, command: &Command) {
        let attaches = command.has("attachment") && !command.stem.starts_with("Get");
        let statement = match command.stem {
            "BindTextureUnit" => "call.bound_to_units(_unit, 1, &_texture);".into(),
            "BindTextures" => "call.bound_to_units(_first, _count, _textures);".into(),
            "BindImageTexture" => {
                format!(
                    "call.bound_to_images(_{}, 1, &_texture);",
                    command.params[0].name()
                )
            }
            "BindImageTextures" => "call.bound_to_images(_first, _count, _textures);".into(),
            _ if attaches && (command.has("texture") || command.has("renderbuffer")) => {
                let texture = command.any_of(&["texture"]).unwrap_or("0".into());
                format!(
                    "call.attached({}, _attachment, {texture});",
                    framebuffer(command)
                )
            }
            stem if stem == "TextureView" || takes_default_by_name(command) => {
                "call.given_target(_texture, _target);".into()
            }
            _ => return,
        };
        self.after.push(statement);
    }

    /// Keeps count of the memory that images take.
    fn images(&mut self, command: &Command) {
        let Some((operation, subject)) = texture_operation(command).zip(subject(command)) else {
            return;
        };
        let or =
            |params: &[&str], otherwise: &str| command.any_of(params).unwrap_or(otherwise.into());
        let levels = match operation {
            _ if command.stem.starts_with("EGLImage") => {
                return self.after.push(format!("call.imported({subject});"));
            }
            "Mipmap" => {
                return self
                    .after
                    .push(format!("call.generated_mipmap({subject});"));
            }
            _ if !command.has("width") => return,
            _ if operation.starts_with("Image") => format!("One({})", or(&["level"], "0")),
            _ if operation.starts_with("Storage") => format!("Immutable({})", or(&["levels"], "1")),
            _ => return,
        };
        self.after.push(format!(
            "call.defined({subject}, Definition {{ levels: Levels::{levels}, internal_format: {} as u32, \
            size: [_width, {}, {}], samples: {} }});",
            or(&["internalformat", "internalFormat"], "0"),
            or(&["height"], "1"),
            or(&["depth"], "1"),
            or(&["samples"], "1"),
        ));
    }
}
