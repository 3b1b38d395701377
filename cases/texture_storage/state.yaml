spec: texture_storage
define:
  clear_to_green:
    steps:
      - need_complete_framebuffer: []
      - clear_to: {green: 1}
cases:
  - name: flag_follows_the_texture
    about: Storage sets the flag of the active unit's texture alone, and a new texture of that name starts without it.
    covers: [state.immutable]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - glActiveTexture: [GL_TEXTURE1]
      - new_shape: []
      - immutable_is: [GL_FALSE]
      - allocate_chain: []
      - glGetTexParameterfv: [$shape.bind, GL_TEXTURE_IMMUTABLE_FORMAT]
        returns: GL_TRUE
      - glActiveTexture: [GL_TEXTURE0]
      - immutable_is: [GL_FALSE]
      - glBindTexture: [$shape.bind, $tex]
      - immutable_is: [GL_TRUE]
      - glDeleteTextures: [1, [$tex]]
      - new_shape: []
      - immutable_is: [GL_FALSE]

  - name: level_count
    about: The level count is the one that was asked for, not the whole chain's.
    covers: [state.levels, state.chain]
    needs: gl >= 4.3 or es >= 3.0
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - glGetTexParameteriv: [$shape.bind, GL_TEXTURE_IMMUTABLE_LEVELS]
        returns: 0
      - let: {asked: "min(2, $shape.levels)"}
      - storage: {levels: $asked}
      - storage: {levels: $shape.levels}
        error: GL_INVALID_OPERATION
      - for: {get: [glGetTexParameteriv, glGetTexParameterfv]}
        do: [{$get: [$shape.bind, GL_TEXTURE_IMMUTABLE_LEVELS], returns: $asked}]
      - tex_sub_image: {target: $shape.image, level: $asked, size: [1, 1, 1], data: red}
        error: $no_such_level
      - if: gl
        then:
          - {glGetTexParameteriv: [$shape.bind, GL_TEXTURE_VIEW_NUM_LEVELS], returns: $asked}
          - {glGetTexParameteriv: [$shape.bind, GL_TEXTURE_VIEW_NUM_LAYERS], returns: $shape.layers}

  - name: level_sizes
    about: Each level takes an update of its whole size, and none that is one larger on any side.
    covers: [state.chain]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - allocate_chain: []
      - for: {n: [0, 1, 2, 3]}
        do:
          - if: $n < $shape.levels
            then:
              - paint: [$n, {pattern: $n}]
              - tex_sub_image: {target: $shape.image, level: $n, size: [$w + 1, $h, $d], data: red}
                error: GL_INVALID_VALUE
              - if: $shape.dims >= 2
                then: [tex_sub_image: {target: $shape.image, level: $n, size: [$w, $h + 1, $d], data: red, error: GL_INVALID_VALUE}]
              - if: $shape.dims == 3
                then: [tex_sub_image: {target: $shape.image, level: $n, size: [$w, $h, $d + 1], data: red, error: GL_INVALID_VALUE}]
              - if: gl or es >= 3.1
                then:
                  - {glGetTexLevelParameteriv: [$shape.image, $n, GL_TEXTURE_WIDTH], returns: $w}
                  - {glGetTexLevelParameteriv: [$shape.image, $n, GL_TEXTURE_INTERNAL_FORMAT], returns: GL_RGBA8}

  - name: every_level_is_sampled
    about: The chain is complete, and each level shows what was put in it.
    covers: [state.chain, behaviour.contents-change]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - allocate_chain: []
      - fill_chain: []
      - for: {n: [0, 1, 2, 3]}
        do: [draw: {size: ["max(4 >> $n, 1)", 8 >> $n], is: {pattern: $n}}]

  - name: other_levels_are_reset
    about: Storage frees an earlier level that lies beyond its number of levels.
    covers: [state.other-levels-reset]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - storage: {target: GL_TEXTURE_2D}
      - tex_sub_image: {target: $shape.image, level: 1, size: [1, 1], data: red}
        error: $no_such_level

  - name: other_levels_of_every_target
    about: Storage frees the levels beyond its number of levels on each target, and in each face.
    covers: [state.other-levels-reset]
    matrix: {form: $lean_forms, shape: {cube_map: $shapes.cube_map, texture_3d: $shapes.texture_3d, array_2d: $shapes.array_2d}}
    steps:
      - new_shape: []
      - measure: [2]
      - tex_image: {target: $shape.image, level: 2, size: [$w, $h, $d], data: red}
      - storage: {levels: 2}
      - tex_sub_image: {target: $shape.image, level: 2, size: [1, 1, 1], data: red}
        error: $no_such_level

  - name: proxy
    about: A proxy takes each level's size, again and again, and leaves the bound texture alone.
    covers: [state.proxy]
    api: [gl, glcore]
    matrix: {shape: $flat}
    steps:
      - new_shape: []
      - for: {width: [8, 32]}
        do:
          - glTexStorage2D: [GL_PROXY_TEXTURE_2D, 2, GL_RGBA8, $width, 4]
          - glGetTexLevelParameteriv: [GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH]
            returns: $width / 2
      - glTexStorage2D: [GL_PROXY_TEXTURE_2D, 1, GL_RGBA8, 4, 4]
      - {glGetTexLevelParameteriv: [GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH], returns: 4}
      - glTexImage2D: [GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - immutable_is: [GL_FALSE]

  - name: other_proxy_levels_are_reset
    about: Storage for a proxy resets the levels beyond its number of levels.
    covers: [state.other-levels-reset, state.proxy]
    api: [gl, glcore]
    steps:
      - glTexImage2D: [GL_PROXY_TEXTURE_2D, 1, GL_RGBA, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glTexStorage2D: [GL_PROXY_TEXTURE_2D, 1, GL_RGBA8, 4, 8]
      - {glGetTexLevelParameteriv: [GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH], returns: 0}

  - name: every_proxy
    about: Each proxy needs no bound texture, and answers a size above the limit with zeros and no error.
    covers: [state.proxy]
    api: [gl, glcore]
    matrix: {form: {core: $forms.core}}
    steps:
      - for:
          shape:
            texture_1d: {proxy: GL_PROXY_TEXTURE_1D, dims: 1, offered: 1}
            texture_2d: {proxy: GL_PROXY_TEXTURE_2D, dims: 2, offered: 1}
            cube_map: {proxy: GL_PROXY_TEXTURE_CUBE_MAP, dims: 2, offered: 1}
            texture_3d: {proxy: GL_PROXY_TEXTURE_3D, dims: 3, offered: 1}
            array_1d: {proxy: GL_PROXY_TEXTURE_1D_ARRAY, dims: 2, offered: gl >= 3.0}
            array_2d: {proxy: GL_PROXY_TEXTURE_2D_ARRAY, dims: 3, offered: gl >= 3.0}
        do:
          - if: $shape.offered
            then:
              - storage: {target: $shape.proxy, levels: 3, size: [8, 8, 2]}
              - {glGetTexLevelParameteriv: [$shape.proxy, 2, GL_TEXTURE_WIDTH], returns: 2}
              - storage: {target: $shape.proxy, levels: 3, size: [1 << 24, 1 << 24, 2]}
              - for: {n: [0, 2]}
                do: [{glGetTexLevelParameteriv: [$shape.proxy, $n, GL_TEXTURE_WIDTH], returns: 0}]

  - name: mipmaps_stay_within_the_levels
    about: GenerateMipmap fills the levels that exist and adds none.
    covers: [behaviour.contents-change]
    needs: gl or es >= 3.0
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - storage: {target: GL_TEXTURE_2D, levels: 2}
      - tex_sub_image: {target: $shape.image, size: $whole, data: green}
      - tex_sub_image: {target: $shape.image, level: 1, size: [2, 4], data: red}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - draw: {size: [2, 4], is: green}
      - tex_sub_image: {target: $shape.image, level: 2, size: [1, 1], data: red}
        error: $no_such_level

  - name: short_chain_is_complete
    about: Far minification samples the last level that exists.
    covers: [behaviour.level-clamp]
    needs: gl or es >= 3.0
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - storage: {target: GL_TEXTURE_2D, levels: 2}
      - tex_sub_image: {target: $shape.image, size: $whole, data: red}
      - tex_sub_image: {target: $shape.image, level: 1, size: [2, 4], data: green}
      - draw: {size: [1, 1], is: green}

  - name: base_level_is_clamped
    about: A base level past the last one samples the last one, whether it is set before or after the storage.
    covers: [behaviour.level-clamp]
    needs: gl or es >= 3.0
    matrix: {form: $forms, shape: $flat, early: {before: true, after: false}}
    steps:
      - new_shape: []
      - if: $early
        then: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 6]]
      - storage: {target: GL_TEXTURE_2D, levels: 2}
      - tex_sub_image: {target: $shape.image, size: $whole, data: red}
      - tex_sub_image: {target: $shape.image, level: 1, size: [2, 4], data: green}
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
      - new_shape: []
      - allocate_chain: []
      - immutable_is: [GL_TRUE]
      - {glGetIntegerv: [GL_PIXEL_UNPACK_BUFFER_BINDING], returns: $small}
      - {glGenTextures: [1], as: volume}
      - glBindTexture: [GL_TEXTURE_3D, $volume]
      - $form.d3: [GL_TEXTURE_3D, 2, GL_RGBA8, 4, 2, 8]

  - name: not_compiled
    about: The texture is immutable at once, and running the list allocates nothing.
    covers: [behaviour.not-compiled]
    api: [gl]
    matrix: {form: {core: $forms.core}, shape: $shapes}
    steps:
      - new_shape: []
      - glNewList: [1, GL_COMPILE]
      - allocate_chain: []
      - glEndList: []
      - immutable_is: [GL_TRUE]
      - new_shape: []
      - glCallList: [1]
      - immutable_is: [GL_FALSE]

  - name: odd_sizes_round_down
    about: A size that is no power of two halves by rounding down, and each side stops at 1.
    covers: [state.chain]
    needs: gl or es >= 3.0 or GL_OES_texture_npot
    matrix:
      form: $forms
      shape:
        texture_2d: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, dims: 2, w: 15, h: 5, d: 1, levels: 4}
        texture_3d: {bind: GL_TEXTURE_3D, image: GL_TEXTURE_3D, dims: 3, w: 5, h: 9, d: 7, levels: 4, api: [glcore, gles3]}
    steps:
      - new_shape: []
      - allocate_chain: []
      - for: {n: [1, 2, 3]}
        do:
          - paint: [$n, {pattern: $n}]
          - tex_sub_image: {target: $shape.image, level: $n, size: [$w + 1, $h, $d], data: red}
            error: GL_INVALID_VALUE
          - tex_sub_image: {target: $shape.image, level: $n, size: [$w, $h + 1, $d], data: red}
            error: GL_INVALID_VALUE
          - if: $shape.dims == 3
            then: [tex_sub_image: {target: $shape.image, level: $n, size: [$w, $h, $d + 1], data: red, error: GL_INVALID_VALUE}]
          - draw: {target: $shape.image, size: [$w, $h], r: 0.01, is: {pattern: $n}}

  - name: faces_are_apart
    about: Each face of a cube map has storage of its own at each level.
    covers: [state.chain, behaviour.contents-change]
    matrix: {form: $forms, shape: {cube_map: $shapes.cube_map}}
    steps:
      - new_shape: []
      - allocate_chain: []
      - for: {n: [0, 1]}
        do:
          - for: {face: $faces}
            do: [glTexSubImage2D: [$face, $n, 0, 0, 4 >> $n, 4 >> $n, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face % 8 * 2 + $n}]]
      - for: {face: $faces}
        do:
          - texels: {texture: $tex, target: $face, size: [4, 4], is: {pattern: $face % 8 * 2}}
          - draw: {target: $face, size: [2, 2], is: {pattern: $face % 8 * 2 + 1}}

  - name: replaces_earlier_images
    about: Storage replaces images of any size that the texture had and was sampled with, and keeps its parameters.
    covers: [state.chain, state.immutable]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - tex_image: {size: [1, 1], data: red}
      - draw: {size: [1, 1], is: red}
      - immutable_is: [GL_FALSE]
      - tex_image: {level: 1, size: [16, 16], data: red}
      - allocate_chain: []
      - {glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER], returns: GL_NEAREST_MIPMAP_NEAREST}
      - fill_chain: []
      - draw: {size: [4, 8], is: {pattern: 0}}
      - draw: {size: [2, 4], is: {pattern: 1}}

  - name: flag_is_shared
    about: A texture is immutable in every context of its share group.
    covers: [state.immutable, errors.redefinition]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - allocate_chain: []
      - glFinish: []
      - create_context: {name: other, share: main}
      - switch_context: other
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - immutable_is: [GL_TRUE]
      - tex_image: {size: $whole}
        error: GL_INVALID_OPERATION

  - name: every_target_stays_within_its_levels
    about: On each target, GenerateMipmap fills the levels that exist, and sampling stops at the last.
    covers: [behaviour.contents-change, behaviour.level-clamp]
    matrix: {form: $lean_forms, shape: $common}
    steps:
      - new_shape: []
      - storage: {levels: 2}
      - paint: [0, green]
      - paint: [1, red]
      - glGenerateMipmap: [$shape.bind]
      - paint: [0, red]
      - draw: {target: $shape.image, size: [1, 1], is: green}
      - tex_sub_image: {target: $shape.image, level: 2, size: [1, 1, 1], data: red}
        error: $no_such_level
      - immutable_is: [GL_TRUE]
      - level_range: {target: $shape.bind, base: 6, max: 1000}
      - draw: {target: $shape.image, size: [8, 8], is: green}

  - name: copies_and_parameters_still_work
    about: An immutable texture takes copied regions, and follows its filter.
    covers: [behaviour.contents-change]
    matrix: {form: $lean_forms, shape: $common}
    steps:
      - green_source: []
      - new_shape: []
      - storage: {levels: 2}
      - paint: [0, red]
      - paint: [1, blue]
      - if: $shape.dims == 3
        then: [glCopyTexSubImage3D: [$shape.image, 1, 0, 0, 0, 0, 0, $w, $h]]
        else: [glCopyTexSubImage2D: [$shape.image, 1, 0, 0, 0, 0, $w, $h]]
      - draw: {target: $shape.image, size: [1, 1], r: 0.01, is: green}
      - glTexParameteri: [$shape.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - draw: {target: $shape.image, size: [1, 1], r: 0.01, is: red}

  - name: maximum_level_is_clamped
    about: The maximum level is raised to the base level and lowered to the last, whether set before or after the storage.
    covers: [behaviour.level-clamp]
    matrix: {form: $lean_forms, shape: $flat, early: {before: true, after: false}}
    steps:
      - new_shape: []
      - if: $early
        then: [level_range: {target: $shape.bind, base: 1, max: 0}]
      - storage: {target: GL_TEXTURE_2D, levels: 3}
      - for: {l: {base: [0, red], middle: [1, green], last: [2, blue]}}
        do: [paint: [$l.0, $l.1]]
      - if: not $early
        then: [level_range: {target: $shape.bind, base: 1, max: 0}]
      - draw: {size: [1, 1], is: green}
      - level_range: {target: $shape.bind, base: 0, max: 1}
      - draw: {size: [1, 1], is: green}
      - level_range: {target: $shape.bind, base: 0, max: 3}
      - draw: {size: [1, 1], is: blue}
      - level_range: {target: $shape.bind, base: 3, max: 3}
      - draw: {size: [4, 8], is: blue}

  - name: range_set_first_limits_nothing
    about: Every level is allocated, whatever base and maximum level were set before.
    covers: [state.chain, behaviour.level-clamp]
    matrix: {form: $lean_forms, shape: $common}
    steps:
      - new_shape: []
      - level_range: {target: $shape.bind, base: 1, max: 1}
      - allocate_chain: []
      - for: {l: {base: [0, red], middle: [1, green], last: [2, blue]}}
        do: [paint: [$l.0, $l.1]]
      - draw: {target: $shape.image, size: [4, 4], is: green}
      - level_range: {target: $shape.bind, base: 0, max: 2}
      - draw: {target: $shape.image, size: [8, 8], is: red}
      - draw: {target: $shape.image, size: [1, 1], is: blue}

  - name: attached_before_storage
    about: A framebuffer becomes complete, and renders to the texture, once its attachment has storage.
    covers: [behaviour.attachment]
    matrix: {form: $forms, shape: $planes}
    steps:
      - new_shape: []
      - new_framebuffer: {as: framebuffer}
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $shape.image, $tex, 0]
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT}
      - allocate_chain: []
      - clear_to_green: []
      - draw: {target: $shape.image, size: [$shape.w, $shape.h], is: green}

  - name: attached_before_resizing
    about: An attachment takes the size that storage gives its image.
    covers: [behaviour.attachment]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - tex_image: {size: [2, 2], data: red}
      - new_framebuffer: {as: framebuffer}
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - clear_to_green: []
      - allocate_chain: []
      - fill_chain: []
      - {glReadPixels: [0, 0, 4, 8, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 0}}

  - name: any_level_can_be_attached
    about: A level outside the range from base to maximum can be rendered to.
    covers: [behaviour.attachment]
    needs: es or gl >= 4.5
    matrix: {form: $lean_forms, shape: $flat}
    steps:
      - new_shape: []
      - allocate_chain: []
      - fill_chain: []
      - level_range: {target: $shape.bind, base: 2, max: 2}
      - new_framebuffer: {as: framebuffer}
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 1]
      - clear_to_green: []
      - for: {l: {base: [0, {pattern: 0}], cleared: [1, green], last: [3, {pattern: 3}]}}
        do: [texels: {texture: $tex, level: $l.0, size: ["max(4 >> $l.0, 1)", 8 >> $l.0], is: $l.1}]
