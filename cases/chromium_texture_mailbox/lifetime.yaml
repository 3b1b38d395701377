spec: chromium_texture_mailbox
cases:
  - name: deleting_empties_every_mailbox
    about: A destroyed texture leaves its mailboxes, a new texture of that name does not enter them, and they can be used again.
    covers: [state.orphaned, errors.consume-empty]
    steps:
      - produced: []
      - glGenMailboxCHROMIUM: []
        as: second
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $second]
      - glDeleteTextures: [1, [$sent]]
      - glBindTexture: [GL_TEXTURE_2D, $sent]
      - is_empty: [$box]
      - is_empty: [$second]
      - filled: [next, 2]
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - holds: [$box, 2]

  - name: destroying_the_context_empties_it
    about: A texture dies with the last context of its share group.
    covers: [state.orphaned]
    steps:
      - produced: []
      - create_context: {name: partner, share: main}
      - create_context: {name: other}
      - go_to: [other]
      - destroy_context: main
      - holds: [$box, 1]
      - destroy_context: partner
      - is_empty: [$box]

  - name: held_by_a_consumer
    about: A consumer's name keeps the texture after the producer lets go, until it is deleted too.
    covers: [state.lifetime, state.orphaned]
    matrix:
      consumer: $consumers
      second: $others
      release:
        delete: [switch_context: main, glDeleteTextures: [1, [$sent]], go_to: [other]]
        destroy: [destroy_context: main]
    steps:
      - produced: []
      - create_context: $second
      - go_to: [other]
      - $consumer.steps
      - $release
      - shows: [$got, 1]
      - holds: [$box, 1]
      - glDeleteTextures: [1, [$got]]
      # A share group outlives one of its contexts, and with it the producer's name.
      - glIsTexture: [$sent]
        as: still_named
      - if: $still_named
        then: [glDeleteTextures: [1, [$sent]]]
      - is_empty: [$box]

  - name: held_by_a_binding
    about: A binding in another context keeps a deleted texture in its mailbox.
    covers: [state.lifetime, state.orphaned]
    steps:
      - produced: []
      - create_context: {name: other, share: main}
      - go_to: [other]
      - glDeleteTextures: [1, [$sent]]
      - holds: [$box, 1]
      - go_to: [main]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - go_to: [other]
      - is_empty: [$box]

  - name: held_by_an_attachment
    about: An attachment to a framebuffer that is not bound keeps a deleted texture in its mailbox.
    covers: [state.lifetime, state.orphaned]
    steps:
      - produced: []
      - attach: [$sent]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - glDeleteTextures: [1, [$sent]]
      - holds: [$box, 1]
      - glDeleteFramebuffers: [1, [$framebuffer]]
      - is_empty: [$box]

  - name: no_way_of_producing_holds_it
    about: Neither a mailbox that has the texture nor one that had it keeps it alive.
    covers: [state.orphaned, state.replaced]
    matrix: {producer: $producers}
    steps:
      - for: {name: [box, reused]}
        do:
          - glGenMailboxCHROMIUM: []
            as: $name
      - filled: [own, 1]
      - produce: [GL_TEXTURE_2D, $box]
      - produce: [GL_TEXTURE_2D, $reused]
      - let: {old: $own}
      - filled: [own, 2]
      - produce: [GL_TEXTURE_2D, $reused]
      - glDeleteTextures: [1, [$old]]
      - is_empty: [$box]
      - holds: [$reused, 2]

  - name: held_by_the_producer
    about: A consumer that deletes its name, or goes away, takes nothing from the producer or the mailbox.
    covers: [state.lifetime]
    matrix:
      consumer: $consumers
      release:
        delete: [glDeleteTextures: [1, [$got]], go_to: [main]]
        destroy: [go_to: [main], destroy_context: other]
    steps:
      - produced: []
      - create_context: {name: other}
      - go_to: [other]
      - $consumer.steps
      - $release
      - shows: [$sent, 1]
      - holds: [$box, 1]

  - name: two_names_in_one_context
    about: Deleting one of a texture's names leaves the texture under the other.
    covers: [state.lifetime, state.created-and-consumed]
    matrix: {goes: {first: {name: $sent, other: $got}, second: {name: $got, other: $sent}}}
    steps:
      - produced: []
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
      - glBindTexture: [GL_TEXTURE_2D, $goes.name]
      - glDeleteTextures: [1, [$goes.name]]
      - bound_is: [0]
      - {glIsTexture: [$goes.name], returns: GL_FALSE}
      - shows: [$goes.other, 1]
      - glDeleteTextures: [1, [$goes.other]]
      - is_empty: [$box]

  - name: held_until_the_attachment_goes
    about: The last attachment lets go when it is replaced, cleared, or destroyed with its context, and not when that fails.
    covers: [state.lifetime, state.orphaned]
    matrix:
      end:
        replaced: [filled: [next, 2], framebuffer_texture: {texture: $next}]
        cleared: [framebuffer_texture: {texture: 0}]
        renderbuffer:
          - new_renderbuffer: {}
          - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
        destroyed: [go_to: main, destroy_context: other]
    steps:
      - produced: []
      - create_context: {name: other}
      - go_to: other
      - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
      - attach: [$got]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - glDeleteTextures: [1, [$got]]
      - go_to: main
      - glDeleteTextures: [1, [$sent]]
      - go_to: other
      - glBindFramebuffer: [GL_FRAMEBUFFER, $framebuffer]
      - framebuffer_texture: {texture: $got, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
      - holds: [$box, 1]
      - $end
      - is_empty: [$box]

  - name: produced_after_its_deletion
    about: A texture that another context deleted is still the bound one, so it can be produced and gets a name again.
    covers: [state.produced, state.lifetime]
    steps:
      - {glGenMailboxCHROMIUM: [], as: box}
      - filled: [own, 1]
      - create_context: {name: other, share: main}
      - go_to: other
      - glDeleteTextures: [1, [$own]]
      - go_to: main
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]
      - holds: [$box, 1]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - is_empty: [$box]

  - name: failed_binding_holds_on
    about: A BindTexture that fails leaves the deleted texture on its unit, and so in its mailbox.
    covers: [state.lifetime]
    steps:
      - new_texture: {as: cube, target: GL_TEXTURE_CUBE_MAP}
      - produced: []
      - create_context: {name: other, share: main}
      - go_to: other
      - glDeleteTextures: [1, [$sent]]
      - go_to: main
      - {glBindTexture: [GL_TEXTURE_2D, $cube], error: GL_INVALID_OPERATION}
      - holds: [$box, 1]
