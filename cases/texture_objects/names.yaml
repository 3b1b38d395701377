spec: texture_objects
cases:
  - name: generated_names_are_unused
    about: Generated names differ from 0, from each other and from earlier ones, bound or not.
    covers: [state.generated-names]
    steps:
      - glGenTextures: [4]
        as: [a, b, c, d]
      - glBindTexture: [GL_TEXTURE_2D, $c]
      - glDeleteTextures: [1, [$b]]
      - glGenTextures: [3]
        as: [e, f, g]
      - glGenTextures: [1]
        as: h
      - let: {all: [0, $a, $c, $d, $e, $f, $g, $h]}
      - check: distinct($all)
      - state_is: [GL_TEXTURE_BINDING_2D, $c]

  - name: many_names
    about: A large request is filled to its end, and deleted to its end.
    covers: [state.generated-names, behaviour.delete]
    steps:
      - glGenTextures: [1100]
        as: names
      - check: distinct($names) and $names.1099 != 0
      - glBindTexture: [GL_TEXTURE_2D, $names.1099]
      - is_texture: [$names.1099, GL_TRUE]
      - glDeleteTextures: [1100, $names]
      - is_texture: [$names.1099, GL_FALSE]

  - name: zero_count
    about: A count of 0 is legal and does nothing.
    covers: [state.generated-names, behaviour.delete]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glGenTextures: [0]
        returns: untouched
      - glDeleteTextures: [0, [$tex]]
      - is_texture: [$tex, GL_TRUE]

  - name: negative_count
    about: A negative count is an error, and nothing is generated or deleted.
    covers: [errors.negative-count]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - for: {count: [-1, -2147483648]}
        do:
          - glGenTextures: [$count]
            error: GL_INVALID_VALUE
          - glDeleteTextures: [$count, [$tex]]
            error: GL_INVALID_VALUE
      - is_texture: [$tex, GL_TRUE]
      - state_is: [GL_TEXTURE_BINDING_2D, $tex]

  - name: life_cycle
    about: A name is a texture from its first binding until it is deleted.
    covers: [state.is-texture, behaviour.delete]
    matrix: {target: $targets}
    steps:
      - glGenTextures: [1]
        as: tex
      - is_texture: [$tex, GL_FALSE]
      - glBindTexture: [$target.bind, $tex]
      - is_texture: [$tex, GL_TRUE]
      - glBindTexture: [$target.bind, 0]
      - is_texture: [$tex, GL_TRUE]
      - is_texture: [0, GL_FALSE]
      - is_texture: [$tex ^ 0x10000, GL_FALSE]
      - glDeleteTextures: [1, [$tex]]
      - is_texture: [$tex, GL_FALSE]

  - name: other_objects_are_apart
    about: Buffer names and texture names do not affect each other.
    covers: [state.is-texture, behaviour.delete]
    steps:
      - glGenBuffers: [1]
        as: buffer
      - glBindBuffer: [GL_ARRAY_BUFFER, $buffer]
      - is_texture: [$buffer, GL_FALSE]
      - glDeleteTextures: [1, [$buffer]]
      - state_is: [GL_ARRAY_BUFFER_BINDING, $buffer]
      - new_texture: [tex, GL_TEXTURE_2D]
      - glDeleteBuffers: [1, [$tex]]
      - is_texture: [$tex, GL_TRUE]

  - name: chosen_name
    about: Binding a name that was never generated makes a working texture.
    covers: [state.chosen-names, state.is-texture]
    api: [gl, gles2, gles3]
    matrix:
      id: {one: {value: 1}, middling: {value: 1024}, large: {value: 70001}}
    steps:
      - glBindTexture: [GL_TEXTURE_2D, $id.value]
      - is_texture: [$id.value, GL_TRUE]
      - state_is: [GL_TEXTURE_BINDING_2D, $id.value]
      - parameters_are_initial: [GL_TEXTURE_2D]
      - fill: [$flat, 1]
      - new_texture: [other, GL_TEXTURE_2D]
      - check: $other != $id.value
      - fill: [$flat, 2]
      - glBindTexture: [GL_TEXTURE_2D, $id.value]
      - shows: [$flat, 1]
      - glDeleteTextures: [1, [$id.value]]
      - is_texture: [$id.value, GL_FALSE]

  - name: generation_avoids_chosen_names
    about: GenTextures steps over chosen names, also those just past its last result or freed before.
    covers: [state.chosen-names, state.generated-names]
    api: [gl, gles2, gles3]
    steps:
      - glGenTextures: [1]
        as: first
      - glDeleteTextures: [1, [$first]]
      - for: {step: [0, 1, 3, 6]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $first + $step]
      - glGenTextures: [6]
        as: [a, b, c, d, e, f]
      - let: {all: [0, $first, $first + 1, $first + 3, $first + 6, $a, $b, $c, $d, $e, $f]}
      - check: distinct($all)

  - name: driver_takes_no_names
    about: Work for which a driver may need textures of its own neither takes nor damages the application's names.
    covers: [state.chosen-names]
    api: [gl, gles2, gles3]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - fill: [$flat, 1]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - shows: [$flat, 1]
      - for: {id: {from: 2, below: 8}}
        do:
          - is_texture: [$id, GL_FALSE]
          - glBindTexture: [GL_TEXTURE_CUBE_MAP, $id]
          - change_parameters: [GL_TEXTURE_CUBE_MAP]
      - upload: [$flat, 2]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - shows: [$flat, 2]
      - for: {id: {from: 2, below: 8}}
        do:
          - glBindTexture: [GL_TEXTURE_CUBE_MAP, $id]
          - parameters_are_changed: [GL_TEXTURE_CUBE_MAP]

  - name: core_needs_generated_names
    about: The core profile refuses names that were never generated or have been deleted.
    covers: [errors.bind-ungenerated, behaviour.delete]
    api: [glcore]
    matrix: {target: $targets}
    steps:
      - glGenTextures: [3]
        as: [kept, used, unused]
      - glBindTexture: [$target.bind, $used]
      - glBindTexture: [$target.bind, $kept]
      - glDeleteTextures: [2, [$used, $unused]]
      - for: {id: [$used, $unused, $kept ^ 0x1000]}
        do:
          - glBindTexture: [$target.bind, $id]
            error: GL_INVALID_OPERATION
          - is_texture: [$id, GL_FALSE]
          - state_is: [$target.binding, $kept]

  - name: wide_names_are_distinct
    about: Names that agree in their low bits are different textures.
    covers: [state.chosen-names, state.is-texture, behaviour.delete]
    api: [gl, gles2, gles3]
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 5]
      - change_parameters: [GL_TEXTURE_2D]
      - for: {id: [0x105, 0x10005, 0x1000005]}
        do:
          - is_texture: [$id, GL_FALSE]
          - glBindTexture: [GL_TEXTURE_2D, $id]
          - state_is: [GL_TEXTURE_BINDING_2D, $id]
          - parameters_are_initial: [GL_TEXTURE_2D]
          - glDeleteTextures: [1, [$id]]
          - is_texture: [$id, GL_FALSE]
      - for: {id: [0x80000005, 0xFFFFFFFF]}
        do:
          - is_texture: [$id, GL_FALSE]
          - glDeleteTextures: [1, [$id]]
      - glBindTexture: [GL_TEXTURE_2D, 5]
      - parameters_are_changed: [GL_TEXTURE_2D]

  - name: chosen_names_on_every_target
    about: Every target makes a texture of a chosen name, and GenTextures then avoids it.
    covers: [state.chosen-names]
    api: [gl, gles2, gles3]
    steps:
      - for: {target: $kinds}
        do:
          - if: $target.when
            then:
              - glGenTextures: [1]
                as: last
              - let: {id: $last + 1}
              - glIsTexture: [$id]
                as: taken
              - if: not $taken
                then:
                  - glBindTexture: [$target.bind, $id]
                  - state_is: [$target.binding, $id]
                  - glBindTexture: [$target.bind, 0]
                  - is_texture: [$id, GL_TRUE]
                  - glGenTextures: [1]
                    returns: {not: $id}

  - name: generation_fills_no_used_gap
    about: After scattered deletions, new names avoid all that remain, bound or merely generated.
    covers: [state.generated-names]
    steps:
      - glGenTextures: [8]
        as: [a, b, c, d, e, f, g, h]
      - for: {id: [$a, $b, $e, $g]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $id]
      - glDeleteTextures: [5, [$g, $a, $d, $a, 0]]
      - glDeleteTextures: [1, [$d]]
      - glGenTextures: [6]
        as: [i, j, k, l, m, n]
      - let: {all: [0, $b, $c, $e, $f, $h, $i, $j, $k, $l, $m, $n]}
      - check: distinct($all)
      - for: {id: [$c, $f, $h, $i, $j, $k, $l, $m, $n]}
        do:
          - is_texture: [$id, GL_FALSE]
          - glBindTexture: [GL_TEXTURE_CUBE_MAP, $id]
          - is_texture: [$id, GL_TRUE]

  - name: copies_take_no_names
    about: Clears, copies, uploads and reads neither take a name nor disturb the bindings and parameters.
    covers: [state.chosen-names, state.bindings]
    api: [gl, gles2, gles3]
    needs: es or gl >= 3.0 or GL_ARB_framebuffer_object
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - fill: [$flat, 1]
      - attach: [fbo, GL_FRAMEBUFFER, GL_TEXTURE_2D, 1]
      - need_complete: []
      - glBindTexture: [GL_TEXTURE_2D, 3]
      - change_parameters: [GL_TEXTURE_2D]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, 2]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, 0, 4, 4, 0]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 0, 1, 2, 3]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, red]
      - glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: transparent
      - if: gl >= 4.2 or es >= 3.0
        then:
          - glTexStorage2D: [GL_TEXTURE_2D, 2, GL_RGBA8, 4, 4]
      - state_is: [GL_ACTIVE_TEXTURE, GL_TEXTURE1]
      - state_is: [GL_TEXTURE_BINDING_2D, 2]
      - glActiveTexture: [GL_TEXTURE0]
      - state_is: [GL_TEXTURE_BINDING_2D, 3]
      - parameters_are_changed: [GL_TEXTURE_2D]
      - for: {id: {from: 4, below: 12}}
        do:
          - is_texture: [$id, GL_FALSE]
          - glBindTexture: [GL_TEXTURE_CUBE_MAP, $id]
          - parameters_are_initial: [GL_TEXTURE_CUBE_MAP]

  - name: long_list_is_deleted_whole
    about: No name of a long list is missed.
    covers: [behaviour.delete]
    api: [gl, gles2, gles3]
    steps:
      - for: {id: {from: 1, below: 132}}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $id]
      - glDeleteTextures:
        - 130
        - [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22,
           23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44,
           45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66,
           67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88,
           89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110,
           111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130]
      - for: {id: {from: 1, below: 132}}
        do:
          - is_texture: [$id, 1 * ($id == 131)]

  - name: legacy_work_takes_no_names
    about: Reading an image back, the attribute stack and a fixed-function draw take no name.
    covers: [state.chosen-names]
    api: [gl]
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 1]
      - fill: [$flat, 1]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [4, 4]
        returns: {pattern: 1}
      - glPushAttrib: [GL_TEXTURE_BIT]
      - glPopAttrib: []
      - shows: [$flat, 1]
      - for: {id: {from: 2, below: 8}}
        do:
          - is_texture: [$id, GL_FALSE]
