//! Makes a call through glow wherever glow passes its arguments on unchanged.
//!
//! That leaves out queries, whose outputs glow would keep from our guards, and arguments that its
//! types cannot hold, such as a negative count or the name 0 where it wants an object.

use std::num::NonZeroU32;

use glow::{
    CompressedPixelUnpackData, HasContext, NativeBuffer, NativeFramebuffer, NativeProgram,
    NativeRenderbuffer, NativeSampler, NativeTexture, PixelPackData, PixelUnpackData,
};

use super::{Command, Raw};

trait Argument: Sized {
    /// `None` if the driver would not get `raw` back from it.
    ///
    /// # Safety
    /// Memory in `raw` is used by nothing else until the call returns.
    unsafe fn exactly(raw: Raw) -> Option<Self>;
}

fn integer<T: TryFrom<i64>>(raw: Raw) -> Option<T> {
    match raw {
        Raw::Int(value) => value.try_into().ok(),
        _ => None,
    }
}

fn float(raw: Raw) -> Option<f64> {
    match raw {
        Raw::Float(value) => Some(value),
        _ => integer::<i32>(raw).map(f64::from),
    }
}

/// The first `count` elements of the memory, or all of them.
///
/// # Safety
/// As for [`Argument::exactly`], and any bytes are a `T`.
unsafe fn elements<'a, T>(raw: Raw, count: Option<usize>) -> Option<&'a mut [T]> {
    let Raw::Memory(bytes) = raw else {
        return None;
    };
    // SAFETY: the memory is initialised and aligned, and the caller vouches for the rest.
    let all = unsafe { std::slice::from_raw_parts_mut(bytes.cast(), bytes.len() / size_of::<T>()) };
    let count = count.unwrap_or(all.len());
    all.get_mut(..count)
}

macro_rules! arguments {
    (|$raw:ident| $($($kind:ty),+ => $value:expr;)*) => {$($(
        impl Argument for $kind {
            #[allow(unused_unsafe, reason = "only some kinds touch memory")]
            unsafe fn exactly($raw: Raw) -> Option<Self> {
                // SAFETY: the caller vouches for the memory, and its elements are numbers.
                unsafe { $value }
            }
        }
    )+)*};
}

arguments! { |raw|
    u32, i32 => integer(raw);
    f64 => float(raw);
    f32 => float(raw).map(|value| value as f32);
    bool => integer::<u8>(raw).filter(|&value| value <= 1).map(|value| value == 1);
    NativeTexture, NativeBuffer, NativeSampler, NativeProgram, NativeFramebuffer, NativeRenderbuffer
        => NonZeroU32::new(integer(raw)?).map(Self);
    &[u8], &[i32], &[u32], &[f32] => elements(raw, None).map(|all| &*all);
    PixelUnpackData<'_> => integer(raw).map(Self::BufferOffset)
        .or_else(|| Some(Self::Slice(Some(elements(raw, None)?))));
    PixelPackData<'_> => integer(raw).map(Self::BufferOffset)
        .or_else(|| Some(Self::Slice(Some(elements(raw, None)?))));
}

/// An object, or none for the name 0.
impl<T: Argument> Argument for Option<T> {
    unsafe fn exactly(raw: Raw) -> Option<Self> {
        match raw {
            Raw::Int(0) => Some(None),
            // SAFETY: the caller vouches for the memory.
            _ => unsafe { T::exactly(raw) }.map(Some),
        }
    }
}

/// What glow returns.
trait Returned {
    fn number(self) -> i64;
}

impl Returned for () {
    fn number(self) -> i64 {
        0
    }
}

impl Returned for u32 {
    fn number(self) -> i64 {
        self.into()
    }
}

impl Returned for bool {
    fn number(self) -> i64 {
        self.into()
    }
}

/// One of glow's arguments, from ours: by its place, or from `[count, array]` or `{size, blocks}`.
#[rustfmt::skip]
macro_rules! argument {
    ($args:ident, [$count:literal, $array:literal]) => { &*elements($args[$array], Some(integer($args[$count])?))? };
    ($args:ident, {$size:literal, $blocks:literal}) => { CompressedPixelUnpackData::Slice(argument!($args, [$size, $blocks])) };
    ($args:ident, $place:literal) => { Argument::exactly($args[$place])? };
}

macro_rules! routes {
    ($($command:ident => $method:ident($($from:tt),*);)*) => {
        /// Gives the return value, or 0. `None` means that the call was not made.
        ///
        /// # Safety
        /// The driver that `glow` was loaded from has the command, and every pointer in `args` is
        /// valid for what the call does.
        pub(super) unsafe fn call(glow: &glow::Context, command: Command, args: &[Raw]) -> Option<i64> {
            // SAFETY: the caller vouches for the command and the memory.
            Some(unsafe {
                match command {
                    $(Command::$command => glow.$method($(argument!(args, $from)),*).number(),)*
                    _ => return None,
                }
            })
        }
    };
}

