spec: sampler_objects
api: [gles3]
cases:
  - name: each_draw_keeps_its_sampler
    about: Draws with no wait between them each use the sampler as it was then, although it is changed, unbound and deleted.
    covers: [behaviour.changes, behaviour.unbinding, behaviour.supersedes]
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [7, 1], data: null}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - for: {level: [[0, red], [1, green], [2, blue]]}
        do: [tex_image: {level: $level.0, size: [4 >> $level.0, 4 >> $level.0], data: $level.1}]
      - {glGenSamplers: [1], as: sampler}
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - for:
          round:
            - {x: 0, steps: [glBindSampler: [0, $sampler]]}
            - {x: 1, steps: [glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]]}
            - {x: 2, steps: [glSamplerParameterf: [$sampler, GL_TEXTURE_MIN_LOD, 2]]}
            - {x: 3, steps: [glBindSampler: [0, 0]]}
            - {x: 4, steps: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]]}
            - {x: 5, steps: [glBindSampler: [0, $sampler]]}
            - {x: 6, steps: [glDeleteSamplers: [1, [$sampler]]]}
        do:
          - $round.steps
          - render: {lod: 1, at: [$round.x, 0], size: [1, 1]}
      - texels: {texture: $canvas, size: [7, 1], is: {texels: [&red [255, 0, 0, 255], &green [0, 255, 0, 255], &blue [0, 0, 255, 255],
          *green, *red, *blue, *red]}}
