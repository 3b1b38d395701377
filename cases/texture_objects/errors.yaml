spec: texture_objects
define:
  refuses:
    takes: [on, pnames, values, code]
    steps:
      - for: {named: $pnames}
        do:
          - for: {value: $values}
            do:
              - $set: [$on, $named, $value]
                error: $code
  bad_names:
    zero: {value: 0, when: true}
    unrelated: {value: GL_RGBA, when: true}
    binding: {value: GL_TEXTURE_BINDING_2D, when: true}
    level_state: {value: GL_TEXTURE_RED_SIZE, when: true}
    level_format: {value: GL_TEXTURE_INTERNAL_FORMAT, when: true}
    environment: {value: GL_TEXTURE_ENV_MODE, when: true}
    high_bits: {value: GL_TEXTURE_MAG_FILTER + 0x10000, when: true}
    es_resident: {value: GL_TEXTURE_RESIDENT, when: es or core}
    priority: {value: GL_TEXTURE_PRIORITY, when: es or core}
    generate_mipmap: {value: GL_GENERATE_MIPMAP, when: es or core}
    depth_texture_mode: {value: GL_DEPTH_TEXTURE_MODE, when: es or core}
    lod_bias: {value: GL_TEXTURE_LOD_BIAS, when: es and not GL_QCOM_texture_lod_bias}
    es2_base_level: {value: GL_TEXTURE_BASE_LEVEL, when: es < 3.0}
    es2_min_lod: {value: GL_TEXTURE_MIN_LOD, when: es < 3.0}
    es2_max_lod: {value: GL_TEXTURE_MAX_LOD, when: es < 3.0}
    es2_max_level: {value: GL_TEXTURE_MAX_LEVEL, when: es < 3.0 and not GL_APPLE_texture_max_level}
    es2_wrap_r: {value: GL_TEXTURE_WRAP_R, when: es < 3.0 and not GL_OES_texture_3D}
    es2_compare_mode: {value: GL_TEXTURE_COMPARE_MODE, when: es < 3.0 and not GL_EXT_shadow_samplers}
    es2_compare_func: {value: GL_TEXTURE_COMPARE_FUNC, when: es < 3.0 and not GL_EXT_shadow_samplers}
    es2_swizzle: {value: GL_TEXTURE_SWIZZLE_R, when: es < 3.0}
    es2_swizzle_a: {value: GL_TEXTURE_SWIZZLE_A, when: es < 3.0}
    early_swizzle: {value: GL_TEXTURE_SWIZZLE_G, when: gl < 3.3 and not (GL_ARB_texture_swizzle or GL_EXT_texture_swizzle)}
    early_levels: {value: GL_TEXTURE_IMMUTABLE_LEVELS, when: gl < 4.3 and not (GL_ARB_texture_view or GL_ARB_ES3_compatibility)}
  all_setters: [glTexParameteri, glTexParameterf, glTexParameteriv, glTexParameterfv, glTexParameterIiv, glTexParameterIuiv]
  read_only:
    - GL_TEXTURE_RESIDENT
    - GL_TEXTURE_IMMUTABLE_FORMAT
    - GL_TEXTURE_IMMUTABLE_LEVELS
    - GL_TEXTURE_TARGET
    - GL_TEXTURE_VIEW_MIN_LEVEL
    - GL_TEXTURE_VIEW_NUM_LAYERS
