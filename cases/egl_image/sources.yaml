spec: egl_image
define:
  # By issue 4 of OES_EGL_image, an import may leave the images of $s around the selected one undefined.
  paint_neighbours_blue:
    steps:
      - glBindTexture: [$s.bind, $source]
      - if: $s.level == 0
        then:
          - tex_sub_image: {target: $s.gl, level: 1, size: [$s.w / 2, $s.h / 2, 2], data: blue}
        else:
          - tex_sub_image: {target: $s.gl, size: [$s.w * 2, $s.h * 2, 4], data: blue}
      - if: $s.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {face: $faces}
            do:
              - if: $face.gl != $s.gl
                then:
                  - tex_sub_image: {target: $face.gl, level: $s.level, size: [$s.w, $s.h], data: blue}
      - if: $s.bind == GL_TEXTURE_3D
        then:
          - tex_sub_image: {target: $s.gl, level: $s.level, size: [$s.w, $s.h, 1], data: blue}
  # Checks that the images of $s around the selected one are still blue.
  neighbours_are_blue:
    steps:
      - glBindTexture: [$s.bind, $source]
      - if: $s.level == 0
        then:
          - draw: {target: $s.gl, size: [$s.w / 2, $s.h / 2], r: 0.75, is: blue}
        else:
          - draw: {target: $s.gl, size: [$s.w * 2, $s.h * 2], r: 0.375, is: blue}
      - if: $s.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {face: $faces}
            do:
              - if: $face.gl != $s.gl
                then:
                  - draw: {target: $face.gl, size: [$s.w, $s.h], is: blue}
      - if: $s.bind == GL_TEXTURE_3D
        then:
          - draw: {target: $s.gl, size: [$s.w, $s.h], r: 0.125, is: blue}
  target_is_tied:
    takes: [seed]
    steps:
      - import_texture: [target]
      - samples: [$target, {pattern: $seed}]
      - upload: [{pattern: 9}]
      - samples: [$source, {pattern: 9}]
cases:
  - name: other_images_are_preserved
    about: With preservation, making an image leaves the source's other levels, faces and slices alone.
    covers: [behaviour.preserved]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - neighbours_are_blue: []
      - import_texture: [target]
      - source_shows: [{pattern: 1}]

  - name: other_images_are_not_written
    about: An upload to a target reaches no other level, face or slice of the source.
    covers: [behaviour.selection]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - import_texture: [target]
      - paint_neighbours_blue: []
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, $s.w, $s.h, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - neighbours_are_blue: []

  - name: target_texture_is_rendered_to
    about: Rendering to a target texture lands in the selected image of the source, and in no other.
    covers: [behaviour.selection, behaviour.shared-texels]
    matrix:
      s: $sources
    steps:
      - export_source: []
      - import_texture: [target]
      - attach_texture: [$target]
      - need_complete: []
      - clear_to: {green: 1}
      - source_shows: [green]
      - neighbours_are_blue: []

  - name: every_level
    about: Each level of one texture, defined in any order, gives an image of its own.
    covers: [behaviour.selection]
    matrix:
      order: {ascending: {levels: [0, 1, 2, 3]}, mixed: {levels: [2, 3, 0, 1]}}
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - for: {n: $order.levels}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, $n, GL_RGBA, 8 >> $n, "max(4 >> $n, 1)", 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 21 + $n}]
      - for: {n: [3, 2, 0]}
        do:
          - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_GL_TEXTURE_LEVEL_KHR, $n, EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
          - import_texture: [target]
          - draw: {size: [8 >> $n, "max(4 >> $n, 1)"], is: {pattern: 21 + $n}}
          - glDeleteTextures: [1, [$target]]
          - eglDestroyImageKHR: [$display, $image]

  - name: level_is_not_relative
    about: The level counts from 0, not from the base level, and a short level range makes a texture complete.
    covers: [behaviour.selection]
    api: [gles3]
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2]
      - for: {n: [0, 1, 2]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, $n, GL_RGBA, 16 >> $n, 8 >> $n, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 21 + $n}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_GL_TEXTURE_LEVEL_KHR, 1, EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - samples: [$target, {pattern: 22}]

  - name: base_level_alone_is_shared
    about: The image of a texture that is incomplete for want of mipmaps is its level 0.
    covers: [behaviour.base-only]
    steps:
      - new_2d: [source, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR]
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $source, [EGL_GL_TEXTURE_LEVEL_KHR, 0, EGL_NONE]]
        as: image
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - import_texture: [target]
      - upload: [{pattern: 2}]
      - samples: [$source, {pattern: 2}]

  - name: immutable_source
    about: A texture with immutable storage is a source like any other.
    covers: [behaviour.shared-texels, behaviour.preserved]
    api: [gles3]
    steps:
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - glTexStorage2D: [GL_TEXTURE_2D, 4, GL_RGBA8, 8, 4]
      - upload: [{pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - target_is_tied: [1]

  - name: formats
    about: Siblings share the texels of a source in any format and of any size.
    covers: [behaviour.shared-texels, behaviour.preserved, state.texture-target]
    api: [gles3]
    matrix:
      f:
        rgb8: {internal: GL_RGB8, format: GL_RGB, type: GL_UNSIGNED_BYTE}
        rgb565: {internal: GL_RGB565, format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5}
        r8: {internal: GL_R8, format: GL_RED, type: GL_UNSIGNED_BYTE}
        rg8: {internal: GL_RG8, format: GL_RG, type: GL_UNSIGNED_BYTE}
    steps:
      - new_2d: [source, 3]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 3, 0, $f.format, $f.type, {pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - draw: {size: [7, 3], is: {pattern: 1, stored: [$f.internal, $f.type]}}
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 7, 3, $f.format, $f.type, {pattern: 2}]
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - draw: {size: [7, 3], is: {pattern: 2, stored: [$f.internal, $f.type]}}

  - name: source_keeps_its_state
    about: Making an image changes no parameter and no binding, and the source's parameters stay its own.
    covers: [behaviour.source-stays-usable]
    steps:
      - new_2d: [source, 1]
      - set_parameters: []
      - glActiveTexture: [GL_TEXTURE1]
      - new_2d: [bound, 2]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $bound
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]
      - glActiveTexture: [GL_TEXTURE0]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $source
      - parameters_are_kept: []

  - name: attached_source
    about: What was rendered to the source just before is preserved, and its framebuffer goes on drawing to the image.
    covers: [behaviour.source-stays-usable, behaviour.preserved, behaviour.shared-texels]
    steps:
      - new_2d: [source, 1]
      - attach_texture: [$source]
      - need_complete: []
      - clear_to: {green: 1}
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - import_texture: [target]
      - samples: [$target, green]
      - upload: [{pattern: 2}]
      - reads: [{pattern: 2}]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [3, 1, 4, 2]
      - clear_to: {green: 1}
      - samples: [$target, {layers: [{pattern: 2}, {color: [0, 255, 0, 255], at: [3, 1], size: [4, 2]}]}]

  - name: later_targets_keep_the_texels
    about: Each further target, and making one again, leaves the texels as the siblings last wrote them.
    covers: [behaviour.preserved, behaviour.shared-texels]
    steps:
      - export_2d: []
      - import_texture: [first]
      - upload: [{pattern: 2}]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - import_renderbuffer: [rb]
      - target_is_tied: [2]
      - samples: [$first, {pattern: 9}]
      - reads: [{pattern: 9}]
