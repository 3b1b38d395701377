spec: sampler_objects
cases:
  - name: each_unit_has_its_own
    about: BindSampler names its unit, and leaves the active unit and the sampler's state alone.
    covers: [state.binding]
    steps:
      - unit_has: [0, 0]
      - new_sampler: []
      - glActiveTexture: [GL_TEXTURE1]
      - glBindSampler: [3, $sampler]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE1]
      - unit_has: [1, 0]
      - unit_has: [3, $sampler]
      - state_is_initial: []
      - bound_sampler: {as: other, unit: 3}
      - unit_has: [3, $other]
      - glBindSampler: [3, 0]
      - unit_has: [3, 0]

  - name: binding_a_texture_keeps_the_sampler
    about: The sampler belongs to the unit, whatever happens to its textures.
    covers: [state.binding]
    steps:
      - bound_sampler: []
      - new_texture: []
      - unit_has: [0, $sampler]
      - glDeleteTextures: [1, [$tex]]
      - unit_has: [0, $sampler]
      - if: $has_multi_bind
        then:
          - glBindTextures: [0, 1, null]
          - unit_has: [0, $sampler]

  - name: last_unit_and_beyond
    about: The last combined unit takes a sampler, and the next does not.
    covers: [errors.bind-unit]
    steps:
      - {glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS], as: units}
      - bound_sampler: {unit: $units - 1}
      - for: {beyond: [$units, GL_TEXTURE0, 0xFFFFFFFF]}
        do:
          - {glBindSampler: [$beyond, $sampler], error: GL_INVALID_VALUE}
          - {glBindSampler: [$beyond, 0], error: GL_INVALID_VALUE}
      - unit_has: [$units - 1, $sampler]
      - unit_has: [0, 0]

  - name: only_generated_names_bind
    about: Binding makes no sampler, not even in the compatibility profile.
    covers: [errors.bind-name]
    steps:
      - bound_sampler: []
      - new_sampler: {as: deleted}
      - glDeleteSamplers: [1, [$deleted]]
      - for: {name: [$deleted, 0x7FFFF]}
        do:
          - {glBindSampler: [0, $name], error: GL_INVALID_OPERATION}
          - {glIsSampler: [$name], returns: GL_FALSE}
      - unit_has: [0, $sampler]

  - name: a_range_of_units
    about: BindSamplers sets exactly its units, and null clears them.
    covers: [state.multi-bind]
    api: [gl, glcore]
    steps:
      - glGenSamplers: [3]
        as: [a, b, c]
      - glBindSamplers: [0, 5, [$c, $c, $c, $c, $c]]
      - glBindSamplers: [1, 3, [$a, 0, $b]]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - for: {each: [[0, $c], [1, $a], [2, 0], [3, $b], [4, $c]]}
        do: [unit_has: [$each.0, $each.1]]
      - glBindSamplers: [0, 0, null]
      - glBindSamplers: [3, 1, null]
      - for: {each: [[0, $c], [1, $a], [3, 0], [4, $c]]}
        do: [unit_has: [$each.0, $each.1]]

  - name: a_range_past_the_last_unit
    about: A range may end at the last unit. One that passes it binds nothing.
    covers: [errors.multi-bind-range]
    api: [gl, glcore]
    steps:
      - {glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS], as: units}
      - new_sampler: []
      - {glBindSamplers: [$units - 1, 2, [$sampler, $sampler]], error: GL_INVALID_OPERATION}
      - {glBindSamplers: [$units, 1, null], error: GL_INVALID_OPERATION}
      - unit_has: [$units - 1, 0]
      - glBindSamplers: [$units - 2, 2, [$sampler, $sampler]]
      - unit_has: [$units - 1, $sampler]

  - name: a_negative_range
    about: A negative count is an error and binds nothing.
    covers: [errors.multi-bind-count]
    api: [gl, glcore]
    steps:
      - new_sampler: []
      - {glBindSamplers: [2, -1, [$sampler]], error: GL_INVALID_VALUE}
      - unit_has: [2, 0]

  - name: a_bad_name_in_a_range
    about: Only the unit with the bad name keeps its binding.
    covers: [errors.multi-bind-name]
    api: [gl, glcore]
    steps:
      - bound_sampler: {as: old, unit: 1}
      - new_sampler: []
      - {glBindSamplers: [0, 3, [$sampler, 0x7FFFF, $sampler]], error: GL_INVALID_OPERATION}
      - unit_has: [0, $sampler]
      - unit_has: [1, $old]
      - unit_has: [2, $sampler]

  - name: the_attribute_stack_passes_samplers_by
    about: Popping restores the texture's own state, and not the binding.
    covers: [state.attribute-stack, state.apart-from-texture]
    api: [gl]
    steps:
      - new_texture: {min_filter: GL_LINEAR}
      - bound_sampler: {as: first}
      - glPushAttrib: [GL_ALL_ATTRIB_BITS]
      - bound_sampler: {min_filter: GL_LINEAR_MIPMAP_LINEAR}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glPopAttrib: []
      - unit_has: [0, $sampler]
      - sampler_has: [GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR]
      - parameter_is: {pname: GL_TEXTURE_MIN_FILTER, value: GL_LINEAR}

  - name: in_a_display_list
    about: A sampler is generated at once, but set and bound only when the list is called.
    covers: [behaviour.display-lists]
    api: [gl]
    matrix:
      set: $setters
    steps:
      - {glGenLists: [1], as: list}
      - glNewList: [$list, GL_COMPILE]
      - new_sampler: []
      - $set: [$sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - glBindSampler: [0, $sampler]
      - glEndList: []
      - sampler_has: [GL_TEXTURE_WRAP_S, GL_REPEAT]
      - unit_has: [0, 0]
      - glCallList: [$list]
      - sampler_has: [GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - unit_has: [0, $sampler]
