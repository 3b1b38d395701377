spec: egl_image
define:
  refused:
    takes: [egl_target, object, attributes, code]
    steps:
      - eglCreateImageKHR: [$display, $main, $egl_target, $object, $attributes]
        error: $code
        returns: 0
  accepted:
    takes: [egl_target, object, attributes]
    steps:
      - eglCreateImageKHR: [$display, $main, $egl_target, $object, $attributes]
        returns: {not: 0}
  complete_texture:
    steps:
      - new_texture: [tex, $k.bind]
      - define_levels: [$k.bind, [0, 1, 2, 3]]
cases:
  - name: no_display
    about: An image needs a valid display.
    covers: [errors.bad-display, behaviour.failed-create]
    steps:
      - new_2d: [tex, 1]
      - eglCreateImageKHR: [0, $main, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]
        error: [EGL_BAD_DISPLAY, EGL_BAD_CONTEXT, EGL_BAD_MATCH]
        returns: 0
      - samples: [$tex, {pattern: 1}]
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]

  - name: no_context
    about: A GL source needs a context.
    covers: [errors.bad-context]
    matrix:
      k: $kinds
    steps:
      - complete_texture: []
      - eglCreateImageKHR: [$display, 0, $k.egl, $tex, [EGL_NONE]]
        error: [EGL_BAD_CONTEXT, EGL_BAD_MATCH]
        returns: 0
      - accepted: [$k.egl, $tex, [EGL_NONE]]

  - name: unknown_target
    about: Only the listed kinds of source are accepted.
    covers: [errors.bad-target, behaviour.failed-create]
    steps:
      - new_2d: [tex, 1]
      - for: {bad: [0, GL_TEXTURE_2D, EGL_GL_TEXTURE_LEVEL_KHR]}
        do:
          - refused: [$bad, $tex, [EGL_NONE], EGL_BAD_PARAMETER]
      - samples: [$tex, {pattern: 1}]
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]

  - name: stray_attribute
    about: An attribute that does not apply is either ignored or refused with no image.
    covers: [errors.bad-attribute]
    matrix:
      a:
        unknown: {name: GL_TEXTURE_2D, code: EGL_BAD_PARAMETER}
        slice_of_2d: {name: EGL_GL_TEXTURE_ZOFFSET_KHR, code: EGL_BAD_MATCH, needs: EGL_KHR_gl_texture_3D_image}
    steps:
      - new_2d: [tex, 1]
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, [$a.name, 0, EGL_NONE]]
        error: [EGL_SUCCESS, $a.code]
        error_as: outcome
        as: image
      - check: ($outcome == EGL_SUCCESS and $image != 0) or ($outcome != EGL_SUCCESS and $image == 0)

  - name: source_is_taken
    about: An image's source cannot be the source of a second image.
    covers: [errors.already-sibling]
    steps:
      - export_2d: []
      - refused: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_NONE], EGL_BAD_ACCESS]

  - name: target_is_taken
    about: An image's target cannot be the source of a second image.
    covers: [errors.already-sibling]
    steps:
      - export_2d: []
      - import_texture: [target]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $target, [EGL_NONE], EGL_BAD_ACCESS]

  - name: respecified_target_is_free
    about: A target that was respecified is no sibling, so it can be a source.
    covers: [errors.already-sibling, behaviour.respecify-target]
    steps:
      - export_2d: []
      - import_texture: [target]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $target, [EGL_NONE]]

  - name: not_a_texture
    about: A name that was only generated, or was deleted, is no source.
    covers: [errors.not-a-texture]
    matrix:
      k: $kinds
    steps:
      - glGenTextures: [1]
        as: unbound
      - refused: [$k.egl, $unbound, [EGL_NONE], EGL_BAD_PARAMETER]
      - complete_texture: []
      - glDeleteTextures: [1, [$tex]]
      - refused: [$k.egl, $tex, [EGL_NONE], EGL_BAD_PARAMETER]

  - name: wrong_kind_of_texture
    about: The texture must have the target that the call states.
    covers: [errors.not-a-texture]
    matrix:
      k: $kinds
    steps:
      - complete_texture: []
      - for: {other: [EGL_GL_TEXTURE_2D_KHR, EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_KHR, EGL_GL_TEXTURE_3D_KHR]}
        do:
          - if: $other != $k.egl
            then:
              - refused: [$other, $tex, [EGL_NONE], EGL_BAD_PARAMETER]
      - accepted: [$k.egl, $tex, [EGL_NONE]]

  - name: default_texture
    about: Texture 0 is no source, even when complete.
    covers: [errors.default-object]
    matrix:
      k: $kinds
    steps:
      - define_levels: [$k.bind, [0, 1, 2, 3]]
      - refused: [$k.egl, 0, [EGL_NONE], EGL_BAD_PARAMETER]

  - name: name_of_another_context
    about: The name is looked up in the stated context, not in the current one.
    covers: [behaviour.context-argument, errors.not-a-texture]
    steps:
      - create_context: {name: peer}
      - new_2d: [tex, 1]
      - eglCreateImageKHR: [$display, $peer, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]
        error: EGL_BAD_PARAMETER
        returns: 0
      - to_peer: []
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]

  - name: incomplete_with_other_levels
    about: A texture with a partial mipmap chain is no source until the chain is whole.
    covers: [errors.incomplete-level, errors.incomplete-base]
    matrix:
      k: $kinds
      level: [0, 1]
    steps:
      - new_texture: [tex, $k.bind]
      - define_levels: [$k.bind, [0, 1]]
      - eglCreateImageKHR: [$display, $main, $k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $level, EGL_NONE]]
        error: EGL_BAD_PARAMETER
        returns: 0
      - complete_texture: []
      - accepted: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $level, EGL_NONE]]

  - name: base_level_alone
    about: Level 0 alone is enough, although the filter wants mipmaps.
    covers: [behaviour.base-only]
    matrix:
      k: $kinds
    steps:
      - new_texture: [tex, $k.bind]
      - define_levels: [$k.bind, [0]]
      - accepted: [$k.egl, $tex, [EGL_NONE]]

  - name: no_base_level
    about: A texture without level 0 is no source.
    covers: [errors.no-base]
    matrix:
      k: $kinds
    steps:
      - new_texture: [tex, $k.bind]
      - refused: [$k.egl, $tex, [EGL_NONE], [EGL_BAD_PARAMETER, EGL_BAD_MATCH]]
      - define_levels: [$k.bind, [1, 2, 3]]
      - refused: [$k.egl, $tex, [EGL_NONE], [EGL_BAD_PARAMETER, EGL_BAD_MATCH]]

  - name: missing_face
    about: A cube map that lacks any one face is no source, even for a face that it has.
    covers: [errors.no-base]
    needs: EGL_KHR_gl_texture_cubemap_image
    steps:
      - for: {missing: $faces}
        do:
          - new_texture: [tex, GL_TEXTURE_CUBE_MAP]
          - for: {face: $faces}
            do:
              - if: $face.gl != $missing.gl
                then:
                  - glTexImage2D: [$face.gl, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
          - for: {face: $faces}
            do:
              - if: $face.gl != $missing.gl
                then:
                  - refused: [$face.egl, $tex, [EGL_NONE], EGL_BAD_PARAMETER]

  - name: level_past_the_last
    about: The last level of a complete texture is a source, and the next is not.
    covers: [errors.bad-level]
    matrix:
      k: $kinds
    steps:
      - complete_texture: []
      - if: $k.bind == GL_TEXTURE_CUBE_MAP
        then:
          - let: {last: 2}
        else:
          - let: {last: 3}
      - refused: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $last + 1, EGL_NONE], EGL_BAD_MATCH]
      - accepted: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $last, EGL_NONE]]

  - name: negative_level
    about: A negative level is not a level of the texture.
    covers: [errors.bad-level]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, -1, EGL_NONE], EGL_BAD_MATCH]

  # A slice equal to the depth is forbidden, but the text names an error only for those above it.
  - name: slice_past_the_depth
    about: The slice is measured against the depth of the chosen level.
    covers: [errors.bad-slice]
    api: [gles3]
    needs: EGL_KHR_gl_texture_3D_image
    matrix:
      level: [0, 1]
    steps:
      - new_texture: [tex, GL_TEXTURE_3D]
      - define_levels: [GL_TEXTURE_3D, [0, 1, 2, 3]]
      - refused: [EGL_GL_TEXTURE_3D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $level, EGL_GL_TEXTURE_ZOFFSET_KHR, (4 >> $level) + 1, EGL_NONE], EGL_BAD_PARAMETER]
      - accepted: [EGL_GL_TEXTURE_3D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, $level, EGL_GL_TEXTURE_ZOFFSET_KHR, (4 >> $level) - 1, EGL_NONE]]

  - name: not_a_renderbuffer
    about: Zero, a deleted name and a texture's name are no renderbuffer source.
    covers: [errors.bad-renderbuffer, errors.default-object]
    needs: EGL_KHR_gl_renderbuffer_image
    steps:
      - new_2d: [tex, 1]
      - refused: [EGL_GL_RENDERBUFFER_KHR, $tex, [EGL_NONE], EGL_BAD_PARAMETER]
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 8, 4]
      - refused: [EGL_GL_RENDERBUFFER_KHR, 0, [EGL_NONE], EGL_BAD_PARAMETER]
      - glDeleteRenderbuffers: [1, [$rb]]
      - refused: [EGL_GL_RENDERBUFFER_KHR, $rb, [EGL_NONE], EGL_BAD_PARAMETER]

  - name: multisampled_renderbuffer
    about: A renderbuffer is a source only while it is not multisampled.
    covers: [errors.bad-renderbuffer, behaviour.renderbuffer-source]
    api: [gles3]
    needs: EGL_KHR_gl_renderbuffer_image
    steps:
      - new_renderbuffer: [rb]
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 2, GL_RGBA8, 8, 4]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
        error_as: outcome
      - if: $outcome != GL_NO_ERROR
        then:
          - skip: The driver has no multisampled RGBA8 renderbuffers.
      - refused: [EGL_GL_RENDERBUFFER_KHR, $rb, [EGL_NONE], EGL_BAD_PARAMETER]
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 0, GL_RGBA8, 8, 4]
      - accepted: [EGL_GL_RENDERBUFFER_KHR, $rb, [EGL_NONE]]
