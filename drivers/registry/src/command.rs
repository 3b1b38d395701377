//! Every command by name, and those that commands.txt lets a case call.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{CType, Length, Object, Param, Providers, Role, Signature, Type};

include!(concat!(env!("OUT_DIR"), "/commands.rs"));

/// Looks a command up by its full name.
pub fn signature(command: &str) -> Option<&'static Signature> {
    let index = SIGNATURES.binary_search_by_key(&command, |each| each.name);
    index.ok().map(|index| &SIGNATURES[index])
}

/// Looks a command's providers up by its full name.
pub fn providers(command: &'static str) -> Option<&'static Providers> {
    signature(command).map(|found| &found.providers)
}

impl Command {
    pub const ALL: &[Command] = ALL;

    pub fn named(name: &str) -> Option<Command> {
        static BY_NAME: LazyLock<HashMap<&str, Command>> =
            LazyLock::new(|| ALL.iter().map(|&each| (each.name(), each)).collect());
        BY_NAME.get(name).copied()
    }

    pub fn signature(self) -> &'static Signature {
        &SIGNATURES[CALLABLE[self as usize].0]
    }

    pub fn name(self) -> &'static str {
        self.signature().name
    }

    /// The spelling without a suffix, where the command has several.
    pub fn usual(self) -> Command {
        CALLABLE[self as usize].1
    }

    /// The entry points that do the same, its own first.
    pub fn spellings(self) -> &'static [&'static str] {
        CALLABLE[self as usize].2
    }

    pub fn is_egl(self) -> bool {
        self.name().starts_with("egl")
    }

    pub fn params(self) -> &'static [Param] {
        self.signature().params
    }

    pub fn has_param(self, name: &str) -> bool {
        self.params().iter().any(|param| param.name == name)
    }

    /// The parameters that a step gives arguments for.
    pub fn inputs(self) -> impl Iterator<Item = &'static Param> {
        self.params().iter().filter(|param| !param.is_output())
    }

    /// The output that a step can check.
    pub fn output(self) -> Option<Role> {
        let outputs = self.params().iter().filter(|param| param.is_output());
        outputs
            .map(|param| param.role)
            .find(|&role| role != Role::Count)
    }

    pub fn result(self) -> Option<CType> {
        let result = self.signature().result;
        match (result.base, result.pointers) {
            (CType::Void, 0) => None,
            (base, 0) => Some(base),
            _ => Some(CType::Pointer),
        }
    }

    /// How a step calls it: `glBindTexture: [target, texture]`.
    pub fn usage(self) -> String {
        let inputs = Vec::from_iter(self.inputs().map(Param::name));
        format!("{}: [{}]", self.name(), inputs.join(", "))
    }
}

/// As its place in [`Command::ALL`], which only the same build can read.
impl Serialize for Command {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u16(*self as u16)
    }
}

impl<'de> Deserialize<'de> for Command {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let found = ALL.get(usize::from(u16::deserialize(deserializer)?));
        found
            .copied()
            .ok_or_else(|| de::Error::custom("no such command"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_know_their_providers() {
        let storage = providers("glTexStorage2D").unwrap();
        assert_eq!((storage.gl, storage.es), (Some((4, 2)), Some((3, 0))));
        assert_eq!(storage.extensions, ["GL_ARB_texture_storage"]);
        assert!(providers("glPrioritizeTextures").unwrap().left_core);
        assert_eq!(signature("eglCreateImage").unwrap().egl, Some((1, 5)));
    }

    #[test]
    fn an_extension_may_have_a_command_on_one_api_only() {
        let on = |command: Command| {
            let found = command.signature();
            (found.gl_extensions, found.es_extensions)
        };
        let none: &[&str] = &[];
        assert_eq!(
            on(Command::glReadnPixelsKHR),
            (none, &["GL_KHR_robustness"][..])
        );
        assert_eq!(
            on(Command::glTexStorage1DEXT),
            (&["GL_EXT_texture_storage"][..], none)
        );
    }

    #[test]
    fn every_core_texture_sampler_and_framebuffer_command_can_be_called() {
        let words = [
            "Tex",
            "Sampler",
            "Framebuffer",
            "Renderbuffer",
            "Image",
            "Internalformat",
        ];
        let is_wanted = |each: &&Signature| {
            let from = &each.providers;
            (from.gl.is_some() && !from.left_core || from.es.is_some())
                && words.iter().any(|word| each.name.contains(word))
                && !each.name.contains("TexCoord")
        };
        let wanted = Vec::from_iter(SIGNATURES.iter().filter(is_wanted).map(|each| each.name));
        let missing = wanted.iter().filter(|name| Command::named(name).is_none());
        assert_eq!(Vec::from_iter(missing), [""; 0].each_ref());
        assert!(wanted.len() > 120);
    }

    #[test]
    fn a_command_has_one_output_at_most() {
        for command in ALL {
            let outputs = command.params().iter().filter(|param| param.is_output());
            let checked = outputs.filter(|param| param.role != Role::Count);
            assert!(checked.count() <= 1, "{}", command.name());
        }
    }

    #[test]
    fn parameters_know_their_roles_and_objects() {
        let [first, count, samplers] = Command::glBindSamplers.params() else {
            panic!("it has three parameters");
        };
        assert_eq!((first.object, count.role), (None, Role::Scalar(CType::Int)));
        assert_eq!(
            samplers.role,
            Role::Array(CType::Uint, Length::Argument("count", 1))
        );
        assert_eq!(
            (samplers.object, samplers.nullable),
            (Some(Object::Sampler), true)
        );
        assert_eq!(samplers.kind.rust(), "*const u32");
        let copy = Command::glCopyImageSubDataOES;
        assert_eq!(copy.params()[0].object, Some(Object::KindIn("srcTarget")));
        assert_eq!(
            (copy.usual(), copy.spellings()[0]),
            (Command::glCopyImageSubData, copy.name())
        );
    }
}
