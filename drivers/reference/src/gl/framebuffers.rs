//! Framebuffers and renderbuffers, and the commands that read, clear and copy them.

use glvet_model::ClearValue::{DepthStencil, Floats, Ints, Uints};
use glvet_model::Selector::{Name, Target};
use glvet_registry::gl::{DRAW_FRAMEBUFFER, FRAMEBUFFER, READ_FRAMEBUFFER};

use super::arguments::*;

entry_points! { |gl|
    ALL now glGenFramebuffers | glGenFramebuffersEXT(n, out) = generate(n, out, || gl.gen_framebuffer());
    GL4 now glCreateFramebuffers(n, out) = generate(n, out, || gl.create_framebuffer());
    ALL now glDeleteFramebuffers | glDeleteFramebuffersEXT(n, names) = delete(n, names, |name| gl.delete_framebuffer(name));
    ALL now glIsFramebuffer | glIsFramebufferEXT(name) = Ok(gl.is_framebuffer(name).into());
    ALL now glBindFramebuffer | glBindFramebufferEXT(target, name) = gl.bind_framebuffer(target, name);
    ALL now glCheckFramebufferStatus | glCheckFramebufferStatusEXT(target) = gl.check_framebuffer_status(target);
    GL4 now glCheckNamedFramebufferStatus(framebuffer, target) = gl.check_named_framebuffer_status(framebuffer, target);

    DESKTOP now glFramebufferTexture1D | glFramebufferTexture1DEXT(target, point, image, name, level) = gl.framebuffer_texture(1, target, point, image, name, level, 0);
    ALL now glFramebufferTexture2D | glFramebufferTexture2DEXT(target, point, image, name, level) = gl.framebuffer_texture(2, target, point, image, name, level, 0);
    DESKTOP now glFramebufferTexture3D | glFramebufferTexture3DEXT(target, point, image, name, level, layer) = gl.framebuffer_texture(3, target, point, image, name, level, layer);
    GL3_OR_ES32 now glFramebufferTexture(target, point, name, level) = gl.framebuffer_texture_level(target, point, name, level);
    GL4 now glNamedFramebufferTexture(framebuffer, point, name, level) = gl.framebuffer_texture_level(Name(framebuffer), point, name, level);
    MODERN now glFramebufferTextureLayer(target, point, name, level, layer) = gl.framebuffer_texture_layer(target, point, name, level, layer);
    GL4 now glNamedFramebufferTextureLayer(framebuffer, point, name, level, layer) = gl.framebuffer_texture_layer(Name(framebuffer), point, name, level, layer);
    ALL now glFramebufferRenderbuffer | glFramebufferRenderbufferEXT(target, point, kind, name) = gl.framebuffer_renderbuffer(target, point, kind, name);
    GL4 now glNamedFramebufferRenderbuffer(framebuffer, point, kind, name) = gl.framebuffer_renderbuffer(Name(framebuffer), point, kind, name);
    ALL now glGetFramebufferAttachmentParameteriv | glGetFramebufferAttachmentParameterivEXT(target, point, name, out) = out.answer(gl.get_attachment_parameter(target, point, name));
    GL4 now glGetNamedFramebufferAttachmentParameteriv(framebuffer, point, name, out) = out.answer(gl.get_attachment_parameter(Name(framebuffer), point, name));

    NOT_ES2 listed glReadBuffer(source) = gl.read_buffer(source);
    GL4 now glNamedFramebufferReadBuffer(framebuffer, source) = gl.framebuffer_read_buffer(Name(framebuffer), source);
    DESKTOP listed glDrawBuffer(buffer) = gl.draw_buffers(FRAMEBUFFER, &[buffer]);
    NOT_ES2 now glDrawBuffers(n, buffers) = gl.draw_buffers(FRAMEBUFFER, &buffers.read(n)?);
    GL4 now glNamedFramebufferDrawBuffer(framebuffer, buffer) = gl.draw_buffers(Name(framebuffer), &[buffer]);
    GL4 now glNamedFramebufferDrawBuffers(framebuffer, n, buffers) = gl.draw_buffers(Name(framebuffer), &buffers.read(n)?);

    ALL now glGenRenderbuffers | glGenRenderbuffersEXT(n, out) = generate(n, out, || gl.gen_renderbuffer());
    GL4 now glCreateRenderbuffers(n, out) = generate(n, out, || gl.create_renderbuffer());
    ALL now glDeleteRenderbuffers | glDeleteRenderbuffersEXT(n, names) = delete(n, names, |name| gl.delete_renderbuffer(name));
    ALL now glIsRenderbuffer | glIsRenderbufferEXT(name) = Ok(gl.is_renderbuffer(name).into());
    ALL now glBindRenderbuffer | glBindRenderbufferEXT(target, name) = gl.bind_renderbuffer(target, name);
    ALL now glRenderbufferStorage | glRenderbufferStorageEXT(target, internal, width, height) = gl.renderbuffer_storage(target, internal, width, height);
    GL4 now glNamedRenderbufferStorage(name, internal, width, height) = gl.renderbuffer_storage(Name(name), internal, width, height);
    MODERN now glRenderbufferStorageMultisample(target, samples, internal, width, height) = gl.renderbuffer_storage_multisample(target, samples, internal, width, height);
    GL4 now glNamedRenderbufferStorageMultisample(name, samples, internal, width, height) = gl.renderbuffer_storage_multisample(Name(name), samples, internal, width, height);
    ALL now glGetRenderbufferParameteriv | glGetRenderbufferParameterivEXT(target, name, out) = out.answer(gl.get_renderbuffer_parameter(target, name));
    GL4 now glGetNamedRenderbufferParameteriv(renderbuffer, name, out) = out.answer(gl.get_renderbuffer_parameter(Name(renderbuffer), name));

    ALL listed glViewport(x, y, width, height) = gl.viewport([x, y, width, height]);
    ALL listed glScissor(x, y, width, height) = gl.scissor([x, y, width, height]);
    DESKTOP sets glDepthRange(near, far) = gl.depth_range([near, far]);
    ES_OR_GL4 sets glDepthRangef(near, far) = gl.depth_range([near, far].map(f64::from));
    ALL sets glColorMask(red, green, blue, alpha) = gl.color_mask([red, green, blue, alpha].map(|flag| flag != 0));
    ALL sets glDepthMask(flag) = gl.depth_mask(flag != 0);
    ALL sets glStencilMask(mask) = gl.stencil_mask(mask);
    ALL listed glDepthFunc(function) = gl.depth_function(function);
    ALL listed glStencilFunc(function, reference, mask) = gl.stencil_function(function, reference, mask);
    ALL listed glStencilOp(fail, depth_fail, pass) = gl.stencil_operations([fail, depth_fail, pass]);
    ALL listed glBlendFunc(source, destination) = gl.blend_function([source, destination]);
    GL3_OR_ES32 listed glSampleMaski(word, mask) = gl.sample_mask(word, mask);
    GL3_OR_ES32 now glGetMultisamplefv(name, index, out) = out.answer(gl.get_multisample(name, index));

    ALL listed glClearColor(red, green, blue, alpha) = gl.clear_color([red, green, blue, alpha]);
    DESKTOP sets glClearDepth(depth) = gl.clear_depth(depth);
    ES_OR_GL4 sets glClearDepthf(depth) = gl.clear_depth(depth.into());
    ALL sets glClearStencil(stencil) = gl.clear_stencil(stencil);
    ALL listed glClear(mask) = gl.clear(mask);
    MODERN now glClearBufferfv(buffer, index, value) = gl.clear_buffer(FRAMEBUFFER, buffer, index, Floats(clear_value(buffer, value)));
    MODERN now glClearBufferiv(buffer, index, value) = gl.clear_buffer(FRAMEBUFFER, buffer, index, Ints(clear_value(buffer, value)));
    MODERN now glClearBufferuiv(buffer, index, value) = gl.clear_buffer(FRAMEBUFFER, buffer, index, Uints(clear_value(buffer, value)));
    MODERN now glClearBufferfi(buffer, index, depth, stencil) = gl.clear_buffer(FRAMEBUFFER, buffer, index, DepthStencil(depth, stencil));
    GL4 now glClearNamedFramebufferfv(name, buffer, index, value) = gl.clear_buffer(Name(name), buffer, index, Floats(clear_value(buffer, value)));
    GL4 now glClearNamedFramebufferiv(name, buffer, index, value) = gl.clear_buffer(Name(name), buffer, index, Ints(clear_value(buffer, value)));
    GL4 now glClearNamedFramebufferuiv(name, buffer, index, value) = gl.clear_buffer(Name(name), buffer, index, Uints(clear_value(buffer, value)));
    GL4 now glClearNamedFramebufferfi(name, buffer, index, depth, stencil) = gl.clear_buffer(Name(name), buffer, index, DepthStencil(depth, stencil));

    ES3_OR_GL4 now glInvalidateFramebuffer(target, n, points) = gl.invalidate_framebuffer(target, &points.read(n)?, None);
    ES3_OR_GL4 now glInvalidateSubFramebuffer(target, n, points, x, y, width, height) = gl.invalidate_framebuffer(target, &points.read(n)?, Some([x, y, width, height]));
    GL4 now glInvalidateNamedFramebufferData(name, n, points) = gl.invalidate_framebuffer(Name(name), &points.read(n)?, None);
    GL4 now glInvalidateNamedFramebufferSubData(name, n, points, x, y, width, height) = gl.invalidate_framebuffer(Name(name), &points.read(n)?, Some([x, y, width, height]));

    MODERN now glBlitFramebuffer(left, bottom, right, top, x0, y0, x1, y1, mask, filter) =
        gl.blit_framebuffer([Target(READ_FRAMEBUFFER), Target(DRAW_FRAMEBUFFER)], [left, bottom, right, top], [x0, y0, x1, y1], mask, filter);
    GL4 now glBlitNamedFramebuffer(read, draw, left, bottom, right, top, x0, y0, x1, y1, mask, filter) =
        gl.blit_framebuffer([Name(read), Name(draw)], [left, bottom, right, top], [x0, y0, x1, y1], mask, filter);
    ALL now glReadPixels(x, y, width, height, format, kind, out) = gl.read_pixels([x, y], width, height, format, kind, out.memory());
    LATEST now glReadnPixels | glReadnPixelsARB(x, y, width, height, format, kind, room, out) = gl.read_pixels_within([x, y], [width, height], [format, kind], Some(room), out.memory());
}
