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
      - mipmapped_texture: [tex, $k.bind]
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
      - go_to: peer
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]

  - name: incomplete_with_other_levels
    about: A texture with a partial mipmap chain is no source until the chain is whole.
    covers: [errors.incomplete-level, errors.incomplete-base]
    matrix:
      k: $kinds
      level: [0, 1]
    steps:
      - mipmapped_texture: [tex, $k.bind]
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
      - mipmapped_texture: [tex, $k.bind]
      - define_levels: [$k.bind, [0]]
      - accepted: [$k.egl, $tex, [EGL_NONE]]

  - name: no_base_level
    about: A texture without level 0 is no source.
    covers: [errors.no-base]
    matrix:
      k: $kinds
    steps:
      - mipmapped_texture: [tex, $k.bind]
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
          - mipmapped_texture: [tex, GL_TEXTURE_CUBE_MAP]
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
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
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
      - mipmapped_texture: [tex, GL_TEXTURE_3D]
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

  - name: renderbuffer_without_context
    about: A renderbuffer source needs a context too.
    covers: [errors.bad-context]
    needs: EGL_KHR_gl_renderbuffer_image
    steps:
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 8, 4]
      - eglCreateImageKHR: [$display, 0, EGL_GL_RENDERBUFFER_KHR, $rb, [EGL_NONE]]
        error: [EGL_BAD_CONTEXT, EGL_BAD_MATCH]
        returns: 0

  - name: destroyed_context
    about: A context that has been destroyed is not a valid one, though its share group lives on.
    covers: [errors.bad-context]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - destroy_context: peer
      - eglCreateImageKHR: [$display, $peer, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_NONE]]
        error: [EGL_BAD_CONTEXT, EGL_BAD_MATCH]
        returns: 0
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $tex, null]

  - name: same_name_in_two_contexts
    about: Where both contexts have the name, the image is of the stated context's texture.
    covers: [behaviour.context-argument]
    steps:
      - create_context: {name: peer}
      - for: {side: {main: {seed: 1}, peer: {seed: 2}}}
        do:
          - glBindTexture: [GL_TEXTURE_2D, 7]
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $side.seed}]
          - go_to: peer
      - export: [EGL_GL_TEXTURE_2D_KHR, 7, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      # So that only the lookup can fail. sequences.stated_context_is_not_current goes without.
      - go_to: main
      - go_to: peer
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]

  - name: name_from_the_share_group
    about: The stated context may be any member of the texture's share group, and need not have it bound.
    covers: [behaviour.context-argument]
    steps:
      - create_context: {name: peer, share: main}
      - go_to: peer
      - new_2d: [source, 1]
      - go_to: main
      - new_2d: [bystander, 2]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]

  - name: other_images_of_a_source_are_free
    about: Other levels, faces and slices of a texture that has a sibling can be sources too.
    covers: [errors.already-sibling]
    matrix:
      k: $kinds
    steps:
      - complete_texture: []
      - accepted: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE]]
      - accepted: [$k.egl, $tex, [EGL_NONE]]
      - if: $k.bind == GL_TEXTURE_CUBE_MAP
        then:
          - accepted: [EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_Z_KHR, $tex, [EGL_NONE]]
      - if: $k.bind == GL_TEXTURE_3D
        then:
          - accepted: [$k.egl, $tex, [EGL_GL_TEXTURE_ZOFFSET_KHR, 2, EGL_NONE]]

  - name: level_is_taken
    about: A level above 0 that is a source, of any kind of texture, cannot be the source of a second image.
    covers: [errors.already-sibling]
    matrix:
      k: $kinds
    steps:
      - complete_texture: []
      - accepted: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE]]
      - refused: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE], EGL_BAD_ACCESS]

  - name: renderbuffer_is_taken
    about: A renderbuffer that is a source or a target cannot be the source of a second image.
    covers: [errors.already-sibling]
    needs: EGL_KHR_gl_renderbuffer_image and (es >= 3.0 or GL_OES_rgb8_rgba8)
    matrix:
      role: {source: {imported: false}, target: {imported: true}}
    steps:
      - export_renderbuffer: []
      - if: $role.imported
        then:
          - import_renderbuffer: [source]
      - refused: [EGL_GL_RENDERBUFFER_KHR, $source, [EGL_NONE], EGL_BAD_ACCESS]

  - name: taken_without_the_image
    about: A target is still a sibling once the image is destroyed.
    covers: [errors.already-sibling, behaviour.destroy]
    steps:
      - export_2d: []
      - import_texture: [target]
      - eglDestroyImageKHR: [$display, $image]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $target, [EGL_NONE], EGL_BAD_ACCESS]

  - name: mismatched_level
    about: A mipmap that is incomplete through one level's size or format gives no image of a level above 0.
    covers: [errors.incomplete-level]
    matrix:
      odd:
        size: {format: GL_RGBA, width: 4}
        format: {format: GL_RGB, width: 2}
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 3]]
      - glTexImage2D: [GL_TEXTURE_2D, 2, $odd.format, $odd.width, 1, 0, $odd.format, GL_UNSIGNED_BYTE, red]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE], EGL_BAD_PARAMETER]
      - define_levels: [GL_TEXTURE_2D, [2]]
      - accepted: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE]]

  - name: missing_level
    about: A texture with level 0 alone has no image of level 1, and the refusal leaves it a source.
    covers: [errors.bad-level, errors.incomplete-level, behaviour.failed-create]
    matrix:
      k: $kinds
    steps:
      - mipmapped_texture: [tex, $k.bind]
      - define_levels: [$k.bind, [0]]
      - refused: [$k.egl, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE], [EGL_BAD_PARAMETER, EGL_BAD_MATCH]]
      - accepted: [$k.egl, $tex, [EGL_NONE]]

  - name: refusals_keep_the_texels
    about: Whatever the reason for a refusal, the texture keeps its texels and can still be a source.
    covers: [behaviour.failed-create]
    matrix:
      s: $sources
    steps:
      - mipmapped_texture: [source, $s.bind]
      - define_levels: [$s.bind, [0, 1, 2, 3]]
      - write_source: [{pattern: 1}]
      - for: {level: [4, -1]}
        do:
          - refused: [$s.egl, $source, [EGL_GL_TEXTURE_LEVEL_KHR, $level, EGL_NONE], &some_error [EGL_BAD_PARAMETER, EGL_BAD_MATCH]]
      - if: $s.bind == GL_TEXTURE_3D
        then:
          - refused: [$s.egl, $source, [EGL_GL_TEXTURE_LEVEL_KHR, $s.level, EGL_GL_TEXTURE_ZOFFSET_KHR, (4 >> $s.level) + 1, EGL_NONE], *some_error]
      - if: $s.bind != GL_TEXTURE_2D
        then:
          - refused: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_NONE], EGL_BAD_PARAMETER]
      - source_shows: [{pattern: 1}]
      - accepted: [$s.egl, $source, [EGL_GL_TEXTURE_LEVEL_KHR, $s.level, EGL_NONE]]

  - name: level_beyond_any_texture
    about: A level that no texture can have is refused like any other that this one lacks.
    covers: [errors.bad-level]
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_GL_TEXTURE_LEVEL_KHR, 1000, EGL_NONE], EGL_BAD_MATCH]

  - name: unused_names
    about: A name that was never used, or that only a renderbuffer has, is no texture source and does not become one.
    covers: [errors.not-a-texture, behaviour.failed-create]
    steps:
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 8, 4]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $rb, [EGL_NONE], EGL_BAD_PARAMETER]
      - new_2d: [tex, 1]
      - refused: [EGL_GL_TEXTURE_2D_KHR, $tex ^ 0x10000, [EGL_NONE], EGL_BAD_PARAMETER]
      - refused: [EGL_GL_TEXTURE_2D_KHR, 0, [EGL_NONE], EGL_BAD_PARAMETER]
      - glIsTexture: [$tex ^ 0x10000]
        returns: GL_FALSE

  - name: array_texture
    about: A 2D array texture is neither a 2D nor a 3D source.
    covers: [errors.not-a-texture]
    api: [gles3]
    steps:
      - mipmapped_texture: [tex, GL_TEXTURE_2D_ARRAY]
      - glTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - for: {kind: [EGL_GL_TEXTURE_2D_KHR, EGL_GL_TEXTURE_3D_KHR]}
        do:
          - refused: [$kind, $tex, [EGL_NONE], EGL_BAD_PARAMETER]

  - name: egl_1_5_errors
    about: The EGL 1.5 commands refuse what the others refuse.
    covers: [errors.bad-target, errors.default-object, errors.not-a-texture, errors.no-base, errors.destroy-invalid]
    needs: egl >= 1.5
    steps:
      - mipmapped_texture: [empty, GL_TEXTURE_2D]
      - new_2d: [tex, 1]
      - for:
          call:
            unknown_kind: {kind: GL_TEXTURE_2D, object: $tex}
            default: {kind: EGL_GL_TEXTURE_2D_KHR, object: 0}
            wrong_kind: {kind: EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X_KHR, object: $tex}
        do:
          - eglCreateImage: [$display, $main, $call.kind, $call.object, [EGL_NONE]]
            error: EGL_BAD_PARAMETER
            returns: 0
      - eglCreateImage: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $empty, null]
        error: [EGL_BAD_PARAMETER, EGL_BAD_MATCH]
        returns: 0
      - eglCreateImage: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, null]
        as: image
      - eglDestroyImage: [$display, $image]
        returns: EGL_TRUE
      - eglDestroyImage: [$display, $image]
        error: EGL_BAD_PARAMETER
        returns: EGL_FALSE
