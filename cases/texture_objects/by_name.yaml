spec: texture_objects
api: [glcore]
needs: gl >= 4.5 or GL_ARB_direct_state_access
define:
  named_setters: [glTextureParameteri, glTextureParameterf, glTextureParameteriv, glTextureParameterfv, glTextureParameterIiv, glTextureParameterIuiv]
  named_getters: [glGetTextureParameteriv, glGetTextureParameterfv, glGetTextureParameterIiv, glGetTextureParameterIuiv]
  # GL 4.6 changed these errors to INVALID_OPERATION.
  either_code: [GL_INVALID_OPERATION, GL_INVALID_ENUM]
  code_suits_the_version:
    steps:
      - check: gl < 4.6 or $raised != GL_INVALID_ENUM
cases:
  - name: create_needs_a_target
    about: CreateTextures takes the targets that BindTexture does.
    covers: [errors.bind-target]
    steps:
      - for: {bad: $bad_targets}
        do:
          - if: $bad.when
            then: [{glCreateTextures: [$bad.value, 1], error: GL_INVALID_ENUM}]
      - {glCreateTextures: [GL_TEXTURE_2D, 1], returns: {not: 0}}

  - name: bind_to_a_unit
    about: BindTextureUnit needs a unit that exists and a texture that does. The text names no code for the unit.
    covers: [errors.bind-existing, errors.active-unit]
    steps:
      - filled_texture: {}
      - names_of_no_texture: {}
      - for: {name: [$unbound, $deleted]}
        do:
          - {glBindTextureUnit: [0, $name], error: GL_INVALID_OPERATION}
          - is_texture: [$name, GL_FALSE]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]
      - count_units: {}
      - {glBindTextureUnit: [$units, $tex], error: [GL_INVALID_OPERATION, GL_INVALID_VALUE, GL_INVALID_ENUM]}
      - glBindTextureUnit: [$units - 1, $tex]
      - {glGetIntegeri_v: [GL_TEXTURE_BINDING_2D, $units - 1], returns: $tex}

  - name: no_texture
    about: Zero, a name that was never bound and a deleted one have no parameters.
    covers: [errors.by-name]
    steps:
      - names_of_no_texture: {}
      - for: {name: [0, $unbound, $deleted]}
        do:
          - for: {set: $named_setters}
            do: [{$set: [$name, GL_TEXTURE_MAG_FILTER, GL_NEAREST], error: GL_INVALID_OPERATION}]
          - for: {get: $named_getters}
            do: [{$get: [$name, GL_TEXTURE_MAG_FILTER], error: GL_INVALID_OPERATION}]
      - is_texture: [$unbound, GL_FALSE]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]

  - name: buffer_texture
    about: A buffer texture has no parameters to set or to read.
    covers: [errors.by-name-target]
    steps:
      - {glCreateTextures: [GL_TEXTURE_BUFFER, 1], as: tex}
      - for: {set: $named_setters}
        do:
          - {$set: [$tex, GL_TEXTURE_MAX_LEVEL, 1], error: $either_code, error_as: raised}
          - code_suits_the_version: {}
      - for: {get: $named_getters}
        do:
          - {$get: [$tex, GL_TEXTURE_MAX_LEVEL], error: $either_code, error_as: raised}
          - code_suits_the_version: {}

  - name: multisample
    about: A multisample texture takes no sampler state by name either, and no base level above 0.
    covers: [errors.by-name-multisample, errors.multisample]
    matrix: {t: targets where multisample}
    steps:
      - {glCreateTextures: [$t.target, 1], as: tex}
      - for: {set: $named_setters}
        do:
          - for: {p: [[GL_TEXTURE_MIN_FILTER, GL_NEAREST], [GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE], [GL_TEXTURE_MAX_LOD, 1], [GL_TEXTURE_COMPARE_FUNC, GL_LESS]]}
            do:
              - {$set: [$tex, $p.0, $p.1], error: $either_code, error_as: raised}
              - code_suits_the_version: {}
          - {$set: [$tex, GL_TEXTURE_BASE_LEVEL, 1], error: GL_INVALID_OPERATION}
          - $set: [$tex, GL_TEXTURE_SWIZZLE_R, GL_GREEN]
      - for: {set: [glTextureParameterfv, glTextureParameterIiv, glTextureParameterIuiv]}
        do:
          - {$set: [$tex, GL_TEXTURE_BORDER_COLOR, [1, 0, 0, 1]], error: $either_code, error_as: raised}
          - code_suits_the_version: {}

  - name: rectangle
    about: A rectangle texture neither repeats nor has mipmaps by name.
    covers: [errors.rectangle]
    steps:
      - {glCreateTextures: [GL_TEXTURE_RECTANGLE, 1], as: tex}
      - for: {set: $named_setters}
        do:
          - {$set: [$tex, GL_TEXTURE_WRAP_T, GL_REPEAT], error: GL_INVALID_ENUM}
          - {$set: [$tex, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR], error: GL_INVALID_ENUM}
          - {$set: [$tex, GL_TEXTURE_BASE_LEVEL, 1], error: GL_INVALID_OPERATION}
      - for: {get: $named_getters}
        do:
          - {$get: [$tex, GL_TEXTURE_WRAP_T], returns: GL_CLAMP_TO_EDGE}
          - {$get: [$tex, GL_TEXTURE_MIN_FILTER], returns: GL_LINEAR}
          - {$get: [$tex, GL_TEXTURE_TARGET], returns: GL_TEXTURE_RECTANGLE}

  - name: vectors
    about: The border colour and the swizzle take four values by name, and not one.
    covers: [state.border-colour, errors.vector-as-scalar, errors.query]
    steps:
      - {glCreateTextures: [GL_TEXTURE_2D, 1], as: tex}
      - for: {pair: [[glTextureParameterfv, glGetTextureParameterfv], [glTextureParameterIiv, glGetTextureParameterIiv], [glTextureParameterIuiv, glGetTextureParameterIuiv]]}
        do:
          - $pair.0: [$tex, GL_TEXTURE_BORDER_COLOR, [1, 2, 3, 4]]
          - {$pair.1: [$tex, GL_TEXTURE_BORDER_COLOR], returns: [1, 2, 3, 4]}
          - {$pair.1: [$tex, GL_TEXTURE_WIDTH], error: GL_INVALID_ENUM}
      - glTextureParameteriv: [$tex, GL_TEXTURE_SWIZZLE_RGBA, &swizzle [GL_ONE, GL_ALPHA, GL_RED, GL_ZERO]]
      - for: {set: [glTextureParameteri, glTextureParameterf]}
        do: [{$set: [$tex, GL_TEXTURE_SWIZZLE_RGBA, GL_RED], error: GL_INVALID_ENUM}]
      - {glGetTextureParameteriv: [$tex, GL_TEXTURE_SWIZZLE_RGBA], returns: *swizzle}

  - name: sampling_follows
    about: A parameter that is set by name shows in the next draw on a unit that is not the active one.
    covers: [behaviour.swizzle, behaviour.several-units]
    api: [gl, glcore]
    steps:
      - filled_texture: {}
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glActiveTexture: [GL_TEXTURE2]
      - glTextureParameteri: [$tex, GL_TEXTURE_SWIZZLE_R, GL_BLUE]
      - draw: {unit: 0, size: [8, 4], is: {pattern: 1, swizzle: bgba}}
