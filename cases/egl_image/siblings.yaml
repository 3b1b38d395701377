spec: egl_image
cases:
  - name: texture_target_is_sampled
    about: A target shows the selected image, and later uploads to the source.
    covers: [behaviour.selection, behaviour.preserved, behaviour.shared-texels]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - source_shows: [{pattern: 1}]
      - import_texture: [target]
      - draw: {size: [$s.w, $s.h], is: {pattern: 1}}
      - write_source: [{pattern: 2}]
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - draw: {size: [$s.w, $s.h], is: {pattern: 2}}

  - name: texture_target_is_read
    about: A framebuffer reads the selected image through a target texture.
    covers: [behaviour.selection, behaviour.preserved]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - import_texture: [target]
      - texels: {texture: $target, size: [$s.w, $s.h], is: {pattern: 1}}

  - name: texture_target_is_written
    about: An upload to a target lands in the selected image of the source.
    covers: [behaviour.selection, behaviour.shared-texels]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - import_texture: [target]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - source_shows: [{layers: [{pattern: 1}, {pattern: 2, at: [1, 0], size: [1, 2]}]}]

  - name: renderbuffer_target
    about: A target renderbuffer is the selected image, to read and to draw to.
    covers: [behaviour.selection, behaviour.shared-texels, state.renderbuffer-target]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - import_renderbuffer: [rb]
      - glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH]
        returns: $s.w
      - glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_HEIGHT]
        returns: $s.h
      - glReadPixels: [0, 0, $s.w, $s.h, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 1}
      - clear_to: {green: 1}
      - source_shows: [green]

  - name: every_face
    about: Each cube map token selects its own face.
    covers: [behaviour.selection]
    needs: EGL_KHR_gl_texture_cubemap_image
    matrix:
      face: $faces
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_CUBE_MAP]
      - define_levels: [GL_TEXTURE_CUBE_MAP, [0, 1, 2]]
      - glTexSubImage2D: [$face.gl, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face.seed}]
      - export: [$face.egl, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - draw: {size: [4, 4], is: {pattern: $face.seed}}

  - name: first_slice_by_default
    about: Without attributes for them, the image is slice 0 of level 0.
    covers: [behaviour.selection]
    api: [gles3]
    needs: EGL_KHR_gl_texture_3D_image
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_3D]
      - define_levels: [GL_TEXTURE_3D, [0, 1, 2, 3]]
      - glTexSubImage3D: [GL_TEXTURE_3D, 0, 0, 0, 0, 8, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - export: [EGL_GL_TEXTURE_3D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]

  - name: unpreserved_image_is_shared
    about: Without preservation, whatever is written afterwards reaches every sibling.
    covers: [behaviour.shared-texels]
    api: [gl, glcore, gles2, gles3]
    steps:
      - new_2d: [source, 1]
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $source, [EGL_NONE]]
        as: image
      - import_texture: [first]
      - import_texture: [second]
      - upload: [{pattern: 2}]
      - samples: [$first, {pattern: 2}]
      - samples: [$source, {pattern: 2}]

  - name: copy_into_target
    about: Copying from the framebuffer into part of a target does not respecify it.
    covers: [behaviour.shared-texels]
    needs: es >= 3.0 or GL_OES_rgb8_rgba8
    steps:
      - export_2d: []
      - import_texture: [target]
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, 8, 4]
      - attach_renderbuffer: [$rb]
      - clear_to: {green: 1}
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 0, 0, 4, 2]
      - samples: [$source, {layers: [{pattern: 1}, {color: [0, 255, 0, 255], at: [3, 1], size: [4, 2]}]}]

  - name: renderbuffer_source
    about: A renderbuffer and its targets share texels both ways, also once it is deleted.
    covers: [behaviour.renderbuffer-source, behaviour.shared-texels, behaviour.preserved, behaviour.lifetime]
    needs: EGL_KHR_gl_renderbuffer_image and (es >= 3.0 or GL_OES_rgb8_rgba8)
    steps:
      - new_renderbuffer: [source]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, 8, 4]
      - attach_renderbuffer: [$source]
      - clear_to: {green: 1}
      - export: [EGL_GL_RENDERBUFFER_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - samples: [$target, green]
      - upload: [{pattern: 2}]
      - reads: [{pattern: 2}]
      - glDeleteRenderbuffers: [1, [$source]]
      - import_renderbuffer: [rb]
      - reads: [{pattern: 2}]
      - clear_to: {green: 1}
      - samples: [$target, green]

  - name: across_contexts
    about: Siblings in contexts that share nothing see each other's uploads.
    covers: [behaviour.across-contexts, behaviour.shared-texels]
    api: [gl, glcore, gles2, gles3]
    matrix:
      thread:
        same_thread: {own: false}
        own_thread: {own: true}
    steps:
      - create_context: {name: peer, thread: $thread.own}
      - export_2d: []
      - go_to: peer
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]
      - upload: [{pattern: 2}]
      - go_to: main
      - samples: [$source, {pattern: 2}]
      - upload: [{pattern: 3}]
      - go_to: peer
      - samples: [$target, {pattern: 3}]

  - name: upload_from_a_buffer
    about: An upload from an unpack buffer that ends at the last pixel, with long rows, reaches the siblings.
    covers: [behaviour.shared-texels]
    api: [gles3]
    steps:
      - export_2d: []
      - import_texture: [target]
      - glGenBuffers: [1]
        as: pbo
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 5]
      - glBufferData: [GL_PIXEL_UNPACK_BUFFER, 32, {pattern: 2, size: [3, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}, GL_STATIC_DRAW]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 4, 1, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 0}]
      - samples: [$source, {layers: [{pattern: 1}, {pattern: 2, at: [4, 1], size: [3, 2]}]}]

  - name: copy_into_source
    about: Copying into part of the source, from a texture that is deleted at once, shows in a target.
    covers: [behaviour.shared-texels]
    steps:
      - export_2d: []
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]
      - new_2d: [from, 2]
      - attach_texture: [$from]
      - need_complete: []
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 0, 0, 4, 2]
      - glDeleteTextures: [1, [$from]]
      - samples: [$target, {layers: [{pattern: 1}, {pattern: 2, at: [3, 1], size: [4, 2]}]}]

  - name: bound_target_needs_no_rebinding
    about: Within a context, a target that stays bound shows each upload to the source.
    covers: [behaviour.shared-texels]
    steps:
      - export_2d: []
      - glActiveTexture: [GL_TEXTURE1]
      - import_texture: [target]
      - glActiveTexture: [GL_TEXTURE0]
      - for: {seed: [2, 3]}
        do:
          - upload: [{pattern: $seed}]
          - draw: {unit: 1, size: [8, 4], is: {pattern: $seed}}

  - name: rendering_across_contexts
    about: What a context that shares nothing renders to its target renderbuffer shows in the source.
    covers: [behaviour.across-contexts, behaviour.shared-texels]
    steps:
      - create_context: {name: peer}
      - export_2d: []
      - samples: [$source, {pattern: 1}]
      - go_to: peer
      - import_renderbuffer: [rb]
      - reads: [{pattern: 1}]
      - clear_to: {green: 1}
      - go_to: main
      - samples: [$source, green]

  - name: target_in_a_share_group
    about: A target is a sibling in every context of its share group.
    covers: [behaviour.across-contexts]
    steps:
      - create_context: {name: peer}
      - create_context: {name: member, share: peer}
      - export_2d: []
      - go_to: peer
      - import_texture: [target]
      - glFinish: []
      - switch_context: member
      - samples: [$target, {pattern: 1}]
      - upload: [{pattern: 2}]
      - go_to: main
      - samples: [$source, {pattern: 2}]

  - name: parameters_part_no_siblings
    about: Setting parameters, on the source or a target, is no respecification.
    covers: [behaviour.shared-texels]
    matrix:
      side: {source: {is_source: 1}, target: {is_source: 0}}
    steps:
      - export_2d: []
      - import_texture: [watcher]
      - import_texture: [target]
      - glBindTexture: [GL_TEXTURE_2D, $source * $side.is_source + $target * (1 - $side.is_source)]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR]
      - set_parameters: []
      - upload: [{pattern: 2}]
      - samples: [$watcher, {pattern: 2}]
