spec: texture_readback
api: [glcore]
needs: $has_storage
define:
  read_into_buffer:
    takes: [offset, type: GL_UNSIGNED_BYTE, error: null]
    steps:
      - if: $form.region
        then: [{glGetTextureSubImage: [$tex, 1, 0, 0, 0, $w, $h, $d, GL_RGBA, $type, 16384], offset: $offset, error: $error}]
        else: [{glGetTextureImage: [$tex, 1, GL_RGBA, $type, 16384], offset: $offset, error: $error}]
cases:
  - name: up_to_the_last_byte
    about: A read by name writes at the offset, may end with the buffer, and writes nothing if it would pass the end.
    covers: [behaviour.pack, errors.buffer-range]
    matrix: {form: $named_forms, t: targets where images and mipmaps}
    steps:
      - patterned_storage: {target: $t.target}
      - patterned_size: {target: $t.target, level: 1}
      - let: {bytes: 8 + 4 * $w * $h * $d}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: $bytes, data: {zeros: $bytes}}
      - read_into_buffer: {offset: 12, error: GL_INVALID_OPERATION}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 12, is: [0, 0, 0, 0]}
      - read_into_buffer: {offset: 8}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 8, is: {pattern: 2, size: [$w, $h, $d], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}

  - name: misaligned_offset
    about: An offset is a multiple of the size of the type.
    covers: [errors.buffer-alignment]
    matrix: {form: $named_forms}
    steps:
      - patterned_storage: {}
      - patterned_size: {level: 1}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 256}
      - read_into_buffer: {offset: 1, type: GL_UNSIGNED_SHORT, error: GL_INVALID_OPERATION}
      - read_into_buffer: {offset: 2, type: GL_FLOAT, error: GL_INVALID_OPERATION}
      - read_into_buffer: {offset: 2, type: GL_UNSIGNED_SHORT}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 2, is: {pattern: 2, size: [4, 2], format: GL_RGBA, type: GL_UNSIGNED_SHORT, stored: GL_RGBA8}}

  - name: read_pixels_room
    about: ReadnPixels needs room up to its last pixel under the pack modes, and no more.
    covers: [errors.read-pixels-room, behaviour.pack]
    api: [glcore, gles2, gles3]
    needs: &robust gl >= 4.5 or es >= 3.2 or GL_KHR_robustness or GL_ARB_robustness or GL_EXT_robustness
    steps:
      - filled_texture: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - need_complete_framebuffer: {}
      - glPixelStorei: [GL_PACK_ALIGNMENT, 8]
      - for: {short: [0, 43]}
        do: [{glReadnPixels: [1, 1, 3, 3, GL_RGBA, GL_UNSIGNED_BYTE, $short], error: GL_INVALID_OPERATION}]
      - {glReadnPixels: [1, 1, 3, 3, GL_RGBA, GL_UNSIGNED_BYTE, 44], returns: {pattern: 1, from: [1, 1]}}

  - name: read_pixels_negative_room
    about: ReadnPixels refuses a negative bufSize, as an invalid value or as too small.
    covers: [errors.negative-room]
    api: [glcore, gles3]
    needs: *robust
    steps:
      - filled_texture: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - need_complete_framebuffer: {}
      - {glReadnPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, -1], error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
