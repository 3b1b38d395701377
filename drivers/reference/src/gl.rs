//! GL's entry points.
#![allow(clippy::too_many_arguments, reason = "the signatures are GL's")]

use std::ffi::{CStr, c_char, c_void};

use glvet_model::versions::*;
use glvet_model::{Blocks, Given, Gl, Mailbox, count};
use glvet_registry::gl::TEXTURE0;

use crate::arguments::*;
use crate::client::Pointer;
use crate::state::gl_call;

/// How a command relates to display lists and to Begin and End:
/// - `now` is never compiled, and is an error between Begin and End;
/// - `listed` can be compiled, and is an error between Begin and End;
/// - `anywhere` can be compiled, and is legal between Begin and End;
/// - `own` copies its pointer arguments first, and then is as `listed`.
#[rustfmt::skip]
macro_rules! dispatch {
    (now, $gl:ident, $body:expr) => {{ let $gl = $gl.outside_begin()?; $body }};
    (listed, $gl:ident, $body:expr) => { $gl.submit(move |$gl: &mut Gl| dispatch!(now, $gl, $body)) };
    (anywhere, $gl:ident, $body:expr) => { $gl.submit(move |$gl: &mut Gl| $body) };
    (own, $gl:ident, $body:expr) => { $body };
}

macro_rules! entry_points {
    (|$gl:ident| $(
        $api:ident $how:ident $name:ident $(| $spelling:ident)*
        ($($param:ident: $kind:ty),*) $(-> $result:ty)? = $body:expr;
    )*) => {
        $(extern "system" fn $name($($param: $kind),*) $(-> $result)? {
            gl_call($api, |$gl| dispatch!($how, $gl, $body))
        })*

        pub fn address(name: &str) -> Option<*const c_void> {
            match name {
                $(stringify!($name) $(| stringify!($spelling))* => Some($name as _),)*
                _ => None,
            }
        }
    };
}

