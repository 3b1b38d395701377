spec: texture_multisample
define:
  every_command: &every_command {form: $forms, t: targets where multisample}
cases:
  - name: target
    about: Each command takes the one multisample target of its dimension.
    covers: [errors.target]
    matrix: {form: $bound_forms, t: targets where multisample}
    steps:
      - for: {other: targets where not external}
        do:
          - new_texture: {target: $other.target}
          - if: $other.target != $t.target
            then: [call_with: {first: $other.target, error: GL_INVALID_ENUM}]
      - for: {bad: [0, GL_RENDERBUFFER, GL_PROXY_TEXTURE_2D]}
        do: [call_with: {first: $bad, error: GL_INVALID_ENUM}]
      - if: es
        then: [call_with: {first: GL_PROXY_TEXTURE_2D_MULTISAMPLE + 2 * $t.array, error: GL_INVALID_ENUM}]
      - still_takes_an_image: {}

  - name: by_name
    about: Storage by name needs a texture of the command's own target.
    covers: [errors.by-name]
    matrix: {form: {by_name: $forms.by_name}, t: targets where multisample}
    steps:
      - for: {other: targets where not external and target != $t.target}
        do:
          - new_texture: {target: $other.target}
          - multisample_image: {error: GL_INVALID_OPERATION}
      - new_texture: {target: $t.target}
      - names_of_no_texture: {}
      - for: {name: [0, $unbound, $deleted]}
        do: [call_with: {first: $name, error: GL_INVALID_OPERATION}]
      - still_takes_an_image: {}

  - name: default_texture
    about: The default texture cannot be made immutable.
    covers: [errors.default-texture]
    needs: es or gl >= 4.5
    matrix: {form: {storage: $forms.storage}, t: targets where multisample}
    steps:
      - multisample_image: {error: GL_INVALID_OPERATION}
      - width_is: 0
      - new_texture: {target: $t.target}
      - still_takes_an_image: {}

  - name: too_small
    about: No side may be negative, and storage has no empty one.
    covers: [errors.too-small]
    matrix: *every_command
    steps:
      - new_texture: {target: $t.target}
      - for: {side: [-1, 0]}
        do:
          - if: $side < 0 or ($form.immutable and (es or gl >= 4.5))
            then:
              - multisample_image: {size: [$side, 4, 3], error: GL_INVALID_VALUE}
              - multisample_image: {size: [8, $side, 3], error: GL_INVALID_VALUE}
              - if: $t.array
                then: [multisample_image: {size: [8, 4, $side], error: GL_INVALID_VALUE}]
      - still_takes_an_image: {}

  - name: zero_samples
    about: An image has at least one sample. Before GL 4.5 only a negative count was an error.
    covers: [errors.zero-samples]
    matrix: *every_command
    steps:
      - new_texture: {target: $t.target}
      - multisample_image: {samples: -1, error: GL_INVALID_VALUE}
      - if: es or gl >= 4.5
        then: [multisample_image: {samples: 0, error: GL_INVALID_VALUE}]
      - still_takes_an_image: {}

  - name: too_large
    about: One texel or layer more than the limit is refused, and the limit itself is not.
    covers: [errors.too-large, errors.too-many-layers]
    matrix: *every_command
    steps:
      - new_texture: {target: $t.target}
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: largest}
      - {glGetIntegerv: [GL_MAX_ARRAY_TEXTURE_LAYERS], as: layers}
      - multisample_image: {size: [$largest + 1, 1, 1], error: GL_INVALID_VALUE}
      - multisample_image: {size: [1, $largest + 1, 1], error: GL_INVALID_VALUE}
      - if: $t.array
        then: [multisample_image: {size: [1, 1, $layers + 1], error: GL_INVALID_VALUE}]
      - width_is: 0
      - if: $t.array
        then: [multisample_image: {size: [1, 1, $layers], error: [GL_NO_ERROR, GL_OUT_OF_MEMORY]}]
        else: [multisample_image: {size: [$largest, 1, 1], error: [GL_NO_ERROR, GL_OUT_OF_MEMORY]}]

  - name: format
    about: An unknown, compressed or shared-exponent format is refused. Before GL 4.4 no code was named.
    covers: [errors.format]
    needs: es or gl >= 4.4
    matrix: *every_command
    steps:
      - new_texture: {target: $t.target}
      # Such a format has no samples either.
      - for: {bad: [0, GL_TEXTURE_2D, GL_COMPRESSED_RGB8_ETC2]}
        do: [multisample_image: {format: $bad, error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}]
      - if: not (GL_QCOM_render_shared_exponent or GL_EXT_texture_shared_exponent)
        then: [multisample_image: {format: GL_RGB9_E5, error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}]
      - still_takes_an_image: {}

  - name: unsized_format
    about: Storage needs a sized format.
    covers: [errors.unsized-format]
    needs: es or gl >= 4.5
    matrix: {form: $storage_forms, t: targets where multisample}
    steps:
      - new_texture: {target: $t.target}
      - for: {base: [GL_RED, GL_RGB, GL_RGBA, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL]}
        do: [multisample_image: {format: $base, error: GL_INVALID_ENUM}]
      - still_takes_an_image: {}

  - name: too_many_samples
    about: A format takes as many samples as its query says, and no more.
    covers: [errors.too-many-samples]
    needs: $can_ask_for_samples
    matrix: *every_command
    steps:
      - for: {format: [GL_RGBA8, GL_RGBA8UI, GL_DEPTH_COMPONENT16]}
        do:
          - new_texture: {target: $t.target}
          - {glGetInternalformativ: [$t.target, $format, GL_NUM_SAMPLE_COUNTS, 1], as: counts}
          - if: $counts > 0
            then:
              - {glGetInternalformativ: [$t.target, $format, GL_SAMPLES, 1], as: most}
              - multisample_image: {format: $format, samples: $most + 1, error: GL_INVALID_OPERATION}
              - width_is: 0
              - multisample_image: {format: $format, samples: $most}
              - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_SAMPLES, value: $most}

  - name: immutable
    about: Storage cannot be replaced by either command, even with the same shape.
    covers: [errors.immutable]
    needs: es or gl >= 4.3 or GL_ARB_texture_storage_multisample
    matrix: *every_command
    steps:
      - patterned_storage: {target: $t.target}
      - multisample_image: {size: [$w, $h, $d], error: GL_INVALID_OPERATION}
      - multisample_image: {size: [2, 2, 2], format: GL_R8, error: GL_INVALID_OPERATION}
      - width_is: $w
      - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_INTERNAL_FORMAT, value: GL_RGBA8}

  - name: only_level_0
    about: No other level can be attached or asked about.
    covers: [errors.attach]
    matrix: {form: $bound_forms, t: targets where multisample}
    steps:
      - new_texture: {target: $t.target}
      - multisample_image: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex, target: $t.target, level: 1, error: GL_INVALID_VALUE}
      - if: es or gl >= 4.5
        then: [{glGetTexLevelParameteriv: [$t.target, 1, GL_TEXTURE_WIDTH], error: GL_INVALID_VALUE}]
      - framebuffer_texture: {texture: $tex, target: $t.target}

  - name: no_read_or_copy
    about: A framebuffer with a multisample texture is no source of ReadPixels or of a copy.
    covers: [errors.read]
    matrix: {form: {storage: $forms.storage}, t: targets where multisample}
    steps:
      - new_texture: {as: source, target: $t.target}
      - multisample_image: {}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source, target: $t.target}
      - need_complete_framebuffer: {}
      - {glGetIntegerv: [GL_SAMPLE_BUFFERS], as: buffers}
      - if: $buffers == 0
        then: [skip: The driver does not multisample this framebuffer.]
      - filled_texture: {internal_format: GL_RGBA8}
      - {glReadPixels: [0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE], error: GL_INVALID_OPERATION}
      - copy_tex_image: {internal_format: GL_RGBA8, size: [2, 2], error: GL_INVALID_OPERATION}
      - copy_tex_sub_image: {size: [2, 2], error: GL_INVALID_OPERATION}
      - texels: {texture: $tex, size: [8, 4], is: {pattern: 1}}
