spec: chromium_discardable_texture
define:
  not_textures: {zero: 0, unused: $tex + 100, deleted_texture: $deleted}
  set_up:
    steps:
      - discardable: [deleted, 2]
      - discardable: [tex, 1]
      - glDeleteTextures: [1, [$deleted]]
cases:
  - name: initialize_no_texture
    about: Only a texture can be initialised, and trying does not make one.
    covers: [errors.initialize-unknown]
    matrix: {bad: $not_textures}
    steps:
      - set_up: []
      - glInitializeDiscardableTextureCHROMIUM: [$bad]
        error: GL_INVALID_VALUE
      - glIsTexture: [$bad]
        returns: GL_FALSE
      - shows: [$tex, 1]

  - name: initialize_twice
    about: A second initialisation fails, locked or not, and adds no lock.
    covers: [errors.initialize-twice]
    steps:
      - discardable: [tex, 1]
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - shows: [$tex, 1]
      - glUnlockTextureCHROMIUM: [$tex]
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - glIsTexture: [$tex]
        returns: GL_FALSE
      - relock: [$tex, 1]

  - name: unlock_uninitialised
    about: An ordinary texture cannot be unlocked and stays bound; nor can a name that is no texture.
    covers: [errors.unlock-uninitialised]
    steps:
      - set_up: []
      - filled: [ordinary, 3]
      - for: {bad: [$ordinary, 0, $tex + 100, $deleted]}
        do:
          - glUnlockTextureCHROMIUM: [$bad]
            error: GL_INVALID_VALUE
      - draw: {size: [4, 2], is: {pattern: 3}}
      - shows: [$tex, 1]
      - glUnlockTextureCHROMIUM: [$tex]
      - glInitializeDiscardableTextureCHROMIUM: [$ordinary]

  - name: lock_uninitialised
    about: Locking an ordinary texture fails, and unlike a lock that comes too late does not delete it.
    covers: [errors.lock-uninitialised]
    steps:
      - set_up: []
      - filled: [ordinary, 3]
      - for: {bad: [$ordinary, 0, $tex + 100, $deleted]}
        do:
          - glLockTextureCHROMIUM: [$bad]
            error: GL_INVALID_VALUE
            returns: GL_FALSE
      - shows: [$ordinary, 3]
      - glInitializeDiscardableTextureCHROMIUM: [$ordinary]
