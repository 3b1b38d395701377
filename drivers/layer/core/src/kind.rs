//! The kinds of object that the host shares between the contexts of a pool.

use glvet_registry::gl;

use crate::host::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    // A program may choose these names itself, so each share group has its own.
    Texture,
    Buffer,
    Renderbuffer,
    Framebuffer,
    /// Of ARB_vertex_program and its like.
    AssemblyProgram,
    /// Of ATI_fragment_shader.
    FragmentShader,
    List,
    // Only GL chooses these names, so they stay the host's, and each has an owner.
    /// Shaders too, which have the same names.
    Program,
    Sampler,
    Memory,
    Semaphore,
    Sync,
    /// Anything that belongs to one context.
    Private,
}

impl Kind {
    /// The kind that a target or an identifier stands for.
    pub fn named_by(token: u32) -> Self {
        match token {
            gl::BUFFER | gl::BUFFER_OBJECT_EXT | gl::BUFFER_OBJECT_APPLE => Self::Buffer,
            gl::RENDERBUFFER => Self::Renderbuffer,
            gl::FRAMEBUFFER => Self::Framebuffer,
            gl::DISPLAY_LIST => Self::List,
            gl::PROGRAM | gl::SHADER | gl::PROGRAM_OBJECT_EXT | gl::SHADER_OBJECT_EXT => {
                Self::Program
            }
            gl::SAMPLER => Self::Sampler,
            _ if token == gl::TEXTURE || glvet_registry::Target::of_image(token).is_some() => {
                Self::Texture
            }
            _ => Self::Private,
        }
    }

    pub fn keeps_host_names(self) -> bool {
        use Kind::*;
        matches!(self, Program | Sampler | Memory | Semaphore | Sync)
    }

    /// Fills `names` with new ones, for a kind that is renamed. A failure leaves them as they were.
    pub fn generate(self, names: &mut [u32]) {
        let generate = match self {
            Self::Texture => glGenTextures,
            Self::Buffer => glGenBuffers,
            Self::Renderbuffer => glGenRenderbuffers,
            Self::Framebuffer => glGenFramebuffers,
            Self::AssemblyProgram => glGenProgramsARB,
            Self::FragmentShader => return names.fill_with(|| glGenFragmentShadersATI(1)),
            _ => return,
        };
        // SAFETY: the count is the length, which came from a `GLsizei`.
        unsafe { generate(names.len() as i32, names.as_mut_ptr()) }
    }

    /// Whether the host has an object, and not just a name. Where it cannot be asked, it has.
    pub fn exists(self, name: u32) -> bool {
        0 != match self {
            Self::Texture => glIsTexture(name),
            Self::Buffer => glIsBuffer(name),
            Self::Renderbuffer => glIsRenderbuffer(name),
            Self::Framebuffer => glIsFramebuffer(name),
            Self::AssemblyProgram => glIsProgramARB(name),
            _ => 1,
        }
    }

    pub fn delete(self, handle: usize) {
        let name = handle as u32;
        let delete = match self {
            Self::Texture => glDeleteTextures,
            Self::Buffer => glDeleteBuffers,
            Self::Renderbuffer => glDeleteRenderbuffers,
            Self::Framebuffer => glDeleteFramebuffers,
            Self::AssemblyProgram => glDeleteProgramsARB,
            Self::Sampler => glDeleteSamplers,
            Self::Memory => glDeleteMemoryObjectsEXT,
            Self::Semaphore => glDeleteSemaphoresEXT,
            Self::FragmentShader => return glDeleteFragmentShaderATI(name),
            Self::List => return glDeleteLists(name, 1),
            Self::Program if glIsShader(name) != 0 => return glDeleteShader(name),
            Self::Program if glIsProgram(name) != 0 => return glDeleteProgram(name),
            Self::Sync => return glDeleteSync(handle),
            Self::Program | Self::Private => return,
        };
        // SAFETY: there is one name.
        unsafe { delete(1, &name) }
    }
}
