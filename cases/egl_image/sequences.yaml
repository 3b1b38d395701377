spec: egl_image
api: [gles3]
cases:
  - name: redefined_source_keeps_its_other_level
    about: Redefining the exported level of a source leaves the texture's other levels as they were.
    covers: [behaviour.respecify-source]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - export: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - draw: {size: [1, 2], is: green}
