spec: texture_readback
api: [glcore]
needs: gl >= 4.3
define:
  # A second value has room, and must stay as it is.
  answer_is:
    takes: [pname, value, target: GL_TEXTURE_2D, format: $f.internal]
    steps:
      - {glGetInternalformativ: [$target, $format, $pname, 2], returns: [$value, untouched]}
  supported: {any: [GL_FULL_SUPPORT, GL_CAVEAT_SUPPORT]}
cases:
  - name: colour_formats
    about: Each required colour format reports its view class, its encoding, the type of each component, and what it must support.
    covers: [state.format-facts, state.format-support]
    steps:
      - for: {f: formats where color and required and not compressed}
        do:
          - answer_is: [GL_VIEW_COMPATIBILITY_CLASS, $f.view_class]
          - answer_is: [GL_COLOR_ENCODING, GL_LINEAR + (GL_SRGB - GL_LINEAR) * $f.srgb]
          - for: {c: [[GL_INTERNALFORMAT_RED_TYPE, GL_INTERNALFORMAT_RED_SIZE, $f.red_bits], [GL_INTERNALFORMAT_GREEN_TYPE, GL_INTERNALFORMAT_GREEN_SIZE, $f.green_bits],
              [GL_INTERNALFORMAT_BLUE_TYPE, GL_INTERNALFORMAT_BLUE_SIZE, $f.blue_bits], [GL_INTERNALFORMAT_ALPHA_TYPE, GL_INTERNALFORMAT_ALPHA_SIZE, $f.alpha_bits]]}
            do: [answer_is: [$c.0, ($c.2 > 0) * $f.component_type], answer_is: [$c.1, {min: $c.2, max: 64 * $c.2}]]
          - answer_is: [GL_DEPTH_RENDERABLE, GL_FALSE]
          - answer_is: [GL_FRAGMENT_TEXTURE, $supported]
          - if: $f.renders
            then: [answer_is: [GL_COLOR_RENDERABLE, GL_TRUE], answer_is: [GL_FRAMEBUFFER_RENDERABLE, $supported]]
          - if: not $f.integer
            then: [answer_is: [GL_FILTER, {not: GL_NONE}]]

  - name: image_formats
    about: A format that image units and buffer textures take reports its texel's bits and its pixels.
    covers: [state.format-facts]
    steps:
      - for: {f: formats where buffer and base != GL_RGB}
        do:
          - answer_is: [GL_IMAGE_TEXEL_SIZE, 8 * $f.bytes]
          - answer_is: [GL_IMAGE_PIXEL_FORMAT, $f.format]
          - answer_is: [GL_IMAGE_PIXEL_TYPE, $f.type]
          - answer_is: {target: GL_TEXTURE_BUFFER, pname: GL_INTERNALFORMAT_SUPPORTED, value: GL_TRUE}

  - name: count_of_samples_is_one_value
    about: The number of sample counts is one value, however many counts there are.
    covers: [state.sample-counts]
    steps:
      - for: {f: formats where typical and sized and renders}
        do:
          - for: {target: [GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY]}
            do: [answer_is: {target: $target, pname: GL_NUM_SAMPLE_COUNTS, value: {min: 1}}]
