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
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        as: again
      - texels: {texture: $again, size: [2, 8], is: {pattern: 3}}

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
    about: The consumer of a cube map gets all six faces.
    covers: [behaviour.shared-object]
    steps:
      - produced_cube_map: [false]
      - create_context: {name: other}
      - go_to: [other]
      - is_empty: [$box]
      - glCreateAndConsumeTextureCHROMIUM: [$target, $box]
        as: got
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $got]
      - faces_show: []

  - name: into_a_cube_map
    about: A cube map that was produced by name replaces the bound cube map, and not the 2D texture.
    covers: [state.consumed, state.produced-direct]
    steps:
      - produced_cube_map: [true]
      - create_context: {name: other}
      - go_to: [other]
      - filled: [flat, 9]
      - glGenTextures: [1]
        as: got
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $got]
      - glConsumeTextureCHROMIUM: [$target, $box]
      - faces_show: []
      - draw: {size: [4, 2], is: {pattern: 9}}

  - name: on_the_active_unit
    about: The active unit gets the new texture. The old one is deleted, so its other bindings and attachments go.
    covers: [state.consumed]
    needs: es or gl >= 1.3
    matrix: {unit: [0, 1]}
    steps:
      - produced: []
      - glActiveTexture: [GL_TEXTURE1 - $unit]
      - filled: [own, 2]
      - attach: [$own]
      - glActiveTexture: [GL_TEXTURE0 + $unit]
      - glBindTexture: [GL_TEXTURE_2D, $own]
      - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - bound_is: [$own]
      - draw: {size: [4, 2], is: {pattern: 1}}
      - glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE]
        returns: GL_NONE
      - glActiveTexture: [GL_TEXTURE1 - $unit]
      - bound_is: [0]

  - name: parameters_come_along
    about: The consumer finds the producer's parameters, and the producer keeps them.
    covers: [behaviour.shared-object]
    matrix: {consumer: $consumers}
    steps:
      - produced: []
      - set_parameters: []
      - create_context: {name: other}
      - go_to: [other]
      - $consumer.steps
      - parameters_are_set: []
      - go_to: [main]
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - parameters_are_set: []

  - name: passed_on
    about: A consumer can produce the texture again, and what the third context renders reaches the first.
    covers: [behaviour.shared-object]
    matrix: {consumer: $consumers}
    steps:
      - produced: []
      - create_context: {name: other}
      - create_context: {name: third}
      - go_to: [other]
      - $consumer.steps
      - glGenMailboxCHROMIUM: []
        as: box
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - go_to: [third]
      - $consumer.steps
      - shows: [$got, 1]
      - attach: [$got]
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - go_to: [main]
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - draw: {size: [4, 2], is: green}

  - name: usage_comes_along
    about: The consumer sees the TEXTURE_USAGE_ANGLE that the producer set.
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
