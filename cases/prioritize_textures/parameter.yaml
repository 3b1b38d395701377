spec: prioritize_textures
cases:
  - name: starts_at_one
    about: Default, new and remade textures have priority 1, whatever others have.
    covers: [state.initial]
    matrix: {target: $targets}
    steps:
      - bound_priority_is: [$target.bind, 1]
      - glTexParameterf: [$target.bind, GL_TEXTURE_PRIORITY, 0.5]
      - new_texture: [tex, $target.bind]
      - bound_priority_is: [$target.bind, 1]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [$target.bind, $tex]
      - bound_priority_is: [$target.bind, 1]

  - name: sets_the_bound_texture
    about: The default texture and a named one each keep the priority that they were given.
    covers: [state.parameter]
    matrix: {set: $float_setters, target: $targets}
    steps:
      - $set: [$target.bind, GL_TEXTURE_PRIORITY, 0.25]
      - new_texture: [tex, $target.bind]
      - $set: [$target.bind, GL_TEXTURE_PRIORITY, 0.75]
      - bound_priority_is: [$target.bind, 0.75]
      - glBindTexture: [$target.bind, 0]
      - bound_priority_is: [$target.bind, 0.25]
      - for: {end: [0, 1]}
        do:
          - $set: [$target.bind, GL_TEXTURE_PRIORITY, $end]
          - bound_priority_is: [$target.bind, $end]

  - name: clamped
    about: A float outside the range is clamped, with no error.
    covers: [state.clamped]
    matrix: {set: $float_setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {beyond: [0.01, 1, 1000000.5]}
        do:
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, -$beyond]
          - priority_is: [$tex, 0]
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 1 + $beyond]
          - priority_is: [$tex, 1]

  - name: integer_extremes
    about: Zero and negative integers give 0, and the largest integer gives 1.
    covers: [state.parameter, state.clamped]
    matrix: {set: $integer_setters, target: $targets}
    steps:
      - for: {texture: [0, 5]}
        do:
          - glBindTexture: [$target.bind, $texture]
          - for: {low: [0, -1073741824]}
            do:
              - $set: [$target.bind, GL_TEXTURE_PRIORITY, $low]
              - bound_priority_is: [$target.bind, 0]
              - $set: [$target.bind, GL_TEXTURE_PRIORITY, 2147483647]
              - bound_priority_is: [$target.bind, 1]

  - name: pure_integer_forms
    about: The forms for integer border colours set and query a priority too.
    covers: [state.parameter]
    needs: gl >= 3.0
    matrix:
      form:
        signed: {set: glTexParameterIiv, get: glGetTexParameterIiv}
        unsigned: {set: glTexParameterIuiv, get: glGetTexParameterIuiv}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $form.set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, [0]]
      - priority_is: [$tex, 0]
      - $form.get: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY]
        returns: 0
      - $form.set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, [2147483647]]
      - priority_is: [$tex, 1]

  - name: integer_is_normalised
    about: The integer 2^30 is half of the range.
    covers: [state.integer-normalised]
    needs: gl >= 2.1
    matrix: {set: $integer_setters}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 1 << 30]
      - priority_is: [$tex, 0.5]

  - name: integer_query_rounds
    about: As an integer, a priority is 0 or 1, whichever is nearer.
    covers: [state.integer-query]
    matrix:
      priority:
        zero: {given: 0, rounded: 0}
        quarter: {given: 0.25, rounded: 0}
        three_quarters: {given: 0.75, rounded: 1}
        one: {given: 1, rounded: 1}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, $priority.given]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY]
        returns: $priority.rounded

  - name: follows_the_texture
    about: A priority set on one unit reaches that unit's texture alone, and moves with it.
    covers: [state.per-texture]
    needs: gl >= 1.3
    steps:
      - three_textures: []
      - glBindTexture: [GL_TEXTURE_2D, $a]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $b]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0.25]
      - bound_priority_is: [GL_TEXTURE_2D, 0.25]
      - bound_priority_is: [GL_TEXTURE_1D, 1]
      - glActiveTexture: [GL_TEXTURE0]
      - bound_priority_is: [GL_TEXTURE_2D, 1]
      - priority_is: [$b, 0.25]

  - name: survives_other_calls
    about: Images, other parameters and residency queries leave the priority alone.
    covers: [state.per-texture]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 2, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, null]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glAreTexturesResident: [1, [$tex]]
      - priority_is: [$tex, 0.25]

  - name: survives_allocation
    about: Mipmaps, immutable storage, attachment and copies leave the priority alone.
    covers: [state.per-texture]
    matrix:
      way:
        mipmaps: {steps: [glGenerateMipmap: [GL_TEXTURE_2D]]}
        storage:
          needs: gl >= 4.2 or GL_ARB_texture_storage
          steps: [glTexStorage2D: [GL_TEXTURE_2D, 2, GL_RGBA8, 8, 4]]
        attachment: {steps: [texels: {texture: $tex, size: [8, 4], is: red}]}
        copy:
          steps:
            - glBegin: [GL_POINTS] # for a default framebuffer
            - glEnd: []
            - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 2, 0]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - $way.steps
      - priority_is: [$tex, 0.25]

  - name: is_shared
    about: A priority set in one context shows in its share group, and not outside it.
    covers: [state.per-texture]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glFinish: []
      - create_context: {name: partner, share: main}
      - create_context: {name: stranger}
      - switch_context: partner
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - glFinish: []
      - switch_context: stranger
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glPrioritizeTextures: [1, [$tex], [0.75]]
      - glFinish: []
      - switch_context: main
      - priority_is: [$tex, 0.25]
