spec: chromium_discardable_texture
# The two threads really overlap. Each case holds for every order in which their calls can fall.
define:
  # A cache of one entry, which makes a new texture each time.
  unlock_and_relock_new:
    takes: [name, locked, seed]
    steps:
      - discardable: [$name, $seed]
      - glUnlockTextureCHROMIUM: [$$name]
      - {glLockTextureCHROMIUM: [$$name], as: $locked}
      - {glIsTexture: [$$name], returns: $$locked}
      - if: $$locked
        then:
          - shows: [$$name, $seed]
          - glUnlockTextureCHROMIUM: [$$name]
cases:
  - name: two_caches_at_once
    about: Two threads that lock and unlock their own textures never get each other's, and lose no locked one.
    covers: [behaviour.only-unlocked, behaviour.share-group]
    matrix: {second: {shared: {name: other, share: main, thread: true}, unshared: {name: other, thread: true}}}
    steps:
      - discardable: [held, 3]
      - create_context: $second
      - parallel:
          main: [{for: {i: {below: 20}}, do: [unlock_and_relock_new: [mine, is_mine, 1]]}]
          other: [{for: {j: {below: 20}}, do: [unlock_and_relock_new: [theirs, is_theirs, 2]]}]
      - shows: [$held, 3]

  - name: unlocked_while_a_consumer_reads
    about: A consumer on another thread has the whole texture while the producer's name is unlocked and locked.
    covers: [behaviour.only-unlocked]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - discardable: [tex, 1]
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - create_context: {name: other, thread: true}
      - go_to: other
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
      - parallel:
          main: [unlock_and_lock: [$tex]]
          other: [{for: {j: {below: 10}}, do: [shows: [$got, 1]]}]
      - shows: [$got, 1]
