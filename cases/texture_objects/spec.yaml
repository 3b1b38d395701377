id: texture_objects
title: Texture objects and their parameters
revision: OpenGL 2.1 and 4.6, OpenGL ES 2.0 and 3.0
url: https://registry.khronos.org/OpenGL/specs/gl/glspec46.compatibility.pdf
api: [gl, glcore, gles2, gles3]
needs: es or gl >= 2.0

define:
  # Rows for loops, which test `when`. `dims` picks the TexImage command, `face` is what a draw samples,
  # and `rows` is the height that `upload` gives.
  kinds:
    texture_1d: &kind_1d
      {bind: GL_TEXTURE_1D, binding: GL_TEXTURE_BINDING_1D, when: gl,
       face: GL_TEXTURE_1D, dims: 1, rows: 1, mipmapped: true}
    texture_2d: &kind_2d
      {bind: GL_TEXTURE_2D, binding: GL_TEXTURE_BINDING_2D, when: true,
       face: GL_TEXTURE_2D, dims: 2, rows: 4, mipmapped: true}
    texture_3d: &kind_3d
      {bind: GL_TEXTURE_3D, binding: GL_TEXTURE_BINDING_3D, when: gl or es >= 3.0,
       face: GL_TEXTURE_3D, dims: 3, rows: 4, mipmapped: true}
    texture_cube_map: &kind_cube_map
      {bind: GL_TEXTURE_CUBE_MAP, binding: GL_TEXTURE_BINDING_CUBE_MAP, when: true,
       face: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, dims: 2, rows: 4, mipmapped: true}
    texture_1d_array: &kind_1d_array
      {bind: GL_TEXTURE_1D_ARRAY, binding: GL_TEXTURE_BINDING_1D_ARRAY, when: gl >= 3.0,
       face: GL_TEXTURE_1D_ARRAY, dims: 2, rows: 1, mipmapped: true}
    texture_2d_array: &kind_2d_array
      {bind: GL_TEXTURE_2D_ARRAY, binding: GL_TEXTURE_BINDING_2D_ARRAY, when: gl >= 3.0 or es >= 3.0,
       face: GL_TEXTURE_2D_ARRAY, dims: 3, rows: 4, mipmapped: true}
    texture_cube_map_array: &kind_cube_map_array
      {bind: GL_TEXTURE_CUBE_MAP_ARRAY, binding: GL_TEXTURE_BINDING_CUBE_MAP_ARRAY, when: gl >= 4.0 or es >= 3.2, mipmapped: true}
    texture_rectangle: &kind_rectangle
      {bind: GL_TEXTURE_RECTANGLE, binding: GL_TEXTURE_BINDING_RECTANGLE, when: gl >= 3.1,
       face: GL_TEXTURE_RECTANGLE, dims: 2, rows: 4, mipmapped: false}
    texture_2d_multisample: &kind_2d_multisample
      {bind: GL_TEXTURE_2D_MULTISAMPLE, binding: GL_TEXTURE_BINDING_2D_MULTISAMPLE, when: gl >= 3.2 or es >= 3.1, mipmapped: false}
    texture_2d_multisample_array: &kind_2d_multisample_array
      {bind: GL_TEXTURE_2D_MULTISAMPLE_ARRAY, binding: GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, when: gl >= 3.2 or es >= 3.2, mipmapped: false}
    texture_buffer: &kind_buffer
      {bind: GL_TEXTURE_BUFFER, binding: GL_TEXTURE_BINDING_BUFFER, when: gl >= 3.1 or es >= 3.2, mipmapped: false}
  # The same rows for matrices.
  targets:
    texture_1d: &texture_1d {<<: *kind_1d, api: [gl, glcore]}
    texture_2d: &texture_2d {<<: *kind_2d}
    texture_3d: &texture_3d {<<: *kind_3d, api: [gl, glcore, gles3]}
    texture_cube_map: &texture_cube_map {<<: *kind_cube_map}
    texture_1d_array: &texture_1d_array {<<: *kind_1d_array, api: [gl, glcore], needs: gl >= 3.0}
    texture_2d_array: &texture_2d_array {<<: *kind_2d_array, api: [gl, glcore, gles3], needs: gl >= 3.0 or es >= 3.0}
    texture_cube_map_array: &texture_cube_map_array {<<: *kind_cube_map_array, api: [gl, glcore, gles3], needs: gl >= 4.0 or es >= 3.2}
    texture_rectangle: &texture_rectangle {<<: *kind_rectangle, api: [gl, glcore], needs: gl >= 3.1}
    texture_2d_multisample: &texture_2d_multisample {<<: *kind_2d_multisample, api: [gl, glcore, gles3], needs: gl >= 3.2 or es >= 3.1}
    texture_2d_multisample_array: &texture_2d_multisample_array {<<: *kind_2d_multisample_array, api: [gl, glcore, gles3], needs: gl >= 3.2 or es >= 3.2}
    texture_buffer: {<<: *kind_buffer, api: [gl, glcore, gles3], needs: gl >= 3.1 or es >= 3.2}
  mipmapped_targets:
    texture_1d: *texture_1d
    texture_2d: *texture_2d
    texture_3d: *texture_3d
    texture_cube_map: *texture_cube_map
    texture_1d_array: *texture_1d_array
    texture_2d_array: *texture_2d_array
    texture_cube_map_array: *texture_cube_map_array
  drawable_targets:
    texture_1d: *texture_1d
    texture_2d: *texture_2d
    texture_3d: *texture_3d
    texture_cube_map: *texture_cube_map
    texture_1d_array: *texture_1d_array
    texture_2d_array: *texture_2d_array
    texture_rectangle: *texture_rectangle
  multisample_targets:
    texture_2d_multisample: *texture_2d_multisample
    texture_2d_multisample_array: *texture_2d_multisample_array
  bad_targets:
    zero: {value: 0, when: true}
    unrelated: {value: GL_RGBA, when: true}
    binding: {value: GL_TEXTURE_BINDING_2D, when: true}
    first_face: {value: GL_TEXTURE_CUBE_MAP_POSITIVE_X, when: true}
    second_face: {value: GL_TEXTURE_CUBE_MAP_NEGATIVE_X, when: true}
    third_face: {value: GL_TEXTURE_CUBE_MAP_POSITIVE_Y, when: true}
    fourth_face: {value: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, when: true}
    fifth_face: {value: GL_TEXTURE_CUBE_MAP_POSITIVE_Z, when: true}
    last_face: {value: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, when: true}
    high_bits: {value: GL_TEXTURE_2D + 0x10000, when: true}
    proxy_1d: {value: GL_PROXY_TEXTURE_1D, when: true}
    proxy_2d: {value: GL_PROXY_TEXTURE_2D, when: true}
    proxy_3d: {value: GL_PROXY_TEXTURE_3D, when: true}
    proxy_2d_array: {value: GL_PROXY_TEXTURE_2D_ARRAY, when: true}
    proxy_rectangle: {value: GL_PROXY_TEXTURE_RECTANGLE, when: true}
    proxy_cube_map: {value: GL_PROXY_TEXTURE_CUBE_MAP, when: true}
    renderbuffer: {value: GL_RENDERBUFFER, when: true}
    es_1d: {value: GL_TEXTURE_1D, when: es}
    es_1d_array: {value: GL_TEXTURE_1D_ARRAY, when: es}
    es_rectangle: {value: GL_TEXTURE_RECTANGLE, when: es and not (GL_ANGLE_texture_rectangle or GL_ARB_texture_rectangle)}
    es2_3d: {value: GL_TEXTURE_3D, when: es < 3.0 and not GL_OES_texture_3D}
    es2_2d_array: {value: GL_TEXTURE_2D_ARRAY, when: es < 3.0 and not GL_NV_texture_array}

  setters: [glTexParameteri, glTexParameterf, glTexParameteriv, glTexParameterfv]
  getters: [glGetTexParameteriv, glGetTexParameterfv]
  # Every scalar parameter, with its initial value and another legal one.
  parameters:
    min_filter: {name: GL_TEXTURE_MIN_FILTER, initial: GL_NEAREST_MIPMAP_LINEAR, other: GL_LINEAR_MIPMAP_NEAREST, when: true}
    mag_filter: {name: GL_TEXTURE_MAG_FILTER, initial: GL_LINEAR, other: GL_NEAREST, when: true}
    wrap_s: {name: GL_TEXTURE_WRAP_S, initial: GL_REPEAT, other: GL_CLAMP_TO_EDGE, when: true}
    wrap_t: {name: GL_TEXTURE_WRAP_T, initial: GL_REPEAT, other: GL_MIRRORED_REPEAT, when: true}
    wrap_r: {name: GL_TEXTURE_WRAP_R, initial: GL_REPEAT, other: GL_CLAMP_TO_EDGE, when: gl or es >= 3.0}
    min_lod: {name: GL_TEXTURE_MIN_LOD, initial: -1000, other: -3, when: gl or es >= 3.0}
    max_lod: {name: GL_TEXTURE_MAX_LOD, initial: 1000, other: 7, when: gl or es >= 3.0}
    base_level: {name: GL_TEXTURE_BASE_LEVEL, initial: 0, other: 2, when: gl or es >= 3.0}
    max_level: {name: GL_TEXTURE_MAX_LEVEL, initial: 1000, other: 5, when: gl or es >= 3.0}
    compare_mode: {name: GL_TEXTURE_COMPARE_MODE, initial: GL_NONE, other: GL_COMPARE_REF_TO_TEXTURE, when: gl or es >= 3.0}
    compare_func: {name: GL_TEXTURE_COMPARE_FUNC, initial: GL_LEQUAL, other: GL_GEQUAL, when: gl or es >= 3.0}
    swizzle_r: {name: GL_TEXTURE_SWIZZLE_R, initial: GL_RED, other: GL_BLUE, when: gl >= 3.3 or es >= 3.0}
    swizzle_g: {name: GL_TEXTURE_SWIZZLE_G, initial: GL_GREEN, other: GL_ONE, when: gl >= 3.3 or es >= 3.0}
    swizzle_b: {name: GL_TEXTURE_SWIZZLE_B, initial: GL_BLUE, other: GL_ALPHA, when: gl >= 3.3 or es >= 3.0}
    swizzle_a: {name: GL_TEXTURE_SWIZZLE_A, initial: GL_ALPHA, other: GL_GREEN, when: gl >= 3.3 or es >= 3.0}
    lod_bias: {name: GL_TEXTURE_LOD_BIAS, initial: 0, other: 1, when: gl}
    depth_texture_mode: {name: GL_DEPTH_TEXTURE_MODE, initial: GL_LUMINANCE, other: GL_ALPHA, when: gl and not core}
    generate_mipmap: {name: GL_GENERATE_MIPMAP, initial: GL_FALSE, other: GL_TRUE, when: gl and not core}
    depth_stencil_mode:
      {name: GL_DEPTH_STENCIL_TEXTURE_MODE, initial: GL_DEPTH_COMPONENT, other: GL_STENCIL_INDEX, when: gl >= 4.3 or es >= 3.1}
  enumerated:
    min_filter: $parameters.min_filter
    mag_filter: $parameters.mag_filter
    wrap_s: $parameters.wrap_s
    wrap_t: $parameters.wrap_t
    wrap_r: $parameters.wrap_r
    compare_mode: $parameters.compare_mode
    compare_func: $parameters.compare_func
    swizzle_r: $parameters.swizzle_r
    swizzle_g: $parameters.swizzle_g
    swizzle_b: $parameters.swizzle_b
    swizzle_a: $parameters.swizzle_a
    depth_texture_mode: $parameters.depth_texture_mode
    depth_stencil_mode: $parameters.depth_stencil_mode

  is_texture:
    takes: [texture, wanted]
    steps:
      - glIsTexture: [$texture]
        returns: $wanted
  change_parameters:
    takes: [on]
    steps:
      - for: {each: $parameters}
        do:
          - if: $each.when
            then:
              - glTexParameteri: [$on, $each.name, $each.other]
      - change_extras: [$on]
  parameters_are_changed:
    takes: [on]
    steps:
      - scalars_are_changed: [$on]
      - extras_are: [$on, 1]
  scalars_are_changed:
    takes: [on]
    steps:
      - for: {each: $parameters}
        do:
          - if: $each.when
            then:
              - parameter_is: [$on, $each.name, $each.other]
  parameters_are_initial:
    takes: [on]
    steps:
      - for: {each: $parameters}
        do:
          - if: $each.when
            then:
              - parameter_is: [$on, $each.name, $each.initial]
      - extras_are: [$on, 0]
  # The parameters that are not one scalar which every command can set.
  change_extras:
    takes: [on]
    steps:
      - if: gl or es >= 3.2
        then:
          - glTexParameterfv: [$on, GL_TEXTURE_BORDER_COLOR, [1, 0, 1, 1]]
      - if: gl >= 4.6 or GL_EXT_texture_filter_anisotropic
        then:
          - glTexParameterf: [$on, GL_TEXTURE_MAX_ANISOTROPY, 2]
  extras_are:
    takes: [on, altered]
    steps:
      - if: gl or es >= 3.2
        then:
          - glGetTexParameterfv: [$on, GL_TEXTURE_BORDER_COLOR]
            returns: [$altered, 0, $altered, $altered]
      - if: gl >= 4.6 or GL_EXT_texture_filter_anisotropic
        then:
          - parameter_is: [$on, GL_TEXTURE_MAX_ANISOTROPY, 1 + $altered]
  filters:
    takes: [on, minify, magnify]
    steps:
      - glTexParameteri: [$on, GL_TEXTURE_MIN_FILTER, $minify]
      - glTexParameteri: [$on, GL_TEXTURE_MAG_FILTER, $magnify]
  faces:
    - GL_TEXTURE_CUBE_MAP_POSITIVE_X
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_X
    - GL_TEXTURE_CUBE_MAP_POSITIVE_Y
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Y
    - GL_TEXTURE_CUBE_MAP_POSITIVE_Z
    - GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
  # Gives level 0 of a row of `drawable_targets` a pattern, and touches no parameter.
  upload:
    takes: [kind, seed]
    steps:
      - if: $kind.dims == 1
        then:
          - glTexImage1D: [$kind.bind, 0, GL_RGBA, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $kind.dims == 3
        then:
          - glTexImage3D: [$kind.bind, 0, GL_RGBA, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $seed}]
      - if: $kind.dims == 2 and $kind.bind != GL_TEXTURE_CUBE_MAP
        then:
          - tex_image: {target: $kind.bind, size: [4, $kind.rows], data: {pattern: $seed}}
      - if: $kind.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {side: $faces}
            do:
              - tex_image: {target: $side, size: [4, 4], data: {pattern: $seed}}
  fill:
    takes: [kind, seed]
    steps:
      - filters: [$kind.bind, GL_NEAREST, GL_NEAREST]
      - upload: [$kind, $seed]
  shows:
    takes: [kind, seed]
    steps:
      - draw: {target: $kind.face, size: [4, $kind.rows], is: {pattern: $seed}}
  attach:
    takes: [framebuffer, point, on, texture]
    steps:
      - new_framebuffer: {as: $framebuffer, target: $point}
      - glFramebufferTexture2D: [$point, GL_COLOR_ATTACHMENT0, $on, $texture, 0]
  need_complete:
    steps:
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: $status != GL_FRAMEBUFFER_COMPLETE
        then:
          - skip: The driver cannot render to this RGBA texture.
  flat: *texture_2d
  # Leaves the number of units that ActiveTexture accepts in $units.
  count_units:
    steps:
      - glGetIntegerv: [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]
        as: units
      - if: gl and not core
        then:
          - glGetIntegerv: [GL_MAX_TEXTURE_COORDS]
            as: coordinate_sets
          - let: {units: "max($units, $coordinate_sets)"}

