spec: texture_images
api: [gles3]
define:
  # The sized colour formats of ES 3.0, tables 3.2 and 3.13, by the format of their pixels. `renders` marks
  # those that every driver must render to.
  families:
    red:
      format: GL_RED
      rows:
        r8: {internal: GL_R8, types: [GL_UNSIGNED_BYTE], bits: [8, 0, 0, 0], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        r8_snorm: {internal: GL_R8_SNORM, types: [GL_BYTE], bits: [8, 0, 0, 0], kind: GL_SIGNED_NORMALIZED, renders: 0}
        r16f: {internal: GL_R16F, types: [GL_HALF_FLOAT, GL_FLOAT], bits: [16, 0, 0, 0], kind: GL_FLOAT, renders: 0}
        r32f: {internal: GL_R32F, types: [GL_FLOAT], bits: [32, 0, 0, 0], kind: GL_FLOAT, renders: 0}
    red_integer:
      format: GL_RED_INTEGER
      rows:
        r8i: {internal: GL_R8I, types: [GL_BYTE], bits: [8, 0, 0, 0], kind: GL_INT, renders: 1}
        r8ui: {internal: GL_R8UI, types: [GL_UNSIGNED_BYTE], bits: [8, 0, 0, 0], kind: GL_UNSIGNED_INT, renders: 1}
        r16i: {internal: GL_R16I, types: [GL_SHORT], bits: [16, 0, 0, 0], kind: GL_INT, renders: 1}
        r16ui: {internal: GL_R16UI, types: [GL_UNSIGNED_SHORT], bits: [16, 0, 0, 0], kind: GL_UNSIGNED_INT, renders: 1}
        r32i: {internal: GL_R32I, types: [GL_INT], bits: [32, 0, 0, 0], kind: GL_INT, renders: 1}
        r32ui: {internal: GL_R32UI, types: [GL_UNSIGNED_INT], bits: [32, 0, 0, 0], kind: GL_UNSIGNED_INT, renders: 1}
    rg:
      format: GL_RG
      rows:
        rg8: {internal: GL_RG8, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 0, 0], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        rg8_snorm: {internal: GL_RG8_SNORM, types: [GL_BYTE], bits: [8, 8, 0, 0], kind: GL_SIGNED_NORMALIZED, renders: 0}
        rg16f: {internal: GL_RG16F, types: [GL_HALF_FLOAT, GL_FLOAT], bits: [16, 16, 0, 0], kind: GL_FLOAT, renders: 0}
        rg32f: {internal: GL_RG32F, types: [GL_FLOAT], bits: [32, 32, 0, 0], kind: GL_FLOAT, renders: 0}
    rg_integer:
      format: GL_RG_INTEGER
      rows:
        rg8i: {internal: GL_RG8I, types: [GL_BYTE], bits: [8, 8, 0, 0], kind: GL_INT, renders: 1}
        rg8ui: {internal: GL_RG8UI, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 0, 0], kind: GL_UNSIGNED_INT, renders: 1}
        rg16i: {internal: GL_RG16I, types: [GL_SHORT], bits: [16, 16, 0, 0], kind: GL_INT, renders: 1}
        rg16ui: {internal: GL_RG16UI, types: [GL_UNSIGNED_SHORT], bits: [16, 16, 0, 0], kind: GL_UNSIGNED_INT, renders: 1}
        rg32i: {internal: GL_RG32I, types: [GL_INT], bits: [32, 32, 0, 0], kind: GL_INT, renders: 1}
        rg32ui: {internal: GL_RG32UI, types: [GL_UNSIGNED_INT], bits: [32, 32, 0, 0], kind: GL_UNSIGNED_INT, renders: 1}
    rgb:
      format: GL_RGB
      rows:
        rgb8: {internal: GL_RGB8, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 8, 0], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        rgb8_snorm: {internal: GL_RGB8_SNORM, types: [GL_BYTE], bits: [8, 8, 8, 0], kind: GL_SIGNED_NORMALIZED, renders: 0}
        rgb16f: {internal: GL_RGB16F, types: [GL_HALF_FLOAT, GL_FLOAT], bits: [16, 16, 16, 0], kind: GL_FLOAT, renders: 0}
        rgb32f: {internal: GL_RGB32F, types: [GL_FLOAT], bits: [32, 32, 32, 0], kind: GL_FLOAT, renders: 0}
        srgb8: {internal: GL_SRGB8, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 8, 0], kind: GL_UNSIGNED_NORMALIZED, renders: 0}
        rgb565: {internal: GL_RGB565, types: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5], bits: [5, 6, 5, 0], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        r11f_g11f_b10f: {internal: GL_R11F_G11F_B10F, types: [GL_UNSIGNED_INT_10F_11F_11F_REV, GL_HALF_FLOAT, GL_FLOAT], bits: [11, 11, 10, 0], kind: GL_FLOAT, renders: 0}
        rgb9_e5: {internal: GL_RGB9_E5, types: [GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT, GL_FLOAT], bits: [9, 9, 9, 0], kind: GL_FLOAT, renders: 0}
    rgb_integer:
      format: GL_RGB_INTEGER
      rows:
        rgb8i: {internal: GL_RGB8I, types: [GL_BYTE], bits: [8, 8, 8, 0], kind: GL_INT, renders: 0}
        rgb8ui: {internal: GL_RGB8UI, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 8, 0], kind: GL_UNSIGNED_INT, renders: 0}
        rgb16i: {internal: GL_RGB16I, types: [GL_SHORT], bits: [16, 16, 16, 0], kind: GL_INT, renders: 0}
        rgb16ui: {internal: GL_RGB16UI, types: [GL_UNSIGNED_SHORT], bits: [16, 16, 16, 0], kind: GL_UNSIGNED_INT, renders: 0}
        rgb32i: {internal: GL_RGB32I, types: [GL_INT], bits: [32, 32, 32, 0], kind: GL_INT, renders: 0}
        rgb32ui: {internal: GL_RGB32UI, types: [GL_UNSIGNED_INT], bits: [32, 32, 32, 0], kind: GL_UNSIGNED_INT, renders: 0}
    rgba:
      format: GL_RGBA
      rows:
        rgba8: {internal: GL_RGBA8, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 8, 8], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        rgba8_snorm: {internal: GL_RGBA8_SNORM, types: [GL_BYTE], bits: [8, 8, 8, 8], kind: GL_SIGNED_NORMALIZED, renders: 0}
        rgba16f: {internal: GL_RGBA16F, types: [GL_HALF_FLOAT, GL_FLOAT], bits: [16, 16, 16, 16], kind: GL_FLOAT, renders: 0}
        rgba32f: {internal: GL_RGBA32F, types: [GL_FLOAT], bits: [32, 32, 32, 32], kind: GL_FLOAT, renders: 0}
        srgb8_alpha8: {internal: GL_SRGB8_ALPHA8, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 8, 8], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        rgba4: {internal: GL_RGBA4, types: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4], bits: [4, 4, 4, 4], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        rgb5_a1: {internal: GL_RGB5_A1, types: [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_INT_2_10_10_10_REV], bits: [5, 5, 5, 1], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
        rgb10_a2: {internal: GL_RGB10_A2, types: [GL_UNSIGNED_INT_2_10_10_10_REV], bits: [10, 10, 10, 2], kind: GL_UNSIGNED_NORMALIZED, renders: 1}
    rgba_integer:
      format: GL_RGBA_INTEGER
      rows:
        rgba8i: {internal: GL_RGBA8I, types: [GL_BYTE], bits: [8, 8, 8, 8], kind: GL_INT, renders: 1}
        rgba8ui: {internal: GL_RGBA8UI, types: [GL_UNSIGNED_BYTE], bits: [8, 8, 8, 8], kind: GL_UNSIGNED_INT, renders: 1}
        rgba16i: {internal: GL_RGBA16I, types: [GL_SHORT], bits: [16, 16, 16, 16], kind: GL_INT, renders: 1}
        rgba16ui: {internal: GL_RGBA16UI, types: [GL_UNSIGNED_SHORT], bits: [16, 16, 16, 16], kind: GL_UNSIGNED_INT, renders: 1}
        rgba32i: {internal: GL_RGBA32I, types: [GL_INT], bits: [32, 32, 32, 32], kind: GL_INT, renders: 1}
        rgba32ui: {internal: GL_RGBA32UI, types: [GL_UNSIGNED_INT], bits: [32, 32, 32, 32], kind: GL_UNSIGNED_INT, renders: 1}
        rgb10_a2ui: {internal: GL_RGB10_A2UI, types: [GL_UNSIGNED_INT_2_10_10_10_REV], bits: [10, 10, 10, 2], kind: GL_UNSIGNED_INT, renders: 1}
  types: [GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_HALF_FLOAT, GL_FLOAT,
    GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_INT_2_10_10_10_REV,
    GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV]
  pixel: {zeros: 16}
  define_image:
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 1, 1, 0, $family.format, $f.types.0, $pixel]
  both_uploads:
    takes: [format, type, raises]
    steps:
      - {glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 1, 1, 0, $format, $type, $pixel], error: $raises}
      - {glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 1, 1, $format, $type, $pixel], error: $raises}
  # Leaves two kinds of pair to `pairs_of_no_format`.
  mismatch:
    takes: [odd_format, odd_type]
    steps:
      - let: {integers: $odd_format == GL_RG_INTEGER or $odd_format >= GL_RED_INTEGER}
      - if: not ($integers and ($odd_type == GL_FLOAT or $odd_type == GL_HALF_FLOAT)
          or $odd_format != GL_RGB and $odd_type == GL_UNSIGNED_INT_5_9_9_9_REV)
        then:
          - both_uploads: [$odd_format, $odd_type, GL_INVALID_OPERATION]
  component_is:
    takes: [size, type, bits]
    steps:
      - if: $bits
        then:
          - level_parameter_is: [GL_TEXTURE_2D, 0, $size, {min: $bits}]
          - level_parameter_is: [GL_TEXTURE_2D, 0, $type, $f.kind]
        else:
          - level_parameter_is: [GL_TEXTURE_2D, 0, $size, 0]
          - level_parameter_is: [GL_TEXTURE_2D, 0, $type, GL_NONE]
