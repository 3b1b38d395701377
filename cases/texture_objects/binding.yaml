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

  - name: every_target_of_far_units
    about: Units far apart hold a texture on every target at once, and unbinding one leaves the rest.
    covers: [state.bindings]
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - for: {target: $kinds}
        do:
          - if: $target.when
            then:
              - glActiveTexture: [GL_TEXTURE0]
              - new_texture: [low, $target.bind]
              - glActiveTexture: [GL_TEXTURE0 + $units - 1]
              - state_is: [$target.binding, 0]
              - glBindTexture: [$target.bind, $low]
              - state_is: [$target.binding, $low]
              - glBindTexture: [$target.bind, 0]
              - new_texture: [high, $target.bind]
              - glGetFloatv: [$target.binding]
                returns: $high
              - glActiveTexture: [GL_TEXTURE0]
              - glGetFloatv: [$target.binding]
                returns: $low

  - name: every_target_of_every_unit
    about: Neighbouring units hold different textures on every target, and a boolean query sees any name.
    covers: [state.bindings, state.query-conversion]
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - for: {target: $kinds}
        do:
          - if: $target.when
            then:
              - glGenTextures: [2]
                as: [even, odd]
              - for: {unit: {from: 0, below: $units}}
                do:
                  - glActiveTexture: [GL_TEXTURE0 + $unit]
                  - state_is: [$target.binding, 0]
                  - glBindTexture: [$target.bind, $even * (1 - $unit % 2) + $odd * ($unit % 2)]
              - for: {unit: {from: 0, below: $units}}
                do:
                  - glActiveTexture: [GL_TEXTURE0 + $unit]
                  - state_is: [$target.binding, $even * (1 - $unit % 2) + $odd * ($unit % 2)]
                  - glGetBooleanv: [$target.binding]
                    returns: GL_TRUE
      - if: not core
        then:
          - glBindTexture: [GL_TEXTURE_2D, 0x10000]
          - glGetBooleanv: [GL_TEXTURE_BINDING_2D]
            returns: GL_TRUE

  - name: every_command_follows_the_active_unit
    about: Each parameter command and query addresses the active unit's texture of the stated target.
    covers: [state.active-unit, state.per-object]
    matrix: {set: $setters}
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP]}
        do:
          - new_texture: [bystander, $target]
      - glActiveTexture: [GL_TEXTURE0 + $units - 1]
      - glGetFloatv: [GL_ACTIVE_TEXTURE]
        returns: GL_TEXTURE0 + $units - 1
      - new_texture: [cube, GL_TEXTURE_CUBE_MAP]
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - $set: [GL_TEXTURE_CUBE_MAP, $p.name, $p.other]
      - change_extras: [GL_TEXTURE_CUBE_MAP]
      - parameters_are_changed: [GL_TEXTURE_CUBE_MAP]
      - parameters_are_initial: [GL_TEXTURE_2D]
      - glActiveTexture: [GL_TEXTURE0]
      - parameters_are_initial: [GL_TEXTURE_CUBE_MAP]

  - name: parameter_change_shows_on_other_units
    about: A parameter set through one unit governs sampling through another that has the same texture.
    covers: [behaviour.several-units]
    matrix: {texture: {named: {own: 1}, default: {own: 0}}}
    steps:
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex * $texture.own]
      - fill: [$flat, 1]
      - shows: [$flat, 1]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $tex * $texture.own]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {unit: 0, size: [4, 4], is: black}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 0, 1, 4, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - draw: {unit: 0, size: [4, 4], coords: [1, 0, 2, 1], is: red}

  - name: targets_of_one_unit_are_sampled_apart
    about: With a texture on every target of a unit, each draw samples that of its own target.
    covers: [state.bindings, state.default-textures]
    matrix: {texture: {named: {own: 1}, default: {own: 0}}}
    steps:
      - for: {row: &apart {flat: {kind: $kinds.texture_2d, seed: 1}, cube: {kind: $kinds.texture_cube_map, seed: 2},
                           volume: {kind: $kinds.texture_3d, seed: 3}, array: {kind: $kinds.texture_2d_array, seed: 4}}}
        do:
          - if: $row.kind.when
            then:
              - glGenTextures: [1]
                as: tex
              - glBindTexture: [$row.kind.bind, $tex * $texture.own]
              - fill: [$row.kind, $row.seed]
      - for: {row: *apart}
        do:
          - if: $row.kind.when
            then:
              - shows: [$row.kind, $row.seed]

  - name: target_is_permanent_on_other_units
    about: A texture keeps its target once it has images and is unbound, and on every unit.
    covers: [errors.bind-mismatch]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glActiveTexture: [GL_TEXTURE1]
      - for: {other: $kinds}
        do:
          - if: $other.when and $other.bind != GL_TEXTURE_2D
            then:
              - glBindTexture: [$other.bind, $tex]
                error: GL_INVALID_OPERATION
              - state_is: [$other.binding, 0]
      - state_is: [GL_TEXTURE_BINDING_2D, 0]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - shows: [$flat, 1]
