spec: egl_image
define:
  bind_a_pbuffer:
    steps:
      - eglCreatePbufferSurface: [$display, $config, [EGL_WIDTH, 8, EGL_HEIGHT, 4, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGBA, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE]]
        as: surface
      - eglBindTexImage: [$display, $surface, EGL_BACK_BUFFER]
cases:
  - name: a_bound_pbuffer_is_no_source
    about: A texture whose image is a pbuffer's colour buffer cannot be exported.
    covers: [errors.pbuffer]
    steps:
      - nearest_texture: []
      - bind_a_pbuffer: []
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, null]
        error: EGL_BAD_ACCESS
        returns: 0

  - name: binding_parts_a_target_from_the_image
    about: After a pbuffer is bound to a target, writing to that texture no longer reaches the source.
    covers: [behaviour.pbuffer-orphans]
    steps:
      - export_2d: []
      - import_texture: [sibling]
      - bind_a_pbuffer: []
      - upload: [red]
      - samples: [$sibling, red]
      - samples: [$source, {pattern: 1}]
