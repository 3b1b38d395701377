spec: texture_objects
define:
  accepts:
    takes: [pnames, values]
    steps:
      - for: {named: $pnames}
        do:
          - for: {value: $values}
            do:
              - $set: [$target.bind, $named, $value]
              - parameter_is: [$target.bind, $named, $value]
  wraps: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]
cases:
  - name: initial_values
    about: The default texture and a new one start with the listed values.
    covers: [state.initial-parameters]
    matrix: {target: $mipmapped_targets}
    steps:
      - parameters_are_initial: [$target.bind]
      - new_texture: [tex, $target.bind]
      - parameters_are_initial: [$target.bind]

  - name: rectangle_initial_values
    about: Rectangle textures start clamped and without a mipmap filter.
    covers: [state.initial-parameters]
    api: [gl, glcore]
    needs: gl >= 3.1
    steps:
      - glGenTextures: [1]
        as: tex
      - for: {id: [0, $tex]}
        do:
          - glBindTexture: [GL_TEXTURE_RECTANGLE, $id]
          - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
          - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
          - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
          - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
          - parameter_is: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]
          - for: {p: $parameters}
            do:
              - if: $p.when and $p.initial != GL_REPEAT and $p.name != GL_TEXTURE_MIN_FILTER
                then:
                  - parameter_is: [GL_TEXTURE_RECTANGLE, $p.name, $p.initial]
          - extras_are: [GL_TEXTURE_RECTANGLE, 0]

  - name: one_parameter_changes
    about: Setting a parameter changes that one alone.
    covers: [state.parameter-values]
    matrix: {set: $setters}
    steps:
      - for: {changed: $parameters}
        do:
          - if: $changed.when
            then:
              - new_texture: [tex, GL_TEXTURE_2D]
              - $set: [GL_TEXTURE_2D, $changed.name, $changed.other]
              - parameter_is: [GL_TEXTURE_2D, $changed.name, $changed.other]
              - for: {rest: $parameters}
                do:
                  - if: $rest.when and $rest.name != $changed.name
                    then:
                      - parameter_is: [GL_TEXTURE_2D, $rest.name, $rest.initial]

  - name: legal_values
    about: Every legal value of every scalar parameter is accepted and read back.
    covers: [state.parameter-values]
    matrix: {set: $setters, target: $mipmapped_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - accepts: [[GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER], [GL_NEAREST, GL_LINEAR]]
      - accepts:
          - [GL_TEXTURE_MIN_FILTER]
          - [GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]
      - accepts: [$wraps, [GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT, GL_REPEAT]]
      - if: gl or es >= 3.0
        then:
          - accepts: [[GL_TEXTURE_WRAP_R], [GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT, GL_REPEAT]]
          - accepts: [[GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD], [-2000, 2000, 0, 3]]
          - accepts: [[GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL], [1, 40, 2000, 0]]
          - accepts: [[GL_TEXTURE_COMPARE_MODE], [GL_COMPARE_REF_TO_TEXTURE, GL_NONE]]
          - accepts:
              - [GL_TEXTURE_COMPARE_FUNC]
              - [GL_GEQUAL, GL_LESS, GL_GREATER, GL_EQUAL, GL_NOTEQUAL, GL_ALWAYS, GL_NEVER, GL_LEQUAL]
      - if: gl >= 3.3 or es >= 3.0
        then:
          - accepts:
              - [GL_TEXTURE_SWIZZLE_R, GL_TEXTURE_SWIZZLE_G, GL_TEXTURE_SWIZZLE_B, GL_TEXTURE_SWIZZLE_A]
              - [GL_ZERO, GL_ONE, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA]
      - if: gl or es >= 3.2
        then:
          - accepts: [[GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R], [GL_CLAMP_TO_BORDER]]
      - if: gl
        then:
          - accepts: [[GL_TEXTURE_LOD_BIAS], [-1, 1, 0]]
      - if: gl and not core
        then:
          - accepts: [[GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R], [GL_CLAMP]]
          - accepts: [[GL_DEPTH_TEXTURE_MODE], [GL_INTENSITY, GL_ALPHA, GL_LUMINANCE]]
          - accepts: [[GL_GENERATE_MIPMAP], [GL_TRUE, GL_FALSE]]
          - if: gl >= 3.0
            then:
              - accepts: [[GL_DEPTH_TEXTURE_MODE], [GL_RED]]
      - if: gl >= 4.3 or es >= 3.1
        then:
          - accepts: [[GL_DEPTH_STENCIL_TEXTURE_MODE], [GL_STENCIL_INDEX, GL_DEPTH_COMPONENT]]
      - if: gl >= 4.4
        then:
          - accepts: [[GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R], [GL_MIRROR_CLAMP_TO_EDGE]]

  - name: pure_integer_commands
    about: The I commands set and read ordinary parameters like the plain integer ones.
    covers: [state.parameter-values]
    api: [gl, glcore, gles3]
    needs: gl >= 3.0 or es >= 3.2
    matrix:
      form:
        signed: {set: glTexParameterIiv, get: glGetTexParameterIiv}
        unsigned: {set: glTexParameterIuiv, get: glGetTexParameterIuiv}
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - for: {target: $kinds}
        do:
          - if: $target.when and $target.mipmapped
            then:
              - new_texture: [tex, $target.bind]
              - for: {p: $parameters}
                do:
                  - if: $p.when and $p.name != GL_TEXTURE_MIN_LOD
                    then:
                      - $form.set: [$target.bind, $p.name, $p.other]
                      - parameter_is: [$target.bind, $p.name, $p.other]
                      - $form.get: [$target.bind, $p.name]
                        returns: $p.other

  - name: swizzle_vector
    about: TEXTURE_SWIZZLE_RGBA is the four swizzles in order.
    covers: [state.parameter-values]
    api: [gl, glcore]
    needs: gl >= 3.3
    matrix: {set: [glTexParameteriv, glTexParameterfv]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA]]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ALPHA, GL_ZERO, GL_RED, GL_ONE]]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_ONE]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_BLUE]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ALPHA, GL_BLUE, GL_RED, GL_ONE]]

  - name: anisotropy
    about: The maximum anisotropy starts at 1, belongs to the texture, and cannot go below 1.
    covers: [state.initial-parameters, state.parameter-values, errors.parameter-value]
    needs: gl >= 4.6 or GL_EXT_texture_filter_anisotropic
    matrix: {set: $setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 1]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 2]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 0]
        error: GL_INVALID_VALUE
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 2]
      - new_texture: [other, GL_TEXTURE_2D]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 1]

  - name: one_parameter_goes_back
    about: Setting a parameter, even to its initial value, resets no other.
    covers: [state.parameter-values]
    matrix: {set: $setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - change_parameters: [GL_TEXTURE_2D]
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - $set: [GL_TEXTURE_2D, $p.name, $p.initial]
              - parameter_is: [GL_TEXTURE_2D, $p.name, $p.initial]
              - $set: [GL_TEXTURE_2D, $p.name, $p.other]
              - parameters_are_changed: [GL_TEXTURE_2D]

  - name: rectangle_values
    about: A rectangle texture takes every value that is not ruled out for it, and keeps it to itself.
    covers: [state.parameter-values, state.per-object]
    api: [gl, glcore]
    needs: gl >= 3.1
    matrix: {set: $setters, target: {texture_rectangle: $targets.texture_rectangle}}
    steps:
      - new_texture: [tex, $target.bind]
      - accepts: [[GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER], [GL_LINEAR, GL_NEAREST]]
      - accepts: [$wraps, [GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER]]
      - if: not core
        then:
          - accepts: [$wraps, [GL_CLAMP]]
      - accepts: [[GL_TEXTURE_COMPARE_MODE], [GL_COMPARE_REF_TO_TEXTURE]]
      - accepts: [[GL_TEXTURE_COMPARE_FUNC], [GL_LESS]]
      - accepts: [[GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD, GL_TEXTURE_LOD_BIAS], [2]]
      - if: gl >= 3.3
        then:
          - accepts: [[GL_TEXTURE_SWIZZLE_R, GL_TEXTURE_SWIZZLE_G, GL_TEXTURE_SWIZZLE_B, GL_TEXTURE_SWIZZLE_A], [GL_ONE]]
      - change_extras: [$target.bind]
      - parameters_are_initial: [GL_TEXTURE_2D]
      - glBindTexture: [$target.bind, 0]
      - parameter_is: [$target.bind, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - glBindTexture: [$target.bind, $tex]
      - parameter_is: [$target.bind, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - extras_are: [$target.bind, 1]

  - name: multisample_values
    about: A multisample texture has the parameters that are not sampler state.
    covers: [state.parameter-values, state.initial-parameters]
    api: [glcore, gles3]
    needs: gl >= 4.5 or es >= 3.1
    matrix: {target: $multisample_targets}
    steps:
      - for: {set: $setters}
        do:
          - new_texture: [tex, $target.bind]
          - parameter_is: [$target.bind, GL_TEXTURE_SWIZZLE_G, GL_GREEN]
          - accepts: [[GL_TEXTURE_SWIZZLE_R, GL_TEXTURE_SWIZZLE_G, GL_TEXTURE_SWIZZLE_B, GL_TEXTURE_SWIZZLE_A], [GL_ONE]]
          - accepts: [[GL_TEXTURE_MAX_LEVEL], [3]]
          - accepts: [[GL_DEPTH_STENCIL_TEXTURE_MODE], [GL_STENCIL_INDEX]]

  - name: read_only_values
    about: A new texture is neither immutable nor a view.
    covers: [state.initial-parameters]
    api: [gl, glcore]
    needs: gl >= 4.5
    steps:
      - for: {target: $kinds}
        do:
          - if: $target.bind != GL_TEXTURE_BUFFER
            then:
              - new_texture: [tex, $target.bind]
              - for:
                  pname: [GL_TEXTURE_IMMUTABLE_FORMAT, GL_TEXTURE_IMMUTABLE_LEVELS, GL_TEXTURE_VIEW_MIN_LEVEL,
                          GL_TEXTURE_VIEW_NUM_LEVELS, GL_TEXTURE_VIEW_MIN_LAYER, GL_TEXTURE_VIEW_NUM_LAYERS]
                do:
                  - parameter_is: [$target.bind, $pname, 0]

  - name: target_query
    about: TEXTURE_TARGET gives the target that was asked about.
    covers: [state.initial-parameters]
    api: [gl, glcore]
    needs: gl >= 4.5
    steps:
      - for: {target: $kinds}
        do:
          - if: $target.bind != GL_TEXTURE_BUFFER
            then:
              - new_texture: [tex, $target.bind]
              - parameter_is: [$target.bind, GL_TEXTURE_TARGET, $target.bind]

  - name: ranges_may_be_reversed
    about: A lower limit above the upper one is stored as given, and moves neither.
    covers: [state.parameter-values]
    api: [gl, glcore, gles3]
    matrix:
      range:
        levels: {low: GL_TEXTURE_BASE_LEVEL, high: GL_TEXTURE_MAX_LEVEL}
        lod: {low: GL_TEXTURE_MIN_LOD, high: GL_TEXTURE_MAX_LOD}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - glTexParameteri: [GL_TEXTURE_2D, $range.low, 6]
      - glTexParameteri: [GL_TEXTURE_2D, $range.high, 3]
      - parameter_is: [GL_TEXTURE_2D, $range.low, 6]
      - parameter_is: [GL_TEXTURE_2D, $range.high, 3]
      - glTexParameteri: [GL_TEXTURE_2D, $range.low, 9]
      - parameter_is: [GL_TEXTURE_2D, $range.low, 9]
      - parameter_is: [GL_TEXTURE_2D, $range.high, 3]
