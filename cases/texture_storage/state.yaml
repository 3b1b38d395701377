spec: texture_storage
cases:
  - name: flag_follows_the_texture
    about: Storage sets the flag of the active unit's texture alone, and a new texture of that name starts without it.
    covers: [state.immutable]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - glActiveTexture: [GL_TEXTURE1]
      - new_texture: []
      - immutable_is: [GL_FALSE]
      - allocate_chain: []
      - glGetTexParameterfv: [$shape.bind, GL_TEXTURE_IMMUTABLE_FORMAT]
        returns: GL_TRUE
      - glActiveTexture: [GL_TEXTURE0]
      - immutable_is: [GL_FALSE]
      - glBindTexture: [$shape.bind, $tex]
      - immutable_is: [GL_TRUE]
      - glDeleteTextures: [1, [$tex]]
      - new_texture: []
      - immutable_is: [GL_FALSE]

  - name: level_count
    about: The level count is the one that was asked for, not the whole chain's.
    covers: [state.levels]
    needs: gl >= 4.3 or es >= 3.0
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - glGetTexParameteriv: [$shape.bind, GL_TEXTURE_IMMUTABLE_LEVELS]
        returns: 0
      - storage: [$shape.bind, 2, GL_RGBA8, $whole, GL_NO_ERROR]
      - glGetTexParameteriv: [$shape.bind, GL_TEXTURE_IMMUTABLE_LEVELS]
        returns: 2

  - name: level_sizes
    about: Each level takes an update of its whole size, and none that is one larger on any side.
    covers: [state.chain]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - allocate_chain: []
      - for: {n: [0, 1, 2]}
        do:
          - let:
              w: max($shape.w >> $n, 1)
              h: max($shape.h >> $n * ($shape.bind != GL_TEXTURE_1D_ARRAY), 1)
              d: max($shape.d >> $n * ($shape.bind == GL_TEXTURE_3D), 1)
          - fill: [$n, [$w, $h, $d], {pattern: $n}, GL_NO_ERROR]
          - fill: [$n, [$w + 1, $h, $d], red, GL_INVALID_VALUE]
          - if: $shape.dims >= 2
            then: [fill: [$n, [$w, $h + 1, $d], red, GL_INVALID_VALUE]]
          - if: $shape.dims == 3
            then: [fill: [$n, [$w, $h, $d + 1], red, GL_INVALID_VALUE]]

  - name: every_level_is_sampled
    about: The chain is complete, and each level shows what was put in it.
    covers: [state.chain, behaviour.contents-change]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_texture: []
      - allocate_chain: []
      - fill_chain: []
      - for: {n: [0, 1, 2, 3]}
        do: [draw: {size: ["max(4 >> $n, 1)", 8 >> $n], is: {pattern: $n}}]

  - name: other_levels_are_reset
    about: A level that was defined before, and lies beyond the count, is gone.
    covers: [state.other-levels-reset]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_texture: []
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - storage: [GL_TEXTURE_2D, 1, GL_RGBA8, $whole, GL_NO_ERROR]
      - fill: [1, [1, 1], red, [GL_INVALID_OPERATION, GL_INVALID_VALUE]]

  - name: proxy
    about: A proxy takes each level's size, again and again, and leaves the bound texture alone.
    covers: [state.proxy]
    api: [gl, glcore]
    matrix: {shape: $flat}
    steps:
      - new_texture: []
      - for: {width: [8, 32]}
        do:
          - glTexStorage2D: [GL_PROXY_TEXTURE_2D, 2, GL_RGBA8, $width, 4]
          - glGetTexLevelParameteriv: [GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH]
            returns: $width / 2
      - immutable_is: [GL_FALSE]

  - name: mipmaps_stay_within_the_levels
    about: GenerateMipmap fills the levels that exist and adds none.
    covers: [behaviour.contents-change]
    needs: gl or es >= 3.0
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_texture: []
      - storage: [GL_TEXTURE_2D, 2, GL_RGBA8, $whole, GL_NO_ERROR]
      - fill: [0, $whole, green, GL_NO_ERROR]
      - fill: [1, [2, 4], red, GL_NO_ERROR]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - draw: {size: [2, 4], is: green}
      - fill: [2, [1, 1], red, [GL_INVALID_OPERATION, GL_INVALID_VALUE]]

  - name: short_chain_is_complete
    about: Far minification samples the last level that exists.
    covers: [behaviour.level-clamp]
    needs: gl or es >= 3.0
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_texture: []
      - storage: [GL_TEXTURE_2D, 2, GL_RGBA8, $whole, GL_NO_ERROR]
      - fill: [0, $whole, red, GL_NO_ERROR]
      - fill: [1, [2, 4], green, GL_NO_ERROR]
      - draw: {size: [1, 1], is: green}

  - name: base_level_is_clamped
    about: A base level past the last one samples the last one, whether it is set before or after the storage.
    covers: [behaviour.level-clamp]
    needs: gl or es >= 3.0
    matrix: {form: $forms, shape: $flat, early: {before: true, after: false}}
    steps:
      - new_texture: []
      - if: $early
        then: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 6]]
      - storage: [GL_TEXTURE_2D, 2, GL_RGBA8, $whole, GL_NO_ERROR]
      - fill: [0, $whole, red, GL_NO_ERROR]
      - fill: [1, [2, 4], green, GL_NO_ERROR]
      - if: not $early
        then: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 6]]
      - draw: {size: [4, 8], is: green}

  - name: unpack_buffer_is_ignored
    about: A bound buffer that is far too small is no error.
    covers: [behaviour.no-unpack-buffer]
    needs: gl >= 2.1 or es >= 3.0
    matrix: {form: $forms, shape: $flat}
    steps:
      - glGenBuffers: [1]
        as: small
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $small]
      - glBufferData: [GL_PIXEL_UNPACK_BUFFER, 1, null, GL_STATIC_DRAW]
      - new_texture: []
      - allocate_chain: []
      - immutable_is: [GL_TRUE]

  - name: not_compiled
    about: The texture is immutable at once, and running the list allocates nothing.
    covers: [behaviour.not-compiled]
    api: [gl]
    matrix: {form: {core: $forms.core}, shape: $shapes}
    steps:
      - new_texture: []
      - glNewList: [1, GL_COMPILE]
      - allocate_chain: []
      - glEndList: []
      - immutable_is: [GL_TRUE]
      - new_texture: []
      - glCallList: [1]
      - immutable_is: [GL_FALSE]
