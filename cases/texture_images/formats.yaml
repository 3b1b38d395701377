spec: texture_images
define:
  formats:
    rgba: {internal: GL_RGBA, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA}
    rgb: {internal: GL_RGB, format: GL_RGB, type: GL_UNSIGNED_BYTE, kept: GL_RGB}
    luminance: {internal: GL_LUMINANCE, format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, kept: GL_LUMINANCE, api: [gl, gles2, gles3]}
    luminance_alpha: {internal: GL_LUMINANCE_ALPHA, format: GL_LUMINANCE_ALPHA, type: GL_UNSIGNED_BYTE, kept: GL_LUMINANCE_ALPHA, api: [gl, gles2, gles3]}
    alpha: {internal: GL_ALPHA, format: GL_ALPHA, type: GL_UNSIGNED_BYTE, kept: GL_ALPHA, api: [gl, gles2, gles3]}
    rgb_565: {internal: GL_RGB, format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5, kept: GL_RGB}
    rgba_4444: {internal: GL_RGBA, format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4, kept: GL_RGBA}
    rgba_5551: {internal: GL_RGBA, format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_5_5_1, kept: GL_RGBA}
    rgba8: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA8, api: [gl, glcore, gles3]}
    rgb8: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE, kept: GL_RGB8, api: [gl, glcore, gles3]}
    rgba4_bytes: {internal: GL_RGBA4, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA4, api: [gl, glcore, gles3]}
    rgba4: {internal: GL_RGBA4, format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4, kept: GL_RGBA4, api: [gl, glcore, gles3]}
    rgb5_a1: {internal: GL_RGB5_A1, format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_5_5_1, kept: GL_RGB5_A1, api: [gl, glcore, gles3]}
    rgb10_a2: {internal: GL_RGB10_A2, format: GL_RGBA, type: GL_UNSIGNED_INT_2_10_10_10_REV, kept: GL_RGB10_A2, api: [gl, glcore, gles3]}
    rgb565_bytes: {internal: GL_RGB565, format: GL_RGB, type: GL_UNSIGNED_BYTE, kept: GL_RGB565, api: [gles3]}
    rgb565: {internal: GL_RGB565, format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5, kept: GL_RGB565, api: [gles3]}
    r8: {internal: GL_R8, format: GL_RED, type: GL_UNSIGNED_BYTE, kept: GL_RED, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rg8: {internal: GL_RG8, format: GL_RG, type: GL_UNSIGNED_BYTE, kept: GL_RG, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    r16f: {internal: GL_R16F, format: GL_RED, type: GL_HALF_FLOAT, kept: GL_RED, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    r32f: {internal: GL_R32F, format: GL_RED, type: GL_FLOAT, kept: GL_RED, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rg16f: {internal: GL_RG16F, format: GL_RG, type: GL_HALF_FLOAT, kept: GL_RG, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rg32f: {internal: GL_RG32F, format: GL_RG, type: GL_FLOAT, kept: GL_RG, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rgb16f: {internal: GL_RGB16F, format: GL_RGB, type: GL_HALF_FLOAT, kept: GL_RGB, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rgb32f: {internal: GL_RGB32F, format: GL_RGB, type: GL_FLOAT, kept: GL_RGB, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rgba16f: {internal: GL_RGBA16F, format: GL_RGBA, type: GL_HALF_FLOAT, kept: GL_RGBA, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rgba32f: {internal: GL_RGBA32F, format: GL_RGBA, type: GL_FLOAT, kept: GL_RGBA, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    rgba16f_floats: {internal: GL_RGBA16F, format: GL_RGBA, type: GL_FLOAT, kept: GL_RGBA, api: [gl, glcore, gles3], needs: es or gl >= 3.0}
    from_bgra_ubyte: {internal: GL_RGBA8, format: GL_BGRA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA8, api: [gl, glcore]}
    from_bgr_ubyte: {internal: GL_RGBA8, format: GL_BGR, type: GL_UNSIGNED_BYTE, kept: GL_RGBA8, api: [gl, glcore]}
    from_red_ubyte: {internal: GL_RGBA8, format: GL_RED, type: GL_UNSIGNED_BYTE, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgba_ushort: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_SHORT, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgba_uint: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_INT, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgba_float: {internal: GL_RGBA8, format: GL_RGBA, type: GL_FLOAT, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgb_ubyte_3_3_2: {internal: GL_RGBA8, format: GL_RGB, type: GL_UNSIGNED_BYTE_3_3_2, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgb_ubyte_2_3_3_rev: {internal: GL_RGBA8, format: GL_RGB, type: GL_UNSIGNED_BYTE_2_3_3_REV, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgb_ushort_5_6_5_rev: {internal: GL_RGBA8, format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5_REV, kept: GL_RGBA8, api: [gl, glcore]}
    from_bgra_ushort_4_4_4_4_rev: {internal: GL_RGBA8, format: GL_BGRA, type: GL_UNSIGNED_SHORT_4_4_4_4_REV, kept: GL_RGBA8, api: [gl, glcore]}
    from_bgra_ushort_1_5_5_5_rev: {internal: GL_RGBA8, format: GL_BGRA, type: GL_UNSIGNED_SHORT_1_5_5_5_REV, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgba_uint_8_8_8_8: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_INT_8_8_8_8, kept: GL_RGBA8, api: [gl, glcore]}
    from_bgra_uint_8_8_8_8_rev: {internal: GL_RGBA8, format: GL_BGRA, type: GL_UNSIGNED_INT_8_8_8_8_REV, kept: GL_RGBA8, api: [gl, glcore]}
    from_rgba_uint_10_10_10_2: {internal: GL_RGBA8, format: GL_RGBA, type: GL_UNSIGNED_INT_10_10_10_2, kept: GL_RGBA8, api: [gl, glcore]}
    rgb8_drops_alpha: {internal: GL_RGB8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGB8, api: [gl, glcore]}
    luminance8: {internal: GL_LUMINANCE8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_LUMINANCE8, api: [gl]}
    luminance8_alpha8: {internal: GL_LUMINANCE8_ALPHA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_LUMINANCE8_ALPHA8, api: [gl]}
    alpha8: {internal: GL_ALPHA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_ALPHA8, api: [gl]}
    intensity8: {internal: GL_INTENSITY8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_INTENSITY8, api: [gl]}
    components_1: {internal: 1, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_LUMINANCE, api: [gl]}
    components_2: {internal: 2, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_LUMINANCE_ALPHA, api: [gl]}
    components_3: {internal: 3, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGB, api: [gl]}
    components_4: {internal: 4, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA, api: [gl]}
    from_green_ubyte: {internal: GL_RGBA8, format: GL_GREEN, type: GL_UNSIGNED_BYTE, kept: GL_RGBA8, api: [gl]}
    from_blue_ushort: {internal: GL_RGBA8, format: GL_BLUE, type: GL_UNSIGNED_SHORT, kept: GL_RGBA8, api: [gl]}
    from_alpha_float: {internal: GL_RGBA8, format: GL_ALPHA, type: GL_FLOAT, kept: GL_RGBA8, api: [gl]}
    from_luminance_alpha: {internal: GL_RGBA8, format: GL_LUMINANCE_ALPHA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA8, api: [gl]}
    from_rgba_short: {internal: GL_RGBA8, format: GL_RGBA, type: GL_SHORT, kept: GL_RGBA8, api: [gl]}
    from_rgba_int: {internal: GL_RGBA8, format: GL_RGBA, type: GL_INT, kept: GL_RGBA8, api: [gl]}
    rgb5_a1_bytes: {internal: GL_RGB5_A1, format: GL_RGBA, type: GL_UNSIGNED_BYTE, kept: GL_RGB5_A1, api: [gles3]}
    rgb5_a1_from_10_bits: {internal: GL_RGB5_A1, format: GL_RGBA, type: GL_UNSIGNED_INT_2_10_10_10_REV, kept: GL_RGB5_A1, api: [gles3]}
    r8_snorm: {internal: GL_R8_SNORM, format: GL_RED, type: GL_BYTE, kept: GL_R8_SNORM, api: [glcore, gles3]}
    rg8_snorm: {internal: GL_RG8_SNORM, format: GL_RG, type: GL_BYTE, kept: GL_RG8_SNORM, api: [glcore, gles3]}
    rgb8_snorm: {internal: GL_RGB8_SNORM, format: GL_RGB, type: GL_BYTE, kept: GL_RGB8_SNORM, api: [glcore, gles3]}
    rgba8_snorm: {internal: GL_RGBA8_SNORM, format: GL_RGBA, type: GL_BYTE, kept: GL_RGBA8_SNORM, api: [glcore, gles3]}
    r11f_g11f_b10f: {internal: GL_R11F_G11F_B10F, format: GL_RGB, type: GL_UNSIGNED_INT_10F_11F_11F_REV, kept: GL_RGB, api: [glcore, gles3]}
    r11f_g11f_b10f_halves: {internal: GL_R11F_G11F_B10F, format: GL_RGB, type: GL_HALF_FLOAT, kept: GL_R11F_G11F_B10F, api: [gles3]}
    r11f_g11f_b10f_floats: {internal: GL_R11F_G11F_B10F, format: GL_RGB, type: GL_FLOAT, kept: GL_R11F_G11F_B10F, api: [gles3]}
    rgb9_e5: {internal: GL_RGB9_E5, format: GL_RGB, type: GL_UNSIGNED_INT_5_9_9_9_REV, kept: GL_RGB, api: [glcore, gles3]}
    rgb9_e5_halves: {internal: GL_RGB9_E5, format: GL_RGB, type: GL_HALF_FLOAT, kept: GL_RGB, api: [gles3]}
    rgb9_e5_floats: {internal: GL_RGB9_E5, format: GL_RGB, type: GL_FLOAT, kept: GL_RGB, api: [gles3]}
    r16f_floats: {internal: GL_R16F, format: GL_RED, type: GL_FLOAT, kept: GL_RED, api: [gles3]}
    rg16f_floats: {internal: GL_RG16F, format: GL_RG, type: GL_FLOAT, kept: GL_RG, api: [gles3]}
    rgb16f_floats: {internal: GL_RGB16F, format: GL_RGB, type: GL_FLOAT, kept: GL_RGB, api: [gles3]}
    bgra_ext: {internal: GL_BGRA, format: GL_BGRA, type: GL_UNSIGNED_BYTE, kept: GL_RGBA, api: [gles2], needs: GL_EXT_texture_format_BGRA8888}
    luminance_alpha_float: {internal: GL_LUMINANCE_ALPHA, format: GL_LUMINANCE_ALPHA, type: GL_FLOAT, kept: GL_LUMINANCE_ALPHA, api: [gles2], needs: GL_OES_texture_float}
    rgba_half_float: {internal: GL_RGBA, format: GL_RGBA, type: GL_HALF_FLOAT_OES, kept: GL_RGBA, api: [gles2], needs: GL_OES_texture_half_float}
  updated: {layers: [{pattern: 1}, {pattern: 2, at: [3, 1], size: [3, 2]}]}
  # Defines a 7 by 5 image that shows $updated.
  upload_and_update:
    takes: [internal, format, type]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $internal, 7, 5, 0, $format, $type, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 3, 2, $format, $type, {pattern: 2}]
  attach_it:
    steps:
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
  # An internal format, the type of its pixels, and the type that ES reads it in.
  integers:
    r: {format: GL_RED_INTEGER, rows: {a: [GL_R8I, GL_BYTE, GL_INT], b: [GL_R16I, GL_SHORT, GL_INT], c: [GL_R32I, GL_INT, GL_INT],
      d: [GL_R8UI, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT], e: [GL_R16UI, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT], f: [GL_R32UI, GL_UNSIGNED_INT, GL_UNSIGNED_INT]}}
    rg: {format: GL_RG_INTEGER, rows: {a: [GL_RG8I, GL_BYTE, GL_INT], b: [GL_RG16I, GL_SHORT, GL_INT], c: [GL_RG32I, GL_INT, GL_INT],
      d: [GL_RG8UI, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT], e: [GL_RG16UI, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT], f: [GL_RG32UI, GL_UNSIGNED_INT, GL_UNSIGNED_INT]}}
    # ES can neither attach these nor read them back.
    rgb: {format: GL_RGB_INTEGER, api: [glcore], rows: {a: [GL_RGB8I, GL_BYTE, GL_INT], b: [GL_RGB16I, GL_SHORT, GL_INT], c: [GL_RGB32I, GL_INT, GL_INT],
      d: [GL_RGB8UI, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT], e: [GL_RGB16UI, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT], f: [GL_RGB32UI, GL_UNSIGNED_INT, GL_UNSIGNED_INT]}}
    rgb10_a2: {format: GL_RGBA_INTEGER, needs: es or gl >= 3.3, rows: {a: [GL_RGB10_A2UI, GL_UNSIGNED_INT_2_10_10_10_REV, GL_UNSIGNED_INT]}}
cases:
  - name: upload_and_update
    about: Each format and type is decoded, and sampling gives the components that the internal format keeps.
    covers: [behaviour.formats, behaviour.update]
    matrix: {f: $formats}
    steps:
      - upload_and_update: [$f.internal, $f.format, $f.type]
      - draw: {size: [7, 5], is: {layers: [$updated], stored: [$f.format, $f.type, $f.kept]}}
  - name: redefined_in_another_format
    about: Nothing of an image's earlier format shows after it is redefined at the same size.
    covers: [behaviour.formats, behaviour.define]
    api: [gl, gles2, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {base: [GL_RGBA, GL_LUMINANCE, GL_ALPHA, GL_RGB, GL_LUMINANCE_ALPHA, GL_RGBA]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, $base, 8, 4, 0, $base, GL_UNSIGNED_BYTE, {pattern: $base % 16}]
          - draw: {size: [8, 4], is: {pattern: $base % 16, stored: $base}}
  - name: integer
    about: An integer image keeps its values exactly.
    covers: [behaviour.formats]
    api: [glcore, gles3]
    matrix:
      f:
        rgba8i: {internal: GL_RGBA8I, type: GL_BYTE, read: GL_INT}
        rgba8ui: {internal: GL_RGBA8UI, type: GL_UNSIGNED_BYTE, read: GL_UNSIGNED_INT}
        rgba16i: {internal: GL_RGBA16I, type: GL_SHORT, read: GL_INT}
        rgba16ui: {internal: GL_RGBA16UI, type: GL_UNSIGNED_SHORT, read: GL_UNSIGNED_INT}
        rgba32i: {internal: GL_RGBA32I, type: GL_INT, read: GL_INT}
        rgba32ui: {internal: GL_RGBA32UI, type: GL_UNSIGNED_INT, read: GL_UNSIGNED_INT}
    steps:
      - upload_and_update: [$f.internal, GL_RGBA_INTEGER, $f.type]
      - attach_it: []
      - glReadPixels: [0, 0, 7, 5, GL_RGBA_INTEGER, $f.read]
        returns: $updated
  - name: other_integers
    about: An integer image of fewer components keeps its values, and reads back with 0, 0, 0, 1 for the rest.
    covers: [behaviour.formats]
    api: [glcore, gles3]
    matrix: {family: $integers}
    steps:
      - for: {f: $family.rows}
        do:
          - upload_and_update: [$f.0, $family.format, $f.1]
          - if: gl
            then:
              - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, $f.2]
                size: [7, 5]
                returns: {layers: [$updated], stored: $f.0}
            else:
              - attach_it: []
              - glReadPixels: [0, 0, 7, 5, GL_RGBA_INTEGER, $f.2]
                returns: {layers: [$updated], stored: $f.0}
  # Bytes that read the same in either byte order.
  - name: wide_integers
    about: Every bit of a 16-bit or 32-bit integer is kept, and a signed one keeps its sign.
    covers: [behaviour.formats]
    api: [glcore, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - attach_it: []
      - for: {f: {unsigned: [GL_RGBA32UI, GL_UNSIGNED_INT], signed: [GL_RGBA32I, GL_INT]}}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, $f.0, 1, 1, 0, GL_RGBA_INTEGER, $f.1, &wide [255, 255, 255, 255, 129, 2, 2, 129, 127, 254, 254, 127, 1, 0, 0, 1]]
          - {glReadPixels: [0, 0, 1, 1, GL_RGBA_INTEGER, $f.1], returns: *wide}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RG32UI, 1, 1, 0, GL_RG_INTEGER, GL_UNSIGNED_INT, [129, 2, 2, 129, 127, 254, 254, 127]]
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT], returns: [129, 2, 2, 129, 127, 254, 254, 127]}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_R32I, 1, 1, 0, GL_RED_INTEGER, GL_INT, [129, 2, 2, 129]]
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT], returns: [129, 2, 2, 129]}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA16I, 1, 1, 0, GL_RGBA_INTEGER, GL_SHORT, [255, 255, 0, 0, 255, 255, 0, 0]]
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT], returns: [255, 255, 255, 255, 0, 0, 0, 0, 255, 255, 255, 255, 0, 0, 0, 0]}
  - name: desktop_formats
    about: Each sized format of desktop GL keeps its components, to the precision that its name asks for.
    covers: [behaviour.formats, behaviour.get-image]
    matrix:
      family:
        colour: {gives: rgba, spread: 0, api: [gl, glcore], rows: [GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB10, GL_RGB12, GL_RGB16, GL_RGBA2, GL_RGBA12, GL_RGBA16]}
        sixteen_bits: {gives: rgba, spread: 0, api: [glcore], rows: [GL_R16, GL_RG16, GL_R16_SNORM, GL_RG16_SNORM, GL_RGB16_SNORM, GL_RGBA16_SNORM]}
        alpha: {gives: 000a, spread: 0, api: [gl], rows: [GL_ALPHA4, GL_ALPHA12, GL_ALPHA16]}
        luminance: {gives: r00a, spread: 1, api: [gl], rows: [GL_LUMINANCE4, GL_LUMINANCE12, GL_LUMINANCE16, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2,
          GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16]}
        intensity: {gives: r001, spread: 1, api: [gl], rows: [GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY12, GL_INTENSITY16]}
    steps:
      - for: {internal: $family.rows}
        do:
          - upload_and_update: [$internal, GL_RGBA, GL_UNSIGNED_BYTE]
          - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE]
            size: [7, 5]
            returns: {layers: [$updated], stored: $internal, swizzle: $family.gives}
          - if: $family.spread
            then:
              - draw: {size: [7, 5], is: {layers: [$updated], stored: $internal}}
  - name: full_precision
    about: A format of more than 8 bits gives back every bit that it was given, also outside 0 to 1.
    covers: [behaviour.formats, behaviour.get-image]
    api: [glcore]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for:
          f:
            rgba16: [GL_RGBA16, GL_UNSIGNED_SHORT, [1, 2, 254, 127, 0, 128, 77, 3]]
            rgb10_a2: [GL_RGB10_A2, GL_UNSIGNED_INT_2_10_10_10_REV, [1, 6, 59, 157]]
            rgba8_snorm: [GL_RGBA8_SNORM, GL_BYTE, [129, 255, 1, 192]]
            rgba16f: [GL_RGBA16F, GL_HALF_FLOAT, [193, 193, 69, 69, 51, 51, 179, 179]]
            rgba32f: [GL_RGBA32F, GL_FLOAT, [193, 7, 7, 193, 69, 1, 1, 69, 61, 255, 255, 61, 189, 3, 3, 189]]
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, $f.0, 1, 1, 0, GL_RGBA, $f.1, $f.2]
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, $f.1], size: [1, 1], returns: $f.2}
  - name: full_precision_of_fewer_components
    about: Each wide format of one, two or three components gives back every bit too.
    covers: [behaviour.formats]
    api: [glcore]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for:
          row:
            unorm: [GL_UNSIGNED_SHORT, 2, GL_RED, GL_RG, GL_RGB, GL_R16, GL_RG16, GL_RGB16]
            half: [GL_HALF_FLOAT, 2, GL_RED, GL_RG, GL_RGB, GL_R16F, GL_RG16F, GL_RGB16F]
            float: [GL_FLOAT, 4, GL_RED, GL_RG, GL_RGB, GL_R32F, GL_RG32F, GL_RGB32F]
            short: [GL_SHORT, 2, GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_R16I, GL_RG16I, GL_RGB16I]
            unsigned_short: [GL_UNSIGNED_SHORT, 2, GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_R16UI, GL_RG16UI, GL_RGB16UI]
            int: [GL_INT, 4, GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_R32I, GL_RG32I, GL_RGB32I]
            unsigned_int: [GL_UNSIGNED_INT, 4, GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_R32UI, GL_RG32UI, GL_RGB32UI]
        do:
          - for: {f: {one: [1, $row.2, $row.5], two: [2, $row.3, $row.6], three: [3, $row.4, $row.7]}}
            do:
              # Ordinary numbers in each of those types, in either byte order.
              - glTexImage2D: [GL_TEXTURE_2D, 0, $f.2, 24 / $row.1 / $f.0, 1, 0, $f.1, $row.0,
                  &bits [193, 71, 55, 194, 69, 33, 49, 70, 61, 200, 180, 62, 189, 51, 67, 190, 66, 77, 88, 65, 50, 181, 199, 52]]
              - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.1, $row.0], size: [24 / $row.1 / $f.0, 1], returns: *bits}
  - name: values_are_clamped
    about: A value that the internal format cannot hold becomes the nearest one that it can.
    covers: [behaviour.formats]
    api: [gl, glcore]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      # About -8, 2064, -0.03 and 2064.
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, [193, 7, 7, 193, 69, 1, 1, 69, 189, 3, 3, 189, 69, 1, 1, 69]]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [1, 1], returns: [0, 255, 0, 255]}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_BYTE, [128, 127, 200, 127]]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [1, 1], returns: [0, 255, 0, 255]}
      - if: gl >= 3.0
        then:
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8UI, 1, 1, 0, GL_RGBA_INTEGER, GL_SHORT, [1, 1, 254, 254, 0, 0, 100, 100]]
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE], size: [1, 1], returns: [255, 0, 0, 255]}
  - name: signed_integers_are_clamped
    about: An integer that a signed format cannot hold becomes its largest or its smallest.
    covers: [behaviour.formats]
    api: [glcore]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      # 257, -258, 0 and -1.
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8I, 1, 1, 0, GL_RGBA_INTEGER, GL_SHORT, [1, 1, 254, 254, 0, 0, 255, 255]]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_BYTE], size: [1, 1], returns: [127, 128, 0, 255]}
      # A wider type shows that the image did the clamping. As a picture, 127 is white.
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA_INTEGER, GL_SHORT, [1, 1, 1, 1, 1, 1, 1, 1]]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_SHORT], size: [1, 1], returns: white}
  - name: negative_values
    about: A signed format keeps the sign, so a negative value draws as 0.
    covers: [behaviour.formats]
    api: [glcore, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8_SNORM, 1, 1, 0, GL_RGBA, GL_BYTE, [128, 127, 200, 127]]
      - draw: {size: [1, 1], is: green}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA16F, 1, 1, 0, GL_RGBA, GL_FLOAT, [193, 7, 7, 193, 69, 1, 1, 69, 189, 3, 3, 189, 69, 1, 1, 69]]
      - draw: {size: [1, 1], is: green}
  - name: other_targets
    about: Pixels that need converting arrive in the right face, level and layer.
    covers: [behaviour.formats, behaviour.update]
    api: [gl, gles3]
    matrix: {t: {texture_3d: $targets.texture_3d, array_2d: $targets.array_2d, cube_map: $targets.cube_map}}
    steps:
      - for: {f: {rgb: [GL_RGB, GL_UNSIGNED_BYTE], luminance_alpha: [GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE], packed: [GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1]}}
        do:
          - nearest_texture: [tex, $t.bind]
          - level_range: {target: $t.bind, base: 1, max: 1}
          - for: {face: $t.faces}
            do:
              - tex_image: {target: $face, level: 1, internal_format: $f.0, size: [7, 7, 3], format: $f.0, type: $f.1,
                  data: {pattern: $face % 8}}
          - tex_sub_image: {target: $t.image, level: 1, at: [3, 1, 1], size: [3, 2, 2], format: $f.0, type: $f.1,
              data: {pattern: 20}}
          - draw: {target: $t.image, size: [7, 7], r: 2 - 1.2 * $t.md, is: {stored: [$f.0, $f.1],
              layers: [{pattern: $t.image % 8, from: [0, 0, 2 * ($t.dims - 2)]}, {pattern: 20, from: [0, 0, $t.dims - 2], at: [3, 1], size: [3, 2]}]}}
  - name: desktop_pixels_on_every_target
    about: The commands of each dimension decode reversed components and wide types.
    covers: [behaviour.formats]
    api: [gl]
    matrix: {t: $targets}
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {p: {reversed: [GL_BGRA, GL_UNSIGNED_BYTE], packed: [GL_BGRA, GL_UNSIGNED_INT_8_8_8_8], wide: [GL_RGBA, GL_FLOAT]}}
        do:
          - tex_image: {target: $t.image, internal_format: GL_RGBA8, size: [$t.w, $t.h, $t.d], format: $p.0, type: $p.1,
              data: {pattern: 90}}
          - tex_sub_image: {target: $t.image, at: [2, 0, 0], size: [5, 1, 1], format: $p.0, type: $p.1, data: {pattern: 91}}
          - holds_patch: {under: 90, over: 91, at: [2, 0, 0], size: [5, 1, 1]}
  - name: srgb_on_other_targets
    about: Volumes, arrays and cube maps are made linear too.
    covers: [behaviour.srgb]
    api: [glcore, gles3]
    matrix: {t: {texture_3d: $targets.texture_3d, array_2d: $targets.array_2d, cube_map: $targets.cube_map}}
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {face: $t.faces}
        do:
          - tex_image: {target: $face, internal_format: GL_SRGB8_ALPHA8, size: [2, 2, 2], data: {color: [188, 100, 230, 188]}}
      - draw: {target: $t.image, size: [2, 2], is: {color: [128, 32, 202, 188], within: 2}}
  - name: srgb
    about: Sampling makes the colour of an sRGB image linear, after an upload and after an update.
    covers: [behaviour.srgb]
    matrix:
      f:
        srgb8_alpha8: {internal: GL_SRGB8_ALPHA8, format: GL_RGBA, shows: rgba, api: [gl, glcore, gles3]}
        srgb8: {internal: GL_SRGB8, format: GL_RGB, shows: rgb1, api: [gl, glcore, gles3]}
        srgb_alpha: {internal: GL_SRGB_ALPHA, format: GL_RGBA, shows: rgba, api: [gl, glcore]}
        sluminance8_alpha8: {internal: GL_SLUMINANCE8_ALPHA8, format: GL_RGBA, shows: rrra, api: [gl]}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 3, 1, 0, $f.format, GL_UNSIGNED_BYTE, {texels: [[128, 64, 200, 128], [0, 255, 10, 64], [0, 0, 0, 0]]}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 0, 1, 1, $f.format, GL_UNSIGNED_BYTE, {color: [188, 100, 230, 188]}]
      - draw: {size: [3, 1], is: {texels: [[55, 13, 147, 128], [0, 255, 1, 64], [128, 32, 202, 188]], swizzle: $f.shows, within: 2}}
  - name: srgb_is_stored_as_given
    about: Neither GetTexImage nor a mipmap of one colour changes sRGB values.
    covers: [behaviour.srgb, behaviour.generate]
    api: [gl, glcore, gles3]
    steps:
      - if: gl
        then:
          - upload_and_update: [GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE]
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [7, 5], returns: $updated}
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {color: [188, 100, 230, 188]}]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [2, 1], is: {color: [128, 32, 202, 188], within: 3}}
  - name: es3_combinations
    about: ES 3 takes only the listed formats and types for a sized internal format.
    covers: [errors.format-mismatch]
    api: [gles3]
    matrix:
      f:
        rgba8_float: {internal: GL_RGBA8, format: GL_RGBA, good: GL_UNSIGNED_BYTE, bad: GL_FLOAT}
        rgba8_4444: {internal: GL_RGBA8, format: GL_RGBA, good: GL_UNSIGNED_BYTE, bad: GL_UNSIGNED_SHORT_4_4_4_4}
        rgb8_565: {internal: GL_RGB8, format: GL_RGB, good: GL_UNSIGNED_BYTE, bad: GL_UNSIGNED_SHORT_5_6_5}
        r8_signed: {internal: GL_R8, format: GL_RED, good: GL_UNSIGNED_BYTE, bad: GL_BYTE}
        rgba32f_half: {internal: GL_RGBA32F, format: GL_RGBA, good: GL_FLOAT, bad: GL_HALF_FLOAT}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 8, 4, 0, $f.format, $f.good, {pattern: 1}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 8, 4, 0, $f.format, $f.bad, $junk]
        error: GL_INVALID_OPERATION
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, $f.format, $f.bad, $junk]
        error: GL_INVALID_OPERATION
      - draw: {size: [8, 4], is: {pattern: 1, stored: $f.format}}
  - name: es3_unsized_combinations
    about: On ES 3 a format without a size takes only the types that ES 2.0 has.
    covers: [errors.format-mismatch]
    api: [gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - for: {bad: [GL_BYTE, GL_INT]}
        do:
          - {glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, $bad, $junk], error: GL_INVALID_OPERATION}
      - texels: {texture: $tex, size: [8, 4], is: {pattern: 1}}
