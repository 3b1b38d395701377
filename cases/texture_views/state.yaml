spec: texture_views
cases:
  - name: storage_spans_the_texture
    about: The view parameters are 0 at first, and after storage count all its levels and layers.
    covers: [state.storage]
    matrix: {t: targets where not buffer and not external}
    steps:
      - new_texture: {target: $t.target}
      - range_is: {target: $t.target, level: 0, levels: 0, layer: 0, layers: 0}
      - patterned_storage: {target: $t.target}
      - let: {count: $d}
      - if: $t.target == GL_TEXTURE_3D
        then: [let: {count: 1}]
      - if: $t.target == GL_TEXTURE_1D_ARRAY
        then: [let: {count: $h}]
      - range_is: {target: $t.target, level: 0, levels: 1 + 2 * $t.mipmaps, layer: 0, layers: $count}

  - name: range
    about: A view is an immutable texture that reports its range, clamped to the original, which stays as it was.
    covers: [state.range]
    api: [gl, glcore, gles3]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_view: {target: GL_TEXTURE_2D_ARRAY, level: 1, levels: 0xFFFFFFFF, layer: 2, layers: 0xFFFFFFFF}
      - {glIsTexture: [$view], returns: GL_TRUE}
      - state_is: [GL_TEXTURE_BINDING_2D_ARRAY, $tex]
      - range_is: {target: GL_TEXTURE_2D_ARRAY, level: 0, levels: 3, layer: 0, layers: 6}
      - {glBindTexture: [GL_TEXTURE_2D, $view], error: GL_INVALID_OPERATION}
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $view]
      - range_is: {target: GL_TEXTURE_2D_ARRAY, level: 1, levels: 2, layer: 2, layers: 4}
      - parameter_is: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_IMMUTABLE_FORMAT, GL_TRUE]
      - parameter_is: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_IMMUTABLE_LEVELS, 3]

  - name: view_of_a_view
    about: The offsets of nested views add up, and the inner one is clamped to the outer.
    covers: [state.range, behaviour.selection]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_view: {as: outer, target: GL_TEXTURE_2D_ARRAY, level: 1, levels: 2, layer: 1, layers: 4}
      - new_view: {of: $outer, target: GL_TEXTURE_2D_ARRAY, level: 1, levels: 9, layer: 2, layers: 9}
      - bind_for_drawing: {target: GL_TEXTURE_2D_ARRAY}
      - range_is: {target: GL_TEXTURE_2D_ARRAY, level: 2, levels: 1, layer: 3, layers: 2}
      - parameter_is: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_IMMUTABLE_LEVELS, 3]
      - slices_hold: {texture: $view, target: GL_TEXTURE_2D_ARRAY, size: [2, 2, 2], is: {pattern: 3, from: [0, 0, 3]}}
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 1, size: [2, 2], is: {pattern: 3, from: [0, 0, 4]}}

  - name: images
    about: Level 0 of a view is its first, with its own layers and format, and there is none after its last.
    covers: [state.images]
    steps:
      - patterned_storage: {target: GL_TEXTURE_CUBE_MAP}
      - new_view: {target: GL_TEXTURE_2D_ARRAY, format: GL_R32UI, level: 1, layer: 1, layers: 3}
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $view]
      - for: {p: [[GL_TEXTURE_WIDTH, 4], [GL_TEXTURE_HEIGHT, 4], [GL_TEXTURE_DEPTH, 3], [GL_TEXTURE_INTERNAL_FORMAT, GL_R32UI],
          [GL_TEXTURE_RED_SIZE, 32], [GL_TEXTURE_GREEN_SIZE, 0], [GL_TEXTURE_RED_TYPE, GL_UNSIGNED_INT]]}
        do: [level_parameter_is: {target: GL_TEXTURE_2D_ARRAY, pname: $p.0, value: $p.1}]
      - level_parameter_is: {target: GL_TEXTURE_2D_ARRAY, level: 1, pname: GL_TEXTURE_WIDTH, value: 0}
      - level_parameter_is: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, pname: GL_TEXTURE_INTERNAL_FORMAT, value: GL_RGBA8}

  - name: multisample_images
    about: A view of a multisample texture has its samples, and shows what was rendered to its layer.
    covers: [state.images, behaviour.selection]
    matrix: {t: targets GL_TEXTURE_2D_MULTISAMPLE_ARRAY}
    steps:
      - patterned_storage: {target: $t.target}
      - {glGetTexLevelParameteriv: [$t.target, 0, GL_TEXTURE_SAMPLES], as: samples}
      - new_framebuffer: {}
      - for: {n: [2, 3]}
        do:
          - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 0, $n]
          - need_complete_framebuffer: {}
          - clear_to: {red: 3 - $n, green: $n - 2}
      - new_view: {target: GL_TEXTURE_2D_MULTISAMPLE, layer: 3}
      - glBindTexture: [GL_TEXTURE_2D_MULTISAMPLE, $view]
      - level_parameter_is: {target: GL_TEXTURE_2D_MULTISAMPLE, pname: GL_TEXTURE_SAMPLES, value: $samples}
      - level_parameter_is: {target: GL_TEXTURE_2D_MULTISAMPLE, pname: GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, value: GL_TRUE}
      - draw: {target: GL_TEXTURE_2D_MULTISAMPLE, sample: 0, size: [8, 4], is: green}

  - name: own_parameters
    about: A view inherits no parameter, and neither texture feels the other's.
    covers: [state.own-parameters]
    steps:
      - patterned_storage: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_BLUE]
      - level_range: {base: 1, max: 1}
      - draw: {size: [4, 2], is: {pattern: 2, swizzle: bgba}}
      - new_view: {levels: 3}
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0]
      - bind_for_drawing: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ZERO]
      - draw: {size: [8, 4], is: {pattern: 1, swizzle: r0ba}}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [4, 2], is: {pattern: 2, swizzle: bgba}}
