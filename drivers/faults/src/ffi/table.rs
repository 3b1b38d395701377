//! The commands that a bug can hook or call. Adding one is one row; any other goes straight through.
#![allow(clippy::too_many_arguments, reason = "the signatures are GL's")]

use glvet_registry::prototypes::{self, Parameter, Returned};

use super::arguments::{Attributes, Input, Numbers, Outcome, Token, scratch, store, written};
use super::layer;
use super::memory::Pointer;
use crate::call::Call;

/// The C type of the parameter that goes in a field, which the registry has.
macro_rules! c_type {
    ($command:ident, $field:ident) => {
        Parameter<prototypes::$command, { places::$command::$field as usize }>
    };
}

/// How that parameter becomes the field. Most keep their C type, or are a list of it.
#[rustfmt::skip]
macro_rules! input {
    ($command:ident, $field:ident) => { input!(@ $field, c_type!($command, $field)) };
    (@ params, $c:ty) => { Numbers<$c> };
    (@ internalformat, $c:ty) => { Token<$c> };
    (@ attributes, $c:ty) => { Attributes<$c> };
    (@ data, $c:ty) => { Pointer<$c> };
    (@ lengths, $c:ty) => { Pointer<$c> };
    (@ $other:ident, $c:ty) => { $c };
}

/// A row has the command's spellings, then the field of [`Call`] for each argument. An output
/// follows a semicolon.
macro_rules! commands {
    ($($name:ident $(| $spelling:ident)* ($($field:ident),* $(; $out:ident)?);)*) => {
        #[allow(non_camel_case_types, reason = "commands keep their real names")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Command { #[default] $($name),* }

        /// For each command, the place of each of its parameters.
        #[allow(non_camel_case_types, dead_code, reason = "it numbers the parameters")]
        mod places {
            $(pub enum $name { $($field,)* $($out)? })*
        }

        impl Command {
            pub(super) const ALL: &[Self] = &[$(Self::$name),*];

            pub(super) fn spellings(self) -> &'static [&'static str] {
                match self {
                    $(Self::$name => &[stringify!($name) $(, stringify!($spelling))*],)*
                }
            }
        }

        /// Calls on the host that the application does not see: their errors are not raised.
        pub mod real {
            use super::*;
            $(pub fn $name($($field: <input!($name, $field) as Input>::Field),*) -> Call {
                Call { $($field,)* ..Call::new(Command::$name, 0) }.quietly()
            })*
        }

        pub(super) mod entries {
            use super::*;
            $(pub unsafe extern "system" fn $name<const SPELLING: usize>(
                $($field: c_type!($name, $field),)* $($out: c_type!($name, $out))?
            ) -> Returned<prototypes::$name> {
                let mut call = Call::new(Command::$name, SPELLING);
                // SAFETY: the application passes what the command asks for.
                $(call.$field = unsafe { <input!($name, $field)>::load($field, &call) };)*
                layer::dispatch(&mut call);
                // SAFETY: the application has room for what the host writes.
                $(unsafe { store($out, &call.$out) };)?
                Outcome::from_result(call.result)
            })*
        }

        pub(super) fn entry_point(name: &str) -> Option<usize> {
            $(if let Some(index) = Command::$name.spellings().iter().position(|&s| s == name) {
                let all: [prototypes::$name; 3] =
                    [entries::$name::<0>, entries::$name::<1>, entries::$name::<2>];
                return Some(all[index] as usize);
            })*
            None
        }

        impl Call {
            /// Calls the host, if it has the command.
            pub(crate) fn invoke(&mut self) {
                let Some(address) = layer::address(self) else { return };
                let invoke: fn(&mut Call, usize) = match self.command {$(
                    Command::$name => |call, address| {
                        $(let $field = <input!($name, $field)>::hold(&call.$field, call);)*
                        $(let mut $out = scratch(call);)?
                        // SAFETY: the registry has the function's signature, and arrays and outputs
                        // are as long as the arguments say. For pixels, see the module above.
                        let returned = unsafe {
                            std::mem::transmute::<usize, prototypes::$name>(address)(
                                $(<input!($name, $field)>::pass(&$field),)* $($out.as_mut_ptr())?
                            )
                        };
                        $(call.$out = written(&$out, call);)?
                        call.result = returned.into_result();
                    },
                )*};
                invoke(self, address);
            }
        }
    };
}

