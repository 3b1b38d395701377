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
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {p: $parameters}
        do:
          - if: $p.when and $p.name != GL_TEXTURE_MIN_LOD
            then:
              - $form.set: [GL_TEXTURE_2D, $p.name, $p.other]
              - parameter_is: [GL_TEXTURE_2D, $p.name, $p.other]
              - $form.get: [GL_TEXTURE_2D, $p.name]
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
