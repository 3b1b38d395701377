spec: texture_images
api: [gl, glcore, gles3]
define:
  # Binds an unpack buffer that holds a whole base image of pattern 90, from byte 12 to its end.
  staged_image:
    steps:
      - let: {length: $t.w * $t.h * $t.d * 4}
      - new_buffer: [GL_PIXEL_UNPACK_BUFFER, 12 + $length, null]
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 12, $length, {pattern: 90, size: [$t.w, $t.h, $t.d], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
  upload_is_rejected:
    takes: [start]
    steps:
      - tex_image: [$t.image, 0, GL_RGBA, $t.w, $t.h, $t.d, 0, GL_RGBA, GL_UNSIGNED_BYTE, {offset: $start}, GL_INVALID_OPERATION]
      - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, {offset: $start}, GL_INVALID_OPERATION]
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
          - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 12}, GL_NO_ERROR]
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 12, $length, $junk]
      - holds: [$t.image, 0, 90]
      # A null pointer is offset 0.
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 0, $length, {pattern: 92, size: [$t.w, $t.h, $t.d], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
      - if: $by.whole
        then:
          - fill: [$t.image, 0, null]
        else:
          - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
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
      - tex_image: [$t.image, 0, GL_RGBA, $t.w, $t.h, $t.d, 0, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 12}, pending]
      - may_be_refused: [image_error]
      - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 12}, pending]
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
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 32 * 32 * 4, $junk]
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
      - new_texture: [tex, $t.bind]
      - new_buffer: [GL_PIXEL_UNPACK_BUFFER, 256, $junk]
      - tex_image: [$t.image, 0, GL_RGBA4, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, {offset: 2}, GL_NO_ERROR]
      - tex_image: [$t.image, 0, GL_RGBA4, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, {offset: 3}, GL_INVALID_OPERATION]
      - sub_image: [$t.image, 0, 0, 0, 0, 4, 4, 1, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, {offset: 1}, GL_INVALID_OPERATION]
      - tex_image: [$t.image, 0, GL_RGB10_A2, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, {offset: 4}, GL_NO_ERROR]
      - sub_image: [$t.image, 0, 0, 0, 0, 4, 4, 1, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, {offset: 2}, GL_INVALID_OPERATION]
      - if: es or gl >= 3.0
        then:
          - tex_image: [$t.image, 0, GL_RGBA32F, 2, 2, 1, 0, GL_RGBA, GL_FLOAT, {offset: 4}, GL_NO_ERROR]
          - tex_image: [$t.image, 0, GL_RGBA32F, 2, 2, 1, 0, GL_RGBA, GL_FLOAT, {offset: 6}, GL_INVALID_OPERATION]
          - tex_image: [$t.image, 0, GL_RGBA16F, 2, 2, 1, 0, GL_RGBA, GL_HALF_FLOAT, {offset: 1}, GL_INVALID_OPERATION]
  - name: read_pixels
    about: ReadPixels writes at the offset, and writes nothing if it would pass the end.
    covers: [behaviour.pack-buffer, errors.buffer-range]
    steps:
      - source: [GL_RGBA]
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 8 + 7 * 4 * 4, $junk]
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
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 8 + $t.w * $t.h * $t.d * 4, $junk]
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
      - new_texture: [tex, GL_TEXTURE_2D]
      - new_buffer: [GL_PIXEL_UNPACK_BUFFER, 4, $junk]
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 4, $junk]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 3, 5, 8, 4, 0]
      - draw: {size: [8, 4], is: {pattern: 100, from: [3, 5]}}
  - name: misaligned_read
    about: A read-back's offset must be a multiple of the size of the type too.
    covers: [errors.buffer-alignment]
    matrix: {by: {read_pixels: {image: 0}, get_image: {image: 1, api: [gl, glcore]}}}
    steps:
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 32768, $junk]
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
      - new_buffer: [GL_PIXEL_UNPACK_BUFFER, 8 + $length, null]
      - if: $t.dims == 3
        then:
          - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, $length, {pattern: 90, size: [5, 3, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
        else:
          - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, $length, {pattern: 90, size: [5, 3], format: GL_RGBA, type: GL_UNSIGNED_BYTE}]
      - sub_image: [$t.image, 1, 2, 1, $t.bind == GL_TEXTURE_2D_ARRAY, 5, 3, $depth, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 8}, GL_NO_ERROR]
      - sub_image: [$t.image, 1, 0, 0, 0, 5, 3, $depth, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 9}, GL_INVALID_OPERATION]
      - holds_box: [$t.image, 1, $t.image % 8 * 8 + 1, 90, 0, 0, 2, 1, $t.bind == GL_TEXTURE_2D_ARRAY, 5, 3, $depth]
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
      - new_texture: [tex, GL_TEXTURE_2D]
      - new_buffer: [GL_PIXEL_UNPACK_BUFFER, 1024, null]
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, $f.at, (7 * $f.pixel + 3) / 4 * 4 * 4 + 7 * $f.pixel, {pattern: 1, size: [7, 5], format: $f.format, type: $f.type}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 5, 0, $f.format, $f.type, {offset: $f.at}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 3, 7, 2, $f.format, $f.type, {offset: $f.at}]
      - draw: {size: [7, 5], is: {layers: [{pattern: 1}, {pattern: 1, at: [0, 3]}], stored: [$f.format, $f.type, $f.internal]}}
  - name: round_trip
    about: A buffer that a read-back has filled feeds an upload, and each direction uses its own binding.
    covers: [behaviour.pack-buffer, behaviour.unpack-buffer]
    steps:
      - source: [GL_RGBA]
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 7 * 4 * 4, $junk]
      - glReadPixels: [3, 5, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 0
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - texels: {texture: $tex, size: [7, 4], is: {pattern: 1}}
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, 0]
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100}
      - texels: {texture: $tex, size: [7, 4], is: {pattern: 100, from: [3, 5]}}
