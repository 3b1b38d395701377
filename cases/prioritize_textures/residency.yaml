spec: prioritize_textures
cases:
  - name: all_or_each
    about: TRUE leaves the array alone; FALSE fills it with booleans, of which one is FALSE.
    covers: [behaviour.residences]
    matrix: {target: $targets}
    steps:
      - new_texture: [empty, $target.bind]
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glAreTexturesResident: [2, [$tex, $empty]]
        returns: {any: [GL_TRUE, GL_FALSE]}
        writes: {any: [untouched, [0, 0], [0, 1], [1, 0]]}
        as: [all, first, second]
      - check: $all == ($first > 1 and $second > 1)

  - name: parameter_agrees
    about: TEXTURE_RESIDENT is a boolean, and says what AreTexturesResident says.
    covers: [behaviour.resident-parameter]
    matrix:
      get: [glGetTexParameteriv, glGetTexParameterfv]
      target: $targets
    steps:
      - $get: [$target.bind, GL_TEXTURE_RESIDENT]
        returns: {any: [GL_TRUE, GL_FALSE]}
      - new_texture: [tex, $target.bind]
      - glAreTexturesResident: [1, [$tex]]
        as: resident
      - $get: [$target.bind, GL_TEXTURE_RESIDENT]
        returns: $resident

  - name: each_in_its_place
    about: Each residence is that of the name in the same place, and asking binds nothing.
    covers: [behaviour.residences, behaviour.resident-parameter]
    steps:
      - three_textures: []
      - glBindTexture: [GL_TEXTURE_2D, $b]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glPrioritizeTextures: [3, [$a, $b, $c], [1, 0.5, 0]]
      - glAreTexturesResident: [3, [$a, $b, $c]]
        as: [all, of_a, of_b, of_c]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $b
      - for: {each: {a: {name: $a, residence: $of_a}, b: {name: $b, residence: $of_b}, c: {name: $c, residence: $of_c}}}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $each.name]
          - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_RESIDENT]
            returns: $all or $each.residence