clauses:
  - id: errors.negative-count
    kind: error
    section: GL 2.1 §2.5; GL 4.6 §2.3.1; ES 2.0 §2.5; ES 3.0 §2.5
    summary: GenTextures and DeleteTextures raise INVALID_VALUE for a negative count and do nothing.
  - id: errors.bind-target
    kind: error
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: BindTexture raises INVALID_ENUM for an unknown target and makes no object.
  - id: errors.bind-mismatch
    kind: error
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: Binding a texture to a target other than its first raises INVALID_OPERATION and changes nothing.
  - id: errors.bind-ungenerated
    kind: error
    section: GL 4.6 §E.2.2
    summary: In the core profile, binding a name that is not currently generated raises INVALID_OPERATION.
  - id: errors.active-unit
    kind: error
    section: GL 2.1 §2.11.2; GL 4.6 chapter 8; ES 2.0 §3.7; ES 3.0 §3.8
    summary: ActiveTexture raises INVALID_ENUM for a unit that does not exist.
  - id: errors.parameter-target
    kind: error
    section: GL 2.1 §3.8.4; GL 4.6 §8.10; ES 2.0 §3.7.4; ES 3.0 §3.8.7
    summary: TexParameter raises INVALID_ENUM for a target that has no parameters.
  - id: errors.parameter-name
    kind: error
    section: GL 2.1 §3.8.4; GL 4.6 §8.10; ES 2.0 §3.7.4; ES 3.0 §3.8.7
    summary: TexParameter raises INVALID_ENUM for a name that is unknown or read-only.
  - id: errors.parameter-value
    kind: error
    section: GL 2.1 §3.8.4; GL 4.6 §8.10; ES 2.0 §3.7.4; ES 3.0 §3.8.7
    summary: An illegal value changes nothing and raises INVALID_ENUM, or INVALID_VALUE for a number.
  - id: errors.negative-level
    kind: error
    section: GL 2.1 §3.8.8; GL 4.6 §8.10; ES 3.0 §3.8.10.4
    summary: A negative base or maximum level raises INVALID_VALUE and changes nothing.
  - id: errors.vector-as-scalar
    kind: error
    section: GL 2.1 §2.5 and §3.8.4; GL 4.6 §8.10
    summary: The scalar commands raise INVALID_ENUM for a parameter with four values.
  - id: errors.rectangle
    kind: error
    section: GL 4.6 §8.10
    summary: A rectangle texture refuses repeating wraps, mipmap filters and a base level above 0.
  - id: errors.multisample
    kind: error
    section: GL 4.6 §8.10
    summary: A multisample texture refuses sampler state and a base level above 0.
  - id: errors.query
    kind: error
    section: GL 2.1 §6.1.3; GL 4.6 §8.11.2; ES 2.0 §6.1.3; ES 3.0 §6.1.3
    summary: GetTexParameter raises INVALID_ENUM for a bad target or name and writes nothing.
  - id: errors.begin-end
    kind: error
    section: GL 2.1 §2.6.3; GL 4.6 §10.7.5
    summary: Between Begin and End these commands raise INVALID_OPERATION and do nothing.
  - id: errors.bind-several-range
    kind: error
    section: GL 4.6 §8.1
    summary: BindTextures past the last unit raises INVALID_OPERATION and binds nothing.
  - id: errors.bind-several-count
    kind: error
    section: GL 4.6 §2.3.1, §8.1
    summary: BindTextures with a negative count raises INVALID_VALUE.
  - id: errors.bind-existing
    kind: error
    section: GL 4.6 §8.1
    summary: BindTextures and BindTextureUnit raise INVALID_OPERATION for a name that is no texture, and make none.
  - id: errors.by-name
    kind: error
    section: GL 4.6 §8.10, §8.11.2
    summary: Setting or asking a parameter of a name that is no texture raises INVALID_OPERATION.
  - id: errors.by-name-target
    kind: error
    section: GL 4.6 §8.10, §8.11.2
    summary: Setting or asking a parameter of a named buffer texture raises INVALID_OPERATION, or before GL 4.6 INVALID_ENUM.
  - id: errors.by-name-multisample
    kind: error
    section: GL 4.6 §8.10
    summary: Setting sampler state of a named multisample texture raises INVALID_OPERATION, or before GL 4.6 INVALID_ENUM.
  - id: state.error-flag
    kind: state
    section: GL 2.1 §2.5; GL 4.6 §2.3.1; ES 2.0 §2.5; ES 3.0 §2.5
    summary: An error stays recorded until GetError returns it, and later commands still work.
  - id: state.generated-names
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: GenTextures returns the requested number of distinct, unused, non-zero names.
  - id: state.is-texture
    kind: state
    section: GL 2.1 §6.1.4; GL 4.6 §8.1; ES 2.0 §6.1.4; ES 3.0 §6.1.4
    summary: IsTexture is true from a name's first binding until its deletion, and never for 0.
  - id: state.chosen-names
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: Outside the core profile any unused name can be bound, and the driver then keeps clear of it.
  - id: state.bindings
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: Each target of each unit has a binding of its own, initially 0.
  - id: state.active-unit
    kind: state
    section: GL 2.1 §2.11.2; GL 4.6 chapter 8; ES 2.0 §3.7; ES 3.0 §3.8
    summary: ActiveTexture selects the unit that texture commands address, initially unit 0.
  - id: state.default-textures
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: Each target has one default texture, which all units share and which cannot be deleted.
  - id: state.per-object
    kind: state
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: Parameters and images belong to the object and survive rebinding.
  - id: state.initial-parameters
    kind: state
    section: GL 2.1 §3.8.11; GL 4.6 §8.22; ES 2.0 §3.7.12; ES 3.0 §3.8.14
    summary: Default and new textures start with the listed parameter values.
  - id: state.parameter-values
    kind: state
    section: GL 2.1 §3.8.4; GL 4.6 §8.10; ES 2.0 §3.7.4; ES 3.0 §3.8.7
    summary: Each legal value is stored through each command, and no other parameter changes.
  - id: state.set-conversion
    kind: state
    section: GL 4.6 §2.2.1; ES 3.0 §2.3.1
    summary: A float given for an integer or enum is rounded, and any non-zero value is true.
  - id: state.query-conversion
    kind: state
    section: GL 2.1 §6.1.2; GL 4.6 §2.2.2; ES 2.0 §6.1.2; ES 3.0 §6.1.2
    summary: Queries convert to their own type, and round floats to the nearest integer.
  - id: state.border-colour
    kind: state
    section: GL 2.1 §3.8.4; GL 4.6 §8.10
    summary: The border colour has four components, normalised from integers except in the I forms.
  - id: state.redefinition
    kind: state
    section: GL 2.1 §3.8.1; GL 4.6 §8.5; ES 2.0 §3.7.1; ES 3.0 §3.8.3
    summary: Defining an image changes no parameter and no other image.
  - id: behaviour.delete
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: DeleteTextures destroys each listed texture, frees its name, and ignores 0 and unused names.
  - id: behaviour.delete-unbinds
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: Deleting a texture binds 0 in its place on every unit.
  - id: behaviour.delete-detaches
    kind: behaviour
    section: GL 4.6 §5.1.2 and §9.2.8.1; ES 2.0 §4.4.3; ES 3.0 §4.4.2.4
    summary: Deleting a texture detaches it from the bound framebuffers.
  - id: behaviour.delete-keeps-attached
    kind: behaviour
    section: GL 4.6 §5.1.2 and §9.2.8.1; ES 2.0 §4.4.3; ES 3.0 §4.4.2.4
    summary: A deleted texture lives on in framebuffers that were not bound.
  - id: behaviour.several-units
    kind: behaviour
    section: GL 2.1 §3.8.12; GL 4.6 §8.1; ES 2.0 §3.7.13; ES 3.0 §3.8.1
    summary: A texture bound to several units is one object on all of them.
  - id: behaviour.wrap
    kind: behaviour
    section: GL 2.1 §3.8.7; GL 4.6 §8.14.2; ES 2.0 §3.7.6; ES 3.0 §3.8.10.2
    summary: Each coordinate is wrapped by its own mode.
  - id: behaviour.magnification
    kind: behaviour
    section: GL 2.1 §3.8.9; GL 4.6 §8.15; ES 2.0 §3.7.8; ES 3.0 §3.8.11
    summary: The magnification filter picks or blends texels of the base level.
  - id: behaviour.minification
    kind: behaviour
    section: GL 2.1 §3.8.8; GL 4.6 §8.14; ES 2.0 §3.7.7; ES 3.0 §3.8.10
    summary: The minification filter picks or blends texels and levels.
  - id: behaviour.level-of-detail
    kind: behaviour
    section: GL 2.1 §3.8.8; GL 4.6 §8.14; ES 3.0 §3.8.10
    summary: The LOD limits, the bias and the level range steer the choice of level.
  - id: behaviour.swizzle
    kind: behaviour
    section: GL 4.6 §15.2.1; ES 3.0 §3.9.2.1
    summary: The swizzle rearranges sampled channels and leaves the stored image alone.
  - id: behaviour.border
    kind: behaviour
    section: GL 2.1 §3.8.8; GL 4.6 §8.14.2
    summary: Samples beyond a border-clamped edge take the border colour.
  - id: behaviour.compiled
    kind: behaviour
    section: GL 2.1 §5.4; GL 4.6 §21.4
    summary: BindTexture, ActiveTexture and TexParameter are compiled, and act or fail when the list runs.
  - id: behaviour.not-compiled
    kind: behaviour
    section: GL 2.1 §5.4; GL 4.6 §21.4.1
    summary: GenTextures, DeleteTextures and the queries act at once while a list is open.
  - id: behaviour.attribute-stack
    kind: behaviour
    section: GL 2.1 §6.1.15; GL 4.6 §21.6
    summary: TEXTURE_BIT saves the active unit, the enables, the bindings and the parameters of bound textures.
  - id: behaviour.mirror-clamp
    kind: behaviour
    section: GL 4.6 §8.14.2; EXT_texture_mirror_clamp_to_edge, Additions to Chapter 3
    summary: MIRROR_CLAMP_TO_EDGE mirrors once about 0 and then clamps.