entry_points! { |gl|
    ALL now glGetError() -> u32 = Ok(gl.get_error());
    ALL now glGetString(name: u32) -> *const c_char = gl.get_string(name).map(CStr::as_ptr);
    MODERN now glGetStringi(name: u32, index: u32) -> *const c_char =
        gl.get_indexed_string(name, index).map(CStr::as_ptr);
    ALL now glFinish() = finish(gl);
    ALL now glFlush() = finish(gl);
    ALL listed glEnable(cap: u32) = gl.set_enabled(cap, true);
    ALL listed glDisable(cap: u32) = gl.set_enabled(cap, false);
    ALL now glIsEnabled(cap: u32) -> u8 = gl.is_enabled(cap).map(u8::from);
    ALL listed glHint(target: u32, mode: u32) = gl.hint(target, mode);
    ALL now glGetBooleanv(name: u32, out: Pointer<u8>) =
        gl.get(name).map(|state| out.write(state.booleans()));
    ALL now glGetIntegerv(name: u32, out: Pointer<i32>) =
        gl.get(name).map(|state| out.write(state.integers()));
    ALL now glGetFloatv(name: u32, out: Pointer<f32>) =
        gl.get(name).map(|state| out.write(state.floats()));
    DESKTOP now glGetDoublev(name: u32, out: Pointer<f64>) =
        gl.get(name).map(|state| out.write(state.doubles()));

    ALL now glGenTextures(n: i32, out: Pointer<u32>) =
        count(n).map(|n| out.write((0..n).map(|_| gl.gen_texture())));
    ALL now glDeleteTextures(n: i32, names: Pointer<u32>) =
        names.read(n).map(|names| names.into_iter().for_each(|name| gl.delete_texture(name)));
    ALL now glIsTexture(name: u32) -> u8 = Ok(gl.is_texture(name).into());
    ALL listed glBindTexture(target: u32, name: u32) = gl.bind_texture(target, name);
    ALL listed glActiveTexture(unit: u32) = gl.active_texture(unit);
    ALL listed glTexParameteri(target: u32, name: u32, value: i32) =
        gl.tex_parameter(target, name, &[Given::Int(value)]);
    ALL own glTexParameteriv(target: u32, name: u32, values: Pointer<i32>) =
        tex_parameters(gl, target, name, values, Given::Int);
    ALL now glGetTexParameteriv(target: u32, name: u32, out: Pointer<i32>) =
        gl.get_tex_parameter(target, name).map(|state| out.write(state.integers()));
    DESKTOP now glGetTexLevelParameteriv(target: u32, level: i32, name: u32, out: Pointer<i32>) =
        gl.get_tex_level_parameter(target, level, name).map(|state| out.write(state.integers()));
    ALL now glPixelStorei(name: u32, value: i32) = gl.pixel_store(name, Given::Int(value));
    ALL listed glTexParameterf(target: u32, name: u32, value: f32) =
        gl.tex_parameter(target, name, &[Given::Float(value)]);
    ALL own glTexParameterfv(target: u32, name: u32, values: Pointer<f32>) =
        tex_parameters(gl, target, name, values, Given::Float);
    ALL now glGetTexParameterfv(target: u32, name: u32, out: Pointer<f32>) =
        gl.get_tex_parameter(target, name).map(|state| out.write(state.floats()));
    DESKTOP now glGetTexLevelParameterfv(target: u32, level: i32, name: u32, out: Pointer<f32>) =
        gl.get_tex_level_parameter(target, level, name).map(|state| out.write(state.floats()));
    CORE now glTexParameterIiv(target: u32, name: u32, values: Pointer<i32>) = tex_integers(gl, target, name, values);
    CORE now glTexParameterIuiv(target: u32, name: u32, values: Pointer<u32>) = tex_integers(gl, target, name, values);
    CORE now glGetTexParameterIiv | glGetTexParameterIuiv(target: u32, name: u32, out: Pointer<u32>) =
        get_tex_integers(gl, target, name, out);
    DESKTOP now glPixelStoref(name: u32, value: f32) = gl.pixel_store(name, Given::Float(value));

    DESKTOP own glTexImage1D(target: u32, level: i32, internal: i32, width: i32, border: i32, format: u32, kind: u32, pixels: Pointer<c_void>) =
        tex_image(gl, 1, target, level, internal, [width, 1, 1], border, (format, kind, pixels));
    DESKTOP own glTexSubImage1D(target: u32, level: i32, x: i32, width: i32, format: u32, kind: u32, pixels: Pointer<c_void>) =
        tex_sub_image(gl, 1, target, level, [x, 0, 0], [width, 1, 1], (format, kind, pixels));
    DESKTOP listed glCopyTexImage1D(target: u32, level: i32, internal: u32, left: i32, bottom: i32, width: i32, border: i32) =
        gl.copy_tex_image(1, target, level, internal, [left, bottom], [width, 1, 1], border);
    DESKTOP listed glCopyTexSubImage1D(target: u32, level: i32, x: i32, left: i32, bottom: i32, width: i32) =
        gl.copy_tex_sub_image(1, target, level, [x, 0, 0], [left, bottom], [width, 1, 1]);
    ALL own glTexImage2D(target: u32, level: i32, internal: i32, width: i32, height: i32, border: i32, format: u32, kind: u32, pixels: Pointer<c_void>) =
        tex_image(gl, 2, target, level, internal, [width, height, 1], border, (format, kind, pixels));
    ALL own glTexSubImage2D(target: u32, level: i32, x: i32, y: i32, width: i32, height: i32, format: u32, kind: u32, pixels: Pointer<c_void>) =
        tex_sub_image(gl, 2, target, level, [x, y, 0], [width, height, 1], (format, kind, pixels));
    ALL listed glCopyTexImage2D(target: u32, level: i32, internal: u32, left: i32, bottom: i32, width: i32, height: i32, border: i32) =
        gl.copy_tex_image(2, target, level, internal, [left, bottom], [width, height, 1], border);
    ALL listed glCopyTexSubImage2D(target: u32, level: i32, x: i32, y: i32, left: i32, bottom: i32, width: i32, height: i32) =
        gl.copy_tex_sub_image(2, target, level, [x, y, 0], [left, bottom], [width, height, 1]);
    NOT_ES2 own glTexImage3D(target: u32, level: i32, internal: i32, width: i32, height: i32, depth: i32, border: i32, format: u32, kind: u32, pixels: Pointer<c_void>) =
        tex_image(gl, 3, target, level, internal, [width, height, depth], border, (format, kind, pixels));
    NOT_ES2 own glTexSubImage3D(target: u32, level: i32, x: i32, y: i32, z: i32, width: i32, height: i32, depth: i32, format: u32, kind: u32, pixels: Pointer<c_void>) =
        tex_sub_image(gl, 3, target, level, [x, y, z], [width, height, depth], (format, kind, pixels));
    NOT_ES2 listed glCopyTexSubImage3D(target: u32, level: i32, x: i32, y: i32, z: i32, left: i32, bottom: i32, width: i32, height: i32) =
        gl.copy_tex_sub_image(3, target, level, [x, y, z], [left, bottom], [width, height, 1]);
    ALL now glCompressedTexImage2D(target: u32, level: i32, format: u32, width: i32, height: i32, border: i32, length: i32, data: Pointer<c_void>) =
        gl.compressed_tex_image(target, level, border, &Blocks { format, size: [width, height], length, pointer: &*data.memory() });
    ALL now glCompressedTexSubImage2D(target: u32, level: i32, x: i32, y: i32, width: i32, height: i32, format: u32, length: i32, data: Pointer<c_void>) =
        gl.compressed_tex_sub_image(target, level, [x, y], &Blocks { format, size: [width, height], length, pointer: &*data.memory() });
    ALL now glGenerateMipmap | glGenerateMipmapEXT(target: u32) = gl.generate_mipmap(target);
    DESKTOP now glTexStorage1D(target: u32, levels: i32, internal: u32, width: i32) =
        gl.tex_storage(1, target, levels, internal, [width, 1, 1]);
    ALL now glTexStorage2D | glTexStorage2DEXT(target: u32, levels: i32, internal: u32, width: i32, height: i32) =
        gl.tex_storage(2, target, levels, internal, [width, height, 1]);
    NOT_ES2 now glTexStorage3D | glTexStorage3DEXT(target: u32, levels: i32, internal: u32, width: i32, height: i32, depth: i32) =
        gl.tex_storage(3, target, levels, internal, [width, height, depth]);
    ES now glEGLImageTargetTexture2DOES(target: u32, image: usize) = gl.image_target_texture(target, image);
    ES now glEGLImageTargetRenderbufferStorageOES(target: u32, image: usize) =
        gl.image_target_renderbuffer(target, image);
    DESKTOP now glGetTexImage(target: u32, level: i32, format: u32, kind: u32, out: Pointer<c_void>) =
        gl.get_tex_image(target, level, format, kind, out.memory());

    ALL now glGenFramebuffers | glGenFramebuffersEXT(n: i32, out: Pointer<u32>) =
        count(n).map(|n| out.write((0..n).map(|_| gl.gen_framebuffer())));
    ALL now glDeleteFramebuffers | glDeleteFramebuffersEXT(n: i32, names: Pointer<u32>) =
        names.read(n).map(|names| names.into_iter().for_each(|name| gl.delete_framebuffer(name)));
    ALL now glIsFramebuffer | glIsFramebufferEXT(name: u32) -> u8 = Ok(gl.is_framebuffer(name).into());
    ALL now glBindFramebuffer | glBindFramebufferEXT(target: u32, name: u32) =
        gl.bind_framebuffer(target, name);
    ALL now glGenRenderbuffers | glGenRenderbuffersEXT(n: i32, out: Pointer<u32>) =
        count(n).map(|n| out.write((0..n).map(|_| gl.gen_renderbuffer())));
    ALL now glDeleteRenderbuffers | glDeleteRenderbuffersEXT(n: i32, names: Pointer<u32>) =
        names.read(n).map(|names| names.into_iter().for_each(|name| gl.delete_renderbuffer(name)));
    ALL now glIsRenderbuffer | glIsRenderbufferEXT(name: u32) -> u8 =
        Ok(gl.is_renderbuffer(name).into());
    ALL now glBindRenderbuffer | glBindRenderbufferEXT(target: u32, name: u32) =
        gl.bind_renderbuffer(target, name);
    ALL now glCheckFramebufferStatus | glCheckFramebufferStatusEXT(target: u32) -> u32 =
        gl.check_framebuffer_status(target);
    DESKTOP now glFramebufferTexture1D | glFramebufferTexture1DEXT(target: u32, point: u32, image: u32, name: u32, level: i32) =
        gl.framebuffer_texture(1, target, point, image, name, level, 0);
    ALL now glFramebufferTexture2D | glFramebufferTexture2DEXT(target: u32, point: u32, image: u32, name: u32, level: i32) =
        gl.framebuffer_texture(2, target, point, image, name, level, 0);
    DESKTOP now glFramebufferTexture3D | glFramebufferTexture3DEXT(target: u32, point: u32, image: u32, name: u32, level: i32, layer: i32) =
        gl.framebuffer_texture(3, target, point, image, name, level, layer);
    MODERN now glFramebufferTextureLayer(target: u32, point: u32, name: u32, level: i32, layer: i32) =
        gl.framebuffer_texture_layer(target, point, name, level, layer);
    ALL now glFramebufferRenderbuffer | glFramebufferRenderbufferEXT(target: u32, point: u32, kind: u32, name: u32) =
        gl.framebuffer_renderbuffer(target, point, kind, name);
    ALL now glGetFramebufferAttachmentParameteriv | glGetFramebufferAttachmentParameterivEXT(target: u32, point: u32, name: u32, out: Pointer<i32>) =
        gl.get_attachment_parameter(target, point, name).map(|state| out.write(state.integers()));
    ALL now glRenderbufferStorage | glRenderbufferStorageEXT(target: u32, internal: u32, width: i32, height: i32) =
        gl.renderbuffer_storage(target, internal, width, height);
    MODERN now glRenderbufferStorageMultisample(target: u32, samples: i32, internal: u32, width: i32, height: i32) =
        gl.renderbuffer_storage_multisample(target, samples, internal, width, height);
    ALL now glGetRenderbufferParameteriv | glGetRenderbufferParameterivEXT(target: u32, name: u32, out: Pointer<i32>) =
        gl.get_renderbuffer_parameter(target, name).map(|state| out.write(state.integers()));
    NOT_ES2 listed glReadBuffer(source: u32) = gl.read_buffer(source);
    ALL listed glViewport(x: i32, y: i32, width: i32, height: i32) =
        gl.viewport([x, y, width, height]);
    ALL listed glScissor(x: i32, y: i32, width: i32, height: i32) =
        gl.scissor([x, y, width, height]);
    ALL listed glClearColor(red: f32, green: f32, blue: f32, alpha: f32) =
        gl.clear_color([red, green, blue, alpha]);
    ALL listed glClear(mask: u32) = gl.clear(mask);
    ALL now glReadPixels(x: i32, y: i32, width: i32, height: i32, format: u32, kind: u32, out: Pointer<c_void>) =
        gl.read_pixels([x, y], width, height, format, kind, out.memory());
    ALL now glGenBuffers(n: i32, out: Pointer<u32>) =
        count(n).map(|n| out.write((0..n).map(|_| gl.gen_buffer())));
    ALL now glDeleteBuffers(n: i32, names: Pointer<u32>) =
        names.read(n).map(|names| names.into_iter().for_each(|name| gl.delete_buffer(name)));
    ALL now glIsBuffer(name: u32) -> u8 = Ok(gl.is_buffer(name).into());
    ALL now glBindBuffer(target: u32, name: u32) = gl.bind_buffer(target, name);
    ALL now glBufferData(target: u32, size: isize, data: Pointer<c_void>, usage: u32) =
        gl.buffer_data(target, size, &*data.memory(), usage);
    ALL now glBufferSubData(target: u32, offset: isize, size: isize, data: Pointer<c_void>) =
        gl.buffer_sub_data(target, offset, size, &*data.memory());
    DESKTOP now glMapBuffer(target: u32, access: u32) -> *mut u8 = gl.map_buffer(target, access);
    MODERN now glMapBufferRange(target: u32, offset: isize, length: isize, access: u32) -> *mut u8 =
        gl.map_buffer_range(target, offset, length, access);
    NOT_ES2 now glUnmapBuffer(target: u32) -> u8 = gl.unmap_buffer(target).map(|()| 1);

    LEGACY own glPrioritizeTextures(n: i32, names: Pointer<u32>, priorities: Pointer<f32>) =
        prioritize(gl, names.read(n), priorities.read(n));
    LEGACY now glAreTexturesResident(n: i32, names: Pointer<u32>, out: Pointer<u8>) -> u8 =
        are_resident(gl, &names.read(n)?, out);
    ALL now glGenMailboxCHROMIUM(out: Pointer<Mailbox>) =
        gl.gen_mailbox().map(|mailbox| out.write([mailbox]));
    ALL now glProduceTextureCHROMIUM(target: u32, name: Pointer<Mailbox>) =
        gl.produce_texture(target, &mailbox(name)?);
    ALL now glProduceTextureDirectCHROMIUM(texture: u32, target: u32, name: Pointer<Mailbox>) =
        gl.produce_texture_direct(texture, target, &mailbox(name)?);
    ALL now glConsumeTextureCHROMIUM(target: u32, name: Pointer<Mailbox>) =
        gl.consume_texture(target, &mailbox(name)?);
    ALL now glCreateAndConsumeTextureCHROMIUM(target: u32, name: Pointer<Mailbox>) -> u32 =
        gl.create_and_consume_texture(target, &mailbox(name)?);
    ES now glInitializeDiscardableTextureCHROMIUM(name: u32) = gl.initialize_discardable(name);
    ES now glUnlockTextureCHROMIUM | glUnlockDiscardableTextureCHROMIUM(name: u32) =
        gl.unlock_discardable(name);
    ES now glLockTextureCHROMIUM | glLockDiscardableTextureCHROMIUM(name: u32) -> u8 =
        gl.lock_discardable(name).map(u8::from);

    LEGACY listed glBegin(mode: u32) = gl.begin(mode);
    LEGACY anywhere glEnd() = gl.end();
    LEGACY anywhere glVertex2f(x: f32, y: f32) = gl.vertex([x, y, 0.0, 1.0]);
    LEGACY anywhere glColor4f(red: f32, green: f32, blue: f32, alpha: f32) =
        gl.color([red, green, blue, alpha]);
    LEGACY anywhere glTexCoord4f(s: f32, t: f32, r: f32, q: f32) = gl.tex_coord(TEXTURE0, [s, t, r, q]);
    LEGACY anywhere glMultiTexCoord4f(unit: u32, s: f32, t: f32, r: f32, q: f32) =
        gl.tex_coord(unit, [s, t, r, q]);
    LEGACY listed glTexEnvi(target: u32, name: u32, mode: u32) = gl.tex_env(target, name, mode);
    LEGACY now glGetTexEnviv(target: u32, name: u32, out: Pointer<i32>) =
        gl.get_tex_env(target, name).map(|state| out.write(state.integers()));
    LEGACY now glGenLists(range: i32) -> u32 = gl.gen_lists(range);
    LEGACY now glNewList(name: u32, mode: u32) = gl.new_list(name, mode);
    LEGACY now glEndList() = gl.end_list();
    LEGACY anywhere glCallList(name: u32) = gl.call_list(name);
    LEGACY now glDeleteLists(first: u32, range: i32) = gl.delete_lists(first, range);
    LEGACY now glIsList(name: u32) -> u8 = Ok(gl.is_list(name).into());
    LEGACY listed glPushAttrib(mask: u32) = gl.push_attrib(mask);
    LEGACY listed glPopAttrib() = gl.pop_attrib();
    LEGACY now glPushClientAttrib(mask: u32) = gl.push_client_attrib(mask);
    LEGACY now glPopClientAttrib() = gl.pop_client_attrib();

    NOT_LEGACY now glCreateShader(stage: u32) -> u32 = gl.create_shader_object(Some(stage));
    NOT_LEGACY now glCreateProgram() -> u32 = gl.create_shader_object(None);
    NOT_LEGACY now glDeleteShader(name: u32) = gl.delete_shader_object(name, false);
    NOT_LEGACY now glGetShaderiv(name: u32, query: u32, out: Pointer<i32>) =
        gl.get_shader_object(name, false, query).map(|state| out.write(state.integers()));
    NOT_LEGACY now glGetShaderInfoLog(name: u32, room: i32, length: Pointer<i32>, out: Pointer<u8>) =
        write_log(&gl.info_log(name, false)?, room, length, out);
    NOT_LEGACY now glDeleteProgram(name: u32) = gl.delete_shader_object(name, true);
    NOT_LEGACY now glGetProgramiv(name: u32, query: u32, out: Pointer<i32>) =
        gl.get_shader_object(name, true, query).map(|state| out.write(state.integers()));
    NOT_LEGACY now glGetProgramInfoLog(name: u32, room: i32, length: Pointer<i32>, out: Pointer<u8>) =
        write_log(&gl.info_log(name, true)?, room, length, out);
    NOT_LEGACY now glShaderSource(name: u32, n: i32, parts: Pointer<Pointer<c_char>>, lengths: Pointer<i32>) =
        gl.shader_source(name, source_text(&parts.read(n)?, lengths)?);
    NOT_LEGACY now glCompileShader(name: u32) = gl.compile_shader(name);
    NOT_LEGACY now glAttachShader(program: u32, shader: u32) = gl.attach_shader(program, shader);
    NOT_LEGACY now glBindAttribLocation(program: u32, index: u32, name: Pointer<c_char>) =
        gl.bind_attrib_location(program, index, name.text());
    NOT_LEGACY now glLinkProgram(name: u32) = gl.link_program(name);
    NOT_LEGACY now glUseProgram(name: u32) = gl.use_program(name);
    NOT_LEGACY now glGetAttribLocation(program: u32, name: Pointer<c_char>) -> i32 =
        gl.get_attrib_location(program, &name.text());
    NOT_LEGACY now glGetUniformLocation(program: u32, name: Pointer<c_char>) -> i32 =
        gl.get_uniform_location(program, &name.text());
    NOT_LEGACY now glUniform1i(location: i32, unit: i32) = gl.uniform_sampler(location, unit);
    MODERN now glGenVertexArrays(n: i32, out: Pointer<u32>) =
        count(n).map(|n| out.write((0..n).map(|_| gl.gen_vertex_array())));
    MODERN now glDeleteVertexArrays(n: i32, names: Pointer<u32>) =
        names.read(n).map(|names| names.into_iter().for_each(|name| gl.delete_vertex_array(name)));
    MODERN now glBindVertexArray(name: u32) = gl.bind_vertex_array(name);
    NOT_LEGACY now glEnableVertexAttribArray(index: u32) = gl.enable_array(index, true);
    NOT_LEGACY now glDisableVertexAttribArray(index: u32) = gl.enable_array(index, false);
    NOT_LEGACY now glVertexAttribPointer(index: u32, size: i32, kind: u32, _normalized: u8, stride: i32, data: Pointer<c_void>) =
        gl.vertex_attrib_pointer(index, size, kind, stride, data.memory());
    NOT_LEGACY now glDrawArrays(mode: u32, first: i32, n: i32) = gl.draw_arrays(mode, first, n);
}
