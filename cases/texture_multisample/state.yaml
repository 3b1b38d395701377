spec: texture_multisample
define:
  image_is:
    takes: [target, width, height, depth, samples, fixed]
    steps:
      - for: {p: [[GL_TEXTURE_WIDTH, $width], [GL_TEXTURE_HEIGHT, $height], [GL_TEXTURE_DEPTH, $depth], [GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, $fixed]]}
        do: [level_parameter_is: {target: $target, pname: $p.0, value: $p.1}]
      - level_parameter_is: {target: $target, pname: GL_TEXTURE_SAMPLES, value: $samples}
cases:
  - name: initial
    about: A new texture has no size and no samples, and its locations are fixed.
    covers: [state.initial]
    api: [gl, glcore, gles3]
    matrix: {t: targets where multisample}
    steps:
      - new_texture: {target: $t.target}
      - image_is: {target: $t.target, width: 0, height: 0, depth: 0, samples: 0, fixed: GL_TRUE}

  - name: image
    about: Each command sets the size, the format, the samples and the locations, and storage makes one immutable level.
    covers: [state.image]
    matrix: {form: $forms, t: targets where multisample}
    steps:
      - for: {locations: [GL_FALSE, GL_TRUE]}
        do:
          - new_texture: {target: $t.target}
          - multisample_image: {format: GL_RG8, fixed: $locations}
          - image_is: {target: $t.target, width: 8, height: 4, depth: 1 + 2 * $t.array, samples: {min: 1}, fixed: $locations}
          - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_INTERNAL_FORMAT, value: GL_RG8}
          - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_BLUE_SIZE, value: 0}
      - if: es or gl >= 4.3
        then: [parameter_is: [$t.target, GL_TEXTURE_IMMUTABLE_FORMAT, $form.immutable]]
      - if: gl >= 4.3
        then: [parameter_is: [$t.target, GL_TEXTURE_IMMUTABLE_LEVELS, $form.immutable]]

  - name: redefinition
    about: A mutable image can be replaced, also by an empty one and by storage, and its framebuffer follows.
    covers: [state.image, behaviour.completeness]
    matrix: {form: {image: $forms.image}, t: targets where multisample}
    steps:
      - new_texture: {target: $t.target}
      - multisample_image: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.target}
      - need_complete_framebuffer: {}
      - multisample_image: {size: [0, 0, 0]}
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT}
      - multisample_image: {size: [3, 5, 2], format: GL_RGBA, fixed: GL_FALSE}
      - image_is: {target: $t.target, width: 3, height: 5, depth: 1 + $t.array, samples: {min: 1}, fixed: GL_FALSE}
      - need_complete_framebuffer: {}

  - name: samples_are_rounded_up
    about: A request gets at least its samples, and no more than the next count that the format has.
    covers: [state.image]
    needs: $can_ask_for_samples
    matrix: {form: {storage: $forms.storage}, t: targets GL_TEXTURE_2D_MULTISAMPLE}
    steps:
      - {glGetInternalformativ: [$t.target, GL_RGBA8, GL_SAMPLES, 1], as: most}
      - for: {asked: {from: 1, below: $most + 1}}
        do:
          - new_texture: {target: $t.target}
          - multisample_image: {samples: $asked}
          - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_SAMPLES, value: {min: $asked, max: $most}}

  - name: limits
    about: Colour, depth and integer formats each have a limit of at least 1, and take that many samples.
    covers: [state.limits]
    matrix: {form: $bound_forms, t: targets GL_TEXTURE_2D_MULTISAMPLE}
    steps:
      - for: {kind: [[GL_MAX_COLOR_TEXTURE_SAMPLES, GL_RGBA8], [GL_MAX_DEPTH_TEXTURE_SAMPLES, GL_DEPTH24_STENCIL8], [GL_MAX_INTEGER_SAMPLES, GL_R32UI]]}
        do:
          - {glGetIntegerv: [$kind.0], returns: {min: 1}, as: limit}
          - {glGetIntegerv: [GL_MAX_SAMPLES], as: general}
          - {glGetIntegerv: [GL_MAX_COLOR_TEXTURE_SAMPLES], as: colour}
          - new_texture: {target: $t.target}
          # A format need only reach the lowest limit that applies to it.
          - multisample_image: {format: $kind.1, samples: "max(1, min($limit, min($general, $colour)))"}

  - name: proxy
    about: A proxy takes an image that fits, and zeros for too great a size, and the texture is left alone.
    covers: [state.proxy]
    api: [glcore]
    needs: gl >= 4.4
    matrix: {form: $bound_forms, t: targets where multisample}
    steps:
      - new_texture: {target: $t.target}
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: largest}
      - {glGetInternalformativ: [$t.target, GL_RGBA8, GL_SAMPLES, 1], as: most}
      - call_with: {first: $t.proxy, samples: $most}
      - image_is: {target: $t.proxy, width: 8, height: 4, depth: 1 + 2 * $t.array, samples: $most, fixed: GL_TRUE}
      - call_with: {first: $t.proxy, samples: $most + 1}
      - level_parameter_is: {target: $t.proxy, pname: GL_TEXTURE_WIDTH, value: 0}
      - call_with: {first: $t.proxy}
      - call_with: {first: $t.proxy, size: [$largest + 1, 1, 1]}
      - level_parameter_is: {target: $t.proxy, pname: GL_TEXTURE_SAMPLES, value: 0}
      - still_takes_an_image: {}
