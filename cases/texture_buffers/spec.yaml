id: texture_buffers
title: Buffer textures
revision: OpenGL 4.6, OpenGL ES 3.2, ARB_texture_buffer_range and EXT_texture_buffer
url: https://registry.khronos.org/OpenGL/extensions/EXT/EXT_texture_buffer.txt
api: [glcore, gles3]
needs: gl >= 3.1 or es >= 3.2 or GL_EXT_texture_buffer or GL_OES_texture_buffer

define:
  has_ranges: es or gl >= 4.3 or GL_ARB_texture_buffer_range
  forms:
    whole: {command: glTexBuffer, range: 0, by_name: 0}
    range: {command: glTexBufferRange, range: 1, by_name: 0, needs: $has_ranges}
    whole_by_name: {command: glTextureBuffer, range: 0, by_name: 1, api: [glcore], needs: gl >= 4.5 or GL_ARB_direct_state_access}
    range_by_name: {command: glTextureBufferRange, range: 1, by_name: 1, api: [glcore],
      needs: gl >= 4.5 or (GL_ARB_direct_state_access and $has_ranges)}
  range_forms: {range: $forms.range, range_by_name: $forms.range_by_name}
  # Calls the command of the matrix row $form, with the target or with the name.
  attach_buffer:
    takes: [store: $buffer, format: GL_RGBA8, offset: 0, bytes: 16, target: GL_TEXTURE_BUFFER, texture: $tex, error: null]
    steps:
      - if: $form.by_name
        then: [let: {first: $texture}]
        else: [let: {first: $target}]
      - if: $form.range
        then: [{$form.command: [$first, $format, $store, $offset, $bytes], error: $error}]
        else: [{$form.command: [$first, $format, $store], error: $error}]
  # Makes the bound buffer texture $tex, whose $buffer holds a pattern of 128 RGBA8 texels.
  buffer_texture:
    takes: [seed: 1]
    steps:
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 512, data: {pattern: $seed, size: [128, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
  level_is:
    takes: [pname, value]
    steps:
      - level_parameter_is: {target: GL_TEXTURE_BUFFER, pname: $pname, value: $value}
  store_is:
    takes: [store, format, offset, bytes]
    steps:
      - level_is: [GL_TEXTURE_BUFFER_DATA_STORE_BINDING, $store]
      - level_is: [GL_TEXTURE_INTERNAL_FORMAT, $format]
      - if: $has_ranges
        then:
          - level_is: [GL_TEXTURE_BUFFER_OFFSET, $offset]
          - level_is: [GL_TEXTURE_BUFFER_SIZE, $bytes]
  shows:
    takes: [picture]
    steps:
      - draw: {target: GL_TEXTURE_BUFFER, size: [4, 1], is: $picture}

clauses:
  - id: errors.target
    kind: error
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: A target other than TEXTURE_BUFFER raises INVALID_ENUM.
  - id: errors.name
    kind: error
    section: GL 4.6 §8.9
    summary: A name that is no texture raises INVALID_OPERATION.
  - id: errors.by-name-target
    kind: error
    section: GL 4.6 §8.9
    summary: A named texture of another target raises INVALID_OPERATION, or before GL 4.6 INVALID_ENUM.
  - id: errors.format
    kind: error
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: A format outside the table of buffer textures raises INVALID_ENUM.
  - id: errors.buffer
    kind: error
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: A name that is neither 0 nor a buffer raises INVALID_OPERATION.
  - id: errors.range
    kind: error
    section: GL 4.6 §8.9; ES 3.2 §8.9; ARB_texture_buffer_range, Errors; EXT_texture_buffer §8.8tbo
    summary: A negative offset, a size below 1 or a range past the buffer's end raises INVALID_VALUE.
  - id: errors.alignment
    kind: error
    section: GL 4.6 §8.9; ES 3.2 §8.9; ARB_texture_buffer_range, Errors; EXT_texture_buffer §8.8tbo
    summary: An offset that is no multiple of TEXTURE_BUFFER_OFFSET_ALIGNMENT raises INVALID_VALUE.
  - id: errors.level-query
    kind: error
    section: GL 4.6 §8.11.3; ES 3.2 §8.11.3
    summary: A query of a level above 0, of an unknown parameter or of a compressed size is refused.
  - id: state.initial
    kind: state
    section: GL 4.6 §8.22, tables 23.21, 23.22; ES 3.2 §8.19, table 21.11
    summary: A new buffer texture has no buffer and an empty image, in R8 or, in the compatibility profile, LUMINANCE8.
  - id: state.store
    kind: state
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: The texture reports its buffer, range and format, and a width of as many whole texels as fit.
  - id: state.detach
    kind: state
    section: GL 4.6 §8.9; ES 3.2 §8.9; ARB_texture_buffer_range, Errors; EXT_texture_buffer §8.8tbo
    summary: Buffer 0 detaches the store, whatever the range, and resets the offset and the size.
    reading: An ignored range raises no error, though the list of errors makes no exception for buffer 0.
  - id: state.binding
    kind: state
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: The buffer binding point TEXTURE_BUFFER is apart from every texture's store.
  - id: state.limits
    kind: state
    section: GL 4.6 table 23.67; ES 3.2 table 21.42
    summary: The largest width is at least 65536, and the alignment at most 256.
  - id: behaviour.texels
    kind: behaviour
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: The bytes of the range are the texels, in the format's own layout.
  - id: behaviour.live
    kind: behaviour
    section: GL 4.6 §8.9; GL 3.3 §3.8.7; ES 3.2 §8.9; EXT_texture_buffer §8.8tbo
    summary: The texture shows each change of the buffer's contents, and of its own buffer, range and format.
  - id: behaviour.lifetime
    kind: behaviour
    section: GL 4.6 §5.1.2, §5.1.3; ES 3.2 §5.1.2, §5.1.3
    summary: A deleted buffer lives on in its texture, and a buffer outlives its texture.
