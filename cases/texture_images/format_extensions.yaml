spec: texture_images
api: [gles2, gles3]
define:
  floats:
    float: {type: GL_FLOAT, needs: GL_OES_texture_float, linear: GL_OES_texture_float_linear, kept: GL_RGBA32F}
    half: {type: GL_HALF_FLOAT_OES, needs: GL_OES_texture_half_float, linear: GL_OES_texture_half_float_linear, kept: GL_RGBA16F}
  updated: {layers: [{pattern: 1}, {pattern: 2, at: [2, 1], size: [3, 2]}]}
  # An unsized image of ES, whose internal format is the format of its pixels.
  unsized_image:
    takes: [format, type]
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $format, size: [8, 4], format: $format, type: $type, data: {pattern: 1}}
      - tex_sub_image: {at: [2, 1], size: [3, 2], format: $format, type: $type, data: {pattern: 2}}
cases:
  - name: unsized_floats
    about: Each base format of ES 2.0 takes floats and half floats, and keeps its own components.
    covers: [behaviour.format-extensions]
    matrix: {kind: $floats, format: [GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA, GL_LUMINANCE, GL_ALPHA]}
    steps:
      - unsized_image: [$format, $kind.type]
      - draw: {format: $format, size: [8, 4], is: $updated}
  - name: unsized_floats_are_not_clamped
    about: An unsized image of floats keeps values outside 0 to 1.
    covers: [behaviour.format-extensions]
    api: [gles3]
    matrix: {kind: $floats}
    steps:
      - nearest_texture: {}
      - tex_image: {size: [8, 4], type: $kind.type, data: {pattern: 1, range: [-1020, 1020]}}
      - draw: {format: $kind.kept, size: [8, 4], is: {pattern: 1, range: [-1020, 1020], within: 4}}
  - name: floats_filter_by_extension
    about: A linear filter leaves an unsized image of floats complete only where its extension says so.
    covers: [behaviour.format-extensions, behaviour.filterable]
    api: [gles2]
    matrix: {kind: $floats}
    steps:
      - new_texture: {filter: GL_LINEAR}
      - tex_image: {size: [2, 2], type: $kind.type, data: green}
      - if: $kind.linear
        then: [draw: {size: [2, 2], is: green}]
      - if: not $kind.linear and (es < 3.0 or $kind.type == GL_FLOAT)
        then: [draw: {size: [2, 2], is: black}]
  - name: sized_floats_filter_by_extension
    about: A sized float format of 32 bits takes a linear filter only with its extension, and one of 16 always does.
    covers: [behaviour.filterable]
    api: [gles3]
    matrix: {f: formats GL_R32F GL_RGB32F GL_RGB16F GL_RGB9_E5}
    steps:
      - new_texture: {filter: GL_LINEAR}
      - format_image: {format: $f, size: [2, 2], data: red}
      - if: $f.filters
        then: [draw: {size: [2, 2], is: red}]
        else: [draw: {size: [2, 2], is: black}]
  - name: floats_are_rendered
    about: A clear of a floating-point image is not clamped, where the driver must render to it.
    covers: [behaviour.format-extensions, behaviour.attachment]
    api: [glcore, gles3]
    matrix: {f: formats where float and color and renders}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [4, 2]}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_COMPLETE}
      - glClearBufferfv: [GL_COLOR, 0, [2.5, -0.75, 100, 0.3]]
      - texels: {texture: $tex, format: $f.internal, size: [4, 2], is: {floats: [2.5, -0.75, 100, 0.3]}}
  - name: norm16_takes_its_own_type
    about: The 16-bit normalised formats take shorts of their own sign, and nothing else.
    covers: [behaviour.format-extensions, errors.format-mismatch]
    api: [gles3]
    matrix: {f: formats where red_bits == 16 and not legacy and (unorm or snorm)}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [4, 2]}
      - for: {type: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_HALF_FLOAT, GL_FLOAT]}
        do:
          - if: $type != $f.type
            then:
              - tex_image: {internal_format: $f.internal, size: [4, 2], format: $f.format, type: $type, error: GL_INVALID_OPERATION}
              - tex_sub_image: {size: [4, 2], format: $f.format, type: $type, data: red, error: GL_INVALID_OPERATION}
      - draw: {format: $f.internal, size: [4, 2], is: {pattern: 1}}
  - name: red_and_green
    about: EXT_texture_rg adds unsized images of one and two components.
    covers: [behaviour.format-extensions]
    matrix: {f: formats GL_RED GL_RG}
    api: [gles2]
    steps:
      - unsized_image: [$f.format, GL_UNSIGNED_BYTE]
      - draw: {format: $f.internal, size: [8, 4], is: $updated}
  - name: bgra
    about: A BGRA image has its first byte as blue, when it is sampled, swizzled and read.
    covers: [behaviour.format-extensions]
    needs: GL_EXT_texture_format_BGRA8888
    steps:
      - unsized_image: [GL_BGRA_EXT, GL_UNSIGNED_BYTE]
      - draw: {size: [8, 4], is: $updated}
      - if: es >= 3.0
        then:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_RED]
          - draw: {size: [8, 4], is: {layers: [$updated], swizzle: rrba}}
      - texels: {texture: $tex, size: [8, 4], is: $updated}
  - name: bgra_mixes_with_nothing
    about: BGRA pixels are for BGRA images alone, and the reverse.
    covers: [behaviour.format-extensions, errors.format-mismatch]
    needs: GL_EXT_texture_format_BGRA8888 and not GL_APPLE_texture_format_BGRA8888
    steps:
      - unsized_image: [GL_BGRA_EXT, GL_UNSIGNED_BYTE]
      - tex_image: {internal_format: GL_BGRA_EXT, size: [2, 2], data: red, error: GL_INVALID_OPERATION}
      - if: not GL_MESA_bgra
        then: [tex_image: {size: [2, 2], format: GL_BGRA_EXT, data: red, error: GL_INVALID_OPERATION}]
      - tex_sub_image: {size: [2, 2], data: red, error: GL_INVALID_OPERATION}
      - draw: {size: [8, 4], is: $updated}
  - name: unsized_srgb
    about: EXT_sRGB adds unsized images whose colour is made linear.
    covers: [behaviour.format-extensions, behaviour.srgb]
    api: [gles2]
    needs: GL_EXT_sRGB
    matrix: {format: [GL_SRGB_EXT, GL_SRGB_ALPHA_EXT]}
    steps:
      - unsized_image: [$format, GL_UNSIGNED_BYTE]
      - draw: {format: $format, size: [8, 4], is: $updated}