cases:
  - name: types
    about: On ES 3 a sized format takes its listed types and no other.
    covers: [errors.format-mismatch, behaviour.formats]
    matrix: {family: $families}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {f: $family.rows}
        do:
          - define_image: []
          - for: {tried: $types}
            do:
              - let: {listed: 0}
              - for: {good: $f.types}
                do:
                  - let: {listed: $listed or $good == $tried}
              - if: $listed
                then:
                  - both_uploads: [$family.format, $tried, GL_NO_ERROR]
              # Extensions let RGB images take this type.
              - if: not $listed and not ($family.format == GL_RGB and $tried == GL_UNSIGNED_INT_2_10_10_10_REV)
                then:
                  - mismatch: [$family.format, $tried]
  - name: formats
    about: On ES 3 a sized format takes pixels of its own components alone.
    covers: [errors.format-mismatch]
    matrix: {family: $families}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {f: $family.rows}
        do:
          - define_image: []
          - for: {tried: [GL_RED, GL_RG, GL_RGB, GL_RGBA, GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER, GL_LUMINANCE, GL_ALPHA]}
            do:
              - if: $tried != $family.format
                then:
                  - mismatch: [$tried, $f.types.0]
  - name: pairs_of_no_format
    about: Integer pixels of a float type, and a shared exponent without three components, suit no format.
    covers: [errors.format-mismatch]
    matrix: {family: {rgba_integer: $families.rgba_integer}, f: {rgba32i: $families.rgba_integer.rows.rgba32i}}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - define_image: []
      - both_uploads: [GL_RGBA_INTEGER, GL_FLOAT, GL_INVALID_OPERATION]
      - both_uploads: [GL_RGBA_INTEGER, GL_HALF_FLOAT, GL_INVALID_OPERATION]
      - both_uploads: [GL_RGBA, GL_UNSIGNED_INT_5_9_9_9_REV, GL_INVALID_OPERATION]
  - name: components
    about: A required format reports at least its sizes, exactly its type, and nothing for what it lacks.
    covers: [state.level-parameters]
    api: [glcore, gles3]
    needs: gl >= 3.3 or es >= 3.1
    matrix: {family: $families}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {f: $family.rows}
        do:
          - if: es or gl >= 4.2 or $f.bits.0 >= 8
            then:
              - define_image: []
              - level_parameter_is: [GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, $f.internal]
              - component_is: [GL_TEXTURE_RED_SIZE, GL_TEXTURE_RED_TYPE, $f.bits.0]
              - component_is: [GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_GREEN_TYPE, $f.bits.1]
              - component_is: [GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_BLUE_TYPE, $f.bits.2]
              - component_is: [GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_ALPHA_TYPE, $f.bits.3]
              - component_is: [GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_DEPTH_TYPE, 0]
  - name: renderable
    about: On ES 3 an image of any format that must be renderable makes a complete framebuffer.
    covers: [behaviour.attachment]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - for: {family: $families}
        do:
          - for: {f: $family.rows}
            do:
              - if: $f.renders
                then:
                  - define_image: []
                  - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_COMPLETE}
