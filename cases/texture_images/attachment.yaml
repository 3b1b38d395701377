spec: texture_images
cases:
  - name: rendering_reaches_one_image
    about: A clear changes the attached face and level and no other.
    covers: [behaviour.attachment]
    matrix:
      t: $common
      which: {base: {level: 0}, mip: {level: 2, needs: gl or es >= 3.0 or GL_OES_fbo_render_mipmap}}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - new_framebuffer: []
      - attach: [$which.level, 0]
      - need_complete_framebuffer: []
      - clear_to: {green: 1}
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - samples: [$which.level, green]
      - intact_except: [$which.level]
  - name: attach_then_allocate
    about: An attachment follows its image as that is defined, updated, resized and emptied.
    covers: [behaviour.attachment]
    matrix: {t: $common}
    steps:
      - nearest_texture: [tex, $t.bind]
      - new_framebuffer: []
      - attach: [0, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
      - for: {side: [8, 16, 4]}
        do:
          - for: {face: $t.faces}
            do:
              - tex_image: {target: $face, size: [$side, $side, 2], data: {pattern: $side + $face % 8}}
          - need_complete_framebuffer: []
          - glReadPixels: [0, 0, $side, $side, GL_RGBA, GL_UNSIGNED_BYTE]
            returns: {pattern: $side + $t.image % 8}
          - clear_to: {green: 1}
          - tex_sub_image: {target: $t.image, at: [1, 2, 0], size: [3, 1, 1], data: {pattern: 90}}
          - glReadPixels: [0, 0, $side, $side, GL_RGBA, GL_UNSIGNED_BYTE]
            returns: {layers: [green, {pattern: 90, at: [1, 2], size: [3, 1]}]}
      - tex_image: {target: $t.image, size: [0, 0, 0]}
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
  - name: rendered_texels_survive_new_levels
    about: What was rendered stays when the texture grows a mipmap, and the attachment stays live.
    covers: [behaviour.attachment, behaviour.generate]
    matrix: {t: $planes}
    steps:
      - nearest_texture: [tex, $t.bind]
      - fill_faces: [0]
      - new_framebuffer: []
      - attach: [0, 0]
      - need_complete_framebuffer: []
      - clear_to: {green: 1}
      - glGenerateMipmap: [$t.bind]
      - glClearColor: [1, 0, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - use_mipmaps: []
      - samples: [0, red]
      - samples: [2, green]
  - name: layer_must_exist
    about: A framebuffer is complete only while the attached layer is within the image.
    covers: [behaviour.attachment]
    matrix: {t: $volumes}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - attach: [0, $t.d - 1]
      - need_complete_framebuffer: []
      - attach: [0, $t.d]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
  - name: errors
    about: A refused attachment leaves the earlier one in place.
    covers: [errors.attach]
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [cube, GL_TEXTURE_CUBE_MAP]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $cube, 0]
        error: GL_INVALID_OPERATION
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_Y, $src, 0]
        error: GL_INVALID_OPERATION
      - for: {level: [-1, 32]}
        do:
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $src, $level]
            error: GL_INVALID_VALUE
      - if: es < 3.0 and not GL_OES_fbo_render_mipmap
        then:
          - {glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $src, 1], error: GL_INVALID_VALUE}
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100}
  - name: rendering_reaches_one_layer
    about: A scissored clear changes its part of the attached layer and nothing else.
    covers: [behaviour.attachment]
    matrix: {t: $volumes}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - for: {z: [2, 1]}
        do:
          - attach: [0, $z]
          - need_complete_framebuffer: []
          - glScissor: [2, $z, 5, 3]
          - glEnable: [GL_SCISSOR_TEST]
          - clear_to: {green: 1}
      - for: {z: [0, 1, 2]}
        do:
          - texels: {texture: $tex, target: $t.image, layer: $z, size: [16, 8],
              is: {layers: [{pattern: $t.image % 8 * 8, from: [0, 0, $z]}, {color: green, at: [2, $z], size: [5, 3 * ($z > 0)]}]}}
  - name: desktop_targets
    about: One-dimensional images, their arrays and rectangles can be read and cleared.
    covers: [behaviour.attachment]
    matrix: {t: $desktop_planes}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - attach: [0, 3]
      - need_complete_framebuffer: []
      - let: {row: 3 * ($t.bind == GL_TEXTURE_1D_ARRAY), rows: 1 + ($t.h - 1) * $t.mh}
      - glReadPixels: [0, 0, $t.w, $rows, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: $t.image % 8 * 8, from: [0, $row]}
      - clear_to: {green: 1}
      - glGetTexImage: [$t.image, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [$t.w, $t.h]
        returns: {layers: [{pattern: $t.image % 8 * 8}, {color: green, at: [0, $row], size: [$t.w, $rows]}]}
  - name: by_dimension
    about: The commands for one and three dimensions attach the given level and slice.
    covers: [behaviour.attachment]
    api: [gl, glcore]
    matrix: {t: {texture_1d: $targets.texture_1d, texture_3d: $targets.texture_3d}}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - new_framebuffer: []
      - if: $t.dims == 3
        then: [glFramebufferTexture3D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $t.image, $tex, 1, 1]]
        else: [attach: [1, 0]]
      - need_complete_framebuffer: []
      - glReadPixels: [0, 0, 8, 1, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: $t.image % 8 * 8 + 1, from: [0, 0, $t.md]}
  - name: redefined_while_unbound
    about: A framebuffer that is not bound follows its image too, also when a copy redefines it.
    covers: [behaviour.attachment]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - attach: [0, 0]
      - need_complete_framebuffer: []
      - clear_to: {green: 1}
      - let: {first: $fbo}
      - source: [GL_RGBA]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [21, 13]}
      - glBindFramebuffer: [GL_FRAMEBUFFER, $first]
      - glReadPixels: [0, 0, 21, 13, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100, from: [3, 5]}
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glBindFramebuffer: [GL_FRAMEBUFFER, $first]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
  - name: no_alpha_to_render_to
    about: An image without alpha reads and samples as opaque, whatever was rendered.
    covers: [behaviour.attachment, behaviour.formats]
    steps:
      - source: [GL_RGB]
      - glClearColor: [0, 1, 0, 0]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: green
      - draw: {size: [32, 32], is: green}
  - name: format_must_be_renderable
    about: A framebuffer is incomplete while its colour image has a format that nothing renders to.
    covers: [behaviour.attachment]
    matrix:
      f:
        luminance: {internal: GL_LUMINANCE, format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, api: [gles3]}
        alpha: {internal: GL_ALPHA, format: GL_ALPHA, type: GL_UNSIGNED_BYTE, api: [gles3]}
        rgb8ui: {internal: GL_RGB8UI, format: GL_RGB_INTEGER, type: GL_UNSIGNED_BYTE, api: [gles3]}
        depth: {internal: GL_DEPTH_COMPONENT16, format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, api: [glcore, gles3]}
    steps:
      - source: [GL_RGBA]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 32, 32, 0, $f.format, $f.type, null]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: {any: [GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, GL_FRAMEBUFFER_UNSUPPORTED]}
  - name: level_must_be_in_use
    about: A level other than the base can be attached only within a complete mipmap.
    covers: [behaviour.attachment]
    api: [glcore, gles3]
    needs: es or gl >= 4.5
    matrix:
      t: $only_2d
      why: {below_base: {first: 2, last: 1000, hole: 0}, above_maximum: {first: 0, last: 0, hole: 0}, incomplete: {first: 0, last: 1000, hole: 1}}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - new_framebuffer: []
      - attach: [1, 0]
      - need_complete_framebuffer: []
      - level_range: {target: $t.bind, base: $why.first, max: $why.last}
      - if: $why.hole
        then:
          - glTexImage2D: [GL_TEXTURE_2D, 3, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - attach: [0, 0]
      - attach: [1, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
  - name: limits
    about: An attachment's level and layer stop at the limits of its target, and a refusal keeps the earlier one.
    covers: [errors.attach]
    api: [glcore, gles3]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - glGetIntegerv: [$t.limit]
        as: largest
      - attach: [log2($largest), 0]
      - attach: [0, 1]
      - if: $t.dims == 3
        then:
          - glGetIntegerv: [GL_MAX_3D_TEXTURE_SIZE * $t.md + GL_MAX_ARRAY_TEXTURE_LAYERS * (1 - $t.md)]
            as: layers
          - attach: [0, $layers - 1]
          - attach: [0, 1]
          - for: {bad: {a: [-1, 0], b: [log2($largest) + 1, 0], c: [0, -1], d: [0, $layers]}}
            do:
              - {glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, $bad.0, $bad.1], error: GL_INVALID_VALUE}
          - {glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0], error: GL_INVALID_OPERATION}
        else:
          - {glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $t.image, $tex, log2($largest) + 1], error: GL_INVALID_VALUE}
      - if: $t.bind == GL_TEXTURE_2D
        then:
          - {glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 1, 0], error: GL_INVALID_OPERATION}
      - need_complete_framebuffer: []
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: $t.image % 8 * 8, from: [0, 0, $t.dims - 2]}
  - name: read_errors
    about: A ReadPixels that is refused writes nothing.
    covers: [errors.read-pixels]
    steps:
      - source: [GL_RGBA]
      - {glReadPixels: [0, 0, -1, 4, GL_RGBA, GL_UNSIGNED_BYTE], error: GL_INVALID_VALUE}
      - {glReadPixels: [0, 0, 4, -1, GL_RGBA, GL_UNSIGNED_BYTE], error: GL_INVALID_VALUE}
      - {glReadPixels: [0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5], error: GL_INVALID_OPERATION}
      - if: gl >= 3.0 or es >= 3.0
        then:
          - {glReadPixels: [0, 0, 4, 2, GL_RGBA_INTEGER, GL_UNSIGNED_INT], error: GL_INVALID_OPERATION}
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8UI, 4, 2, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, white]
          - {glReadPixels: [0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE], error: GL_INVALID_OPERATION}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - {glReadPixels: [0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE], error: GL_INVALID_FRAMEBUFFER_OPERATION}
  - name: row_must_exist
    about: The layers of a one-dimensional array are its rows.
    covers: [behaviour.attachment]
    matrix: {t: {array_1d: $targets.array_1d}}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - attach: [0, $t.h - 1]
      - need_complete_framebuffer: []
      - attach: [0, $t.h]
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT}
  - name: depth_and_stencil_need_their_formats
    about: The depth and stencil points take only an image that has what they are for, of any size.
    covers: [behaviour.attachment]
    api: [glcore, gles3]
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - for: {point: [GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT]}
        do:
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, $point, GL_TEXTURE_2D, $tex, 0]
          - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
            returns: {any: [GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, GL_FRAMEBUFFER_UNSUPPORTED]}
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, $point, GL_TEXTURE_2D, 0, 0]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 8, 4, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, null]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, $tex, 0]
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_COMPLETE}
  - name: es2_needs_one_size
    about: On ES 2.0 a framebuffer is complete only while its texture has the size of its other images.
    covers: [behaviour.attachment]
    api: [gles2]
    needs: es < 3.0
    steps:
      - source: [GL_RGBA]
      - {glGenRenderbuffers: [1], as: depth}
      - glBindRenderbuffer: [GL_RENDERBUFFER, $depth]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 32, 32]
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, $depth]
      - need_complete_framebuffer: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 32, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS}
  - name: plain_image_has_no_samples_to_match
    about: A plain texture and a multisampled renderbuffer make no complete framebuffer.
    covers: [behaviour.attachment]
    api: [glcore, gles3]
    steps:
      - source: [GL_RGBA]
      - {glGenRenderbuffers: [1], as: depth}
      - glBindRenderbuffer: [GL_RENDERBUFFER, $depth]
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 2, GL_DEPTH_COMPONENT16, 32, 32]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
        error_as: refusal
      - if: $refusal != GL_NO_ERROR
        then:
          - skip: the driver has no multisampled depth renderbuffers
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, $depth]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: {any: [GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, GL_FRAMEBUFFER_UNSUPPORTED]}
