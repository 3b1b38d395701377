spec: texture_storage
api: [glcore]
needs: gl >= 4.5 or GL_ARB_direct_state_access
define:
  # `storage` then takes a name in place of the target.
  form: {d1: glTextureStorage1D, d2: glTextureStorage2D, d3: glTextureStorage3D}
cases:
  - name: reaches_the_named_texture
    about: Storage by name follows the same rules, and leaves the bound texture alone.
    covers: [state.immutable, state.chain, errors.below-one, errors.too-many-levels, errors.unsized-format, errors.redefinition]
    matrix: {shape: $shapes}
    steps:
      - new_shape: []
      - let: {named: $tex}
      - new_shape: []
      - storage: {target: $named, levels: 0}
        error: GL_INVALID_VALUE
      - storage: {target: $named, internal_format: GL_RGBA}
        error: GL_INVALID_ENUM
      - if: $shape.levels > 1
        then: [storage: {target: $named, levels: $shape.levels + 1, error: GL_INVALID_OPERATION}]
      - storage: {target: $named, levels: $shape.levels}
      - storage: {target: $named}
        error: GL_INVALID_OPERATION
      - immutable_is: [GL_FALSE]
      - glBindTexture: [$shape.bind, $named]
      - immutable_is: [GL_TRUE]
      - paint: [0, red]
      - paint: [$shape.levels - 1, red]

  - name: needs_a_texture
    about: Zero, and a name that was never bound, are no textures.
    covers: [errors.default-texture, errors.target]
    matrix: {shape: $flat}
    steps:
      - {glGenTextures: [1], as: unused}
      - storage: {target: 0}
        error: GL_INVALID_OPERATION
      - storage: {target: $unused}
        error: GL_INVALID_OPERATION
      - immutable_is: [GL_FALSE]

  - name: needs_its_dimensions
    about: A texture whose target has another number of dimensions is refused.
    covers: [errors.target]
    needs: gl >= 4.5
    matrix: {shape: $flat}
    steps:
      - new_shape: []
      - {glTextureStorage1D: [$tex, 1, GL_RGBA8, 4], error: GL_INVALID_OPERATION}
      - {glTextureStorage3D: [$tex, 1, GL_RGBA8, 4, 4, 4], error: GL_INVALID_OPERATION}
      - immutable_is: [GL_FALSE]

  - name: ext_direct
    about: The commands of EXT_direct_state_access make the texture that they name, and refuse another target's.
    covers: [state.immutable, errors.target]
    api: [gl]
    needs: GL_EXT_direct_state_access and GL_ARB_texture_storage
    steps:
      - {glGenTextures: [3], as: [line, plane, volume]}
      - glTextureStorage1DEXT: [$line, GL_TEXTURE_1D, 1, GL_RGBA8, 4]
      - glTextureStorage2DEXT: [$plane, GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4]
      - glTextureStorage3DEXT: [$volume, GL_TEXTURE_3D, 1, GL_RGBA8, 4, 4, 4]
      - new_texture: {target: GL_TEXTURE_CUBE_MAP}
      - {glTextureStorage1DEXT: [$tex, GL_TEXTURE_1D, 1, GL_RGBA8, 4], error: GL_INVALID_OPERATION}
      - {glTextureStorage2DEXT: [$tex, GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4], error: GL_INVALID_OPERATION}
      - {glTextureStorage3DEXT: [$tex, GL_TEXTURE_3D, 1, GL_RGBA8, 4, 4, 4], error: GL_INVALID_OPERATION}
      - for: {o: [[$line, GL_TEXTURE_1D], [$plane, GL_TEXTURE_2D], [$volume, GL_TEXTURE_3D]]}
        do:
          - glBindTexture: [$o.1, $o.0]
          - parameter_is: [$o.1, GL_TEXTURE_IMMUTABLE_FORMAT, GL_TRUE]
