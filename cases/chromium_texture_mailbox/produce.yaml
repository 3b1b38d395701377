spec: chromium_texture_mailbox
cases:
  - name: names_are_unlike
    about: Names from one context and from two differ in most of their bytes, which a counter would not.
    covers: [state.generated]
    matrix: {second: $others}
    steps:
      - glGenMailboxCHROMIUM: []
        as: a
      - glGenMailboxCHROMIUM: []
        as: b
      - create_context: $second
      - switch_context: other
      - glGenMailboxCHROMIUM: []
        as: c
      - check: min(differing($a, $b), min(differing($a, $c), differing($b, $c))) >= 56

  - name: names_follow_no_step
    about: The step from one name to the next, as a sum or an exclusive or, does not repeat.
    covers: [state.generated]
    steps:
      - for: {name: [a, b, c]}
        do:
          - glGenMailboxCHROMIUM: []
            as: $name
      - let: {repeats: 0}
      - for: {i: $each_byte}
        do:
          - if: ($a.$i + $c.$i - 2 * $b.$i) & 255 == 0 or $a.$i == $c.$i
            then: [let: {repeats: $repeats + 1}]
      # Random names reach this less than once in 10^12 runs.
      - check: $repeats < 12

  - name: leaves_the_parameters
    about: Producing changes no parameter.
    covers: [state.produced, state.produced-direct]
    matrix: {producer: $producers}
    steps:
      - filled: [own, 1]
      - set_parameters: []
      - glGenMailboxCHROMIUM: []
        as: box
      - produce: [GL_TEXTURE_2D, $box]
      - parameters_are_set: []

  - name: before_any_image
    about: A texture can be produced first and filled afterwards.
    covers: [state.produced, state.produced-direct]
    matrix: {producer: $producers}
    steps:
      - glGenTextures: [1]
        as: own
      - glBindTexture: [GL_TEXTURE_2D, $own]
      - glGenMailboxCHROMIUM: []
        as: box
      - produce: [GL_TEXTURE_2D, $box]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - holds: [$box, 1]

  - name: takes_the_active_unit
    about: The texture on the active unit is produced, and stays as it was.
    covers: [state.produced]
    steps:
      - filled: [elsewhere, 2]
      - glActiveTexture: [GL_TEXTURE1]
      - produced: []
      - bound_is: [$sent]
      - draw: {size: [4, 2], is: {pattern: 1}}
      - glActiveTexture: [GL_TEXTURE0]
      - holds: [$box, 1]

  - name: direct_takes_the_named_texture
    about: The named texture is produced, not the bound one, which stays bound.
    covers: [state.produced-direct]
    steps:
      - filled: [named, 1]
      - filled: [bound, 2]
      - glGenMailboxCHROMIUM: []
        as: box
      - glProduceTextureDirectCHROMIUM: [$named, GL_TEXTURE_2D, $box]
      - bound_is: [$bound]
      - draw: {size: [4, 2], is: {pattern: 2}}
      - holds: [$box, 1]

  - name: several_mailboxes
    about: A texture stays in its first mailbox when it enters a second, and when that one is reused.
    covers: [state.several-mailboxes]
    steps:
      - produced: []
      - glGenMailboxCHROMIUM: []
        as: second
      - glProduceTextureDirectCHROMIUM: [$sent, GL_TEXTURE_2D, $second]
      - holds: [$box, 1]
      - holds: [$second, 1]
      - filled: [next, 2]
      - glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $second]
      - holds: [$box, 1]

  - name: replace
    about: The mailbox gives the new texture, also after the old one dies; earlier consumers keep the old one.
    covers: [state.replaced]
    matrix:
      again:
        produce: [glProduceTextureCHROMIUM: [GL_TEXTURE_2D, $box]]
        produce_direct: [glProduceTextureDirectCHROMIUM: [$next, GL_TEXTURE_2D, $box]]
      second: $others
    steps:
      - produced: []
      - glCreateAndConsumeTextureCHROMIUM: [GL_TEXTURE_2D, $box]
        as: early
      - create_context: $second
      - go_to: [other]
      - filled: [next, 2]
      - $again
      - go_to: [main]
      - holds: [$box, 2]
      - shows: [$early, 1]
      - glDeleteTextures: [2, [$sent, $early]]
      - holds: [$box, 2]
