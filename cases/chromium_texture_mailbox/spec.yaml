id: chromium_texture_mailbox
title: CHROMIUM_texture_mailbox
revision: 2 June 2014, with 64-byte names
url: https://chromium.googlesource.com/chromium/src/+/main/gpu/GLES2/extensions/CHROMIUM/CHROMIUM_texture_mailbox.txt
api: [gl, gles2]
extensions: [GL_CHROMIUM_texture_mailbox]
# Later revisions kept the extension string, and dropped or changed these.
entry_points:
  - glGenMailboxCHROMIUM
  - glProduceTextureCHROMIUM
  - glProduceTextureDirectCHROMIUM
  - glConsumeTextureCHROMIUM
  - glCreateAndConsumeTextureCHROMIUM

define:
  # Makes and binds a 4 by 2 texture that shows a pattern.
  filled:
    takes: [name, seed]
    steps:
      - filled_texture: {as: $name, size: [4, 2], data: {pattern: $seed}}
  shows:
    takes: [texture, seed]
    steps:
      - texels: {texture: $texture, size: [4, 2], is: {pattern: $seed}}
  bound_is:
    takes: [texture]
    steps:
      - state_is: [GL_TEXTURE_BINDING_2D, $texture]
  attach:
    takes: [texture]
    steps:
      - new_framebuffer: {as: framebuffer}
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $texture, 0]
  # Leaves the texture `sent`, with pattern 1, bound and in the mailbox `box`.
  produced:
    steps:
      - filled: [sent, 1]
      - glGenMailboxCHROMIUM: []
        as: box
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
  holds:
    takes: [mailbox, seed]
    steps:
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $mailbox]
        as: peek
      - shows: [$peek, $seed]
      - glDeleteTextures: [1, [$peek]]
  is_empty:
    takes: [mailbox]
    steps:
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $mailbox]
        error: GL_INVALID_OPERATION
  # Each leaves the mailbox's texture bound, under the name `got`.
  consumers:
    consume:
      steps:
        - filled: [got, 9]
        - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
    create_and_consume:
      steps:
        - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
          as: got
        - glBindTexture: [GL_TEXTURE_2D, $got]
  # Each puts the texture `own`, which is bound, into the mailbox `into` with the target `on`.
  producers:
    produce: {call: glProduceTextureCHROMIUM, args: [$on, $into]}
    produce_direct: {call: glProduceTextureDirectCHROMIUM, args: [$own, $on, $into]}
  produce:
    takes: [on, into]
    steps:
      - $producer.call: $producer.args
  try_to_produce:
    steps:
      - if: $by_name
        then:
          - glProduceTextureDirectCHROMIUM: [$own, $target, $box]
            error: [GL_NO_ERROR, GL_INVALID_OPERATION]
            error_as: refusal
        else:
          - glProduceTextureCHROMIUM: [$target, $box]
            error: [GL_NO_ERROR, GL_INVALID_OPERATION]
            error_as: refusal
  # Leaves a cube map bound as `own` and in `box`, and the target that the driver took in `target`.
  # The spec's words name a face as the target; Chromium took the cube map.
  produced_cube_map:
    takes: [by_name]
    steps:
      - glGenTextures: [1]
        as: own
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $own]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face}]
      - glGenMailboxCHROMIUM: []
        as: box
      - let: {target: GL_TEXTURE_CUBE_MAP}
      - try_to_produce: []
      - if: $refusal
        then:
          - let: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X}
          - try_to_produce: []
      - check: not $refusal
  faces_show:
    steps:
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do: [draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [2, 2], is: {pattern: $face}}]
  # None of these is an initial value, or the one that `filled` sets.
  parameters:
    min_filter: {name: GL_TEXTURE_MIN_FILTER, value: GL_LINEAR}
    wrap_s: {name: GL_TEXTURE_WRAP_S, value: GL_MIRRORED_REPEAT}
    wrap_t: {name: GL_TEXTURE_WRAP_T, value: GL_CLAMP_TO_EDGE}
  set_parameters:
    steps:
      - for: {each: $parameters}
        do: [glTexParameteri: [GL_TEXTURE_2D, $each.name, $each.value]]
  parameters_are_set:
    steps:
      - for: {each: $parameters}
        do:
          - glGetTexParameteriv: [GL_TEXTURE_2D, $each.name]
            returns: $each.value
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
        returns: GL_NEAREST
  each_byte: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25,
    26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
    52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63]
  others:
    unshared: {name: other}
    shared: {name: other, share: main}
    thread: {name: other, thread: true}

