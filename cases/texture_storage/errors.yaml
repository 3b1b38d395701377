spec: texture_storage
define:
  # The texture is still mutable and empty, and the legal call then works.
  untouched_then_legal:
    steps:
      - immutable_is: [GL_FALSE]
      - tex_sub_image: {target: $shape.image, size: [1, 1, 1], data: red}
        error: $no_such_level
      - allocate_chain: []
  target_is_refused:
    takes: [wrong]
    steps:
      - {glGenTextures: [1], as: other}
      - glBindTexture: [$wrong, $other]
      - storage: {target: $wrong, size: [4, 4, 6]}
        error: GL_INVALID_ENUM
      - {glGetTexParameteriv: [$wrong, GL_TEXTURE_IMMUTABLE_FORMAT], returns: GL_FALSE}
cases:
  - name: bad_target
    about: A face, or a target with another number of dimensions, is refused.
    covers: [errors.target]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, GL_RENDERBUFFER]}
        do: [storage: {target: $bad, size: [4, 4, 4], error: GL_INVALID_ENUM}]
      - if: es
        then: [storage: {target: GL_PROXY_TEXTURE_2D, size: [4, 4, 4], error: GL_INVALID_ENUM}]
      # With a texture bound to the wrong target, no other error applies.
      - if: $shape.dims != 2
        then: [target_is_refused: [GL_TEXTURE_2D], target_is_refused: [GL_TEXTURE_CUBE_MAP]]
      - if: $shape.dims != 3 and (gl or es >= 3.0)
        then: [target_is_refused: [GL_TEXTURE_3D]]
      - if: $shape.dims != 3 and (gl >= 3.0 or es >= 3.0)
        then: [target_is_refused: [GL_TEXTURE_2D_ARRAY]]
      - if: $shape.dims != 2 and gl >= 3.1
        then: [target_is_refused: [GL_TEXTURE_1D_ARRAY], target_is_refused: [GL_TEXTURE_RECTANGLE]]
      - if: $shape.dims != 1 and gl
        then: [target_is_refused: [GL_TEXTURE_1D]]
      - if: $shape.dims == 2 and (gl >= 3.2 or es >= 3.1)
        then: [target_is_refused: [GL_TEXTURE_2D_MULTISAMPLE]]
      - untouched_then_legal: []

  - name: default_texture
    about: A default texture cannot be made immutable.
    covers: [errors.default-texture]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - storage: {levels: $shape.levels}
        error: GL_INVALID_OPERATION
      - immutable_is: [GL_FALSE]
      - tex_sub_image: {target: $shape.image, size: [1, 1, 1], data: red}
        error: $no_such_level
      - new_shape: []
      - allocate_chain: []

  - name: below_one
    about: The level count and each size must be at least 1.
    covers: [errors.below-one]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - for: {bad: [0, -1]}
        do:
          - storage: {levels: $bad}
            error: GL_INVALID_VALUE
          - storage: {size: [$bad, 4, 6]}
            error: GL_INVALID_VALUE
          - storage: {size: [$bad, $bad, 6]}
            error: GL_INVALID_VALUE
          - if: $shape.dims >= 2
            then: [storage: {size: [4, $bad, 6], error: GL_INVALID_VALUE}]
          - if: $shape.dims == 3
            then: [storage: {size: [4, 4, $bad], error: GL_INVALID_VALUE}]
      - untouched_then_legal: []

  - name: too_many_levels
    about: One level more than the whole chain is refused.
    covers: [errors.too-many-levels]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - if: $shape.bind == GL_TEXTURE_RECTANGLE
        # TexImage would refuse its second level as well.
        then: [storage: {levels: 2, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}]
        else:
          - storage: {levels: $shape.levels + 1}
            error: GL_INVALID_OPERATION
          - storage: {levels: 4, size: [7, 7, 6]}
            error: GL_INVALID_OPERATION
          # TexImage would refuse the levels past the limit as well.
          - storage: {levels: 0x7FFFFFFF}
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
          - storage: {levels: 2, size: [1, 1, 1 + 5 * ($shape.bind == GL_TEXTURE_CUBE_MAP_ARRAY)]}
            error: GL_INVALID_OPERATION
      - untouched_then_legal: []

  - name: unsized_format
    about: A base format is refused.
    covers: [errors.unsized-format]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - for: {bad: [GL_RGBA, GL_RGB, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA]}
        do: [storage: {internal_format: $bad, error: GL_INVALID_ENUM}]
      - if: gl >= 3.0
        then:
          - for: {bad: [GL_RED, GL_RG, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL]}
            do:
              - if: $shape.bind != GL_TEXTURE_3D or $bad == GL_RED or $bad == GL_RG
                then: [storage: {internal_format: $bad, error: GL_INVALID_ENUM}]
      - if: gl and not core
        then: [storage: {internal_format: GL_INTENSITY, error: GL_INVALID_ENUM}]
      - untouched_then_legal: []

  - name: format_of_another_api
    about: ES refuses a sized format that only desktop GL has.
    covers: [errors.image-rules]
    api: [gles2, gles3]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - storage: {internal_format: GL_RGBA12}
        error: [GL_INVALID_ENUM, GL_INVALID_VALUE]
      - untouched_then_legal: []

  - name: image_rules
    about: A width above the limit is refused, and so is a cube map that is not square.
    covers: [errors.image-rules]
    matrix:
      form: $forms
      shape: {texture_2d: $shapes.texture_2d, cube_map: $shapes.cube_map}
    steps:
      - new_shape: []
      - if: $shape.bind == GL_TEXTURE_CUBE_MAP
        then: [storage: {size: [4, 2], error: GL_INVALID_VALUE}]
        else:
          - glGetIntegerv: [GL_MAX_TEXTURE_SIZE]
            as: most
          - storage: {size: [$most * 2, 1]}
            error: GL_INVALID_VALUE
      - untouched_then_legal: []

  - name: no_redefinition
    about: Neither storage nor an image can be given again, even of the same shape or on another level.
    covers: [errors.redefinition]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - allocate_chain: []
      - storage: {levels: $shape.levels}
        error: GL_INVALID_OPERATION
      - tex_image: {target: $shape.image, size: $whole}
        error: GL_INVALID_OPERATION
      - tex_image: {target: $shape.image, size: [1, 1, 6]}
        error: GL_INVALID_OPERATION
      - tex_image: {target: $shape.image, size: [0, 0, 0]}
        error: GL_INVALID_OPERATION
      - if: $shape.levels > 1
        then: [tex_image: {target: $shape.image, level: $shape.levels,
            size: [1, 1, 1 + 5 * ($shape.bind == GL_TEXTURE_CUBE_MAP_ARRAY)], error: GL_INVALID_OPERATION}]
      - if: $shape.dims < 3
        then: [green_source: []]
      - if: $shape.dims == 1
        then: [{glCopyTexImage1D: [$shape.image, 0, GL_RGBA, 0, 0, $shape.w, 0], error: GL_INVALID_OPERATION}]
      - if: $shape.dims == 2
        then: [{glCopyTexImage2D: [$shape.image, 0, GL_RGBA, 0, 0, $shape.w, $shape.h, 0], error: GL_INVALID_OPERATION}]
      - if: $shape.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {face: $faces}
            do: [tex_image: {target: $face, level: 1, size: [2, 2], error: GL_INVALID_OPERATION}]
      - tex_sub_image: {target: $shape.image, size: $whole, data: {pattern: 1}}
      - immutable_is: [GL_TRUE]

  - name: refusal_keeps_the_texels
    about: A refused copy, image or storage call leaves every texel, and a partial copy still works.
    covers: [errors.redefinition, behaviour.contents-change]
    matrix: {form: $forms, shape: $flat}
    steps:
      - green_source: []
      - new_shape: []
      - allocate_chain: []
      - fill_chain: []
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 8, 0]
        error: GL_INVALID_OPERATION
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_OPERATION
      - storage: {target: GL_TEXTURE_2D, size: [2, 2]}
        error: GL_INVALID_OPERATION
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 2, 0, 0, 2, 3]
      - texels: {texture: $tex, size: [4, 8], is: {layers: [{pattern: 0}, {color: green, at: [1, 2], size: [2, 3]}]}}

  - name: flag_is_read_only
    about: TexParameter can neither set nor clear the flag.
    covers: [errors.read-only]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_TRUE]
        error: GL_INVALID_ENUM
      - {glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, [1]], error: GL_INVALID_ENUM}
      - {glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, [1]], error: GL_INVALID_ENUM}
      - untouched_then_legal: []
      - {glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_LEVELS, 1], error: GL_INVALID_ENUM}
      - if: gl >= 4.3 or es >= 3.0
        then: [{glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_LEVELS], returns: 4}]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
        error: GL_INVALID_ENUM
      - immutable_is: [GL_TRUE]

  - name: each_side_has_a_limit
    about: One texel or layer more than the limit is refused on each side, and the limit itself is not.
    covers: [errors.image-rules]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_shape: []
      - let: {cube: $shape.bind == GL_TEXTURE_CUBE_MAP or $shape.bind == GL_TEXTURE_CUBE_MAP_ARRAY}
      - {glGetIntegerv: [$shape.limit], as: most}
      - storage: {size: [$most + 1, 1 + $most * $cube, 6]}
        error: GL_INVALID_VALUE
      - if: $shape.dims >= 2 and $shape.bind != GL_TEXTURE_1D_ARRAY
        then: [storage: {size: [1, $most + 1, 6], error: GL_INVALID_VALUE}]
      - if: $shape.bind == GL_TEXTURE_3D
        then: [storage: {size: [1, 1, $most + 1], error: GL_INVALID_VALUE}]
      - if: $shape.bind == GL_TEXTURE_1D_ARRAY or $shape.dims == 3 and $shape.bind != GL_TEXTURE_3D
        then:
          - {glGetIntegerv: [GL_MAX_ARRAY_TEXTURE_LAYERS], as: layers}
          - storage: {size: [1, 1 + $layers * (3 - $shape.dims), $layers + 1 + $cube * (5 - $layers % 6)]}
            error: GL_INVALID_VALUE
      - if: $cube
        then:
          - storage: {size: [2, 4, 6]}
            error: GL_INVALID_VALUE
          - if: $shape.dims == 3
            then: [storage: {size: [4, 4, 8], error: GL_INVALID_VALUE}]
          - untouched_then_legal: []
        else:
          - immutable_is: [GL_FALSE]
          - storage: {levels: 1 + log2($most) * ($shape.levels > 1), size: [$most, 1, 1]}
            error: [GL_NO_ERROR, GL_OUT_OF_MEMORY]

  - name: format_rules
    about: An unknown format is refused, and so is depth in a 3D texture.
    covers: [errors.image-rules]
    matrix: {form: $forms, shape: {texture_2d: $shapes.texture_2d, texture_3d: $shapes.texture_3d}}
    steps:
      - new_shape: []
      - for: {bad: [0, GL_TEXTURE_2D]}
        do: [storage: {internal_format: $bad, error: [GL_INVALID_ENUM, GL_INVALID_VALUE, GL_INVALID_OPERATION]}]
      - if: $shape.dims == 3 and (gl >= 3.0 or es)
        then: [storage: {internal_format: GL_DEPTH_COMPONENT16, error: GL_INVALID_OPERATION}]
      - untouched_then_legal: []

  - name: refusal_keeps_mutable_images
    about: A storage call that is refused leaves the images that the texture had.
    covers: [errors.below-one, errors.too-many-levels, errors.unsized-format, errors.image-rules]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_shape: []
      - for: {n: [0, 1, 2, 3]}
        do: [tex_image: {level: $n, size: ["max(4 >> $n, 1)", 8 >> $n], data: {pattern: $n}}]
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: most}
      - storage: {target: GL_TEXTURE_2D, levels: 0, size: [2, 2]}
        error: GL_INVALID_VALUE
      - storage: {target: GL_TEXTURE_2D, levels: 3, size: [2, 2]}
        error: GL_INVALID_OPERATION
      - storage: {target: GL_TEXTURE_2D, internal_format: GL_RGBA, size: [2, 2]}
        error: GL_INVALID_ENUM
      - storage: {target: GL_TEXTURE_2D, size: [2 * $most, 2]}
        error: GL_INVALID_VALUE
      - draw: {size: [4, 8], is: {pattern: 0}}
      - draw: {size: [2, 4], is: {pattern: 1}}
      - if: gl >= 4.3 or es >= 3.0
        then: [{glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_LEVELS], returns: 0}]

  - name: es2_needs_the_whole_chain
    about: Without a maximum level, storage has one level or all of them.
    covers: [errors.es2-chain]
    needs: es < 3.0 and not GL_APPLE_texture_max_level
    matrix: {form: {ext: $forms.ext}, shape: $planes}
    steps:
      - new_shape: []
      - storage: {levels: 2}
        error: GL_INVALID_OPERATION
      - untouched_then_legal: []

  - name: es2_npot_has_one_level
    about: Without OES_texture_npot, a size that is no power of two has one level.
    covers: [errors.es2-chain]
    needs: es < 3.0 and not GL_OES_texture_npot
    matrix: {form: {ext: $forms.ext}, shape: $flat}
    steps:
      - new_shape: []
      - storage: {levels: 3, size: [6, 4]}
        error: GL_INVALID_OPERATION
      - storage: {levels: 3, size: [4, 3]}
        error: GL_INVALID_OPERATION
      - immutable_is: [GL_FALSE]
      - storage: {size: [6, 3]}

  - name: compressed_target
    about: Neither a rectangle nor a 3D texture holds these blocks.
    covers: [errors.compressed-target]
    api: [glcore, gles3]
    needs: es or gl >= 4.5
    matrix: {t: targets GL_TEXTURE_RECTANGLE GL_TEXTURE_3D}
    steps:
      - new_texture: {target: $t.target}
      - for: {f: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_R11_EAC GL_COMPRESSED_RED_RGTC1}
        do: [tex_storage: {target: $t.target, internal_format: $f.internal, size: [4, 4, 4], error: GL_INVALID_OPERATION}]
      - parameter_is: [$t.target, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
      - tex_storage: {target: $t.target, size: [4, 4, 4]}
