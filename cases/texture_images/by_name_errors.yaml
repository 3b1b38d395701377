spec: texture_images
api: [glcore]
needs: gl >= 4.5 or (GL_ARB_direct_state_access and GL_ARB_texture_storage)
define:
  # Tries the update and the copy of that many dimensions.
  both_are_refused:
    takes: [dims, error, texture: $tex, level: 0, at: [0, 0, 0], size: [1, 1]]
    steps:
      - if: $dims == 1
        then:
          - {glTextureSubImage1D: [$texture, $level, $at.0, $size.0, GL_RGBA, GL_UNSIGNED_BYTE, $junk], error: $error}
          - {glCopyTextureSubImage1D: [$texture, $level, $at.0, 0, 0, $size.0], error: $error}
      - if: $dims == 2
        then:
          - {glTextureSubImage2D: [$texture, $level, $at.0, $at.1, $size.0, $size.1, GL_RGBA, GL_UNSIGNED_BYTE, $junk], error: $error}
          - {glCopyTextureSubImage2D: [$texture, $level, $at.0, $at.1, 0, 0, $size.0, $size.1], error: $error}
      - if: $dims == 3
        then:
          - {glTextureSubImage3D: [$texture, $level, $at.0, $at.1, $at.2, $size.0, $size.1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk], error: $error}
          - {glCopyTextureSubImage3D: [$texture, $level, $at.0, $at.1, $at.2, 0, 0, $size.0, $size.1], error: $error}
  # By name, the faces of a cube map are its slices.
  own_dims: $t.dimensions + ($t.target == GL_TEXTURE_CUBE_MAP)
  level_getters: [glGetTextureLevelParameteriv, glGetTextureLevelParameterfv]
