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
      - glGenTextures: [1]
        as: $name
      - glBindTexture: [GL_TEXTURE_2D, $$name]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
  shows:
    takes: [texture, seed]
    steps:
      - texels: {texture: $texture, size: [4, 2], is: {pattern: $seed}}
  bound_is:
    takes: [texture]
    steps:
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $texture
  attach:
    takes: [texture]
    steps:
      - glGenFramebuffers: [1]
        as: framebuffer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $framebuffer]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $texture, 0]
  go_to:
    takes: [context]
    steps:
      - glFinish: []
      - switch_context: $context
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
