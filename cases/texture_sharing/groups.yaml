spec: texture_sharing
cases:
  - name: texture_is_shared
    about: A texture of any target, made before or after the other context, is the same object there.
    covers: [behaviour.shared-objects]
    matrix:
      t: $targets
    steps:
      - new_2d: [early, 9]
      - create_context: {name: peer, share: main}
      - new_filled: [tex, 1]
      - go_to: peer
      - glIsTexture: [$tex]
        returns: GL_TRUE
      - glBindTexture: [$t.bind, $tex]
      - shows: [1]
      - new_filled: [back, 2]
      - go_to: main
      - glBindTexture: [$t.bind, $back]
      - shows: [2]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $early]
      - draw: {size: [8, 4], is: {pattern: 9}}

  - name: generated_names_differ
    about: A name generated in one context is not handed out in another, even before it is bound.
    covers: [behaviour.shared-names]
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [3]
        as: [a, b, c]
      - go_to: peer
      - glGenTextures: [3]
        as: [d, e, f]
      - let: {names: [$a, $b, $c, $d, $e, $f]}
      - check: distinct($names)
      - glIsTexture: [$b]
        returns: GL_FALSE
      - glBindTexture: [GL_TEXTURE_2D, $b]
      - go_to: main
      - glIsTexture: [$b]
        returns: GL_TRUE

  - name: chosen_names_are_taken
    about: Names that the application chose in one context are not generated in another.
    covers: [behaviour.shared-names]
    api: [gl, gles2, gles3]
    steps:
      - create_context: {name: peer, share: main}
      - for: {name: [1, 2, 4]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $name]
      - go_to: peer
      - glGenTextures: [4]
        as: [a, b, c, d]
      - let: {names: [1, 2, 4, $a, $b, $c, $d]}
      - check: distinct($names)

  - name: sharing_is_transitive
    about: A context that shares with a member of a group shares with all of it.
    covers: [behaviour.transitive]
    steps:
      - create_context: {name: middle, share: main}
      - create_context: {name: peer, share: middle}
      - new_2d: [tex, 1]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: separate_groups
    about: Without sharing, a name means nothing elsewhere, and deleting it there does nothing.
    covers: [behaviour.separate-groups]
    steps:
      - create_context: {name: peer}
      - new_2d: [tex, 1]
      - go_to: peer
      - glIsTexture: [$tex]
        returns: GL_FALSE
      - new_2d: [own, 2]
      - draw: {size: [8, 4], is: {pattern: 2}}
      - glDeleteTextures: [2, [$own, $tex]]
      - go_to: main
      - glIsTexture: [$tex]
        returns: GL_TRUE
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: default_textures_are_private
    about: The images and parameters of texture 0 differ from context to context.
    covers: [behaviour.default-not-shared]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - fill: [1]
      - go_to: peer
      - glBindTexture: [$t.bind, 0]
      - glGetTexParameteriv: [$t.bind, GL_TEXTURE_MAG_FILTER]
        returns: GL_LINEAR
      - fill: [2]
      - shows: [2]
      - go_to: main
      - glBindTexture: [$t.bind, 0]
      - shows: [1]

  - name: bindings_are_private
    about: Binding a texture or choosing a unit in one context changes nothing in another.
    covers: [state.per-context]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - glActiveTexture: [GL_TEXTURE1]
      - glGenTextures: [2]
        as: [mine, theirs]
      - glBindTexture: [$t.bind, $mine]
      - go_to: peer
      - glGetIntegerv: [GL_ACTIVE_TEXTURE]
        returns: GL_TEXTURE0
      - glActiveTexture: [GL_TEXTURE1]
      - glGetIntegerv: [$t.binding]
        returns: 0
      - glBindTexture: [$t.bind, $theirs]
      - glActiveTexture: [GL_TEXTURE0]
      - go_to: main
      - glGetIntegerv: [$t.binding]
        returns: $mine

  - name: pixel_store_and_errors_are_private
    about: Pixel-store state and a pending error stay in their context.
    covers: [state.per-context]
    steps:
      - create_context: {name: peer, share: main}
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glPixelStorei: [GL_PACK_ALIGNMENT, 1]
      - glBindTexture: [GL_RGBA, 0]
        error: pending
      - switch_context: peer
      - glGetError: []
        returns: GL_NO_ERROR
      - for: {setting: [GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT]}
        do:
          - glGetIntegerv: [$setting]
            returns: 4
      - switch_context: main
      - glGetError: []
        returns: GL_INVALID_ENUM

  - name: target_is_fixed_for_all
    about: The first binding fixes the target for every context.
    covers: [errors.target-mismatch]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]
        error: GL_INVALID_OPERATION
      - glGetIntegerv: [GL_TEXTURE_BINDING_CUBE_MAP]
        returns: 0
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: framebuffers_are_private
    about: A framebuffer's name means nothing in another context of the group.
    covers: [behaviour.framebuffers-not-shared]
    api: [glcore, gles3]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - attach: [fbo, $tex]
      - go_to: peer
      - glIsFramebuffer: [$fbo]
        returns: GL_FALSE

  - name: unpack_buffer_is_shared
    about: A buffer filled in one context feeds a texture in another.
    covers: [behaviour.other-objects]
    api: [gl, glcore, gles3]
    needs: es or gl >= 2.1
    steps:
      - create_context: {name: peer, share: main}
      - glGenBuffers: [1]
        as: pbo
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glBufferData: [GL_PIXEL_UNPACK_BUFFER, 128, {pattern: 2, size: [8, 4], format: GL_RGBA, type: GL_UNSIGNED_BYTE}, GL_STATIC_DRAW]
      - go_to: peer
      - new_2d: [tex, 1]
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 0}]
      - draw: {size: [8, 4], is: {pattern: 2}}

  - name: two_groups_of_two
    about: A context joins the group that it names, not the first, the latest or the current one.
    covers: [behaviour.separate-groups, behaviour.transitive]
    steps:
      - create_context: {name: other}
      - create_context: {name: peer, share: main}
      - create_context: {name: sibling, share: main}
      - create_context: {name: stranger, share: other}
      - switch_context: stranger
      - new_2d: [theirs, 2]
      - go_to: peer
      - glIsTexture: [$theirs]
        returns: GL_FALSE
      - new_2d: [ours, 1]
      - glFinish: []
      - switch_context: sibling
      - glBindTexture: [GL_TEXTURE_2D, $ours]
      - draw: {size: [8, 4], is: {pattern: 1}}
      - switch_context: other
      - glBindTexture: [GL_TEXTURE_2D, $theirs]
      - draw: {size: [8, 4], is: {pattern: 2}}

  - name: one_name_in_two_groups
    about: The same name has a target and parameters of its own in each group.
    covers: [behaviour.separate-groups]
    api: [gl, gles2, gles3]
    steps:
      - create_context: {name: peer}
      - for: {name: [7, 0]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $name]
          - change_parameters: [glTexParameteri, GL_TEXTURE_2D]
      - glBindTexture: [GL_TEXTURE_2D, 8]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, 8]
      - for: {name: [7, 0]}
        do:
          - glBindTexture: [GL_TEXTURE_2D, $name]
          - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S]
            returns: GL_REPEAT

  - name: first_binding_elsewhere_fixes_the_target
    about: A name generated in one context takes its target from the other, which binds it first.
    covers: [errors.target-mismatch]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [1]
        as: tex
      - go_to: peer
      - glBindTexture: [$t.bind, $tex]
      - go_to: main
      - for: {other: [GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP]}
        do:
          - if: $other != $t.bind
            then:
              - glBindTexture: [$other, $tex]
                error: GL_INVALID_OPERATION
      - glBindTexture: [$t.bind, $tex]

  - name: unpack_state_is_the_uploaders
    about: An upload follows the pixel-store state and unpack buffer of its own context, not the maker's.
    covers: [state.per-context]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - if: gl >= 2.1 or es >= 3.0
        then:
          - glGenBuffers: [1]
            as: pbo
          - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
          - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 5]
          - glPixelStorei: [GL_UNPACK_SKIP_ROWS, 1]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 2, 1, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - draw: {size: [8, 4], is: {layers: [{pattern: 1}, {pattern: 2, at: [2, 1], size: [3, 2]}]}}

  - name: list_is_shared
    about: A list made in one context binds and changes a texture in the context that calls it.
    covers: [behaviour.other-objects]
    api: [gl]
    steps:
      - create_context: {name: peer, share: main}
      - glNewList: [1, GL_COMPILE]
      - glBindTexture: [GL_TEXTURE_2D, 7]
      - change_parameters: [glTexParameteri, GL_TEXTURE_2D]
      - glEndList: []
      - go_to: peer
      - glCallList: [1]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: 7
      - parameters_are_changed: [GL_TEXTURE_2D]
      - go_to: main
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: 0

  - name: default_parameters_are_private
    about: No parameter of texture 0 reaches another context.
    covers: [behaviour.default-not-shared]
    steps:
      - create_context: {name: peer, share: main}
      - change_parameters: [glTexParameteri, GL_TEXTURE_2D]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - for: {p: $parameters}
        do:
          - if: $p.when
            then:
              - glGetTexParameteriv: [GL_TEXTURE_2D, $p.name]
                returns: {not: $p.value}

  - name: every_pixel_store_mode_is_private
    about: No pixel-store mode reaches another context.
    covers: [state.per-context]
    api: [gl, glcore, gles3]
    steps:
      - create_context: {name: peer, share: main}
      - for:
          mode: &modes [GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_IMAGE_HEIGHT,
                        GL_UNPACK_SKIP_IMAGES, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS]
        do:
          - glPixelStorei: [$mode, 3]
      - go_to: peer
      - for: {mode: *modes}
        do:
          - glGetIntegerv: [$mode]
            returns: 0
          - glPixelStorei: [$mode, 5]
      - go_to: main
      - for: {mode: *modes}
        do:
          - glGetIntegerv: [$mode]
            returns: 3