cases:
  - name: no_texture
    about: Zero, a name that was never bound and a deleted one have no images.
    covers: [errors.by-name]
    steps:
      - source: [GL_RGBA]
      - names_of_no_texture: {}
      - for: {name: [0, $unbound, $deleted]}
        do:
          - for: {n: [1, 2, 3]}
            do: [both_are_refused: {dims: $n, texture: $name, error: GL_INVALID_OPERATION}]
          - {glGenerateTextureMipmap: [$name], error: GL_INVALID_OPERATION}
      - for: {name: [0, $deleted]}
        do:
          - for: {get: $level_getters}
            do: [{$get: [$name, 0, GL_TEXTURE_WIDTH], error: GL_INVALID_OPERATION}]

  - name: level_query_of_an_unbound_name
    about: A name that is only generated has no levels to ask about.
    covers: [errors.by-name]
    steps:
      - names_of_no_texture: {}
      - {glGetTextureLevelParameteriv: [$unbound, 0, GL_TEXTURE_WIDTH], error: GL_INVALID_OPERATION}

  - name: another_target
    about: A texture takes only the commands of its own dimension, and one without plain images takes none.
    covers: [errors.by-name-target]
    matrix: {t: targets where not external}
    steps:
      - source: [GL_RGBA]
      - if: $t.images
        then: [patterned_storage: {target: $t.target}]
        else: [new_texture: {target: $t.target}]
      - for: {n: [1, 2, 3]}
        do:
          - if: $n != $own_dims or not $t.images
            then: [both_are_refused: {dims: $n, error: GL_INVALID_OPERATION}]
      - if: $t.images
        then: [level_holds: {target: $t.target, is: {pattern: 1}}]

  - name: generate_without_levels
    about: A rectangle, buffer or multisample texture has no mipmap to generate.
    covers: [errors.by-name-target]
    matrix: {t: targets where not mipmaps and not external}
    steps:
      - new_texture: {target: $t.target}
      - {glGenerateTextureMipmap: [$tex], error: GL_INVALID_OPERATION}

  - name: bounds
    about: The level, the size and the region are checked by name as they are by target.
    covers: [errors.level, errors.negative-size, errors.region]
    matrix: {t: targets where images}
    steps:
      - source: [GL_RGBA]
      - patterned_storage: {target: $t.target}
      - for: {bad: [-1, 1 + 40 * $t.mipmaps]}
        do: [both_are_refused: {dims: $own_dims, level: $bad, error: GL_INVALID_VALUE}]
      - both_are_refused: {dims: $own_dims, size: [-1, 1], error: GL_INVALID_VALUE}
      - both_are_refused: {dims: $own_dims, at: [$w, 0, 0], error: GL_INVALID_VALUE}
      - if: $own_dims > 1
        then: [both_are_refused: {dims: $own_dims, at: [0, $h, 0], error: GL_INVALID_VALUE}]
      - if: $t.dimensions == 3
        then: [both_are_refused: {dims: 3, at: [0, 0, $d], error: GL_INVALID_VALUE}]
      - level_holds: {target: $t.target, is: {pattern: 1}}

  - name: face_out_of_range
    about: A cube map has the faces 0 to 5.
    covers: [errors.region]
    steps:
      - source: [GL_RGBA]
      - patterned_storage: {target: GL_TEXTURE_CUBE_MAP}
      - for: {z: [-1, 6]}
        do: [both_are_refused: {dims: 3, at: [0, 0, $z], error: GL_INVALID_VALUE}]
      - level_holds: {texture: $tex, target: GL_TEXTURE_CUBE_MAP, is: {pattern: 1}}

  - name: incomplete_cube
    about: A cube map that lacks a face is neither updated nor reduced by name.
    covers: [errors.by-name-cube, errors.generate-cube]
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $faces}
        do:
          - if: $face != GL_TEXTURE_CUBE_MAP_POSITIVE_X
            then:
              - {glTextureSubImage3D: [$tex, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red], error: GL_INVALID_OPERATION}
              - {glGenerateTextureMipmap: [$tex], error: GL_INVALID_OPERATION}
          - tex_image: {target: $face, size: [4, 4], data: green}
      - glGenerateTextureMipmap: [$tex]
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, size: [4, 4], is: green}

  - name: level_queries
    about: A level query by name asks about that texture, and about the first face of a cube map.
    covers: [state.level-parameters, errors.level-query]
    matrix: {t: targets where images}
    steps:
      - new_texture: {target: $t.target}
      - tex_image: {target: $t.image, level: $t.mipmaps, internal_format: GL_RG8, size: [6, 6, 6]}
      - glBindTexture: [$t.target, 0]
      - for: {get: $level_getters}
        do:
          - {$get: [$tex, $t.mipmaps, GL_TEXTURE_WIDTH], returns: 6}
          - {$get: [$tex, $t.mipmaps, GL_TEXTURE_INTERNAL_FORMAT], returns: GL_RG8}
      - {glGetTextureLevelParameteriv: [$tex, -1, GL_TEXTURE_WIDTH], error: GL_INVALID_VALUE}
      - {glGetTextureLevelParameteriv: [$tex, 0, GL_TEXTURE_MAG_FILTER], error: GL_INVALID_ENUM}

  - name: faces_from_a_buffer
    about: An update of several faces reads them one after another from the buffer, which must hold them all.
    covers: [behaviour.unpack-buffer, errors.buffer-range]
    steps:
      - patterned_storage: {target: GL_TEXTURE_CUBE_MAP}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 48, data: {pattern: 9, size: [2, 2, 3], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - {glTextureSubImage3D: [$tex, 1, 0, 0, 0, 2, 2, 4, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 0}], error: GL_INVALID_OPERATION}
      - glTextureSubImage3D: [$tex, 1, 1, 2, 3, 2, 2, 3, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 0}]
      - level_holds: {texture: $tex, target: GL_TEXTURE_CUBE_MAP, level: 1, is: {layers: [{pattern: 2}, {pattern: 9, at: [1, 2, 3], size: [2, 2, 3]}]}}
