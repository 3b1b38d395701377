spec: prioritize_textures
cases:
  - name: bound_texture_is_restored
    about: Popping TEXTURE_BIT restores the priority of the texture that was bound, default or named.
    covers: [state.attribute-stack]
    matrix:
      target: $targets
      texture: {default: 0, named: 5}
    steps:
      - glBindTexture: [$target.bind, $texture]
      - glTexParameterf: [$target.bind, GL_TEXTURE_PRIORITY, 0.25]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexParameterf: [$target.bind, GL_TEXTURE_PRIORITY, 0.75]
      - glPopAttrib: []
      - bound_priority_is: [$target.bind, 0.25]

  - name: only_bound_textures
    about: The textures that were bound, on any unit, are restored; one bound later is not.
    covers: [state.attribute-stack]
    needs: gl >= 1.3
    steps:
      - three_textures: []
      - glBindTexture: [GL_TEXTURE_2D, $a]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $b]
      - glPrioritizeTextures: [2, [$a, $b], [0.25, 0.5]]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glBindTexture: [GL_TEXTURE_2D, $c]
      - glPrioritizeTextures: [3, [$a, $b, $c], [0, 0, 0]]
      - glPopAttrib: []
      - priority_is: [$a, 0.25]
      - priority_is: [$b, 0.5]
      - priority_is: [$c, 0]

  - name: only_the_texture_bit
    about: Each level of the stack has its own priority, and other bits save none.
    covers: [state.attribute-stack]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPushAttrib: [GL_ALL_ATTRIB_BITS]
      - glPrioritizeTextures: [1, [$tex], [0.5]]
      - glPushAttrib: [GL_ALL_ATTRIB_BITS ^ GL_TEXTURE_BIT]
      - glPrioritizeTextures: [1, [$tex], [0.25]]
      - glPopAttrib: []
      - priority_is: [$tex, 0.25]
      - glPopAttrib: []
      - priority_is: [$tex, 1]

  - name: every_unit
    about: The texture of each fixed-function unit gets its own priority back.
    covers: [state.attribute-stack]
    needs: gl >= 1.3
    steps:
      - glGetIntegerv: [GL_MAX_TEXTURE_UNITS]
        as: units
      - for: {unit: {from: 0, below: $units}}
        do:
          - glActiveTexture: [GL_TEXTURE0 + $unit]
          - glBindTexture: [GL_TEXTURE_2D, 1 + $unit]
          - glPrioritizeTextures: [1, [1 + $unit], [1.0 / (2 + $unit)]]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - for: {unit: {from: 0, below: $units}}
        do: [glPrioritizeTextures: [1, [1 + $unit], [0.75]]]
      - glPopAttrib: []
      - for: {unit: {from: 0, below: $units}}
        do: [priority_is: [1 + $unit, 1.0 / (2 + $unit)]]
