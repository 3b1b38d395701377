# A driver clears a new image only when it is first used, and not at all where it thinks that the use covers it.
spec: angle_robust_initialization
api: [gles3]
define:
  # The image that is worked on is 8 by 8.
  subjects:
    level_0: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 0, base: 0, layer: 0, internal: GL_RGBA8, format: GL_RGBA}
    raised_base: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 1, base: 1, layer: 0, internal: GL_RGBA8, format: GL_RGBA}
    no_alpha: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, faces: [GL_TEXTURE_2D], level: 1, base: 0, layer: 0, internal: GL_RGB8, format: GL_RGB}
    face: {bind: GL_TEXTURE_CUBE_MAP, image: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, faces: $library.cube_faces, level: 0, base: 0, layer: 0,
      internal: GL_RGBA8, format: GL_RGBA}
    layer: {bind: GL_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, faces: [GL_TEXTURE_2D_ARRAY], level: 1, base: 0, layer: 2,
      internal: GL_RGBA8, format: GL_RGBA}
    slice: {bind: GL_TEXTURE_3D, image: GL_TEXTURE_3D, faces: [GL_TEXTURE_3D], level: 0, base: 0, layer: 1, internal: GL_RGBA8, format: GL_RGBA}
  storages: {mutable: 0, immutable: 1}
  two_levels:
    takes: [immutable, data: null]
    steps:
      - new_texture: {target: $s.bind, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {target: $s.bind, base: $s.base, max: 1}
      - if: $immutable
        then: [tex_storage: {target: $s.bind, levels: 2, internal_format: $s.internal, size: [8 << $s.level, 8 << $s.level, 4]}]
        else:
          - for: {n: [0, 1]}
            do:
              - for: {face: $s.faces}
                do:
                  - tex_image: {target: $face, level: $n, internal_format: $s.internal, format: $s.format, data: $data,
                      size: [8 << $s.level >> $n, 8 << $s.level >> $n, 4 >> $n * ($s.bind == GL_TEXTURE_3D)]}
  # Frees white memory of the very size that the texture is about to get.
  new_subject:
    takes: [immutable]
    steps:
      - two_levels: [0, white]
      - image_shows: white
      - glDeleteFramebuffers: [1, [$fbo]]
      - glDeleteTextures: [1, [$tex]]
      - glFinish: []
      - two_levels: [$immutable]
      - {glGenFramebuffers: [1], as: fbo}
  image_shows:
    takes: [picture]
    steps:
      - draw: {target: $s.image, layer: $s.layer, lod: $s.level - $s.base, size: [8, 8], is: {layers: [$picture], stored: $s.internal}}
  others_are_zero:
    steps:
      - if: $s.layer > 0
        then: [draw: {target: $s.image, lod: $s.level, size: [8, 8], is: transparent}]
      - if: $s.bind == GL_TEXTURE_CUBE_MAP
        then: [draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_Z, lod: 0, size: [8, 8], is: transparent}]
      - level_range: {target: $s.bind, max: 1}
      - draw: {target: $s.image, lod: 1 - $s.level, size: [4, 4], is: {color: transparent, stored: $s.internal}}
  set_up:
    steps:
      - robust_context: []
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: green_texture, internal_format: GL_RGBA8, size: [8, 8], data: green}
      - glActiveTexture: [GL_TEXTURE0]
      - new_framebuffer: {as: green_fbo}
      - framebuffer_texture: {texture: $green_texture}
      - {glGenFramebuffers: [1], as: fbo}
  attach_subject:
    takes: [framebuffer: GL_DRAW_FRAMEBUFFER, attachment: GL_COLOR_ATTACHMENT0]
    steps:
      - glBindFramebuffer: [$framebuffer, $fbo]
      - framebuffer_texture: {texture: $tex, target: $s.image, level: $s.level, layer: $s.layer, framebuffer: $framebuffer, attachment: $attachment}
  update:
    takes: [size, data: green]
    steps:
      - tex_sub_image: {target: $s.image, level: $s.level, at: [0, 0, $s.layer], size: [$size.0, $size.1, 1], format: $s.format, data: $data}
  copy:
    takes: [from, size]
    steps:
      - copy_tex_sub_image: {target: $s.image, level: $s.level, at: [0, 0, $s.layer], from: $from, size: $size}
  z: $s.layer + 3 * ($s.bind == GL_TEXTURE_CUBE_MAP)
  corner: {color: green, size: [3, 5]}
  # Each is the first write to the image, and `leaves` is what it puts over the zeros.
  writes:
    update: {steps: [update: [[3, 5]]], leaves: $corner}
    whole_update: {steps: [update: [[8, 8]]], leaves: green}
    buffer:
      steps:
        - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 64, data: {color: green, size: [8, 5], format: $s.format, type: GL_UNSIGNED_BYTE}}
        - update: [[4, 4], {offset: 0}]
        - glDeleteBuffers: [1, [$buffer]]
      leaves: {color: green, size: [4, 4]}
    whole_copy: {steps: [copy: [[0, 0], [8, 8]]], leaves: green}
    whole_clear: {steps: [attach_subject: {}, clear_to: {green: 1}], leaves: green}
    clear_buffer:
      steps: [attach_subject: {}, glEnable: [GL_SCISSOR_TEST], glScissor: [0, 0, 3, 5], glClearBufferfv: [GL_COLOR, 0, [0, 1, 0, 1]],
        glDisable: [GL_SCISSOR_TEST]]
      leaves: $corner
    clear_of_depth: {steps: [attach_subject: {}, glClear: [GL_DEPTH_BUFFER_BIT], glClearBufferiv: [GL_STENCIL, 0, [1]]], leaves: transparent}
    clear_of_no_draw_buffer: {steps: [attach_subject: {attachment: GL_COLOR_ATTACHMENT1}, clear_to: {green: 1}], leaves: transparent}
    discarded_clear:
      steps: [attach_subject: {}, glEnable: [GL_RASTERIZER_DISCARD], clear_to: {green: 1}, glDisable: [GL_RASTERIZER_DISCARD]]
      leaves: transparent
    render: {steps: [attach_subject: {}, render: {unit: 1, size: [3, 5]}], leaves: $corner}
    blit: {steps: [attach_subject: {}, glBlitFramebuffer: [0, 0, 8, 8, 0, 0, 3, 5, GL_COLOR_BUFFER_BIT, GL_NEAREST]], leaves: $corner}
    clear_tex:
      steps: [glClearTexSubImage: [$tex, $s.level, 0, 0, $z, 3, 5, 1, $s.format, GL_UNSIGNED_BYTE, green]]
      leaves: $corner
      needs: GL_EXT_clear_texture
