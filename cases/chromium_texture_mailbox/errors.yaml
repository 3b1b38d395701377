spec: chromium_texture_mailbox
define:
  bad_targets: [GL_RENDERBUFFER, GL_TEXTURE_BINDING_2D, 0]
  consume_commands: [glConsumeTextureCHROMIUM, glCreateAndConsumeTextureCHROMIUM]
  forge:
    takes: [byte]
    steps:
      - let: {forged: $box}
      - let: {forged.$byte: $box.$byte ^ 1}
  produce_is_refused:
    takes: [on, into]
    steps:
      - $producer.call: $producer.args
        error: GL_INVALID_OPERATION
  produce_fails:
    takes: [on, into]
    steps:
      - produce_is_refused: [$on, $into]
      - bound_is: [$own]
  refused:
    takes: [on, from]
    steps:
      - $consume: [$on, $from]
        error: GL_INVALID_OPERATION
      - bound_is: [$own]
      - draw: {size: [4, 2], is: {pattern: 2}}
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
        returns: GL_NEAREST
      - shows: [$own, 2]
cases:
  - name: produce_bad_target
    about: A produce with no texture target fails, and the mailbox keeps its texture.
    covers: [errors.produce-target, errors.produce-keeps-association]
    matrix: {producer: $producers, target: $bad_targets}
    steps:
      - produced: []
      - filled: [own, 2]
      - produce_fails: [$target, $box]
      - holds: [$box, 1]

  - name: produce_forged_name
    about: A name that is one bit away from a real one is no mailbox, and does not become one.
    covers: [errors.produce-mailbox, errors.produce-keeps-association]
    matrix: {producer: $producers, byte: [0, 16, 63]}
    steps:
      - produced: []
      - forge: [$byte]
      - filled: [own, 2]
      - produce_fails: [GL_TEXTURE_2D, $forged]
      - is_empty: [$forged]
      - holds: [$box, 1]

  - name: consume_bad_target
    about: A consume with no texture target fails and changes nothing.
    covers: [errors.consume-target, errors.consume-keeps-texture]
    matrix: {consume: $consume_commands, target: $bad_targets}
    steps:
      - produced: []
      - filled: [own, 2]
      - refused: [$target, $box]
      - holds: [$box, 1]

  - name: consume_forged_name
    about: Every byte of the name counts.
    covers: [errors.consume-mailbox, errors.consume-keeps-texture]
    matrix: {consume: $consume_commands, byte: [0, 16, 63]}
    steps:
      - produced: []
      - forge: [$byte]
      - filled: [own, 2]
      - refused: [GL_TEXTURE_2D, $forged]
      - $consume: [GL_TEXTURE_2D, $box]

  - name: consume_empty
    about: A mailbox that was generated but never produced into has nothing to give.
    covers: [errors.consume-empty, errors.consume-keeps-texture]
    matrix: {consume: $consume_commands}
    steps:
      - produced: []
      - glGenMailboxCHROMIUM: []
        as: empty
      - filled: [own, 2]
      - refused: [GL_TEXTURE_2D, $empty]
      - $consume: [GL_TEXTURE_2D, $box]

  - name: consume_other_target
    about: A 2D texture cannot be consumed as a cube map, however the cube map is named.
    covers: [errors.consume-other-target, errors.consume-keeps-texture]
    matrix: {consume: $consume_commands, target: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X]}
    steps:
      - produced: []
      - filled: [own, 2]
      - glGenTextures: [1]
        as: cube
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $cube]
      - refused: [$target, $box]
      - glGetIntegerv: [GL_TEXTURE_BINDING_CUBE_MAP]
        returns: $cube
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $cube]
      - holds: [$box, 1]

  - name: consume_into_a_deleted_texture
    about: A texture that another context deleted has no name to redefine, even if the name is used again.
    covers: [errors.consume-nameless, errors.consume-keeps-texture]
    matrix: {reuse: {name_free: false, name_reused: true}}
    steps:
      - produced: []
      - filled: [own, 2]
      - create_context: {name: other, share: main}
      - go_to: [other]
      - glDeleteTextures: [1, [$own]]
      - if: $reuse
        then: [glBindTexture: [GL_TEXTURE_2D, $own]]
      - go_to: [main]
      - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        error: GL_INVALID_OPERATION
      - draw: {size: [4, 2], is: {pattern: 2}}
      - holds: [$box, 1]

  - name: every_byte_counts
    about: A change to any one byte, and a name of zeros, give no mailbox.
    covers: [$use.clause]
    matrix:
      use:
        produce: {clause: errors.produce-mailbox, call: glProduceTextureCHROMIUM, args: [GL_TEXTURE_2D, $forged]}
        produce_direct: {clause: errors.produce-mailbox, call: glProduceTextureDirectCHROMIUM, args: [$own, GL_TEXTURE_2D, $forged]}
        consume: {clause: errors.consume-mailbox, call: glConsumeTextureCHROMIUM, args: [GL_TEXTURE_2D, $forged]}
        create_and_consume: {clause: errors.consume-mailbox, call: glCreateAndConsumeTextureCHROMIUM, args: [GL_TEXTURE_2D, $forged]}
    steps:
      - produced: []
      - filled: [own, 2]
      - for: {byte: $each_byte}
        do:
          - forge: [$byte]
          - $use.call: $use.args
            error: GL_INVALID_OPERATION
      - for: {byte: $each_byte}
        do: [let: {forged.$byte: 0}]
      - $use.call: $use.args
        error: GL_INVALID_OPERATION
      - holds: [$box, 1]

  - name: consume_a_cube_map_as_2d
    about: A cube map cannot be consumed as a 2D texture, and both stay as they were.
    covers: [errors.consume-other-target, errors.consume-keeps-texture]
    matrix: {consume: $consume_commands}
    steps:
      - produced_cube_map: [false]
      - filled: [own, 2]
      - refused: [GL_TEXTURE_2D, $box]
      - faces_show: []

  - name: produce_direct_other_target
    about: A texture that is named with another target is refused, or else enters the mailbox with its own.
    covers: [errors.produce-keeps-association, errors.consume-other-target]
    matrix: {target: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X]}
    steps:
      - produced: []
      - filled: [own, 2]
      # The spec does not say whether such a target is "not valid". Chromium refused it.
      - glProduceTextureDirectCHROMIUM: [$own, $target, $box]
        error: [GL_NO_ERROR, GL_INVALID_OPERATION]
        error_as: refusal
      - glCreateAndConsumeTextureCHROMIUM: [$target, $box]
        error: GL_INVALID_OPERATION
      - if: $refusal
        then: [holds: [$box, 1]]
        else: [holds: [$box, 2]]
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: target_of_another_dimension
    about: Only the targets of TexImage2D are valid, even where a texture has the other one.
    covers: [errors.produce-target, errors.produce-keeps-association]
    api: [glcore, gles3]
    matrix: {producer: $producers, t: targets where dimensions != 2}
    steps:
      - produced: []
      - new_texture: {as: own, target: $t.target}
      - produce_is_refused: [$t.target, $box]
      - holds: [$box, 1]
