spec: sampler_objects
cases:
  - name: generated_names_are_samplers
    about: Unlike a texture's, a generated name is a sampler before it is bound.
    covers: [state.names]
    steps:
      - glGenSamplers: [8]
        as: names
      - check: distinct($names)
      - for: {name: [$names.0, $names.3, $names.7]}
        do:
          - check: $name != 0
          - {glIsSampler: [$name], returns: GL_TRUE}
      - {glIsSampler: [0], returns: GL_FALSE}

  - name: created_samplers_have_the_initial_state
    about: CreateSamplers makes samplers as GenSamplers does.
    covers: [state.names, state.initial]
    api: [gl, glcore]
    steps:
      - new_sampler: {as: generated}
      - glCreateSamplers: [2]
        as: [other, sampler]
      - check: $sampler != $other and $sampler != $generated and $other != $generated
      - {glIsSampler: [$sampler], returns: GL_TRUE}
      - state_is_initial: []

  - name: counts_of_zero_and_below
    about: A count of 0 does nothing, and a negative one is an error.
    covers: [errors.negative-count]
    matrix:
      make:
        gen: {command: glGenSamplers}
        create: {command: glCreateSamplers, api: [gl, glcore]}
    steps:
      - $make.command: [0]
      - $make.command: [-1]
        error: GL_INVALID_VALUE
      - new_sampler: []
      - glDeleteSamplers: [0, [$sampler]]
      - glDeleteSamplers: [-1, [$sampler]]
        error: GL_INVALID_VALUE
      - {glIsSampler: [$sampler], returns: GL_TRUE}

  - name: deletion_unbinds_every_unit
    about: A deleted sampler leaves each unit that had it, and no other.
    covers: [state.delete]
    steps:
      - bound_sampler: []
      - glBindSampler: [5, $sampler]
      - bound_sampler: {as: other, unit: 2}
      - glDeleteSamplers: [1, [$sampler]]
      - {glIsSampler: [$sampler], returns: GL_FALSE}
      - unit_has: [0, 0]
      - unit_has: [5, 0]
      - unit_has: [2, $other]

  - name: deletion_ignores_what_is_no_sampler
    about: Zero, an unused name and a repeated one are passed over, and the rest of the list is deleted.
    covers: [state.delete]
    steps:
      - glGenSamplers: [3]
        as: [first, second, kept]
      - glDeleteSamplers: [5, [0, $first, 0x7FFFF, $first, $second]]
      - {glIsSampler: [$first], returns: GL_FALSE}
      - {glIsSampler: [$second], returns: GL_FALSE}
      - {glIsSampler: [$kept], returns: GL_TRUE}

  - name: a_new_sampler_inherits_nothing
    about: A sampler that may reuse a deleted one's name starts afresh.
    covers: [state.initial, state.delete]
    steps:
      - bound_sampler: []
      - for: {each: $parameters}
        do: [glSamplerParameteri: [$sampler, $each.name, $each.other]]
      - glDeleteSamplers: [1, [$sampler]]
      - new_sampler: []
      - state_is_initial: []
      - unit_has: [0, 0]

  - name: textures_and_samplers_have_their_own_names
    about: A texture's name is no sampler, and deleting one kind spares the other.
    covers: [state.names, state.delete]
    steps:
      - new_texture: []
      - {glIsSampler: [$tex], returns: GL_FALSE}
      - glDeleteSamplers: [1, [$tex]]
      - {glIsTexture: [$tex], returns: GL_TRUE}
      - new_sampler: []
      - glDeleteTextures: [1, [$sampler]]
      - {glIsSampler: [$sampler], returns: GL_TRUE}
