//! Queries whose answers are names, or state that the layer adds.

use glvet_registry::{TARGETS, gl};

use crate::context::Call;
use crate::entry_points::BUFFER_QUERIES;
use crate::kind::Kind;
use crate::lock;

/// A type in which a query answers.
pub trait Number: Copy + PartialEq {
    /// No query that the layer looks at gives this.
    const UNTOUCHED: Self;
    const IS_BOOLEAN: bool = false;

    fn of(value: u32) -> Self;
    fn value(self) -> u32;
}

macro_rules! numbers {
    ($($kind:ty),*) => {$(
        impl Number for $kind {
            const UNTOUCHED: Self = <$kind>::MAX;

            fn of(value: u32) -> Self {
                value as Self
            }

            fn value(self) -> u32 {
                self as u32
            }
        }
    )*};
}

numbers!(i32, u32, i64, u64, f32, f64);

impl Number for u8 {
    const UNTOUCHED: Self = u8::MAX;
    const IS_BOOLEAN: bool = true;

    fn of(value: u32) -> Self {
        (value != 0).into()
    }

    fn value(self) -> u32 {
        self.into()
    }
}

/// Runs the program's query into the layer's memory. `None` if the host refuses it.
pub fn ask<T: Number>(pname: u32, get: &mut dyn FnMut(u32, *mut T)) -> Option<u32> {
    let mut values = [T::UNTOUCHED; 4];
    get(pname, values.as_mut_ptr());
    (values[0] != T::UNTOUCHED).then(|| values[0].value())
}

enum Question {
    Name(Kind),
    TextureBinding(u32),
    ImageBinding,
    ListIndex,
    ExtensionCount,
    ClientStorage,
}

impl Call<'_> {
    fn question(&self, pname: u32) -> Option<Question> {
        Some(match pname {
            gl::DRAW_FRAMEBUFFER_BINDING | gl::READ_FRAMEBUFFER_BINDING => {
                Question::Name(Kind::Framebuffer)
            }
            gl::RENDERBUFFER_BINDING => Question::Name(Kind::Renderbuffer),
            gl::PROGRAM_BINDING_ARB => Question::Name(Kind::AssemblyProgram),
            gl::PIXEL_LOCAL_TEXTURE_NAME_ANGLE => Question::Name(Kind::Texture),
            gl::IMAGE_BINDING_NAME => Question::ImageBinding,
            gl::LIST_INDEX => Question::ListIndex,
            gl::NUM_EXTENSIONS => Question::ExtensionCount,
            _ if self.is_client_storage(pname) => Question::ClientStorage,
            _ if BUFFER_QUERIES.binary_search(&pname).is_ok() => Question::Name(Kind::Buffer),
            _ => Question::TextureBinding(
                TARGETS.iter().find(|target| target.binding == pname)?.token,
            ),
        })
    }

    /// The group's name for one of the host's.
    pub fn name_of(&self, kind: Kind, host: u32) -> u32 {
        match self.context.names(kind) {
            Some(table) => lock(table).name(host),
            None => lock(&self.group.textures).name(host),
        }
    }

    /// Carries out a query. `index` is that of an indexed query of the context's state.
    ///
    /// # Safety
    ///
    /// `output` has room for the answer, and `get` is the host's command.
    pub unsafe fn query<T: Number>(
        &mut self,
        index: Option<u32>,
        pname: u32,
        output: *mut T,
        get: &mut dyn FnMut(u32, *mut T),
    ) {
        let Some(question) = self.question(pname).filter(|_| !output.is_null()) else {
            return get(pname, output);
        };
        // The host judges the call, by a flag that it knows where it does not know this one.
        let is_added = matches!(question, Question::ClientStorage);
        let Some(host) = ask(
            if is_added {
                gl::UNPACK_SWAP_BYTES
            } else {
                pname
            },
            get,
        ) else {
            return;
        };
        let bindings = &self.state.bindings;
        let unit = index.unwrap_or(bindings.active_unit);
        let answer = match question {
            Question::ClientStorage => self.state.client_storage.flag.into(),
            Question::ExtensionCount => host + self.features.added.len() as u32,
            _ if host == 0 => 0,
            Question::Name(_) if T::IS_BOOLEAN => host,
            Question::Name(kind) => self.name_of(kind, host),
            Question::TextureBinding(target) => bindings
                .units
                .get(&(unit, target))
                .map_or(0, |each| each.name),
            Question::ImageBinding => bindings.images.get(&unit).map_or(0, |each| each.name),
            Question::ListIndex => self.state.lists.compiled_name(),
        };
        // SAFETY: the caller vouches for it.
        unsafe { output.write(T::of(answer)) };
    }
}
