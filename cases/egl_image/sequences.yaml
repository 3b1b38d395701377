spec: egl_image
api: [gles3]
cases:
  - name: redefined_source_keeps_its_other_level
    about: Redefining the exported level of a source leaves the texture's other levels as they were.
    covers: [behaviour.respecify-source]
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - export: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - draw: {size: [1, 2], is: green}

  - name: redefined_source_keeps_its_other_faces
    about: Redefining the exported face of a source leaves the other faces as they were.
    covers: [behaviour.respecify-source]
    needs: EGL_KHR_gl_texture_cubemap_image
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face}]
      - export: [EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_KHR, $tex, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [2, 2], is: {pattern: 3}}

  - name: redefined_base_keeps_the_chain
    about: Redefining the exported level 0 of a source at its size leaves the lower levels as they were.
    covers: [behaviour.respecify-source]
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
      - for: {level: [0, 1, 2]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, $level, GL_RGBA, 4 >> $level, 4 >> $level, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $level}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - texels: {texture: $tex, level: 1, size: [2, 2], is: {pattern: 1}}

  - name: two_levels_are_exported
    about: A driver that makes images of two levels of one texture can also let go of them.
    covers: [behaviour.selection, behaviour.lifetime]
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - for: {level: [1, 0]}
        do:
          - export: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $level, EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glDeleteTextures: [1, [$tex]]

  - name: stated_context_is_not_current
    about: A finished source keeps its texels when its image is made while another context is current.
    covers: [behaviour.context-argument, behaviour.preserved]
    steps:
      - create_context: {name: peer}
      - new_2d: [source, 1]
      - go_to: peer
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]

  - name: level_follows_another_textures_upload
    about: The image is of the stated level, also when another texture was defined between level 0 and the rest.
    covers: [behaviour.selection]
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0]]
      - new_2d: [bystander, 2]
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - define_levels: [GL_TEXTURE_2D, [1, 2, 3]]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - draw: {size: [4, 2], is: green}
