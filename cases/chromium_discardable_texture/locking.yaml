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
      - glIsTexture: [$tex]
        returns: GL_FALSE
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
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - need_kept: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [2, 1], is: {pattern: 2}}
      - draw: {size: [1, 1], is: {pattern: 3}}
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S]
        returns: GL_MIRRORED_REPEAT
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T]
        returns: GL_CLAMP_TO_EDGE
      - glUnlockTextureCHROMIUM: [$tex]
      - bound_is: [0]
      - relock: [$tex, 1]

  - name: evicted_is_deleted
    about: After a failed lock the name is not initialised, and binding it makes a new texture.
    covers: [state.evicted]
    steps:
      - discardable: [tex, 1]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - need_evicted: []
      - glLockTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - glUnlockTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
        returns: GL_LINEAR
      - glInitializeDiscardableTextureCHROMIUM: [$tex]

  - name: deleted_starts_afresh
    about: A new texture under a deleted one's name has no image, and is not initialised if the old one was locked.
    covers: [state.deleted]
    matrix: {was_locked: {locked: true, unlocked: false}}
    steps:
      - discardable: [tex, 1]
      - if: not $was_locked
        then: [glUnlockTextureCHROMIUM: [$tex]]
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [4, 2], is: black}
      # Deleting an unlocked texture is as deleting a deleted one, so the text does not make it end anything.
      - if: $was_locked
        then:
          - glUnlockTextureCHROMIUM: [$tex]
            error: GL_INVALID_VALUE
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

  - name: deleted_cannot_be_locked
    about: A texture that was deleted while locked does not come back.
    covers: [state.deleted]
    steps:
      - filled: [ordinary, 2]
      - discardable: [tex, 1]
      - glDeleteTextures: [2, [$ordinary, $tex]]
      - glLockTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
        returns: GL_FALSE
      - glIsTexture: [$tex]
        returns: GL_FALSE

  - name: acts_on_the_named_texture
    about: All three commands take the texture that they name, and leave the bound one alone.
    covers: [state.initialised, state.unlocked, state.relocked]
    steps:
      - filled: [tex, 1]
      - filled: [bound, 2]
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - bound_is: [$bound]
      - glUnlockTextureCHROMIUM: [$tex]
      - bound_is: [$bound]
      - relock: [$tex, 1]
      - bound_is: [$bound]
      - draw: {size: [4, 2], is: {pattern: 2}}
      - glInitializeDiscardableTextureCHROMIUM: [$bound]
      - need_kept: []

  - name: cube_map
    about: A cube map is unlocked and locked whole.
    covers: [state.initialised, state.unlocked, state.relocked]
    steps:
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, 1]
      - glInitializeDiscardableTextureCHROMIUM: [1]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face}]
      - glUnlockTextureCHROMIUM: [1]
      - glGetIntegerv: [GL_TEXTURE_BINDING_CUBE_MAP]
        returns: 0
      - glLockTextureCHROMIUM: [1]
        as: kept
      - glIsTexture: [1]
        returns: $kept
      - need_kept: []
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, 1]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do: [draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [2, 2], is: {pattern: $face}}]

  - name: relocked_is_safe_again
    about: After a lock that succeeds, later unlocks and allocations do not take the texture.
    covers: [behaviour.only-unlocked]
    steps:
      - discardable: [tex, 1]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - need_kept: []
      - discardable: [next, 2]
      - glUnlockTextureCHROMIUM: [$next]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - shows: [$tex, 1]
      - relock: [$next, 2]
