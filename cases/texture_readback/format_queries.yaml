spec: texture_readback
api: [glcore, gles3]
needs: es or gl >= 4.2 or GL_ARB_internalformat_query
define:
  has_every_query: gl >= 4.3 or GL_ARB_internalformat_query2
  answer_is:
    takes: [format, pname, value, target: GL_TEXTURE_2D]
    steps:
      - for: {query: [glGetInternalformativ, glGetInternalformati64v]}
        do: [{$query: [$target, $format, $pname, 1], returns: $value}]
cases:
  - name: errors
    about: A bad target, parameter or count is refused, and nothing is written.
    covers: [errors.query-target, errors.query-parameter, errors.query-count]
    steps:
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_PROXY_TEXTURE_2D, GL_FRAMEBUFFER]}
        do: [{glGetInternalformativ: [$bad, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 1], error: GL_INVALID_ENUM}]
      - for: {bad: [0, GL_TEXTURE_WIDTH, GL_MAX_SAMPLES]}
        do: [{glGetInternalformativ: [GL_RENDERBUFFER, GL_RGBA8, $bad, 1], error: GL_INVALID_ENUM}]
      - {glGetInternalformativ: [GL_RENDERBUFFER, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, -1], error: GL_INVALID_VALUE}
      - {glGetInternalformativ: [GL_RENDERBUFFER, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 1], returns: {min: 0}}

  - name: es_asks_only_about_samples
    about: ES has neither the other queries, nor targets without samples, nor formats that nothing renders to.
    covers: [errors.query-format, errors.query-target, errors.query-parameter]
    api: [gles3]
    steps:
      - for: {bad: [0, GL_COMPRESSED_RGB8_ETC2, GL_RGB32UI, GL_LUMINANCE]}
        do: [{glGetInternalformativ: [GL_RENDERBUFFER, $bad, GL_NUM_SAMPLE_COUNTS, 1], error: GL_INVALID_ENUM}]
      - {glGetInternalformativ: [GL_RENDERBUFFER, GL_RGBA8, GL_INTERNALFORMAT_SUPPORTED, 1], error: GL_INVALID_ENUM}
      - {glGetInternalformativ: [GL_TEXTURE_3D, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 1], error: GL_INVALID_ENUM}

  - name: sample_counts
    about: The counts descend from one that reaches the general limit, and fill no more than the room.
    covers: [state.sample-counts]
    matrix: {t: targets where multisample}
    steps:
      - {glGetIntegerv: [GL_MAX_SAMPLES], as: general}
      - {glGetIntegerv: [GL_MAX_COLOR_TEXTURE_SAMPLES], as: colour}
      - {glGetInternalformativ: [$t.target, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 1], returns: {min: 1}, as: counts}
      - {glGetInternalformativ: [$t.target, GL_RGBA8, GL_SAMPLES, 1], returns: {min: "min($general, $colour)"}, as: most}
      - if: $counts > 1
        then: [{glGetInternalformativ: [$t.target, GL_RGBA8, GL_SAMPLES, 2], returns: [$most, {min: 1, max: $most - 1}]}]
        else: [{glGetInternalformativ: [$t.target, GL_RGBA8, GL_SAMPLES, 2], returns: [$most, untouched]}]
      - glGetInternalformativ: [$t.target, GL_RGBA8, GL_SAMPLES, 0]

  - name: no_samples
    about: A target without samples, or a format that nothing renders to, has no counts and leaves the list alone.
    covers: [state.sample-counts]
    api: [glcore]
    needs: $has_every_query
    steps:
      - for: {q: [[GL_TEXTURE_2D, GL_RGBA8], [GL_TEXTURE_2D_MULTISAMPLE, GL_COMPRESSED_RED_RGTC1]]}
        do:
          - answer_is: {target: $q.0, format: $q.1, pname: GL_NUM_SAMPLE_COUNTS, value: 0}
          - answer_is: {target: $q.0, format: $q.1, pname: GL_SAMPLES, value: untouched}

  - name: unknown_format
    about: An unknown format is no error, and gives each query's answer for no support.
    covers: [state.format-support]
    api: [glcore]
    needs: $has_every_query
    steps:
      - for:
          pname: [GL_INTERNALFORMAT_SUPPORTED, GL_INTERNALFORMAT_PREFERRED, GL_INTERNALFORMAT_RED_SIZE, GL_INTERNALFORMAT_RED_TYPE, GL_MAX_WIDTH,
            GL_COLOR_COMPONENTS, GL_COLOR_RENDERABLE, GL_FRAMEBUFFER_RENDERABLE, GL_MIPMAP, GL_FILTER, GL_TEXTURE_IMAGE_FORMAT,
            GL_TEXTURE_COMPRESSED, GL_TEXTURE_VIEW, GL_VIEW_COMPATIBILITY_CLASS, GL_IMAGE_TEXEL_SIZE]
        do: [answer_is: {format: GL_TEXTURE_2D, pname: $pname, value: 0}]

  - name: required_formats
    about: Every sized format is supported, and reports the kinds of component that it has.
    covers: [state.format-support, state.format-facts]
    api: [glcore]
    needs: $has_every_query
    steps:
      - for: {f: formats where sized and not compressed and not legacy}
        do:
          - answer_is: [$f.internal, GL_INTERNALFORMAT_SUPPORTED, GL_TRUE]
          - answer_is: [$f.internal, GL_COLOR_COMPONENTS, $f.color]
          - answer_is: [$f.internal, GL_DEPTH_COMPONENTS, $f.depth]
          - answer_is: [$f.internal, GL_STENCIL_COMPONENTS, $f.stencil]
          - answer_is: [$f.internal, GL_TEXTURE_COMPRESSED, GL_FALSE]

  - name: agrees_with_an_image
    about: The sizes and types of a format are those that an image of it reports.
    covers: [state.format-facts]
    api: [glcore]
    needs: $has_every_query and $has_storage
    matrix: {f: formats where typical and sized and not compressed and not legacy}
    steps:
      - new_texture: {}
      - tex_storage: {internal_format: $f.internal, size: [4, 4]}
      - for:
          p: [[GL_TEXTURE_RED_SIZE, GL_INTERNALFORMAT_RED_SIZE], [GL_TEXTURE_ALPHA_SIZE, GL_INTERNALFORMAT_ALPHA_SIZE],
            [GL_TEXTURE_DEPTH_SIZE, GL_INTERNALFORMAT_DEPTH_SIZE], [GL_TEXTURE_STENCIL_SIZE, GL_INTERNALFORMAT_STENCIL_SIZE],
            [GL_TEXTURE_SHARED_SIZE, GL_INTERNALFORMAT_SHARED_SIZE], [GL_TEXTURE_GREEN_TYPE, GL_INTERNALFORMAT_GREEN_TYPE],
            [GL_TEXTURE_DEPTH_TYPE, GL_INTERNALFORMAT_DEPTH_TYPE]]
        do:
          - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, $p.0], as: reported}
          - answer_is: [$f.internal, $p.1, $reported]
      - if: $f.color
        then: [answer_is: [$f.internal, GL_COLOR_ENCODING, GL_LINEAR + (GL_SRGB - GL_LINEAR) * $f.srgb]]
      - if: gl >= 4.3 or GL_ARB_texture_view
        then: [answer_is: [$f.internal, GL_VIEW_COMPATIBILITY_CLASS, $f.view_class]]

  - name: blocks
    about: A compressed format reports its block, and a plain one has none.
    covers: [state.format-facts]
    api: [glcore]
    # ARB_internalformat_query2 alone gives a block's sides in bytes.
    needs: gl >= 4.5
    matrix: {f: formats GL_RGBA8 GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_RGBA_BPTC_UNORM GL_COMPRESSED_RGB8_ETC2}
    steps:
      - answer_is: [$f.internal, GL_TEXTURE_COMPRESSED, $f.compressed]
      - answer_is: [$f.internal, GL_TEXTURE_COMPRESSED_BLOCK_WIDTH, $f.block_width * $f.compressed]
      - answer_is: [$f.internal, GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT, $f.block_height * $f.compressed]
      - answer_is: [$f.internal, GL_TEXTURE_COMPRESSED_BLOCK_SIZE, $f.bytes * $f.compressed]

  - name: limits
    about: Each target reports a largest size on the sides that it has, and whether it has layers and mipmaps.
    covers: [state.format-limits]
    api: [glcore]
    needs: $has_every_query
    matrix: {t: targets where not external}
    steps:
      - for: {side: [[GL_MAX_WIDTH, 1], [GL_MAX_HEIGHT, $t.dimensions > 1], [GL_MAX_DEPTH, $t.dimensions > 2], [GL_MAX_LAYERS, $t.array]]}
        do:
          - if: $side.1
            then: [answer_is: {target: $t.target, format: GL_RGBA8, pname: $side.0, value: {min: 64}}]
            else: [answer_is: {target: $t.target, format: GL_RGBA8, pname: $side.0, value: 0}]
      - answer_is: {target: $t.target, format: GL_RGBA8, pname: GL_MIPMAP, value: $t.mipmaps}
