spec: egl_image
cases:
  - name: one_texel_is_a_whole_mipmap
    about: A texture whose level 0 is one texel is complete whatever other levels it has, and so is a legal source.
    covers: [behaviour.selection]
    matrix: {stray: {next_level: [1, 1], larger_later_level: [2, 4]}}
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - tex_image: {size: [1, 1], data: green}
      - tex_image: {level: $stray.0, size: [$stray.1, $stray.1], data: red}
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - nearest_texture: {}
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
      - draw: {size: [1, 1], is: green}
