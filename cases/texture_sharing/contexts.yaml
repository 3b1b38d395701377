spec: texture_sharing
cases:
  - name: textures_outlive_their_maker
    about: Textures survive the context that made, bound and sampled them.
    covers: [behaviour.survives-context, behaviour.threads]
    matrix:
      thread: $threads
    steps:
      - create_context: {name: peer, share: main, thread: $thread.own}
      - go_to: peer
      - new_2d: [unbound, 1]
      - new_2d: [bound, 2]
      - draw: {size: [8, 4], is: {pattern: 2}}
      - go_to: main
      - destroy_context: peer
      - glBindTexture: [GL_TEXTURE_2D, $unbound]
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glBindTexture: [GL_TEXTURE_2D, $bound]
      - draw: {size: [8, 4], is: {pattern: 2}}

  - name: group_outlives_its_founder
    about: With the first context gone, its textures remain and new contexts can still join.
    covers: [behaviour.survives-context, behaviour.transitive]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - go_to: peer
      - destroy_context: main
      - create_context: {name: late, share: peer}
      - switch_context: late
      - glGenTextures: [1]
        returns: {not: $tex}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: orphan_outlives_the_deleter
    about: A texture held by one binding survives the context that made, attached and deleted it.
    covers: [behaviour.survives-context, behaviour.bound-keeps-alive]
    needs: es or gl >= 3.2
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - attach: [fbo, $tex]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - go_to: peer
      - destroy_context: main
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: destruction_leaves_the_others_alone
    about: The end of a context that used a texture changes neither it nor its bindings and attachments elsewhere.
    covers: [behaviour.survives-context]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [attached, 2]
      - attach: [mine, $attached]
      - new_filled: [tex, 1]
      - go_to: peer
      - glBindTexture: [$t.bind, $tex]
      - attach: [theirs, $attached]
      - go_to: main
      - destroy_context: peer
      - glIsTexture: [$tex]
        returns: GL_TRUE
      - glIsTexture: [$attached]
        returns: GL_TRUE
      - glGetIntegerv: [$t.binding]
        returns: $tex
      - shows: [1]
      - reads: [{pattern: 2}]

  - name: names_and_parameters_outlive_their_maker
    about: What a destroyed context generated stays reserved, and what it set stays set.
    covers: [behaviour.survives-context, behaviour.shared-names]
    steps:
      - create_context: {name: peer, share: main}
      - go_to: peer
      - glGenTextures: [2]
        as: [reserved, tex]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]
      - change_parameters: [glTexParameteri, GL_TEXTURE_CUBE_MAP]
      - go_to: main
      - destroy_context: peer
      - glGenTextures: [2]
        as: [a, b]
      - let: {names: [$reserved, $tex, $a, $b]}
      - check: distinct($names)
      - glBindTexture: [GL_TEXTURE_2D, $reserved]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]
      - parameters_are_changed: [GL_TEXTURE_CUBE_MAP]

  - name: another_group_ends
    about: The end of another group takes nothing along, and a later group inherits nothing from it.
    covers: [behaviour.separate-groups]
    steps:
      - create_context: {name: peer}
      - new_2d: [tex, 1]
      - go_to: peer
      - new_2d: [gone, 2]
      - go_to: main
      - destroy_context: peer
      - draw: {size: [8, 4], is: {pattern: 1}}
      - create_context: {name: late}
      - switch_context: late
      - glIsTexture: [$gone]
        returns: GL_FALSE

  - name: new_member_starts_afresh
    about: A context that joins a group has the initial bindings and modes, and changes nobody else's.
    covers: [state.per-context]
    steps:
      - new_2d: [tex, 1]
      - attach: [fbo, $tex]
      - glActiveTexture: [GL_TEXTURE1]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 2]
      - create_context: {name: peer, share: main}
      - go_to: peer
      - for:
          state:
            unit: {name: GL_ACTIVE_TEXTURE, is: GL_TEXTURE0}
            texture: {name: GL_TEXTURE_BINDING_2D, is: 0}
            framebuffer: {name: GL_FRAMEBUFFER_BINDING, is: 0}
            alignment: {name: GL_UNPACK_ALIGNMENT, is: 4}
        do:
          - glGetIntegerv: [$state.name]
            returns: $state.is
      - go_to: main
      - for:
          state:
            unit: {name: GL_ACTIVE_TEXTURE, is: GL_TEXTURE1}
            framebuffer: {name: GL_FRAMEBUFFER_BINDING, is: $fbo}
            alignment: {name: GL_UNPACK_ALIGNMENT, is: 2}
        do:
          - glGetIntegerv: [$state.name]
            returns: $state.is
      - draw: {unit: 0, size: [8, 4], is: {pattern: 1}}

  - name: names_and_errors_across_threads
    about: Contexts on two threads have one space of names, and each its own bindings and error flag.
    covers: [behaviour.threads]
    steps:
      - create_context: {name: peer, share: main, thread: true}
      - glGenTextures: [2]
        as: [a, b]
      - glBindTexture: [GL_TEXTURE_2D, $a]
      - change_parameters: [glTexParameteri, GL_TEXTURE_2D]
      - go_to: peer
      - glGenTextures: [2]
        as: [c, d]
      - let: {names: [$a, $b, $c, $d]}
      - check: distinct($names)
      - glIsTexture: [$a]
        returns: GL_TRUE
      - glBindTexture: [GL_TEXTURE_2D, $a]
      - parameters_are_changed: [GL_TEXTURE_2D]
      - glBindTexture: [GL_TEXTURE_2D, $c]
      - glFinish: []
      - glBindTexture: [GL_RGBA, 0]
        error: pending
      - switch_context: main
      - glGetError: []
        returns: GL_NO_ERROR
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $a
      - glIsTexture: [$c]
        returns: GL_TRUE
      - glDeleteTextures: [1, [$a]]
      - glFinish: []
      - switch_context: peer
      - glGetError: []
        returns: GL_INVALID_ENUM
      - glIsTexture: [$a]
        returns: GL_FALSE
