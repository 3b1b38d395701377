spec: texture_sharing
# Early versions of desktop GL leave deletion in a share group to the window system.
needs: es or gl >= 3.2
define:
  # Leaves `tex` bound in `peer`, which is current, after `main` has deleted it.
  orphan_in_peer:
    steps:
      - go_to: main
      - new_filled: [tex, 1]
      - go_to: peer
      - glBindTexture: [$t.bind, $tex]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - go_to: peer
cases:
  - name: bound_elsewhere_stays_usable
    about: A deleted texture can be sampled, changed and redefined where it is still bound.
    covers: [behaviour.bound-keeps-alive, state.deleted-name]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - glIsTexture: [$tex]
        returns: GL_FALSE
      - shows: [1]
      - overwrite: [2]
      - shows: [2]
      - fill: [3]
      - shows: [3]

  - name: only_the_deleter_is_unbound
    about: Deleting another context's texture resets all of the deleter's units and none of the maker's.
    covers: [behaviour.delete-unbinds-locally, behaviour.bound-keeps-alive, state.deleted-name]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - glActiveTexture: [GL_TEXTURE1]
      - new_filled: [tex, 1]
      - go_to: peer
      - for: {unit: [GL_TEXTURE1, GL_TEXTURE0]}
        do:
          - glActiveTexture: [$unit]
          - glBindTexture: [$t.bind, $tex]
      - glDeleteTextures: [2, [0, $tex]]
      - glIsTexture: [$tex]
        returns: GL_FALSE
      - for: {unit: [GL_TEXTURE1, GL_TEXTURE0]}
        do:
          - glActiveTexture: [$unit]
          - glGetIntegerv: [$t.binding]
            returns: 0
      - go_to: main
      - shows: [1]

  - name: new_textures_leave_the_orphan_alone
    about: Textures made after the deletion, perhaps under the same name, are other objects.
    covers: [behaviour.name-reuse, behaviour.bound-keeps-alive]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - go_to: main
      - new_filled: [next, 2]
      - go_to: peer
      - shows: [1]
      - overwrite: [3]
      - glBindTexture: [$t.bind, $next]
      - shows: [2]
      - glIsTexture: [$next]
        returns: GL_TRUE

  - name: rebinding_makes_a_new_object
    about: Binding the deleted name where the old object is still bound makes a fresh texture.
    covers: [behaviour.name-reuse]
    api: [gl, gles2, gles3]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - glBindTexture: [$t.bind, $tex]
      - glIsTexture: [$tex]
        returns: GL_TRUE
      - glGetTexParameteriv: [$t.bind, GL_TEXTURE_MAG_FILTER]
        returns: GL_LINEAR

  - name: rebinding_finds_the_new_object
    about: Once the name is in use again, binding it replaces the old object of the same name.
    covers: [behaviour.name-reuse]
    api: [gl, gles2, gles3]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - go_to: main
      - glBindTexture: [$t.bind, $tex]
      - fill: [2]
      - go_to: peer
      - shows: [1]
      - glBindTexture: [$t.bind, $tex]
      - shows: [2]

  - name: reused_name_is_apart_from_the_orphan
    about: The name may take another target, and the end of the old object does not free it.
    covers: [behaviour.name-reuse]
    api: [gl, gles2, gles3]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]
      - go_to: peer
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glIsTexture: [$tex]
        returns: GL_TRUE
      - glBindTexture: [GL_TEXTURE_CUBE_MAP, $tex]

  - name: core_refuses_the_deleted_name
    about: The core profile does not bind a deleted name, even where the object is still bound.
    covers: [errors.bind-deleted]
    api: [glcore]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - glBindTexture: [$t.bind, $tex]
        error: GL_INVALID_OPERATION
      - shows: [1]

  - name: deleted_name_cannot_be_attached
    about: Attaching a deleted name fails and keeps the attachment, though the object is still bound.
    covers: [errors.attach-deleted]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [kept, 2]
      - attach: [fbo, $kept]
      - new_2d: [tex, 1]
      - go_to: peer
      - glDeleteTextures: [1, [$tex]]
      - go_to: main
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
        error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
      - reads: [{pattern: 2}]

  - name: attached_elsewhere_stays_usable
    about: Deletion detaches in the deleter's framebuffer, while another context's still reads and draws.
    covers: [behaviour.attached-keeps-alive, behaviour.delete-unbinds-locally]
    matrix:
      thread: $threads
    steps:
      - create_context: {name: peer, share: main, thread: $thread.own}
      - new_2d: [tex, 1]
      - attach: [mine, $tex]
      - go_to: peer
      - attach: [theirs, $tex]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE]
        returns: GL_NONE
      - new_2d: [next, 2]
      - go_to: peer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $theirs]
      - glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE]
        returns: GL_TEXTURE
      - reads: [{pattern: 1}]
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - reads: [green]
      - texels: {texture: $next, size: [8, 4], is: {pattern: 2}}

  - name: deleting_a_reused_name_spares_the_orphan
    about: Deleting the new owner of a name neither unbinds nor detaches the old one.
    covers: [behaviour.name-reuse, behaviour.attached-keeps-alive, behaviour.bound-keeps-alive]
    api: [gl, gles2, gles3]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - attach: [fbo, $tex]
      - go_to: peer
      - glDeleteTextures: [1, [$tex]]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - reads: [{pattern: 1}]
      - draw: {size: [8, 4], is: {pattern: 1}}

  - name: renderbuffer_attached_elsewhere
    about: A renderbuffer is shared, and outlives its name where it is attached.
    covers: [behaviour.other-objects, behaviour.attached-keeps-alive]
    steps:
      - create_context: {name: peer, share: main}
      - glGenRenderbuffers: [1]
        as: rb
      - glBindRenderbuffer: [GL_RENDERBUFFER, $rb]
      - glRenderbufferStorage: [GL_RENDERBUFFER, GL_RGBA4, 8, 4]
      - go_to: peer
      - glGenFramebuffers: [1]
        as: fbo
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $rb]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        as: status
      - if: $status == GL_FRAMEBUFFER_UNSUPPORTED
        then:
          - skip: The driver does not render to RGBA4.
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - go_to: main
      - glDeleteRenderbuffers: [1, [$rb]]
      - go_to: peer
      - glIsRenderbuffer: [$rb]
        returns: GL_FALSE
      - reads: [green]

  - name: deletion_reaches_every_member
    about: Each name that any member deletes is unused for all, whether or not anyone has it bound.
    covers: [state.deleted-name]
    steps:
      - create_context: {name: peer, share: main}
      - create_context: {name: third, share: main}
      - new_2d: [unbound, 1]
      - new_2d: [kept, 2]
      - new_2d: [bound, 3]
      - go_to: peer
      - glDeleteTextures: [2, [$unbound, $bound]]
      - glFinish: []
      - switch_context: third
      - &only_kept_is_left
        - for: {name: [$unbound, $bound, $kept]}
          do:
            - glIsTexture: [$name]
              returns: 1 * ($name == $kept)
      - go_to: main
      - *only_kept_is_left

  - name: orphan_keeps_its_state
    about: A deleted texture keeps its parameters and its other bindings where one unit lets go of it.
    covers: [behaviour.bound-keeps-alive, behaviour.delete-unbinds-locally]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_MIRRORED_REPEAT]
      - go_to: peer
      - glDeleteTextures: [1, [$tex]]
      - go_to: main
      # Earlier texts say only that the binding may still show the name.
      - if: gl >= 4.6
        then:
          - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
            returns: $tex
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glActiveTexture: [GL_TEXTURE0]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_T]
        returns: GL_MIRRORED_REPEAT
      - draw: {size: [8, 4], is: {pattern: 1}}
      - change_parameters: [glTexParameteri, GL_TEXTURE_2D]
      - parameters_are_changed: [GL_TEXTURE_2D]
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S]
        returns: GL_REPEAT

  - name: second_deletion_is_ignored
    about: Deleting the unused name again, in either context, does nothing to the texture that is still bound.
    covers: [state.deleted-name, behaviour.bound-keeps-alive]
    matrix: {t: {texture_2d: $targets.texture_2d}}
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - glDeleteTextures: [1, [$tex]]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - go_to: peer
      - shows: [1]

  - name: orphan_is_still_shared
    about: Two contexts that hold a deleted texture still have one object, which outlives either's hold.
    covers: [behaviour.bound-keeps-alive, behaviour.attached-keeps-alive]
    steps:
      - create_context: {name: peer, share: main}
      - create_context: {name: third, share: main}
      - new_2d: [tex, 1]
      - go_to: peer
      - attach: [fbo, $tex]
      - glFinish: []
      - switch_context: third
      - glDeleteTextures: [1, [$tex]]
      - go_to: main
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - new_2d: [next, 3]
      - go_to: peer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - reads: [{pattern: 2}]

  - name: unbound_framebuffer_elsewhere
    about: A cube face stays in another context's framebuffer that was not bound at the deletion.
    covers: [behaviour.attached-keeps-alive]
    needs: es >= 3.0 or gl >= 3.2
    matrix: {t: {cube_map: $targets.cube_map}}
    steps:
      - create_context: {name: peer, share: main}
      - new_filled: [tex, 1]
      - go_to: peer
      - glGenFramebuffers: [1]
        as: fbo
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $t.image, $tex, 0]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - go_to: main
      - glDeleteTextures: [1, [$tex]]
      - new_filled: [next, 2]
      - go_to: peer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 1}

  - name: deleted_name_is_no_layer
    about: A deleted name cannot be attached as a layer or a face either.
    covers: [errors.attach-deleted]
    api: [gl, glcore, gles3]
    matrix: {t: {cube_map: $targets.cube_map, texture_3d: $targets.texture_3d, texture_2d_array: $targets.texture_2d_array}}
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - glGenFramebuffers: [1]
        as: fbo
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - if: $t.dims == 3
        then:
          - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 0, 1]
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
        else:
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $t.image, $tex, 0]
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
      - glGetFramebufferAttachmentParameteriv: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE]
        returns: GL_NONE
      - glIsTexture: [$tex]
        returns: GL_FALSE

  - name: holder_generates_the_name
    about: Names that the holder of a deleted texture generates, perhaps the old one, give fresh textures.
    covers: [behaviour.name-reuse]
    matrix: {t: {texture_2d: $targets.texture_2d}}
    steps:
      - create_context: {name: peer, share: main}
      - orphan_in_peer: []
      - glGenTextures: [1]
        as: next
      - glIsTexture: [$next]
        returns: GL_FALSE
      - shows: [1]
      - glBindTexture: [$t.bind, $next]
      - glGetTexParameteriv: [$t.bind, GL_TEXTURE_MAG_FILTER]
        returns: GL_LINEAR
      - fill: [2]
      - go_to: main
      - glBindTexture: [$t.bind, $next]
      - shows: [2]
