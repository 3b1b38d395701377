spec: texture_objects
# The commands of GL 4.4 and 4.5 that name a texture or a unit instead of using the selectors.
api: [gl, glcore]
needs: gl >= 4.5
define:
  direct_setters: [glTextureParameteri, glTextureParameterf, glTextureParameteriv, glTextureParameterfv]
  unit_has:
    takes: [unit, binding, texture]
    steps:
      - glActiveTexture: [GL_TEXTURE0 + $unit]
      - state_is: [$binding, $texture]
cases:
  - name: created_textures_exist
    about: CreateTextures makes unbound textures with a fixed target and the initial parameters.
    covers: [state.generated-names, state.initial-parameters, errors.bind-mismatch, errors.negative-count]
    steps:
      - glCreateTextures: [GL_TEXTURE_2D, -1]
        error: GL_INVALID_VALUE
      - glGenTextures: [1]
        as: reserved
      - for: {target: $kinds}
        do:
          - glCreateTextures: [$target.bind, 2]
            as: [a, b]
          - let: {all: [0, $reserved, $a, $b]}
          - check: distinct($all)
          - is_texture: [$b, GL_TRUE]
          - state_is: [$target.binding, 0]
          - if: $target.bind != GL_TEXTURE_2D
            then:
              - glBindTexture: [GL_TEXTURE_2D, $b]
                error: GL_INVALID_OPERATION
          - glBindTexture: [$target.bind, $b]
          - if: $target.mipmapped
            then:
              - parameters_are_initial: [$target.bind]

  - name: bind_to_a_unit
    about: BindTextureUnit binds to the texture's own target, and 0 clears every target of that unit alone.
    covers: [state.bindings]
    steps:
      - new_texture: [kept, GL_TEXTURE_2D]
      - for: {target: $kinds}
        do:
          - glCreateTextures: [$target.bind, 1]
            as: tex
          - glActiveTexture: [GL_TEXTURE0]
          - glBindTextureUnit: [3, $tex]
          - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
          - unit_has: [3, $target.binding, $tex]
      - unit_has: [3, GL_TEXTURE_BINDING_2D, {not: 0}]
      - glBindTextureUnit: [3, 0]
      - for: {target: $kinds}
        do:
          - state_is: [$target.binding, 0]
      - unit_has: [0, GL_TEXTURE_BINDING_2D, $kept]

  - name: bind_several
    about: BindTextures handles each unit by itself, and goes on past a name that is no texture.
    covers: [state.bindings, behaviour.delete-unbinds]
    steps:
      - glCreateTextures: [GL_TEXTURE_2D, 2]
        as: [a, b]
      - glCreateTextures: [GL_TEXTURE_CUBE_MAP, 1]
        as: cube
      - glGenTextures: [1]
        as: unbound
      - glBindTextures: [1, 4, [$a, $a, $a, $a]]
      - glBindTextures: [1, 4, [$b, $unbound, 0, $cube]]
        error: GL_INVALID_OPERATION
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - is_texture: [$unbound, GL_FALSE]
      - unit_has: [0, GL_TEXTURE_BINDING_2D, 0]
      - unit_has: [1, GL_TEXTURE_BINDING_2D, $b]
      - unit_has: [2, GL_TEXTURE_BINDING_2D, $a]
      - unit_has: [3, GL_TEXTURE_BINDING_2D, 0]
      - unit_has: [4, GL_TEXTURE_BINDING_2D, $a]
      - unit_has: [4, GL_TEXTURE_BINDING_CUBE_MAP, $cube]
      - glDeleteTextures: [1, [$a]]
      - unit_has: [2, GL_TEXTURE_BINDING_2D, 0]
      - unit_has: [4, GL_TEXTURE_BINDING_2D, 0]

  - name: parameters_by_name
    about: The named texture takes each parameter, or refuses a bad one, and the bound texture is left alone.
    covers: [state.parameter-values, state.per-object, errors.parameter-value, errors.parameter-name, errors.negative-level]
    matrix: {set: $direct_setters}
    steps:
      - for: {target: $kinds}
        do:
          - if: $target.mipmapped
            then:
              - new_texture: [tex, $target.bind]
              - new_texture: [bound, $target.bind]
              - for: {p: $parameters}
                do:
                  - if: $p.when
                    then:
                      - $set: [$tex, $p.name, $p.other]
                      - for: {get: [glGetTextureParameteriv, glGetTextureParameterfv]}
                        do:
                          - $get: [$tex, $p.name]
                            returns: $p.other
              - $set: [$tex, GL_TEXTURE_MAG_FILTER, GL_REPEAT]
                error: GL_INVALID_ENUM
              - $set: [$tex, GL_TEXTURE_IMMUTABLE_FORMAT, 1]
                error: GL_INVALID_ENUM
              - $set: [$tex, GL_TEXTURE_MAX_LEVEL, -1]
                error: GL_INVALID_VALUE
              - parameters_are_initial: [$target.bind]
              - glBindTexture: [$target.bind, $tex]
              - scalars_are_changed: [$target.bind]
