spec: chromium_texture_mailbox
define:
  # Sends the bound texture to a new context that shares nothing, where it is bound as `got`.
  hand_over:
    takes: [target: GL_TEXTURE_2D]
    steps:
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [$target, $box]
      - create_context: {name: other}
      - go_to: other
      - {glCreateAndConsumeTextureCHROMIUM: [$target, $box], as: got}
      - glBindTexture: [$target, $got]
  preserved: [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]
  images: EGL_KHR_image_base and EGL_KHR_gl_texture_2D_image and GL_OES_EGL_image
cases:
  - name: nothing_else_comes_along
    about: The contexts share the one texture, and no other object.
    covers: [behaviour.shared-object]
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 41]
      - glBindBuffer: [GL_ARRAY_BUFFER, 42]
      - glBindRenderbuffer: [GL_RENDERBUFFER, 43]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - tex_image: {size: [1, 1], data: red}
      - filled: [sent, 1]
      - hand_over: {}
      - {glIsTexture: [41], returns: $got == 41}
      - {glIsBuffer: [42], returns: GL_FALSE}
      - {glIsRenderbuffer: [43], returns: GL_FALSE}
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - draw: {size: [1, 1], is: black}

  - name: other_targets_of_tex_image_2d
    about: A rectangle texture and a one-dimensional array travel like a 2D texture, and not as one.
    covers: [behaviour.shared-object, errors.consume-other-target]
    api: [glcore]
    matrix: {target: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D_ARRAY]}
    steps:
      - new_texture: {target: $target}
      - tex_image: {target: $target, size: [5, 3], data: {pattern: 1}}
      - hand_over: {target: $target}
      - {glGetTexImage: [$target, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [5, 3], returns: {pattern: 1}}
      - is_empty: [$box]

  - name: immutable_storage_comes_along
    about: The consumer can fill immutable storage and change its level range, and cannot redefine it.
    covers: [behaviour.shared-object]
    api: [glcore, gles3]
    steps:
      - new_texture: {as: sent, filter: GL_NEAREST}
      - tex_storage: {levels: 2, size: [8, 4]}
      - hand_over: {}
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_TRUE]
      - tex_image: {size: [8, 4], error: GL_INVALID_OPERATION}
      - tex_sub_image: {level: 1, size: [4, 2], data: {pattern: 2}}
      - level_range: {base: 1}
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: made_immutable_by_the_consumer
    about: Storage and mipmaps that the consumer makes are the producer's too.
    covers: [behaviour.shared-object]
    api: [glcore, gles3]
    steps:
      - new_texture: {as: sent}
      - hand_over: {}
      - tex_storage: {levels: 3, size: [4, 4]}
      - tex_sub_image: {size: [4, 4], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - tex_storage: {size: [4, 4], error: GL_INVALID_OPERATION}
      - texels: {texture: $sent, level: 2, size: [1, 1], is: green}

  - name: view_of_a_consumed_texture
    about: A view shares the producer's texels, and is another object, which keeps no mailbox full.
    covers: [behaviour.shared-object, state.orphaned]
    api: [glcore, gles3]
    steps:
      - new_texture: {as: sent}
      - tex_storage: {levels: 2, size: [8, 4]}
      - hand_over: {}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D, $got, GL_RGBA8, 1, 1, 0, 1]
      - glDeleteTextures: [1, [$got]]
      - go_to: main
      - tex_sub_image: {level: 1, size: [4, 2], data: {pattern: 2}}
      - glDeleteTextures: [1, [$sent]]
      - go_to: other
      - is_empty: [$box]
      - shows: [$view, 2]

  - name: view_is_sent
    about: A view travels, and what the consumer writes to it reaches the texture that it views.
    covers: [behaviour.shared-object]
    api: [glcore, gles3]
    steps:
      - new_texture: {as: whole, target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, size: [4, 2, 3]}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D, $whole, GL_RGBA8, 0, 1, 2, 1]
      - glBindTexture: [GL_TEXTURE_2D, $view]
      - hand_over: {}
      - tex_sub_image: {size: [4, 2], data: {pattern: 3}}
      - go_to: main
      - texels: {texture: $whole, target: GL_TEXTURE_2D_ARRAY, layer: 2, size: [4, 2], is: {pattern: 3}}

  - name: sibling_is_sent
    about: A texture stays an EGLImage sibling in the consumer, and the image keeps no mailbox full.
    covers: [behaviour.shared-object, state.orphaned]
    api: [gles2]
    needs: $images
    steps:
      - filled: [source, 1]
      - {eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $source, $preserved], as: image}
      - new_texture: {as: sent}
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
      - hand_over: {}
      - tex_sub_image: {size: [4, 2], data: {pattern: 2}}
      - glDeleteTextures: [1, [$got]]
      - go_to: main
      - glDeleteTextures: [1, [$sent]]
      - is_empty: [$box]
      - shows: [$source, 2]

  - name: image_of_a_consumed_texture
    about: The consumer's name makes an EGLImage of the texture that the producer has.
    covers: [behaviour.shared-object]
    api: [gles2]
    needs: $images
    steps:
      - filled: [sent, 1]
      - hand_over: {}
      - {eglCreateImageKHR: [$display, $other, EGL_GL_TEXTURE_2D_KHR, $got, $preserved], as: image}
      - new_texture: {as: sibling}
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $image]
      - tex_sub_image: {size: [4, 2], data: {pattern: 2}}
      - go_to: main
      - shows: [$sent, 2]

  - name: list_binds_the_consumed_texture
    about: A display list binds what a name stands for when the list runs.
    covers: [state.consumed]
    api: [gl]
    steps:
      - produced: []
      - filled: [own, 2]
      - glNewList: [1, GL_COMPILE]
      - glBindTexture: [GL_TEXTURE_2D, $own]
      - glEndList: []
      - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glCallList: [1]
      - bound_is: [$own]
      - draw: {size: [4, 2], is: {pattern: 1}}

  - name: pop_restores_the_bound_texture
    about: What is produced after a PopAttrib is the texture that the pop bound again.
    covers: [state.produced]
    api: [gl]
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - filled: [saved, 1]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - filled: [later, 2]
      - glActiveTexture: [GL_TEXTURE0]
      - filled: [elsewhere, 3]
      - glPopAttrib: []
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - holds: [$box, 1]
