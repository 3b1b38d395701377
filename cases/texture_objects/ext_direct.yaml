spec: texture_objects
# EXT_direct_state_access names a texture or a unit beside the target, and has the errors of the plain commands.
api: [gl]
needs: GL_EXT_direct_state_access and gl >= 3.1
define:
  forms:
    texture:
      setters: [glTextureParameteriEXT, glTextureParameterfEXT, glTextureParameterivEXT, glTextureParameterfvEXT,
        glTextureParameterIivEXT, glTextureParameterIuivEXT]
      getters: [glGetTextureParameterivEXT, glGetTextureParameterfvEXT, glGetTextureParameterIivEXT, glGetTextureParameterIuivEXT]
      by_name: 1
    unit:
      setters: [glMultiTexParameteriEXT, glMultiTexParameterfEXT, glMultiTexParameterivEXT, glMultiTexParameterfvEXT,
        glMultiTexParameterIivEXT, glMultiTexParameterIuivEXT]
      getters: [glGetMultiTexParameterivEXT, glGetMultiTexParameterfvEXT, glGetMultiTexParameterIivEXT, glGetMultiTexParameterIuivEXT]
      by_name: 0
  # Puts a new texture on unit 3, and sets $first to what the commands of $form take for it.
  texture_elsewhere:
    takes: [target]
    steps:
      - {glGenTextures: [1], as: tex}
      - glBindMultiTextureEXT: [GL_TEXTURE3, $target, $tex]
      - if: $form.by_name
        then: [let: {first: $tex}]
        else: [let: {first: GL_TEXTURE3}]
  all_are_refused:
    takes: [selector, target, error]
    steps:
      - for: {set: $form.setters}
        do: [{$set: [$selector, $target, GL_TEXTURE_MAX_LEVEL, 1], error: $error}]
      - for: {get: $form.getters}
        do: [{$get: [$selector, $target, GL_TEXTURE_MAX_LEVEL], error: $error}]
cases:
  - name: parameters
    about: Each command reaches the named texture or unit, and leaves the active unit and its texture alone.
    covers: [state.parameter-values, state.active-unit, errors.parameter-value]
    matrix: {form: $forms}
    steps:
      - for: {set: $form.setters}
        do:
          - texture_elsewhere: GL_TEXTURE_2D
          - $set: [$first, GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
          - {$set: [$first, GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_REPEAT], error: GL_INVALID_ENUM}
          - for: {get: $form.getters}
            do: [{$get: [$first, GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER], returns: GL_NEAREST}]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]

  - name: bad_target
    about: A buffer texture and an unknown target have no parameters. A named texture is of no unknown target either.
    covers: [errors.parameter-target, errors.query]
    matrix: {form: $forms}
    steps:
      - texture_elsewhere: GL_TEXTURE_BUFFER
      - for: {bad: [GL_TEXTURE_BUFFER, GL_RGBA, GL_PROXY_TEXTURE_2D]}
        do: [all_are_refused: [$first, $bad, [GL_INVALID_ENUM, GL_INVALID_OPERATION]]]

  - name: another_target
    about: A named texture keeps its first target, which one of these commands may give it.
    covers: [errors.bind-mismatch, state.is-texture]
    matrix: {form: {texture: $forms.texture}}
    steps:
      - {glGenTextures: [1], as: tex}
      - glTextureParameteriEXT: [$tex, GL_TEXTURE_3D, GL_TEXTURE_MAX_LEVEL, 4]
      - is_texture: [$tex, GL_TRUE]
      - all_are_refused: [$tex, GL_TEXTURE_2D, GL_INVALID_OPERATION]
      - {glBindMultiTextureEXT: [GL_TEXTURE1, GL_TEXTURE_2D, $tex], error: GL_INVALID_OPERATION}
      - glBindTexture: [GL_TEXTURE_3D, $tex]
      - parameter_is: [GL_TEXTURE_3D, GL_TEXTURE_MAX_LEVEL, 4]

  - name: name_zero
    about: The name 0 is the default texture of the target.
    covers: [state.default-textures]
    steps:
      - filled_texture: {}
      - glTextureParameteriEXT: [0, GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1000]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4]

  - name: bad_unit
    about: A unit past the last is refused, with ActiveTexture's code or the extension's own.
    covers: [errors.active-unit]
    matrix: {form: {unit: $forms.unit}}
    steps:
      - count_units: {}
      - all_are_refused: [GL_TEXTURE0 + $units, GL_TEXTURE_2D, [GL_INVALID_OPERATION, GL_INVALID_ENUM]]
      - {glBindMultiTextureEXT: [GL_TEXTURE0 + $units, GL_TEXTURE_2D, 0], error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1000]
