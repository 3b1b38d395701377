spec: texture_objects
cases:
  - name: initial_state
    about: Unit 0 is active and every target of every unit has texture 0.
    covers: [state.bindings, state.active-unit]
    steps:
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0 + $unit]
          - for: {target: $kinds}
            do:
              - if: $target.when
                then:
                  - state_is: [$target.binding, 0]

  - name: only_one_target_changes
    about: A binding shows on its own target alone, through each type of query.
    covers: [state.bindings, state.query-conversion]
    matrix: {target: $targets}
    steps:
      - new_texture: [tex, $target.bind]
      - for: {other: $kinds}
        do:
          - if: $other.when
            then:
              - state_is: [$other.binding, $tex * ($other.bind == $target.bind)]
      - glGetFloatv: [$target.binding]
        returns: $tex
      - glGetBooleanv: [$target.binding]
        returns: GL_TRUE
      - for: {other: $kinds}
        do:
          - if: $other.when and $other.bind != $target.bind
            then:
              - new_texture: [another, $other.bind]
              - glBindTexture: [$other.bind, 0]
      - state_is: [$target.binding, $tex]
      - glBindTexture: [$target.bind, 0]
      - glGetBooleanv: [$target.binding]
        returns: GL_FALSE

  - name: every_unit_is_separate
    about: Each unit has a binding of its own, and parameter commands follow the active unit.
    covers: [state.bindings, state.active-unit]
    matrix: {target: $mipmapped_targets}
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - state_is: [$target.binding, 0]
          - new_texture: [tex, $target.bind]
          - state_is: [$target.binding, $tex]
          - glTexParameteri: [$target.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST + $unit % 3]
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - parameter_is: [$target.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST + $unit % 3]

  - name: unit_out_of_range
    about: The last unit can be selected; one past it, or a plain index, cannot.
    covers: [errors.active-unit]
    steps:
      - count_units: []
      - glActiveTexture: [GL_TEXTURE0 + $units - 1]
      - for: {bad: [GL_TEXTURE0 + $units, GL_TEXTURE0 - 1, 0, 1]}
        do:
          - glActiveTexture: [$bad]
            error: GL_INVALID_ENUM
          - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0 + $units - 1]

  - name: unknown_target
    about: A bad target is an error that makes no object and fixes no dimensionality.
    covers: [errors.bind-target]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glGenTextures: [1]
        as: fresh
      - for: {bad: $bad_targets}
        do:
          - if: $bad.when
            then:
              - glBindTexture: [$bad.value, $fresh]
                error: GL_INVALID_ENUM
              - glBindTexture: [$bad.value, 0]
                error: GL_INVALID_ENUM
              - glBindTexture: [$bad.value, $tex]
                error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]
              - is_texture: [$fresh, GL_FALSE]
              - state_is: [GL_TEXTURE_BINDING_2D, $tex]
              - state_is: [GL_TEXTURE_BINDING_CUBE_MAP, 0]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $fresh]

  - name: target_is_permanent
    about: A texture, bound or not, is refused by every other target, and both bindings stay.
    covers: [errors.bind-mismatch]
    matrix: {target: $targets}
    steps:
      - new_texture: [idle, $target.bind]
      - new_texture: [tex, $target.bind]
      - for: {other: $kinds}
        do:
          - if: $other.when and $other.bind != $target.bind
            then:
              - new_texture: [kept, $other.bind]
              - for: {id: [$tex, $idle]}
                do:
                  - glBindTexture: [$other.bind, $id]
                    error: GL_INVALID_OPERATION
                  - state_is: [$other.binding, $kept]
                  - state_is: [$target.binding, $tex]
      - glBindTexture: [$target.bind, $idle]

  - name: images_follow_the_object
    about: Two textures and the default one each keep their image through rebinding.
    covers: [state.per-object, state.default-textures]
    matrix: {target: $drawable_targets}
    steps:
      - fill: [$target, 1]
      - new_texture: [a, $target.bind]
      - fill: [$target, 2]
      - new_texture: [b, $target.bind]
      - fill: [$target, 3]
      - glBindTexture: [$target.bind, $b]
      - shows: [$target, 3]
      - glBindTexture: [$target.bind, $a]
      - shows: [$target, 2]
      - glBindTexture: [$target.bind, 0]
      - shows: [$target, 1]

  - name: parameters_follow_the_object
    about: Parameters stay with their texture, on any unit, and reach no other texture.
    covers: [state.per-object, state.initial-parameters, behaviour.several-units]
    matrix: {target: $mipmapped_targets}
    steps:
      - new_texture: [a, $target.bind]
      - change_parameters: [$target.bind]
      - new_texture: [b, $target.bind]
      - parameters_are_initial: [$target.bind]
      - glBindTexture: [$target.bind, 0]
      - parameters_are_initial: [$target.bind]
      - for: {unit: [GL_TEXTURE0, GL_TEXTURE1, GL_TEXTURE1]}
        do:
          - glActiveTexture: [$unit]
          - glBindTexture: [$target.bind, $a]
          - parameters_are_changed: [$target.bind]

  - name: default_texture_is_per_target
    about: All units share a target's default texture; other targets and new textures do not.
    covers: [state.default-textures]
    matrix: {target: $mipmapped_targets}
    steps:
      - change_parameters: [$target.bind]
      - glDeleteTextures: [1, [0]]
      - glActiveTexture: [GL_TEXTURE1]
      - parameters_are_changed: [$target.bind]
      - for: {other: $kinds}
        do:
          - if: $other.when and $other.mipmapped and $other.bind != $target.bind
            then:
              - parameters_are_initial: [$other.bind]
      - new_texture: [tex, $target.bind]
      - parameters_are_initial: [$target.bind]

  - name: change_shows_on_other_units
    about: An image defined through one unit is sampled through another that has the same texture.
    covers: [behaviour.several-units, state.active-unit]
    matrix: {target: $drawable_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - fill: [$target, 1]
      - shows: [$target, 1]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [$target.bind, $tex]
      - upload: [$target, 2]
      - new_texture: [other, $target.bind]
      - fill: [$target, 3]
      - draw: {target: $target.face, unit: 0, size: [4, $target.rows], is: {pattern: 2}}
      - shows: [$target, 3]

  - name: every_unit_samples_its_texture
    about: Each unit that a fragment shader can use samples the texture bound to it.
    covers: [state.bindings]
    api: [glcore, gles2, gles3]
    steps:
      - glGetIntegerv: [GL_MAX_TEXTURE_IMAGE_UNITS]
        as: units
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - new_texture: [tex, GL_TEXTURE_2D]
          - fill: [$flat, 1]
          - shows: [$flat, 1]
          - upload: [$flat, 2]
