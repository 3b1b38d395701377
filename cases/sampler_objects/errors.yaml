spec: sampler_objects
define:
  not_sampler_state:
    base_level: {name: GL_TEXTURE_BASE_LEVEL}
    max_level: {name: GL_TEXTURE_MAX_LEVEL}
    swizzle: {name: GL_TEXTURE_SWIZZLE_R}
    immutable: {name: GL_TEXTURE_IMMUTABLE_FORMAT}
    depth_stencil_mode: {name: GL_DEPTH_STENCIL_TEXTURE_MODE}
    priority: {name: GL_TEXTURE_PRIORITY}
    generate_mipmap: {name: GL_GENERATE_MIPMAP}
    binding: {name: GL_SAMPLER_BINDING}
    none: {name: GL_NONE}
  # State that only other versions or extensions have.
  state_from_elsewhere:
    lod_bias: {name: GL_TEXTURE_LOD_BIAS, value: 1, needs: es}
    border: {name: GL_TEXTURE_BORDER_COLOR, value: [0, 0, 0, 0], needs: not $has_border}
    anisotropy: {name: GL_TEXTURE_MAX_ANISOTROPY, value: 1, needs: not $has_anisotropy}
    srgb_decode: {name: GL_TEXTURE_SRGB_DECODE_EXT, value: GL_DECODE_EXT, needs: not GL_EXT_texture_sRGB_decode}
    seamless: {name: GL_TEXTURE_CUBE_MAP_SEAMLESS, value: 1, needs: not GL_ARB_seamless_cubemap_per_texture and not GL_AMD_seamless_cubemap_per_texture}
    reduction: {name: GL_TEXTURE_REDUCTION_MODE_ARB, value: GL_MIN, needs: not GL_ARB_texture_filter_minmax and not GL_EXT_texture_filter_minmax}
  refuses:
    takes: [pname, values, error: GL_INVALID_ENUM]
    steps:
      - for: {value: $values}
        do: [{$set: [$sampler, $pname, $value], error: $error}]
  deleted_sampler:
    steps:
      - bound_sampler: {as: deleted}
      - glDeleteSamplers: [1, [$deleted]]
