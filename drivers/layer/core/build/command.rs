//! What the layer needs to know of a command in the registry.

use std::ops::Deref;

use glvet_registry::{CType, Object, Param, Signature};

const VENDORS: [&str; 17] = [
    "AMD", "ANGLE", "APPLE", "ARB", "ARM", "ATI", "CHROMIUM", "EXT", "IMG", "INTEL", "KHR", "MESA",
    "NV", "NVX", "OES", "OVR", "QCOM",
];

const ASSEMBLY_EXTENSIONS: [&str; 3] = [
    "GL_ARB_vertex_program",
    "GL_NV_vertex_program",
    "GL_NV_fragment_program",
];

pub struct Command {
    signature: &'static Signature,
    /// The name without `gl`, a vendor, or the `Robust` of ANGLE's forms that check a size.
    pub stem: &'static str,
}

impl Deref for Command {
    type Target = Signature;

    fn deref(&self) -> &Signature {
        self.signature
    }
}

impl Command {
    /// `None` for a command of EGL.
    pub fn new(signature: &'static Signature) -> Option<Self> {
        let name = signature.name.strip_prefix("gl")?;
        let stem = VENDORS.iter().find_map(|vendor| name.strip_suffix(vendor));
        let stem = stem.unwrap_or(name).trim_end_matches("Robust");
        Some(Self { signature, stem })
    }

    fn comes_from(&self, extensions: &[&str]) -> bool {
        let mut providers = self.providers.extensions.iter();
        providers.any(|name| extensions.contains(name))
    }

    /// Whether the layer provides it, whatever the host has.
    pub fn is_added(&self) -> bool {
        self.comes_from(&[
            "GL_CHROMIUM_texture_mailbox",
            "GL_CHROMIUM_discardable_texture",
        ])
    }

    pub fn has(&self, param: &str) -> bool {
        self.params.iter().any(|each| each.name() == param)
    }

    /// The variable that holds the first of these parameters that the command has.
    pub fn any_of(&self, params: &[&str]) -> Option<String> {
        let found = params.iter().find(|param| self.has(param));
        found.map(|param| format!("_{param}"))
    }

    /// The `Kind` of shared object that a parameter names, as an expression. Vertex arrays, queries
    /// and the like belong to one context, so the host keeps them apart by itself.
    pub fn kind(&self, param: &Param) -> Option<String> {
        let is_assembly =
            self.comes_from(&ASSEMBLY_EXTENSIONS) || self.name.contains("NamedProgram");
        let kind = match (param.name(), param.object) {
            ("id", _) | (_, Some(Object::Program)) if is_assembly => "AssemblyProgram",
            ("id", _) if self.comes_from(&["GL_ATI_fragment_shader"]) => "FragmentShader",
            ("obj" | "attachedObj", _) if param.kind.pointers == 0 => "Program",
            ("ptr", _) if self.stem.ends_with("PtrLabel") => "Sync",
            ("list", _) if self.comes_from(&["GL_SGIX_list_priority"]) => "List",
            // ANGLE's registry misnames the target.
            ("sampler", _) if self.stem == "GetFramebufferParameteriv" => return None,
            (_, Some(Object::KindIn(other))) => return Some(format!("Kind::named_by(_{other})")),
            (_, object) => kind_of(object?)?,
        };
        Some(format!("Kind::{kind}"))
    }

    pub fn result_kind(&self) -> Option<String> {
        let object = self
            .result_object
            .filter(|_| self.result.base != CType::Void);
        kind_of(object?).map(|kind| format!("Kind::{kind}"))
    }

    /// The variable that says how long the array at `place` is.
    pub fn count_of(&self, place: usize) -> String {
        let before = self.params[..place].last().map(Param::name);
        let counts = |name: &&str| ["n", "count"].contains(name) || name.starts_with("num");
        let count = before.filter(counts).map(|name| format!("_{name}"));
        let count = count.or_else(|| self.any_of(&["count", "n"]));
        count.unwrap_or_else(|| panic!("{} has an array of names and no count", self.name))
    }

    /// The arguments, with some of them replaced.
    pub fn arguments(&self, replaced: &[(&str, String)]) -> String {
        let argument = |param: &Param| {
            let other = replaced.iter().find(|(name, _)| *name == param.name());
            other.map_or(format!("_{}", param.name()), |(_, other)| other.clone())
        };
        Vec::from_iter(self.params.iter().map(argument)).join(", ")
    }

    /// The call of the host's entry point.
    pub fn call(&self, replaced: &[(&str, String)]) -> String {
        format!("host()({})", self.arguments(replaced))
    }
}

fn kind_of(object: Object) -> Option<&'static str> {
    Some(match object {
        Object::Texture => "Texture",
        Object::Buffer => "Buffer",
        Object::Renderbuffer => "Renderbuffer",
        Object::Framebuffer => "Framebuffer",
        Object::Sampler => "Sampler",
        Object::Program | Object::Shader => "Program",
        Object::Memory => "Memory",
        Object::Semaphore => "Semaphore",
        Object::Sync => "Sync",
        _ => return None,
    })
}
