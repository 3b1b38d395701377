# A fence, unlike glFinish, lets a driver leave queued whatever it forgets that the fence covers.
spec: texture_sharing
api: [gles3]
define:
  into_framebuffer:
    steps:
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
  # Each makes the bound texture green.
  writes:
    update: [tex_sub_image: {size: [8, 4], data: green}]
    clear: [into_framebuffer: [], clear_to: {green: 1}]
    render: [into_framebuffer: [], render: {unit: 1, size: [8, 4]}]
    copy: [new_framebuffer: {}, framebuffer_texture: {texture: $source_texture}, copy_tex_sub_image: {size: [8, 4]}]
    resize: [tex_image: {internal_format: GL_RGBA8, size: [16, 8], data: green}]
  hand_over:
    takes: [context]
    steps:
      - {glFenceSync: [GL_SYNC_GPU_COMMANDS_COMPLETE, 0], as: fence}
      - glFlush: []
      - switch_context: $context
      - glWaitSync: [$fence, 0, -1]
      - glDeleteSync: [$fence]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
cases:
  - name: writes_pass_both_ways
    about: A write shows in a context that waits for its fence and binds the texture again, and so does a write in the other direction.
    covers: [behaviour.data-propagates]
    matrix: {peer_thread: {same_thread: false, own_thread: true}}
    steps:
      - create_context: {name: peer, share: main, thread: $peer_thread}
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: source_texture, internal_format: GL_RGBA8, data: green}
      - glActiveTexture: [GL_TEXTURE0]
      - for: {used_by_peer: [0, 1]}
        do:
          - for: {change: $writes}
            do:
              - filled_texture: {internal_format: GL_RGBA8}
              - if: $used_by_peer
                then:
                  - hand_over: [peer]
                  - draw: {size: [8, 4], is: {pattern: 1}}
                  - hand_over: [main]
              - $change
              - hand_over: [peer]
              - draw: {size: [8, 4], is: green}
              - into_framebuffer: []
              - clear_to: {blue: 1}
              - hand_over: [main]
              - draw: {size: [8, 4], is: blue}

  - name: deleted_under_a_draw
    about: A draw that has not finished keeps the texels of a texture that another context deletes.
    covers: [behaviour.bound-keeps-alive, behaviour.attached-keeps-alive]
    matrix: {peer_thread: {same_thread: false, own_thread: true}}
    steps:
      - create_context: {name: peer, share: main, thread: $peer_thread}
      - filled_texture: {internal_format: GL_RGBA8, data: red}
      - into_framebuffer: []
      - filled_texture: {as: source_texture, data: {pattern: 2}}
      - glFinish: []
      - render: {size: [8, 4]}
      - glBindTexture: [GL_TEXTURE_2D, 0]
      - switch_context: peer
      - glDeleteTextures: [2, [$source_texture, $tex]]
      - filled_texture: {as: successor, data: white}
      - draw: {size: [8, 4], is: white}
      - go_to: [main]
      - destroy_context: peer
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: {pattern: 2}}
