//! The internal formats. Adding one is one row.

use super::Compression::*;
use super::Format;
use super::Kind::*;
use super::row::{astc, blocks, color, depth_stencil, generic, optional, packed, without_size};
use crate::gl::*;
use crate::support::{EVERYWHERE, NOWHERE, Support, since_gl};
use crate::targets::BUFFERS;

const DESKTOP: Support = since_gl(1, 1);
const ES3: Support = NOWHERE.es(3, 0);
const SIZED: Support = DESKTOP.es(3, 0);
const THIRD: Support = since_gl(3, 0).es(3, 0);
const LEGACY: Support = DESKTOP.not_in_core();
const LEGACY_SRGB: Support = since_gl(2, 1).not_in_core();
const LEGACY_FLOAT: Support = NOWHERE.gl_with(&[&["GL_ARB_texture_float"]]).not_in_core();
const UNSIZED_RG: Support = since_gl(3, 0).es_with(&[&["GL_EXT_texture_rg"]]);
const BGRA8888: Support = NOWHERE.es_with(&[&["GL_EXT_texture_format_BGRA8888"]]);
const EXT_NORM16: &[&[&str]] = &[&["GL_EXT_texture_norm16"]];
const OLD_NORM16: Support = DESKTOP.es_with(EXT_NORM16);
const NORM16: Support = since_gl(3, 0).es_with(EXT_NORM16);
const NORM16_BUFFERS: Support = since_gl(3, 1).es_with(EXT_NORM16);
const SNORM16: Support = since_gl(3, 1).es_with(EXT_NORM16);
const SRGB_R8: &[&[&str]] = &[&["GL_EXT_texture_sRGB_R8"]];
const SRGB_RG8: &[&[&str]] = &[&["GL_EXT_texture_sRGB_RG8"]];
const RGB565_EXISTS: Support = since_gl(4, 1)
    .gl_with(&[&["GL_ARB_ES2_compatibility"]])
    .es(3, 0);
const SMALL_BUFFERS: Support = since_gl(4, 2).es(3, 0);
const FLOAT_BUFFERS: Support = since_gl(3, 0)
    .es(3, 2)
    .es_with(&[&["GL_EXT_color_buffer_float"]]);
const RGB32_BUFFERS: Support = since_gl(4, 0)
    .gl_with(&[&["GL_ARB_texture_buffer_object_rgb32"]])
    .es(3, 2)
    .es_with(&[&["GL_OES_texture_buffer"], &["GL_EXT_texture_buffer"]]);
const STENCIL8: Support = since_gl(4, 4)
    .gl_with(&[&["GL_ARB_texture_stencil8"]])
    .es(3, 2)
    .es_with(&[&["GL_OES_texture_stencil8"]]);
const UNSIZED_DEPTH: Support = since_gl(1, 4).es_with(&[&["GL_OES_depth_texture"]]);
const UNSIZED_DEPTH_STENCIL: Support =
    since_gl(3, 0).es_with(&[&["GL_OES_depth_texture", "GL_OES_packed_depth_stencil"]]);
const ETC1: Support = NOWHERE.es_with(&[&["GL_OES_compressed_ETC1_RGB8_texture"]]);
const ETC2: Support = since_gl(4, 3)
    .gl_with(&[&["GL_ARB_ES3_compatibility"]])
    .es(3, 0);
const EXT_S3TC: &str = "GL_EXT_texture_compression_s3tc";
const S3TC: Support = NOWHERE.gl_with(&[&[EXT_S3TC]]).es_with(&[&[EXT_S3TC]]);
const DXT1: Support = S3TC.es_with(&[&[EXT_S3TC], &["GL_EXT_texture_compression_dxt1"]]);
const S3TC_SRGB: Support = NOWHERE
    .gl_with(&[&[EXT_S3TC, "GL_EXT_texture_sRGB"]])
    .es_with(&[&["GL_EXT_texture_compression_s3tc_srgb"]]);
const RGTC: Support = since_gl(3, 0).es_with(&[&["GL_EXT_texture_compression_rgtc"]]);
const BPTC: Support = since_gl(4, 2)
    .gl_with(&[&["GL_ARB_texture_compression_bptc"]])
    .es_with(&[&["GL_EXT_texture_compression_bptc"]]);

