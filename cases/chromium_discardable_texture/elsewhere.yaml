spec: chromium_discardable_texture
# A deleted texture stays in a framebuffer that is not bound, and in another context. The spec also tells
# a client to take all bindings for cleared. So there a texture may stay or go, but it is never half there.
define:
  is_whole_or_detached:
    steps:
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: {any: [GL_FRAMEBUFFER_COMPLETE, GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT]}
        as: status
      - if: $status == GL_FRAMEBUFFER_COMPLETE
        then: [{glReadPixels: [0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 1}}]
  threads: {same_thread: false, own_thread: true}
cases:
  - name: in_a_framebuffer_that_is_not_bound
    about: Unlocking leaves the bound framebuffer as it is, and the other one has the whole texture or none.
    covers: [state.unlocked]
    steps:
      - discardable: [tex, 1]
      - attach: [$tex]
      - need_complete_framebuffer: {}
      - let: {idle: $framebuffer}
      - filled: [other, 2]
      - attach: [$other]
      - glUnlockTextureCHROMIUM: [$tex]
      - state_is: [GL_FRAMEBUFFER_BINDING, $framebuffer]
      - {glReadPixels: [0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 2}}
      - glBindFramebuffer: [GL_FRAMEBUFFER, $idle]
      - is_whole_or_detached: []
      - relock: [$tex, 1]

  - name: bound_in_another_context
    about: To another context the name is no texture, and its unit has the whole texture or the default one.
    covers: [state.unlocked, behaviour.share-group]
    matrix: {threaded: $threads}
    steps:
      - discardable: [tex, 1]
      - create_context: {name: other, share: main, thread: $threaded}
      - go_to: other
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - go_to: main
      - glUnlockTextureCHROMIUM: [$tex]
      - go_to: other
      - {glIsTexture: [$tex], returns: GL_FALSE}
      - draw: {size: [4, 2], is: {any: [{pattern: 1}, black]}}
      - relock: [$tex, 1]

  - name: attached_in_another_context
    about: Another context's framebuffer has the whole texture or none, also after a lock.
    covers: [state.unlocked, behaviour.share-group]
    matrix: {threaded: $threads}
    steps:
      - discardable: [tex, 1]
      - create_context: {name: other, share: main, thread: $threaded}
      - go_to: other
      - attach: [$tex]
      - need_complete_framebuffer: {}
      - go_to: main
      - glUnlockTextureCHROMIUM: [$tex]
      - go_to: other
      - is_whole_or_detached: []
      - relock: [$tex, 1]
      - is_whole_or_detached: []

  - name: leaves_every_bound_attachment
    about: The framebuffers for reading and for drawing both lose the texture, and keep the others.
    covers: [state.unlocked]
    api: [gles3]
    matrix:
      kind:
        color: {internal: GL_RGBA8, points: [GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT3]}
        depth_stencil: {internal: GL_DEPTH24_STENCIL8, points: [GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT]}
    steps:
      - filled: [other, 2]
      - new_texture: {}
      - tex_storage: {internal_format: $kind.internal, size: [4, 2]}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - for: {side: [GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER]}
        do:
          - new_framebuffer: {target: $side}
          - framebuffer_texture: {framebuffer: $side, texture: $other}
          - for: {point: $kind.points}
            do: [framebuffer_texture: {framebuffer: $side, texture: $tex, attachment: $point}]
      - glUnlockTextureCHROMIUM: [$tex]
      - for: {side: [GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER]}
        do:
          - glGetFramebufferAttachmentParameteriv: [$side, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME]
            returns: $other
          - for: {point: $kind.points}
            do:
              - glGetFramebufferAttachmentParameteriv: [$side, $point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE]
                returns: GL_NONE

  - name: leaves_the_image_units
    about: An unlocked texture is off the image units, and cannot be put on one.
    covers: [state.unlocked]
    api: [gles3]
    needs: es >= 3.1
    steps:
      - new_texture: {}
      - tex_storage: {size: [4, 2]}
      - glInitializeDiscardableTextureCHROMIUM: [$tex]
      - glBindImageTexture: [1, $tex, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8]
      - glUnlockTextureCHROMIUM: [$tex]
      - {glGetIntegeri_v: [GL_IMAGE_BINDING_NAME, 1], returns: 0}
      - {glBindImageTexture: [1, $tex, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8], error: GL_INVALID_VALUE}

  - name: work_in_flight_is_done
    about: A copy that was asked for just before the unlock still gets the texels.
    covers: [behaviour.only-unlocked]
    steps:
      - discardable: [tex, 1]
      - attach: [$tex]
      - need_complete_framebuffer: {}
      - new_texture: {as: copy}
      - copy_tex_image: {size: [4, 2]}
      - glUnlockTextureCHROMIUM: [$tex]
      - shows: [$copy, 1]