cases:
  - name: first_write
    about: The first write keeps what it wrote, and the rest of the image and all other images are zero.
    covers: [behaviour.partial-write, behaviour.other-images, behaviour.storage]
    matrix: {s: $subjects, storage: $storages, first: $writes}
    steps:
      - set_up: []
      - new_subject: [$storage]
      - $first.steps
      - image_shows: {layers: [transparent, $first.leaves]}
      - others_are_zero: []

  - name: first_read
    about: A new image gives zeros to a read, a copy and a blit, and is still zero when it is sampled.
    covers: [behaviour.as-source]
    matrix: {s: $subjects}
    steps:
      - set_up: []
      - for:
          read:
            pack_buffer:
              - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 256}
              - {glReadPixels: [0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE], offset: 0}
              - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $buffer]
              - tex_sub_image: {size: [8, 8], data: {offset: 0}}
              - glDeleteBuffers: [1, [$buffer]]
            copy: [copy_tex_image: {internal_format: $s.internal, size: [8, 8]}]
            blit: [glBlitFramebuffer: [0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST]]
        do:
          - new_subject: [0]
          - glActiveTexture: [GL_TEXTURE1]
          - tex_image: {internal_format: GL_RGBA8, size: [8, 8], data: green}
          - glBindFramebuffer: [GL_DRAW_FRAMEBUFFER, $green_fbo]
          - attach_subject: [GL_READ_FRAMEBUFFER]
          - $read
          - draw: {size: [8, 8], is: {color: transparent, stored: $s.internal}}
          - glActiveTexture: [GL_TEXTURE0]
          - image_shows: transparent

  - name: first_write_to_blocks
    about: The blocks around a first compressed update are those of zeros, in every layer and level.
    covers: [behaviour.partial-write, behaviour.storage]
    matrix: {f: formats GL_COMPRESSED_RGBA_S3TC_DXT5_EXT GL_COMPRESSED_RED_RGTC1}
    steps:
      - robust_context: []
      - new_texture: {target: GL_TEXTURE_2D_ARRAY, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, levels: 4, internal_format: $f.internal, size: [16, 16, 3]}
      - format_sub_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, level: 1, at: [4, 0, 1], size: [4, 4, 1], data: white}
      - draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, layer: 1, lod: 1, size: [8, 8],
          is: {layers: [transparent, {color: white, at: [4, 0], size: [4, 4]}]}}
      - for: {n: [0, 1, 3]}
        do: [draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, layer: 2, lod: $n, size: [16 >> $n, 16 >> $n], is: transparent}]

  - name: first_clear_of_one_aspect
    about: A clear of stencil alone, or of part of the depth, leaves the rest of a new image's depth at 1.
    covers: [behaviour.depth, behaviour.partial-write]
    matrix:
      f: formats GL_DEPTH24_STENCIL8 GL_DEPTH32F_STENCIL8
      first:
        stencil: {steps: [glClear: [GL_STENCIL_BUFFER_BIT]], width: 0}
        stencil_buffer: {steps: [glClearBufferiv: [GL_STENCIL, 0, [5]]], width: 0}
        masked: {steps: [glDepthMask: [GL_FALSE], glClearBufferfi: [GL_DEPTH_STENCIL, 0, 0, 5]], width: 0}
        scissored: {steps: [glEnable: [GL_SCISSOR_TEST], glScissor: [0, 0, 3, 8], glClearBufferfi: [GL_DEPTH_STENCIL, 0, 0, 5]], width: 3}
    steps:
      - robust_context: []
      # White memory would pass for a depth of 1.
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, size: [8, 8, 2], data: black}
      - draw: {target: GL_TEXTURE_2D_ARRAY, size: [8, 8], is: black}
      - glDeleteTextures: [1, [$tex]]
      - glFinish: []
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, size: [8, 8, 2], data: null}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: GL_TEXTURE_2D_ARRAY, layer: 1, attachment: GL_DEPTH_STENCIL_ATTACHMENT}
      - need_complete_framebuffer: {}
      - $first.steps
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 1, size: [8, 8], is: {layers: [red, {color: black, size: [$first.width, 8]}]}}
      - draw: {target: GL_TEXTURE_2D_ARRAY, layer: 0, size: [8, 8], is: red}

  - name: mipmaps_of_a_partial_write
    about: Mipmaps that are generated from a new image keep its written layer, and are zero in the others.
    covers: [behaviour.as-source]
    matrix: {s: {layer: $subjects.layer}, storage: $storages}
    steps:
      - set_up: []
      - new_subject: [$storage]
      - tex_sub_image: {target: $s.image, at: [0, 0, 2], size: [16, 16, 1], data: green}
      - glGenerateMipmap: [$s.bind]
      - image_shows: green
      - draw: {target: $s.image, layer: 3, lod: 1, size: [8, 8], is: transparent}
