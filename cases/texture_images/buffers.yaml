spec: texture_images
api: [gl, glcore, gles3]
define:
  # Binds an unpack buffer that holds a whole base image of pattern 90, from byte 12 to its end.
  staged_image:
    steps:
      - let: {length: $t.w * $t.h * $t.d * 4}
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 12 + $length}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 12, $length, {pattern: 90, size: [$t.w, $t.h, $t.d], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
  upload_is_rejected:
    takes: [start]
    steps:
      - tex_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {offset: $start}}
        error: GL_INVALID_OPERATION
      - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {offset: $start}}
        error: GL_INVALID_OPERATION
  may_be_refused:
    takes: [outcome]
    steps:
      - glGetError: []
        returns: {any: [GL_INVALID_OPERATION, GL_NO_ERROR]}
        as: $outcome
  # Reads all of `source` into the pack buffer, in the way that the matrix variable `by` names.
  read_source:
    takes: [start, element, raises]
    steps:
      - if: $by.image
        then: [{glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, $element], offset: $start, error: $raises}]
        else: [{glReadPixels: [0, 0, 32, 32, GL_RGBA, $element], offset: $start, error: $raises}]
cases:
  - name: upload
    about: An upload copies from the offset at once, so the buffer can be overwritten and deleted.
    covers: [behaviour.unpack-buffer]
    matrix: {t: $targets, by: {image: {whole: 1}, sub_image: {whole: 0}}}
    steps:
      - full_texture: []
      - staged_image: []
      - if: $by.whole
        then:
          - fill: [$t.image, 0, {offset: 12}]
        else:
          - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {offset: 12}}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 12, $length, $junk]
      - holds: [$t.image, 0, 90]
      # A null pointer is offset 0.
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 0, $length, {pattern: 92, size: [$t.w, $t.h, $t.d], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
      - if: $by.whole
        then:
          - fill: [$t.image, 0, null]
        else:
          - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: null}
      - glDeleteBuffers: [1, [$pbo]]
      - holds: [$t.image, 0, 92]
      - fill: [$t.image, 0, {pattern: 91}]
      - holds: [$t.image, 0, 91]
  - name: upload_past_the_end
    about: An upload that needs one byte more than the buffer has changes nothing.
    covers: [errors.buffer-range]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - staged_image: []
      - upload_is_rejected: [13]
      - upload_is_rejected: [$length + 16]
      - upload_is_rejected: [0x7FFFFFFC]
      - unchanged: []
  - name: upload_from_a_mapped_buffer
    about: An upload from a mapped buffer that is refused changes nothing, and works once the buffer is unmapped.
    covers: [errors.buffer-mapped]
    needs: es or gl >= 3.0
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - staged_image: []
      - glMapBufferRange: [GL_PIXEL_UNPACK_BUFFER, 0, 4, GL_MAP_READ_BIT]
      - tex_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {offset: 12}}
        error: pending
      - may_be_refused: [image_error]
      - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: {offset: 12}}
        error: pending
      - may_be_refused: [update_error]
      - glUnmapBuffer: [GL_PIXEL_UNPACK_BUFFER]
      - if: $image_error and $update_error
        then:
          - unchanged: []
      - fill: [$t.image, 0, {offset: 12}]
      - holds: [$t.image, 0, 90]
  - name: read_into_a_mapped_buffer
    about: A read-back into a mapped buffer that is refused writes nothing, and works once the buffer is unmapped.
    covers: [errors.buffer-mapped]
    needs: es or gl >= 3.0
    matrix: {by: {read_pixels: {image: 0}, get_image: {image: 1, api: [gl, glcore]}}}
    steps:
      - source: [GL_RGBA]
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 32 * 32 * 4, data: $junk}
      - glMapBufferRange: [GL_PIXEL_PACK_BUFFER, 0, 4, GL_MAP_READ_BIT]
      - read_source: [0, GL_UNSIGNED_BYTE, pending]
      - may_be_refused: [read_error]
      - glUnmapBuffer: [GL_PIXEL_PACK_BUFFER]
      - if: $read_error
        then:
          - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: [0, 0, 0, 0, 0, 0, 0, 0]}
      - read_source: [0, GL_UNSIGNED_BYTE, GL_NO_ERROR]
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: {pattern: 100, size: [32, 32], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
  - name: misaligned_offset
    about: An offset must be a multiple of the size of the type.
    covers: [errors.buffer-alignment]
    matrix: {t: $common}
    steps:
      - nearest_texture: [tex, $t.bind]
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 256, data: $junk}
      - tex_image: {target: $t.image, internal_format: GL_RGBA4, size: [4, 4, 1], type: GL_UNSIGNED_SHORT_4_4_4_4,
          data: {offset: 2}}
      - tex_image: {target: $t.image, internal_format: GL_RGBA4, size: [4, 4, 1], type: GL_UNSIGNED_SHORT_4_4_4_4,
          data: {offset: 3}}
        error: GL_INVALID_OPERATION
      - tex_sub_image: {target: $t.image, size: [4, 4, 1], type: GL_UNSIGNED_SHORT_4_4_4_4, data: {offset: 1}}
        error: GL_INVALID_OPERATION
      - tex_image: {target: $t.image, internal_format: GL_RGB10_A2, size: [4, 4, 1], type: GL_UNSIGNED_INT_2_10_10_10_REV,
          data: {offset: 4}}
      - tex_sub_image: {target: $t.image, size: [4, 4, 1], type: GL_UNSIGNED_INT_2_10_10_10_REV, data: {offset: 2}}
        error: GL_INVALID_OPERATION
      - if: es or gl >= 3.0
        then:
          - tex_image: {target: $t.image, internal_format: GL_RGBA32F, size: [2, 2, 1], type: GL_FLOAT, data: {offset: 4}}
          - tex_image: {target: $t.image, internal_format: GL_RGBA32F, size: [2, 2, 1], type: GL_FLOAT, data: {offset: 6}}
            error: GL_INVALID_OPERATION
          - tex_image: {target: $t.image, internal_format: GL_RGBA16F, size: [2, 2, 1], type: GL_HALF_FLOAT, data: {offset: 1}}
            error: GL_INVALID_OPERATION
  - name: read_pixels
    about: ReadPixels writes at the offset, and writes nothing if it would pass the end.
    covers: [behaviour.pack-buffer, errors.buffer-range]
    steps:
      - source: [GL_RGBA]
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 8 + 7 * 4 * 4, data: $junk}
      - glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 8
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 9
        error: GL_INVALID_OPERATION
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: [0, 0, 0, 0, 0, 0, 0, 0]}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 8, is: {pattern: 100, from: [3, 5], size: [7, 4], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
  - name: get_image
    about: GetTexImage writes at the offset, and writes nothing if it would pass the end.
    covers: [behaviour.pack-buffer, errors.buffer-range]
    api: [gl, glcore]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 8 + $t.w * $t.h * $t.d * 4, data: $junk}
      - glGetTexImage: [$t.image, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 8
      - glGetTexImage: [$t.image, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 9
        error: GL_INVALID_OPERATION
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 8, is: {pattern: $t.image % 8 * 8, size: [$t.w, $t.h, $t.d], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
  - name: copy_ignores_buffers
    about: A copy uses neither the unpack buffer nor the pack buffer.
    covers: [behaviour.copy]
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 4, data: $junk}
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 4, data: $junk}
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 3, 5, 8, 4, 0]
      - draw: {size: [8, 4], is: {pattern: 100, from: [3, 5]}}
  - name: misaligned_read
    about: A read-back's offset must be a multiple of the size of the type too.
    covers: [errors.buffer-alignment]
    matrix: {by: {read_pixels: {image: 0}, get_image: {image: 1, api: [gl, glcore]}}}
    steps:
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 32768, data: $junk}
      - if: gl
        then:
          - source: [GL_RGBA]
          - read_source: [2, GL_FLOAT, GL_INVALID_OPERATION]
          - read_source: [1, GL_UNSIGNED_SHORT_4_4_4_4, GL_INVALID_OPERATION]
          - read_source: [8, GL_FLOAT, GL_NO_ERROR]
        else:
          - sized_source: [GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE]
          - {glReadPixels: [0, 0, 7, 4, GL_RGBA_INTEGER, GL_UNSIGNED_INT], offset: 2, error: GL_INVALID_OPERATION}
          - {glReadPixels: [0, 0, 7, 4, GL_RGBA_INTEGER, GL_UNSIGNED_INT], offset: 8}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 0, is: [0, 0, 0, 0, 0, 0, 0, 0]}
  - name: update_a_region
    about: An update from a buffer honours its level, its offsets and every unpack mode, up to the last byte.
    covers: [behaviour.unpack-buffer, behaviour.unpack, errors.buffer-range]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - for: {m: {a: [GL_UNPACK_ALIGNMENT, 8], b: [GL_UNPACK_ROW_LENGTH, 9], c: [GL_UNPACK_SKIP_PIXELS, 3], d: [GL_UNPACK_SKIP_ROWS, 2],
          e: [GL_UNPACK_IMAGE_HEIGHT, 6], f: [GL_UNPACK_SKIP_IMAGES, 1]}}
        do:
          - glPixelStorei: [$m.0, $m.1]
      # Rows are 40 bytes apart and images 240; a volume skips one image and fills two.
      - let: {length: ($t.dims - 2) * 480 + 4 * 40 + 8 * 4, depth: $t.dims - 1}
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 8 + $length}
      - if: $t.dims == 3
        then:
          - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, $length, {pattern: 90, size: [5, 3, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
        else:
          - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, $length, {pattern: 90, size: [5, 3], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
      - tex_sub_image: {target: $t.image, level: 1, at: [2, 1, $t.bind == GL_TEXTURE_2D_ARRAY], size: [5, 3, $depth],
          data: {offset: 8}}
      - tex_sub_image: {target: $t.image, level: 1, size: [5, 3, $depth], data: {offset: 9}}
        error: GL_INVALID_OPERATION
      - holds_patch: {level: 1, over: 90, at: [2, 1, $t.bind == GL_TEXTURE_2D_ARRAY], size: [5, 3, $depth]}
      - intact_except: [1]
  - name: formats
    about: Pixels in a buffer are converted like any others, at any offset that suits their type.
    covers: [behaviour.unpack-buffer, behaviour.formats]
    api: [gl, gles3]
    matrix:
      f:
        rgba_odd: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, at: 3, pixel: 4}
        rgb: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE, at: 1, pixel: 3}
        luminance_alpha: {internal: GL_LUMINANCE_ALPHA, format: GL_LUMINANCE_ALPHA, type: GL_UNSIGNED_BYTE, at: 2, pixel: 2}
        rgba4_bytes: {internal: GL_RGBA4, format: GL_RGBA, type: GL_UNSIGNED_BYTE, at: 4, pixel: 4}
        rgb5_a1: {internal: GL_RGB5_A1, format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_5_5_1, at: 6, pixel: 2}
        rgba16f_floats: {internal: GL_RGBA16F, format: GL_RGBA, type: GL_FLOAT, at: 16, pixel: 16, needs: es or gl >= 3.0}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 1024}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, $f.at, (7 * $f.pixel + 3) / 4 * 4 * 4 + 7 * $f.pixel, {pattern: 1, size: [7, 5], format: $f.format, type: $f.type}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 5, 0, $f.format, $f.type, {offset: $f.at}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 3, 7, 2, $f.format, $f.type, {offset: $f.at}]
      - draw: {size: [7, 5], is: {layers: [{pattern: 1}, {pattern: 1, at: [0, 3]}], stored: [$f.format, $f.type, $f.internal]}}
  - name: round_trip
    about: A buffer that a read-back has filled feeds an upload, and each direction uses its own binding.
    covers: [behaviour.pack-buffer, behaviour.unpack-buffer]
    steps:
      - source: [GL_RGBA]
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 7 * 4 * 4, data: $junk}
      - glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 0
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - texels: {texture: $tex, size: [7, 4], is: {pattern: 1}}
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, 0]
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100}
      - texels: {texture: $tex, size: [7, 4], is: {pattern: 100, from: [3, 5]}}
  - name: every_slice_counts
    about: The room that an upload needs in a buffer counts every slice, layer and face.
    covers: [errors.buffer-range]
    api: [glcore, gles3]
    matrix: {t: targets where images and dimensions == 3}
    steps:
      - nearest_texture: {target: $t.target}
      - tex_image: {target: $t.target, size: [2, 2, 6], data: green}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 95, data: {zeros: 95}}
      - tex_sub_image: {target: $t.target, size: [2, 2, 6], data: {offset: 0}, error: GL_INVALID_OPERATION}
      - tex_image: {target: $t.target, size: [2, 2, 6], data: {offset: 0}, error: GL_INVALID_OPERATION}
      - slices_hold: {texture: $tex, target: $t.target, size: [2, 2, 6], is: green}
      - tex_sub_image: {target: $t.target, size: [2, 2, 5], data: {offset: 15}}
