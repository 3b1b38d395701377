spec: texture_images
# No filter is prescribed, so only an area of one colour has a known reduction.
cases:
  - name: makes_every_level
    about: Each face gets all its levels from its own base image, and again after that changes.
    covers: [behaviour.generate]
    matrix: {t: $mipmapped, before: {undefined: {filled: 0}, defined: {filled: 1}}}
    steps:
      - if: $before.filled
        then:
          - full_texture: []
        else:
          - nearest_texture: [tex, $t.bind]
      - use_mipmaps: []
      - paint: [0, red]
      - for: {shade: [green, blue]}
        do:
          - tex_sub_image: {target: $t.image, size: [$t.w, $t.h, $t.d], data: $shade}
          - glGenerateMipmap: [$t.bind]
          - for: {level: $t.levels}
            do:
              - samples: [$level, $shade]
  - name: keeps_the_base
    about: The base level is left as it was, and levels of a wrong size or format are replaced.
    covers: [behaviour.generate]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - tex_image: {target: $t.image, level: 2, internal_format: GL_RGB, size: [2, 2, 1], format: GL_RGB, data: white}
      - glGenerateMipmap: [$t.bind]
      - use_mipmaps: []
      - samples_level: [0]
      - tex_sub_image: {target: $t.image, level: 2, size: [4, 1, 1], data: red}
  - name: stays_in_the_range
    about: Levels below the base and above the maximum level are left as they were.
    covers: [behaviour.generate, behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - paint: [1, green]
      - glTexParameteri: [$t.bind, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MAX_LEVEL, 3]
      - glGenerateMipmap: [$t.bind]
      - glTexParameteri: [$t.bind, GL_TEXTURE_BASE_LEVEL, 0]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MAX_LEVEL, 1000]
      - use_mipmaps: []
      - samples_level: [0]
      - samples: [2, green]
      - samples: [3, green]
      - samples_level: [4]
  - name: layers_stay_apart
    about: Each layer of an array is reduced on its own.
    covers: [behaviour.generate]
    matrix: {t: $only_array_2d}
    steps:
      - nearest_texture: [tex, $t.bind]
      - fill: [$t.image, 0, {layers: [red, {color: [0, 255, 0, 255], at: [0, 0, 1], size: [16, 8, 1]}]}]
      - glGenerateMipmap: [$t.bind]
      - for: {level: [1, 4]}
        do:
          - measure: [$level]
          - for: {l: {first: {z: 0, shade: red}, second: {z: 1, shade: green}, third: {z: 2, shade: red}}}
            do:
              - texels: {texture: $tex, target: $t.image, level: $level, layer: $l.z, size: [$lw, $lh], is: $l.shade}
  - name: formats
    about: The derived levels have the format of the base level.
    covers: [behaviour.generate]
    matrix:
      t: $only_2d
      f:
        rgb: {format: GL_RGB, type: GL_UNSIGNED_BYTE}
        rgb565: {format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5}
        rgba4444: {format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4}
        luminance: {format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
        luminance_alpha: {format: GL_LUMINANCE_ALPHA, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
        alpha: {format: GL_ALPHA, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.format, 16, 8, 0, $f.format, $f.type, {color: [204, 51, 119, 170]}]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - use_mipmaps: []
      - samples: [2, {color: [204, 51, 119, 170], stored: [$f.format, $f.type]}]
  - name: target
    about: A face, a rectangle or an unknown target has no mipmap to generate.
    covers: [errors.generate-target]
    matrix: {t: $planes}
    steps:
      - full_texture: []
      - for: {bad: [0, GL_RGBA, GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z]}
        do:
          - glGenerateMipmap: [$bad]
            error: GL_INVALID_ENUM
      - intact_except: [-1]
  - name: target_without_levels
    about: Multisample and buffer textures have no mipmap to generate.
    covers: [errors.generate-target]
    api: [glcore, gles3]
    steps:
      - for: {bad: [GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BUFFER]}
        do:
          - {glGenerateMipmap: [$bad], error: GL_INVALID_ENUM}
  - name: incomplete_cube
    about: Nothing is generated while one face differs in size or format.
    covers: [errors.generate-cube]
    matrix: {t: $cube_faces, odd: {size: {size: 8, format: GL_RGBA}, format: {size: 16, format: GL_RGB}}}
    steps:
      - full_texture: []
      - glTexImage2D: [$t.image, 0, $odd.format, $odd.size, $odd.size, 0, $odd.format, GL_UNSIGNED_BYTE, white]
      - glGenerateMipmap: [$t.bind]
        error: GL_INVALID_OPERATION
      - fill_faces: [0]
      - use_mipmaps: []
      - samples_level: [1]
      - samples_level: [4]
      - for: {face: $t.faces}
        do:
          - glTexImage2D: [$face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - glGenerateMipmap: [$t.bind]
  - name: integer_format
    about: On ES 3 an integer texture is no source of mipmaps.
    covers: [errors.generate-format]
    api: [gles3]
    matrix: {t: $common}
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {face: $t.faces}
        do:
          - tex_image: {target: $face, internal_format: GL_RGBA8UI, size: [4, 4, 2], format: GL_RGBA_INTEGER, data: {pattern: 1}}
      - glGenerateMipmap: [$t.bind]
        error: GL_INVALID_OPERATION
  - name: npot
    about: A size that is no power of two is reduced by rounding down, except on plain ES 2.0.
    covers: [behaviour.generate, behaviour.es2-npot]
    matrix: {t: $only_2d}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - if: gl or es >= 3.0 or GL_OES_texture_npot
        then:
          - glGenerateMipmap: [GL_TEXTURE_2D]
          - use_mipmaps: []
          - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
          - draw: {size: [3, 2], is: {pattern: 1}}
          - draw: {size: [1, 1], is: green}
      - if: $plain_es2
        then:
          - glGenerateMipmap: [GL_TEXTURE_2D]
            error: GL_INVALID_OPERATION
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
          - glGenerateMipmap: [GL_TEXTURE_2D]
            error: GL_INVALID_OPERATION
  - name: faces_stay_apart
    about: Each face is reduced from its own base image, in the texture of the active unit.
    covers: [behaviour.generate]
    matrix: {t: $only_cube_map}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - glActiveTexture: [GL_TEXTURE1]
      - nearest_texture: [tex, $t.bind]
      - for: {face: $faces}
        do:
          - fill: [$face, 0, {color: [$face % 8 * 32, 255 - $face % 8 * 32, 77, 200]}]
      - glGenerateMipmap: [$t.bind]
      - use_mipmaps: []
      - for: {face: $faces}
        do:
          - for: {side: [8, 4, 1]}
            do:
              - draw: {target: $face, size: [$side, $side], is: {color: [$face % 8 * 32, 255 - $face % 8 * 32, 77, 200]}}
      - glActiveTexture: [GL_TEXTURE0]
      - samples_level: [1]
  - name: picture_keeps_its_place
    about: Far from any edge, a derived texel has the colour of the area that it stands for, whatever the scissor.
    covers: [behaviour.generate]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 64, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE,
          {layers: [red, {color: green, at: [32, 0]}, {color: blue, at: [0, 16]}, {color: [0, 0, 0, 0], at: [32, 16]}]}]
      - glScissor: [0, 0, 1, 1]
      - glEnable: [GL_SCISSOR_TEST]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw:
          size: [32, 16]
          is:
            within: 8
            layers:
              - undefined
              - {color: red, at: [4, 3], size: [8, 2]}
              - {color: green, at: [20, 3], size: [8, 2]}
              - {color: blue, at: [4, 11], size: [8, 2]}
              - {color: transparent, at: [20, 11], size: [8, 2]}
  - name: slices_keep_their_place
    about: The depth of a volume is reduced too, down to one slice.
    covers: [behaviour.generate]
    api: [glcore, gles3]
    matrix: {t: $only_3d}
    steps:
      - nearest_texture: [tex, $t.bind]
      - glTexImage3D: [$t.image, 0, GL_RGBA8, 4, 2, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, {layers: [red, {color: green, at: [0, 0, 16]}]}]
      - glGenerateMipmap: [$t.bind]
      - use_mipmaps: []
      - texels: {texture: $tex, target: $t.image, level: 1, layer: 3, size: [2, 1], is: {color: red, within: 8}}
      - texels: {texture: $tex, target: $t.image, level: 1, layer: 12, size: [2, 1], is: {color: green, within: 8}}
      - tex_sub_image: {target: $t.image, level: 5, size: [1, 1, 1], data: red}
      - tex_sub_image: {target: $t.image, level: 1, at: [0, 0, 16], size: [1, 1, 1], data: red}
        error: GL_INVALID_VALUE
  - name: sized_formats
    about: Every format that is renderable and filterable gets its levels.
    covers: [behaviour.generate]
    api: [glcore, gles3]
    matrix: {t: $only_2d}
    steps:
      - for: {f: {r8: [GL_R8, GL_RED, GL_UNSIGNED_BYTE], rg8: [GL_RG8, GL_RG, GL_UNSIGNED_BYTE], rgb8: [GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE],
          rgb5_a1: [GL_RGB5_A1, GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1], rgb10_a2: [GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV]}}
        do:
          - nearest_texture: [tex, GL_TEXTURE_2D]
          - glTexImage2D: [GL_TEXTURE_2D, 0, $f.0, 16, 8, 0, $f.1, $f.2, {color: [204, 51, 119, 170]}]
          - glGenerateMipmap: [GL_TEXTURE_2D]
          - use_mipmaps: []
          - texels: {texture: $tex, level: 3, size: [2, 1], is: {color: [204, 51, 119, 170], stored: [$f.1, $f.2, $f.0]}}
  - name: other_formats
    about: On ES 3 a format that is not renderable, or holds depth, is no source of mipmaps.
    covers: [errors.generate-format]
    api: [gles3]
    matrix:
      f:
        rgb9_e5: {internal: GL_RGB9_E5, format: GL_RGB, type: GL_FLOAT, needs: not GL_APPLE_color_buffer_packed_float and not GL_QCOM_render_shared_exponent}
        srgb8: {internal: GL_SRGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE, needs: not GL_NV_sRGB_formats and not GL_NV_generate_mipmap_sRGB}
        rgb8_snorm: {internal: GL_RGB8_SNORM, format: GL_RGB, type: GL_BYTE}
        rgba32f: {internal: GL_RGBA32F, format: GL_RGBA, type: GL_FLOAT, needs: not GL_OES_texture_float_linear or not GL_EXT_color_buffer_float}
        rgba16f: {internal: GL_RGBA16F, format: GL_RGBA, type: GL_FLOAT, needs: es < 3.2 and not GL_EXT_color_buffer_float and not GL_EXT_color_buffer_half_float}
        r16i: {internal: GL_R16I, format: GL_RED_INTEGER, type: GL_SHORT}
        depth: {internal: GL_DEPTH_COMPONENT16, format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT}
        depth_stencil: {internal: GL_DEPTH24_STENCIL8, format: GL_DEPTH_STENCIL, type: GL_UNSIGNED_INT_24_8}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 4, 2, 0, $f.format, $f.type, null]
      - glGenerateMipmap: [GL_TEXTURE_2D]
        error: GL_INVALID_OPERATION
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 1, 1, $f.format, $f.type, $junk]
        error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
  - name: base_level_decides
    about: The checks look at the base level, whatever level 0 holds.
    covers: [errors.generate-cube, behaviour.generate]
    api: [gl, glcore, gles3]
    matrix: {t: $only_cube_map}
    steps:
      - nearest_texture: [tex, $t.bind]
      - fill_faces: [0]
      - level_range: {target: $t.bind, base: 1, max: 1000}
      - for: {face: $faces}
        do:
          - if: $face != $t.image
            then:
              - fill: [$face, 1, green]
      - glGenerateMipmap: [$t.bind]
        error: GL_INVALID_OPERATION
      - fill: [$t.image, 1, green]
      - glTexImage2D: [$t.image, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, white]
      - glGenerateMipmap: [$t.bind]
      - use_mipmaps: []
      - samples: [3, green]
  - name: no_base_image
    about: Without a base image GenerateMipmap does nothing, and that is no error.
    covers: [behaviour.generate]
    api: [gl, glcore]
    needs: gl >= 4.5
    matrix: {t: $only_2d}
    steps:
      - nearest_texture: [tex, $t.bind]
      - fill_faces: [1]
      - glGenerateMipmap: [$t.bind]
      - holds: [$t.image, 1, $t.image % 8 * 8 + 1]
