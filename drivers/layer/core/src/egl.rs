//! The EGL functions that make contexts, or that take the name of a GL object. Every handle is the
//! host's own, so the other functions need nothing from the layer.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_char, c_void};
use std::io::{Write, stderr};
use std::ptr::null;
use std::sync::{Arc, Mutex, Weak};

use glvet_registry::{egl, gl};

use crate::bindings::Subject;
use crate::context::{Context, enter, set_current};
use crate::kind::Kind;
use crate::pool::Pool;
use crate::scratch::{ContextArguments, Oversharing};
use crate::{catch, discardable, host, lock};

#[derive(Default)]
struct Display {
    contexts: BTreeMap<usize, Arc<Context>>,
    /// There are several if the host cannot let all contexts share, such as robust ones with others.
    pools: Vec<Weak<Pool>>,
    oversharing: Option<Oversharing>,
}

static DISPLAYS: Mutex<BTreeMap<usize, Display>> = Mutex::new(BTreeMap::new());

pub fn entry_point(name: &CStr) -> Option<*const c_void> {
    let address = match name.to_bytes() {
        b"eglGetProcAddress" => return Some(get_proc_address as _),
        b"eglGetError" if !host::is_set() => return Some(get_error_without_host as _),
        b"eglBindTexImage" => bind_tex_image as _,
        b"eglCreateContext" => create_context as _,
        b"eglCreateImage" => create_image as _,
        b"eglCreateImageKHR" => create_image_khr as _,
        b"eglDestroyContext" => destroy_context as _,
        b"eglInitialize" => initialize as _,
        b"eglMakeCurrent" => make_current as _,
        b"eglReleaseThread" => release_thread as _,
        b"eglTerminate" => terminate as _,
        _ => return None,
    };
    (!host::lookup(name).is_null()).then_some(address)
}

fn find(display: usize, context: usize) -> Option<Arc<Context>> {
    lock(&DISPLAYS)
        .get(&display)?
        .contexts
        .get(&context)
        .cloned()
}

/// Lets go of a context. If that is the end of it, what only it kept alive is freed.
fn retire(context: Option<Arc<Context>>) {
    if let Some(context) = context.and_then(Arc::into_inner) {
        let pool = Arc::downgrade(&context.group.pool);
        drop(context);
        if let Some(pool) = pool.upgrade() {
            pool.collect_garbage_in_root();
        }
    }
}

extern "system" fn get_error_without_host() -> i32 {
    egl::NOT_INITIALIZED as i32
}

unsafe extern "system" fn get_proc_address(name: *const c_char) -> *const c_void {
    // SAFETY: EGL takes a string that ends in a NUL.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) });
    name.and_then(|name| catch(|| crate::proc_address(name)))
        .unwrap_or(null())
}

unsafe extern "system" fn initialize(display: usize, major: *mut i32, minor: *mut i32) -> u32 {
    if let Err(cause) = discardable::budget() {
        _ = writeln!(stderr(), "glvet layer: {cause}");
        // This raises EGL_NOT_INITIALIZED.
        host::eglQueryString(display, egl::VERSION as i32);
        return egl::FALSE;
    }
    // SAFETY: the pointers are the program's.
    unsafe { host::eglInitialize(display, major, minor) }
}

extern "system" fn terminate(display: usize) -> u32 {
    let terminate = || {
        let mut displays = lock(&DISPLAYS);
        if host::eglTerminate(display) == egl::FALSE {
            return egl::FALSE;
        }
        // A display that counts its references may live on.
        let has_ended = host::eglQueryString(display, egl::VERSION as i32).is_null();
        host::eglGetError();
        if let Some(ended) = has_ended.then(|| displays.remove(&display)).flatten() {
            ended
                .pools
                .iter()
                .filter_map(Weak::upgrade)
                .for_each(|pool| pool.terminated());
        }
        egl::TRUE
    };
    catch(terminate).unwrap_or(egl::FALSE)
}

/// OpenGL ES 1 and OpenVG get no extension, and a context that asks for ANGLE's global texture
/// names could not have names of its own.
fn is_left_to_the_host(arguments: &ContextArguments) -> bool {
    let is_modern = arguments
        .attribute(egl::CONTEXT_CLIENT_VERSION)
        .is_some_and(|major| major >= 2);
    let is_gl =
        arguments.api == egl::OPENGL_API || (arguments.api == egl::OPENGL_ES_API && is_modern);
    !is_gl
        || arguments
            .attribute(egl::DISPLAY_TEXTURE_SHARE_GROUP_ANGLE)
            .is_some_and(|on| on != 0)
}

