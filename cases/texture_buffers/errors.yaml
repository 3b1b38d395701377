spec: texture_buffers
define:
  unchanged:
    steps:
      - store_is: [$buffer, GL_RGBA8, 0, 512]
cases:
  - name: target
    about: Only the buffer target takes a buffer.
    covers: [errors.target]
    matrix: {form: {whole: $forms.whole, range: $forms.range}}
    steps:
      - buffer_texture: {}
      - for: {bad: [0, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_ARRAY_BUFFER, GL_TEXTURE_BINDING_BUFFER]}
        do: [attach_buffer: {target: $bad, format: GL_R8, error: GL_INVALID_ENUM}]
      - unchanged: {}
      - attach_buffer: {format: GL_R8}

  - name: by_name
    about: The name must be that of a buffer texture.
    covers: [errors.name, errors.by-name-target]
    matrix: {form: {whole_by_name: $forms.whole_by_name, range_by_name: $forms.range_by_name}}
    steps:
      - buffer_texture: {}
      - new_texture: {as: plane}
      - names_of_no_texture: {}
      - for: {name: [0, $deleted]}
        do: [attach_buffer: {texture: $name, format: GL_R8, error: GL_INVALID_OPERATION}]
      - if: gl >= 4.6
        then: [attach_buffer: {texture: $plane, error: GL_INVALID_OPERATION}]
        else: [attach_buffer: {texture: $plane, error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}]
      - unchanged: {}
      - attach_buffer: {format: GL_R8}

  - name: format
    about: Each format is taken or refused as the table says.
    covers: [errors.format]
    matrix: {form: $forms}
    steps:
      - buffer_texture: {}
      - for: {f: formats where not buffer and not legacy}
        do: [attach_buffer: {format: $f.internal, error: GL_INVALID_ENUM}]
      - for: {bad: [0, GL_LUMINANCE8, GL_ALPHA8]}
        do: [attach_buffer: {format: $bad, error: GL_INVALID_ENUM}]
      - unchanged: {}
      - for: {f: formats where buffer}
        do: [attach_buffer: {format: $f.internal}]

  - name: buffer
    about: A deleted buffer is refused, and so is a name that was never bound.
    covers: [errors.buffer]
    matrix: {form: $forms}
    steps:
      - buffer_texture: {}
      - {glGenBuffers: [1], as: unbound}
      - new_buffer: {as: deleted, target: GL_ARRAY_BUFFER, bytes: 16}
      - glDeleteBuffers: [1, [$deleted]]
      - attach_buffer: {store: $deleted, error: GL_INVALID_OPERATION}
      # It has no room for the range either.
      - attach_buffer: {store: $unbound, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
      - unchanged: {}

  - name: range
    about: A range holds at least one byte and may end at the buffer's end, but no later.
    covers: [errors.range]
    matrix: {form: $range_forms}
    steps:
      - buffer_texture: {}
      - for: {r: [[-256, 16], [0, -16], [0, 513], [256, 257], [512, 4]]}
        do: [attach_buffer: {offset: $r.0, bytes: $r.1, error: GL_INVALID_VALUE}]
      # The extension of desktop GL allowed an empty range.
      - if: es or gl >= 4.3
        then: [attach_buffer: {bytes: 0, error: GL_INVALID_VALUE}]
      - unchanged: {}
      - attach_buffer: {offset: 256, bytes: 256}

  - name: alignment
    about: An offset is a multiple of the driver's alignment.
    covers: [errors.alignment]
    matrix: {form: $range_forms}
    steps:
      - buffer_texture: {}
      - {glGetIntegerv: [GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT], as: alignment}
      - if: $alignment == 1
        then: [skip: The driver takes every offset.]
      - for: {bad: [1, $alignment - 1, $alignment + $alignment / 2]}
        do: [attach_buffer: {offset: $bad, error: GL_INVALID_VALUE}]
      - unchanged: {}
      - attach_buffer: {offset: $alignment}

  - name: level_query
    about: A buffer texture has only level 0, which is not compressed.
    covers: [errors.level-query]
    needs: es or gl >= 4.3
    steps:
      - buffer_texture: {}
      - {glGetTexLevelParameteriv: [GL_TEXTURE_BUFFER, 1, GL_TEXTURE_WIDTH], error: GL_INVALID_VALUE}
      - {glGetTexLevelParameteriv: [GL_TEXTURE_BUFFER, 0, GL_TEXTURE_MIN_FILTER], error: GL_INVALID_ENUM}
      - level_is: [GL_TEXTURE_COMPRESSED, GL_FALSE]
      - if: gl
        then: [{glGetTexLevelParameteriv: [GL_TEXTURE_BUFFER, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE], error: GL_INVALID_OPERATION}]
