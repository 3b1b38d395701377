spec: texture_objects
api: [gl, glcore, gles3]
define:
  float_setters: [glTexParameterf, glTexParameterfv]
  border_is:
    takes: [r, g, b, a]
    steps:
      - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns:
          - {near: $r, within: 0.004}
          - {near: $g, within: 0.004}
          - {near: $b, within: 0.004}
          - {near: $a, within: 0.004}
cases:
  - name: float_levels_are_rounded
    about: A float given for a level is rounded to the nearest integer.
    covers: [state.set-conversion]
    needs: es or gl >= 4.3
    matrix: {set: $float_setters, pname: [GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set: [GL_TEXTURE_2D, $pname, 2.75]
      - parameter_is: [GL_TEXTURE_2D, $pname, 3]
      - $set: [GL_TEXTURE_2D, $pname, 1.25]
      - parameter_is: [GL_TEXTURE_2D, $pname, 1]

  - name: validation_follows_rounding
    about: A float is rounded before it is judged, so -0.25 is level 0 and -0.75 is negative.
    covers: [state.set-conversion, errors.negative-level]
    needs: es or gl >= 4.3
    matrix: {set: $float_setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, -0.75]
        error: GL_INVALID_VALUE
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, -0.25]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0]

  - name: float_enums_are_rounded
    about: A float given for an enum is rounded to the nearest integer.
    covers: [state.set-conversion]
    needs: es or gl >= 4.3
    matrix: {set: $float_setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST + 0.25]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR - 0.25]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]

  - name: fractions_are_kept
    about: The LOD parameters keep a fraction, and an integer query rounds it to the nearest.
    covers: [state.query-conversion, state.parameter-values]
    matrix:
      set: $float_setters
      p:
        min_lod: {name: GL_TEXTURE_MIN_LOD}
        max_lod: {name: GL_TEXTURE_MAX_LOD}
        lod_bias: {name: GL_TEXTURE_LOD_BIAS, api: [gl, glcore]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for:
          v:
            up: {given: 1.75, rounded: 2}
            down: {given: 1.25, rounded: 1}
            negative_up: {given: -1.25, rounded: -1}
            negative_down: {given: -1.75, rounded: -2}
        do:
          - $set: [GL_TEXTURE_2D, $p.name, $v.given]
          - glGetTexParameterfv: [GL_TEXTURE_2D, $p.name]
            returns: $v.given
          - glGetTexParameteriv: [GL_TEXTURE_2D, $p.name]
            returns: $v.rounded
          - if: gl >= 3.0 or es >= 3.2
            then:
              - glGetTexParameterIiv: [GL_TEXTURE_2D, $p.name]
                returns: $v.rounded

  - name: border_from_floats
    about: The border colour starts as zeros and belongs to the texture.
    covers: [state.border-colour, state.initial-parameters, state.per-object]
    needs: gl or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.25, 1, 0.5, 0.75]]
      - new_texture: [other, GL_TEXTURE_2D]
      - border_is: [0, 0, 0, 0]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - border_is: [0.25, 1, 0.5, 0.75]

  - name: border_integers_are_normalised
    about: The plain integer commands map the largest integer to 1, in both directions.
    covers: [state.border-colour, state.query-conversion]
    needs: gl or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0x20000000, 0x10000000, 0x40000000, 0x60000000]]
      - border_is: [0.25, 0.125, 0.5, 0.75]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns:
          - {near: 0x20000000, within: 0x900000}
          - {near: 0x10000000, within: 0x900000}
          - {near: 0x40000000, within: 0x900000}
          - {near: 0x60000000, within: 0x900000}

  - name: border_is_not_clamped
    about: Since GL 3.0 a float border colour is stored as given.
    covers: [state.border-colour]
    api: [glcore, gles3]
    needs: gl or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [2, -1, 0.5, 3]]
      - border_is: [2, -1, 0.5, 3]

  - name: border_pure_integers
    about: The I commands store and return the border colour unconverted.
    covers: [state.border-colour]
    needs: gl >= 3.0 or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameterIiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [-7, 2147483647, 0, 300]]
      - glGetTexParameterIiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns: [-7, 2147483647, 0, 300]
      - glTexParameterIuiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [7, 0, 4294967295, 301]]
      - glGetTexParameterIuiv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns: [7, 0, 4294967295, 301]

  - name: border_on_every_target
    about: Each command sets all four components, in order, on the stated target alone.
    covers: [state.border-colour]
    needs: gl or es >= 3.2
    matrix:
      form:
        floats: {set: glTexParameterfv, values: [0.25, 0.125, 0.5, 0.75]}
        integers: {set: glTexParameteriv, values: [0x20000000, 0x10000000, 0x40000000, 0x60000000]}
    steps:
      - for: {target: $kinds}
        do:
          - if: $target.when and $target.mipmapped
            then:
              - parameters_are_initial: [$target.bind]
              - $form.set: [$target.bind, GL_TEXTURE_BORDER_COLOR, $form.values]
              - glGetTexParameterfv: [$target.bind, GL_TEXTURE_BORDER_COLOR]
                returns: [{near: 0.25, within: 0.004}, {near: 0.125, within: 0.004}, {near: 0.5, within: 0.004}, {near: 0.75, within: 0.004}]

  - name: border_extremes
    about: The largest integer means 1, and 1 reads back as about the largest integer.
    covers: [state.border-colour, state.query-conversion]
    needs: gl or es >= 3.2
    steps:
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0x7FFFFFFF, 1, 255, 0x7FFFFFFF]]
      - border_is: [1, 0, 0, 1]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0, 1, 1, 0]]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns: [{near: 0, within: 1}, {min: 0x7F000000}, {min: 0x7F000000}, {near: 0, within: 1}]

  - name: border_negative_integers
    about: Since GL 3.0 a negative integer gives a negative component.
    covers: [state.border-colour]
    api: [glcore, gles3]
    needs: gl or es >= 3.2
    steps:
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [-0x40000000, 0x20000000, -0x7FFFFFFF, 0]]
      - border_is: [-0.5, 0.25, -1, 0]

  - name: large_levels_are_kept
    about: A level may be any non-negative integer.
    covers: [state.parameter-values]
    matrix: {set: [glTexParameteri, glTexParameteriv]}
    steps:
      - for: {pname: [GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL]}
        do:
          - for: {value: [256, 32767, 70000]}
            do:
              - $set: [GL_TEXTURE_2D, $pname, $value]
              - parameter_is: [GL_TEXTURE_2D, $pname, $value]

  - name: huge_floats_saturate
    about: An integer query of a float beyond its range gives the nearest integer that it has.
    covers: [state.query-conversion]
    steps:
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 4000000000.0]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD]
        returns: 2147483647
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, -4000000000.0]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD]
        returns: -2147483648

  - name: non_zero_is_true
    about: Any non-zero value turns a boolean parameter on.
    covers: [state.set-conversion]
    api: [gl]
    needs: gl >= 4.3
    matrix: {set: $setters}
    steps:
      - for: {value: [2, 256, -1]}
        do:
          - $set: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP, $value]
          - parameter_is: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE]
          - $set: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 0]
          - parameter_is: [GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_FALSE]

  - name: fractional_anisotropy
    about: The maximum anisotropy keeps a fraction, and a fraction below 1 is refused.
    covers: [state.query-conversion, errors.parameter-value]
    needs: gl >= 4.6 or GL_EXT_texture_filter_anisotropic
    steps:
      - for: {set: $float_setters}
        do:
          - new_texture: [tex, GL_TEXTURE_2D]
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 1.75]
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 0.75]
            error: GL_INVALID_VALUE
          - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY]
            returns: 1.75
          - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY]
            returns: 2

  - name: every_enum_is_rounded
    about: Each enumerated parameter takes a float a little above or below a legal value.
    covers: [state.set-conversion]
    needs: es or gl >= 4.3
    matrix:
      set: $float_setters
      side: {above: {by: 0.25}, below: {by: -0.25}}
    steps:
      - for: {p: $enumerated}
        do:
          - if: $p.when
            then:
              - $set: [GL_TEXTURE_2D, $p.name, $p.other + $side.by]
              - glGetTexParameteriv: [GL_TEXTURE_2D, $p.name]
                returns: $p.other
