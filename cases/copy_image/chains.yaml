# A driver lets copies overlap in time unless it notices that one reads or writes what another does.
spec: copy_image
api: [gles3]
define:
  within:
    takes: [from, to]
    steps:
      - copy: {source: $tex, source_target: $t.target, source_level: $from.0, from: [0, 0, $from.1], target: $t.target,
          level: $to.0, at: [0, 0, $to.1], size: [2, 2, 1]}
cases:
  - name: within_one_texture
    about: Each copy between the images of one texture reads what the last one wrote, and spares what it read.
    covers: [behaviour.region]
    matrix: {t: targets GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY}
    steps:
      - patterned_storage: {target: $t.target}
      - within: [[0, 0], [1, 1]]
      - within: [[1, 1], [0, 4]]
      - within: [[0, 5], [1, 1]]
      - within: [[1, 2], [0, 5]]
      - level_holds: {target: $t.target, is: {layers: [{pattern: 1}, {pattern: 1, at: [0, 0, 4], size: [2, 2, 1]},
          {pattern: 2, from: [0, 0, 2], at: [0, 0, 5], size: [2, 2, 1]}]}}
      - level_holds: {target: $t.target, level: 1, is: {layers: [{pattern: 2}, {pattern: 1, from: [0, 0, 5], at: [0, 0, 1], size: [2, 2, 1]}]}}

  - name: through_multisample_renderbuffers
    about: Multisample renderbuffers keep their samples and their count when they are copied.
    covers: [behaviour.multisample, behaviour.renderbuffer]
    steps:
      - {glGetInternalformativ: [GL_RENDERBUFFER, GL_RGBA8, GL_NUM_SAMPLE_COUNTS, 1], as: counts}
      - if: $counts == 0
        then: [skip: The driver has no multisample renderbuffers.]
      - {glGetInternalformativ: [GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, 1], as: most}
      - if: $most < 2
        then: [skip: The driver has only one sample.]
      - new_framebuffer: {}
      - for: {each: [{name: src, green: 1}, {name: middle, green: 0}]}
        do:
          - new_renderbuffer: {as: $each.name}
          - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, $most, GL_RGBA8, 8, 4]
          - {glGetIntegerv: [GL_RENDERBUFFER_BINDING], as: bound}
          - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $bound]
          - clear_to: {green: $each.green}
      - copy: {source_target: GL_RENDERBUFFER, destination: $middle, target: GL_RENDERBUFFER, at: [2, 1, 0], size: [3, 2, 1]}
      - {glGetRenderbufferParameteriv: [GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES], returns: $most}
      - filled_texture: {internal_format: GL_RGBA8}
      - new_framebuffer: {as: resolved, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $tex, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - draw: {size: [8, 4], is: {layers: [black, {color: green, at: [2, 1], size: [3, 2]}]}}
