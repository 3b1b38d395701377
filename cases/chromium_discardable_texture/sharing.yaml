spec: chromium_discardable_texture
cases:
  - name: across_a_share_group
    about: One context initialises, another unlocks, and the first locks.
    covers: [behaviour.share-group]
    matrix: {threaded: {same_thread: false, own_thread: true}}
    steps:
      - discardable: [tex, 1]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - create_context: {name: other, share: main, thread: $threaded}
      - go_to: [other]
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - glUnlockTextureCHROMIUM: [$tex]
      - go_to: [main]
      - relock: [$tex, 1]

  - name: locked_by_another_context
    about: Another context of the group can lock the texture, even after the one that unlocked it is destroyed.
    covers: [behaviour.share-group]
    steps:
      - discardable: [tex, 1]
      - glUnlockTextureCHROMIUM: [$tex]
      - create_context: {name: other, share: main}
      - go_to: [other]
      - destroy_context: main
      - relock: [$tex, 1]

  - name: not_outside_it
    about: The same name in another share group is not initialised.
    covers: [behaviour.share-group]
    steps:
      - discardable: [tex, 1]
      - create_context: {name: other}
      - go_to: [other]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glUnlockTextureCHROMIUM: [$tex]
        error: GL_INVALID_VALUE
      - go_to: [main]
      - shows: [$tex, 1]

  - name: a_consumer_keeps_its_texture
    about: Unlocking acts as deleting one name, so a mailbox's consumer is not harmed.
    covers: [state.unlocked, behaviour.only-unlocked]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - discardable: [tex, 1]
      - glGenMailboxCHROMIUM: []
        as: box
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - create_context: {name: other}
      - go_to: [other]
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        as: got
      - go_to: [main]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - go_to: [other]
      - shows: [$got, 1]

  - name: eviction_empties_a_mailbox
    about: A mailbox holds the texture after a lock that succeeds, and nothing after one that fails.
    covers: [state.relocked, state.evicted]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - discardable: [tex, 1]
      - glGenMailboxCHROMIUM: []
        as: box
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
      - if: $kept
        then:
          - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
            as: got
          - shows: [$got, 1]
        else:
          - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
            error: GL_INVALID_OPERATION
