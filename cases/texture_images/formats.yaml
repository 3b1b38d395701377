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
cases:
  - name: upload_and_update
    about: Each format and type is decoded, and sampling gives the components that the internal format keeps.
    covers: [behaviour.formats, behaviour.update]
    matrix: {f: $formats}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 5, 0, $f.format, $f.type, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 3, 2, $f.format, $f.type, {pattern: 2}]
      - draw:
          size: [7, 5]
          is:
            layers:
              - {pattern: 1, stored: [$f.format, $f.type, $f.kept]}
              - {pattern: 2, stored: [$f.format, $f.type, $f.kept], at: [3, 1], size: [3, 2]}
  - name: redefined_in_another_format
    about: Nothing of an image's earlier format shows after it is redefined at the same size.
    covers: [behaviour.formats, behaviour.define]
    api: [gl, gles2, gles3]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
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
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 5, 0, GL_RGBA_INTEGER, $f.type, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 3, 2, GL_RGBA_INTEGER, $f.type, {pattern: 2}]
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glReadPixels: [0, 0, 7, 5, GL_RGBA_INTEGER, $f.read]
        returns: {layers: [{pattern: 1, within: 0}, {pattern: 2, at: [3, 1], size: [3, 2], within: 0}]}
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
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 8, 4, 0, $f.format, $f.good, {pattern: 1}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 8, 4, 0, $f.format, $f.bad, $junk]
        error: GL_INVALID_OPERATION
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, $f.format, $f.bad, $junk]
        error: GL_INVALID_OPERATION
      - draw: {size: [8, 4], is: {pattern: 1, stored: $f.format}}
