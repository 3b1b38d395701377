//! EXT_direct_state_access. Each command picks a texture by name or by unit, and is then a plain one.

use glvet_model::versions::GL4_COMPATIBILITY;
use glvet_model::{Gl, Result};
use glvet_registry::prototypes::{self, Parameter};

use super::{images, textures};
use crate::state::gl_call;

/// A row has the plain command, its parameters after the target, and its forms by name and by unit.
macro_rules! direct {
    ($($module:ident::$plain:ident $params:tt = $by_name:ident $(, $by_unit:ident)?;)*) => {
        $(
            direct!(@form $module $plain $by_name access_texture $params);
            $(direct!(@form $module $plain $by_unit access_unit $params);)?
        )*

        pub fn address(name: &str) -> Option<*const std::ffi::c_void> {
            match name {
                $(
                    stringify!($by_name) => Some($by_name as prototypes::$by_name as _),
                    $(stringify!($by_unit) => Some($by_unit as prototypes::$by_unit as _),)?
                )*
                _ => None,
            }
        }
    };
    (@form $module:ident $plain:ident $name:ident $access:ident ($($param:ident),*)) => {
        #[allow(non_camel_case_types, dead_code, reason = "it numbers the parameters")]
        enum $name { which, target, $($param),* }

        unsafe extern "system" fn $name(
            which: u32,
            target: u32,
            $($param: Parameter<prototypes::$name, { $name::$param as usize }>),*
        ) {
            // SAFETY: the arguments are the program's, and mean the same to the plain command.
            redirected(|gl| gl.$access(which, target), || unsafe { $module::$plain(target, $($param as _),*) });
        }
    };
}

fn redirected(access: impl FnOnce(&mut Gl) -> Result, command: impl FnOnce()) {
    if gl_call(GL4_COMPATIBILITY, |gl| {
        access(gl.outside_begin()?).map(|()| true)
    }) {
        command();
        gl_call(GL4_COMPATIBILITY, |gl| {
            gl.end_direct_access();
            Ok(())
        });
    }
}

direct! {
    textures::glTexParameteri(name, value) = glTextureParameteriEXT, glMultiTexParameteriEXT;
    textures::glTexParameterf(name, value) = glTextureParameterfEXT, glMultiTexParameterfEXT;
    textures::glTexParameteriv(name, values) = glTextureParameterivEXT, glMultiTexParameterivEXT;
    textures::glTexParameterfv(name, values) = glTextureParameterfvEXT, glMultiTexParameterfvEXT;
    textures::glTexParameterIiv(name, values) = glTextureParameterIivEXT, glMultiTexParameterIivEXT;
    textures::glTexParameterIuiv(name, values) = glTextureParameterIuivEXT, glMultiTexParameterIuivEXT;
    textures::glGetTexParameteriv(name, out) = glGetTextureParameterivEXT, glGetMultiTexParameterivEXT;
    textures::glGetTexParameterfv(name, out) = glGetTextureParameterfvEXT, glGetMultiTexParameterfvEXT;
    textures::glGetTexParameterIiv(name, out) = glGetTextureParameterIivEXT, glGetMultiTexParameterIivEXT;
    textures::glGetTexParameterIuiv(name, out) = glGetTextureParameterIuivEXT, glGetMultiTexParameterIuivEXT;
    textures::glGetTexLevelParameteriv(level, name, out) = glGetTextureLevelParameterivEXT, glGetMultiTexLevelParameterivEXT;
    textures::glGetTexLevelParameterfv(level, name, out) = glGetTextureLevelParameterfvEXT, glGetMultiTexLevelParameterfvEXT;

    images::glTexImage1D(level, internal, width, border, format, kind, pixels) = glTextureImage1DEXT, glMultiTexImage1DEXT;
    images::glTexImage2D(level, internal, width, height, border, format, kind, pixels) = glTextureImage2DEXT, glMultiTexImage2DEXT;
    images::glTexImage3D(level, internal, width, height, depth, border, format, kind, pixels) = glTextureImage3DEXT, glMultiTexImage3DEXT;
    images::glTexSubImage1D(level, x, width, format, kind, pixels) = glTextureSubImage1DEXT, glMultiTexSubImage1DEXT;
    images::glTexSubImage2D(level, x, y, width, height, format, kind, pixels) = glTextureSubImage2DEXT, glMultiTexSubImage2DEXT;
    images::glTexSubImage3D(level, x, y, z, width, height, depth, format, kind, pixels) = glTextureSubImage3DEXT, glMultiTexSubImage3DEXT;
    images::glCopyTexImage1D(level, internal, left, bottom, width, border) = glCopyTextureImage1DEXT, glCopyMultiTexImage1DEXT;
    images::glCopyTexImage2D(level, internal, left, bottom, width, height, border) = glCopyTextureImage2DEXT, glCopyMultiTexImage2DEXT;
    images::glCopyTexSubImage1D(level, x, left, bottom, width) = glCopyTextureSubImage1DEXT, glCopyMultiTexSubImage1DEXT;
    images::glCopyTexSubImage2D(level, x, y, left, bottom, width, height) = glCopyTextureSubImage2DEXT, glCopyMultiTexSubImage2DEXT;
    images::glCopyTexSubImage3D(level, x, y, z, left, bottom, width, height) = glCopyTextureSubImage3DEXT, glCopyMultiTexSubImage3DEXT;
    images::glCompressedTexImage1D(level, format, width, border, length, data) = glCompressedTextureImage1DEXT, glCompressedMultiTexImage1DEXT;
    images::glCompressedTexImage2D(level, format, width, height, border, length, data) = glCompressedTextureImage2DEXT, glCompressedMultiTexImage2DEXT;
    images::glCompressedTexImage3D(level, format, width, height, depth, border, length, data) = glCompressedTextureImage3DEXT, glCompressedMultiTexImage3DEXT;
    images::glCompressedTexSubImage1D(level, x, width, format, length, data) = glCompressedTextureSubImage1DEXT, glCompressedMultiTexSubImage1DEXT;
    images::glCompressedTexSubImage2D(level, x, y, width, height, format, length, data) = glCompressedTextureSubImage2DEXT, glCompressedMultiTexSubImage2DEXT;
    images::glCompressedTexSubImage3D(level, x, y, z, width, height, depth, format, length, data) = glCompressedTextureSubImage3DEXT, glCompressedMultiTexSubImage3DEXT;
    images::glGetTexImage(level, format, kind, out) = glGetTextureImageEXT, glGetMultiTexImageEXT;
    images::glGetCompressedTexImage(level, out) = glGetCompressedTextureImageEXT, glGetCompressedMultiTexImageEXT;
    images::glGenerateMipmap() = glGenerateTextureMipmapEXT, glGenerateMultiTexMipmapEXT;
    images::glTexBuffer(internal, buffer) = glTextureBufferEXT, glMultiTexBufferEXT;
    images::glTexBufferRange(internal, buffer, offset, size) = glTextureBufferRangeEXT;
    images::glTexStorage1D(levels, internal, width) = glTextureStorage1DEXT;
    images::glTexStorage2D(levels, internal, width, height) = glTextureStorage2DEXT;
    images::glTexStorage3D(levels, internal, width, height, depth) = glTextureStorage3DEXT;
    images::glTexStorage2DMultisample(samples, internal, width, height, fixed) = glTextureStorage2DMultisampleEXT;
    images::glTexStorage3DMultisample(samples, internal, width, height, depth, fixed) = glTextureStorage3DMultisampleEXT;
}
