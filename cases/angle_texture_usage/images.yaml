spec: angle_texture_usage
define:
  allocations:
    teximage:
      steps: [upload: [GL_TEXTURE_2D, null]]
    texstorage:
      needs: es >= 3.0
      steps: [glTexStorage2D: [GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4]]
    texstorage_ext:
      needs: GL_EXT_texture_storage and (es >= 3.0 or GL_OES_rgb8_rgba8)
      steps: [glTexStorage2DEXT: [GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4]]
  fill:
    steps:
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
  clear_a_corner:
    takes: [image, level]
    steps:
      - glGenFramebuffers: [1]
        as: framebuffer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $framebuffer]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $image, $tex, $level]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: es < 3.0 and $status == GL_FRAMEBUFFER_UNSUPPORTED
        then: [skip: the driver cannot render to RGBA textures]
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [1, 0, 3, 2]
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
  cleared: {layers: [{pattern: 1}, {color: green, at: [1, 0], size: [3, 2]}]}
  usages:
    attachment: {value: $attachment, clause: behaviour.attachment}
    none: {value: GL_NONE, clause: behaviour.none}
  # Levels from 8 by 8 down. Level 1 has pattern 1, and so on.
  mipmaps:
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - for: {level: [0, 1, 2, 3]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, $level, GL_RGBA, 8 >> $level, 8 >> $level, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $level}]
  levels_are_kept:
    takes: [levels]
    steps:
      - for: {level: $levels}
        do: [draw: {size: [8 >> $level, 8 >> $level], is: {pattern: $level}}]
cases:
  - name: changed_after_definition
    about: Changing the usage of a defined texture is reported, and loses no texel.
    covers: [state.set-after-definition]
    matrix: {allocate: $allocations}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $allocate.steps
      - fill: []
      - for: {usage: [$attachment, GL_NONE]}
        do:
          - set_usage: [GL_TEXTURE_2D, $usage]
          - usage_is: [GL_TEXTURE_2D, $usage]
          - texels: {texture: $tex, size: [4, 4], is: {pattern: 1}}

  - name: survives_definition
    about: Allocating, redefining, filling and mipmapping a texture keep its usage.
    covers: [state.survives-definition]
    matrix: {allocate: $allocations}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $attachment]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 8, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 2}]
      - usage_is: [GL_TEXTURE_2D, $attachment]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - usage_is: [GL_TEXTURE_2D, $attachment]
      - $allocate.steps
      - fill: []
      - usage_is: [GL_TEXTURE_2D, $attachment]

  - name: render_then_sample
    about: With either usage, a texture is filled, partly rendered to, and sampled.
    covers: [$usage.clause]
    matrix:
      usage: $usages
      allocate: $allocations
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $usage.value]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - $allocate.steps
      - fill: []
      - draw: {size: [4, 4], is: {pattern: 1}}
      - clear_a_corner: [GL_TEXTURE_2D, 0]
      - draw: {size: [4, 4], is: $cleared}
      - usage_is: [GL_TEXTURE_2D, $usage.value]

  - name: render_to_a_cube_face
    about: Rendering to one face of a marked cube map changes that face alone.
    covers: [behaviour.attachment]
    steps:
      - new_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - set_usage: [GL_TEXTURE_CUBE_MAP, $attachment]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do: [upload: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, {pattern: $face}]]
      - clear_a_corner: [GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 0]
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_NEGATIVE_X, size: [4, 4], is: $cleared}
      - for: {face: [0, 2, 3, 4, 5]}
        do:
          - texels:
              texture: $tex
              target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face
              size: [4, 4]
              is: {pattern: $face}

  - name: changed_after_sampling
    about: A texture that is in use keeps every level when its usage changes, either way.
    covers: [state.set-after-definition]
    matrix: {usage: $usages}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $usage.value]
      - mipmaps: []
      - levels_are_kept: [[0]]
      - set_usage: [GL_TEXTURE_2D, $attachment - $usage.value]
      - levels_are_kept: [[0, 1, 2, 3]]

  - name: render_to_a_lower_level
    about: With either usage, rendering to level 1 changes that level alone.
    covers: [$usage.clause]
    needs: es >= 3.0 or GL_OES_fbo_render_mipmap
    matrix: {usage: $usages}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - set_usage: [GL_TEXTURE_2D, $usage.value]
      - mipmaps: []
      - clear_a_corner: [GL_TEXTURE_2D, 1]
      - draw: {size: [4, 4], is: $cleared}
      - levels_are_kept: [[0, 2, 3]]

  - name: survives_every_image_call
    about: No way to define or change an image, on any target, changes the usage.
    covers: [state.survives-definition]
    matrix:
      usage: $usages
      way:
        face: {bind: GL_TEXTURE_CUBE_MAP, steps: [upload: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, null]]}
        cube_storage:
          {bind: GL_TEXTURE_CUBE_MAP, api: [gles3], steps: [glTexStorage2D: [GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 4, 4]]}
        copy:
          bind: GL_TEXTURE_2D
          steps:
            - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 2, 0]
            - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 0, 0, 2, 2]
        compressed:
          bind: GL_TEXTURE_2D
          api: [gles3]
          steps: [glCompressedTexImage2D: [GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 0, 8, {zeros: 8}]]
        image_3d:
          bind: GL_TEXTURE_3D
          api: [gles3]
          steps:
            - glTexImage3D: [GL_TEXTURE_3D, 0, GL_RGBA8, 4, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
            - glTexSubImage3D: [GL_TEXTURE_3D, 0, 0, 0, 1, 4, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
        storage_3d:
          {bind: GL_TEXTURE_2D_ARRAY, api: [gles3], steps: [glTexStorage3D: [GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, 4, 2, 3]]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - upload: [GL_TEXTURE_2D, red]
      - clear_a_corner: [GL_TEXTURE_2D, 0]
      - new_texture: [tried, $way.bind]
      - set_usage: [$way.bind, $usage.value]
      - $way.steps
      - usage_is: [$way.bind, $usage.value]
