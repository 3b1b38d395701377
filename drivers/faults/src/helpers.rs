//! Sets of commands, tests of a call, and short ways to ask or change the host. None raises an error.

use glvet_registry::Target;

use crate::prelude::*;

pub const TEX_PARAMETER: [Command; 6] = [
    glTexParameteri,
    glTexParameterf,
    glTexParameteriv,
    glTexParameterfv,
    glTexParameterIiv,
    glTexParameterIuiv,
];
pub const GET_TEX_PARAMETER: [Command; 4] = [
    glGetTexParameteriv,
    glGetTexParameterfv,
    glGetTexParameterIiv,
    glGetTexParameterIuiv,
];
pub const GET_LEVEL_PARAMETER: [Command; 2] = [glGetTexLevelParameteriv, glGetTexLevelParameterfv];
pub const GET: [Command; 4] = [glGetBooleanv, glGetIntegerv, glGetFloatv, glGetDoublev];
pub const PIXEL_STORE: [Command; 2] = [glPixelStorei, glPixelStoref];
pub const TEX_IMAGE: [Command; 3] = [glTexImage1D, glTexImage2D, glTexImage3D];
pub const TEX_SUB_IMAGE: [Command; 3] = [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D];
pub const COPY_TEX_IMAGE: [Command; 2] = [glCopyTexImage1D, glCopyTexImage2D];
pub const COPY_TEX_SUB_IMAGE: [Command; 3] = [
    glCopyTexSubImage1D,
    glCopyTexSubImage2D,
    glCopyTexSubImage3D,
];
pub const TEX_STORAGE: [Command; 3] = [glTexStorage1D, glTexStorage2D, glTexStorage3D];
pub const CREATE_IMAGE: [Command; 2] = [eglCreateImageKHR, eglCreateImage];
pub const DESTROY_IMAGE: [Command; 2] = [eglDestroyImageKHR, eglDestroyImage];

pub fn target_is(target: u32) -> impl Fn(&Call) -> bool {
    move |c| c.target == target
}

pub fn about(pname: u32) -> impl Fn(&Call) -> bool {
    move |c| c.pname == pname
}

pub fn on_a_face(c: &Call) -> bool {
    is_face(c.target)
}

/// Whether an eglCreateImage call takes a face of a cube map.
pub fn exports_a_face(c: &Call) -> bool {
    (egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X..=egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z).contains(&c.target)
}

pub fn on_es(_: &Call) -> bool {
    context().es
}

pub fn inside_begin(_: &Call) -> bool {
    context().inside_begin
}

pub fn compiling(_: &Call) -> bool {
    context().list_mode == Some(COMPILE)
}

pub fn integer(pname: u32) -> i32 {
    real::glGetIntegerv(pname).value() as i32
}

pub fn is_face(target: u32) -> bool {
    (TEXTURE_CUBE_MAP_POSITIVE_X..=TEXTURE_CUBE_MAP_NEGATIVE_Z).contains(&target)
}

/// The target that is bound for an image's target.
pub fn bind_target(target: u32) -> u32 {
    if is_face(target) {
        TEXTURE_CUBE_MAP
    } else {
        target
    }
}

/// The texture that the active unit has for a target or a face.
pub fn bound(target: u32) -> u32 {
    Target::of_image(target).map_or(0, |target| integer(target.binding) as u32)
}

/// From 0.
pub fn active_unit() -> u32 {
    (integer(ACTIVE_TEXTURE) as u32).saturating_sub(TEXTURE0)
}

pub fn is_texture(name: u32) -> bool {
    real::glIsTexture(name).result != 0
}

pub fn new_texture() -> u32 {
    let generated = real::glGenTextures(1).names;
    generated.first().copied().unwrap_or_default()
}

pub fn delete_texture(name: u32) {
    real::glDeleteTextures(1, vec![name]);
}

/// A parameter of the texture that is bound for a target or a face.
pub fn parameter(target: u32, pname: u32) -> f64 {
    real::glGetTexParameterfv(bind_target(target), pname).value()
}

pub fn set_parameter(target: u32, pname: u32, value: impl Into<f64>) {
    real::glTexParameterfv(bind_target(target), pname, vec![value.into()]);
}

/// 0 on an API that cannot ask.
pub fn level_parameter(target: u32, level: i32, pname: u32) -> i32 {
    real::glGetTexLevelParameteriv(target, level, pname).value() as i32
}

pub fn set_store(pname: u32, value: i32) {
    real::glPixelStorei(pname, vec![value.into()]);
}

pub fn with_store<R>(pname: u32, value: i32, work: impl FnOnce() -> R) -> R {
    let old = integer(pname);
    set_store(pname, value);
    let result = work();
    set_store(pname, old);
    result
}

pub fn with_unit<R>(unit: u32, work: impl FnOnce() -> R) -> R {
    let old = active_unit();
    real::glActiveTexture(TEXTURE0 + unit);
    let result = work();
    real::glActiveTexture(TEXTURE0 + old);
    result
}

pub fn with_texture<R>(target: u32, name: u32, work: impl FnOnce() -> R) -> R {
    let old = bound(target);
    real::glBindTexture(bind_target(target), name);
    let result = work();
    real::glBindTexture(bind_target(target), old);
    result
}

/// Sets each byte of the first texel of a two-dimensional RGBA image of the bound texture.
pub fn fill_first_texel(target: u32, level: i32, byte: u8) {
    // Enough for whatever the unpack state skips.
    let pixels = vec![byte; 1 << 16].into();
    real::glTexSubImage2D(target, level, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, pixels);
}

/// Changes the first texel of a two-dimensional RGBA image of the bound texture.
pub fn scribble(target: u32, level: i32) {
    fill_first_texel(target, level, 0x5A);
}

/// Replaces a two-dimensional image by one without data.
pub fn redefine(target: u32, level: i32, side: i32) {
    let (format, kind) = (RGBA, UNSIGNED_BYTE);
    real::glTexImage2D(
        target,
        level,
        format,
        side,
        side,
        0,
        format,
        kind,
        Memory::NULL,
    );
}

pub fn unbind(target: u32) {
    real::glBindTexture(target, 0);
}

/// The name at an attachment point of a bound framebuffer, or 0.
pub fn attached(framebuffer: u32, point: u32) -> u32 {
    let name = FRAMEBUFFER_ATTACHMENT_OBJECT_NAME;
    real::glGetFramebufferAttachmentParameteriv(framebuffer, point, name).value() as u32
}

pub fn detach(framebuffer: u32, point: u32) {
    real::glFramebufferTexture2D(framebuffer, point, TEXTURE_2D, 0, 0);
}

pub fn buffer_at(point: u32) -> u32 {
    integer(match point {
        PIXEL_PACK_BUFFER => PIXEL_PACK_BUFFER_BINDING,
        _ => PIXEL_UNPACK_BUFFER_BINDING,
    }) as u32
}
