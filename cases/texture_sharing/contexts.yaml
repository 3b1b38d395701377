spec: texture_sharing
cases:
  - name: textures_outlive_their_maker
    about: Textures survive the context that made, bound and sampled them.
    covers: [behaviour.survives-context, behaviour.threads]
    matrix:
      thread: $threads
    steps:
      - create_context: {name: peer, share: main, thread: $thread.own}
      - to_peer: []
      - new_2d: [unbound, 1]
      - new_2d: [bound, 2]
      - draw: {size: [8, 4], is: {pattern: 2}}
      - to_main: []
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
      - to_peer: []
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
      - to_peer: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - to_main: []
      - glDeleteTextures: [1, [$tex]]
      - to_peer: []
      - destroy_context: main
      - draw: {size: [8, 4], is: {pattern: 1}}
