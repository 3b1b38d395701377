spec: egl_image
define:
  ways:
    uploaded: {generated: 0}
    generated: {generated: 1}
  # By issue 4 of EGL_KHR_gl_image, glGenerateMipmap leaves a complete texture a sibling.
  make_incomplete:
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
  target_with_mipmaps:
    steps:
      - export_2d: []
      - import_texture: [target]
      - make_incomplete: []
      - if: $how.generated == 1
        then:
          - glGenerateMipmap: [GL_TEXTURE_2D]
        else:
          - define_levels: [GL_TEXTURE_2D, [1, 2, 3]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
cases:
  - name: target_is_redefined
    about: glTexImage2D, with the same size or another, orphans a target from its siblings.
    covers: [behaviour.respecify-target]
    matrix:
      width: [8, 16]
    steps:
      - export_2d: []
      - import_texture: [other]
      - import_texture: [target]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, $width, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - samples: [$source, {pattern: 1}]
      - upload: [{pattern: 3}]
      - samples: [$other, {pattern: 3}]
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - draw: {size: [$width, 4], is: {pattern: 2}}

  - name: target_is_copied_over
    about: glCopyTexImage2D orphans a target from its siblings.
    covers: [behaviour.respecify-target]
    needs: es >= 3.0 or GL_OES_rgb8_rgba8
    steps:
      - export_2d: []
      - import_texture: [target]
      - new_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, 8, 4]
      - attach_renderbuffer: [$rb]
      - clear_to: {green: 1}
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 8, 4, 0]
      - samples: [$target, green]
      - samples: [$source, {pattern: 1}]

  - name: mipmapped_target_keeps_its_texels
    about: A target that gains mipmaps keeps a copy of level 0.
    covers: [behaviour.respecified-target-copy]
    matrix:
      how: $ways
    steps:
      - target_with_mipmaps: []
      - samples: [$target, {pattern: 1}]

  - name: mipmapped_target_is_no_sibling
    about: An upload to a target that has gained mipmaps no longer reaches the source.
    covers: [behaviour.respecify-target]
    matrix:
      how: $ways
    steps:
      - target_with_mipmaps: []
      - upload: [{pattern: 2}]
      - samples: [$source, {pattern: 1}]

  - name: failed_call_keeps_the_tie
    about: A glTexImage2D that raises an error respecifies nothing.
    covers: [behaviour.respecify-target, behaviour.shared-texels]
    steps:
      - export_2d: []
      - import_texture: [target]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, {zeros: 4096}]
        error: GL_INVALID_VALUE
      - upload: [{pattern: 2}]
      - samples: [$source, {pattern: 2}]

  - name: target_takes_another_image
    about: A target of a second image leaves the first.
    covers: [behaviour.respecify-target]
    steps:
      - export_2d: []
      - import_texture: [target]
      - samples: [$target, {pattern: 1}]
      - new_2d: [second, 2]
      - export: [EGL_GL_TEXTURE_2D_KHR, $second, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - samples: [$target, {pattern: 2}]
      - upload: [{pattern: 3}]
      - samples: [$second, {pattern: 3}]
      - samples: [$source, {pattern: 1}]

  - name: renderbuffer_target_gets_storage
    about: glRenderbufferStorage, with the same size or another, orphans a target from its siblings.
    covers: [behaviour.respecify-target]
    needs: es >= 3.0 or GL_OES_rgb8_rgba8
    matrix:
      width: [8, 16]
    steps:
      - export_2d: []
      - import_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, $width, 4]
      - clear_to: {green: 1}
      - reads: [green]
      - samples: [$source, {pattern: 1}]

  - name: source_is_redefined
    about: Redefining the source leaves a target in another share group as it was.
    covers: [behaviour.respecify-source]
    matrix:
      width: [8, 16]
    steps:
      - create_context: {name: peer}
      - export_2d: []
      - go_to: peer
      - import_texture: [target]
      - go_to: main
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, $width, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - draw: {size: [$width, 4], is: {pattern: 2}}
      - go_to: peer
      - samples: [$target, {pattern: 1}]

  - name: renderbuffer_source_gets_storage
    about: New storage for a source renderbuffer leaves a target in another share group as it was.
    covers: [behaviour.respecify-source]
    needs: EGL_KHR_gl_renderbuffer_image and (es >= 3.0 or GL_OES_rgb8_rgba8)
    steps:
      - create_context: {name: peer}
      - export_renderbuffer: []
      - go_to: peer
      - import_texture: [target]
      - upload: [{pattern: 1}]
      - go_to: main
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA8, 16, 4]
      - attach_renderbuffer: [$source]
      - clear_to: {green: 1}
      - go_to: peer
      - samples: [$target, {pattern: 1}]

  - name: target_is_emptied
    about: glTexImage2D with no data, or another format, orphans a target from its siblings too.
    covers: [behaviour.respecify-target]
    matrix:
      format: [GL_RGBA, GL_RGB]
    steps:
      - export_2d: []
      - import_texture: [target]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $format, 8, 4, 0, $format, GL_UNSIGNED_BYTE, null]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, $format, GL_UNSIGNED_BYTE, {pattern: 2}]
      - samples: [$target, {pattern: 2, stored: $format}]
      - samples: [$source, {pattern: 1}]
      - import_texture: [late]
      - samples: [$late, {pattern: 1}]

  - name: target_is_copied_to_another_size
    about: glCopyTexImage2D of another size orphans a target from its siblings.
    covers: [behaviour.respecify-target]
    steps:
      - export_2d: []
      - new_2d: [from, 2]
      - attach_texture: [$from]
      - need_complete: []
      - import_texture: [target]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 2, 0]
      - draw: {size: [4, 2], is: {pattern: 2}}
      - samples: [$source, {pattern: 1}]

  - name: target_gets_immutable_storage
    about: glTexStorage2D orphans a target from its siblings.
    covers: [behaviour.respecify-target]
    api: [gles3]
    matrix:
      width: [8, 16]
    steps:
      - export_2d: []
      - import_texture: [target]
      - glTexStorage2D: [GL_TEXTURE_2D, 1, GL_RGBA8, $width, 4]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, $width, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - draw: {size: [$width, 4], is: {pattern: 2}}
      - samples: [$source, {pattern: 1}]

  - name: mipmapped_target_spares_the_source
    about: The levels that a target gains are its own, and leave those of a source in another share group alone.
    covers: [behaviour.respecify-target]
    matrix:
      how: $ways
    steps:
      - create_context: {name: peer}
      - mipmapped_texture: [source, GL_TEXTURE_2D]
      - define_levels: [GL_TEXTURE_2D, [0, 1, 2, 3]]
      - upload: [{pattern: 1}]
      - export: [EGL_GL_TEXTURE_2D_KHR, $source, [EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE]]
      - go_to: peer
      - import_texture: [target]
      # By issue 4 of OES_EGL_image, the import may have left the other levels undefined.
      - go_to: main
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - go_to: peer
      - make_incomplete: []
      - if: $how.generated == 1
        then:
          - glGenerateMipmap: [GL_TEXTURE_2D]
        else:
          - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - go_to: main
      - samples: [$source, {pattern: 1}]
      - draw: {size: [4, 2], is: blue}

  - name: target_comes_back
    about: A respecified target can take the image again.
    covers: [behaviour.respecify-target, state.texture-target]
    steps:
      - export_2d: []
      - import_texture: [target]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - adopt: [glEGLImageTargetTexture2DOES, GL_TEXTURE_2D]
      - samples: [$target, {pattern: 1}]
      - upload: [{pattern: 3}]
      - samples: [$source, {pattern: 3}]

  - name: failed_storage_keeps_the_tie
    about: A glRenderbufferStorage that raises an error respecifies nothing.
    covers: [behaviour.respecify-target, behaviour.shared-texels]
    steps:
      - export_2d: []
      - import_renderbuffer: [rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, -1, 4]
        error: GL_INVALID_VALUE
      - clear_to: {green: 1}
      - samples: [$source, green]

  - name: image_outlives_the_old_source
    about: Once its source is respecified in another size, an image still gives its old texels to targets in other share groups, which are siblings.
    covers: [behaviour.respecify-source, behaviour.lifetime]
    matrix:
      by: {upload: {copied: false}, copy: {copied: true}}
    steps:
      - create_context: {name: peer}
      - new_2d: [from, 2]
      - attach_texture: [$from]
      - need_complete: []
      - export_2d: []
      - go_to: peer
      - import_texture: [early]
      - go_to: main
      - if: $by.copied
        then:
          - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 2, 0]
        else:
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - go_to: peer
      - import_texture: [late]
      - samples: [$late, {pattern: 1}]
      - upload: [{pattern: 3}]
      - samples: [$early, {pattern: 3}]
      - go_to: main
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: source_gains_mipmaps
    about: A source that gains levels keeps level 0, and so does a target in another share group.
    covers: [behaviour.respecify-source]
    matrix:
      how: $ways
    steps:
      - create_context: {name: peer}
      - export_2d: []
      - go_to: peer
      - import_texture: [target]
      - go_to: main
      - if: $how.generated == 1
        then:
          - glGenerateMipmap: [GL_TEXTURE_2D]
        else:
          - define_levels: [GL_TEXTURE_2D, [1, 2, 3]]
      - samples: [$source, {pattern: 1}]
      - go_to: peer
      - samples: [$target, {pattern: 1}]

  - name: source_image_is_redefined
    about: Redefining the selected level, face or volume leaves a target in another share group as it was.
    covers: [behaviour.respecify-source]
    matrix:
      s: $sources
      size: {same: {times: 1}, larger: {times: 4}}
    steps:
      - create_context: {name: peer}
      - export_source: []
      - go_to: peer
      - import_texture: [target]
      - go_to: main
      - if: $s.bind == GL_TEXTURE_3D
        then:
          - glTexImage3D: [$s.gl, $s.level, GL_RGBA, $s.w * $size.times, $s.h * $size.times, 4 >> $s.level, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
        else:
          - glTexImage2D: [$s.gl, $s.level, GL_RGBA, $s.w * $size.times, $s.h * $size.times, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $target]
      - draw: {size: [$s.w, $s.h], is: {pattern: 1}}
