spec: chromium_copy_texture
cases:
  - name: from_each_format
    about: Components that the source lacks are 0 for colour and 1 for alpha, and luminance is spread.
    covers: [behaviour.source-formats]
    matrix:
      call: $both
      f:
        rgb: {internal: GL_RGB, format: GL_RGB, errors: GL_NO_ERROR}
        rgb8: {internal: GL_RGB8, format: GL_RGB, errors: GL_NO_ERROR, api: [gles3]}
        rgba8: {internal: GL_RGBA8, format: GL_RGBA, errors: GL_NO_ERROR, api: [gles3]}
        r8: {internal: GL_R8, format: GL_RED, errors: GL_NO_ERROR, api: [gles3]}
        bgra: {internal: GL_BGRA_EXT, format: GL_BGRA_EXT, errors: GL_NO_ERROR, needs: GL_EXT_texture_format_BGRA8888}
        # The text lists these, and also refuses a source that no framebuffer could take.
        alpha: {internal: GL_ALPHA, format: GL_ALPHA, errors: [GL_NO_ERROR, GL_INVALID_OPERATION]}
        luminance: {internal: GL_LUMINANCE, format: GL_LUMINANCE, errors: [GL_NO_ERROR, GL_INVALID_OPERATION]}
        luminance_alpha: {internal: GL_LUMINANCE_ALPHA, format: GL_LUMINANCE_ALPHA, errors: [GL_NO_ERROR, GL_INVALID_OPERATION]}
    steps:
      - nearest_texture: {as: source}
      - tex_image: {internal_format: $f.internal, format: $f.format, size: [8, 4], data: {pattern: 1}}
      - filled_texture: {as: dest, data: blue}
      - $call: {error: $f.errors}
      - if: $outcome != GL_NO_ERROR
        then: [skip: the driver copies only from what it can render to]
      - dest_is: [{pattern: 1, stored: $f.format}]

  - name: to_each_unsized_format
    about: The destination keeps the components that its format has.
    covers: [behaviour.dest-formats]
    matrix:
      f:
        rgb: {format: GL_RGB}
        alpha: {format: GL_ALPHA}
        luminance: {format: GL_LUMINANCE}
        luminance_alpha: {format: GL_LUMINANCE_ALPHA}
        bgra: {format: GL_BGRA_EXT, needs: GL_EXT_texture_format_BGRA8888}
    steps:
      - two_textures: []
      - copy: {internal_format: $f.format}
      - draw: {size: [8, 4], is: {pattern: 1, stored: $f.format}}
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - tex_sub_image: {size: [8, 4], data: {pattern: 2}}
      - copy_part: []
      - glBindTexture: [GL_TEXTURE_2D, $dest]
      - draw: {size: [8, 4], is: {pattern: 2, stored: $f.format}}

  - name: to_each_sized_format
    about: The destination has the format that was asked for, and the texels as nearly as that can hold them.
    covers: [behaviour.dest-formats]
    api: [gles3]
    matrix:
      f: >-
        formats GL_R8 GL_RG8 GL_RGB8 GL_RGBA8 GL_RGB565 GL_RGBA4 GL_RGB5_A1 GL_RGB10_A2 GL_R16F GL_RG16F GL_RGB16F
        GL_RGBA16F GL_R32F GL_RG32F GL_RGB32F GL_RGBA32F GL_R11F_G11F_B10F GL_RGB9_E5
    steps:
      - two_textures: []
      - copy: {internal_format: $f.internal, type: $f.type}
      - if: es >= 3.1
        then: [level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}]
      - draw: {format: $f.internal, size: [8, 4], is: {pattern: 1, stored: GL_RGBA8}}

  - name: to_integer_and_srgb_formats
    about: These formats are accepted. The text does not say how colours are converted to them.
    covers: [behaviour.dest-formats]
    api: [gles3]
    matrix:
      f: formats GL_R8UI GL_RG8UI GL_RGB8UI GL_RGBA8UI GL_SRGB8 GL_SRGB8_ALPHA8
    steps:
      - two_textures: []
      - copy: {internal_format: $f.internal, error: GL_NO_ERROR}
      - if: es >= 3.1
        then: [level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}]
