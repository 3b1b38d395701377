spec: texture_storage
define:
  # The texture is still mutable and empty, and the legal call then works.
  untouched_then_legal:
    steps:
      - immutable_is: [GL_FALSE]
      - fill: [0, [1, 1, 1], red, [GL_INVALID_OPERATION, GL_INVALID_VALUE]]
      - allocate_chain: []
cases:
  - name: bad_target
    about: A face, or a target with another number of dimensions, is refused.
    covers: [errors.target]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - for: {bad: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_RENDERBUFFER]}
        do: [storage: [$bad, 1, GL_RGBA8, [4, 4, 4], [GL_INVALID_ENUM]]]
      - if: $shape.dims == 2
        then: [storage: [GL_TEXTURE_3D, 1, GL_RGBA8, [4, 4, 4], [GL_INVALID_ENUM, GL_INVALID_OPERATION]]]
        else: [storage: [GL_TEXTURE_2D, 1, GL_RGBA8, [4, 4, 4], [GL_INVALID_ENUM, GL_INVALID_OPERATION]]]
      - untouched_then_legal: []

  - name: default_texture
    about: A default texture cannot be made immutable.
    covers: [errors.default-texture]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - storage: [$shape.bind, $shape.levels, GL_RGBA8, $whole, GL_INVALID_OPERATION]
      - immutable_is: [GL_FALSE]
      - new_texture: []
      - allocate_chain: []

  - name: below_one
    about: The level count and each size must be at least 1.
    covers: [errors.below-one]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - for: {bad: [0, -1]}
        do:
          - storage: [$shape.bind, $bad, GL_RGBA8, $whole, GL_INVALID_VALUE]
          - storage: [$shape.bind, 1, GL_RGBA8, [$bad, 4, 4], GL_INVALID_VALUE]
          - if: $shape.dims >= 2
            then: [storage: [$shape.bind, 1, GL_RGBA8, [4, $bad, 4], GL_INVALID_VALUE]]
          - if: $shape.dims == 3
            then: [storage: [$shape.bind, 1, GL_RGBA8, [4, 4, $bad], GL_INVALID_VALUE]]
      - untouched_then_legal: []

  - name: too_many_levels
    about: One level more than the whole chain is refused.
    covers: [errors.too-many-levels]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - storage: [$shape.bind, $shape.levels + 1, GL_RGBA8, $whole, GL_INVALID_OPERATION]
      - untouched_then_legal: []

  - name: unsized_format
    about: A base format is refused.
    covers: [errors.unsized-format]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - for: {bad: [GL_RGBA, GL_RGB, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA]}
        do: [storage: [$shape.bind, 1, $bad, $whole, GL_INVALID_ENUM]]
      - untouched_then_legal: []

  - name: image_rules
    about: A width above the limit is refused, and so is a cube map that is not square.
    covers: [errors.image-rules]
    matrix:
      form: $forms
      shape: {texture_2d: $shapes.texture_2d, cube_map: $shapes.cube_map}
    steps:
      - new_texture: []
      - if: $shape.bind == GL_TEXTURE_CUBE_MAP
        then: [storage: [$shape.bind, 1, GL_RGBA8, [4, 2], GL_INVALID_VALUE]]
        else:
          - glGetIntegerv: [GL_MAX_TEXTURE_SIZE]
            as: most
          - storage: [$shape.bind, 1, GL_RGBA8, [$most * 2, 1], GL_INVALID_VALUE]
      - untouched_then_legal: []

  - name: no_redefinition
    about: Neither storage nor an image can be given again, even of the same shape or on another level.
    covers: [errors.redefinition]
    matrix: {form: $forms, shape: $shapes}
    steps:
      - new_texture: []
      - allocate_chain: []
      - storage: [$shape.bind, $shape.levels, GL_RGBA8, $whole, GL_INVALID_OPERATION]
      - for: {level: [0, 5]}
        do:
          - if: $shape.dims == 1
            then: [{glTexImage1D: [$shape.image, $level, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null], error: GL_INVALID_OPERATION}]
          - if: $shape.dims == 2
            then: [{glTexImage2D: [$shape.image, $level, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null], error: GL_INVALID_OPERATION}]
          - if: $shape.dims == 3
            then: [{glTexImage3D: [$shape.image, $level, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null], error: GL_INVALID_OPERATION}]
      - fill: [0, $whole, {pattern: 1}, GL_NO_ERROR]
      - immutable_is: [GL_TRUE]

  - name: refusal_keeps_the_texels
    about: A refused copy, image or storage call leaves every texel, and a partial copy still works.
    covers: [errors.redefinition, behaviour.contents-change]
    matrix: {form: $forms, shape: $flat}
    steps:
      - glGenRenderbuffers: [1]
        as: source
      - glBindRenderbuffer: [GL_RENDERBUFFER, $source]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, 4, 8]
      - glGenFramebuffers: [1]
        as: framebuffer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $framebuffer]
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $source]
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - new_texture: []
      - allocate_chain: []
      - fill_chain: []
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 8, 0]
        error: GL_INVALID_OPERATION
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_OPERATION
      - storage: [GL_TEXTURE_2D, 1, GL_RGBA8, [2, 2], GL_INVALID_OPERATION]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 2, 0, 0, 2, 3]
      - texels: {texture: $tex, size: [4, 8], is: {layers: [{pattern: 0}, {color: green, at: [1, 2], size: [2, 3]}]}}

  - name: flag_is_read_only
    about: TexParameter can neither set nor clear the flag.
    covers: [errors.read-only]
    matrix: {form: $forms, shape: $flat}
    steps:
      - new_texture: []
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_TRUE]
        error: GL_INVALID_ENUM
      - untouched_then_legal: []
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
        error: GL_INVALID_ENUM
      - immutable_is: [GL_TRUE]