cases:
  - name: set_bad_target
    about: A bad target is an error, and no bound texture changes.
    covers: [errors.parameter-target]
    matrix: {set: $setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - new_texture: [cube, GL_TEXTURE_CUBE_MAP]
      - for: {bad: $bad_targets}
        do:
          - if: $bad.when
            then:
              - $set: [$bad.value, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
                error: GL_INVALID_ENUM
      - parameters_are_initial: [GL_TEXTURE_2D]
      - parameters_are_initial: [GL_TEXTURE_CUBE_MAP]

  - name: set_buffer_target
    about: A buffer texture has no parameters to set.
    covers: [errors.parameter-target]
    api: [gl, glcore, gles3]
    needs: gl >= 3.1 or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_BUFFER]
      - for: {set: $setters}
        do:
          - refuses: [GL_TEXTURE_BUFFER, [GL_TEXTURE_MAG_FILTER], [GL_NEAREST], GL_INVALID_ENUM]

  - name: set_bad_name
    about: A name that this API does not let one set is an error and changes nothing.
    covers: [errors.parameter-name]
    matrix: {set: $setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {target: $kinds}
        do:
          - if: $target.when and $target.mipmapped
            then:
              - for: {bad: $bad_names}
                do:
                  - if: $bad.when
                    then:
                      - refuses: [$target.bind, [$bad.value], [1, GL_NEAREST], GL_INVALID_ENUM]
              - refuses: [$target.bind, $read_only, [1], GL_INVALID_ENUM]
              - parameters_are_initial: [$target.bind]
              - if: gl >= 4.3 or es >= 3.0
                then:
                  - parameter_is: [$target.bind, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
                  - parameter_is: [$target.bind, GL_TEXTURE_IMMUTABLE_LEVELS, 0]

  - name: bad_value
    about: A value from outside the parameter's own set is an error and changes nothing.
    covers: [errors.parameter-value]
    matrix: {set: $setters, target: $mipmapped_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - change_parameters: [$target.bind]
      - refuses:
          - $target.bind
          - [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER]
          - [0, GL_REPEAT, GL_LINEAR + 1, GL_LINEAR_MIPMAP_LINEAR + 1, GL_LINEAR + 0x10000]
          - GL_INVALID_ENUM
      - refuses:
          - $target.bind
          - [GL_TEXTURE_MAG_FILTER]
          - [GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]
          - GL_INVALID_ENUM
      - refuses: [$target.bind, [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], [0, GL_LINEAR, GL_REPEAT + 1, GL_REPEAT + 0x10000], GL_INVALID_ENUM]
      - if: es or core
        then:
          - refuses: [$target.bind, [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R], [GL_CLAMP], GL_INVALID_ENUM]
      - if: gl or es >= 3.0
        then:
          - refuses: [$target.bind, [GL_TEXTURE_WRAP_R, GL_TEXTURE_COMPARE_MODE], [1, GL_LEQUAL], GL_INVALID_ENUM]
          - refuses: [$target.bind, [GL_TEXTURE_COMPARE_FUNC], [0, GL_NEVER - 1, GL_ALWAYS + 1], GL_INVALID_ENUM]
      - if: gl >= 3.3 or es >= 3.0
        then:
          - refuses:
              - $target.bind
              - [GL_TEXTURE_SWIZZLE_R, GL_TEXTURE_SWIZZLE_G, GL_TEXTURE_SWIZZLE_B, GL_TEXTURE_SWIZZLE_A]
              - [2, GL_RED - 1, GL_RGB, GL_LUMINANCE]
              - GL_INVALID_ENUM
      - if: gl and not core
        then:
          - refuses: [$target.bind, [GL_DEPTH_TEXTURE_MODE], [0, GL_RGBA, GL_LUMINANCE_ALPHA], GL_INVALID_ENUM]
      - if: gl >= 4.3 or es >= 3.1
        then:
          - refuses: [$target.bind, [GL_DEPTH_STENCIL_TEXTURE_MODE], [0, GL_DEPTH_STENCIL], GL_INVALID_ENUM]
      - for: {p: $enumerated}
        do:
          - if: $p.when
            then:
              - refuses: [$target.bind, [$p.name], [$p.initial + 0x10000, -1], GL_INVALID_ENUM]
      - parameters_are_changed: [$target.bind]

  - name: wrap_modes_that_es_lacks
    about: ES refuses the border and mirror-once modes unless its version or an extension adds them.
    covers: [errors.parameter-value]
    api: [gles2, gles3]
    matrix:
      wrap:
        clamp_to_border:
          mode: GL_CLAMP_TO_BORDER
          needs: es < 3.2 and not (GL_OES_texture_border_clamp or GL_EXT_texture_border_clamp or GL_NV_texture_border_clamp)
        mirror_clamp_to_edge: {mode: GL_MIRROR_CLAMP_TO_EDGE, needs: not GL_EXT_texture_mirror_clamp_to_edge}
    steps:
      - for: {set: $setters}
        do:
          - refuses: [GL_TEXTURE_2D, [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], [$wrap.mode], GL_INVALID_ENUM]
      - parameters_are_initial: [GL_TEXTURE_2D]

  - name: pure_integer_commands
    about: The I commands check target, name and value like the others.
    covers: [errors.parameter-target, errors.parameter-name, errors.parameter-value, errors.query]
    api: [gl, glcore, gles3]
    needs: gl >= 3.0 or es >= 3.2
    matrix: {set: [glTexParameterIiv, glTexParameterIuiv]}
    steps:
      - refuses: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, [GL_TEXTURE_MAG_FILTER], [GL_NEAREST], GL_INVALID_ENUM]
      - refuses: [GL_TEXTURE_2D, [GL_RGBA, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_T], [GL_RGBA], GL_INVALID_ENUM]
      - for: {get: [glGetTexParameterIiv, glGetTexParameterIuiv]}
        do:
          - $get: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_BORDER_COLOR]
            error: GL_INVALID_ENUM
          - $get: [GL_TEXTURE_2D, GL_RGBA]
            error: GL_INVALID_ENUM
      - refuses: [GL_TEXTURE_2D, [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_COMPARE_FUNC, GL_TEXTURE_SWIZZLE_B], [GL_RGBA], GL_INVALID_ENUM]
      - refuses: [GL_TEXTURE_2D, $read_only, [1], GL_INVALID_ENUM]
      - for: {bad: $bad_targets}
        do:
          - if: $bad.when
            then:
              - $set: [$bad.value, GL_TEXTURE_BORDER_COLOR, [1, 2, 3, 4]]
                error: GL_INVALID_ENUM
      - parameters_are_initial: [GL_TEXTURE_2D]
      - parameters_are_initial: [GL_TEXTURE_CUBE_MAP]

  - name: negative_level
    about: A negative base or maximum level is an error and changes nothing.
    covers: [errors.negative-level]
    api: [gl, glcore, gles3]
    matrix: {target: $mipmapped_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - change_parameters: [$target.bind]
      - for: {set: $setters}
        do:
          - refuses: [$target.bind, [GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL], [-1, -65536], GL_INVALID_VALUE]
      - if: gl >= 3.0 or es >= 3.2
        then:
          - for: {set: [glTexParameterIiv]}
            do:
              - refuses: [$target.bind, [GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL], [-1], GL_INVALID_VALUE]
      - parameters_are_changed: [$target.bind]

  - name: vector_through_scalar_command
    about: A parameter with four values cannot be set with one.
    covers: [errors.vector-as-scalar]
    matrix: {set: [glTexParameteri, glTexParameterf]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - refuses: [GL_TEXTURE_2D, [GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_SWIZZLE_RGBA], [1], GL_INVALID_ENUM]
      - parameters_are_initial: [GL_TEXTURE_2D]
      - if: gl or es >= 3.2
        then:
          - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0, 0, 0, 0]]

  - name: bad_swizzle_vector
    about: One bad element rejects the whole swizzle, wherever it stands.
    covers: [errors.parameter-value]
    api: [gl, glcore]
    needs: gl >= 3.3
    matrix:
      bad:
        first: {values: [GL_RGB, GL_ONE, GL_ONE, GL_ONE]}
        last: {values: [GL_ONE, GL_ONE, GL_ONE, GL_RGB]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, $bad.values]
        error: GL_INVALID_ENUM
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA]]

  - name: bad_swizzle_element
    about: Each element of a swizzle is checked, and those after the bad one are not stored.
    covers: [errors.parameter-value]
    api: [gl, glcore]
    needs: gl >= 3.3
    matrix: {set: [glTexParameteriv, glTexParameterfv]}
    steps:
      - for:
          bad:
            first: {values: [GL_RGB, GL_ONE, GL_ONE, GL_ONE]}
            second: {values: [GL_RED, GL_RGB, GL_ONE, GL_ONE]}
            third: {values: [GL_RED, GL_GREEN, GL_RGB, GL_ONE]}
            fourth: {values: [GL_RED, GL_GREEN, GL_BLUE, GL_RGB]}
        do:
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, $bad.values]
            error: GL_INVALID_ENUM
      - parameters_are_initial: [GL_TEXTURE_2D]

  - name: es_has_no_swizzle_vector
    about: ES has the four swizzles, but not their vector form.
    covers: [errors.parameter-name, errors.query]
    api: [gles3]
    steps:
      - for: {set: [glTexParameteriv, glTexParameterfv]}
        do:
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ONE, GL_GREEN, GL_BLUE, GL_ALPHA]]
            error: GL_INVALID_ENUM
      - for: {get: $getters}
        do:
          - $get: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA]
            error: GL_INVALID_ENUM
      - parameters_are_initial: [GL_TEXTURE_2D]

  - name: refusals_leave_sampling_alone
    about: After refused calls the texture is sampled as before.
    covers: [errors.parameter-value, errors.bind-mismatch, errors.active-unit]
    steps:
      - new_texture: [cube, GL_TEXTURE_CUBE_MAP]
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - for: {set: $setters}
        do:
          - refuses: [GL_TEXTURE_2D, [GL_TEXTURE_MAG_FILTER], [GL_LINEAR_MIPMAP_LINEAR], GL_INVALID_ENUM]
          - refuses: [GL_TEXTURE_2D, [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], [GL_RGBA], GL_INVALID_ENUM]
      - glBindTexture: [GL_TEXTURE_2D, $cube]
        error: GL_INVALID_OPERATION
      - glActiveTexture: [1]
        error: GL_INVALID_ENUM
      - draw: {size: [4, 4], coords: [1, 1, 2, 2], is: {pattern: 1}}

  - name: multisample_border
    about: The border colour is sampler state, which a multisample texture lacks.
    covers: [errors.multisample]
    api: [glcore, gles3]
    needs: gl >= 4.5 or es >= 3.2
    matrix: {set: [glTexParameteriv, glTexParameterfv, glTexParameterIiv, glTexParameterIuiv]}
    steps:
      - for: {target: [GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY]}
        do:
          - $set: [$target, GL_TEXTURE_BORDER_COLOR, [1, 0, 1, 1]]
            error: GL_INVALID_ENUM

  - name: query_buffer_target
    about: A buffer texture has no parameters to read.
    covers: [errors.query]
    api: [gl, glcore, gles3]
    needs: gl >= 3.1 or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_BUFFER]
      - for: {get: [glGetTexParameteriv, glGetTexParameterfv, glGetTexParameterIiv, glGetTexParameterIuiv]}
        do:
          - $get: [GL_TEXTURE_BUFFER, GL_TEXTURE_MAG_FILTER]
            error: GL_INVALID_ENUM

  - name: rectangle_limits
    about: A rectangle texture neither repeats nor has mipmaps.
    covers: [errors.rectangle]
    api: [gl, glcore]
    needs: gl >= 3.1
    matrix: {set: $all_setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_RECTANGLE]
      - $set: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - $set: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - $set: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_BASE_LEVEL, 0]
      - refuses: [GL_TEXTURE_RECTANGLE, [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], [GL_REPEAT, GL_MIRRORED_REPEAT], GL_INVALID_ENUM]
      - refuses:
          - GL_TEXTURE_RECTANGLE
          - [GL_TEXTURE_MIN_FILTER]
          - [GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]
          - GL_INVALID_ENUM
      - refuses: [GL_TEXTURE_RECTANGLE, [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], [GL_MIRROR_CLAMP_TO_EDGE, GL_LINEAR], GL_INVALID_ENUM]
      - refuses: [GL_TEXTURE_RECTANGLE, [GL_TEXTURE_MAG_FILTER], [GL_REPEAT, GL_LINEAR_MIPMAP_LINEAR], GL_INVALID_ENUM]
      # Earlier versions name INVALID_VALUE for this.
      - if: gl >= 4.5
        then:
          - refuses: [GL_TEXTURE_RECTANGLE, [GL_TEXTURE_BASE_LEVEL], [1], GL_INVALID_OPERATION]
        else:
          - refuses: [GL_TEXTURE_RECTANGLE, [GL_TEXTURE_BASE_LEVEL], [1], [GL_INVALID_OPERATION, GL_INVALID_VALUE]]
      - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_BASE_LEVEL, 0]

  - name: multisample_limits
    about: A multisample texture has no sampler state and only level 0.
    covers: [errors.multisample]
    api: [gl, glcore, gles3]
    # The texts of GL 3.2 to 4.4 differ on this, so those versions need only refuse the calls.
    matrix: {set: $all_setters, target: $multisample_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - if: es or gl >= 4.5
        then:
          - $set: [$target.bind, GL_TEXTURE_BASE_LEVEL, 0]
          - refuses: [$target.bind, [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER], [GL_NEAREST], GL_INVALID_ENUM]
          - refuses: [$target.bind, [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R], [GL_CLAMP_TO_EDGE], GL_INVALID_ENUM]
          - refuses: [$target.bind, [GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD], [1], GL_INVALID_ENUM]
          - refuses: [$target.bind, [GL_TEXTURE_COMPARE_MODE], [GL_COMPARE_REF_TO_TEXTURE], GL_INVALID_ENUM]
          - refuses: [$target.bind, [GL_TEXTURE_COMPARE_FUNC], [GL_LESS], GL_INVALID_ENUM]
          - if: gl
            then:
              - refuses: [$target.bind, [GL_TEXTURE_LOD_BIAS], [1], GL_INVALID_ENUM]
          - refuses: [$target.bind, [GL_TEXTURE_BASE_LEVEL], [1], GL_INVALID_OPERATION]
          - parameter_is: [$target.bind, GL_TEXTURE_BASE_LEVEL, 0]
        else:
          - refuses: [$target.bind, [GL_TEXTURE_BASE_LEVEL], [1], [GL_INVALID_ENUM, GL_INVALID_OPERATION, GL_INVALID_VALUE]]

  - name: query_bad_target
    about: A query of a bad target is an error and writes nothing.
    covers: [errors.query]
    matrix: {get: $getters}
    steps:
      - for: {bad: $bad_targets}
        do:
          - if: $bad.when
            then:
              - $get: [$bad.value, GL_TEXTURE_MAG_FILTER]
                error: GL_INVALID_ENUM
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]

  - name: query_bad_name
    about: A query of a name that this API lacks is an error and writes nothing.
    covers: [errors.query]
    matrix: {get: $getters}
    steps:
      - for: {target: $kinds}
        do:
          - for: {bad: $bad_names}
            do:
              - if: $target.when and $bad.when
                then:
                  - $get: [$target.bind, $bad.value]
                    error: GL_INVALID_ENUM
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]

  - name: flag_waits_for_get_error
    about: An error outlasts later good calls, which still work, and reading it clears it.
    covers: [state.error-flag]
    steps:
      - glGenTextures: [1]
        as: tex
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_RGBA]
        error: pending
      - glBindTexture: [GL_TEXTURE_2D, $tex]
        error: pending
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
        error: pending
      - glGetError: []
        returns: GL_INVALID_ENUM
      - glGetError: []
        returns: GL_NO_ERROR
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]

  - name: first_error_is_not_overwritten
    about: A second error is dropped or kept in another flag, but never replaces the first.
    covers: [state.error-flag]
    steps:
      - glDeleteTextures: [-1, [0]]
        error: pending
      - glBindTexture: [GL_RGBA, 0]
        error: pending
      - glGetError: []
        as: first
      - glGetError: []
        as: second
      - check: $first == GL_INVALID_VALUE or ($first == GL_INVALID_ENUM and $second == GL_INVALID_VALUE)
      - glGetError: []
        returns: GL_NO_ERROR
