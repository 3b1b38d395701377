spec: sampler_objects
cases:
  - name: samplers_are_shared_and_bindings_are_not
    about: A sharing context sees the sampler and its state, and an unrelated one does not.
    covers: [state.shared]
    steps:
      - bound_sampler: []
      - create_context: {name: peer, share: main}
      - create_context: {name: stranger}
      - go_to: peer
      - unit_has: [0, 0]
      - sampler_has: [GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - go_to: stranger
      - {glIsSampler: [$sampler], returns: GL_FALSE}
      - {glBindSampler: [0, $sampler], error: GL_INVALID_OPERATION}

  - name: a_change_from_another_context
    about: A change that another context has finished shows once the sampler is bound again.
    covers: [state.shared, behaviour.changes]
    matrix:
      thread: [false, true]
    steps:
      - base_only_texture: []
      - bound_sampler: {min_filter: GL_NEAREST_MIPMAP_NEAREST}
      - draw: {size: [8, 4], is: black}
      - create_context: {name: peer, share: main, thread: $thread}
      - go_to: peer
      - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - go_to: main
      - glBindSampler: [0, $sampler]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: deleted_by_another_context
    about: The sampler lasts while it is bound here, even after its name and its maker are gone.
    covers: [behaviour.deleted-in-use]
    steps:
      - create_context: {name: peer, share: main}
      - go_to: peer
      - bound_sampler: []
      - go_to: main
      - base_only_texture: []
      - glBindSampler: [0, $sampler]
      - go_to: peer
      - glDeleteSamplers: [1, [$sampler]]
      - {glIsSampler: [$sampler], returns: GL_FALSE}
      - bound_sampler: {as: successor, min_filter: GL_LINEAR_MIPMAP_LINEAR}
      - go_to: main
      - destroy_context: peer
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glBindSampler: [0, 0]
      - draw: {size: [8, 4], is: black}

  - name: two_threads_make_samplers_at_once
    about: Samplers that two sharing threads generate at the same time are all different, and keep their own state.
    covers: [state.shared, state.names]
    steps:
      - create_context: {name: peer, share: main, thread: true}
      - parallel:
          main:
            - for: {i: {below: 200}}
              do:
                - new_sampler: []
                - glSamplerParameteri: [$sampler, GL_TEXTURE_MIN_LOD, $i]
                - sampler_has: [GL_TEXTURE_MAX_LOD, 1000]
          peer:
            - for: {i: {below: 200}}
              do:
                - new_sampler: []
                - glSamplerParameteri: [$sampler, GL_TEXTURE_MAX_LOD, $i]
                - sampler_has: [GL_TEXTURE_MIN_LOD, -1000]
                - glDeleteSamplers: [1, [$sampler]]
