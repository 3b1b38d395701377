spec: texture_objects
api: [gl, glcore]
needs: gl >= 4.4 or GL_ARB_multi_bind
define:
  unit_has:
    takes: [unit, texture, binding: GL_TEXTURE_BINDING_2D]
    steps:
      - glActiveTexture: [GL_TEXTURE0 + $unit]
      - state_is: [$binding, $texture]
cases:
  - name: range
    about: A range may end at the last unit, and one that passes it binds nothing.
    covers: [errors.bind-several-range]
    steps:
      - filled_texture: {}
      - {glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS], as: image_units}
      - {glBindTextures: [$image_units - 1, 2, [$tex, $tex]], error: GL_INVALID_OPERATION}
      - unit_has: [$image_units - 1, 0]
      - glBindTextures: [$image_units - 2, 2, [$tex, $tex]]
      - unit_has: [$image_units - 1, $tex]

  - name: negative_count
    about: A negative count is refused, and a count of 0 binds nothing.
    covers: [errors.bind-several-count]
    steps:
      - filled_texture: {}
      - {glBindTextures: [2, -1, null], error: GL_INVALID_VALUE}
      - glBindTextures: [0, 0, null]
      - unit_has: [0, $tex]

  - name: no_array_resets_every_target
    about: Without an array, every target of the units in the range gets its default texture.
    covers: [state.bindings]
    steps:
      - for: {t: targets where not external}
        do:
          - {glGenTextures: [1], as: each}
          - glBindTexture: [$t.target, $each]
          - glBindTextures: [1, 3, [$each, $each, $each]]
      - glBindTextures: [1, 2, null]
      - for: {t: targets where not external}
        do:
          - unit_has: [1, 0, $t.binding]
          - unit_has: [2, 0, $t.binding]
          - unit_has: [3, {not: 0}, $t.binding]

  - name: deleted_name
    about: A deleted name is passed over, and makes no texture.
    covers: [errors.bind-existing]
    steps:
      - filled_texture: {}
      - names_of_no_texture: {}
      - {glBindTextures: [0, 2, [$deleted, $tex]], error: GL_INVALID_OPERATION}
      - is_texture: [$deleted, GL_FALSE]
      - unit_has: [0, $tex]
      - unit_has: [1, $tex]

  - name: sampling_follows
    about: A unit that has been sampled shows the texture that BindTextures gives it.
    covers: [state.bindings]
    steps:
      - filled_texture: {as: first, data: {pattern: 1}}
      - filled_texture: {as: second, data: {pattern: 2}}
      - draw: {size: [8, 4], is: {pattern: 2}}
      - glBindTextures: [0, 2, [$first, $second]]
      - draw: {size: [8, 4], is: {pattern: 1}}
      - draw: {unit: 1, size: [8, 4], is: {pattern: 2}}
