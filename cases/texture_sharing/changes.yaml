spec: texture_sharing
define:
  # Both contexts have used `tex`, so either may have cached it. `main` is current.
  used_by_both:
    steps:
      - create_context: {name: peer, share: main}
      - new_2d: [tex, 1]
      - to_peer: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - draw: {size: [8, 4], is: {pattern: 1}}
      - to_main: []
  rebind_in_peer:
    steps:
      - to_peer: []
      - glBindTexture: [GL_TEXTURE_2D, $tex]
  peer_sees:
    takes: [parameter, value]
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, $parameter, $value]
      - rebind_in_peer: []
      - glGetTexParameteriv: [GL_TEXTURE_2D, $parameter]
        returns: $value
      - to_main: []
cases:
  - name: uploads
    about: New texels and new images show in another thread's context after glFinish and a new binding.
    covers: [behaviour.data-propagates, behaviour.state-propagates, behaviour.threads]
    matrix:
      t: $targets
    steps:
      - create_context: {name: peer, share: main, thread: true}
      - new_texture: [tex, 1]
      - shows: [1]
      - to_peer: []
      - glBindTexture: [$t.bind, $tex]
      - shows: [1]
      - overwrite: [2]
      - to_main: []
      - glBindTexture: [$t.bind, $tex]
      - shows: [2]
      - fill: [3]
      - to_peer: []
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
      - to_main: []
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
      - to_main: []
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
      - to_main: []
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
      - to_main: []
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
      - to_main: []
      - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glReadPixels: [0, 0, 16, 8, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 2}
