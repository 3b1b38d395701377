//! macOS's own API.
//!
//! glutin cannot serve here: it always takes the newest core profile, which has neither client
//! storage nor priorities, and it makes contexts current on the main thread.

use std::ffi::{CStr, c_void};
use std::ptr::null_mut;

use cgl::{CGLContextObj, CGLError};
use glvet_registry::gl;
use libloading::Library;

use crate::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay};

const FRAMEWORK: &str = "/System/Library/Frameworks/OpenGL.framework/OpenGL";
/// `kCGLOGLPVersion_Legacy`, which gives OpenGL 2.1.
const LEGACY: i32 = 0x1000;
/// `kCGLOGLPVersion_3_2_Core`, which gives the newest core profile.
const CORE: i32 = 0x3200;

pub(super) struct Cgl {
    framework: Library,
}

fn succeeded(call: &str, error: CGLError) -> Result<(), DriverError> {
    match error {
        cgl::kCGLNoError => Ok(()),
        _ => Err(DriverError::new(format!(
            "{call} failed with error {error}"
        ))),
    }
}

fn raw(context: Option<ContextHandle>) -> CGLContextObj {
    std::ptr::with_exposed_provenance_mut(context.map_or(0, |context| context.0))
}

impl Cgl {
    pub fn open() -> Result<Self, DriverError> {
        // SAFETY: this is the system's framework, which glvet is linked with.
        let framework = unsafe { Library::new(FRAMEWORK) }.map_err(DriverError::new)?;
        Ok(Self { framework })
    }

    /// CGL has no drawable without a window, so a framebuffer object stands in for the default one.
    fn give_a_framebuffer(&self, context: CGLContextObj) {
        #[link(name = "OpenGL", kind = "framework")]
        unsafe extern "C" {
            fn glGenRenderbuffers(count: i32, names: *mut u32);
            fn glBindRenderbuffer(target: u32, name: u32);
            fn glRenderbufferStorage(target: u32, format: u32, width: i32, height: i32);
            fn glGenFramebuffers(count: i32, names: *mut u32);
            fn glBindFramebuffer(target: u32, name: u32);
            fn glFramebufferRenderbuffer(target: u32, attachment: u32, kind: u32, name: u32);
        }
        let (mut image, mut framebuffer) = (0, 0);
        // SAFETY: the new context is current for these calls, each of which writes at most one name.
        unsafe {
            let previous = cgl::CGLGetCurrentContext();
            cgl::CGLSetCurrentContext(context);
            glGenRenderbuffers(1, &mut image);
            glBindRenderbuffer(gl::RENDERBUFFER, image);
            glRenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, 16, 16);
            glBindRenderbuffer(gl::RENDERBUFFER, 0);
            glGenFramebuffers(1, &mut framebuffer);
            glBindFramebuffer(gl::FRAMEBUFFER, framebuffer);
            glFramebufferRenderbuffer(
                gl::FRAMEBUFFER,
                gl::COLOR_ATTACHMENT0,
                gl::RENDERBUFFER,
                image,
            );
            cgl::CGLSetCurrentContext(previous);
        }
    }
}

impl Driver for Cgl {
    fn create_context(&self, request: ContextRequest) -> Result<ContextHandle, DriverError> {
        let profile = match request.api {
            Api::Gl => LEGACY,
            Api::GlCore => CORE,
            Api::Gles2 | Api::Gles3 => return Err(DriverError::new("CGL has no OpenGL ES")),
        };
        let attributes = [
            cgl::kCGLPFAOpenGLProfile,
            profile,
            cgl::kCGLPFAAllowOfflineRenderers,
            0,
        ];
        let (mut format, mut screens, mut context) = (null_mut(), 0, null_mut());
        // SAFETY: the list ends with 0, and CGL writes one value through each pointer.
        let error =
            unsafe { cgl::CGLChoosePixelFormat(attributes.as_ptr(), &mut format, &mut screens) };
        succeeded("CGLChoosePixelFormat", error)?;
        if format.is_null() {
            return Err(DriverError::new("CGL has no pixel format for it"));
        }
        // SAFETY: the format is live until it is destroyed here, and the other context is live.
        let error = unsafe {
            let error = cgl::CGLCreateContext(format, raw(request.share), &mut context);
            cgl::CGLDestroyPixelFormat(format);
            error
        };
        succeeded("CGLCreateContext", error)?;
        if request.surface {
            self.give_a_framebuffer(context);
        }
        Ok(ContextHandle(context.expose_provenance()))
    }

    fn make_current(&self, context: Option<ContextHandle>) -> Result<(), DriverError> {
        // SAFETY: the context is live or null, and CGL keeps a current one for each thread.
        let error = unsafe { cgl::CGLSetCurrentContext(raw(context)) };
        succeeded("CGLSetCurrentContext", error)
    }

    fn destroy_context(&self, context: ContextHandle) -> Result<(), DriverError> {
        // SAFETY: the context is live, and current on no thread.
        let error = unsafe { cgl::CGLDestroyContext(raw(Some(context))) };
        succeeded("CGLDestroyContext", error)
    }

    fn proc_address(&self, name: &CStr) -> *const c_void {
        // SAFETY: only the symbol's address is taken.
        let found = unsafe {
            self.framework
                .get::<*const c_void>(name.to_bytes_with_nul())
        };
        found.map_or(std::ptr::null(), |address| *address)
    }

    fn egl(&self) -> Option<&EglDisplay> {
        None
    }
}
