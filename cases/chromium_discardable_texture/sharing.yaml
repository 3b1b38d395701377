spec: chromium_discardable_texture
define:
  produced_and_relocked:
    steps:
      - discardable: [tex, 1]
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - glUnlockTextureCHROMIUM: [$tex]
      - relock: [$tex, 1]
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
    about: A mailbox holds nothing after a lock that fails.
    covers: [state.evicted]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - produced_and_relocked: []
      - need_evicted: []
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        error: GL_INVALID_OPERATION

  - name: relocked_is_in_its_mailbox
    about: A mailbox holds the texture after a lock that succeeds.
    covers: [state.relocked]
    needs: GL_CHROMIUM_texture_mailbox
    steps:
      - produced_and_relocked: []
      - need_kept: []
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
      - shows: [$got, 1]

  - name: a_producer_keeps_its_texture
    about: A consumer that unlocks its name takes nothing from the producer or the mailbox.
    covers: [behaviour.only-unlocked]
    needs: GL_CHROMIUM_texture_mailbox
    matrix: {threaded: {same_thread: false, own_thread: true}}
    steps:
      - filled: [tex, 1]
      - {glGenMailboxCHROMIUM: [], as: box}
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - create_context: {name: other, thread: $threaded}
      - go_to: other
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
      - glInitializeDiscardableTextureCHROMIUM: [$got]
      - glUnlockTextureCHROMIUM: [$got]
      - go_to: main
      - draw: {size: [4, 2], is: {pattern: 1}}
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: again}
      - shows: [$again, 1]
      - go_to: other
      - relock: [$got, 1]
