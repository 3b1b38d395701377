//! The few GL commands that it has.

use std::ffi::{CStr, c_char, c_void};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU32, Ordering::Relaxed};

use glvet_registry::gl;

use crate::has_quirk;

const CURSED_TEXTURE: u32 = 666;
/// Means something in HTML, XML, Markdown, C and a terminal.
const MARKUP: &CStr = c"</script><img src=x onerror=document.title=1>]]> */ ``` | [a](b) \x1b[2J\x07\u{202e}\u{ffff}\n# forged";

type DebugCallback = extern "system" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);

static DEBUG_CALLBACK: OnceLock<DebugCallback> = OnceLock::new();
static ERROR: AtomicU32 = AtomicU32::new(gl::NO_ERROR);
static BINDING: AtomicU32 = AtomicU32::new(0);
static IS_LOST: AtomicBool = AtomicBool::new(false);
static IS_DOOMED: AtomicBool = AtomicBool::new(false);
static OVERRUNS: AtomicBool = AtomicBool::new(false);
/// The pixels of the last upload, which it reads again when the cursed texture is bound.
static PIXELS: AtomicPtr<u8> = AtomicPtr::new(std::ptr::null_mut());

pub fn raise(error: u32) {
    ERROR.store(error, Relaxed);
}

pub fn start_overrunning() {
    OVERRUNS.store(true, Relaxed);
}

pub fn lose_the_device() {
    IS_LOST.store(true, Relaxed);
}

/// It dies when it next has to wait for its work, as a driver with a remote host does.
pub fn abort_later() {
    IS_DOOMED.store(true, Relaxed);
}

extern "system" fn glFinish() {
    if IS_DOOMED.load(Relaxed) {
        std::process::abort();
    }
}

pub fn reset() {
    glFinish();
    if has_quirk("starts-with-an-error") {
        raise(gl::INVALID_ENUM);
    }
    BINDING.store(0, Relaxed);
    OVERRUNS.store(false, Relaxed);
}

pub fn address(name: &CStr) -> *const c_void {
    match name.to_bytes() {
        b"glGetString" => glGetString as _,
        b"glGetStringi" => glGetStringi as _,
        b"glGetError" if has_quirk("junk-for-core-functions") => std::process::abort as _,
        b"glGetError" => glGetError as _,
        b"glBindTexture" => glBindTexture as _,
        b"glGetIntegerv" => glGetIntegerv as _,
        b"glTexImage2D" => glTexImage2D as _,
        b"glFinish" => glFinish as _,
        b"glEnable" => glEnable as _,
        b"glDebugMessageCallbackKHR" => glDebugMessageCallbackKHR as _,
        _ => std::ptr::null(),
    }
}

extern "system" fn glGetString(name: u32) -> *const c_char {
    match name {
        gl::VERSION if has_quirk("only-core") => c"3.3 misbehaving 1.2.3".as_ptr(),
        gl::VERSION if has_quirk("es3") => c"OpenGL ES 3.0 misbehaving 1.2.3".as_ptr(),
        gl::EXTENSIONS if has_quirk("starts-with-an-error") => c"".as_ptr(),
        gl::VERSION => c"OpenGL ES 2.0 misbehaving 1.2.3".as_ptr(),
        // It has none of the first extension's entry points.
        gl::EXTENSIONS => c"GL_EXT_texture_storage GL_KHR_debug".as_ptr(),
        _ if is_talkative() => MARKUP.as_ptr(),
        _ => crate::displays::renderer().as_ptr(),
    }
}

extern "system" fn glGetStringi(_name: u32, _index: u32) -> *const c_char {
    c"".as_ptr()
}

fn is_talkative() -> bool {
    std::env::var_os("GLVET_TALKATIVE").is_some()
}

extern "system" fn glEnable(_capability: u32) {}

extern "system" fn glDebugMessageCallbackKHR(callback: DebugCallback, _user: *const c_void) {
    DEBUG_CALLBACK.get_or_init(|| callback);
}

fn say(text: &CStr) {
    if let Some(callback) = DEBUG_CALLBACK.get().filter(|_| is_talkative()) {
        let (length, user) = (text.count_bytes() as i32, std::ptr::null());
        callback(
            0,
            0,
            0,
            gl::DEBUG_SEVERITY_HIGH,
            length,
            text.as_ptr(),
            user,
        );
    }
}

#[unsafe(no_mangle)]
extern "system" fn glGetError() -> u32 {
    if IS_LOST.load(Relaxed) {
        return gl::CONTEXT_LOST;
    }
    ERROR.swap(gl::NO_ERROR, Relaxed)
}

extern "system" fn glTexImage2D(
    _: u32,
    _: i32,
    _: i32,
    _: i32,
    _: i32,
    _: i32,
    _: u32,
    _: u32,
    pixels: *mut u8,
) {
    PIXELS.store(pixels, Relaxed);
}

extern "system" fn glBindTexture(_target: u32, texture: u32) {
    BINDING.store(texture, Relaxed);
    let pixels = PIXELS.swap(std::ptr::null_mut(), Relaxed);
    if texture == CURSED_TEXTURE {
        if !pixels.is_null() {
            // SAFETY: none; a driver that reads client memory late is what is being tested.
            unsafe { pixels.read_volatile() };
        }
        say(MARKUP);
        crate::misbehave("");
    }
}

unsafe extern "system" fn glGetIntegerv(name: u32, values: *mut u32) {
    let value = match name {
        gl::CONTEXT_PROFILE_MASK => gl::CONTEXT_CORE_PROFILE_BIT,
        _ => BINDING.load(Relaxed),
    };
    for index in 0..=usize::from(OVERRUNS.load(Relaxed)) {
        // SAFETY: the caller gives room for one value; writing a second is the misbehaviour.
        unsafe { values.add(index).write(value) };
    }
}
