//! The commands that define, change, copy and read texture images.

use glvet_model::Selector::{Name, Target};
use glvet_model::{CopyEnd, Given, Multisample, TextureCopy};

use super::arguments::*;

entry_points! { |gl|
    ALL now glPixelStorei(name, value) = gl.pixel_store(name, Given::Int(value));
    DESKTOP now glPixelStoref(name, value) = gl.pixel_store(name, Given::Float(value));

    DESKTOP own glTexImage1D(target, level, internal, width, border, format, kind, pixels) =
        tex_image(gl, 1, target, level, internal, [width, 1, 1], border, (format, kind, pixels));
    ALL own glTexImage2D(target, level, internal, width, height, border, format, kind, pixels) =
        tex_image(gl, 2, target, level, internal, [width, height, 1], border, (format, kind, pixels));
    NOT_ES2 own glTexImage3D(target, level, internal, width, height, depth, border, format, kind, pixels) =
        tex_image(gl, 3, target, level, internal, [width, height, depth], border, (format, kind, pixels));
    DESKTOP own glTexSubImage1D(target, level, x, width, format, kind, pixels) =
        tex_sub_image(gl, 1, Target(target), level, [x, 0, 0], [width, 1, 1], (format, kind, pixels));
    ALL own glTexSubImage2D(target, level, x, y, width, height, format, kind, pixels) =
        tex_sub_image(gl, 2, Target(target), level, [x, y, 0], [width, height, 1], (format, kind, pixels));
    NOT_ES2 own glTexSubImage3D(target, level, x, y, z, width, height, depth, format, kind, pixels) =
        tex_sub_image(gl, 3, Target(target), level, [x, y, z], [width, height, depth], (format, kind, pixels));
    GL4 own glTextureSubImage1D(texture, level, x, width, format, kind, pixels) =
        tex_sub_image(gl, 1, Name(texture), level, [x, 0, 0], [width, 1, 1], (format, kind, pixels));
    GL4 own glTextureSubImage2D(texture, level, x, y, width, height, format, kind, pixels) =
        tex_sub_image(gl, 2, Name(texture), level, [x, y, 0], [width, height, 1], (format, kind, pixels));
    GL4 own glTextureSubImage3D(texture, level, x, y, z, width, height, depth, format, kind, pixels) =
        tex_sub_image(gl, 3, Name(texture), level, [x, y, z], [width, height, depth], (format, kind, pixels));

    DESKTOP listed glCopyTexImage1D(target, level, internal, left, bottom, width, border) =
        gl.copy_tex_image(1, target, level, internal, [left, bottom], [width, 1, 1], border);
    ALL listed glCopyTexImage2D(target, level, internal, left, bottom, width, height, border) =
        gl.copy_tex_image(2, target, level, internal, [left, bottom], [width, height, 1], border);
    DESKTOP listed glCopyTexSubImage1D(target, level, x, left, bottom, width) =
        gl.copy_tex_sub_image(1, target, level, [x, 0, 0], [left, bottom], [width, 1, 1]);
    ALL listed glCopyTexSubImage2D(target, level, x, y, left, bottom, width, height) =
        gl.copy_tex_sub_image(2, target, level, [x, y, 0], [left, bottom], [width, height, 1]);
    NOT_ES2 listed glCopyTexSubImage3D(target, level, x, y, z, left, bottom, width, height) =
        gl.copy_tex_sub_image(3, target, level, [x, y, z], [left, bottom], [width, height, 1]);
    GL4 listed glCopyTextureSubImage1D(texture, level, x, left, bottom, width) =
        gl.copy_tex_sub_image(1, Name(texture), level, [x, 0, 0], [left, bottom], [width, 1, 1]);
    GL4 listed glCopyTextureSubImage2D(texture, level, x, y, left, bottom, width, height) =
        gl.copy_tex_sub_image(2, Name(texture), level, [x, y, 0], [left, bottom], [width, height, 1]);
    GL4 listed glCopyTextureSubImage3D(texture, level, x, y, z, left, bottom, width, height) =
        gl.copy_tex_sub_image(3, Name(texture), level, [x, y, z], [left, bottom], [width, height, 1]);

    DESKTOP own glCompressedTexImage1D(target, level, format, width, border, length, data) =
        compressed_image(gl, 1, target, level, [width, 1, 1], border, (format, length, data));
    ALL own glCompressedTexImage2D(target, level, format, width, height, border, length, data) =
        compressed_image(gl, 2, target, level, [width, height, 1], border, (format, length, data));
    NOT_ES2 own glCompressedTexImage3D(target, level, format, width, height, depth, border, length, data) =
        compressed_image(gl, 3, target, level, [width, height, depth], border, (format, length, data));
    DESKTOP own glCompressedTexSubImage1D(target, level, x, width, format, length, data) =
        compressed_sub_image(gl, 1, Target(target), level, [x, 0, 0], [width, 1, 1], (format, length, data));
    ALL own glCompressedTexSubImage2D(target, level, x, y, width, height, format, length, data) =
        compressed_sub_image(gl, 2, Target(target), level, [x, y, 0], [width, height, 1], (format, length, data));
    NOT_ES2 own glCompressedTexSubImage3D(target, level, x, y, z, width, height, depth, format, length, data) =
        compressed_sub_image(gl, 3, Target(target), level, [x, y, z], [width, height, depth], (format, length, data));
    GL4 own glCompressedTextureSubImage1D(texture, level, x, width, format, length, data) =
        compressed_sub_image(gl, 1, Name(texture), level, [x, 0, 0], [width, 1, 1], (format, length, data));
    GL4 own glCompressedTextureSubImage2D(texture, level, x, y, width, height, format, length, data) =
        compressed_sub_image(gl, 2, Name(texture), level, [x, y, 0], [width, height, 1], (format, length, data));
    GL4 own glCompressedTextureSubImage3D(texture, level, x, y, z, width, height, depth, format, length, data) =
        compressed_sub_image(gl, 3, Name(texture), level, [x, y, z], [width, height, depth], (format, length, data));

    ALL now glGenerateMipmap | glGenerateMipmapEXT(target) = gl.generate_mipmap(target);
    GL4 now glGenerateTextureMipmap(texture) = gl.generate_mipmap(Name(texture));

    DESKTOP now glTexStorage1D(target, levels, internal, width) = gl.tex_storage(1, target, levels, internal, [width, 1, 1]);
    ALL now glTexStorage2D | glTexStorage2DEXT(target, levels, internal, width, height) = gl.tex_storage(2, target, levels, internal, [width, height, 1]);
    NOT_ES2 now glTexStorage3D | glTexStorage3DEXT(target, levels, internal, width, height, depth) = gl.tex_storage(3, target, levels, internal, [width, height, depth]);
    GL4 now glTextureStorage1D(texture, levels, internal, width) = gl.tex_storage(1, Name(texture), levels, internal, [width, 1, 1]);
    GL4 now glTextureStorage2D(texture, levels, internal, width, height) = gl.tex_storage(2, Name(texture), levels, internal, [width, height, 1]);
    GL4 now glTextureStorage3D(texture, levels, internal, width, height, depth) = gl.tex_storage(3, Name(texture), levels, internal, [width, height, depth]);
    LATEST now glTextureView | glTextureViewEXT | glTextureViewOES(name, target, original, internal, level, levels, layer, layers) =
        gl.texture_view(name, target, original, internal, [level, levels], [layer, layers]);

    GL3 now glTexImage2DMultisample(target, samples, internal, width, height, fixed) =
        gl.tex_multisample(2, target, Multisample { samples, internal, size: [width, height, 1], fixed_locations: fixed != 0 }, false);
    GL3 now glTexImage3DMultisample(target, samples, internal, width, height, depth, fixed) =
        gl.tex_multisample(3, target, Multisample { samples, internal, size: [width, height, depth], fixed_locations: fixed != 0 }, false);
    LATEST now glTexStorage2DMultisample(target, samples, internal, width, height, fixed) =
        gl.tex_multisample(2, target, Multisample { samples, internal, size: [width, height, 1], fixed_locations: fixed != 0 }, true);
    LATEST now glTexStorage3DMultisample(target, samples, internal, width, height, depth, fixed) =
        gl.tex_multisample(3, target, Multisample { samples, internal, size: [width, height, depth], fixed_locations: fixed != 0 }, true);
    GL4 now glTextureStorage2DMultisample(texture, samples, internal, width, height, fixed) =
        gl.tex_multisample(2, Name(texture), Multisample { samples, internal, size: [width, height, 1], fixed_locations: fixed != 0 }, true);
    GL4 now glTextureStorage3DMultisample(texture, samples, internal, width, height, depth, fixed) =
        gl.tex_multisample(3, Name(texture), Multisample { samples, internal, size: [width, height, depth], fixed_locations: fixed != 0 }, true);

    GL3_OR_ES32 now glTexBuffer | glTexBufferEXT(target, internal, buffer) = gl.tex_buffer(target, internal, buffer, None);
    LATEST now glTexBufferRange | glTexBufferRangeEXT(target, internal, buffer, offset, size) = gl.tex_buffer(target, internal, buffer, Some([offset, size]));
    GL4 now glTextureBuffer(texture, internal, buffer) = gl.tex_buffer(Name(texture), internal, buffer, None);
    GL4 now glTextureBufferRange(texture, internal, buffer, offset, size) = gl.tex_buffer(Name(texture), internal, buffer, Some([offset, size]));

    LATEST now glCopyImageSubData | glCopyImageSubDataEXT | glCopyImageSubDataOES(
        from, from_target, from_level, from_x, from_y, from_z, name, target, level, x, y, z, width, height, depth
    ) = gl.copy_image(
        CopyEnd { name: from, target: from_target, level: from_level, offset: [from_x, from_y, from_z] },
        CopyEnd { name, target, level, offset: [x, y, z] },
        [width, height, depth],
    );
    EXTENDED_ES now glCopyTextureCHROMIUM(source, source_level, target, destination, level, internal, kind, flip, premultiply, unmultiply) = {
        let [flips, premultiplies, unmultiplies] = [flip, premultiply, unmultiply].map(|flag| flag != 0);
        let copy = TextureCopy { source, source_level, target, destination, level, flips, premultiplies, unmultiplies };
        gl.copy_texture(copy, internal.cast_unsigned(), kind)
    };
    EXTENDED_ES now glCopySubTextureCHROMIUM(source, source_level, target, destination, level, x, y, left, bottom, width, height, flip, premultiply, unmultiply) = {
        let [flips, premultiplies, unmultiplies] = [flip, premultiply, unmultiply].map(|flag| flag != 0);
        let copy = TextureCopy { source, source_level, target, destination, level, flips, premultiplies, unmultiplies };
        gl.copy_sub_texture(copy, [x, y], [left, bottom], [width, height])
    };
    LATEST now glClearTexImage | glClearTexImageEXT(texture, level, format, kind, data) = gl.clear_tex_image(texture, level, None, format, kind, data.memory());
    LATEST now glClearTexSubImage | glClearTexSubImageEXT(texture, level, x, y, z, width, height, depth, format, kind, data) =
        gl.clear_tex_image(texture, level, Some(([x, y, z], [width, height, depth])), format, kind, data.memory());
    GL4 now glInvalidateTexImage(texture, level) = gl.invalidate_tex_image(texture, level, None);
    GL4 now glInvalidateTexSubImage(texture, level, x, y, z, width, height, depth) = gl.invalidate_tex_image(texture, level, Some(([x, y, z], [width, height, depth])));

    DESKTOP now glGetTexImage(target, level, format, kind, out) = gl.get_tex_image(target, level, format, kind, out.memory());
    GL4 now glGetnTexImage | glGetnTexImageARB(target, level, format, kind, room, out) = gl.get_image(target, level, None, [format, kind], Some(room), out.memory());
    GL4 now glGetTextureImage(texture, level, format, kind, room, out) = gl.get_image(Name(texture), level, None, [format, kind], Some(room), out.memory());
    GL4 now glGetTextureSubImage(texture, level, x, y, z, width, height, depth, format, kind, room, out) =
        gl.get_image(Name(texture), level, Some(([x, y, z], [width, height, depth])), [format, kind], Some(room), out.memory());
    DESKTOP now glGetCompressedTexImage(target, level, out) = gl.get_compressed_image(target, level, None, None, &*out.memory());
    GL4 now glGetnCompressedTexImage | glGetnCompressedTexImageARB(target, level, room, out) = gl.get_compressed_image(target, level, None, Some(room), &*out.memory());
    GL4 now glGetCompressedTextureImage(texture, level, room, out) = gl.get_compressed_image(Name(texture), level, None, Some(room), &*out.memory());
    GL4 now glGetCompressedTextureSubImage(texture, level, x, y, z, width, height, depth, room, out) =
        gl.get_compressed_image(Name(texture), level, Some(([x, y, z], [width, height, depth])), Some(room), &*out.memory());
}
