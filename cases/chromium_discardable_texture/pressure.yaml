spec: chromium_discardable_texture
define:
  # Allocates about 300 MiB, which is more than Chromium's largest budget, where the driver's textures
  # are large enough. They are ordinary ones, so all that a driver can free is what was unlocked.
  fill_memory:
    steps:
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: largest}
      - let: {side: "min($largest, 2048)"}
      - for: {count: {below: 19}}
        do:
          - new_texture: {as: ballast}
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, $side, $side, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
            error: [GL_NO_ERROR, GL_OUT_OF_MEMORY]
            error_as: refusal
          - if: $refusal
            then: [skip: "the driver ran out of memory, after which its state is undefined"]
      - glFinish: []
cases:
  - name: takes_only_what_is_unlocked
    about: When memory is short, an unlocked texture is deleted, and every texture that is not unlocked is whole.
    covers: [behaviour.only-unlocked, state.evicted]
    steps:
      - filled: [ordinary, 1]
      - discardable: [locked, 2]
      - discardable: [relocked, 3]
      - unlock_and_lock: [$relocked]
      - let: {was_relocked: $kept}
      - discardable: [tex, 4]
      - glUnlockTextureCHROMIUM: [$tex]
      # Another share group has locked textures under the same names.
      - create_context: {name: other}
      - go_to: other
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - tex_image: {size: [4, 2], data: {pattern: 5}}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - go_to: main
      - fill_memory: []
      - {glLockTextureCHROMIUM: [$tex], as: kept}
      - {glIsTexture: [$tex], returns: $kept}
      - shows: [$ordinary, 1]
      - shows: [$locked, 2]
      - if: $was_relocked
        then: [shows: [$relocked, 3]]
      - go_to: other
      - shows: [$tex, 5]
      - go_to: main
      - if: $kept
        then: [shows: [$tex, 4]]
      - need_evicted: []
      - {glLockTextureCHROMIUM: [$tex], error: GL_INVALID_VALUE}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - draw: {size: [4, 2], is: black}

  - name: each_is_whole_or_gone
    about: Of many textures that are unlocked together, each that comes back has its own texels.
    covers: [behaviour.only-unlocked]
    steps:
      - {glGenTextures: [8], as: cache}
      - for: {i: [0, 1, 2, 3, 4, 5, 6, 7]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $cache.$i]
          - tex_image: {size: [64, 64], data: {pattern: $i}}
          - glInitializeDiscardableTextureCHROMIUM: [$cache.$i]
      - for: {i: [6, 0, 3, 7, 1, 4]}
        do: [glUnlockTextureCHROMIUM: [$cache.$i]]
      - for: {i: [7, 6, 4, 3, 1, 0]}
        do:
          - {glLockTextureCHROMIUM: [$cache.$i], as: kept}
          - {glIsTexture: [$cache.$i], returns: $kept}
          - if: $kept
            then: [texels: {texture: $cache.$i, size: [64, 64], is: {pattern: $i}}]
      - for: {i: [2, 5]}
        do: [texels: {texture: $cache.$i, size: [64, 64], is: {pattern: $i}}]
