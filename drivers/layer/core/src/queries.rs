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

/// A query whose answer the layer changes.
enum Query {
    Name(Kind),
    TextureBinding(u32),
    ImageBinding,
    ListIndex,
    ExtensionCount,
    ClientStorage,
}

impl Call<'_> {
    fn classify(&self, pname: u32) -> Option<Query> {
        Some(match pname {
            gl::DRAW_FRAMEBUFFER_BINDING | gl::READ_FRAMEBUFFER_BINDING => {
                Query::Name(Kind::Framebuffer)
            }
            gl::RENDERBUFFER_BINDING => Query::Name(Kind::Renderbuffer),
            gl::PROGRAM_BINDING_ARB => Query::Name(Kind::AssemblyProgram),
            gl::PIXEL_LOCAL_TEXTURE_NAME_ANGLE => Query::Name(Kind::Texture),
            gl::IMAGE_BINDING_NAME => Query::ImageBinding,
            gl::LIST_INDEX => Query::ListIndex,
            gl::NUM_EXTENSIONS => Query::ExtensionCount,
            _ if self.is_client_storage(pname) => Query::ClientStorage,
            _ if BUFFER_QUERIES.binary_search(&pname).is_ok() => Query::Name(Kind::Buffer),
            _ => {
                Query::TextureBinding(TARGETS.iter().find(|target| target.binding == pname)?.token)
            }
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
        let Some(query) = self.classify(pname).filter(|_| !output.is_null()) else {
            return get(pname, output);
        };
        // The host judges the call, by a flag that it knows where it does not know this one.
        let asked = match query {
            Query::ClientStorage => gl::UNPACK_SWAP_BYTES,
            _ => pname,
        };
        let Some(host) = ask(asked, get) else {
            return;
        };
        let bindings = &self.state.bindings;
        let unit = index.unwrap_or(bindings.active_unit);
        let answer = match query {
            Query::ClientStorage => self.state.client_storage.flag.into(),
            Query::ExtensionCount => host + self.features.added.len() as u32,
            _ if host == 0 => 0,
            Query::Name(_) if T::IS_BOOLEAN => host,
            Query::Name(kind) => self.name_of(kind, host),
            Query::TextureBinding(target) => bindings
                .units
                .get(&(unit, target))
                .map_or(0, |each| each.name),
            Query::ImageBinding => bindings.images.get(&unit).map_or(0, |each| each.name),
            Query::ListIndex => self.state.lists.compiled_name(),
        };
        // SAFETY: the caller vouches for it.
        unsafe { output.write(T::of(answer)) };
    }
}
