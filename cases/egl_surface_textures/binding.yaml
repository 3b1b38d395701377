spec: egl_surface_textures
cases:
  - name: attributes_are_reported
    about: A pbuffer reports the texture attributes that it was made with, or their defaults.
    covers: [state.attributes]
    steps:
      - eglCreatePbufferSurface: [$display, $config, [EGL_WIDTH, 8, EGL_HEIGHT, 4, EGL_NONE]]
        as: plain
      - {eglQuerySurface: [$display, $plain, EGL_TEXTURE_FORMAT], writes: EGL_NO_TEXTURE}
      - {eglQuerySurface: [$display, $plain, EGL_TEXTURE_TARGET], writes: EGL_NO_TEXTURE}
      - new_pbuffer: []
      - {eglQuerySurface: [$display, $surface, EGL_TEXTURE_FORMAT], writes: EGL_TEXTURE_RGBA}
      - {eglQuerySurface: [$display, $surface, EGL_TEXTURE_TARGET], writes: EGL_TEXTURE_2D}
      - {eglQuerySurface: [$display, $surface, EGL_MIPMAP_TEXTURE], writes: EGL_FALSE}
      - {eglQuerySurface: [$display, $surface, EGL_MIPMAP_LEVEL], writes: 0}

  - name: shows_what_was_drawn
    about: The texture has the pbuffer's pixels, with no flush by the case.
    covers: [behaviour.contents]
    matrix:
      current: [pbuffer, spare]
    steps:
      - start: []
      - new_pbuffer: {as: pbuffer}
      - eglMakeCurrent: [$display, $pbuffer, $pbuffer, $painter]
      - paint: []
      - eglMakeCurrent: [$display, $$current, $$current, $painter]
      - nearest_texture: []
      - bind_surface: [$pbuffer]
      - draw: {size: [8, 4], is: $painted}

  - name: drawn_by_an_unrelated_context
    about: Any context can bind a pbuffer, and binding waits for the one that drew it.
    covers: [behaviour.contents]
    steps:
      - start: []
      - painted_pbuffer: []
      - switch_context: main
      - nearest_texture: []
      - bind_surface: []
      - draw: {size: [8, 4], is: $painted}

  - name: image_state
    about: The image has the pbuffer's size, and the texture keeps its parameters.
    covers: [state.image]
    steps:
      - start: []
      - new_pbuffer: []
      - new_texture: {filter: GL_NEAREST, wrap: GL_MIRRORED_REPEAT}
      - bind_surface: []
      - parameter_is: {pname: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST}
      - parameter_is: {pname: GL_TEXTURE_WRAP_T, value: GL_MIRRORED_REPEAT}
      - if: es >= 3.1
        then:
          - level_parameter_is: {pname: GL_TEXTURE_WIDTH, value: 8}
          - level_parameter_is: {pname: GL_TEXTURE_HEIGHT, value: 4}

  - name: the_texture_format_decides_on_alpha
    about: An RGBA texture has the pbuffer's alpha, and an RGB one has none.
    covers: [state.image]
    matrix:
      f:
        rgba: {format: EGL_TEXTURE_RGBA, capability: EGL_BIND_TO_TEXTURE_RGBA, alpha: 51}
        rgb: {format: EGL_TEXTURE_RGB, capability: EGL_BIND_TO_TEXTURE_RGB, alpha: 255}
    steps:
      - {eglGetConfigAttrib: [$display, $config, $f.capability], as: [found, binds]}
      - if: not $binds
        then: [skip: the RGBA config does not bind to RGB textures]
      - start: []
      - new_pbuffer: {format: $f.format}
      - eglMakeCurrent: [$display, $surface, $surface, $painter]
      - clear_to: {red: 1, alpha: 0.2}
      - nearest_texture: []
      - bind_surface: []
      - draw: {size: [8, 4], is: {color: [255, 0, 0, $f.alpha]}}

  - name: goes_to_the_active_unit
    about: Only the 2D texture of the active unit is defined.
    covers: [behaviour.current-texture]
    steps:
      - start: []
      - painted_pbuffer: []
      - filled_texture: {as: first}
      - glActiveTexture: [GL_TEXTURE2]
      - nearest_texture: []
      - nearest_texture: {as: cube, target: GL_TEXTURE_CUBE_MAP}
      - bind_surface: []
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]
      - draw: {unit: 2, size: [8, 4], is: $painted}
      - draw: {unit: 0, size: [8, 4], is: {pattern: 1}}

  - name: frees_the_old_levels
    about: A texture that was complete and in use has only the pbuffer's level afterwards.
    covers: [behaviour.frees-levels]
    steps:
      - start: []
      - painted_pbuffer: []
      - filled_texture: {data: red}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [4, 2], is: red}
      - bind_surface: []
      - level_is_empty: {level: 1}
      - draw: {size: [4, 2], is: black}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - draw: {size: [8, 4], is: $painted}

  - name: a_sharing_context_sees_it
    about: The colour buffer belongs to the texture object, in every context that shares it.
    covers: [behaviour.shared]
    steps:
      - bound_pbuffer: []
      - create_context: {name: peer, share: painter, config: $config}
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: $painted}

  - name: swapping_changes_nothing
    about: The texture keeps its texels when the bound pbuffer is swapped.
    covers: [behaviour.swap]
    steps:
      - start: []
      - painted_pbuffer: []
      - eglMakeCurrent: [$display, $surface, $surface, $painter]
      - nearest_texture: []
      - bind_surface: []
      - eglSwapBuffers: [$display, $surface]
      - draw: {size: [8, 4], is: $painted}

  - name: ignored_without_a_context
    about: Binding with no context current leaves the pbuffer free. The text names no error for it.
    covers: [behaviour.no-context]
    steps:
      - new_pbuffer: []
      - destroy_context: main
      - eglBindTexImage: [$display, $surface, EGL_BACK_BUFFER]
        error: [EGL_SUCCESS, EGL_BAD_CONTEXT]
      - start: []
      - surface_is_free: []
