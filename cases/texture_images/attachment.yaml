spec: texture_images
define:
  attach:
    takes: [attached_level, attached_layer]
    steps:
      - if: $t.dims == 3
        then:
          - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, $attached_level, $attached_layer]
        else:
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $t.image, $tex, $attached_level]
  clear_to_green:
    steps:
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
cases:
  - name: rendering_reaches_one_image
    about: A clear changes the attached face and level and no other.
    covers: [behaviour.attachment]
    matrix:
      t: $common
      which: {base: {level: 0}, mip: {level: 2, needs: gl or es >= 3.0 or GL_OES_fbo_render_mipmap}}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - new_framebuffer: []
      - attach: [$which.level, 0]
      - framebuffer_is_usable: []
      - clear_to_green: []
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - samples: [$which.level, green]
      - intact_except: [$which.level]
  - name: attach_then_allocate
    about: An attachment follows its image as that is defined, updated, resized and emptied.
    covers: [behaviour.attachment]
    matrix: {t: $common}
    steps:
      - new_texture: [tex, $t.bind]
      - new_framebuffer: []
      - attach: [0, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
      - for: {side: [8, 32, 4]}
        do:
          - for: {face: $t.faces}
            do:
              - tex_image: [$face, 0, GL_RGBA, $side, $side, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $side + $face % 8}, GL_NO_ERROR]
          - framebuffer_is_usable: []
          - glReadPixels: [0, 0, $side, $side, GL_RGBA, GL_UNSIGNED_BYTE]
            returns: {pattern: $side + $t.image % 8}
          - clear_to_green: []
          - sub_image: [$t.image, 0, 1, 2, 0, 3, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 90}, GL_NO_ERROR]
          - glReadPixels: [0, 0, $side, $side, GL_RGBA, GL_UNSIGNED_BYTE]
            returns: {layers: [green, {pattern: 90, at: [1, 2], size: [3, 1]}]}
      - tex_image: [$t.image, 0, GL_RGBA, 0, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
  - name: rendered_texels_survive_new_levels
    about: What was rendered stays when the texture grows a mipmap, and the attachment stays live.
    covers: [behaviour.attachment, behaviour.generate]
    matrix: {t: $planes}
    steps:
      - new_texture: [tex, $t.bind]
      - fill_faces: [0]
      - new_framebuffer: []
      - attach: [0, 0]
      - framebuffer_is_usable: []
      - clear_to_green: []
      - glGenerateMipmap: [$t.bind]
      - glClearColor: [1, 0, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - use_mipmaps: []
      - samples: [0, red]
      - samples: [2, green]
  - name: layer_must_exist
    about: A framebuffer is complete only while the attached layer is within the image.
    covers: [behaviour.attachment]
    matrix: {t: $volumes}
    steps:
      - full_texture: []
      - new_framebuffer: []
      - attach: [0, $t.d - 1]
      - framebuffer_is_usable: []
      - attach: [0, $t.d]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
  - name: errors
    about: A refused attachment leaves the earlier one in place.
    covers: [errors.attach]
    steps:
      - source: [GL_RGBA]
      - new_texture: [cube, GL_TEXTURE_CUBE_MAP]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $cube, 0]
        error: GL_INVALID_OPERATION
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_Y, $src, 0]
        error: GL_INVALID_OPERATION
      - for: {level: [-1, 32]}
        do:
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $src, $level]
            error: GL_INVALID_VALUE
      - glReadPixels: [0, 0, 7, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 100}
