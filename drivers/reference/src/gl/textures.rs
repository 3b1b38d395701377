//! Texture objects, samplers, image units, and the ways of handing a texture on.

use glvet_model::Given::{Float, Int};
use glvet_model::Selector::{Name, Target};

use super::arguments::*;

entry_points! { |gl|
    ALL now glGenTextures(n, out) = generate(n, out, || gl.gen_texture());
    GL4 now glCreateTextures(target, n, out) = gl.create_textures(target, n).map(|names| out.write(names));
    ALL now glDeleteTextures(n, names) = delete(n, names, |name| gl.delete_texture(name));
    ALL now glIsTexture(name) = Ok(gl.is_texture(name).into());
    ALL listed glActiveTexture(unit) = gl.active_texture(unit);
    ALL listed glBindTexture(target, name) = gl.bind_texture(target, name);
    GL4_COMPATIBILITY listed glBindMultiTextureEXT(unit, target, name) = gl.bind_multi_texture(unit, target, name);
    GL4 now glBindTextureUnit(unit, name) = gl.bind_texture_unit(unit, name);
    GL4 now glBindTextures(first, n, names) = gl.bind_textures(first, n, name_at(names));

    ALL listed glTexParameteri(target, name, value) = gl.tex_parameter(target, name, &[Int(value)]);
    ALL listed glTexParameterf(target, name, value) = gl.tex_parameter(target, name, &[Float(value)]);
    ALL own glTexParameteriv(target, name, values) = tex_parameters(gl, Target(target), name, given(name, values, Int)?);
    ALL own glTexParameterfv(target, name, values) = tex_parameters(gl, Target(target), name, given(name, values, Float)?);
    GL3_OR_ES32 own glTexParameterIiv | glTexParameterIivEXT(target, name, values) = tex_integers(gl, Target(target), name, given(name, values, i64::from)?);
    GL3_OR_ES32 own glTexParameterIuiv | glTexParameterIuivEXT(target, name, values) = tex_integers(gl, Target(target), name, given(name, values, i64::from)?);
    GL4 listed glTextureParameteri(texture, name, value) = gl.tex_parameter(Name(texture), name, &[Int(value)]);
    GL4 listed glTextureParameterf(texture, name, value) = gl.tex_parameter(Name(texture), name, &[Float(value)]);
    GL4 own glTextureParameteriv(texture, name, values) = tex_parameters(gl, Name(texture), name, given(name, values, Int)?);
    GL4 own glTextureParameterfv(texture, name, values) = tex_parameters(gl, Name(texture), name, given(name, values, Float)?);
    GL4 own glTextureParameterIiv(texture, name, values) = tex_integers(gl, Name(texture), name, given(name, values, i64::from)?);
    GL4 own glTextureParameterIuiv(texture, name, values) = tex_integers(gl, Name(texture), name, given(name, values, i64::from)?);

    ALL now glGetTexParameteriv(target, name, out) = out.answer(gl.get_tex_parameter(target, name));
    ALL now glGetTexParameterfv(target, name, out) = out.answer(gl.get_tex_parameter(target, name));
    GL3_OR_ES32 now glGetTexParameterIiv | glGetTexParameterIivEXT(target, name, out) = unconverted(gl.get_tex_parameter(target, name), out, u32::cast_signed);
    GL3_OR_ES32 now glGetTexParameterIuiv | glGetTexParameterIuivEXT(target, name, out) = unconverted(gl.get_tex_parameter(target, name), out, u32::from);
    GL4 now glGetTextureParameteriv(texture, name, out) = out.answer(gl.get_tex_parameter(Name(texture), name));
    GL4 now glGetTextureParameterfv(texture, name, out) = out.answer(gl.get_tex_parameter(Name(texture), name));
    GL4 now glGetTextureParameterIiv(texture, name, out) = unconverted(gl.get_tex_parameter(Name(texture), name), out, u32::cast_signed);
    GL4 now glGetTextureParameterIuiv(texture, name, out) = unconverted(gl.get_tex_parameter(Name(texture), name), out, u32::from);
    DESKTOP_OR_ES32 now glGetTexLevelParameteriv(target, level, name, out) = out.answer(gl.get_tex_level_parameter(target, level, name));
    DESKTOP_OR_ES32 now glGetTexLevelParameterfv(target, level, name, out) = out.answer(gl.get_tex_level_parameter(target, level, name));
    GL4 now glGetTextureLevelParameteriv(texture, level, name, out) = out.answer(gl.get_tex_level_parameter(Name(texture), level, name));
    GL4 now glGetTextureLevelParameterfv(texture, level, name, out) = out.answer(gl.get_tex_level_parameter(Name(texture), level, name));
    ES3_OR_GL4 now glGetInternalformativ(target, internal, name, room, out) = out.answer(gl.get_internal_format(target, internal, name, room));
    GL4 now glGetInternalformati64v(target, internal, name, room, out) = out.answer(gl.get_internal_format(target, internal, name, room));

    MODERN now glGenSamplers(n, out) = generate(n, out, || gl.gen_sampler());
    GL4 now glCreateSamplers(n, out) = generate(n, out, || gl.gen_sampler());
    MODERN now glDeleteSamplers(n, names) = delete(n, names, |name| gl.delete_sampler(name));
    MODERN now glIsSampler(name) = Ok(gl.is_sampler(name).into());
    MODERN listed glBindSampler(unit, name) = gl.bind_sampler(unit, name);
    GL4 now glBindSamplers(first, n, names) = gl.bind_samplers(first, n, name_at(names));
    MODERN listed glSamplerParameteri(sampler, name, value) = gl.sampler_parameter(sampler, name, &[Int(value)]);
    MODERN listed glSamplerParameterf(sampler, name, value) = gl.sampler_parameter(sampler, name, &[Float(value)]);
    MODERN own glSamplerParameteriv(sampler, name, values) = sampler_parameters(gl, sampler, name, given(name, values, Int)?);
    MODERN own glSamplerParameterfv(sampler, name, values) = sampler_parameters(gl, sampler, name, given(name, values, Float)?);
    GL3_OR_ES32 own glSamplerParameterIiv | glSamplerParameterIivEXT(sampler, name, values) = sampler_integers(gl, sampler, name, given(name, values, i64::from)?);
    GL3_OR_ES32 own glSamplerParameterIuiv | glSamplerParameterIuivEXT(sampler, name, values) = sampler_integers(gl, sampler, name, given(name, values, i64::from)?);
    MODERN now glGetSamplerParameteriv(sampler, name, out) = out.answer(gl.get_sampler_parameter(sampler, name));
    MODERN now glGetSamplerParameterfv(sampler, name, out) = out.answer(gl.get_sampler_parameter(sampler, name));
    GL3_OR_ES32 now glGetSamplerParameterIiv | glGetSamplerParameterIivEXT(sampler, name, out) = unconverted(gl.get_sampler_parameter(sampler, name), out, u32::cast_signed);
    GL3_OR_ES32 now glGetSamplerParameterIuiv | glGetSamplerParameterIuivEXT(sampler, name, out) = unconverted(gl.get_sampler_parameter(sampler, name), out, u32::from);

    LATEST now glBindImageTexture(unit, name, level, layered, layer, access, format) = gl.bind_image_texture(unit, name, level, layered != 0, layer, access, format);
    GL4 now glBindImageTextures(first, n, names) = gl.bind_image_textures(first, n, name_at(names));

    ES_OR_GL4 now glEGLImageTargetTexture2DOES(target, image) = gl.image_target_texture(target, image);
    ES_OR_GL4 now glEGLImageTargetRenderbufferStorageOES(target, image) = gl.image_target_renderbuffer(target, image);
    LATEST now glEGLImageTargetTexStorageEXT(target, image, list) = gl.image_target_storage(target, image, list.at(0));
    GL4 now glEGLImageTargetTextureStorageEXT(texture, image, list) = gl.image_target_storage(Name(texture), image, list.at(0));

    ALL now glGenMailboxCHROMIUM(out) = gl.gen_mailbox().map(|mailbox| out.memory().write(0, &mailbox));
    ALL now glProduceTextureCHROMIUM(target, name) = gl.produce_texture(target, &mailbox(name)?);
    ALL now glProduceTextureDirectCHROMIUM(texture, target, name) = gl.produce_texture_direct(texture, target, &mailbox(name)?);
    ALL now glConsumeTextureCHROMIUM(target, name) = gl.consume_texture(target, &mailbox(name)?);
    ALL now glCreateAndConsumeTextureCHROMIUM(target, name) = gl.create_and_consume_texture(target, &mailbox(name)?);
    ES now glInitializeDiscardableTextureCHROMIUM(name) = gl.initialize_discardable(name);
    ES now glUnlockTextureCHROMIUM | glUnlockDiscardableTextureCHROMIUM(name) = gl.unlock_discardable(name);
    ES now glLockTextureCHROMIUM | glLockDiscardableTextureCHROMIUM(name) = gl.lock_discardable(name).map(u8::from);
}
