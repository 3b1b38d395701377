//! The commands that a case can call. Adding one is one row.

use std::num::NonZeroU32;

use glow::{HasContext, NativeBuffer, NativeFramebuffer, NativeRenderbuffer, NativeTexture};

use super::signature::{
    CType, FromRaw, Length, Param, Raw, Role, c_type, commands, first_or, role,
};

/// glow's form of a name.
fn object<T>(name: u32, kind: fn(NonZeroU32) -> T) -> Option<T> {
    NonZeroU32::new(name).map(kind)
}

commands! { |gl|
    glGetError() -> Enum => gl.get_error();
    glFinish() => gl.finish();
    glFlush() => gl.flush();
    glEnable(cap: Enum) => gl.enable(cap);
    glDisable(cap: Enum) => gl.disable(cap);
    glIsEnabled(cap: Enum) -> Bool => u8::from(gl.is_enabled(cap));
    glHint(target: Enum, mode: Enum) => gl.hint(target, mode);
    glGetString(name: Enum) -> Pointer;
    glGetBooleanv(pname: Enum, data: Output[Bool; Parameter]);
    glGetIntegerv(pname: Enum, data: Output[Int; Parameter]);
    glGetFloatv(pname: Enum, data: Output[Float; Parameter]);
    glGetDoublev(pname: Enum, data: Output[Double; Parameter]);

    glGenTextures(n: Int, textures: Output[Uint; Count]);
    glBindTexture(target: Enum, texture: Uint)
        => gl.bind_texture(target, object(texture, NativeTexture));
    glDeleteTextures(n: Int, textures: Array[Uint; Count]);
    glIsTexture(texture: Uint) -> Bool;
    glActiveTexture(unit: Enum) => gl.active_texture(unit);
    glTexParameteri(target: Enum, pname: Enum, param: Int)
        => gl.tex_parameter_i32(target, pname, param);
    glTexParameterf(target: Enum, pname: Enum, param: Float)
        => gl.tex_parameter_f32(target, pname, param);
    glTexParameteriv(target: Enum, pname: Enum, params: Array[Int; Parameter]);
    glTexParameterfv(target: Enum, pname: Enum, params: Array[Float; Parameter]);
    glTexParameterIiv(target: Enum, pname: Enum, params: Array[Int; Parameter]);
    glTexParameterIuiv(target: Enum, pname: Enum, params: Array[Uint; Parameter]);
    glGetTexParameteriv(target: Enum, pname: Enum, params: Output[Int; Parameter]);
    glGetTexParameterfv(target: Enum, pname: Enum, params: Output[Float; Parameter]);
    glGetTexParameterIiv(target: Enum, pname: Enum, params: Output[Int; Parameter]);
    glGetTexParameterIuiv(target: Enum, pname: Enum, params: Output[Uint; Parameter]);
    glGetTexLevelParameteriv(target: Enum, level: Int, pname: Enum, params: Output[Int; Parameter]);
    glGetTexLevelParameterfv(target: Enum, level: Int, pname: Enum, params: Output[Float; Parameter]);
    glCreateTextures(target: Enum, n: Int, textures: Output[Uint; Count]);
    glBindTextureUnit(unit: Uint, texture: Uint);
    glBindTextures(first: Uint, n: Int, textures: Array[Uint; Count]);
    glTextureParameteri(texture: Uint, pname: Enum, param: Int);
    glTextureParameterf(texture: Uint, pname: Enum, param: Float);
    glTextureParameteriv(texture: Uint, pname: Enum, params: Array[Int; Parameter]);
    glTextureParameterfv(texture: Uint, pname: Enum, params: Array[Float; Parameter]);
    glGetTextureParameteriv(texture: Uint, pname: Enum, params: Output[Int; Parameter]);
    glGetTextureParameterfv(texture: Uint, pname: Enum, params: Output[Float; Parameter]);

    glPixelStorei(pname: Enum, param: Int) => gl.pixel_store_i32(pname, param);
    glPixelStoref(pname: Enum, param: Float);
    glTexImage1D(target: Enum, level: Int, internalformat: Int, width: Int, border: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTexImage2D(target: Enum, level: Int, internalformat: Int, width: Int, height: Int, border: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTexImage3D | glTexImage3DOES(target: Enum, level: Int, internalformat: Int, width: Int, height: Int, depth: Int, border: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTexSubImage1D(target: Enum, level: Int, xoffset: Int, width: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTexSubImage2D(target: Enum, level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTexSubImage3D | glTexSubImage3DOES(target: Enum, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, width: Int, height: Int, depth: Int, format: Enum, kind: Enum, pixels: Pixels);
    glCopyTexImage1D(target: Enum, level: Int, internalformat: Enum, x: Int, y: Int, width: Int, border: Int);
    glCopyTexImage2D(target: Enum, level: Int, internalformat: Enum, x: Int, y: Int, width: Int, height: Int, border: Int)
        => gl.copy_tex_image_2d(target, level, internalformat, x, y, width, height, border);
    glCopyTexSubImage1D(target: Enum, level: Int, xoffset: Int, x: Int, y: Int, width: Int);
    glCopyTexSubImage2D(target: Enum, level: Int, xoffset: Int, yoffset: Int, x: Int, y: Int, width: Int, height: Int)
        => gl.copy_tex_sub_image_2d(target, level, xoffset, yoffset, x, y, width, height);
    glCopyTexSubImage3D | glCopyTexSubImage3DOES(target: Enum, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, x: Int, y: Int, width: Int, height: Int)
        => gl.copy_tex_sub_image_3d(target, level, xoffset, yoffset, zoffset, x, y, width, height);
    glCompressedTexImage2D(target: Enum, level: Int, internalformat: Enum, width: Int, height: Int, border: Int, size: Int, data: Bytes);
    glCompressedTexSubImage2D(target: Enum, level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int, format: Enum, size: Int, data: Bytes);
    glGenerateMipmap | glGenerateMipmapEXT(target: Enum) => gl.generate_mipmap(target);
    glGetTexImage(target: Enum, level: Int, format: Enum, kind: Enum, pixels: PixelsOutput);
    glTexStorage1D(target: Enum, levels: Int, internalformat: Enum, width: Int)
        => gl.tex_storage_1d(target, levels, internalformat, width);
    glTexStorage2D(target: Enum, levels: Int, internalformat: Enum, width: Int, height: Int)
        => gl.tex_storage_2d(target, levels, internalformat, width, height);
    glTexStorage3D(target: Enum, levels: Int, internalformat: Enum, width: Int, height: Int, depth: Int)
        => gl.tex_storage_3d(target, levels, internalformat, width, height, depth);
    glTexStorage1DEXT(target: Enum, levels: Int, internalformat: Enum, width: Int);
    glTexStorage2DEXT(target: Enum, levels: Int, internalformat: Enum, width: Int, height: Int);
    glTexStorage3DEXT(target: Enum, levels: Int, internalformat: Enum, width: Int, height: Int, depth: Int);
    glTextureStorage1D(texture: Uint, levels: Int, internalformat: Enum, width: Int);
    glTextureStorage2D(texture: Uint, levels: Int, internalformat: Enum, width: Int, height: Int);
    glTextureStorage3D(texture: Uint, levels: Int, internalformat: Enum, width: Int, height: Int, depth: Int);
    glTextureSubImage1D(texture: Uint, level: Int, xoffset: Int, width: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTextureSubImage2D(texture: Uint, level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int, format: Enum, kind: Enum, pixels: Pixels);
    glTextureSubImage3D(texture: Uint, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, width: Int, height: Int, depth: Int, format: Enum, kind: Enum, pixels: Pixels);
    glCopyTextureSubImage1D(texture: Uint, level: Int, xoffset: Int, x: Int, y: Int, width: Int);
    glCopyTextureSubImage2D(texture: Uint, level: Int, xoffset: Int, yoffset: Int, x: Int, y: Int, width: Int, height: Int);
    glCopyTextureSubImage3D(texture: Uint, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, x: Int, y: Int, width: Int, height: Int);
    glGenerateTextureMipmap(texture: Uint);

    glGenFramebuffers | glGenFramebuffersEXT(n: Int, framebuffers: Output[Uint; Count]);
    glBindFramebuffer | glBindFramebufferEXT(target: Enum, framebuffer: Uint)
        => gl.bind_framebuffer(target, object(framebuffer, NativeFramebuffer));
    glDeleteFramebuffers | glDeleteFramebuffersEXT(n: Int, framebuffers: Array[Uint; Count]);
    glIsFramebuffer | glIsFramebufferEXT(framebuffer: Uint) -> Bool;
    glCheckFramebufferStatus | glCheckFramebufferStatusEXT(target: Enum) -> Enum
        => gl.check_framebuffer_status(target);
    glFramebufferTexture1D | glFramebufferTexture1DEXT(target: Enum, attachment: Enum, textarget: Enum, texture: Uint, level: Int);
    glFramebufferTexture2D | glFramebufferTexture2DEXT(target: Enum, attachment: Enum, textarget: Enum, texture: Uint, level: Int)
        => gl.framebuffer_texture_2d(target, attachment, textarget, object(texture, NativeTexture), level);
    glFramebufferTexture3D | glFramebufferTexture3DEXT | glFramebufferTexture3DOES(target: Enum, attachment: Enum, textarget: Enum, texture: Uint, level: Int, layer: Int)
        => gl.framebuffer_texture_3d(target, attachment, textarget, object(texture, NativeTexture), level, layer);
    glFramebufferTextureLayer(target: Enum, attachment: Enum, texture: Uint, level: Int, layer: Int)
        => gl.framebuffer_texture_layer(target, attachment, object(texture, NativeTexture), level, layer);
    glFramebufferRenderbuffer | glFramebufferRenderbufferEXT(target: Enum, attachment: Enum, renderbuffertarget: Enum, renderbuffer: Uint)
        => gl.framebuffer_renderbuffer(target, attachment, renderbuffertarget, object(renderbuffer, NativeRenderbuffer));
    glGetFramebufferAttachmentParameteriv | glGetFramebufferAttachmentParameterivEXT(target: Enum, attachment: Enum, pname: Enum, params: Output[Int; Parameter]);
    glReadBuffer(source: Enum) => gl.read_buffer(source);
    glBlitFramebuffer(sx0: Int, sy0: Int, sx1: Int, sy1: Int, dx0: Int, dy0: Int, dx1: Int, dy1: Int, mask: Uint, filter: Enum)
        => gl.blit_framebuffer(sx0, sy0, sx1, sy1, dx0, dy0, dx1, dy1, mask, filter);
    glGenRenderbuffers | glGenRenderbuffersEXT(n: Int, renderbuffers: Output[Uint; Count]);
    glBindRenderbuffer | glBindRenderbufferEXT(target: Enum, renderbuffer: Uint)
        => gl.bind_renderbuffer(target, object(renderbuffer, NativeRenderbuffer));
    glDeleteRenderbuffers | glDeleteRenderbuffersEXT(n: Int, renderbuffers: Array[Uint; Count]);
    glIsRenderbuffer | glIsRenderbufferEXT(renderbuffer: Uint) -> Bool;
    glRenderbufferStorage | glRenderbufferStorageEXT(target: Enum, internalformat: Enum, width: Int, height: Int)
        => gl.renderbuffer_storage(target, internalformat, width, height);
    glRenderbufferStorageMultisample(target: Enum, samples: Int, internalformat: Enum, width: Int, height: Int)
        => gl.renderbuffer_storage_multisample(target, samples, internalformat, width, height);
    glGetRenderbufferParameteriv | glGetRenderbufferParameterivEXT(target: Enum, pname: Enum, params: Output[Int; Parameter]);
    glClearColor(red: Float, green: Float, blue: Float, alpha: Float)
        => gl.clear_color(red, green, blue, alpha);
    glClear(mask: Uint) => gl.clear(mask);
    glScissor(x: Int, y: Int, width: Int, height: Int) => gl.scissor(x, y, width, height);
    glViewport(x: Int, y: Int, width: Int, height: Int) => gl.viewport(x, y, width, height);
    glReadPixels(x: Int, y: Int, width: Int, height: Int, format: Enum, kind: Enum, pixels: PixelsOutput);

    glGenBuffers(n: Int, buffers: Output[Uint; Count]);
    glBindBuffer(target: Enum, buffer: Uint)
        => gl.bind_buffer(target, object(buffer, NativeBuffer));
    glDeleteBuffers(n: Int, buffers: Array[Uint; Count]);
    glIsBuffer(buffer: Uint) -> Bool;
    glBufferData(target: Enum, size: Size, data: Bytes, usage: Enum);
    glBufferSubData(target: Enum, offset: Size, size: Size, data: Bytes);
    glMapBuffer(target: Enum, access: Enum) -> Pointer;
    glMapBufferRange(target: Enum, offset: Size, length: Size, access: Uint) -> Pointer;
    glUnmapBuffer(target: Enum) -> Bool;

    glPrioritizeTextures(n: Int, textures: Array[Uint; Count], priorities: Array[Float; Count]);
    glAreTexturesResident(n: Int, textures: Array[Uint; Count], residences: Output[Bool; Count]) -> Bool;
    glBegin(mode: Enum);
    glEnd();
    glVertex2f(x: Float, y: Float);
    glColor4f(red: Float, green: Float, blue: Float, alpha: Float);
    glTexCoord4f(s: Float, t: Float, r: Float, q: Float);
    glMultiTexCoord4f(unit: Enum, s: Float, t: Float, r: Float, q: Float);
    glTexEnvi(target: Enum, pname: Enum, param: Int);
    glGetTexEnviv(target: Enum, pname: Enum, params: Output[Int; Parameter]);
    glGenLists(range: Int) -> Uint;
    glNewList(list: Uint, mode: Enum);
    glEndList();
    glCallList(list: Uint);
    glDeleteLists(list: Uint, range: Int);
    glIsList(list: Uint) -> Bool;
    glPushAttrib(mask: Uint);
    glPopAttrib();
    glPushClientAttrib(mask: Uint);
    glPopClientAttrib();

    glGenMailboxCHROMIUM(mailbox: Output[Byte; Mailbox]);
    glProduceTextureCHROMIUM(target: Enum, mailbox: Array[Byte; Mailbox]);
    glProduceTextureDirectCHROMIUM(texture: Uint, target: Enum, mailbox: Array[Byte; Mailbox]);
    glConsumeTextureCHROMIUM(target: Enum, mailbox: Array[Byte; Mailbox]);
    glCreateAndConsumeTextureCHROMIUM(target: Enum, mailbox: Array[Byte; Mailbox]) -> Uint;
    glInitializeDiscardableTextureCHROMIUM(texture: Uint);
    glUnlockTextureCHROMIUM | glUnlockDiscardableTextureCHROMIUM(texture: Uint);
    glLockTextureCHROMIUM | glLockDiscardableTextureCHROMIUM(texture: Uint) -> Bool;

    glEGLImageTargetTexture2DOES(target: Enum, image: Handle);
    glEGLImageTargetRenderbufferStorageOES(target: Enum, image: Handle);
    eglCreateImageKHR(display: Handle, context: Handle, target: Enum, buffer: Handle, attributes: Array[Int; Attributes]) -> Handle;
    eglDestroyImageKHR(display: Handle, image: Handle) -> Uint;
    eglCreateImage(display: Handle, context: Handle, target: Enum, buffer: Handle, attributes: Array[Size; Attributes]) -> Handle;
    eglDestroyImage(display: Handle, image: Handle) -> Uint;
    eglGetError() -> Enum;
}

impl Command {
    pub fn name(self) -> &'static str {
        self.spellings()[0]
    }

    pub fn is_egl(self) -> bool {
        self.name().starts_with("egl")
    }

    /// The parameters that a step gives arguments for.
    pub fn inputs(self) -> impl Iterator<Item = &'static Param> {
        self.params().iter().filter(|param| !param.is_output())
    }

    pub fn output(self) -> Option<Role> {
        let param = self.params().iter().find(|param| param.is_output())?;
        Some(param.role)
    }

    /// How a step calls it: `glBindTexture: [target, texture]`.
    pub fn usage(self) -> String {
        let inputs = crate::text::join(self.inputs().map(Param::name), ", ");
        format!("{}: [{inputs}]", self.name())
    }
}