/// Every internal format.
#[rustfmt::skip]
pub static FORMATS: &[Format] = &[
    without_size(RGBA, RGBA, EVERYWHERE).types(&[UNSIGNED_BYTE, UNSIGNED_SHORT_4_4_4_4, UNSIGNED_SHORT_5_5_5_1]).renders(THIRD).typical(),
    without_size(RGB, RGB, EVERYWHERE).types(&[UNSIGNED_BYTE, UNSIGNED_SHORT_5_6_5]).renders(ES3).typical(),
    without_size(RG, RG, UNSIZED_RG),
    without_size(RED, RED, UNSIZED_RG),
    without_size(ALPHA, ALPHA, EVERYWHERE.not_in_core()),
    without_size(LUMINANCE, LUMINANCE, EVERYWHERE.not_in_core()),
    without_size(LUMINANCE_ALPHA, LUMINANCE_ALPHA, EVERYWHERE.not_in_core()).typical(),
    without_size(INTENSITY, INTENSITY, LEGACY),
    without_size(SRGB, RGB, since_gl(2, 1)).srgb(),
    without_size(SRGB_ALPHA, RGBA, since_gl(2, 1)).srgb(),
    Format { format: BGRA, ..without_size(BGRA, RGBA, BGRA8888) },

    color(R8, RED, Unorm, 8, THIRD).renders(THIRD).buffer(BUFFERS).typical(),
    color(RG8, RG, Unorm, 8, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RGB8, RGB, Unorm, 8, SIZED).renders(ES3).typical(),
    color(RGBA8, RGBA, Unorm, 8, SIZED).renders(THIRD).buffer(BUFFERS).typical(),
    color(R16, RED, Unorm, 16, NORM16).renders(NORM16).buffer(NORM16_BUFFERS),
    color(RG16, RG, Unorm, 16, NORM16).renders(NORM16).buffer(NORM16_BUFFERS).typical(),
    color(RGB16, RGB, Unorm, 16, OLD_NORM16),
    color(RGBA16, RGBA, Unorm, 16, OLD_NORM16).renders(NORM16).buffer(NORM16_BUFFERS),
    color(R8_SNORM, RED, Snorm, 8, since_gl(3, 1).es(3, 0)),
    color(RG8_SNORM, RG, Snorm, 8, since_gl(3, 1).es(3, 0)),
    color(RGB8_SNORM, RGB, Snorm, 8, since_gl(3, 1).es(3, 0)),
    color(RGBA8_SNORM, RGBA, Snorm, 8, since_gl(3, 1).es(3, 0)).typical(),
    color(R16_SNORM, RED, Snorm, 16, SNORM16),
    color(RG16_SNORM, RG, Snorm, 16, SNORM16),
    color(RGB16_SNORM, RGB, Snorm, 16, SNORM16),
    color(RGBA16_SNORM, RGBA, Snorm, 16, SNORM16),
    color(R16F, RED, Float, 16, THIRD).renders(FLOAT_BUFFERS).buffer(BUFFERS),
    color(RG16F, RG, Float, 16, THIRD).renders(FLOAT_BUFFERS).buffer(BUFFERS),
    color(RGB16F, RGB, Float, 16, THIRD),
    color(RGBA16F, RGBA, Float, 16, THIRD).renders(FLOAT_BUFFERS).buffer(BUFFERS).typical(),
    color(R32F, RED, Float, 32, THIRD).renders(FLOAT_BUFFERS).buffer(BUFFERS).typical(),
    color(RG32F, RG, Float, 32, THIRD).renders(FLOAT_BUFFERS).buffer(BUFFERS),
    color(RGB32F, RGB, Float, 32, THIRD).buffer(RGB32_BUFFERS),
    color(RGBA32F, RGBA, Float, 32, THIRD).renders(FLOAT_BUFFERS).buffer(BUFFERS),
    color(R8UI, RED, Uint, 8, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RG8UI, RG, Uint, 8, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RGB8UI, RGB, Uint, 8, THIRD),
    color(RGBA8UI, RGBA, Uint, 8, THIRD).renders(THIRD).buffer(BUFFERS).typical(),
    color(R8I, RED, Int, 8, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RG8I, RG, Int, 8, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RGB8I, RGB, Int, 8, THIRD),
    color(RGBA8I, RGBA, Int, 8, THIRD).renders(THIRD).buffer(BUFFERS),
    color(R16UI, RED, Uint, 16, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RG16UI, RG, Uint, 16, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RGB16UI, RGB, Uint, 16, THIRD).typical(),
    color(RGBA16UI, RGBA, Uint, 16, THIRD).renders(THIRD).buffer(BUFFERS),
    color(R16I, RED, Int, 16, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RG16I, RG, Int, 16, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RGB16I, RGB, Int, 16, THIRD),
    color(RGBA16I, RGBA, Int, 16, THIRD).renders(THIRD).buffer(BUFFERS),
    color(R32UI, RED, Uint, 32, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RG32UI, RG, Uint, 32, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RGB32UI, RGB, Uint, 32, THIRD).buffer(RGB32_BUFFERS),
    color(RGBA32UI, RGBA, Uint, 32, THIRD).renders(THIRD).buffer(BUFFERS),
    color(R32I, RED, Int, 32, THIRD).renders(THIRD).buffer(BUFFERS),
    color(RG32I, RG, Int, 32, THIRD).renders(THIRD).buffer(BUFFERS).typical(),
    color(RGB32I, RGB, Int, 32, THIRD).buffer(RGB32_BUFFERS),
    color(RGBA32I, RGBA, Int, 32, THIRD).renders(THIRD).buffer(BUFFERS),
    color(SRGB8, RGB, Unorm, 8, since_gl(2, 1).es(3, 0)).srgb(),
    color(SRGB8_ALPHA8, RGBA, Unorm, 8, since_gl(2, 1).es(3, 0)).srgb().renders(THIRD).typical(),
    optional(SR8_EXT, RED, Unorm, 8, NOWHERE.gl_with(SRGB_R8).es_with(SRGB_R8)).srgb(),
    optional(SRG8_EXT, RG, Unorm, 8, NOWHERE.gl_with(SRGB_RG8).es_with(SRGB_RG8)).srgb(),

    packed(RGB565, Unorm, [5, 6, 5, 0], &[UNSIGNED_SHORT_5_6_5, UNSIGNED_BYTE], RGB565_EXISTS).renders(SMALL_BUFFERS).typical(),
    packed(RGBA4, Unorm, [4; 4], &[UNSIGNED_SHORT_4_4_4_4, UNSIGNED_BYTE], SIZED).renders(SMALL_BUFFERS),
    packed(RGB5_A1, Unorm, [5, 5, 5, 1], &[UNSIGNED_SHORT_5_5_5_1, UNSIGNED_BYTE, UNSIGNED_INT_2_10_10_10_REV], SIZED).renders(SMALL_BUFFERS),
    packed(RGB10_A2, Unorm, [10, 10, 10, 2], &[UNSIGNED_INT_2_10_10_10_REV], SIZED).renders(THIRD).typical(),
    packed(RGB10_A2UI, Uint, [10, 10, 10, 2], &[UNSIGNED_INT_2_10_10_10_REV], since_gl(3, 3).es(3, 0)).renders(THIRD),
    packed(R11F_G11F_B10F, Float, [11, 11, 10, 0], &[UNSIGNED_INT_10F_11F_11F_REV, HALF_FLOAT, FLOAT], THIRD).renders(FLOAT_BUFFERS),
    packed(RGB9_E5, Float, [9, 9, 9, 0], &[UNSIGNED_INT_5_9_9_9_REV, HALF_FLOAT, FLOAT], THIRD).typical(),
    optional(R3_G3_B2, RGB, Unorm, 3, DESKTOP).bits([3, 3, 2, 0]),
    optional(RGB4, RGB, Unorm, 4, DESKTOP),
    optional(RGB5, RGB, Unorm, 5, DESKTOP),
    optional(RGB10, RGB, Unorm, 10, DESKTOP),
    optional(RGB12, RGB, Unorm, 12, DESKTOP),
    optional(RGBA2, RGBA, Unorm, 2, DESKTOP),
    optional(RGBA12, RGBA, Unorm, 12, DESKTOP),

    optional(ALPHA4, ALPHA, Unorm, 4, LEGACY),
    optional(ALPHA8, ALPHA, Unorm, 8, LEGACY),
    optional(ALPHA12, ALPHA, Unorm, 12, LEGACY),
    optional(ALPHA16, ALPHA, Unorm, 16, LEGACY),
    optional(LUMINANCE4, LUMINANCE, Unorm, 4, LEGACY),
    optional(LUMINANCE8, LUMINANCE, Unorm, 8, LEGACY),
    optional(LUMINANCE12, LUMINANCE, Unorm, 12, LEGACY),
    optional(LUMINANCE16, LUMINANCE, Unorm, 16, LEGACY),
    optional(INTENSITY4, INTENSITY, Unorm, 4, LEGACY),
    optional(INTENSITY8, INTENSITY, Unorm, 8, LEGACY),
    optional(INTENSITY12, INTENSITY, Unorm, 12, LEGACY),
    optional(INTENSITY16, INTENSITY, Unorm, 16, LEGACY),
    optional(LUMINANCE4_ALPHA4, LUMINANCE_ALPHA, Unorm, 4, LEGACY),
    optional(LUMINANCE6_ALPHA2, LUMINANCE_ALPHA, Unorm, 6, LEGACY).bits([6, 0, 0, 2]),
    optional(LUMINANCE8_ALPHA8, LUMINANCE_ALPHA, Unorm, 8, LEGACY),
    optional(LUMINANCE12_ALPHA4, LUMINANCE_ALPHA, Unorm, 12, LEGACY).bits([12, 0, 0, 4]),
    optional(LUMINANCE12_ALPHA12, LUMINANCE_ALPHA, Unorm, 12, LEGACY),
    optional(LUMINANCE16_ALPHA16, LUMINANCE_ALPHA, Unorm, 16, LEGACY),
    optional(SLUMINANCE8, LUMINANCE, Unorm, 8, LEGACY_SRGB).srgb(),
    optional(SLUMINANCE8_ALPHA8, LUMINANCE_ALPHA, Unorm, 8, LEGACY_SRGB).srgb(),
    without_size(SLUMINANCE, LUMINANCE, LEGACY_SRGB).srgb(),
    without_size(SLUMINANCE_ALPHA, LUMINANCE_ALPHA, LEGACY_SRGB).srgb(),
    optional(ALPHA16F_ARB, ALPHA, Float, 16, LEGACY_FLOAT),
    optional(ALPHA32F_ARB, ALPHA, Float, 32, LEGACY_FLOAT),
    optional(LUMINANCE16F_ARB, LUMINANCE, Float, 16, LEGACY_FLOAT),
    optional(LUMINANCE32F_ARB, LUMINANCE, Float, 32, LEGACY_FLOAT),
    optional(LUMINANCE_ALPHA16F_ARB, LUMINANCE_ALPHA, Float, 16, LEGACY_FLOAT),
    optional(LUMINANCE_ALPHA32F_ARB, LUMINANCE_ALPHA, Float, 32, LEGACY_FLOAT),
    optional(INTENSITY16F_ARB, INTENSITY, Float, 16, LEGACY_FLOAT),
    optional(INTENSITY32F_ARB, INTENSITY, Float, 32, LEGACY_FLOAT),

    depth_stencil(DEPTH_COMPONENT16, Unorm, [16, 0], &[UNSIGNED_SHORT, UNSIGNED_INT], since_gl(1, 4).es(3, 0)).typical(),
    depth_stencil(DEPTH_COMPONENT24, Unorm, [24, 0], &[UNSIGNED_INT], since_gl(1, 4).es(3, 0)),
    depth_stencil(DEPTH_COMPONENT32F, Float, [32, 0], &[FLOAT], THIRD).typical(),
    depth_stencil(DEPTH24_STENCIL8, Unorm, [24, 8], &[UNSIGNED_INT_24_8], THIRD).typical(),
    depth_stencil(DEPTH32F_STENCIL8, Float, [32, 8], &[FLOAT_32_UNSIGNED_INT_24_8_REV], THIRD),
    depth_stencil(STENCIL_INDEX8, Uint, [0, 8], &[UNSIGNED_BYTE], STENCIL8).typical(),
    Format { required: false, renders: NOWHERE, ..depth_stencil(DEPTH_COMPONENT32, Unorm, [32, 0], &[UNSIGNED_INT], since_gl(1, 4)) },
    Format { sized: false, required: false, renders: NOWHERE, ..depth_stencil(DEPTH_COMPONENT, Unorm, [16, 0], &[UNSIGNED_SHORT, UNSIGNED_INT], UNSIZED_DEPTH) },
    Format { sized: false, required: false, renders: NOWHERE, ..depth_stencil(DEPTH_STENCIL, Unorm, [24, 8], &[UNSIGNED_INT_24_8], UNSIZED_DEPTH_STENCIL) },

    generic(COMPRESSED_RED, RED, since_gl(3, 0)),
    generic(COMPRESSED_RG, RG, since_gl(3, 0)),
    generic(COMPRESSED_RGB, RGB, since_gl(1, 3)),
    generic(COMPRESSED_RGBA, RGBA, since_gl(1, 3)),
    generic(COMPRESSED_ALPHA, ALPHA, since_gl(1, 3).not_in_core()),
    generic(COMPRESSED_LUMINANCE, LUMINANCE, since_gl(1, 3).not_in_core()),
    generic(COMPRESSED_LUMINANCE_ALPHA, LUMINANCE_ALPHA, since_gl(1, 3).not_in_core()),
    generic(COMPRESSED_INTENSITY, INTENSITY, since_gl(1, 3).not_in_core()),
    generic(COMPRESSED_SRGB, RGB, since_gl(2, 1)).srgb(),
    generic(COMPRESSED_SRGB_ALPHA, RGBA, since_gl(2, 1)).srgb(),
    generic(COMPRESSED_SLUMINANCE, LUMINANCE, LEGACY_SRGB).srgb(),
    generic(COMPRESSED_SLUMINANCE_ALPHA, LUMINANCE_ALPHA, LEGACY_SRGB).srgb(),

    blocks(ETC1_RGB8_OES, Etc1, Unorm, [5, 5, 5, 0], 8, NONE, ETC1),
    blocks(COMPRESSED_RGB8_ETC2, Etc2, Unorm, [5, 5, 5, 0], 8, VIEW_CLASS_ETC2_RGB, ETC2).typical(),
    blocks(COMPRESSED_SRGB8_ETC2, Etc2, Unorm, [5, 5, 5, 0], 8, VIEW_CLASS_ETC2_RGB, ETC2).srgb(),
    blocks(COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, Etc2, Unorm, [5, 5, 5, 1], 8, VIEW_CLASS_ETC2_RGBA, ETC2),
    blocks(COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, Etc2, Unorm, [5, 5, 5, 1], 8, VIEW_CLASS_ETC2_RGBA, ETC2).srgb(),
    blocks(COMPRESSED_RGBA8_ETC2_EAC, Etc2, Unorm, [5, 5, 5, 8], 16, VIEW_CLASS_ETC2_EAC_RGBA, ETC2).typical(),
    blocks(COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, Etc2, Unorm, [5, 5, 5, 8], 16, VIEW_CLASS_ETC2_EAC_RGBA, ETC2).srgb(),
    blocks(COMPRESSED_R11_EAC, Eac, Unorm, [8, 0, 0, 0], 8, VIEW_CLASS_EAC_R11, ETC2),
    blocks(COMPRESSED_SIGNED_R11_EAC, Eac, Snorm, [8, 0, 0, 0], 8, VIEW_CLASS_EAC_R11, ETC2),
    blocks(COMPRESSED_RG11_EAC, Eac, Unorm, [8, 8, 0, 0], 16, VIEW_CLASS_EAC_RG11, ETC2),
    blocks(COMPRESSED_SIGNED_RG11_EAC, Eac, Snorm, [8, 8, 0, 0], 16, VIEW_CLASS_EAC_RG11, ETC2).typical(),
    blocks(COMPRESSED_RGB_S3TC_DXT1_EXT, Dxt1, Unorm, [5, 6, 5, 0], 8, VIEW_CLASS_S3TC_DXT1_RGB, DXT1),
    blocks(COMPRESSED_SRGB_S3TC_DXT1_EXT, Dxt1, Unorm, [5, 6, 5, 0], 8, VIEW_CLASS_S3TC_DXT1_RGB, S3TC_SRGB).srgb(),
    blocks(COMPRESSED_RGBA_S3TC_DXT1_EXT, Dxt1, Unorm, [5, 6, 5, 1], 8, VIEW_CLASS_S3TC_DXT1_RGBA, DXT1),
    blocks(COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, Dxt1, Unorm, [5, 6, 5, 1], 8, VIEW_CLASS_S3TC_DXT1_RGBA, S3TC_SRGB).srgb(),
    blocks(COMPRESSED_RGBA_S3TC_DXT3_EXT, Dxt3, Unorm, [5, 6, 5, 4], 16, VIEW_CLASS_S3TC_DXT3_RGBA, S3TC),
    blocks(COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, Dxt3, Unorm, [5, 6, 5, 4], 16, VIEW_CLASS_S3TC_DXT3_RGBA, S3TC_SRGB).srgb(),
    blocks(COMPRESSED_RGBA_S3TC_DXT5_EXT, Dxt5, Unorm, [5, 6, 5, 8], 16, VIEW_CLASS_S3TC_DXT5_RGBA, S3TC).typical(),
    blocks(COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Dxt5, Unorm, [5, 6, 5, 8], 16, VIEW_CLASS_S3TC_DXT5_RGBA, S3TC_SRGB).srgb(),
    blocks(COMPRESSED_RED_RGTC1, Rgtc, Unorm, [8, 0, 0, 0], 8, VIEW_CLASS_RGTC1_RED, RGTC).typical(),
    blocks(COMPRESSED_SIGNED_RED_RGTC1, Rgtc, Snorm, [8, 0, 0, 0], 8, VIEW_CLASS_RGTC1_RED, RGTC),
    blocks(COMPRESSED_RG_RGTC2, Rgtc, Unorm, [8, 8, 0, 0], 16, VIEW_CLASS_RGTC2_RG, RGTC),
    blocks(COMPRESSED_SIGNED_RG_RGTC2, Rgtc, Snorm, [8, 8, 0, 0], 16, VIEW_CLASS_RGTC2_RG, RGTC),
    blocks(COMPRESSED_RGBA_BPTC_UNORM, Bptc, Unorm, [7, 7, 7, 7], 16, VIEW_CLASS_BPTC_UNORM, BPTC).typical(),
    blocks(COMPRESSED_SRGB_ALPHA_BPTC_UNORM, Bptc, Unorm, [7, 7, 7, 7], 16, VIEW_CLASS_BPTC_UNORM, BPTC).srgb(),
    blocks(COMPRESSED_RGB_BPTC_SIGNED_FLOAT, Bptc, Float, [10, 10, 10, 0], 16, VIEW_CLASS_BPTC_FLOAT, BPTC),
    blocks(COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, Bptc, Float, [10, 10, 10, 0], 16, VIEW_CLASS_BPTC_FLOAT, BPTC),
    astc(COMPRESSED_RGBA_ASTC_4x4, [4, 4], VIEW_CLASS_ASTC_4x4_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_4x4, [4, 4], VIEW_CLASS_ASTC_4x4_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_5x4, [5, 4], VIEW_CLASS_ASTC_5x4_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_5x4, [5, 4], VIEW_CLASS_ASTC_5x4_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_5x5, [5, 5], VIEW_CLASS_ASTC_5x5_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_5x5, [5, 5], VIEW_CLASS_ASTC_5x5_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_6x5, [6, 5], VIEW_CLASS_ASTC_6x5_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_6x5, [6, 5], VIEW_CLASS_ASTC_6x5_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_6x6, [6, 6], VIEW_CLASS_ASTC_6x6_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_6x6, [6, 6], VIEW_CLASS_ASTC_6x6_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_8x5, [8, 5], VIEW_CLASS_ASTC_8x5_RGBA).typical(),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_8x5, [8, 5], VIEW_CLASS_ASTC_8x5_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_8x6, [8, 6], VIEW_CLASS_ASTC_8x6_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_8x6, [8, 6], VIEW_CLASS_ASTC_8x6_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_8x8, [8, 8], VIEW_CLASS_ASTC_8x8_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_8x8, [8, 8], VIEW_CLASS_ASTC_8x8_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_10x5, [10, 5], VIEW_CLASS_ASTC_10x5_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_10x5, [10, 5], VIEW_CLASS_ASTC_10x5_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_10x6, [10, 6], VIEW_CLASS_ASTC_10x6_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_10x6, [10, 6], VIEW_CLASS_ASTC_10x6_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_10x8, [10, 8], VIEW_CLASS_ASTC_10x8_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_10x8, [10, 8], VIEW_CLASS_ASTC_10x8_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_10x10, [10, 10], VIEW_CLASS_ASTC_10x10_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_10x10, [10, 10], VIEW_CLASS_ASTC_10x10_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_12x10, [12, 10], VIEW_CLASS_ASTC_12x10_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_12x10, [12, 10], VIEW_CLASS_ASTC_12x10_RGBA).srgb(),
    astc(COMPRESSED_RGBA_ASTC_12x12, [12, 12], VIEW_CLASS_ASTC_12x12_RGBA),
    astc(COMPRESSED_SRGB8_ALPHA8_ASTC_12x12, [12, 12], VIEW_CLASS_ASTC_12x12_RGBA).srgb(),
];
