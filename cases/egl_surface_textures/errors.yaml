spec: egl_surface_textures
define:
  commands: [eglBindTexImage, eglReleaseTexImage]
cases:
  - name: format_and_target_go_together
    about: A pbuffer has both a texture format and a texture target, or neither.
    covers: [errors.format-and-target]
    matrix:
      only:
        format: {name: EGL_TEXTURE_FORMAT, value: EGL_TEXTURE_RGBA}
        target: {name: EGL_TEXTURE_TARGET, value: EGL_TEXTURE_2D}
    steps:
      - eglCreatePbufferSurface: [$display, $config, [EGL_WIDTH, 8, EGL_HEIGHT, 4, $only.name, $only.value, EGL_NONE]]
        error: EGL_BAD_MATCH
        returns: 0

  - name: a_pbuffer_that_is_no_texture
    about: Without a texture format a pbuffer can be neither bound nor released. Two of the errors describe it.
    covers: [errors.no-texture-format]
    matrix:
      command: $commands
    steps:
      - start: []
      - filled_texture: []
      - $command: [$display, $spare, EGL_BACK_BUFFER]
        error: [EGL_BAD_MATCH, EGL_BAD_SURFACE]
        returns: EGL_FALSE
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: bound_twice
    about: A bound colour buffer cannot be bound again, to the same texture or another.
    covers: [errors.already-bound]
    steps:
      - bound_pbuffer: []
      - {eglBindTexImage: [$display, $surface, EGL_BACK_BUFFER], error: EGL_BAD_ACCESS, returns: EGL_FALSE}
      - draw: {size: [8, 4], is: $painted}
      - filled_texture: {as: other}
      - {eglBindTexImage: [$display, $surface, EGL_BACK_BUFFER], error: EGL_BAD_ACCESS, returns: EGL_FALSE}
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: another_buffer
    about: Only the back buffer can be bound and released.
    covers: [errors.bad-buffer]
    matrix:
      buffer: [EGL_SINGLE_BUFFER, EGL_NONE]
    steps:
      - start: []
      - painted_pbuffer: []
      - filled_texture: []
      - {eglBindTexImage: [$display, $surface, $buffer], error: EGL_BAD_PARAMETER, returns: EGL_FALSE}
      - draw: {size: [8, 4], is: {pattern: 1}}
      - bind_surface: []
      - {eglReleaseTexImage: [$display, $surface, $buffer], error: EGL_BAD_PARAMETER, returns: EGL_FALSE}
      - draw: {size: [8, 4], is: $painted}

  - name: no_surface
    about: EGL_NO_SURFACE and a destroyed pbuffer are refused.
    covers: [errors.bad-surface]
    matrix:
      command: $commands
    steps:
      - start: []
      - new_pbuffer: []
      - eglDestroySurface: [$display, $surface]
      - filled_texture: []
      - for: {bad: [EGL_NO_SURFACE, $surface]}
        do: [{$command: [$display, $bad, EGL_BACK_BUFFER], error: EGL_BAD_SURFACE, returns: EGL_FALSE}]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: no_display
    about: EGL_NO_DISPLAY is refused.
    covers: [errors.bad-display]
    matrix:
      command: $commands
    steps:
      - bound_pbuffer: []
      - {$command: [EGL_NO_DISPLAY, $surface, EGL_BACK_BUFFER], error: EGL_BAD_DISPLAY, returns: EGL_FALSE}
      - draw: {size: [8, 4], is: $painted}

  - name: an_immutable_texture
    about: A pbuffer cannot take the place of immutable storage.
    covers: [errors.immutable]
    needs: GL_EXT_texture_storage
    steps:
      - start: []
      - painted_pbuffer: []
      - nearest_texture: []
      - glTexStorage2DEXT: [GL_TEXTURE_2D, 1, GL_RGBA8, 8, 4]
      - tex_sub_image: {size: [8, 4], data: {pattern: 1}}
      - {eglBindTexImage: [$display, $surface, EGL_BACK_BUFFER], error: EGL_BAD_MATCH, returns: EGL_FALSE}
      - draw: {size: [8, 4], is: {pattern: 1}}
