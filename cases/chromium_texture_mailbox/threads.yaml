spec: chromium_texture_mailbox
# The two threads really overlap. Each case holds for every order in which their calls can fall.
define:
  rounds: {below: 50}
  second_thread:
    steps:
      - create_context: {name: other, thread: true}
      - glFinish: []
cases:
  - name: both_consume_and_delete
    about: Two threads that keep making and deleting names for one texture neither lose it nor keep it for good.
    covers: [state.lifetime, state.orphaned]
    steps:
      - produced: []
      - second_thread: []
      - parallel:
          main:
            - for: {i: $rounds}
              do:
                - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: mine}
                - glDeleteTextures: [1, [$mine]]
          other:
            - for: {j: $rounds}
              do:
                - new_texture: {as: theirs}
                - glConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
                - glDeleteTextures: [1, [$theirs]]
      - holds: [$box, 1]
      - glDeleteTextures: [1, [$sent]]
      - is_empty: [$box]

  - name: consumed_while_it_is_replaced
    about: A consumer gets the texture from before a produce or the one from after it, whole.
    covers: [state.replaced]
    steps:
      - produced: []
      - filled: [next, 2]
      - second_thread: []
      - parallel:
          main:
            - for: {i: $rounds}
              do:
                - glProduceTextureDirectCHROMIUM: [$next, GL_TEXTURE_2D, $box]
                - glProduceTextureDirectCHROMIUM: [$sent, GL_TEXTURE_2D, $box]
          other:
            - for: {j: {below: 10}}
              do:
                - {glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box], as: got}
                - texels: {texture: $got, size: [4, 2], is: {any: [{pattern: 1}, {pattern: 2}]}}
      - holds: [$box, 1]

  - name: consumed_while_it_is_deleted
    about: A consume that races with the last deletion fails, or else gives a texture that lives on.
    covers: [state.lifetime, state.orphaned]
    steps:
      - produced: []
      - second_thread: []
      - parallel:
          main: [glDeleteTextures: [1, [$sent]]]
          other:
            - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
              error: [GL_NO_ERROR, GL_INVALID_OPERATION]
              error_as: refusal
              as: got
      - go_to: other
      - if: not $refusal
        then:
          - shows: [$got, 1]
          - glDeleteTextures: [1, [$got]]
      - is_empty: [$box]
