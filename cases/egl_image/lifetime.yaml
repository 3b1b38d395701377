spec: egl_image
cases:
  - name: siblings_outlive_the_image
    about: Once the image is destroyed, its siblings still share their texels.
    covers: [behaviour.destroy, behaviour.lifetime]
    api: [gl, glcore, gles2, gles3]
    steps:
      - export_2d: []
      - import_texture: [target]
      - eglDestroyImageKHR: [$display, $image]
        returns: EGL_TRUE
      - samples: [$target, {pattern: 1}]
      - upload: [{pattern: 2}]
      - samples: [$source, {pattern: 2}]

  - name: image_outlives_its_siblings
    about: The image alone keeps the texels, for targets made later.
    covers: [behaviour.lifetime]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - glDeleteTextures: [1, [$source]]
      - import_texture: [first]
      - glDeleteTextures: [1, [$first]]
      - new_2d: [filler, 2]
      - import_texture: [second]
      - draw: {size: [$s.w, $s.h], is: {pattern: 1}}

  - name: targets_outlive_all_else
    about: Two targets stay siblings without their source and their image, and the last one keeps the texels.
    covers: [behaviour.lifetime]
    steps:
      - export_2d: []
      - import_texture: [target]
      - import_renderbuffer: [rb]
      - glDeleteTextures: [1, [$source]]
      - eglDestroyImageKHR: [$display, $image]
      - samples: [$target, {pattern: 1}]
      - upload: [{pattern: 2}]
      - glDeleteTextures: [1, [$target]]
      - new_2d: [filler, 3]
      - reads: [{pattern: 2}]

  - name: source_outlives_all_else
    about: The source keeps what a target wrote after target and image are gone.
    covers: [behaviour.lifetime]
    steps:
      - export_2d: []
      - import_texture: [target]
      - upload: [{pattern: 2}]
      - glDeleteTextures: [1, [$target]]
      - eglDestroyImageKHR: [$display, $image]
      - samples: [$source, {pattern: 2}]

  - name: target_outlives_the_source_context
    about: A target keeps the texels when the source's context is destroyed.
    covers: [behaviour.lifetime, behaviour.across-contexts]
    steps:
      - create_context: {name: peer}
      - export_2d: []
      - go_to: peer
      - import_texture: [target]
      - destroy_context: main
      - samples: [$target, {pattern: 1}]

  - name: destroy_invalid_image
    about: No image, or one already destroyed, cannot be destroyed.
    covers: [errors.destroy-invalid, behaviour.destroy]
    steps:
      - export_2d: []
      - eglDestroyImageKHR: [$display, 0]
        error: EGL_BAD_PARAMETER
        returns: EGL_FALSE
      - eglDestroyImageKHR: [$display, $image]
        returns: EGL_TRUE
      - eglDestroyImageKHR: [$display, $image]
        error: EGL_BAD_PARAMETER
        returns: EGL_FALSE

  - name: destroy_without_display
    about: Without a valid display the image is not destroyed.
    covers: [errors.bad-display]
    steps:
      - export_2d: []
      - eglDestroyImageKHR: [0, $image]
        error: [EGL_BAD_DISPLAY, EGL_BAD_PARAMETER]
        returns: EGL_FALSE
      - eglDestroyImageKHR: [$display, $image]
        returns: EGL_TRUE

  - name: egl_1_5_forms
    about: The EGL 1.5 commands, with their wider attributes, make and destroy the same images.
    covers: [behaviour.selection, behaviour.destroy]
    needs: egl >= 1.5
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - eglCreateImage: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_FALSE, EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_NONE]]
        as: image
      - import_texture: [target]
      - eglDestroyImage: [$display, $image]
        returns: EGL_TRUE
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: images_end_one_by_one
    about: Images have handles of their own, and destroying one leaves the other usable.
    covers: [behaviour.destroy]
    steps:
      - export_2d: []
      - let: {first: $image}
      - new_2d: [second, 2]
      - export: [EGL_GL_TEXTURE_2D_KHR, $second, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - check: $image != $first
      - eglDestroyImageKHR: [$display, $first]
        returns: EGL_TRUE
      - import_texture: [target]
      - samples: [$target, {pattern: 2}]
      - samples: [$source, {pattern: 1}]

  - name: two_images_outlive_their_texture
    about: Images of two levels each keep their texels when the texture is deleted, and end one by one.
    covers: [behaviour.lifetime]
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - upload: [{pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - let: {first: $image}
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glDeleteTextures: [1, [$source]]
      - eglDestroyImageKHR: [$display, $first]
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]

  - name: image_outlives_the_source_context
    about: The image alone keeps the texels when the source's whole share group is destroyed.
    covers: [behaviour.lifetime]
    steps:
      - create_context: {name: peer}
      - export_2d: []
      - go_to: peer
      - destroy_context: main
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]
      - eglDestroyImageKHR: [$display, $image]
        returns: EGL_TRUE

  - name: source_outlives_the_target_context
    about: The source and the image keep what a context wrote before it was destroyed.
    covers: [behaviour.lifetime]
    steps:
      - create_context: {name: peer}
      - export_2d: []
      - go_to: peer
      - import_texture: [target]
      - upload: [{pattern: 2}]
      - go_to: main
      - destroy_context: peer
      - samples: [$source, {pattern: 2}]
      - import_texture: [late]
      - samples: [$late, {pattern: 2}]

  - name: reused_names_are_no_siblings
    about: Textures that take the names of a deleted source and target have nothing to do with the image.
    covers: [behaviour.lifetime]
    steps:
      - export_2d: []
      - import_texture: [gone]
      - import_texture: [kept]
      - glDeleteTextures: [2, [$source, $gone]]
      - for: {name: [$source, $gone]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $name]
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
          - upload: [{pattern: 2}]
          - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $name, [EGL_NONE]]
            returns: {not: 0}
      - samples: [$kept, {pattern: 1}]

  - name: renderbuffer_siblings_outlive_the_image
    about: Renderbuffers stay siblings once the image is destroyed, and deleting one leaves the others as they are.
    covers: [behaviour.destroy, behaviour.lifetime, behaviour.renderbuffer-source]
    needs: EGL_KHR_gl_renderbuffer_image and (es >= 3.0 or GL_OES_rgb8_rgba8)
    steps:
      - export_renderbuffer: []
      - import_texture: [target]
      - import_renderbuffer: [rb]
      - eglDestroyImageKHR: [$display, $image]
      - clear_to: {green: 1}
      - glDeleteRenderbuffers: [1, [$rb]]
      - samples: [$target, green]
      - upload: [{pattern: 2}]
      - glDeleteTextures: [1, [$target]]
      - attach_renderbuffer: [$source]
      - reads: [{pattern: 2}]

  - name: deleted_target_lives_in_a_framebuffer
    about: A deleted target that an unbound framebuffer holds is still a sibling.
    covers: [behaviour.lifetime]
    steps:
      - export_2d: []
      - import_texture: [target]
      - attach_texture: [$target]
      - need_complete: []
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - glDeleteTextures: [1, [$target]]
      - eglDestroyImageKHR: [$display, $image]
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - clear_to: {green: 1}
      - samples: [$source, green]

  - name: copy_outlives_every_sibling
    about: A copy from a target is whole, though image, source and target go at once.
    covers: [behaviour.lifetime]
    steps:
      - export_2d: []
      - import_texture: [target]
      - attach_texture: [$target]
      - need_complete: []
      - new_2d: [copy, 2]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 0, 0, 8, 4]
      - glDeleteTextures: [2, [$target, $source]]
      - eglDestroyImageKHR: [$display, $image]
      - new_2d: [filler, 3]
      - samples: [$copy, {pattern: 1}]
