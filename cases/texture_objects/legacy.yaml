spec: texture_objects
api: [gl]
define:
  modes:
    compile: {mode: GL_COMPILE, runs: false}
    compile_and_execute: {mode: GL_COMPILE_AND_EXECUTE, runs: true}
  # The texture attribute group of GL 2.1, which every later version includes.
  saved:
    min_filter: $parameters.min_filter
    mag_filter: $parameters.mag_filter
    wrap_s: $parameters.wrap_s
    wrap_t: $parameters.wrap_t
    wrap_r: $parameters.wrap_r
    min_lod: $parameters.min_lod
    max_lod: $parameters.max_lod
    base_level: $parameters.base_level
    max_level: $parameters.max_level
    compare_mode: $parameters.compare_mode
    compare_func: $parameters.compare_func
    lod_bias: $parameters.lod_bias
    depth_texture_mode: $parameters.depth_texture_mode
    generate_mipmap: $parameters.generate_mipmap
cases:
  - name: refused_in_begin_end
    about: Between Begin and End each command is an error and does nothing.
    covers: [errors.begin-end]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glBegin: [GL_POINTS]
      - glGenTextures: [1]
        error: GL_INVALID_OPERATION
      - glEnd: []
      - glBegin: [GL_POINTS]
      - glBindTexture: [GL_TEXTURE_2D, 0]
        error: GL_INVALID_OPERATION
      - glEnd: []
      - glBegin: [GL_POINTS]
      - glDeleteTextures: [1, [$tex]]
        error: GL_INVALID_OPERATION
      - glEnd: []
      - glBegin: [GL_POINTS]
      - glIsTexture: [$tex]
        error: GL_INVALID_OPERATION
        returns: GL_FALSE
      - glEnd: []
      - glBegin: [GL_POINTS]
      - glActiveTexture: [GL_TEXTURE1]
        error: GL_INVALID_OPERATION
      - glEnd: []
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]

  - name: parameters_refused_in_begin_end
    about: Between Begin and End parameters can be neither set nor read.
    covers: [errors.begin-end]
    steps:
      - for: {set: $setters}
        do:
          - glBegin: [GL_POINTS]
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
            error: GL_INVALID_OPERATION
          - glEnd: []
      - for: {get: $getters}
        do:
          - glBegin: [GL_POINTS]
          - $get: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
            error: GL_INVALID_OPERATION
          - glEnd: []
      - parameters_are_initial: [GL_TEXTURE_2D]

  - name: binding_is_compiled
    about: A list selects its unit and binds by name each time it runs.
    covers: [behaviour.compiled]
    matrix: {list: $modes, target: $mipmapped_targets}
    steps:
      - glNewList: [1, $list.mode]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [$target.bind, 9]
      - glEndList: []
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0 + $list.runs]
      - state_is: [$target.binding, 9 * $list.runs]
      - is_texture: [9, 1 * $list.runs]
      - glDeleteTextures: [1, [9]]
      - glActiveTexture: [GL_TEXTURE0]
      - glCallList: [1]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE1]
      - state_is: [$target.binding, 9]
      - is_texture: [9, GL_TRUE]

  - name: parameters_are_compiled
    about: A list sets the parameters of the texture that is bound when it runs.
    covers: [behaviour.compiled]
    matrix: {list: $modes, set: $setters}
    steps:
      - glNewList: [1, $list.mode]
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - $set: [GL_TEXTURE_2D, $p.name, $p.other]
      - glEndList: []
      - if: $list.runs
        then:
          - scalars_are_changed: [GL_TEXTURE_2D]
        else:
          - parameters_are_initial: [GL_TEXTURE_2D]
      - new_texture: [tex, GL_TEXTURE_2D]
      - glCallList: [1]
      - scalars_are_changed: [GL_TEXTURE_2D]

  - name: border_is_compiled
    about: A list keeps all four components of a border colour.
    covers: [behaviour.compiled]
    matrix:
      form:
        floats: {set: glTexParameterfv, values: [0.25, 0.5, 0.75, 0.5]}
        integers: {set: glTexParameteriv, values: [0x20000000, 0x40000000, 0x60000000, 0x40000000]}
    steps:
      - glNewList: [1, GL_COMPILE]
      - $form.set: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, $form.values]
      - glEndList: []
      - glCallList: [1]
      - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns: [{near: 0.25, within: 0.004}, {near: 0.5, within: 0.004}, {near: 0.75, within: 0.004}, {near: 0.5, within: 0.004}]

  - name: errors_wait_for_execution
    about: A compiled command raises its error when the list runs, and the rest of the list goes on.
    covers: [behaviour.compiled, errors.bind-mismatch]
    steps:
      - new_texture: [cube, GL_TEXTURE_CUBE_MAP]
      - glNewList: [1, GL_COMPILE]
      - glBindTexture: [GL_TEXTURE_2D, $cube]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glEndList: []
      - glCallList: [1]
        error: GL_INVALID_OPERATION
      - state_is: [GL_TEXTURE_BINDING_2D, 0]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]

  - name: names_and_queries_are_immediate
    about: Generating, deleting and querying act at once and are not replayed.
    covers: [behaviour.not-compiled]
    matrix: {list: $modes}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glNewList: [1, $list.mode]
      - glGenTextures: [1]
        returns: {not: {any: [0, $tex]}}
      - is_texture: [$tex, GL_TRUE]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - glDeleteTextures: [1, [$tex]]
      - is_texture: [$tex, GL_FALSE]
      - glEndList: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glCallList: [1]
      - is_texture: [$tex, GL_TRUE]

  - name: pop_restores_bindings
    about: The active unit and each unit's binding come back.
    covers: [behaviour.attribute-stack]
    matrix: {target: $drawable_targets, mask: [GL_TEXTURE_BIT, GL_ALL_ATTRIB_BITS]}
    steps:
      - new_texture: [a, $target.bind]
      - glActiveTexture: [GL_TEXTURE1]
      - new_texture: [b, $target.bind]
      - glPushAttrib: [$mask]
      - glBindTexture: [$target.bind, 0]
      - glActiveTexture: [GL_TEXTURE0]
      - glBindTexture: [$target.bind, $b]
      - glPopAttrib: []
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE1]
      - state_is: [$target.binding, $b]
      - glActiveTexture: [GL_TEXTURE0]
      - state_is: [$target.binding, $a]

  - name: pop_restores_parameters
    about: A texture that was bound at the push gets its parameters back, and no other does.
    covers: [behaviour.attribute-stack]
    matrix:
      target: $mipmapped_targets
      texture: {named: {id: 5}, default: {id: 0}}
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [$target.bind, $texture.id]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - change_parameters: [$target.bind]
      - new_texture: [other, $target.bind]
      - change_parameters: [$target.bind]
      - glPopAttrib: []
      - for: {p: $saved}
        do:
          - parameter_is: [$target.bind, $p.name, $p.initial]
      - extras_are: [$target.bind, 0]
      - glBindTexture: [$target.bind, $other]
      - parameters_are_changed: [$target.bind]

  - name: pop_restores_border_at_each_depth
    about: Nested pushes each keep a border colour of their own.
    covers: [behaviour.attribute-stack]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [1, 0, 1, 1]]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0, 1, 0, 0]]
      - for: {colour: {inner: {is: [1, 0, 1, 1]}, outer: {is: [0, 0, 0, 0]}}}
        do:
          - glPopAttrib: []
          - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
            returns: $colour.is

  - name: pop_restores_sampling_but_not_images
    about: Restored parameters take effect, and an image defined since the push stays.
    covers: [behaviour.attribute-stack]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - upload: [$flat, 2]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [4, 4], is: black}
      - glPopAttrib: []
      - shows: [$flat, 2]

  - name: other_groups_leave_textures_alone
    about: Without TEXTURE_BIT a pop restores neither binding nor parameters.
    covers: [behaviour.attribute-stack]
    steps:
      - glPushAttrib: [GL_ALL_ATTRIB_BITS ^ GL_TEXTURE_BIT]
      - change_parameters: [GL_TEXTURE_2D]
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPopAttrib: []
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - parameters_are_changed: [GL_TEXTURE_2D]

  - name: pure_integer_commands_in_begin_end
    about: Between Begin and End the I commands are refused like the others.
    covers: [errors.begin-end]
    needs: gl >= 3.0
    steps:
      - for: {set: [glTexParameterIiv, glTexParameterIuiv]}
        do:
          - glBegin: [GL_POINTS]
          - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
            error: GL_INVALID_OPERATION
          - glEnd: []
      - for: {get: [glGetTexParameterIiv, glGetTexParameterIuiv]}
        do:
          - glBegin: [GL_POINTS]
          - $get: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER]
            error: GL_INVALID_OPERATION
          - glEnd: []
      - parameters_are_initial: [GL_TEXTURE_2D]

  - name: redundant_commands_are_compiled
    about: A command that would change nothing while the list is made still acts when it runs.
    covers: [behaviour.compiled]
    matrix: {list: $modes}
    steps:
      - glNewList: [1, $list.mode]
      - glActiveTexture: [GL_TEXTURE0]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1.25]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glEndList: []
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glActiveTexture: [GL_TEXTURE1]
      - glCallList: [1]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - state_is: [GL_TEXTURE_BINDING_2D, 0]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - glGetTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD]
        returns: 1.25

  - name: pure_integer_border_is_compiled
    about: A list keeps all four components of an integer border colour, unconverted.
    covers: [behaviour.compiled]
    needs: gl >= 3.0
    matrix:
      form:
        signed: {set: glTexParameterIiv, get: glGetTexParameterIiv}
        unsigned: {set: glTexParameterIuiv, get: glGetTexParameterIuiv}
    steps:
      - glNewList: [1, GL_COMPILE]
      - $form.set: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [7, 300, 0x1000001, 2]]
      - glEndList: []
      - parameters_are_initial: [GL_TEXTURE_2D]
      - glCallList: [1]
      - $form.get: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR]
        returns: [7, 300, 0x1000001, 2]

  - name: pop_restores_the_last_unit
    about: The push saves every unit, not only those up to the active one.
    covers: [behaviour.attribute-stack]
    steps:
      - glGetIntegerv: [GL_MAX_TEXTURE_UNITS]
        as: units
      - glActiveTexture: [GL_TEXTURE0 + $units - 1]
      - new_texture: [tex, GL_TEXTURE_2D]
      - change_parameters: [GL_TEXTURE_2D]
      - glActiveTexture: [GL_TEXTURE0]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glActiveTexture: [GL_TEXTURE0 + $units - 1]
      - for: {p: $saved}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, $p.name, $p.initial]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glPopAttrib: []
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE0]
      - glActiveTexture: [GL_TEXTURE0 + $units - 1]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]
      - parameters_are_changed: [GL_TEXTURE_2D]

  - name: pop_unbinds
    about: A unit that had the default texture at the push gets it back, though first used since.
    covers: [behaviour.attribute-stack]
    steps:
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glActiveTexture: [GL_TEXTURE1]
      - new_texture: [tex, GL_TEXTURE_2D]
      - glPopAttrib: []
      - glActiveTexture: [GL_TEXTURE1]
      - state_is: [GL_TEXTURE_BINDING_2D, 0]
      - is_texture: [$tex, GL_TRUE]

  - name: pop_restores_the_swizzle
    about: The swizzle is part of the texture group.
    covers: [behaviour.attribute-stack]
    needs: gl >= 3.3
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_ALPHA, GL_ZERO, GL_RED, GL_ONE]]
      - draw: {size: [4, 4], is: {pattern: 1, swizzle: a0r1}}
      - glPopAttrib: []
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA]]
      - shows: [$flat, 1]

  - name: pop_restores_enables
    about: Whether a target is enabled is in both the texture group and the enable group, for each unit.
    covers: [behaviour.attribute-stack]
    matrix: {bit: [GL_TEXTURE_BIT, GL_ENABLE_BIT]}
    steps:
      - for: {on: [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP]}
        do:
          - glActiveTexture: [GL_TEXTURE1]
          - glEnable: [$on]
          - glPushAttrib: [$bit]
          - glDisable: [$on]
          - glActiveTexture: [GL_TEXTURE0]
          - glEnable: [$on]
          - glPopAttrib: []
          - glActiveTexture: [GL_TEXTURE0]
          - {glIsEnabled: [$on], returns: GL_FALSE}
          - glActiveTexture: [GL_TEXTURE1]
          - {glIsEnabled: [$on], returns: GL_TRUE}

  - name: full_stack_saves_no_binding
    about: The deepest push saves the binding, and one past it is refused and saves nothing.
    covers: [behaviour.attribute-stack]
    steps:
      - glGetIntegerv: [GL_MAX_ATTRIB_STACK_DEPTH]
        as: deepest
      - new_texture: [kept, GL_TEXTURE_2D]
      - for: {depth: {below: $deepest}}
        do:
          - glPushAttrib: [GL_TEXTURE_BIT]
      - new_texture: [lost, GL_TEXTURE_2D]
      - glPushAttrib: [GL_TEXTURE_BIT]
        error: GL_STACK_OVERFLOW
      - glPopAttrib: []
      - state_is: [GL_TEXTURE_BINDING_2D, $kept]
