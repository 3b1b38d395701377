spec: texture_views
define:
  # GL 4.6 also has a rule for the empty range that results.
  past_the_end: [GL_INVALID_VALUE, GL_INVALID_OPERATION]
cases:
  - name: name_zero
    about: The default texture cannot become a view.
    covers: [errors.name-zero]
    steps:
      - patterned_storage: {}
      - {glTextureView: [0, GL_TEXTURE_2D, $tex, GL_RGBA8, 0, 1, 0, 1], error: GL_INVALID_VALUE}
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
      - new_view: {}

  - name: name_must_be_fresh
    about: A deleted name, a bound texture, a view and the original itself are all refused, and keep what they had.
    covers: [errors.name-unusable]
    api: [gl, glcore, gles3]
    steps:
      - patterned_storage: {}
      - new_view: {level: 1}
      - new_texture: {as: bound}
      - names_of_no_texture: {}
      - for: {name: [$deleted, $bound, $view, $tex]}
        do:
          - {glTextureView: [$name, GL_TEXTURE_2D, $tex, GL_RGBA8, 2, 1, 0, 1], error: GL_INVALID_OPERATION}
      - {glIsTexture: [$deleted], returns: GL_FALSE}
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
      - texels: {texture: $view, size: [4, 2], is: {pattern: 2}}
      - level_holds: {is: {pattern: 1}}

  - name: created_name
    about: A texture from CreateTextures already has a target.
    covers: [errors.name-unusable]
    api: [glcore]
    needs: gl >= 4.5 or GL_ARB_direct_state_access
    steps:
      - patterned_storage: {}
      - {glCreateTextures: [GL_TEXTURE_2D, 1], as: created}
      - {glTextureView: [$created, GL_TEXTURE_2D, $tex, GL_RGBA8, 0, 1, 0, 1], error: GL_INVALID_OPERATION}
      - {glGetTextureParameteriv: [$created, GL_TEXTURE_IMMUTABLE_FORMAT], returns: GL_FALSE}

  - name: original_must_be_a_texture
    about: Zero and a deleted name are no originals.
    covers: [errors.original-name]
    steps:
      - {glGenTextures: [1], as: view}
      - names_of_no_texture: {}
      - for: {original: [0, $deleted]}
        do:
          - {glTextureView: [$view, GL_TEXTURE_2D, $original, GL_RGBA8, 0, 1, 0, 1], error: GL_INVALID_VALUE}
      # It is not immutable either.
      - {glTextureView: [$view, GL_TEXTURE_2D, $unbound, GL_RGBA8, 0, 1, 0, 1], error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - patterned_storage: {}
      - glTextureView: [$view, GL_TEXTURE_2D, $tex, GL_RGBA8, 0, 1, 0, 1]

  - name: original_must_be_immutable
    about: A complete texture is no original until it has storage.
    covers: [errors.original-mutable]
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - view_is_refused: {error: GL_INVALID_OPERATION}
      - tex_storage: {size: [8, 4]}
      - new_view: {}

  - name: target
    about: Each original takes the targets of its row in the table, and no other.
    covers: [errors.target]
    matrix: {t: targets where not buffer and not external}
    steps:
      - patterned_storage: {target: $t.target}
      - for: {v: targets where not external}
        do:
          - if: $targets_suit
            then: [new_view: {target: $v.target, layers: 1 + 5 * $v.cube}]
          - if: not $targets_suit and not $v.cube
            then: [view_is_refused: {target: $v.target, error: GL_INVALID_OPERATION}]
          # Most of these originals lack six layers too.
          - if: not $targets_suit and $v.cube
            then: [view_is_refused: {target: $v.target, layers: 6, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}]
      - for: {other: [0, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_PROXY_TEXTURE_2D, GL_RENDERBUFFER]}
        do:
          - view_is_refused: {target: $other, error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}

  - name: format_class
    about: An original takes every format of its class, and none of another.
    covers: [errors.format-class]
    matrix:
      f: formats GL_RGBA32F GL_RGB32UI GL_RG32F GL_RGB16F GL_RGBA8 GL_RGB9_E5 GL_SRGB8 GL_R16UI GL_R8_SNORM
        GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_SIGNED_RG_RGTC2 GL_COMPRESSED_RGBA_BPTC_UNORM GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT GL_COMPRESSED_RGBA_S3TC_DXT5_EXT
    steps: &every_format
      - new_texture: {}
      - tex_storage: {internal_format: $f.internal, size: [8, 8]}
      # The extensions for sRGB of one and two channels do not speak of views.
      - for: {g: formats where sized and not legacy and not etc1 and not (srgb and bytes < 3)}
        do:
          - if: $g.view_class == $f.view_class
            then: [new_view: {format: $g.internal}]
            else: [view_is_refused: {format: $g.internal, error: GL_INVALID_OPERATION}]

  - name: es_format_class
    about: On ES the ETC2 and ASTC formats have classes too.
    covers: [errors.format-class]
    api: [gles3]
    matrix: {f: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC GL_COMPRESSED_R11_EAC GL_COMPRESSED_RGBA_ASTC_4x4 GL_COMPRESSED_RGBA_ASTC_8x5}
    steps: *every_format

  - name: format_without_class
    about: A format outside the table can be viewed only as itself.
    covers: [errors.format-without-class]
    matrix: {f: formats GL_RGB565 GL_RGBA4 GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT32F GL_DEPTH24_STENCIL8}
    steps:
      - new_texture: {}
      - tex_storage: {internal_format: $f.internal, size: [8, 4]}
      - for: {other: [GL_RGB565, GL_RGBA4, GL_RGB5_A1, GL_R16UI, GL_R32F, GL_RGBA8, GL_DEPTH_COMPONENT24, GL_DEPTH24_STENCIL8]}
        do:
          - if: $other != $f.internal
            then: [view_is_refused: {format: $other, error: GL_INVALID_OPERATION}]
      - view_is_refused: {format: $f.base, error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}
      - new_view: {format: $f.internal}

  - name: first_level_and_layer
    about: A view may start at the last level and layer of its original, which may be a view, and no later.
    covers: [errors.first-level-or-layer]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_view: {as: part, target: GL_TEXTURE_2D_ARRAY, level: 1, levels: 1, layer: 2, layers: 3}
      - for: {o: {whole: {name: $tex, levels: 3, layers: 6}, part: {name: $part, levels: 1, layers: 3}}}
        do:
          - view_is_refused: {of: $o.name, level: $o.levels, error: $past_the_end}
          - view_is_refused: {of: $o.name, layer: $o.layers, error: $past_the_end}
          - new_view: {of: $o.name, level: $o.levels - 1, layer: $o.layers - 1}

  - name: first_level_and_layer_do_not_wrap
    about: The largest unsigned number is past the end, also once a view's own offset is added.
    covers: [errors.first-level-or-layer]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_view: {as: part, target: GL_TEXTURE_2D_ARRAY, level: 1, levels: 2, layer: 1, layers: 3}
      - for: {original: [$tex, $part]}
        do:
          - view_is_refused: {of: $original, level: 0xFFFFFFFF, error: $past_the_end}
          - view_is_refused: {of: $original, layer: 0xFFFFFFFF, error: $past_the_end}

  - name: cube_layers
    about: A cube map takes six layers, counted after clamping.
    covers: [errors.cube-layers]
    steps:
      - new_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 13]}
      - for: {count: [1, 5, 7, 12]}
        do: [view_is_refused: {target: GL_TEXTURE_CUBE_MAP, layers: $count, error: GL_INVALID_VALUE}]
      - view_is_refused: {target: GL_TEXTURE_CUBE_MAP, layer: 8, layers: 6, error: GL_INVALID_VALUE}
      - new_view: {target: GL_TEXTURE_CUBE_MAP, layer: 7, layers: 100}

  - name: cube_array_layers
    about: A cube map array takes whole cubes, counted after clamping.
    covers: [errors.cube-array-layers]
    matrix: {v: targets GL_TEXTURE_CUBE_MAP_ARRAY}
    steps:
      - new_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 13]}
      - for: {count: [1, 5, 7, 18]}
        do: [view_is_refused: {target: $v.target, layers: $count, error: GL_INVALID_VALUE}]
      - new_view: {target: $v.target, layer: 1, layers: 13}

  - name: single_layer
    about: A target without layers takes a count of 1, which is not clamped first.
    covers: [errors.single-layer]
    matrix: {t: targets where not cube and not array and not buffer and not external}
    steps:
      - patterned_storage: {target: $t.target}
      - view_is_refused: {target: $t.target, layers: 2, error: GL_INVALID_VALUE}
      - view_is_refused: {target: $t.target, layers: 0, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - new_view: {target: $t.target}

  - name: cube_not_square
    about: Six layers make a cube only if they are square.
    covers: [errors.cube-not-square]
    matrix: {v: targets where cube}
    steps:
      - new_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, size: [8, 4, 6]}
      - view_is_refused: {target: $v.target, layers: 6, error: GL_INVALID_OPERATION}
      - new_view: {target: GL_TEXTURE_2D_ARRAY, layers: 6}

  - name: empty
    about: A view has at least one level and one layer.
    covers: [errors.empty]
    api: [glcore]
    needs: gl >= 4.5
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - view_is_refused: {target: GL_TEXTURE_2D_ARRAY, levels: 0, error: GL_INVALID_OPERATION}
      - view_is_refused: {target: GL_TEXTURE_2D_ARRAY, layers: 0, error: GL_INVALID_OPERATION}

  - name: no_redefinition
    about: A view takes neither an image nor storage of its own.
    covers: [errors.redefinition]
    steps:
      - patterned_storage: {}
      - new_view: {level: 1}
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - tex_image: {size: [4, 2], internal_format: GL_RGBA8, data: red, error: GL_INVALID_OPERATION}
      - tex_storage: {size: [4, 2], error: GL_INVALID_OPERATION}
      - texels: {texture: $view, size: [4, 2], is: {pattern: 2}}

  - name: update_stays_inside_the_view
    about: An update cannot reach a level or a layer that the data store has and the view lacks.
    covers: [behaviour.selection]
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY}
      - new_view: {target: GL_TEXTURE_2D_ARRAY, level: 1, layer: 1, layers: 2}
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $view]
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [0, 0, 2], size: [1, 1, 1], data: red, error: GL_INVALID_VALUE}
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, size: [5, 1, 1], data: red, error: GL_INVALID_VALUE}
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, level: 1, size: [1, 1, 1], data: red, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - for: {n: [1, 2]}
        do: [level_holds: {target: GL_TEXTURE_2D_ARRAY, level: $n, is: {pattern: 1 + $n}}]
