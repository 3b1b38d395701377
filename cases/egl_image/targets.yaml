spec: egl_image
api: [gl, glcore, gles2, gles3]
cases:
  - name: texture_target_must_be_2d
    about: Another texture target is an error and changes nothing.
    covers: [errors.texture-target]
    steps:
      - export_2d: []
      - new_2d: [tex, 2]
      - for: {bad: [0, GL_RENDERBUFFER, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D]}
        do:
          - glEGLImageTargetTexture2DOES: [$bad, $image]
            error: GL_INVALID_ENUM
      - samples: [$tex, {pattern: 2}]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - samples: [$tex, {pattern: 1}]

  - name: renderbuffer_target_must_be_renderbuffer
    about: Another target is an error and changes nothing.
    covers: [errors.renderbuffer-target]
    steps:
      - export_2d: []
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 2, 16]
      - for: {bad: [0, GL_TEXTURE_2D, GL_FRAMEBUFFER]}
        do:
          - glEGLImageTargetRenderbufferStorageOES: [$bad, $image]
            error: GL_INVALID_ENUM
      - glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH]
        returns: 2

  - name: texture_from_no_image
    about: A texture keeps its texels when given EGL_NO_IMAGE_KHR.
    covers: [errors.invalid-image]
    steps:
      - new_2d: [tex, 2]
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, 0]
        error: GL_INVALID_VALUE
      - samples: [$tex, {pattern: 2}]

  - name: renderbuffer_from_no_image
    about: A renderbuffer keeps its storage when given EGL_NO_IMAGE_KHR.
    covers: [errors.invalid-image]
    steps:
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 2, 16]
      - glEGLImageTargetRenderbufferStorageOES: [GL_RENDERBUFFER, 0]
        error: GL_INVALID_VALUE
      - glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH]
        returns: 2

  - name: other_levels_are_freed
    about: A mipmapped texture that becomes a target is left with level 0 alone.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - mipmapped_texture: [target, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - samples: [$target, blue]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - samples: [$target, black]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - samples: [$target, {pattern: 1}]

  - name: parameters_stay_apart
    about: A target keeps its parameters, and setting one neither reaches nor orphans a sibling.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - new_2d: [target, 2]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S]
        returns: GL_CLAMP_TO_EDGE
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - upload: [{pattern: 3}]
      - samples: [$source, {pattern: 3}]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T]
        returns: GL_REPEAT

  - name: size_comes_from_the_image
    about: Uploads to a target are bounded by the image, not by what the texture held before.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - new_2d: [target, 2]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 1, 5, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_VALUE
      - upload: [{pattern: 3}]
      - samples: [$source, {pattern: 3}]

  - name: format_comes_from_the_image
    about: A target of an RGB image is opaque, whatever it was before.
    covers: [state.texture-target]
    steps:
      - new_2d: [source, 3]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 8, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - new_2d: [target, 2]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - samples: [$target, {pattern: 1, stored: GL_RGB}]

  - name: active_unit_is_the_target
    about: The texture on the active unit becomes the target, and no other.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - new_2d: [bystander, 2]
      - glActiveTexture: [GL_TEXTURE3]
      - import_texture: [target]
      - draw: {unit: 3, size: [8, 4], is: {pattern: 1}}
      - draw: {unit: 0, size: [8, 4], is: {pattern: 2}}

  - name: attached_before_it_is_a_target
    about: A framebuffer follows its renderbuffer to the image.
    covers: [state.renderbuffer-target]
    steps:
      - export_2d: []
      - import_renderbuffer: [rb]
      - reads: [{pattern: 1}]
      - new_2d: [second, 2]
      - export: [EGL_GL_TEXTURE_2D_KHR, $second, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - adopt: [glEGLImageTargetRenderbufferStorageOES, GL_RENDERBUFFER]
      - reads: [{pattern: 2}]
      - clear_to: {green: 1}
      - samples: [$second, green]
      - samples: [$source, {pattern: 1}]

  - name: texture_from_a_destroyed_image
    about: A destroyed image makes no more target textures, though its source lives on.
    covers: [errors.invalid-image]
    api: [gles2, gles3]
    steps:
      - export_2d: []
      - new_2d: [tex, 2]
      - eglDestroyImageKHR: [$display, $image]
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
        error: GL_INVALID_VALUE
      - samples: [$tex, {pattern: 2}]

  - name: renderbuffer_from_a_destroyed_image
    about: A destroyed image makes no more target renderbuffers, though its source lives on.
    covers: [errors.invalid-image]
    api: [gles2, gles3]
    steps:
      - export_2d: []
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 2, 16]
      - eglDestroyImageKHR: [$display, $image]
      - glEGLImageTargetRenderbufferStorageOES: [GL_RENDERBUFFER, $image]
        error: GL_INVALID_VALUE
      - glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH]
        returns: 2

  - name: refusal_keeps_the_old_tie
    about: A target for which another image is refused stays a sibling of the first.
    covers: [errors.invalid-image, errors.texture-target, errors.renderbuffer-target]
    steps:
      - export_2d: []
      - import_texture: [target]
      - import_renderbuffer: [rb]
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, 0]
        error: GL_INVALID_VALUE
      - glEGLImageTargetRenderbufferStorageOES: [GL_RENDERBUFFER, 0]
        error: GL_INVALID_VALUE
      - glEGLImageTargetTexture2DOES: [GL_RENDERBUFFER, $image]
        error: GL_INVALID_ENUM
      - glEGLImageTargetRenderbufferStorageOES: [GL_TEXTURE_2D, $image]
        error: GL_INVALID_ENUM
      - upload: [{pattern: 2}]
      - reads: [{pattern: 2}]
      - samples: [$source, {pattern: 2}]

  - name: immutable_texture
    about: An immutable texture cannot become a target, and keeps its storage.
    covers: [errors.immutable-target]
    api: [gles2, gles3]
    needs: es >= 3.0 or (GL_EXT_texture_storage and GL_OES_rgb8_rgba8)
    steps:
      - export_2d: []
      - mipmapped_texture: [tex, GL_TEXTURE_2D]
      - if: es >= 3.0
        then:
          - glTexStorage2D: [GL_TEXTURE_2D, 1, GL_RGBA8, 8, 4]
        else:
          - glTexStorage2DEXT: [GL_TEXTURE_2D, 1, GL_RGBA8, 8, 4]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - upload: [{pattern: 2}]
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
        error: GL_INVALID_OPERATION
      - samples: [$tex, {pattern: 2}]

  - name: default_texture_as_target
    about: Texture 0 can be a target like any other.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - upload: [{pattern: 2}]
      - samples: [$source, {pattern: 2}]

  - name: every_parameter_is_kept
    about: Becoming a target changes no parameter, and leaves the texture mutable.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - mipmapped_texture: [target, GL_TEXTURE_2D]
      - set_parameters: []
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - parameters_are_kept: []
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $target
      - if: es >= 3.0 or gl >= 4.2
        then:
          - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT]
            returns: GL_FALSE

  - name: level_range_set_before
    about: The image becomes level 0, whatever level range the texture has.
    covers: [state.texture-target]
    api: [gl, glcore, gles3]
    steps:
      - export_2d: []
      - mipmapped_texture: [target, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL]
        returns: 1
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0]
      - samples: [$target, {pattern: 1}]

  - name: freed_levels_take_no_uploads
    about: The levels that a target has lost are empty.
    covers: [state.texture-target]
    steps:
      - export_2d: []
      - mipmapped_texture: [target, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - for: {n: [1, 3]}
        do:
          - glTexSubImage2D: [GL_TEXTURE_2D, $n, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]

  - name: texture_attached_before
    about: A framebuffer follows its texture to the image, whether the texture was empty or had another size.
    covers: [state.texture-target, behaviour.shared-texels]
    matrix:
      before: {empty: {defined: false}, smaller: {defined: true}}
    steps:
      - export_2d: []
      - mipmapped_texture: [target, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - if: $before.defined
        then:
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - attach_texture: [$target]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - need_complete: []
      - reads: [{pattern: 1}]
      - clear_to: {green: 1}
      - samples: [$source, green]

  - name: renderbuffer_format
    about: A target renderbuffer of an RGB image has the image's size and no alpha, whatever it was before.
    covers: [state.renderbuffer-target]
    api: [gles2, gles3]
    steps:
      - new_2d: [source, 3]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 8, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 2, 16]
      - adopt: [glEGLImageTargetRenderbufferStorageOES, GL_RENDERBUFFER]
      - for:
          p:
            width: {name: GL_RENDERBUFFER_WIDTH, is: 8}
            height: {name: GL_RENDERBUFFER_HEIGHT, is: 4}
            alpha: {name: GL_RENDERBUFFER_ALPHA_SIZE, is: 0}
        do:
          - glGetRenderbufferParameteriv: [GL_RENDERBUFFER, $p.name]
            returns: $p.is
      - attach_renderbuffer: [$rb]
      - reads: [{pattern: 1, stored: GL_RGB}]

  - name: images_take_no_names
    about: Making an image and its targets takes no texture name from the application.
    covers: [state.texture-target]
    api: [gl, gles2, gles3]
    steps:
      - export_2d: []
      - import_texture: [target]
      - import_renderbuffer: [rb]
      - for: {id: {from: 1, below: 8}}
        do:
          - glIsTexture: [$id]
            returns: 1 * ($id == $source or $id == $target)
