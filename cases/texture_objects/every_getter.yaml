spec: texture_objects
# Drivers keep a list of the parameters in each command, and a parameter is easily missing from one.
api: [gl]
needs: gl >= 3.3
define:
  direct: gl >= 4.5 or GL_ARB_direct_state_access
  # A family takes the target, the name, the name and the target, or the unit and the target.
  families:
    bound:
      {arguments: 1, named: 0, vectors: [glTexParameteriv, glTexParameterfv, glTexParameterIiv, glTexParameterIuiv],
       scalars: [glTexParameteri, glTexParameterf], getters: [glGetTexParameteriv, glGetTexParameterfv, glGetTexParameterIiv, glGetTexParameterIuiv]}
    named:
      {arguments: 1, named: 1, needs: $direct, vectors: [glTextureParameteriv, glTextureParameterfv, glTextureParameterIiv, glTextureParameterIuiv],
       scalars: [glTextureParameteri, glTextureParameterf],
       getters: [glGetTextureParameteriv, glGetTextureParameterfv, glGetTextureParameterIiv, glGetTextureParameterIuiv]}
    named_with_target:
      {arguments: 2, named: 1, needs: GL_EXT_direct_state_access,
       vectors: [glTextureParameterivEXT, glTextureParameterfvEXT, glTextureParameterIivEXT, glTextureParameterIuivEXT],
       scalars: [glTextureParameteriEXT, glTextureParameterfEXT],
       getters: [glGetTextureParameterivEXT, glGetTextureParameterfvEXT, glGetTextureParameterIivEXT, glGetTextureParameterIuivEXT]}
    unit:
      {arguments: 2, named: 0, needs: GL_EXT_direct_state_access,
       vectors: [glMultiTexParameterivEXT, glMultiTexParameterfvEXT, glMultiTexParameterIivEXT, glMultiTexParameterIuivEXT],
       scalars: [glMultiTexParameteriEXT, glMultiTexParameterfEXT],
       getters: [glGetMultiTexParameterivEXT, glGetMultiTexParameterfvEXT, glGetMultiTexParameterIivEXT, glGetMultiTexParameterIuivEXT]}
  # Binds $tex to unit 2, and leaves that unit active only for the family that needs it.
  texture_for_the_family:
    takes: [target: GL_TEXTURE_2D]
    steps:
      - glActiveTexture: [GL_TEXTURE2]
      - new_texture: {target: $target}
      - if: $family.named
        then: [let: {first: $tex}]
        else: [let: {first: ($family.arguments == 1) * $target + ($family.arguments == 2) * GL_TEXTURE2}]
  leave_the_unit:
    steps:
      - if: $family.named or $family.arguments == 2
        then: [glActiveTexture: [GL_TEXTURE0]]
  set_with:
    takes: [command, pname, value]
    steps:
      - if: $family.arguments == 1
        then: [$command: [$first, $pname, $value]]
        else: [$command: [$first, GL_TEXTURE_2D, $pname, $value]]
  getter_gives:
    takes: [command, pname, value, target: GL_TEXTURE_2D]
    steps:
      - if: $family.arguments == 1
        then: [{$command: [$first, $pname], returns: $value}]
        else: [{$command: [$first, $target, $pname], returns: $value}]
  all_give:
    takes: [pname, value, target: GL_TEXTURE_2D]
    steps:
      - for: {get: $family.getters}
        do: [getter_gives: [$get, $pname, $value, $target]]
  # Those without a negative value, which the unsigned commands cannot carry.
  extras:
    anisotropy: {name: GL_TEXTURE_MAX_ANISOTROPY, initial: 1, other: 2, when: gl >= 4.6 or GL_EXT_texture_filter_anisotropic}
    decode: {name: GL_TEXTURE_SRGB_DECODE_EXT, initial: GL_DECODE_EXT, other: GL_SKIP_DECODE_EXT, when: GL_EXT_texture_sRGB_decode}
    min_lod: {name: GL_TEXTURE_MIN_LOD, initial: 2, other: 3, when: true}
  round_trip:
    takes: [p]
    steps:
      - if: $p.when and $p.other >= 0
        then:
          - for: {set: $family.vectors}
            do:
              - set_with: [$family.scalars.0, $p.name, $p.initial]
              - set_with: [$set, $p.name, [$p.other]]
              - all_give: [$p.name, $p.other]
          - set_with: [$family.scalars.1, $p.name, $p.initial]
          - all_give: [$p.name, $p.initial]
