spec: image_units
define:
  bound_texture:
    steps:
      - patterned_storage: {as: other}
      - patterned_storage: {}
      - bind_image: {}
cases:
  - name: unit
    about: The last unit can be bound and asked about, and the next cannot.
    covers: [errors.argument, errors.query]
    steps:
      - patterned_storage: {}
      - {glGetIntegerv: [GL_MAX_IMAGE_UNITS], returns: {min: 4}, as: units}
      - for: {bad: [$units, 0xFFFFFFFF]}
        do:
          - bind_image: {unit: $bad, error: GL_INVALID_VALUE}
          - {glGetIntegeri_v: [GL_IMAGE_BINDING_NAME, $bad], error: GL_INVALID_VALUE}
      - bind_image: {unit: $units - 1}
      - unit_is: {unit: $units - 1}

  - name: level_or_layer
    about: A negative level or layer is refused, and one that the texture merely lacks is not.
    covers: [errors.argument]
    steps:
      - bound_texture: {}
      - bind_image: {texture: $other, level: -1, error: GL_INVALID_VALUE}
      - bind_image: {texture: $other, layer: -1, error: GL_INVALID_VALUE}
      - unit_is: {}
      - bind_image: {texture: $other, level: 5, layer: 9}

  - name: name
    about: A deleted name is refused, and so is one that was never bound.
    covers: [errors.argument]
    steps:
      - bound_texture: {}
      - names_of_no_texture: {}
      # On ES they are no immutable textures either.
      - for: {name: [$deleted, $unbound]}
        do:
          - if: es
            then: [bind_image: {texture: $name, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}]
            else: [bind_image: {texture: $name, error: GL_INVALID_VALUE}]
      - unit_is: {}

  - name: access
    about: An unknown access is refused. The section names no code for it.
    covers: [errors.access]
    steps:
      - bound_texture: {}
      - for: {bad: [0, GL_MAP_READ_BIT, GL_READ_WRITE + 1]}
        do: [bind_image: {texture: $other, access: $bad, error: [GL_INVALID_ENUM, GL_INVALID_VALUE]}]
      - unit_is: {}

  - name: format
    about: A unit takes the formats of the table, whatever its texture has, and no other.
    covers: [errors.format]
    steps:
      - bound_texture: {}
      - for: {bad: [0, GL_RGBA, GL_RGB8, GL_SRGB8_ALPHA8, GL_RGB32F, GL_RGB9_E5, GL_RGB565, GL_DEPTH_COMPONENT32F, GL_COMPRESSED_RGB8_ETC2]}
        do: [bind_image: {texture: $other, format: $bad, error: GL_INVALID_VALUE}]
      - unit_is: {}
      - for: {good: [GL_RGBA32F, GL_RGBA16F, GL_R32F, GL_RGBA32UI, GL_RGBA16UI, GL_RGBA8UI, GL_R32UI, GL_RGBA32I, GL_RGBA16I, GL_RGBA8I,
          GL_R32I, GL_RGBA8, GL_RGBA8_SNORM]}
        do: [bind_image: {format: $good}, unit_is: {format: $good}]
      - for: {desktop: [GL_RG32F, GL_RG16F, GL_R11F_G11F_B10F, GL_R16F, GL_RGB10_A2UI, GL_RG32UI, GL_RG16UI, GL_RG8UI, GL_R16UI, GL_R8UI,
          GL_RG32I, GL_RG16I, GL_RG8I, GL_R16I, GL_R8I, GL_RGBA16, GL_RGB10_A2, GL_RG16, GL_RG8, GL_R16, GL_R8,
          GL_RGBA16_SNORM, GL_RG16_SNORM, GL_RG8_SNORM, GL_R16_SNORM, GL_R8_SNORM]}
        do:
          - if: gl
            then: [bind_image: {format: $desktop}]
          - if: es and not GL_NV_image_formats
            then: [bind_image: {format: $desktop, error: GL_INVALID_VALUE}]

  - name: mutable
    about: ES binds a texture only once it has storage, and desktop GL at any time.
    covers: [errors.mutable]
    steps:
      - bound_texture: {}
      - filled_texture: {as: mutable, internal_format: GL_RGBA8}
      - if: es
        then: [bind_image: {texture: $mutable, error: GL_INVALID_OPERATION}, unit_is: {}]
        else: [bind_image: {texture: $mutable}]
      - tex_storage: {size: [8, 4]}
      - bind_image: {texture: $mutable}
      - unit_is: {texture: $mutable}

  - name: multisample
    about: ES has no multisample images.
    covers: [errors.multisample]
    api: [gles3]
    needs: es >= 3.2
    matrix: {t: targets where multisample}
    steps:
      - bound_texture: {}
      - patterned_storage: {as: multisampled, target: $t.target}
      - bind_image: {texture: $multisampled, error: GL_INVALID_ENUM}
      - unit_is: {}
