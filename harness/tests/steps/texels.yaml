api: [gl, glcore, gles2, gles3]
cases:
  - name: every_kind_is_drawn_and_read
    matrix: {f: formats where typical}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [9, 6], data: {pattern: 1, range: $f.range}}
      - draw: {format: $f.internal, size: [9, 6], is: {pattern: 1, range: $f.range}}
      - texels: {texture: $tex, format: $f.internal, size: [9, 6], is: {pattern: 1, range: $f.range}}

  - name: every_level_of_every_target
    api: [glcore, gles3]
    matrix:
      # Mesa loses layers of a 1D array here, which a built-in case records.
      t: targets where images and target != GL_TEXTURE_1D_ARRAY
      f: formats GL_RGBA8 GL_RGB9_E5 GL_RG32I
    steps:
      - new_texture: {target: $t.target, mag_filter: GL_NEAREST}
      - let: {layer: 5 * $t.array, tall: $t.axes > 1}
      - for: {level: [0, 1, 2]}
        do:
          - let: {side: 7 >> $level}
          - let: {depth: ($t.axes == 3) * $side + ($t.axes < 3) * 6}
          - for: {face: $t.faces}
            do:
              - if: $t.mipmaps or $level == 0
                then: [format_image: {format: $f, target: $face, level: $level, size: [$side, $side, $depth], data: {pattern: $level}}]
      - if: $t.mipmaps
        then: [glTexParameteri: [$t.target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]]
        else: [glTexParameteri: [$t.target, GL_TEXTURE_MIN_FILTER, GL_NEAREST]]
      - for: {level: [0, 1, 2]}
        do:
          - let: {width: 7 >> $level, height: "max(1, $tall * (7 >> $level))"}
          - if: $t.mipmaps or $level == 0
            then:
              - draw: {target: $t.image, format: $f.internal, lod: $level, layer: $layer, size: [$width, $height],
                  is: {pattern: $level, from: [0, 0, $layer]}}
              - texels: {texture: $tex, target: $t.image, format: $f.internal, level: $level, layer: $layer,
                  size: [$width, $height], is: {pattern: $level, from: [0, 0, $layer]}}

  - name: a_buffer_texture
    api: [glcore, gles3]
    matrix: {t: targets GL_TEXTURE_BUFFER, f: formats where typical and buffer}
    steps:
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 5 * $f.bytes, data: {pattern: 1, size: [5, 1], format: $f.format, type: $f.type}}
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
      - draw: {target: GL_TEXTURE_BUFFER, format: $f.internal, size: [5, 1], is: {pattern: 1}}
      - texels: {texture: $tex, target: GL_TEXTURE_BUFFER, format: $f.internal, size: [5, 1], is: {pattern: 1}}

  - name: a_multisample_texture
    api: [glcore, gles3]
    matrix: {t: targets where multisample}
    steps:
      - {glGetIntegerv: [GL_MAX_COLOR_TEXTURE_SAMPLES], as: most}
      - if: $most < 2
        then: [skip: the driver has one sample at most]
      - new_texture: {target: $t.target}
      - if: $t.array
        then: [glTexStorage3DMultisample: [$t.target, 2, GL_RGBA8, 4, 2, 2, 1]]
        else: [glTexStorage2DMultisample: [$t.target, 2, GL_RGBA8, 4, 2, 1]]
      - new_framebuffer: {}
      - if: $t.array
        then: [glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 0, 1]]
        else: [glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $t.target, $tex, 0]]
      - clear_to: {green: 1}
      - texels: {texture: $tex, target: $t.target, layer: $t.array, sample: 1, size: [4, 2], is: green}

  - name: an_external_texture
    api: [gles2, gles3]
    extensions: [EGL_KHR_gl_texture_2D_image, GL_OES_EGL_image_external]
    steps:
      - filled_texture: {}
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_IMAGE_PRESERVED_KHR, 1, EGL_NONE]]
        as: image
      - new_texture: {as: external, target: GL_TEXTURE_EXTERNAL_OES}
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_EXTERNAL_OES, $image]
      - texels: {texture: $external, target: GL_TEXTURE_EXTERNAL_OES, size: [8, 4], is: {pattern: 1}}
      - parameter_is: [GL_TEXTURE_EXTERNAL_OES, GL_TEXTURE_MIN_FILTER, GL_LINEAR]

  - name: a_comparison
    api: [glcore, gles3]
    matrix: {t: targets where images and axes < 3}
    steps:
      - nearest_texture: {target: $t.target}
      - for: {face: $t.faces}
        do:
          - tex_image: {target: $face, internal_format: GL_DEPTH_COMPONENT16, size: [1, 1, 6], format: GL_DEPTH_COMPONENT,
              type: GL_UNSIGNED_SHORT, data: {floats: [0.5, 0, 0, 1]}}
      - glTexParameteri: [$t.target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
      - draw: {target: $t.image, compare: 0.4, size: [1, 1], is: red}
      - draw: {target: $t.image, compare: 0.6, size: [1, 1], is: black}

  # A neighbour of the one pixel lies on another face, in all but the first draw.
  - name: one_pixel_of_a_cube_face_keeps_its_level
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP, min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - for: {image: [[0, white], [1, white], [2, red], [3, green], [4, blue]]}
        do:
          - for: {face: $library.cube_faces}
            do: [tex_image: {target: $face, level: $image.0, size: [16 >> $image.0, 16 >> $image.0], data: $image.1}]
      - for: {face: $library.cube_faces}
        do:
          - for: {start: [0, 0.49, 0.74]}
            do: [draw: {target: $face, size: [1, 1], coords: [$start, $start, $start + 0.5, $start + 0.5], is: green}]
          - draw: {target: $face, size: [1, 1], is: blue}

  - name: a_wide_texture_is_drawn_exactly
    api: [gles2, gles3]
    needs: es >= 3.0
    steps:
      - filled_texture: {size: [2047, 1]}
      - draw: {size: [2047, 1], is: {pattern: 1}}

  - name: the_state_of_the_case_neither_disturbs_nor_changes
    api: [glcore, gles3]
    needs: es or gl >= 3.3
    steps:
      - new_texture: {}
      - tex_image: {internal_format: GL_RGB9_E5, size: [4, 2], format: GL_RGB, type: GL_FLOAT, data: {pattern: 1}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ZERO]
      - glColorMask: [0, 1, 0, 1]
      - glEnable: [GL_RASTERIZER_DISCARD]
      - if: gl
        then: [glPixelStorei: [GL_PACK_SWAP_BYTES, 1]]
      - texels: {texture: $tex, format: GL_RGB9_E5, size: [4, 2], is: {pattern: 1}}
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ZERO]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR]
      - state_is: [GL_COLOR_WRITEMASK, [0, 1, 0, 1]]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - state_is: [GL_CURRENT_PROGRAM, 0]
      - {glIsEnabled: [GL_RASTERIZER_DISCARD], returns: true}
