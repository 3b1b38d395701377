//! The commands that a bug can hook or call. Adding one is one row; any other goes straight through.
#![allow(clippy::too_many_arguments, reason = "the signatures are GL's")]

use super::arguments::{Array, Attributes, Input, One, scratch, store, written};
use super::{Memory, layer};
use crate::call::Call;

/// A row has the command's spellings, then the field of [`Call`] for each argument. An output
/// follows a semicolon.
macro_rules! commands {
    ($(
        $name:ident $(| $spelling:ident)*
        ($($field:ident: $kind:ty),* $(; $out:ident: $element:ty)?) $(-> $result:ty)?;
    )*) => {
        #[allow(non_camel_case_types)]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Command { #[default] $($name),* }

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
            $(pub fn $name($($field: <$kind as Input>::Field),*) -> Call {
                Call { $($field,)* ..Call::new(Command::$name, 0) }.quietly()
            })*
        }

        pub(super) mod entries {
            use super::*;
            $(pub unsafe extern "system" fn $name<const SPELLING: usize>(
                $($field: <$kind as Input>::C,)* $($out: *mut $element)?
            ) $(-> $result)? {
                let mut call = Call::new(Command::$name, SPELLING);
                // SAFETY: the application passes what the command asks for.
                $(call.$field = unsafe { <$kind>::load($field, &call) };)*
                layer::dispatch(&mut call);
                // SAFETY: the application has room for what the host writes.
                $(unsafe { store($out, &call.$out) };)?
                $(call.result as $result)?
            })*
        }

        pub(super) fn entry_point(name: &str) -> Option<usize> {
            $(if let Some(index) = Command::$name.spellings().iter().position(|&s| s == name) {
                let all = [entries::$name::<0>, entries::$name::<1>, entries::$name::<2>];
                return Some(all[index] as usize);
            })*
            None
        }

        impl Call {
            /// Calls the host, if it has the command.
            pub(crate) fn invoke(&mut self) {
                let Some(address) = layer::address(self) else { return };
                let invoke: fn(&mut Call, usize) = match self.command {$(
                    Command::$name => |_call, address| {
                        type Function = unsafe extern "system" fn(
                            $(<$kind as Input>::C,)* $(*mut $element)?
                        ) $(-> $result)?;
                        $(let $field = <$kind>::hold(&_call.$field, _call);)*
                        $(let mut $out = scratch::<$element>(_call);)?
                        // SAFETY: the row has the function's signature, and arrays and outputs
                        // are as long as the arguments say. For pixels, see the module above.
                        let _returned = unsafe {
                            std::mem::transmute::<usize, Function>(address)(
                                $(<$kind>::pass(&$field),)* $($out.as_mut_ptr())?
                            )
                        };
                        $(_call.$out = written(&$out, _call);)?
                        $(_call.result = <$result>::from(_returned) as usize;)?
                    },
                )*};
                invoke(self, address);
            }
        }
    };
}

