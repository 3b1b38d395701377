spec: texture_multisample
needs: es or gl >= 4.3 or GL_ARB_texture_storage_multisample
define:
  form: $forms.storage
  # Sets $most to a count that colour and depth both take, and skips where that is no multisampling.
  count_samples:
    steps:
      - {glGetIntegerv: [GL_MAX_COLOR_TEXTURE_SAMPLES], as: colour}
      - {glGetIntegerv: [GL_MAX_SAMPLES], as: general}
      - let: {most: "min($colour, $general)"}
      - if: $most < 2
        then: [skip: The driver has only one sample.]
  attach_new:
    takes: [attachment: GL_COLOR_ATTACHMENT0, fixed: GL_TRUE, layer: 0]
    steps:
      - new_texture: {target: $t.target}
      - multisample_image: {samples: $most, fixed: $fixed}
      - framebuffer_texture: {texture: $tex, target: $t.target, layer: $layer, attachment: $attachment}
  samples_disagree:
    steps:
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE}
cases:
  - name: images_must_agree
    about: A multisample texture goes with another of the same locations, and not with a plain one.
    covers: [behaviour.completeness]
    matrix: {t: targets where multisample}
    steps:
      - count_samples: {}
      - new_framebuffer: {}
      - attach_new: {}
      - attach_new: {attachment: GL_COLOR_ATTACHMENT1}
      - need_complete_framebuffer: {}
      - state_is: [GL_SAMPLES, {min: $most}]
      - attach_new: {attachment: GL_COLOR_ATTACHMENT1, fixed: GL_FALSE}
      - samples_disagree: {}
      - filled_texture: {internal_format: GL_RGBA8}
      - framebuffer_texture: {texture: $tex, attachment: GL_COLOR_ATTACHMENT1}
      - samples_disagree: {}

  - name: renderbuffer_needs_fixed_locations
    about: Beside a renderbuffer, a texture must have fixed locations.
    covers: [behaviour.completeness]
    matrix: {t: targets GL_TEXTURE_2D_MULTISAMPLE}
    steps:
      - count_samples: {}
      - new_framebuffer: {}
      - new_renderbuffer: {}
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, $most, GL_RGBA8, 8, 4]
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, $renderbuffer]
      - attach_new: {fixed: GL_FALSE}
      - samples_disagree: {}
      - attach_new: {}
      - need_complete_framebuffer: {}

  - name: fetch_and_resolve
    about: What is rendered to one layer is in each of its samples, and a blit resolves it into a plain texture.
    covers: [behaviour.contents]
    matrix: {t: targets where multisample}
    steps:
      - count_samples: {}
      - new_framebuffer: {}
      - attach_new: {}
      - need_complete_framebuffer: {}
      - clear_to: {red: 1}
      - framebuffer_texture: {texture: $tex, target: $t.target, layer: 2 * $t.array}
      - clear_to: {blue: 1}
      - glEnable: [GL_SCISSOR_TEST]
      - glScissor: [2, 1, 3, 2]
      - clear_to: {green: 1}
      - glDisable: [GL_SCISSOR_TEST]
      - for: {n: [0, 1]}
        do: [draw: {target: $t.target, layer: 2 * $t.array, sample: $n, size: [8, 4], is: &rendered {layers: [blue, {color: green, at: [2, 1], size: [3, 2]}]}}]
      - if: $t.array
        then: [draw: {target: $t.target, layer: 0, sample: 1, size: [8, 4], is: red}]
      - filled_texture: {as: resolved, internal_format: GL_RGBA8}
      - new_framebuffer: {as: destination, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $resolved, framebuffer: GL_DRAW_FRAMEBUFFER}
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - draw: {size: [8, 4], is: *rendered}

  - name: samples_stay_apart
    about: A draw under a sample mask changes only those samples.
    covers: [behaviour.contents]
    matrix: {t: targets GL_TEXTURE_2D_MULTISAMPLE}
    steps:
      - count_samples: {}
      - filled_texture: {as: paint, data: green}
      - new_framebuffer: {}
      - attach_new: {}
      - need_complete_framebuffer: {}
      - clear_to: {blue: 1}
      - glEnable: [GL_SAMPLE_MASK]
      - glSampleMaski: [0, 2]
      - render: {size: [8, 4]}
      - glDisable: [GL_SAMPLE_MASK]
      - draw: {target: $t.target, sample: 0, size: [8, 4], is: blue}
      - draw: {target: $t.target, sample: 1, size: [8, 4], is: green}
