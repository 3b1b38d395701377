spec: chromium_discardable_texture
cases:
  - name: initialised_works_as_before
    about: An initialised texture stays bound, and can be sampled, redefined and locked.
    covers: [state.initialised]
    steps:
      - discardable: [tex, 1]
      - draw: {size: [4, 2], is: {pattern: 1}}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glLockTextureCHROMIUM: [$tex]
        returns: GL_TRUE
      - shows: [$tex, 2]

  - name: unlocked_is_off_every_unit
    about: The units that had the texture fall back to the default one.
    covers: [state.unlocked]
    steps:
      - discardable: [tex, 1]
      - glActiveTexture: [GL_TEXTURE2]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glUnlockTextureCHROMIUM: [$tex]
      - for: {unit: [GL_TEXTURE2, GL_TEXTURE0]}
        do:
          - glActiveTexture: [$unit]
          - bound_is: [0]
          - draw: {size: [4, 2], is: black}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - relock: [$tex, 1]

  - name: unlocked_is_off_the_framebuffer
    about: The bound framebuffer loses the texture, and it cannot be attached again while unlocked.
    covers: [state.unlocked]
    steps:
      - discardable: [tex, 1]
      - attach: [$tex]
      - glUnlockTextureCHROMIUM: [$tex]
      - glClear: [GL_COLOR_BUFFER_BIT]
        error: GL_INVALID_FRAMEBUFFER_OPERATION
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
        error: GL_INVALID_OPERATION
      - relock: [$tex, 1]

  - name: relocked_is_whole
    about: A texture that survives keeps its parameters and levels, and goes round again.
    covers: [state.relocked]
    steps:
      - discardable: [tex, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 3}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - if: $kept
        then:
          - glBindTexture: [GL_TEXTURE_2D, $tex]
          - draw: {size: [2, 1], is: {pattern: 2}}
          - glUnlockTextureCHROMIUM: [$tex]
          - relock: [$tex, 1]

  - name: evicted_is_deleted
    about: After a failed lock the name is not initialised, and binding it makes a new texture.
    covers: [state.evicted]
    steps:
      - discardable: [tex, 1]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - if: not $kept
        then:
          - glLockTextureCHROMIUM: [$tex]
            error: GL_INVALID_VALUE
          - glUnlockTextureCHROMIUM: [$tex]
            error: GL_INVALID_VALUE
          - glBindTexture: [GL_TEXTURE_2D, $tex]
          - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
            returns: GL_LINEAR
          - glInitializeDiscardableTextureCHROMIUM: [$tex]

  - name: deleted_starts_afresh
    about: A new texture under a deleted one's name is not initialised.
    covers: [state.deleted]
    matrix: {before: {locked: [], unlocked: [glUnlockTextureCHROMIUM: [$tex]]}}
    steps:
      - discardable: [tex, 1]
      - $before
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glUnlockTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - draw: {size: [4, 2], is: black}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]

  - name: only_unlocked_textures_go
    about: Unlocking one texture and allocating more harms no locked or ordinary one.
    covers: [behaviour.only-unlocked]
    steps:
      - filled: [ordinary, 1]
      - discardable: [locked, 2]
      - discardable: [tex, 3]
      - glBindTexture: [GL_TEXTURE_2D, $locked]
      - glUnlockTextureCHROMIUM: [$tex]
      - bound_is: [$locked]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - relock: [$tex, 3]
      - shows: [$ordinary, 1]
      - shows: [$locked, 2]
