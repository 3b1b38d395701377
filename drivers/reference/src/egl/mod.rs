//! EGL 1.4, with one display and one config.

mod config;
mod context;
mod pbuffer;

use std::ffi::{CStr, c_char, c_void};

use glvet_model::versions::ES_OR_GL4;
use glvet_model::{Api, Display, ImageAttributes};
use glvet_registry::egl::*;
use glvet_registry::prototypes::{self, Parameter};
pub use pbuffer::Pbuffer;

use self::config::THE_CONFIG;
use self::context::{create_context, make_current, release};
use crate::client::Pointer;
use crate::state::{API, CONTEXT, ERROR, Library, SURFACE, egl_call, new_display};

type Result<T = ()> = std::result::Result<T, u32>;

const THE_DISPLAY: usize = 1;

fn require(condition: bool, error: u32) -> Result {
    if condition { Ok(()) } else { Err(error) }
}

fn open(library: &mut Library, display: usize) -> Result<&mut Display> {
    require(display == THE_DISPLAY, BAD_DISPLAY)?;
    library
        .display
        .as_mut()
        .filter(|_| library.initialized)
        .ok_or(NOT_INITIALIZED)
}

fn pbuffer(library: &mut Library, display: usize, surface: usize) -> Result<&mut Pbuffer> {
    open(library, display)?;
    library.surfaces.get_mut(&surface).ok_or(BAD_SURFACE)
}

fn check_sync(library: &mut Library, display: usize, sync: usize) -> Result {
    open(library, display)?;
    require(library.syncs.contains(&sync), BAD_PARAMETER)
}

fn pairs(list: Pointer<u32>) -> impl Iterator<Item = (u32, u32)> {
    (0..).step_by(2).map_while(move |index| {
        Some((
            list.at(index).filter(|&key| key != NONE)?,
            list.at(index + 1)?,
        ))
    })
}

fn image_attributes(list: Pointer<u32>) -> Result<ImageAttributes> {
    let mut attributes = ImageAttributes::default();
    for (name, value) in pairs(list) {
        match name {
            GL_TEXTURE_LEVEL => attributes.level = value as usize,
            GL_TEXTURE_ZOFFSET => attributes.slice = value as usize,
            IMAGE_PRESERVED => attributes.preserved = value != FALSE,
            _ => return Err(BAD_PARAMETER),
        }
    }
    Ok(attributes)
}

