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
