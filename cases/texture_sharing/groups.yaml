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
      - new_texture: [tex, 1]
      - to_peer: []
      - glIsTexture: [$tex]
        returns: GL_TRUE
      - glBindTexture: [$t.bind, $tex]
      - shows: [1]
      - new_texture: [back, 2]
      - to_main: []
      - glBindTexture: [$t.bind, $back]
      - shows: [2]
      - to_peer: []
      - glBindTexture: [GL_TEXTURE_2D, $early]
      - draw: {size: [8, 4], is: {pattern: 9}}

  - name: generated_names_differ
    about: A name generated in one context is not handed out in another, even before it is bound.
    covers: [behaviour.shared-names]
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [3]
        as: [a, b, c]
      - to_peer: []
      - glGenTextures: [3]
        as: [d, e, f]
      - let: {names: [$a, $b, $c, $d, $e, $f]}
      - check: distinct($names)
      - glIsTexture: [$b]
        returns: GL_FALSE
      - glBindTexture: [GL_TEXTURE_2D, $b]
      - to_main: []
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
      - to_peer: []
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
      - to_peer: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: separate_groups
    about: Without sharing, a name means nothing elsewhere, and deleting it there does nothing.
    covers: [behaviour.separate-groups]
    steps:
      - create_context: {name: peer}
      - new_2d: [tex, 1]
      - to_peer: []
      - glIsTexture: [$tex]
        returns: GL_FALSE
      - new_2d: [own, 2]
      - draw: {size: [8, 4], is: {pattern: 2}}
      - glDeleteTextures: [2, [$own, $tex]]
      - to_main: []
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
      - to_peer: []
      - glBindTexture: [$t.bind, 0]
      - glGetTexParameteriv: [$t.bind, GL_TEXTURE_MAG_FILTER]
        returns: GL_LINEAR
      - fill: [2]
      - shows: [2]
      - to_main: []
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
      - to_peer: []
      - glGetIntegerv: [GL_ACTIVE_TEXTURE]
        returns: GL_TEXTURE0
      - glActiveTexture: [GL_TEXTURE1]
      - glGetIntegerv: [$t.binding]
        returns: 0
      - glBindTexture: [$t.bind, $theirs]
      - glActiveTexture: [GL_TEXTURE0]
      - to_main: []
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
      - to_peer: []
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
      - to_peer: []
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
      - to_peer: []
      - new_2d: [tex, 1]
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, {offset: 0}]
      - draw: {size: [8, 4], is: {pattern: 2}}