macro_rules! entry_points {
    (|$library:ident| $($name:ident($($param:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {
        $(
            // Attributes are unsigned here, so the registry vouches only for the sizes.
            const _: () = {
                #[allow(non_camel_case_types, dead_code, reason = "it numbers the parameters")]
                enum Index { $($param),* }
                $(assert!(size_of::<$kind>() == size_of::<Parameter<prototypes::$name, { Index::$param as usize }>>());)*
            };

            #[unsafe(no_mangle)]
            #[allow(unused_variables, reason = "the signatures are EGL's")]
            extern "system" fn $name($($param: $kind),*) -> $result {
                egl_call(|$library| $body)
            }
        )*

        fn address(name: &str) -> Option<*const c_void> {
            match name {
                "eglGetError" => Some(eglGetError as _),
                $(stringify!($name) => Some($name as _),)*
                _ => crate::gl::address(name),
            }
        }
    };
}

#[unsafe(no_mangle)]
extern "system" fn eglGetError() -> u32 {
    ERROR.replace(SUCCESS)
}

entry_points! { |library|
    eglGetProcAddress(name: Pointer<c_char>) -> *const c_void = Ok(address(&name.text()).unwrap_or_default());
    eglGetDisplay(native: usize) -> usize = Ok(if native == 0 { THE_DISPLAY } else { 0 });
    eglGetPlatformDisplayEXT(platform: u32, native: usize, list: Pointer<u32>) -> usize =
        require(platform == PLATFORM_SURFACELESS_MESA && native == 0, BAD_PARAMETER).map(|()| THE_DISPLAY);
    eglInitialize(display: usize, major: Pointer<i32>, minor: Pointer<i32>) -> u32 = {
        require(display == THE_DISPLAY, BAD_DISPLAY)?;
        let fresh = new_display().inspect_err(|cause| eprintln!("glvet reference: {cause}")).or(Err(NOT_INITIALIZED))?;
        library.display.get_or_insert(fresh);
        library.initialized = true;
        major.write([1]);
        minor.write([4]);
        Ok(TRUE)
    };
    eglTerminate(display: usize) -> u32 = {
        require(display == THE_DISPLAY, BAD_DISPLAY)?;
        std::mem::take(&mut library.contexts).into_iter().for_each(|context| library.collect(context));
        library.surfaces.clear();
        library.syncs.clear();
        library.display.iter_mut().for_each(Display::destroy_images);
        library.initialized = false;
        Ok(TRUE)
    };
    eglQueryString(display: usize, name: u32) -> *const c_char = match name {
        EXTENSIONS if display == 0 => Ok(c"EGL_EXT_client_extensions EGL_EXT_platform_base EGL_MESA_platform_surfaceless"),
        _ => open(library, display).and(match name {
            EXTENSIONS => Ok(c"EGL_ANGLE_robust_resource_initialization EGL_KHR_create_context \
                EGL_KHR_fence_sync EGL_KHR_wait_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_renderbuffer_image \
                EGL_KHR_gl_texture_2D_image EGL_KHR_gl_texture_3D_image EGL_KHR_gl_texture_cubemap_image \
                EGL_KHR_image_base EGL_KHR_surfaceless_context"),
            CLIENT_APIS => Ok(c"OpenGL OpenGL_ES"),
            VENDOR => Ok(c"glvet"),
            VERSION => Ok(c"1.4 glvet"),
            _ => Err(BAD_PARAMETER),
        }),
    }.map(CStr::as_ptr);
    eglGetConfigs(display: usize, configs: Pointer<usize>, room: i32, found: Pointer<i32>) -> u32 =
        open(library, display).and_then(|_| config::list(true, configs, room, found));
    eglChooseConfig(display: usize, list: Pointer<u32>, configs: Pointer<usize>, room: i32, found: Pointer<i32>) -> u32 = {
        open(library, display)?;
        config::list(config::matches(pairs(list))?, configs, room, found)
    };
    eglGetConfigAttrib(display: usize, config: usize, name: u32, value: Pointer<u32>) -> u32 = {
        open(library, display).and(require(config == THE_CONFIG, BAD_CONFIG))?;
        value.write([config::attribute(name)?]);
        Ok(TRUE)
    };
    eglBindAPI(api: u32) -> u32 = require(matches!(api, OPENGL_API | OPENGL_ES_API), BAD_PARAMETER).map(|()| API.set(api)).and(Ok(TRUE));
    eglQueryAPI() -> u32 = Ok(API.get());
    eglCreateContext(display: usize, config: usize, share: usize, list: Pointer<u32>) -> usize =
        create_context(library, display, config, share, list);
    eglDestroyContext(display: usize, context: usize) -> u32 = {
        open(library, display)?;
        require(library.contexts.remove(&context), BAD_CONTEXT)?;
        library.collect(context);
        Ok(TRUE)
    };
    eglQueryContext(display: usize, context: usize, name: u32, value: Pointer<u32>) -> u32 = {
        let gl = open(library, display)?.gl(context).ok_or(BAD_CONTEXT)?;
        let version = gl.version();
        value.write([match name {
            CONFIG_ID => 1,
            CONTEXT_CLIENT_TYPE => if version.api() == Api::Es { OPENGL_ES_API } else { OPENGL_API },
            CONTEXT_CLIENT_VERSION => version.number().0.into(),
            ROBUST_RESOURCE_INITIALIZATION_ANGLE => gl.initializes_resources().into(),
            _ => return Err(BAD_ATTRIBUTE),
        }]);
        Ok(TRUE)
    };
    eglMakeCurrent(display: usize, draw: usize, read: usize, context: usize) -> u32 = make_current(library, display, draw, read, context);
    eglReleaseThread() -> u32 = {
        release(library);
        API.set(OPENGL_ES_API);
        Ok(TRUE)
    };
    eglGetCurrentContext() -> usize = Ok(CONTEXT.get());
    eglGetCurrentSurface(which: u32) -> usize = require(matches!(which, READ | DRAW), BAD_PARAMETER).map(|()| SURFACE.get());
    eglGetCurrentDisplay() -> usize = Ok(if CONTEXT.get() == 0 { 0 } else { THE_DISPLAY });
    eglCreatePbufferSurface(display: usize, config: usize, list: Pointer<u32>) -> usize = {
        open(library, display).and(require(config == THE_CONFIG, BAD_CONFIG))?;
        library.handles_made += 1;
        library.surfaces.insert(library.handles_made, Pbuffer::new(pairs(list))?);
        Ok(library.handles_made)
    };
    eglDestroySurface(display: usize, surface: usize) -> u32 = {
        open(library, display)?;
        library.surfaces.remove(&surface).map(|_| TRUE).ok_or(BAD_SURFACE)
    };
    eglQuerySurface(display: usize, surface: usize, name: u32, value: Pointer<u32>) -> u32 = {
        value.write([pbuffer(library, display, surface)?.query(name)?]);
        Ok(TRUE)
    };
    eglSurfaceAttrib(display: usize, surface: usize, name: u32, value: u32) -> u32 = {
        open(library, display)?;
        let (pbuffer, display) = library.surfaces.get_mut(&surface).zip(library.display.as_ref()).ok_or(BAD_SURFACE)?;
        pbuffer.set(name, value, display).and(Ok(TRUE))
    };
    eglBindTexImage(display: usize, surface: usize, buffer: u32) -> u32 = {
        let pbuffer = pbuffer(library, display, surface)?;
        let (surface, with_alpha) = (pbuffer.surface.clone(), pbuffer.texture_has_alpha(buffer)?);
        let gl = open(library, display)?.gl(CONTEXT.get());
        gl.map_or(Ok(()), |mut gl| gl.bind_surface(&surface, with_alpha)).and(Ok(TRUE))
    };
    eglReleaseTexImage(display: usize, surface: usize, buffer: u32) -> u32 = {
        let pbuffer = pbuffer(library, display, surface)?;
        pbuffer.texture_has_alpha(buffer).map(|_| pbuffer.surface.release_texture()).and(Ok(TRUE))
    };
    eglCreateImageKHR(display: usize, context: usize, kind: u32, name: usize, list: Pointer<u32>) -> usize = {
        let alive = library.contexts.contains(&context);
        let mut gl = open(library, display)?.gl(context).filter(|_| alive).ok_or(BAD_CONTEXT)?;
        require(gl.version().is_in(ES_OR_GL4), BAD_MATCH)?;
        gl.create_image_with(kind, name as u32, image_attributes(list)?)
    };
    eglDestroyImageKHR(display: usize, image: usize) -> u32 =
        require(open(library, display)?.destroy_image(image), BAD_PARAMETER).and(Ok(TRUE));

    // Commands finish before they return, and swapping a pbuffer has no effect.
    eglCreateSyncKHR(display: usize, kind: u32, list: Pointer<u32>) -> usize = {
        open(library, display)?;
        require(kind == SYNC_FENCE && pairs(list).next().is_none(), BAD_ATTRIBUTE)?;
        require(CONTEXT.get() != 0, BAD_MATCH)?;
        library.handles_made += 1;
        library.syncs.insert(library.handles_made);
        Ok(library.handles_made)
    };
    eglDestroySyncKHR(display: usize, sync: usize) -> u32 = check_sync(library, display, sync).map(|()| library.syncs.remove(&sync).into());
    eglClientWaitSyncKHR(display: usize, sync: usize, flags: u32, timeout: u64) -> u32 = check_sync(library, display, sync).and(Ok(CONDITION_SATISFIED));
    eglWaitSyncKHR(display: usize, sync: usize, flags: u32) -> u32 = check_sync(library, display, sync).and(require(flags == 0, BAD_PARAMETER)).and(Ok(TRUE));
    eglGetSyncAttribKHR(display: usize, sync: usize, name: u32, value: Pointer<u32>) -> u32 = {
        check_sync(library, display, sync)?;
        value.write([match name {
            SYNC_TYPE => SYNC_FENCE,
            SYNC_STATUS => SIGNALED,
            SYNC_CONDITION => SYNC_PRIOR_COMMANDS_COMPLETE,
            _ => return Err(BAD_ATTRIBUTE),
        }]);
        Ok(TRUE)
    };
    eglWaitClient() -> u32 = Ok(TRUE);
    eglWaitGL() -> u32 = Ok(TRUE);
    eglWaitNative(engine: u32) -> u32 = Ok(TRUE);
    eglSwapInterval(display: usize, interval: i32) -> u32 = open(library, display).and(Ok(TRUE));
    eglSwapBuffers(display: usize, surface: usize) -> u32 = pbuffer(library, display, surface).and(Ok(TRUE));

    // EGL 1.4 has these, and the one config supports none of them.
    eglCreateWindowSurface(display: usize, config: usize, window: usize, list: usize) -> usize = Err(BAD_MATCH);
    eglCreatePixmapSurface(display: usize, config: usize, pixmap: usize, list: usize) -> usize = Err(BAD_MATCH);
    eglCreatePbufferFromClientBuffer(display: usize, kind: u32, buffer: usize, config: usize, list: usize) -> usize = Err(BAD_PARAMETER);
    eglCopyBuffers(display: usize, surface: usize, pixmap: usize) -> u32 = Err(BAD_NATIVE_PIXMAP);
}

#[cfg(test)]
mod tests {
    use glvet_model::Version;
    use glvet_registry::gl;

    use super::*;
    use crate::state::ONE_TEST_AT_A_TIME;

    #[test]
    fn a_surface_needs_its_display() {
        for call in [eglDestroySurface, eglSwapBuffers] {
            assert_eq!([call(0, 1), eglGetError()], [FALSE, BAD_DISPLAY]);
        }
    }

    #[test]
    fn terminating_destroys_the_images() {
        let _alone = ONE_TEST_AT_A_TIME.lock();
        let initialize = || eglInitialize(THE_DISPLAY, Pointer::NULL, Pointer::NULL);
        assert_eq!(initialize(), TRUE);
        let image = egl_call(|library| {
            let display = open(library, THE_DISPLAY)?;
            let context = display.create_context(Version::Es32, None).unwrap();
            let mut gl = display.gl(context).unwrap();
            gl.bind_texture(gl::TEXTURE_2D, 1).unwrap();
            gl.tex_storage(2, gl::TEXTURE_2D, 1, gl::RGBA8, [1; 3])
                .unwrap();
            gl.create_image(GL_TEXTURE_2D, 1, 0)
        });
        assert_ne!(image, 0);
        assert_eq!([eglTerminate(THE_DISPLAY), initialize()], [TRUE; 2]);
        assert_eq!(eglDestroyImageKHR(THE_DISPLAY, image), FALSE);
        assert_eq!(eglGetError(), BAD_PARAMETER);
    }
}
