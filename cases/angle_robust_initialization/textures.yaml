spec: angle_robust_initialization
define:
  corner: {layers: [transparent, {color: [0, 255, 0, 255], at: [1, 1], size: [2, 2]}]}
  ways_to_look:
    sampled: {step: {draw: {size: [8, 4], is: $corner}}}
    read: {step: {texels: {texture: $tex, size: [8, 4], is: $corner}}}
cases:
  - name: every_target
    about: Images without data are zero on every face and layer, also where the texture had data before.
    covers: [behaviour.tex-image]
    matrix:
      t: targets where images and mipmaps
    steps:
      - robust_context: []
      - nearest_texture: {target: $t.target}
      - for: {round: [[white, white], [null, transparent]]}
        do:
          - for: {face: $t.faces}
            do: [tex_image: {target: $face, size: [4, 4, 6], data: $round.0}]
          - for: {face: $t.faces}
            do:
              - draw: {target: $face, size: [4, 4], is: $round.1}
              - texels: {texture: $tex, target: $face, layer: 5, size: [4, 4], is: $round.1}

  - name: unsized_formats
    about: Only the components that the format has are zero, so one without alpha is opaque.
    covers: [behaviour.tex-image]
    matrix:
      format: [GL_RGB, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_ALPHA]
    steps:
      - robust_context: []
      - nearest_texture: []
      - tex_image: {internal_format: $format, format: $format, size: [8, 4]}
      - draw: {size: [8, 4], is: {color: [0, 0, 0, 0], stored: $format}}

  - name: sized_formats
    about: Each sort of colour format starts as zero, whichever command defines it.
    covers: [behaviour.tex-image, behaviour.storage]
    api: [gles3]
    matrix:
      f: formats where typical and sized and color and not compressed and not legacy and not snorm and not int
    steps:
      - robust_context: []
      - nearest_texture: []
      - tex_image: {internal_format: $f.internal, format: $f.format, type: $f.type, size: [8, 4], data: white}
      - draw: {format: $f.internal, size: [8, 4], is: white}
      - tex_image: {internal_format: $f.internal, format: $f.format, type: $f.type, size: [8, 4]}
      - draw: {format: $f.internal, size: [8, 4], is: transparent}
      - glDeleteTextures: [1, [$tex]]
      - nearest_texture: []
      - tex_storage: {internal_format: $f.internal, size: [8, 4]}
      - draw: {format: $f.internal, size: [8, 4], is: transparent}

  - name: depth_starts_far
    about: A depth image without data is 1.
    covers: [behaviour.depth]
    api: [gles3]
    matrix:
      f: formats where sized and depth
    steps:
      - robust_context: []
      - nearest_texture: []
      - tex_image: {internal_format: $f.internal, format: $f.format, type: $f.type, size: [8, 4]}
      - draw: {format: $f.internal, size: [8, 4], is: red}

  - name: storage_at_every_level
    about: Each level of an immutable texture is zero, and one that is written does not spare the others.
    covers: [behaviour.storage, behaviour.other-images]
    api: [gles3]
    matrix:
      t: targets where images and mipmaps
    steps:
      - robust_context: []
      - new_texture: {target: $t.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - tex_storage: {target: $t.target, levels: 3, size: [8, 8, 6]}
      - tex_sub_image: {target: $t.image, level: 1, size: [4, 4, 1], data: green}
      - texels: {texture: $tex, target: $t.image, level: 2, size: [2, 2], is: transparent}
      - texels: {texture: $tex, target: $t.image, level: 0, layer: 5, size: [8, 8], is: transparent}
      - texels: {texture: $tex, target: $t.image, level: 1, size: [4, 4], is: green}
      - if: $t.dimensions == 3
        then: [texels: {texture: $tex, target: $t.image, level: 1, layer: 2, size: [4, 4], is: transparent}]

  - name: compressed_storage
    about: Blocks that were never given are black, beside one that was.
    covers: [behaviour.storage, behaviour.partial-write]
    api: [gles3]
    needs: GL_EXT_texture_compression_dxt1
    steps:
      - robust_context: []
      - nearest_texture: []
      - tex_storage: {internal_format: GL_COMPRESSED_RGB_S3TC_DXT1_EXT, size: [8, 4]}
      - compressed_tex_sub_image: {format: GL_COMPRESSED_RGB_S3TC_DXT1_EXT, size: [4, 4], bytes: 8, data: [0, 0xF8, 0, 0, 0, 0, 0, 0]}
      - draw: {size: [8, 4], is: {layers: [black, {color: [255, 0, 0, 255], at: [0, 0], size: [4, 4]}]}}

  - name: a_level_beside_defined_ones
    about: A level without data is zero, and the levels around it keep their texels.
    covers: [behaviour.tex-image, behaviour.other-images]
    steps:
      - robust_context: []
      - filled_texture: {size: [4, 4], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [2, 2], is: green}
      - tex_image: {level: 1, size: [2, 2]}
      - draw: {size: [2, 2], is: transparent}
      - draw: {size: [4, 4], is: green}
      - draw: {size: [1, 1], is: green}

  - name: levels_outside_the_range
    about: A level that was outside the range at the first draw is zero when the range reaches it.
    covers: [behaviour.storage]
    api: [gles3]
    steps:
      - robust_context: []
      - nearest_texture: []
      - tex_storage: {levels: 3, size: [16, 16]}
      - level_range: {base: 1, max: 1}
      - draw: {size: [8, 8], is: transparent}
      - for: {level: [0, 2]}
        do:
          - level_range: {base: $level, max: $level}
          - draw: {size: [4, 4], is: transparent}

  - name: a_partial_upload
    about: The texels around an upload are zero, whether it came from memory or a buffer.
    covers: [behaviour.partial-write]
    matrix:
      look: $ways_to_look
      from:
        memory: {buffer: false, data: green}
        buffer: {buffer: true, data: {offset: 0}, api: [gles3]}
    steps:
      - robust_context: []
      - empty_texture: []
      - if: $from.buffer
        then: [new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 16, data: {color: [0, 255, 0, 255], size: [2, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}]
      - tex_sub_image: {at: [1, 1], size: [2, 2], data: $from.data}
      - $look.step

  - name: a_partial_copy
    about: The texels around a copy are zero.
    covers: [behaviour.partial-write]
    matrix:
      look: $ways_to_look
    steps:
      - robust_context: []
      - filled_texture: {as: source, data: green}
      - rendering_to: [$source]
      - empty_texture: []
      - copy_tex_sub_image: {at: [1, 1], size: [2, 2]}
      - $look.step

  - name: a_partial_clear
    about: The texels outside the scissor box are zero.
    covers: [behaviour.partial-write]
    matrix:
      look: $ways_to_look
    steps:
      - robust_context: []
      - empty_texture: []
      - rendering_to: [$tex]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [1, 1, 2, 2]
      - clear_to: {green: 1}
      - $look.step

  - name: a_masked_clear
    about: The channels that a clear does not write are zero.
    covers: [behaviour.partial-write]
    steps:
      - robust_context: []
      - empty_texture: []
      - rendering_to: [$tex]
      - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE]
      - clear_to: {red: 1, green: 1, blue: 1}
      - texels: {texture: $tex, size: [8, 4], is: green}

  - name: a_partial_draw
    about: The texels that a draw does not cover are zero.
    covers: [behaviour.partial-write]
    steps:
      - robust_context: []
      - empty_texture: []
      - rendering_to: [$tex]
      - filled_texture: {as: source, data: green}
      - render: {at: [1, 1], size: [2, 2]}
      - texels: {texture: $tex, size: [8, 4], is: $corner}

  - name: redefined_while_attached
    about: An attached image that is defined again without data reads as zero.
    covers: [behaviour.tex-image]
    steps:
      - robust_context: []
      - empty_texture: []
      - rendering_to: [$tex]
      - clear_to: {red: 1}
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: red}
      - tex_image: {size: [8, 4]}
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: transparent}

  - name: whatever_the_state
    about: The case's clear colour, masks, scissor and unpack state neither reach the new image nor change.
    covers: [behaviour.other-images, behaviour.tex-image]
    steps:
      - robust_context: []
      - glClearColor: [1, 0, 1, 1]
      - glColorMask: [GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [0, 0, 1, 1]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - empty_texture: []
      - rendering_to: [$tex]
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: transparent}
      - {glGetFloatv: [GL_COLOR_CLEAR_VALUE], returns: [1, 0, 1, 1]}
      - {glGetBooleanv: [GL_COLOR_WRITEMASK], returns: [0, 1, 0, 0]}
      - {glIsEnabled: [GL_SCISSOR_TEST], returns: GL_TRUE}
      - state_is: [GL_UNPACK_ALIGNMENT, 8]

  - name: read_by_a_command
    about: A command that reads a new image puts zeros in its destination.
    covers: [behaviour.as-source]
    matrix:
      by:
        copy: {step: {copy_tex_image: {size: [8, 4]}}}
        sub_copy: {step: {copy_tex_sub_image: {size: [8, 4]}}}
        copy_image:
          step: {glCopyImageSubData: [$source, GL_TEXTURE_2D, 0, 0, 0, 0, $tex, GL_TEXTURE_2D, 0, 0, 0, 0, 8, 4, 1]}
          api: [gles3]
        copy_texture:
          step: {glCopyTextureCHROMIUM: [$source, 0, GL_TEXTURE_2D, $tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0, 0, 0]}
        blit:
          step:
            - new_framebuffer: {as: target_fbo, target: GL_DRAW_FRAMEBUFFER}
            - framebuffer_texture: {texture: $tex, framebuffer: GL_DRAW_FRAMEBUFFER}
            - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
          api: [gles3]
    steps:
      - robust_context: []
      - empty_texture: {as: source}
      - rendering_to: [$source]
      - filled_texture: {data: white}
      - $by.step
      - draw: {size: [8, 4], is: transparent}

  - name: the_destination_of_an_image_copy
    about: What CopyImageSubData puts into a new image stays, and the rest is zero.
    covers: [behaviour.partial-write]
    api: [gles3]
    matrix:
      look: $ways_to_look
    steps:
      - robust_context: []
      - filled_texture: {as: source, data: green}
      - empty_texture: []
      - glCopyImageSubData: [$source, GL_TEXTURE_2D, 0, 0, 0, 0, $tex, GL_TEXTURE_2D, 0, 1, 1, 0, 2, 2, 1]
      - $look.step

  - name: generated_mipmaps
    about: Levels that are generated from a new image are zero.
    covers: [behaviour.as-source]
    steps:
      - robust_context: []
      - filled_texture: {size: [8, 8], data: white}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - tex_image: {size: [8, 8]}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [2, 2], is: transparent}

  - name: first_used_by_another_context
    about: A robust context that shares the texture sees zeros too.
    covers: [behaviour.tex-image]
    steps:
      - robust_context: []
      - create_context: {name: peer, share: robust, attributes: [EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE, EGL_TRUE]}
      - empty_texture: []
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: transparent}

  - name: multisample
    about: Each sample of a multisample texture is zero.
    covers: [behaviour.multisample]
    api: [gles3]
    needs: es >= 3.1
    steps:
      - robust_context: []
      - new_texture: {target: GL_TEXTURE_2D_MULTISAMPLE}
      - glTexStorage2DMultisample: [GL_TEXTURE_2D_MULTISAMPLE, 1, GL_RGBA8, 8, 4, GL_TRUE]
      - draw: {target: GL_TEXTURE_2D_MULTISAMPLE, format: GL_RGBA8, sample: 0, size: [8, 4], is: transparent}
