spec: image_units
api: [glcore]
needs: gl >= 4.4 or GL_ARB_multi_bind
define:
  # Checks that a bad texture between two good ones is the only one left out.
  only_one_is_refused:
    takes: [bad]
    steps:
      - glBindImageTextures: [0, 3, [0, $kept, 0]]
      - {glBindImageTextures: [0, 3, [$tex, $bad, $tex]], error: GL_INVALID_OPERATION}
      - for: {u: [[0, $tex], [1, $kept], [2, $tex]]}
        do: [unit_has: {unit: $u.0, texture: $u.1}]
  two_textures:
    steps:
      - patterned_storage: {as: kept}
      - patterned_storage: {}
cases:
  - name: binds_whole_textures
    about: Each texture is bound at level 0 with all its layers, for reading and writing, in its own format.
    covers: [state.several]
    steps:
      - patterned_storage: {as: cube, target: GL_TEXTURE_CUBE_MAP, internal_format: GL_RG16F}
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_texture: {as: buffered, target: GL_TEXTURE_BUFFER}
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 16}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_R32UI, $buffer]
      - bind_image: {level: 2, layer: 3, access: GL_READ_ONLY, format: GL_R32I}
      - glBindImageTextures: [1, 3, [$tex, $cube, $buffered]]
      - unit_is: {layered: GL_TRUE}
      - unit_is: {unit: 2, texture: $cube, layered: GL_TRUE, format: GL_RG16F}
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_FORMAT, 3], returns: GL_R32UI}
      - unit_is_initial: {unit: 0}

  - name: resets
    about: A name of 0 resets its unit, and no array resets all in the range.
    covers: [state.several]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - for: {n: [0, 1, 2, 3]}
        do: [bind_image: {unit: $n, level: 1, layer: 2}]
      - glBindImageTextures: [0, 1, [0]]
      - glBindImageTextures: [1, 2, null]
      - for: {n: [0, 1, 2]}
        do: [unit_is_initial: {unit: $n}]
      - unit_is: {unit: 3, level: 1, layer: 2}

  - name: range
    about: A range that passes the last unit binds nothing.
    covers: [errors.several-range]
    steps:
      - patterned_storage: {}
      - {glGetIntegerv: [GL_MAX_IMAGE_UNITS], as: units}
      - {glBindImageTextures: [$units - 1, 2, [$tex, $tex]], error: GL_INVALID_OPERATION}
      - unit_is_initial: {unit: $units - 1}
      - glBindImageTextures: [$units - 2, 2, [$tex, $tex]]

  - name: negative_count
    about: A negative count is refused.
    covers: [errors.several-count]
    steps:
      - {glBindImageTextures: [2, -1, null], error: GL_INVALID_VALUE}

  - name: name
    about: A name that is no texture is passed over.
    covers: [errors.several-name]
    steps:
      - two_textures: {}
      - names_of_no_texture: {}
      - only_one_is_refused: $deleted
      - only_one_is_refused: $unbound

  - name: format
    about: A texture in no image format is passed over.
    covers: [errors.several-format]
    steps:
      - two_textures: {}
      - patterned_storage: {as: three_channels, internal_format: GL_RGB8}
      - only_one_is_refused: $three_channels

  - name: empty_level
    about: A texture whose level 0 is missing or empty is passed over.
    covers: [errors.several-empty]
    steps:
      - two_textures: {}
      - new_texture: {as: empty}
      - tex_image: {level: 1, internal_format: GL_RGBA8, size: [4, 4]}
      - only_one_is_refused: $empty
      - tex_image: {internal_format: GL_RGBA8, size: [4, 0]}
      - only_one_is_refused: $empty