clauses:
  - id: errors.produce-target
    kind: error
    section: glProduceTextureCHROMIUM
    summary: Producing with an invalid target raises INVALID_OPERATION.
  - id: errors.produce-mailbox
    kind: error
    section: glProduceTextureCHROMIUM
    summary: Producing into a name that was not generated raises INVALID_OPERATION.
    reading: A mailbox is "invalid" if glGenMailboxCHROMIUM did not return its name. Chromium took any name.
  - id: errors.produce-keeps-association
    kind: error
    section: glProduceTextureCHROMIUM
    summary: A produce that fails leaves the mailbox as it was.
  - id: errors.consume-target
    kind: error
    section: glConsumeTextureCHROMIUM
    summary: Consuming with an invalid target raises INVALID_OPERATION.
  - id: errors.consume-mailbox
    kind: error
    section: glConsumeTextureCHROMIUM
    summary: Consuming from a name that was not generated raises INVALID_OPERATION.
  - id: errors.consume-empty
    kind: error
    section: glConsumeTextureCHROMIUM
    summary: Consuming from a mailbox with no texture raises INVALID_OPERATION.
  - id: errors.consume-other-target
    kind: error
    section: glConsumeTextureCHROMIUM
    summary: Consuming a texture of another target raises INVALID_OPERATION.
  - id: errors.consume-nameless
    kind: error
    section: glConsumeTextureCHROMIUM
    summary: Consuming into a bound texture that has lost its name raises INVALID_OPERATION.
  - id: errors.consume-keeps-texture
    kind: error
    section: glConsumeTextureCHROMIUM
    summary: A consume that fails leaves the bound texture as it was.
  - id: state.generated
    kind: state
    section: glGenMailboxCHROMIUM
    summary: Each name is 64 bytes, new, and unlike the ones before it.
  - id: state.produced
    kind: state
    section: glProduceTextureCHROMIUM
    summary: Producing ties the bound texture to the mailbox and does not change it.
  - id: state.produced-direct
    kind: state
    section: glProduceTextureDirectCHROMIUM
    summary: The direct form ties the named texture and leaves the bindings alone.
  - id: state.several-mailboxes
    kind: state
    section: glProduceTextureCHROMIUM
    summary: One texture can be in several mailboxes.
  - id: state.replaced
    kind: state
    section: glProduceTextureCHROMIUM
    summary: Producing again ends the earlier association, and harms neither that texture nor its consumers.
  - id: state.orphaned
    kind: state
    section: glProduceTextureCHROMIUM
    summary: A mailbox does not keep its texture alive, and is empty once the texture is destroyed.
  - id: state.consumed
    kind: state
    section: glConsumeTextureCHROMIUM
    summary: Consuming deletes the bound texture and points its name at the mailbox's texture.
  - id: state.created-and-consumed
    kind: state
    section: glCreateAndConsumeTextureCHROMIUM
    summary: This form returns a new name for the texture and leaves the bindings alone.
  - id: state.lifetime
    kind: state
    section: glConsumeTextureCHROMIUM
    summary: The texture lives while any context has a name, a binding or an attachment for it.
  - id: behaviour.shared-object
    kind: behaviour
    section: glConsumeTextureCHROMIUM; ES 2.0 appendix C
    summary: Producer and consumers share one object, with all its images and parameters.
  - id: behaviour.scope
    kind: behaviour
    section: glGenMailboxCHROMIUM
    summary: How far a name reaches beyond one display is up to the implementation.
    untestable: Every outcome is allowed.