cases:
  - name: setting_what_is_no_sampler
    about: Zero, an unused name and a deleted one have no parameters to set.
    covers: [errors.set-name]
    matrix:
      set: $setters
    steps:
      - deleted_sampler: []
      - for: {name: [0, 0x7FFFF, $deleted]}
        do:
          - if: gl < 4.5
            then: [{$set: [$name, GL_TEXTURE_MAG_FILTER, GL_NEAREST], error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}]
            else: [{$set: [$name, GL_TEXTURE_MAG_FILTER, GL_NEAREST], error: GL_INVALID_OPERATION}]
          - {glIsSampler: [$name], returns: GL_FALSE}
      - parameter_is: {pname: GL_TEXTURE_MAG_FILTER, value: GL_LINEAR}

  - name: asking_what_is_no_sampler
    about: Zero, an unused name and a deleted one have no parameters to report.
    covers: [errors.get-name]
    matrix:
      get: $getters
    steps:
      - deleted_sampler: []
      - for: {name: [0, 0x7FFFF, $deleted]}
        do:
          - if: gl < 4.5
            then: [{$get: [$name, GL_TEXTURE_MAG_FILTER], error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}]
            else: [{$get: [$name, GL_TEXTURE_MAG_FILTER], error: GL_INVALID_OPERATION}]

  - name: setting_texture_state
    about: The parameters that stay with the texture cannot be set on a sampler.
    covers: [errors.set-pname]
    matrix:
      set: $setters
    steps:
      - new_sampler: []
      - for: {p: $not_sampler_state}
        do: [refuses: [$p.name, [0]]]
      - state_is_initial: []

  - name: asking_for_texture_state
    about: The parameters that stay with the texture cannot be asked of a sampler.
    covers: [errors.get-pname]
    matrix:
      get: $getters
    steps:
      - new_sampler: []
      - for: {p: $not_sampler_state}
        do: [{$get: [$sampler, $p.name], error: GL_INVALID_ENUM}]

  - name: state_that_the_context_lacks
    about: A parameter of another version or extension can be neither set nor asked for.
    covers: [errors.set-pname, errors.get-pname]
    matrix:
      p: $state_from_elsewhere
    steps:
      - new_sampler: []
      - {glSamplerParameteriv: [$sampler, $p.name, $p.value], error: GL_INVALID_ENUM}
      - {glSamplerParameterfv: [$sampler, $p.name, $p.value], error: GL_INVALID_ENUM}
      - {glGetSamplerParameteriv: [$sampler, $p.name], error: GL_INVALID_ENUM}
      - {glGetSamplerParameterfv: [$sampler, $p.name], error: GL_INVALID_ENUM}

  - name: a_vector_through_a_scalar_command
    about: A scalar command refuses a parameter that has four values.
    covers: [errors.set-vector]
    needs: gl >= 4.5 or es >= 3.2
    matrix:
      set: [glSamplerParameteri, glSamplerParameterf]
    steps:
      - new_sampler: []
      - refuses: [GL_TEXTURE_BORDER_COLOR, [1]]
      - refuses: [GL_TEXTURE_SWIZZLE_RGBA, [GL_RED]]
      - sampler_has: [GL_TEXTURE_BORDER_COLOR, [0, 0, 0, 0]]

  - name: illegal_values
    about: A value that belongs to another parameter, or to none, is refused.
    covers: [errors.set-value]
    matrix:
      set: $setters
    steps:
      - new_sampler: []
      - refuses: [GL_TEXTURE_MIN_FILTER, [GL_REPEAT, 0]]
      - refuses: [GL_TEXTURE_MAG_FILTER, [GL_LINEAR_MIPMAP_LINEAR, GL_NEAREST_MIPMAP_NEAREST, 0]]
      - refuses: [GL_TEXTURE_COMPARE_MODE, [GL_LEQUAL, 1]]
      - refuses: [GL_TEXTURE_COMPARE_FUNC, [GL_NEVER - 1, GL_ALWAYS + 1, GL_NONE]]
      - for: {axis: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R]}
        do: [refuses: [$axis, [GL_NEAREST, 0]]]
      - if: $has_anisotropy
        then: [refuses: [GL_TEXTURE_MAX_ANISOTROPY, [0], GL_INVALID_VALUE]]
      - if: GL_EXT_texture_sRGB_decode
        then: [refuses: [GL_TEXTURE_SRGB_DECODE_EXT, [GL_NONE]]]
      - if: GL_ARB_texture_filter_minmax or GL_EXT_texture_filter_minmax
        then: [refuses: [GL_TEXTURE_REDUCTION_MODE_ARB, [GL_FUNC_ADD]]]
      - state_is_initial: []

  - name: wrap_modes_that_the_context_lacks
    about: A wrap mode of another profile or extension is refused.
    covers: [errors.set-value]
    matrix:
      mode:
        clamp: {value: GL_CLAMP, api: [glcore, gles3]}
        border: {value: GL_CLAMP_TO_BORDER, api: [gles3], needs: not $has_border and not GL_NV_texture_border_clamp}
        mirror_clamp: {value: GL_MIRROR_CLAMP_EXT, needs: not GL_EXT_texture_mirror_clamp and not GL_ATI_texture_mirror_once}
        mirror_border: {value: GL_MIRROR_CLAMP_TO_BORDER_EXT, needs: not GL_EXT_texture_mirror_clamp}
    steps:
      - new_sampler: []
      - {glSamplerParameteri: [$sampler, GL_TEXTURE_WRAP_S, $mode.value], error: GL_INVALID_ENUM}
      - sampler_has: [GL_TEXTURE_WRAP_S, GL_REPEAT]
