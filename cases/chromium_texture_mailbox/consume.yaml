spec: chromium_texture_mailbox
cases:
  - name: reaches_another_context
    about: The consumer samples and reads the texture, and the mailbox still holds it.
    covers: [$way.clause]
    matrix:
      way:
        consume: {clause: state.consumed, steps: $consumers.consume.steps}
        create_and_consume: {clause: state.created-and-consumed, steps: $consumers.create_and_consume.steps}
      second: $others
    steps:
      - produced: []
      - create_context: $second
      - go_to: [other]
      - $way.steps
      - bound_is: [$got]
      - draw: {size: [4, 2], is: {pattern: 1}}
      - shows: [$got, 1]
      - holds: [$box, 1]

  - name: deletes_the_bound_texture
    about: The texture that had the name is destroyed, which empties its own mailbox.
    covers: [state.consumed, state.orphaned]
    steps:
      - produced: []
      - filled: [own, 2]
      - glGenMailboxCHROMIUM: []
        as: old
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $old]
      - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - is_empty: [$old]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glBindTexture: [GL_TEXTURE_2D, $own]
      - draw: {size: [4, 2], is: {pattern: 1}}

  - name: into_itself
    about: Consuming a texture into its own only name does not lose it.
    covers: [state.consumed]
    steps:
      - produced: []
      - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
      - shows: [$sent, 1]

  - name: create_leaves_the_binding
    about: Each call gives a name of its own, which is a texture at once, and binds nothing.
    covers: [state.created-and-consumed]
    steps:
      - produced: []
      - filled: [own, 2]
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        as: first
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        as: second
      - glGenTextures: [1]
        as: later
      - let: {names: [0, $sent, $own, $first, $second, $later]}
      - check: distinct($names)
      - glIsTexture: [$first]
        returns: GL_TRUE
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $first]
        error: GL_INVALID_OPERATION
      - bound_is: [$own]
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: changes_go_both_ways
    about: Texels, sizes and parameters that one side changes show on the other.
    covers: [behaviour.shared-object]
    matrix: {consumer: $consumers, second: $others}
    steps:
      - produced: []
      - create_context: $second
      - go_to: [other]
      - $consumer.steps
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - go_to: [main]
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - draw: {size: [4, 2], is: {layers: [{pattern: 1}, {color: red, at: [1, 0], size: [2, 1]}]}}
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T]
        returns: GL_CLAMP_TO_EDGE
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 3}]
      - go_to: [other]
      - glBindTexture: [GL_TEXTURE_2D, $got]
      - draw: {size: [2, 8], is: {pattern: 3}}

  - name: every_level_comes_along
    about: The consumer samples the lower levels too.
    covers: [behaviour.shared-object]
    matrix: {consumer: $consumers}
    steps:
      - produced: []
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 3}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - create_context: {name: other}
      - go_to: [other]
      - $consumer.steps
      - draw: {size: [2, 1], is: {pattern: 2}}
      - draw: {size: [1, 1], is: {pattern: 3}}

  - name: every_face_comes_along
    about: A cube map travels whole. The spec's words name a face as the target; Chromium took the cube map.
    covers: [behaviour.shared-object]
    steps:
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, 1]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face}]
      - glGenMailboxCHROMIUM: []
        as: box
      - let: {target: GL_TEXTURE_CUBE_MAP}
      - glProduceTextureCHROMIUM: [$target, $box]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
        error_as: refused
      - if: $refused
        then:
          - let: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X}
          - glProduceTextureCHROMIUM: [$target, $box]
      - create_context: {name: other}
      - go_to: [other]
      - is_empty: [$box]
      - glCreateAndConsumeTextureCHROMIUM: [$target, $box]
        as: got
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $got]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do: [draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [2, 2], is: {pattern: $face}}]

  - name: usage_comes_along
    about: The usage is a parameter like any other.
    covers: [behaviour.shared-object]
    api: [gles2]
    needs: GL_ANGLE_texture_usage
    matrix: {consumer: $consumers}
    steps:
      - produced: []
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, GL_FRAMEBUFFER_ATTACHMENT_ANGLE]
      - create_context: {name: other}
      - go_to: [other]
      - $consumer.steps
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE]
        returns: GL_FRAMEBUFFER_ATTACHMENT_ANGLE

  - name: priority_is_shared
    about: A priority set through the consumer's name is the producer's too.
    covers: [behaviour.shared-object]
    api: [gl]
    matrix: {consumer: $consumers}
    steps:
      - produced: []
      - create_context: {name: other}
      - go_to: [other]
      - $consumer.steps
      - glPrioritizeTextures: [1, [$got], [0.25]]
      - go_to: [main]
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_PRIORITY]
        returns: {near: 0.25, within: 0.004}