commands! {
    glGetError();
    glFinish();
    glIsEnabled(target);
    glGetString(pname);
    glGetBooleanv(pname; out);
    glGetIntegerv(pname; out);
    glGetFloatv(pname; out);
    glGetDoublev(pname; out);
    glGetIntegeri_v(pname, unit; out);

    glGenTextures(n; names);
    glBindTexture(target, name);
    glDeleteTextures(n, names);
    glIsTexture(name);
    glActiveTexture(unit);
    glTexParameteri(target, pname, params);
    glTexParameterf(target, pname, params);
    glTexParameteriv(target, pname, params);
    glTexParameterfv(target, pname, params);
    glTexParameterIiv(target, pname, params);
    glTexParameterIuiv(target, pname, params);
    glGetTexParameteriv(target, pname; out);
    glGetTexParameterfv(target, pname; out);
    glGetTexParameterIiv(target, pname; out);
    glGetTexParameterIuiv(target, pname; out);
    glGetTexLevelParameteriv(target, level, pname; out);
    glGetTexLevelParameterfv(target, level, pname; out);
    glGetTextureParameteriv(name, pname; out);
    glBindSampler(unit, name);
    glSamplerParameteri(name, pname, params);
    glGetSamplerParameteriv(name, pname; out);
    glBindImageTexture(unit, name, level, layered, layer, mode, format);

    glPixelStorei(pname, params);
    glPixelStoref(pname, params);
    glTexImage1D(target, level, internalformat, width, border, format, kind, pixels);
    glTexImage2D(target, level, internalformat, width, height, border, format, kind, pixels);
    glTexImage3D | glTexImage3DOES(target, level, internalformat, width, height, depth, border, format, kind, pixels);
    glTexSubImage1D(target, level, xoffset, width, format, kind, pixels);
    glTexSubImage2D(target, level, xoffset, yoffset, width, height, format, kind, pixels);
    glTexSubImage3D | glTexSubImage3DOES(target, level, xoffset, yoffset, zoffset, width, height, depth, format, kind, pixels);
    glCopyTexImage1D(target, level, internalformat, x, y, width, border);
    glCopyTexImage2D(target, level, internalformat, x, y, width, height, border);
    glCopyTexSubImage1D(target, level, xoffset, x, y, width);
    glCopyTexSubImage2D(target, level, xoffset, yoffset, x, y, width, height);
    glCopyTexSubImage3D | glCopyTexSubImage3DOES(target, level, xoffset, yoffset, zoffset, x, y, width, height);
    glCompressedTexImage2D(target, level, internalformat, width, height, border, image_size, pixels);
    glCompressedTexSubImage2D(target, level, xoffset, yoffset, width, height, format, image_size, pixels);
    glCompressedTexImage3D | glCompressedTexImage3DOES(target, level, internalformat, width, height, depth, border, image_size, pixels);
    glCompressedTexSubImage3D | glCompressedTexSubImage3DOES(target, level, xoffset, yoffset, zoffset, width, height, depth, format, image_size, pixels);
    glCopyImageSubData | glCopyImageSubDataEXT | glCopyImageSubDataOES(name, target, level, x, y, z, dst_name, dst_target, dst_level, xoffset, yoffset, zoffset, width, height, depth);
    glGenerateMipmap | glGenerateMipmapEXT(target);
    glGenerateTextureMipmap(name);
    glGetTexImage(target, level, format, kind, pixels);
    glGetnTexImage | glGetnTexImageARB(target, level, format, kind, image_size, pixels);
    glGetTextureImage(name, level, format, kind, image_size, pixels);
    glGetTextureSubImage(name, level, xoffset, yoffset, zoffset, width, height, depth, format, kind, image_size, pixels);
    glTexStorage1D | glTexStorage1DEXT(target, levels, internalformat, width);
    glTexStorage2D | glTexStorage2DEXT(target, levels, internalformat, width, height);
    glTexStorage3D | glTexStorage3DEXT(target, levels, internalformat, width, height, depth);
    glTextureStorage1D(name, levels, internalformat, width);
    glTextureStorage2D(name, levels, internalformat, width, height);
    glTextureStorage3D(name, levels, internalformat, width, height, depth);
    glTextureView | glTextureViewEXT | glTextureViewOES(name, target, store, internalformat, min_level, num_levels, min_layer, num_layers);
    glTexBuffer(target, internalformat, store);
    glTexBufferRange(target, internalformat, store, offset, size);
    glTextureBuffer(name, internalformat, store);
    glTextureBufferRange(name, internalformat, store, offset, size);

    glBindFramebuffer | glBindFramebufferEXT(target, name);
    glIsFramebuffer | glIsFramebufferEXT(name);
    glCheckFramebufferStatus | glCheckFramebufferStatusEXT(target);
    glFramebufferTexture1D | glFramebufferTexture1DEXT(target, attachment, textarget, name, level);
    glFramebufferTexture2D | glFramebufferTexture2DEXT(target, attachment, textarget, name, level);
    glFramebufferTexture3D | glFramebufferTexture3DEXT | glFramebufferTexture3DOES(target, attachment, textarget, name, level, layer);
    glFramebufferTextureLayer(target, attachment, name, level, layer);
    glGetFramebufferAttachmentParameteriv | glGetFramebufferAttachmentParameterivEXT(target, attachment, pname; out);
    glBindRenderbuffer | glBindRenderbufferEXT(target, name);
    glDeleteRenderbuffers | glDeleteRenderbuffersEXT(n, names);
    glIsRenderbuffer | glIsRenderbufferEXT(name);
    glRenderbufferStorage | glRenderbufferStorageEXT(target, internalformat, width, height);
    glRenderbufferStorageMultisample(target, samples, internalformat, width, height);
    glGetRenderbufferParameteriv | glGetRenderbufferParameterivEXT(target, pname; out);
    glClear(mask);
    glClearBufferfv(target, index, data);
    glClearBufferiv(target, index, data);
    glClearBufferuiv(target, index, data);
    glClearBufferfi(target, index, params, x);
    glBlitFramebuffer(x, y, x1, y1, xoffset, yoffset, dst_x1, dst_y1, mask, mode);
    glReadPixels(x, y, width, height, format, kind, pixels);
    glDrawArrays(mode, x, n);
    glDispatchCompute(groups_x, groups_y, groups_z);

    glShaderSource(name, n, data, lengths);
    glAttachShader(program, name);
    glCreateProgram();
    glUseProgram(program);
    glGetUniformLocation(program, data);
    glUniform1i(index, params);

    glGenBuffers(n; names);
    glBindBuffer(target, name);
    glIsBuffer(name);
    glMapBufferRange(target, offset, size, mask);

    glPrioritizeTextures(n, names, priorities);
    glAreTexturesResident(n, names; out);
    glBegin(mode);
    glEnd();
    glNewList(name, mode);
    glEndList();
    glCallList(name);
    glPushAttrib(mask);
    glPopAttrib();
    glPushClientAttrib(mask);
    glPopClientAttrib();

    glGenMailboxCHROMIUM(; mailbox);
    glProduceTextureCHROMIUM(target, mailbox);
    glProduceTextureDirectCHROMIUM(name, target, mailbox);
    glConsumeTextureCHROMIUM(target, mailbox);
    glCreateAndConsumeTextureCHROMIUM(target, mailbox);
    glInitializeDiscardableTextureCHROMIUM(name);
    glUnlockTextureCHROMIUM | glUnlockDiscardableTextureCHROMIUM(name);
    glLockTextureCHROMIUM | glLockDiscardableTextureCHROMIUM(name);

    glEGLImageTargetTexture2DOES(target, image);
    glEGLImageTargetRenderbufferStorageOES(target, image);
    eglCreateImageKHR(display, context, target, buffer, attributes);
    eglDestroyImageKHR(display, image);
    eglCreateImage(display, context, target, buffer, attributes);
    eglDestroyImage(display, image);
    eglCreateContext(display, config, context, attributes);
    eglDestroyContext(display, context);
    eglMakeCurrent(display, draw, read, context);
    eglGetError();
}