impl Display {
    /// Makes the first context of a share group. A failure leaves the host's own error.
    fn create_unshared(
        &mut self,
        arguments: ContextArguments,
    ) -> Option<(usize, Option<Arc<Pool>>)> {
        self.pools.retain(|pool| pool.strong_count() > 0);
        for pool in self.pools.iter().filter_map(Weak::upgrade) {
            if let Some(context) = pool.create_context(&arguments) {
                return Some((context, Some(pool)));
            }
        }
        let root = arguments.create(0)?;
        let Some(context) = arguments.create(root) else {
            host::eglGetError();
            return Some((root, None));
        };
        let oversharing = *self
            .oversharing
            .get_or_insert_with(|| arguments.oversharing());
        let pool = Arc::new(Pool::new(arguments, root, oversharing));
        self.pools.push(Arc::downgrade(&pool));
        Some((context, Some(pool)))
    }
}

unsafe extern "system" fn create_context(
    display: usize,
    config: usize,
    share: usize,
    attributes: *const i32,
) -> usize {
    let create = || {
        // SAFETY: the attributes are the program's.
        let arguments = unsafe { ContextArguments::new(display, config, attributes) };
        let mut displays = lock(&DISPLAYS);
        let display = displays.entry(display).or_default();
        let (handle, context) = if share != 0 || is_left_to_the_host(&arguments) {
            let other = display.contexts.get(&share);
            (
                arguments.create(share)?,
                other.map(|other| Context::sharing_with(other)),
            )
        } else {
            let (handle, pool) = display.create_unshared(arguments)?;
            (handle, pool.map(Context::first_in_a_group))
        };
        display
            .contexts
            .extend(context.map(|context| (handle, Arc::new(context))));
        Some(handle)
    };
    catch(create).flatten().unwrap_or(0)
}

extern "system" fn destroy_context(display: usize, context: usize) -> u32 {
    let destroy = || {
        // The lock keeps another thread from getting the same handle before this one is forgotten.
        let mut displays = lock(&DISPLAYS);
        let result = host::eglDestroyContext(display, context);
        let display = displays.get_mut(&display).filter(|_| result != egl::FALSE);
        let context = display.and_then(|display| display.contexts.remove(&context));
        drop(displays);
        retire(context);
        result
    };
    catch(destroy).unwrap_or(egl::FALSE)
}

extern "system" fn make_current(display: usize, draw: usize, read: usize, context: usize) -> u32 {
    let make_current = || {
        let known = find(display, context);
        let result = host::eglMakeCurrent(display, draw, read, context);
        if result != egl::FALSE {
            retire(set_current(known));
        }
        result
    };
    catch(make_current).unwrap_or(egl::FALSE)
}

extern "system" fn release_thread() -> u32 {
    let result = host::eglReleaseThread();
    catch(|| retire(set_current(None)));
    result
}

extern "system" fn bind_tex_image(display: usize, surface: usize, buffer: i32) -> u32 {
    let subject = Subject::Bound(gl::TEXTURE_2D);
    enter(&mut |call| call.will_change(subject));
    let result = host::eglBindTexImage(display, surface, buffer);
    if result != egl::FALSE {
        enter(&mut |call| call.imported(subject));
    }
    result
}

/// The host's name for the source of an image.
fn image_source(display: usize, context: usize, target: u32, buffer: usize) -> usize {
    let kind = match target {
        egl::GL_TEXTURE_2D
        | egl::GL_TEXTURE_3D
        | egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X..=egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
            Kind::Texture
        }
        egl::GL_RENDERBUFFER => Kind::Renderbuffer,
        _ => return buffer,
    };
    let translate = || Some(find(display, context)?.known(kind, buffer as u32) as usize);
    catch(translate).flatten().unwrap_or(buffer)
}

unsafe extern "system" fn create_image(
    display: usize,
    context: usize,
    target: u32,
    buffer: usize,
    attributes: *const isize,
) -> usize {
    let buffer = image_source(display, context, target, buffer);
    // SAFETY: the attributes are the program's.
    unsafe { host::eglCreateImage(display, context, target, buffer, attributes) }
}

unsafe extern "system" fn create_image_khr(
    display: usize,
    context: usize,
    target: u32,
    buffer: usize,
    attributes: *const i32,
) -> usize {
    let buffer = image_source(display, context, target, buffer);
    // SAFETY: the attributes are the program's.
    unsafe { host::eglCreateImageKHR(display, context, target, buffer, attributes) }
}
