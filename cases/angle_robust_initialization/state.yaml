spec: angle_robust_initialization
cases:
  - name: egl_reports_it
    about: Only a context that asked for robust initialisation has it.
    covers: [state.context]
    steps:
      - {eglQueryContext: [$display, $main, EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE], writes: EGL_FALSE}
      - create_context: {name: robust, attributes: [EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE, EGL_TRUE]}
      - {eglQueryContext: [$display, $robust, EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE], writes: EGL_TRUE}

  - name: gl_reports_it
    about: Every query of a robust context says that it is one.
    covers: [state.enabled]
    steps:
      - robust_context: []
      - {glIsEnabled: [GL_ROBUST_RESOURCE_INITIALIZATION_ANGLE], returns: GL_TRUE}
      - for: {get: [glGetBooleanv, glGetIntegerv, glGetFloatv]}
        do: [{$get: [GL_ROBUST_RESOURCE_INITIALIZATION_ANGLE], returns: 1}]

  - name: objects_say_that_they_are_initialised
    about: An object with no data yet, or with all its data given, is initialised.
    covers: [state.initialized]
    steps:
      - robust_context: []
      - new_texture: []
      - parameter_is: {pname: GL_RESOURCE_INITIALIZED_ANGLE, value: GL_TRUE}
      - tex_image: {size: [8, 4], data: red}
      - parameter_is: {pname: GL_RESOURCE_INITIALIZED_ANGLE, value: GL_TRUE}
      - if: es >= 3.1
        then: [level_parameter_is: {pname: GL_RESOURCE_INITIALIZED_ANGLE, value: GL_TRUE}]
      - new_renderbuffer: []
      - {glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RESOURCE_INITIALIZED_ANGLE], returns: GL_TRUE}
      - new_buffer: {target: GL_ARRAY_BUFFER, bytes: 4, data: [1, 2, 3, 4]}
      - {glGetBufferParameteriv: [GL_ARRAY_BUFFER, GL_RESOURCE_INITIALIZED_ANGLE], returns: GL_TRUE}

  - name: a_robust_pbuffer
    about: A pbuffer that asks for it says so, and starts as zero where another was drawn to.
    covers: [state.surface, behaviour.surface]
    steps:
      - create_context: {name: robust, config: $config, attributes: [EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE, EGL_TRUE]}
      - switch_context: robust
      - {eglCreatePbufferSurface: [$display, $config, [EGL_WIDTH, 8, EGL_HEIGHT, 4, EGL_NONE]], as: plain}
      - {eglQuerySurface: [$display, $plain, EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE], writes: EGL_FALSE}
      - eglMakeCurrent: [$display, $plain, $plain, $robust]
      - clear_to: {red: 1}
      - glFinish: []
      - eglDestroySurface: [$display, $plain]
      - eglCreatePbufferSurface: [$display, $config, [EGL_WIDTH, 8, EGL_HEIGHT, 4, EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE, EGL_TRUE, EGL_NONE]]
        as: surface
      - {eglQuerySurface: [$display, $surface, EGL_ROBUST_RESOURCE_INITIALIZATION_ANGLE], writes: EGL_TRUE}
      - eglMakeCurrent: [$display, $surface, $surface, $robust]
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: transparent}
