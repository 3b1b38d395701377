id: chromium_discardable_texture
title: CHROMIUM_discardable_texture
revision: 11 April 2017
url: https://chromium.googlesource.com/chromium/src/+/main/gpu/GLES2/extensions/CHROMIUM/CHROMIUM_discardable_texture.txt
api: [gles2]
extensions: [GL_CHROMIUM_discardable_texture]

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
  discardable:
    takes: [name, seed]
    steps:
      - filled: [$name, $seed]
      - glInitializeDiscardableTextureCHROMIUM: [$$name]
  # No call forces an eviction, so either result of a lock is legal. Leaves it in `kept`.
  relock:
    takes: [texture, seed]
    steps:
      - glLockTextureCHROMIUM: [$texture]
        returns: {any: [GL_TRUE, GL_FALSE]}
        as: kept
      - glIsTexture: [$texture]
        returns: $kept
      - if: $kept
        then:
          - note: the lock succeeded
          - shows: [$texture, $seed]
        else:
          - note: the lock failed
  # A case about one result of a lock has shown nothing if it got the other.
  need_kept:
    steps:
      - if: not $kept
        then: [skip: the driver discarded the texture]
  need_evicted:
    steps:
      - if: $kept
        then: [skip: the driver discarded nothing]
  unlock_and_lock:
    takes: [texture]
    steps:
      - glUnlockTextureCHROMIUM: [$texture]
      - {glIsTexture: [$texture], returns: GL_FALSE}
      - {glLockTextureCHROMIUM: [$texture], as: kept}
      - {glIsTexture: [$texture], returns: $kept}

clauses:
  - id: errors.initialize-unknown
    kind: error
    section: glInitializeDiscardableTextureCHROMIUM
    summary: Initialising a name that is no texture raises INVALID_VALUE.
  - id: errors.initialize-twice
    kind: error
    section: glInitializeDiscardableTextureCHROMIUM
    summary: Initialising a texture again raises INVALID_VALUE.
  - id: errors.unlock-uninitialised
    kind: error
    section: glUnlockTextureCHROMIUM
    summary: Unlocking a name that was not initialised raises INVALID_VALUE.
  - id: errors.lock-uninitialised
    kind: error
    section: glLockTextureCHROMIUM
    summary: Locking a name that was not initialised raises INVALID_VALUE.
  - id: state.initialised
    kind: state
    section: glInitializeDiscardableTextureCHROMIUM
    summary: An initialised texture is locked, and works as before.
  - id: state.unlocked
    kind: state
    section: glUnlockTextureCHROMIUM
    summary: An unlocked texture acts as deleted, also through bindings and attachments.
  - id: state.relocked
    kind: state
    section: glLockTextureCHROMIUM
    summary: After a lock that returns true, the texture is whole and can be unlocked again.
  - id: state.evicted
    kind: state
    section: glLockTextureCHROMIUM
    summary: After a lock that returns false, the texture is deleted.
  - id: state.deleted
    kind: state
    section: glInitializeDiscardableTextureCHROMIUM; ES 2.0 §3.7.13
    summary: Deleting a locked texture ends its initialisation, and deleting an unlocked one is no error.
  - id: behaviour.only-unlocked
    kind: behaviour
    section: Overview
    summary: Only unlocked textures are discarded.
  - id: behaviour.share-group
    kind: behaviour
    section: Overview; ES 2.0 appendix C
    summary: Initialisation and locks hold for the whole share group, and for no other.
  - id: behaviour.when
    kind: behaviour
    section: Overview
    summary: The driver chooses when to discard.
    untestable: No call forces or forbids it for an unlocked texture.