commands! {
    glGetError() -> u32;
    glFinish();
    glIsEnabled(target: u32) -> u8;
    glGetString(pname: u32) -> usize;
    glGetBooleanv(pname: u32; out: u8);
    glGetIntegerv(pname: u32; out: i32);
    glGetFloatv(pname: u32; out: f32);
    glGetDoublev(pname: u32; out: f64);

    glGenTextures(n: i32; names: u32);
    glBindTexture(target: u32, name: u32);
    glDeleteTextures(n: i32, names: Array<u32>);
    glIsTexture(name: u32) -> u8;
    glActiveTexture(unit: u32);
    glTexParameteri(target: u32, pname: u32, params: One<i32>);
    glTexParameterf(target: u32, pname: u32, params: One<f32>);
    glTexParameteriv(target: u32, pname: u32, params: Array<i32, f64>);
    glTexParameterfv(target: u32, pname: u32, params: Array<f32, f64>);
    glTexParameterIiv(target: u32, pname: u32, params: Array<i32, f64>);
    glTexParameterIuiv(target: u32, pname: u32, params: Array<u32, f64>);
    glGetTexParameteriv(target: u32, pname: u32; out: i32);
    glGetTexParameterfv(target: u32, pname: u32; out: f32);
    glGetTexParameterIiv(target: u32, pname: u32; out: i32);
    glGetTexParameterIuiv(target: u32, pname: u32; out: u32);
    glGetTexLevelParameteriv(target: u32, level: i32, pname: u32; out: i32);
    glGetTexLevelParameterfv(target: u32, level: i32, pname: u32; out: f32);

    glPixelStorei(pname: u32, params: One<i32>);
    glPixelStoref(pname: u32, params: One<f32>);
    glTexImage1D(target: u32, level: i32, internalformat: u32, width: i32, border: i32, format: u32, kind: u32, pixels: Memory);
    glTexImage2D(target: u32, level: i32, internalformat: u32, width: i32, height: i32, border: i32, format: u32, kind: u32, pixels: Memory);
    glTexImage3D | glTexImage3DOES(target: u32, level: i32, internalformat: u32, width: i32, height: i32, depth: i32, border: i32, format: u32, kind: u32, pixels: Memory);
    glTexSubImage1D(target: u32, level: i32, xoffset: i32, width: i32, format: u32, kind: u32, pixels: Memory);
    glTexSubImage2D(target: u32, level: i32, xoffset: i32, yoffset: i32, width: i32, height: i32, format: u32, kind: u32, pixels: Memory);
    glTexSubImage3D | glTexSubImage3DOES(target: u32, level: i32, xoffset: i32, yoffset: i32, zoffset: i32, width: i32, height: i32, depth: i32, format: u32, kind: u32, pixels: Memory);
    glCopyTexImage1D(target: u32, level: i32, internalformat: u32, x: i32, y: i32, width: i32, border: i32);
    glCopyTexImage2D(target: u32, level: i32, internalformat: u32, x: i32, y: i32, width: i32, height: i32, border: i32);
    glCopyTexSubImage1D(target: u32, level: i32, xoffset: i32, x: i32, y: i32, width: i32);
    glCopyTexSubImage2D(target: u32, level: i32, xoffset: i32, yoffset: i32, x: i32, y: i32, width: i32, height: i32);
    glCopyTexSubImage3D | glCopyTexSubImage3DOES(target: u32, level: i32, xoffset: i32, yoffset: i32, zoffset: i32, x: i32, y: i32, width: i32, height: i32);
    glCompressedTexImage2D(target: u32, level: i32, internalformat: u32, width: i32, height: i32, border: i32, image_size: i32, pixels: Memory);
    glCompressedTexSubImage2D(target: u32, level: i32, xoffset: i32, yoffset: i32, width: i32, height: i32, format: u32, image_size: i32, pixels: Memory);
    glGenerateMipmap | glGenerateMipmapEXT(target: u32);
    glGetTexImage(target: u32, level: i32, format: u32, kind: u32, pixels: Memory);
    glTexStorage1D | glTexStorage1DEXT(target: u32, levels: i32, internalformat: u32, width: i32);
    glTexStorage2D | glTexStorage2DEXT(target: u32, levels: i32, internalformat: u32, width: i32, height: i32);
    glTexStorage3D | glTexStorage3DEXT(target: u32, levels: i32, internalformat: u32, width: i32, height: i32, depth: i32);

    glBindFramebuffer | glBindFramebufferEXT(target: u32, name: u32);
    glIsFramebuffer | glIsFramebufferEXT(name: u32) -> u8;
    glCheckFramebufferStatus | glCheckFramebufferStatusEXT(target: u32) -> u32;
    glFramebufferTexture1D | glFramebufferTexture1DEXT(target: u32, attachment: u32, textarget: u32, name: u32, level: i32);
    glFramebufferTexture2D | glFramebufferTexture2DEXT(target: u32, attachment: u32, textarget: u32, name: u32, level: i32);
    glFramebufferTexture3D | glFramebufferTexture3DEXT | glFramebufferTexture3DOES(target: u32, attachment: u32, textarget: u32, name: u32, level: i32, layer: i32);
    glFramebufferTextureLayer(target: u32, attachment: u32, name: u32, level: i32, layer: i32);
    glGetFramebufferAttachmentParameteriv | glGetFramebufferAttachmentParameterivEXT(target: u32, attachment: u32, pname: u32; out: i32);
    glDeleteRenderbuffers | glDeleteRenderbuffersEXT(n: i32, names: Array<u32>);
    glIsRenderbuffer | glIsRenderbufferEXT(name: u32) -> u8;
    glRenderbufferStorage | glRenderbufferStorageEXT(target: u32, internalformat: u32, width: i32, height: i32);
    glGetRenderbufferParameteriv | glGetRenderbufferParameterivEXT(target: u32, pname: u32; out: i32);
    glClear(mask: u32);
    glReadPixels(x: i32, y: i32, width: i32, height: i32, format: u32, kind: u32, pixels: Memory);
    glDrawArrays(mode: u32, x: i32, n: i32);

    glGenBuffers(n: i32; names: u32);
    glBindBuffer(target: u32, name: u32);
    glIsBuffer(name: u32) -> u8;
    glMapBufferRange(target: u32, offset: isize, size: isize, mask: u32) -> usize;

    glPrioritizeTextures(n: i32, names: Array<u32>, priorities: Array<f32>);
    glAreTexturesResident(n: i32, names: Array<u32>; out: u8) -> u8;
    glBegin(mode: u32);
    glEnd();
    glNewList(name: u32, mode: u32);
    glEndList();
    glCallList(name: u32);
    glPushAttrib(mask: u32);
    glPopAttrib();
    glPushClientAttrib(mask: u32);
    glPopClientAttrib();

    glGenMailboxCHROMIUM(; mailbox: u8);
    glProduceTextureCHROMIUM(target: u32, mailbox: Array<u8>);
    glProduceTextureDirectCHROMIUM(name: u32, target: u32, mailbox: Array<u8>);
    glConsumeTextureCHROMIUM(target: u32, mailbox: Array<u8>);
    glCreateAndConsumeTextureCHROMIUM(target: u32, mailbox: Array<u8>) -> u32;
    glInitializeDiscardableTextureCHROMIUM(name: u32);
    glUnlockTextureCHROMIUM | glUnlockDiscardableTextureCHROMIUM(name: u32);
    glLockTextureCHROMIUM | glLockDiscardableTextureCHROMIUM(name: u32) -> u8;

    glEGLImageTargetTexture2DOES(target: u32, image: usize);
    glEGLImageTargetRenderbufferStorageOES(target: u32, image: usize);
    eglCreateImageKHR(display: usize, context: usize, target: u32, buffer: usize, attributes: Attributes<i32>) -> usize;
    eglDestroyImageKHR(display: usize, image: usize) -> u32;
    eglCreateImage(display: usize, context: usize, target: u32, buffer: usize, attributes: Attributes<isize>) -> usize;
    eglDestroyImage(display: usize, image: usize) -> u32;
    eglCreateContext(display: usize, config: usize, context: usize, attributes: Attributes<i32>) -> usize;
    eglDestroyContext(display: usize, context: usize) -> u32;
    eglMakeCurrent(display: usize, draw: usize, read: usize, context: usize) -> u32;
    eglGetError() -> u32;
}
