//! Contexts that the layer uses by itself, out of the program's sight.

use std::thread;

use glvet_registry::{egl, gl};

use crate::host;
use crate::kind::Kind;

/// All that `eglCreateContext` goes by, but the context to share with.
#[derive(Clone)]
pub struct ContextArguments {
    pub display: usize,
    pub config: usize,
    pub api: u32,
    /// With the `EGL_NONE` at the end.
    attributes: Vec<i32>,
}

/// What the host shares between contexts although the specs do not.
#[derive(Clone, Copy, Default)]
pub struct Oversharing {
    pub default_textures: bool,
    pub framebuffers: bool,
}

/// On another thread, work leaves the program's current context and its EGL error alone.
fn on_own_thread<R: Send>(api: u32, work: impl FnOnce() -> Option<R> + Send) -> Option<R> {
    thread::scope(|scope| {
        let thread = thread::Builder::new().spawn_scoped(scope, || {
            host::eglBindAPI(api);
            let result = work();
            host::eglReleaseThread();
            result
        });
        thread.ok()?.join().ok()?
    })
}

impl ContextArguments {
    /// # Safety
    ///
    /// `list` is null, or pairs up to an `EGL_NONE`.
    pub unsafe fn new(display: usize, config: usize, list: *const i32) -> Self {
        let mut attributes = Vec::new();
        // SAFETY: the list goes on up to its `EGL_NONE`.
        let at = |index| unsafe { *list.add(index) };
        while !list.is_null() && at(attributes.len()) != egl::NONE as i32 {
            attributes.extend([at(attributes.len()), at(attributes.len() + 1)]);
        }
        attributes.push(egl::NONE as i32);
        Self {
            display,
            config,
            api: host::eglQueryAPI(),
            attributes,
        }
    }

    pub fn attribute(&self, name: u32) -> Option<i32> {
        let mut pairs = self.attributes.chunks_exact(2);
        pairs
            .rfind(|pair| pair[0] == name as i32)
            .map(|pair| pair[1])
    }

    pub fn create(&self, share: usize) -> Option<usize> {
        let attributes = self.attributes.as_ptr();
        // SAFETY: the attributes end with `EGL_NONE`.
        let context =
            unsafe { host::eglCreateContext(self.display, self.config, share, attributes) };
        (context != 0).then_some(context)
    }

    fn while_current<R>(&self, context: usize, work: impl FnOnce() -> R) -> Option<R> {
        let make_current =
            |surface| host::eglMakeCurrent(self.display, surface, surface, context) != 0;
        let mut surface = 0;
        let is_current = make_current(0) || {
            let size = [egl::WIDTH, 1, egl::HEIGHT, 1, egl::NONE].map(u32::cast_signed);
            // SAFETY: the attributes end with `EGL_NONE`.
            surface =
                unsafe { host::eglCreatePbufferSurface(self.display, self.config, size.as_ptr()) };
            surface != 0 && make_current(surface)
        };
        let result = is_current.then(work);
        host::eglMakeCurrent(self.display, 0, 0, 0);
        if surface != 0 {
            host::eglDestroySurface(self.display, surface);
        }
        result
    }

    /// Does `work` in a context with these arguments that no thread has current, if the host lets it.
    pub fn run_in(&self, context: usize, work: impl FnOnce() + Send) {
        on_own_thread(self.api, || self.while_current(context, work));
    }

    /// Tries it on two contexts. A host that refuses them is taken to follow the specs.
    pub fn oversharing(&self) -> Oversharing {
        let change = || {
            let mut framebuffer = [0];
            host::glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::NEAREST as i32);
            Kind::Framebuffer.generate(&mut framebuffer);
            host::glBindFramebuffer(gl::FRAMEBUFFER, framebuffer[0]);
            framebuffer[0]
        };
        let look = |framebuffer| Oversharing {
            default_textures: host::texture_parameter(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER)
                == Some(gl::NEAREST),
            framebuffers: Kind::Framebuffer.exists(framebuffer),
        };
        let found = on_own_thread(self.api, || {
            let first = self.create(0)?;
            let found = self.create(first).and_then(|second| {
                let framebuffer = self.while_current(first, change);
                let found = framebuffer.and_then(|name| self.while_current(second, || look(name)));
                host::eglDestroyContext(self.display, second);
                found
            });
            host::eglDestroyContext(self.display, first);
            found
        });
        found.unwrap_or_default()
    }
}