routes! {
    glGetError => get_error();
    glFinish => finish();
    glFlush => flush();
    glHint => hint(0, 1);
    glEnable => enable(0);
    glDisable => disable(0);
    glIsEnabled => is_enabled(0);
    glEnablei => enable_draw_buffer(0, 1);
    glDisablei => disable_draw_buffer(0, 1);

    glActiveTexture => active_texture(0);
    glBindTexture => bind_texture(0, 1);
    glBindTextureUnit => bind_texture_unit(0, 1);
    glTexParameteri => tex_parameter_i32(0, 1, 2);
    glTexParameterf => tex_parameter_f32(0, 1, 2);
    glTexParameteriv => tex_parameter_i32_slice(0, 1, 2);
    glTexParameterfv => tex_parameter_f32_slice(0, 1, 2);
    glTextureParameteri => texture_parameter_i32(0, 1, 2);

    glPixelStorei => pixel_store_i32(0, 1);
    glTexImage1D => tex_image_1d(0, 1, 2, 3, 4, 5, 6, 7);
    glTexImage2D => tex_image_2d(0, 1, 2, 3, 4, 5, 6, 7, 8);
    glTexImage3D => tex_image_3d(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    glTexSubImage2D => tex_sub_image_2d(0, 1, 2, 3, 4, 5, 6, 7, 8);
    glTexSubImage3D => tex_sub_image_3d(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    glTextureSubImage2D => texture_sub_image_2d(0, 1, 2, 3, 4, 5, 6, 7, 8);
    glTextureSubImage3D => texture_sub_image_3d(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    glCopyTexImage2D => copy_tex_image_2d(0, 1, 2, 3, 4, 5, 6, 7);
    glCopyTexSubImage2D => copy_tex_sub_image_2d(0, 1, 2, 3, 4, 5, 6, 7);
    glCopyTexSubImage3D => copy_tex_sub_image_3d(0, 1, 2, 3, 4, 5, 6, 7, 8);
    glCompressedTexImage1D => compressed_tex_image_1d(0, 1, 2, 3, 4, 5, 6);
    glCompressedTexImage2D => compressed_tex_image_2d(0, 1, 2, 3, 4, 5, 6, 7);
    glCompressedTexImage3D => compressed_tex_image_3d(0, 1, 2, 3, 4, 5, 6, 7, 8);
    glCompressedTexSubImage2D => compressed_tex_sub_image_2d(0, 1, 2, 3, 4, 5, 6, {7, 8});
    glCompressedTexSubImage3D => compressed_tex_sub_image_3d(0, 1, 2, 3, 4, 5, 6, 7, 8, {9, 10});
    glGenerateMipmap => generate_mipmap(0);
    glGenerateTextureMipmap => generate_texture_mipmap(0);
    glCopyImageSubData => copy_image_sub_data(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
    glGetTexImage => get_tex_image(0, 1, 2, 3, 4);
    glReadPixels => read_pixels(0, 1, 2, 3, 4, 5, 6);

    glTexStorage1D => tex_storage_1d(0, 1, 2, 3);
    glTexStorage2D => tex_storage_2d(0, 1, 2, 3, 4);
    glTexStorage3D => tex_storage_3d(0, 1, 2, 3, 4, 5);
    glTextureStorage2D => texture_storage_2d(0, 1, 2, 3, 4);
    glTextureStorage3D => texture_storage_3d(0, 1, 2, 3, 4, 5);
    glTexImage2DMultisample => tex_image_2d_multisample(0, 1, 2, 3, 4, 5);
    glTexStorage2DMultisample => tex_storage_2d_multisample(0, 1, 2, 3, 4, 5);
    glTexBuffer => tex_buffer(0, 1, 2);

    glBindSampler => bind_sampler(0, 1);
    glSamplerParameteri => sampler_parameter_i32(0, 1, 2);
    glSamplerParameterf => sampler_parameter_f32(0, 1, 2);
    glSamplerParameterfv => sampler_parameter_f32_slice(0, 1, 2);
    glBindImageTexture => bind_image_texture(0, 1, 2, 3, 4, 5, 6);
    glMemoryBarrier => memory_barrier(0);
    glMemoryBarrierByRegion => memory_barrier_by_region(0);

    glBindFramebuffer => bind_framebuffer(0, 1);
    glCheckFramebufferStatus => check_framebuffer_status(0);
    glCheckNamedFramebufferStatus => check_named_framebuffer_status(0, 1);
    glFramebufferTexture => framebuffer_texture(0, 1, 2, 3);
    glFramebufferTexture2D => framebuffer_texture_2d(0, 1, 2, 3, 4);
    glFramebufferTexture3D => framebuffer_texture_3d(0, 1, 2, 3, 4, 5);
    glFramebufferTextureLayer => framebuffer_texture_layer(0, 1, 2, 3, 4);
    glFramebufferTexture2DMultisampleEXT => framebuffer_texture_2d_multisample(0, 1, 2, 3, 4, 5);
    glFramebufferRenderbuffer => framebuffer_renderbuffer(0, 1, 2, 3);
    glNamedFramebufferTexture => named_framebuffer_texture(0, 1, 2, 3);
    glNamedFramebufferTextureLayer => named_framebuffer_texture_layer(0, 1, 2, 3, 4);
    glNamedFramebufferRenderbuffer => named_framebuffer_renderbuffer(0, 1, 2, 3);
    glReadBuffer => read_buffer(0);
    glDrawBuffer => draw_buffer(0);
    glDrawBuffers => draw_buffers([0, 1]);
    glNamedFramebufferReadBuffer => named_framebuffer_read_buffer(0, 1);
    glNamedFramebufferDrawBuffer => named_framebuffer_draw_buffer(0, 1);
    glNamedFramebufferDrawBuffers => named_framebuffer_draw_buffers(0, [1, 2]);
    glBlitFramebuffer => blit_framebuffer(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    glBlitNamedFramebuffer => blit_named_framebuffer(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    glInvalidateFramebuffer => invalidate_framebuffer(0, [1, 2]);
    glInvalidateSubFramebuffer => invalidate_sub_framebuffer(0, [1, 2], 3, 4, 5, 6);
    glClear => clear(0);
    glClearColor => clear_color(0, 1, 2, 3);
    glClearDepth => clear_depth_f64(0);
    glClearDepthf => clear_depth_f32(0);
    glClearStencil => clear_stencil(0);
    glClearBufferiv => clear_buffer_i32_slice(0, 1, 2);
    glClearBufferuiv => clear_buffer_u32_slice(0, 1, 2);
    glClearBufferfv => clear_buffer_f32_slice(0, 1, 2);
    glClearBufferfi => clear_buffer_depth_stencil(0, 1, 2, 3);
    glClearNamedFramebufferiv => clear_named_framebuffer_i32_slice(0, 1, 2, 3);
    glClearNamedFramebufferuiv => clear_named_framebuffer_u32_slice(0, 1, 2, 3);
    glClearNamedFramebufferfv => clear_named_framebuffer_f32_slice(0, 1, 2, 3);
    glClearNamedFramebufferfi => clear_named_framebuffer_depth_stencil(0, 1, 2, 3, 4);
    glBindRenderbuffer => bind_renderbuffer(0, 1);
    glRenderbufferStorage => renderbuffer_storage(0, 1, 2, 3);
    glRenderbufferStorageMultisample => renderbuffer_storage_multisample(0, 1, 2, 3, 4);

    glViewport => viewport(0, 1, 2, 3);
    glScissor => scissor(0, 1, 2, 3);
    glDepthRange => depth_range_f64(0, 1);
    glDepthRangef => depth_range_f32(0, 1);
    glSampleCoverage => sample_coverage(0, 1);
    glColorMask => color_mask(0, 1, 2, 3);
    glColorMaski => color_mask_draw_buffer(0, 1, 2, 3, 4);
    glDepthMask => depth_mask(0);
    glStencilMask => stencil_mask(0);
    glStencilMaskSeparate => stencil_mask_separate(0, 1);
    glDepthFunc => depth_func(0);
    glStencilFunc => stencil_func(0, 1, 2);
    glStencilFuncSeparate => stencil_func_separate(0, 1, 2, 3);
    glStencilOp => stencil_op(0, 1, 2);
    glStencilOpSeparate => stencil_op_separate(0, 1, 2, 3);
    glBlendFunc => blend_func(0, 1);
    glBlendFuncSeparate => blend_func_separate(0, 1, 2, 3);
    glBlendEquation => blend_equation(0);
    glBlendColor => blend_color(0, 1, 2, 3);

    glBindBuffer => bind_buffer(0, 1);
    glBindBufferBase => bind_buffer_base(0, 1, 2);
    glBindBufferRange => bind_buffer_range(0, 1, 2, 3, 4);
    glBufferData => buffer_data_u8_slice(0, [1, 2], 3);
    glBufferSubData => buffer_sub_data_u8_slice(0, 1, [2, 3]);
    glNamedBufferData => named_buffer_data_u8_slice(0, [1, 2], 3);
    glNamedBufferSubData => named_buffer_sub_data_u8_slice(0, 1, [2, 3]);
    glCopyBufferSubData => copy_buffer_sub_data(0, 1, 2, 3, 4);
    glFlushMappedBufferRange => flush_mapped_buffer_range(0, 1, 2);

    glUseProgram => use_program(0);
    glDeleteProgram => delete_program(0);
    glValidateProgram => validate_program(0);
    glDrawArrays => draw_arrays(0, 1, 2);
    glDispatchCompute => dispatch_compute(0, 1, 2);
}
