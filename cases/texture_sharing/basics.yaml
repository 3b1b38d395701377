# What the steps for further contexts rely on. Where one of these fails, the failures that follow from it
# are reported under it. harness/src/reliance.rs names them.
spec: texture_sharing
cases:
  - name: shared_context_is_made
    about: A context that shares with another can be made and made current.
    covers: [behaviour.shared-names]
    steps:
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glFinish: []
      - create_context: {name: peer, share: main}
      - switch_context: peer
      - glIsTexture: [$tex]
        returns: GL_TRUE

  - name: second_thread_takes_a_context
    about: A second thread can make a context current while the first thread has another.
    covers: [behaviour.threads]
    steps:
      - create_context: {name: peer, thread: true}
      - switch_context: peer
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: 0
