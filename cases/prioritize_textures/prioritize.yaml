spec: prioritize_textures
cases:
  - name: each_gets_its_own
    about: Priorities pair up with names by position, whatever the order of the names.
    covers: [state.prioritize]
    steps:
      - three_textures: []
      - glPrioritizeTextures: [3, [$c, $a, $b], [0.25, 0.75, 0]]
      - priority_is: [$a, 0.75]
      - priority_is: [$b, 0]
      - priority_is: [$c, 0.25]
      - glPrioritizeTextures: [3, [$a, $b, $c], [1, 1, 0.5]]
      - priority_is: [$a, 1]
      - priority_is: [$b, 1]
      - priority_is: [$c, 0.5]

  - name: long_array
    about: Every element of a long array counts.
    covers: [state.prioritize]
    steps:
      - for: {name: {from: 1, below: 21}}
        do: [glBindTexture: [GL_TEXTURE_2D, $name]]
      - glPrioritizeTextures:
          - 20
          - [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
          - [0.04, 0.08, 0.12, 0.16, 0.2, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.52, 0.56, 0.6, 0.64, 0.68, 0.72, 0.76, 0.8]
      - for: {name: {from: 1, below: 21}}
        do: [priority_is: [$name, $name * 0.04]]

  - name: stops_at_the_count
    about: Elements past the count are not used.
    covers: [state.prioritize]
    steps:
      - three_textures: []
      - glPrioritizeTextures: [2, [$a, $b, $c], [0.25, 0.5, 0.75]]
      - glPrioritizeTextures: [0, [$a], [0]]
      - priority_is: [$a, 0.25]
      - priority_is: [$b, 0.5]
      - priority_is: [$c, 1]

  - name: bound_or_not
    about: A texture of any target takes a priority while it is bound and while it is not.
    covers: [state.prioritize]
    matrix: {target: $targets}
    steps:
      - new_texture: [tex, $target.bind]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - bound_priority_is: [$target.bind, 0.25]
      - glBindTexture: [$target.bind, 0]
      - glPrioritizeTextures: [1, [$tex], [0.625]]
      - bound_priority_is: [$target.bind, 1]
      - glBindTexture: [$target.bind, $tex]
      - bound_priority_is: [$target.bind, 0.625]

  - name: multisample_texture
    about: A multisample texture has a priority too.
    covers: [state.prioritize]
    needs: gl >= 4.3
    matrix: {target: [GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY]}
    steps:
      - new_texture: [tex, $target]
      - bound_priority_is: [$target, 1]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - bound_priority_is: [$target, 0.25]

  - name: clamped
    about: Every element is clamped at both ends.
    covers: [state.clamped]
    matrix:
      out:
        just_below: {given: -0.01, kept: 0}
        far_below: {given: -1000000.5, kept: 0}
        just_above: {given: 1.01, kept: 1}
        far_above: {given: 1000000.5, kept: 1}
    steps:
      - three_textures: []
      - glPrioritizeTextures: [3, [$a, $b, $c], [0.5, 0.5, 0.5]]
      - glPrioritizeTextures: [3, [$a, $b, $c], [$out.given, 0.25, $out.given]]
      - priority_is: [$a, $out.kept]
      - priority_is: [$b, 0.25]
      - priority_is: [$c, $out.kept]

  - name: goes_on_after_an_ignored_name
    about: Zero or an unused name is passed over together with its priority.
    covers: [state.ignored-names]
    matrix:
      ignored: {zero: 0, never_bound: $fresh, deleted_texture: $deleted}
    steps:
      - three_textures: []
      - unused_names: []
      - glPrioritizeTextures: [4, [$ignored, $a, $ignored, $b], [0.125, 0.25, 0.5, 0.75]]
      - glIsTexture: [$ignored]
        returns: GL_FALSE
      - priority_is: [$a, 0.25]
      - priority_is: [$b, 0.75]
      - priority_is: [$ignored, 1]

  - name: zero_is_no_texture
    about: The name zero reaches neither a default texture nor the bound one.
    covers: [state.ignored-names]
    matrix: {target: $targets}
    steps:
      - glPrioritizeTextures: [1, [0], [0.25]]
      - bound_priority_is: [$target.bind, 1]
      - new_texture: [tex, $target.bind]
      - glPrioritizeTextures: [1, [0], [0.25]]
      - bound_priority_is: [$target.bind, 1]

  - name: generated_name
    about: A name that is generated but not yet bound is no error; the versions leave open whether it counts.
    covers: [state.ignored-names]
    steps:
      - three_textures: []
      - glGenTextures: [1]
        as: generated
      - glPrioritizeTextures: [2, [$generated, $a], [0, 0.5]]
      - priority_is: [$a, 0.5]
      - glBindTexture: [GL_TEXTURE_2D, $generated]
      - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY]
        returns: {any: [0, 1]}

  - name: no_side_effects
    about: The lowest priority changes no binding, parameter or texel.
    covers: [behaviour.no-side-effects]
    steps:
      - new_texture: [other, GL_TEXTURE_2D]
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glPrioritizeTextures: [2, [$tex, $other], [0, 0]]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $tex
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER]
        returns: GL_NEAREST
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [8, 4]
        returns: {pattern: 1}
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: other_parameters_stay
    about: However a priority is set, the numeric parameters and the active unit stay.
    covers: [behaviour.no-side-effects]
    needs: gl >= 1.4
    matrix:
      set:
        prioritizetextures: [glPrioritizeTextures: [1, [$tex], [0.5]]]
        texparameterf: [glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0.5]]
        texparameteriv: [glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, [2]]]
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set
      - glGetIntegerv: [GL_ACTIVE_TEXTURE]
        returns: GL_TEXTURE1
      - for:
          other:
            min_lod: {name: GL_TEXTURE_MIN_LOD, initial: -1000}
            max_lod: {name: GL_TEXTURE_MAX_LOD, initial: 1000}
            lod_bias: {name: GL_TEXTURE_LOD_BIAS, initial: 0}
            base_level: {name: GL_TEXTURE_BASE_LEVEL, initial: 0}
            max_level: {name: GL_TEXTURE_MAX_LEVEL, initial: 1000}
            border_color: {name: GL_TEXTURE_BORDER_COLOR, initial: [0, 0, 0, 0]}
        do:
          - glGetTexParameterfv: [GL_TEXTURE_2D, $other.name]
            returns: $other.initial
