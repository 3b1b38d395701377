spec: texture_sharing
define:
  # Both contexts have used `tex`, so either may have cached it. `main` is current.
  used_by_both:
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}
      - go_to: main
  rebind_in_peer:
    steps:
      - go_to: peer
      - glBindTexture: [GL_TEXTURE_2D, $tex]
  peer_sees:
    takes: [parameter, value]
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, $parameter, $value]
      - rebind_in_peer: []
      - glGetTexParameteriv: [GL_TEXTURE_2D, $parameter]
        returns: $value
      - go_to: main
cases:
  - name: uploads
    about: New texels and new images show in another thread's context after glFinish and a new binding.
    covers: [behaviour.data-propagates, behaviour.state-propagates, behaviour.threads]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main, thread: true}
      - new_filled: [tex, 1]
      - shows: [1]
      - go_to: peer
      - glBindTexture: [$t.bind, $tex]
      - shows: [1]
      - overwrite: [2]
      - go_to: main
      - glBindTexture: [$t.bind, $tex]
      - shows: [2]
      - fill: [3]
      - go_to: peer
      - glBindTexture: [$t.bind, $tex]
      - shows: [3]

  - name: new_size_and_format
    about: An image redefined elsewhere is sampled with its new size and format.
    covers: [behaviour.state-propagates]
    steps:
      - used_by_both: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 4, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 2}]
      - rebind_in_peer: []
      - draw: {size: [4, 16], is: {pattern: 2, stored: GL_RGB}}

  - name: completeness
    about: A filter or mipmaps from another context make the texture incomplete and complete again.
    covers: [behaviour.state-propagates]
    steps:
      - used_by_both: []
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - rebind_in_peer: []
      - draw: {size: [8, 4], is: black}
      - go_to: main
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - rebind_in_peer: []
      - draw: {size: [8, 4], is: {pattern: 1}}
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: wrap_mode
    about: A wrap mode set elsewhere governs sampling.
    covers: [behaviour.state-propagates]
    steps:
      - used_by_both: []
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 7, 0, 1, 4, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - rebind_in_peer: []
      - draw: {size: [8, 4], coords: [1, 0, 2, 1], is: red}

  - name: base_level_and_swizzle
    about: A base level and a swizzle set elsewhere govern sampling.
    covers: [behaviour.state-propagates]
    api: [gl, glcore, gles3]
    needs: es or gl >= 3.3
    steps:
      - used_by_both: []
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - rebind_in_peer: []
      - draw: {size: [4, 2], is: {pattern: 2}}
      - go_to: main
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_BLUE]
      - rebind_in_peer: []
      - draw: {size: [4, 2], is: {pattern: 2, swizzle: bgba}}

  - name: parameters
    about: Parameters belong to the object, not to the context that set them.
    covers: [behaviour.shared-objects, behaviour.state-propagates]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - peer_sees: [GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST]
      - peer_sees: [GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - peer_sees: [GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - peer_sees: [GL_TEXTURE_WRAP_T, GL_MIRRORED_REPEAT]
      - if: gl or es >= 3.0
        then:
          - peer_sees: [GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]
          - peer_sees: [GL_TEXTURE_MIN_LOD, 2]
          - peer_sees: [GL_TEXTURE_MAX_LOD, 5]
          - peer_sees: [GL_TEXTURE_BASE_LEVEL, 1]
          - peer_sees: [GL_TEXTURE_MAX_LEVEL, 3]
          - peer_sees: [GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE]
          - peer_sees: [GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL]

  - name: immutable_storage
    about: Storage made immutable in one context is immutable in the other.
    covers: [behaviour.state-propagates]
    api: [gl, glcore, gles3]
    needs: es or gl >= 4.2 or GL_ARB_texture_storage
    steps:
      - used_by_both: []
      - glTexStorage2D: [GL_TEXTURE_2D, 1, GL_RGBA8, 4, 8]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 8, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - rebind_in_peer: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_OPERATION
      - draw: {size: [4, 8], is: {pattern: 2}}

  - name: rendering_and_copies
    about: Texels cleared or copied in one context show in the other.
    covers: [behaviour.data-propagates]
    steps:
      - used_by_both: []
      - attach: [fbo, $tex]
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - rebind_in_peer: []
      - draw: {size: [8, 4], is: green}
      - go_to: main
      - new_2d: [source, 2]
      - attach: [from, $source]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glCopyTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 1, 0, 0, 4, 2]
      - glDeleteTextures: [1, [$source]]
      - rebind_in_peer: []
      - draw: {size: [8, 4], is: {layers: [green, {pattern: 2, at: [3, 1], size: [4, 2]}]}}

  - name: attachment_is_written
    about: A framebuffer that is bound again reads what another context uploaded to its attachment.
    covers: [behaviour.container-propagates]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - attach: [fbo, $tex]
      - reads: [{pattern: 1}]
      - rebind_in_peer: []
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - go_to: main
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - reads: [{pattern: 2}]

  - name: attachment_is_resized
    about: A framebuffer that is bound and attached again uses the image that another context defined.
    covers: [behaviour.container-propagates]
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - attach: [fbo, $tex]
      - reads: [{pattern: 1}]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - rebind_in_peer: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 16, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - go_to: main
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glReadPixels: [0, 0, 16, 8, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 2}

  - name: parameters_of_every_target
    about: What each command sets in a context that did not make the texture shows in the one that did.
    covers: [behaviour.shared-objects, behaviour.state-propagates]
    matrix:
      setter: [glTexParameteri, glTexParameterf, glTexParameteriv, glTexParameterfv]
    steps:
      - create_context: {name: peer, share: main}
      - for:
          kind:
            texture_2d: {bind: GL_TEXTURE_2D, when: true}
            cube_map: {bind: GL_TEXTURE_CUBE_MAP, when: true}
            texture_3d: {bind: GL_TEXTURE_3D, when: gl or es >= 3.0}
            texture_2d_array: {bind: GL_TEXTURE_2D_ARRAY, when: gl >= 3.0 or es >= 3.0}
            texture_1d: {bind: GL_TEXTURE_1D, when: gl}
            texture_1d_array: {bind: GL_TEXTURE_1D_ARRAY, when: gl >= 3.0}
            cube_map_array: {bind: GL_TEXTURE_CUBE_MAP_ARRAY, when: gl >= 4.0 or es >= 3.2}
        do:
          - if: $kind.when
            then:
              - glGenTextures: [1]
                as: tex
              - glBindTexture: [$kind.bind, $tex]
              - go_to: peer
              - glBindTexture: [$kind.bind, $tex]
              - change_parameters: [$setter, $kind.bind]
              - go_to: main
              - glBindTexture: [$kind.bind, $tex]
              - parameters_are_changed: [$kind.bind]

  - name: one_binding_refreshes_all
    about: Binding the texture to any one unit makes a change show on every unit that has it.
    covers: [behaviour.data-propagates, behaviour.state-propagates]
    matrix:
      change: {texels: {redefined: false}, image: {redefined: true}}
    steps:
      - used_by_both: []
      - if: $change.redefined
        then:
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
        else:
          - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - go_to: peer
      - glActiveTexture: [GL_TEXTURE1]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {unit: 0, size: [8, 4], is: {pattern: 2}}

  - name: both_contexts_write_parts
    about: Partial uploads from two contexts add up.
    covers: [behaviour.data-propagates]
    steps:
      - used_by_both: []
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 1, 0, 4, 3, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - rebind_in_peer: []
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 3, 2, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 3}]
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {layers: [{pattern: 1}, {pattern: 2, at: [1, 0], size: [4, 3]}, {pattern: 3, at: [3, 2], size: [5, 1]}]}}

  - name: every_face
    about: Each face that another context updates shows.
    covers: [behaviour.data-propagates]
    matrix: {t: {cube_map: $targets.cube_map}}
    steps:
      - create_context: {name: peer, share: main}
      - new_filled: [tex, 1]
      - shows: [1]
      - go_to: peer
      - glBindTexture: [$t.bind, $tex]
      - for: {n: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexSubImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $n, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 11 + $n}]
      - go_to: main
      - glBindTexture: [$t.bind, $tex]
      - for: {n: [0, 1, 2, 3, 4, 5]}
        do:
          - draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $n, size: [4, 4], is: {pattern: 11 + $n}}

  - name: levels_from_both_contexts
    about: Levels defined out of order by two contexts make one complete texture, and an update of one shows.
    covers: [behaviour.state-propagates, behaviour.data-propagates]
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - draw: {size: [2, 1], is: black}
      - rebind_in_peer: []
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 3}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [4, 2], is: {pattern: 1}}
      - draw: {size: [2, 1], is: {pattern: 2}}
      - draw: {size: [1, 1], is: {pattern: 3}}
      - rebind_in_peer: []
      - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 4}]
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [2, 1], is: {pattern: 4}}

  - name: level_range_before_the_images
    about: A level range set in one context applies to images that another defines later.
    covers: [behaviour.state-propagates]
    api: [gl, glcore, gles3]
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3]
      - rebind_in_peer: []
      - glTexImage2D: [GL_TEXTURE_2D, 3, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - draw: {size: [4, 2], is: {pattern: 2}}
      - go_to: main
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [4, 2], is: {pattern: 2}}

  - name: copied_image_and_generated_levels
    about: An image copied elsewhere, and the levels generated from it there, replace the old ones.
    covers: [behaviour.state-propagates, behaviour.data-propagates]
    steps:
      - used_by_both: []
      - new_2d: [source, 2]
      - attach: [fbo, $source]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 2, 0]
      - rebind_in_peer: []
      - draw: {size: [4, 2], is: {pattern: 2}}
      - go_to: main
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - rebind_in_peer: []
      - draw: {size: [1, 1], is: green}

  - name: bounds_follow_the_new_size
    about: Uploads are checked against the size that another context gave the image.
    covers: [behaviour.state-propagates]
    steps:
      - used_by_both: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - rebind_in_peer: []
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 16, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE, red]
        error: GL_INVALID_VALUE
      - draw: {size: [4, 16], is: {pattern: 2}}

  - name: attachment_is_rendered_to
    about: Framebuffers of two contexts with one texture read each other's rendering once bound again.
    covers: [behaviour.container-propagates, behaviour.threads]
    matrix:
      thread: $threads
    steps:
      - create_context: {name: peer, share: main, thread: $thread.own}
      - new_2d: [tex, 1]
      - attach: [mine, $tex]
      - reads: [{pattern: 1}]
      - go_to: peer
      - attach: [theirs, $tex]
      - glClearColor: [0, 1, 0, 1]
      - glClear: [GL_COLOR_BUFFER_BIT]
      - go_to: main
      - glBindFramebuffer: [GL_FRAMEBUFFER, $mine]
      - reads: [green]

  - name: attachment_is_allocated_later
    about: Binding a framebuffer again is enough for it to use the image that another context defined.
    covers: [behaviour.container-propagates]
    needs: es >= 3.0 or gl >= 3.2
    matrix:
      before: {empty: {width: 0}, smaller: {width: 2}}
    steps:
      - create_context: {name: peer, share: main}
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - nearest: [GL_TEXTURE_2D]
      - if: $before.width > 0
        then:
          - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, $before.width, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glGenFramebuffers: [1]
        as: fbo
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
      - glBindFramebuffer: [GL_FRAMEBUFFER, 0]
      - rebind_in_peer: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - go_to: main
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - reads: [{pattern: 2}]

  - name: copies_on_every_target
    about: What another context copies into a face, a slice, a layer or a line shows.
    covers: [behaviour.data-propagates]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main}
      - new_filled: [tex, 1]
      - shows: [1]
      - go_to: peer
      - new_2d: [source, 2]
      - attach: [fbo, $source]
      - glBindTexture: [$t.bind, $tex]
      - if: $t.dims == 1
        then:
          - glCopyTexSubImage1D: [$t.image, 0, 0, 0, 0, $t.w]
      - if: $t.dims == 2
        then:
          - glCopyTexSubImage2D: [$t.image, 0, 0, 0, 0, 0, $t.w, $t.h]
      - if: $t.dims == 3
        then:
          - glCopyTexSubImage3D: [$t.image, 0, 0, 0, $t.z, 0, 0, $t.w, $t.h]
      - go_to: main
      - glBindTexture: [$t.bind, $tex]
      - draw: {target: $t.image, size: [$t.w, $t.h], r: $t.r, is: {pattern: 2}}