cases:
  - name: scalars
    about: Every command of a family sets each scalar parameter, and every query of the family returns it.
    covers: [state.parameter-values, state.query-conversion]
    matrix: {family: $families}
    steps:
      - texture_for_the_family: {}
      - leave_the_unit: {}
      - for: {each: $parameters}
        do: [round_trip: [$each]]
      - for: {each: $extras}
        do: [round_trip: [$each]]

  - name: vectors
    about: The swizzle and the border colour keep all four elements through every family.
    covers: [state.parameter-values, state.border-colour]
    matrix: {family: $families}
    steps:
      - texture_for_the_family: {}
      - leave_the_unit: {}
      - for: {set: $family.vectors}
        do:
          - for: {order: [[GL_ONE, GL_ALPHA, GL_GREEN, GL_BLUE], [GL_GREEN, GL_ZERO, GL_RED, GL_ONE]]}
            do: [set_with: [$set, GL_TEXTURE_SWIZZLE_RGBA, $order], all_give: [GL_TEXTURE_SWIZZLE_RGBA, $order]]
      - for:
          pair:
            - {set: $family.vectors.1, get: $family.getters.1, colour: [0.25, 0.5, 0.75, 1]}
            - {set: $family.vectors.2, get: $family.getters.2, colour: [-1, 2, -70000, 4]}
            - {set: $family.vectors.3, get: $family.getters.3, colour: [5, 4000000000, 7, 8]}
        do: [set_with: [$pair.set, GL_TEXTURE_BORDER_COLOR, $pair.colour], getter_gives: [$pair.get, GL_TEXTURE_BORDER_COLOR, $pair.colour]]

  - name: compiled
    about: A display list keeps each parameter command of EXT_direct_state_access, with all its elements.
    covers: [behaviour.compiled]
    matrix: {family: {named_with_target: $families.named_with_target, unit: $families.unit}}
    steps:
      - for: {set: $family.vectors}
        do:
          - texture_for_the_family: {}
          - leave_the_unit: {}
          - glNewList: [1, GL_COMPILE]
          - set_with: [$set, GL_TEXTURE_MAX_LEVEL, [5]]
          - set_with: [$family.scalars.0, GL_TEXTURE_BASE_LEVEL, 3]
          - set_with: [$family.scalars.1, GL_TEXTURE_MAX_LOD, 7]
          - glEndList: []
          - all_give: [GL_TEXTURE_MAX_LEVEL, 1000]
          - glCallList: [1]
          - for: {p: [[GL_TEXTURE_MAX_LEVEL, 5], [GL_TEXTURE_BASE_LEVEL, 3], [GL_TEXTURE_MAX_LOD, 7]]}
            do: [all_give: [$p.0, $p.1]]
      - glNewList: [1, GL_COMPILE]
      - set_with: [$family.vectors.1, GL_TEXTURE_BORDER_COLOR, [0.25, 0.5, 0.75, 1]]
      - glBindMultiTextureEXT: [GL_TEXTURE1, GL_TEXTURE_2D, $tex]
      - glEndList: []
      - glCallList: [1]
      - getter_gives: [$family.getters.1, GL_TEXTURE_BORDER_COLOR, [0.25, 0.5, 0.75, 1]]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - glActiveTexture: [GL_TEXTURE1]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]

  - name: compiled_swizzle
    about: A display list keeps all four elements of a swizzle.
    covers: [behaviour.compiled]
    matrix: {family: {bound: $families.bound, named_with_target: $families.named_with_target, unit: $families.unit}}
    steps:
      - for: {set: [$family.vectors.0, $family.vectors.1]}
        do:
          - texture_for_the_family: {}
          - glNewList: [1, GL_COMPILE]
          - set_with: [$set, GL_TEXTURE_SWIZZLE_RGBA, &order [GL_ONE, GL_ALPHA, GL_GREEN, GL_BLUE]]
          - glEndList: []
          - glCallList: [1]
          - getter_gives: [$family.getters.0, GL_TEXTURE_SWIZZLE_RGBA, *order]

  - name: read_only
    about: Every query returns the parameters that storage and views set.
    covers: [state.query-conversion]
    needs: gl >= 4.3
    matrix: {family: $families}
    steps:
      - new_texture: {as: original, target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, levels: 6, size: [32, 1, 9]}
      - {glGenTextures: [1], as: view}
      - glTextureView: [$view, GL_TEXTURE_2D_ARRAY, $original, GL_RGBA8, 2, 3, 4, 5]
      - texture_for_the_family: {target: GL_TEXTURE_2D_ARRAY}
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $view]
      - if: $family.named
        then: [let: {first: $view}]
      - leave_the_unit: {}
      - for: {p: [[GL_TEXTURE_IMMUTABLE_FORMAT, 1], [GL_TEXTURE_IMMUTABLE_LEVELS, 6], [GL_TEXTURE_VIEW_MIN_LEVEL, 2], [GL_TEXTURE_VIEW_NUM_LEVELS, 3],
          [GL_TEXTURE_VIEW_MIN_LAYER, 4], [GL_TEXTURE_VIEW_NUM_LAYERS, 5], [GL_IMAGE_FORMAT_COMPATIBILITY_TYPE, GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE]]}
        do: [all_give: [$p.0, $p.1, GL_TEXTURE_2D_ARRAY]]

  - name: bindings
    about: Every query of the context returns each target's binding, and the active unit, in its own type.
    covers: [state.bindings, state.active-unit]
    api: [gl, glcore]
    steps:
      - glActiveTexture: [GL_TEXTURE5]
      - {glGenSamplers: [1], as: sampler}
      - glBindSampler: [5, $sampler]
      - for: {get: [glGetFloatv, glGetDoublev, glGetInteger64v]}
        do: [{$get: [GL_ACTIVE_TEXTURE], returns: GL_TEXTURE5}, {$get: [GL_SAMPLER_BINDING], returns: $sampler}]
      - for: {t: targets where not external}
        do:
          - {glGetBooleanv: [$t.binding], returns: GL_FALSE}
          - new_texture: {target: $t.target}
          - {glGetBooleanv: [$t.binding], returns: GL_TRUE}
          - for: {get: [glGetFloatv, glGetDoublev, glGetInteger64v]}
            do: [{$get: [$t.binding], returns: $tex}]

  - name: levels_without_an_image
    about: A level that was never defined reports the initial value of every parameter, on each target.
    covers: [state.initial-parameters]
    api: [glcore]
    needs: gl >= 4.5
    steps:
      - for: {t: targets where not external and not buffer}
        do:
          - new_texture: {target: $t.target}
          - for: {pname: [GL_TEXTURE_WIDTH, GL_TEXTURE_RED_SIZE, GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE,
              GL_TEXTURE_SHARED_SIZE, GL_TEXTURE_GREEN_TYPE, GL_TEXTURE_DEPTH_TYPE, GL_TEXTURE_COMPRESSED, GL_TEXTURE_SAMPLES,
              GL_TEXTURE_BUFFER_DATA_STORE_BINDING, GL_TEXTURE_BUFFER_OFFSET, GL_TEXTURE_BUFFER_SIZE]}
            do: [level_parameter_is: {target: $t.image, pname: $pname, value: 0}, {glGetTextureLevelParameterfv: [$tex, 0, $pname], returns: 0}]
          - level_parameter_is: {target: $t.image, pname: GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, value: GL_TRUE}
          - {glGetTextureLevelParameteriv: [$tex, 0, GL_TEXTURE_INTERNAL_FORMAT], returns: GL_RGBA}

  - name: first_use_makes_the_texture
    about: EXT_direct_state_access makes a texture of a name that was never bound, in the initial state of its target.
    covers: [state.initial-parameters, state.is-texture]
    needs: GL_EXT_direct_state_access
    steps:
      - {glGenTextures: [2], as: generated}
      - for:
          each:
            - {name: $generated.0, target: GL_TEXTURE_RECTANGLE, filter: GL_LINEAR, wrap: GL_CLAMP_TO_EDGE}
            - {name: $generated.1, target: GL_TEXTURE_3D, filter: GL_NEAREST_MIPMAP_LINEAR, wrap: GL_REPEAT}
            - {name: 900, target: GL_TEXTURE_RECTANGLE, filter: GL_LINEAR, wrap: GL_CLAMP_TO_EDGE}
        do:
          - glTextureParameteriEXT: [$each.name, $each.target, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
          - {glIsTexture: [$each.name], returns: GL_TRUE}
          - {glBindTexture: [GL_TEXTURE_2D, $each.name], error: GL_INVALID_OPERATION}
          - glBindTexture: [$each.target, $each.name]
          - for: {p: [[GL_TEXTURE_MAG_FILTER, GL_NEAREST], [GL_TEXTURE_MIN_FILTER, $each.filter], [GL_TEXTURE_WRAP_T, $each.wrap]]}
            do: [parameter_is: [$each.target, $p.0, $p.1]]
