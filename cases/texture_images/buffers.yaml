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
      - glDeleteBuffers: [1, [$pbo]]
      - holds: [$t.image, 0, 90]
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
      - unchanged: []
  - name: upload_from_a_mapped_buffer
    about: A buffer cannot be read while it is mapped.
    covers: [errors.buffer-mapped]
    needs: es or gl >= 3.0
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - staged_image: []
      - glMapBufferRange: [GL_PIXEL_UNPACK_BUFFER, 0, 4, GL_MAP_READ_BIT]
      - upload_is_rejected: [12]
      - glUnmapBuffer: [GL_PIXEL_UNPACK_BUFFER]
      - unchanged: []
      - fill: [$t.image, 0, {offset: 12}]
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
