spec: image_units
cases:
  - name: initial
    about: Every unit starts empty.
    covers: [state.initial]
    api: [gl, glcore, gles3]
    steps:
      - {glGetIntegerv: [GL_MAX_IMAGE_UNITS], as: units}
      - for: {n: [0, 1, $units - 1]}
        do: [unit_is_initial: {unit: $n}]

  - name: binding
    about: A unit keeps what it was given, and neither its neighbours nor the texture units change.
    covers: [state.binding]
    matrix: {t: targets where images and (array or cube or dimensions == 3)}
    steps:
      - patterned_storage: {target: $t.target}
      - glBindTexture: [$t.target, 0]
      - bind_image: {level: 2, layer: 3, access: GL_WRITE_ONLY, format: GL_R32I}
      - bind_image: {unit: 2, level: 1, layered: GL_TRUE, access: GL_READ_ONLY}
      - unit_is: {level: 2, layer: 3, access: GL_WRITE_ONLY, format: GL_R32I}
      - unit_is: {unit: 2, level: 1, layered: GL_TRUE, access: GL_READ_ONLY}
      - unit_is_initial: {unit: 0}
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - glActiveTexture: [GL_TEXTURE1]
      - state_is: [$t.binding, 0]

  - name: one_texture_at_a_time
    about: A texture of another target replaces the one before, and 0 unbinds it.
    covers: [state.binding]
    steps:
      - patterned_storage: {}
      - bind_image: {}
      - for: {t: targets where buffer or target == GL_TEXTURE_3D}
        do:
          - if: $t.buffer
            then: [new_texture: {target: $t.target}]
            else: [patterned_storage: {target: $t.target}]
          - bind_image: {}
          - unit_has: $tex
      - bind_image: {texture: 0}
      - unit_has: 0

  - name: deletion
    about: A deleted texture leaves every unit that it was on, and no other.
    covers: [state.deletion]
    steps:
      - patterned_storage: {as: kept}
      - patterned_storage: {}
      - for: {n: [0, 3]}
        do: [bind_image: {unit: $n}]
      - bind_image: {texture: $kept, level: 1}
      - glDeleteTextures: [1, [$tex]]
      - for: {n: [0, 3]}
        do: [unit_has: {unit: $n, texture: 0}]
      - unit_is: {texture: $kept, level: 1}

  - name: compatibility
    about: A texture that GL allocated matches formats by size, and that cannot be set.
    covers: [state.compatibility]
    steps:
      - patterned_storage: {}
      - {glTexParameteri: [GL_TEXTURE_2D, GL_IMAGE_FORMAT_COMPATIBILITY_TYPE, GL_IMAGE_FORMAT_COMPATIBILITY_BY_CLASS], error: GL_INVALID_ENUM}
      - parameter_is: [GL_TEXTURE_2D, GL_IMAGE_FORMAT_COMPATIBILITY_TYPE, GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE]
