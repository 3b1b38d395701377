api: [gl, glcore, gles3]
define:
  nearest:
    takes: [on]
    steps:
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [$on, $tex]
      - glTexParameteri: [$on, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [$on, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
  upload:
    takes: [data]
    steps:
      - nearest: [GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 5, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, $data]
  image: {pattern: 4, size: [5, 3], format: GL_RGBA, type: GL_UNSIGNED_BYTE}
cases:
  - name: draw_a_cube_face
    steps:
      - nearest: [GL_TEXTURE_CUBE_MAP]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face}]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do: [draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [4, 4], is: {pattern: $face}}]

  - name: draw_and_read_a_layer
    needs: es or gl >= 3.0
    matrix:
      volume: {texture_3d: {target: GL_TEXTURE_3D, r: 0.75}, array: {target: GL_TEXTURE_2D_ARRAY, r: 1}}
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - nearest: [$volume.target]
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 4]
      - glTexImage3D: [$volume.target, 0, GL_RGBA8, 5, 3, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glActiveTexture: [GL_TEXTURE0]
      - draw: {target: $volume.target, unit: 1, r: $volume.r, size: [5, 3], is: {pattern: 1, from: [0, 0, 1]}}
      - texels: {texture: $tex, target: $volume.target, layer: 1, size: [5, 3], is: {pattern: 1, from: [0, 0, 1]}}

  - name: a_draw_ignores_an_enabled_rectangle
    api: [gl]
    needs: gl >= 3.1
    steps:
      - glTexImage2D: [GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glEnable: [GL_TEXTURE_RECTANGLE]
      - upload: [{pattern: 1}]
      - draw: {size: [5, 3], is: {pattern: 1}}
      - glIsEnabled: [GL_TEXTURE_RECTANGLE]
        returns: true

  - name: helpers_leave_the_state
    steps:
      - upload: [{pattern: 1}]
      - glPixelStorei: [GL_PACK_ROW_LENGTH, 9]
      - glViewport: [1, 2, 3, 4]
      - glEnable: [GL_SCISSOR_TEST]
      - draw: {size: [5, 3], is: {any: [red, {pattern: 1}]}}
        as: which
      - check: $which == 1
      - glGetIntegerv: [GL_PACK_ROW_LENGTH]
        returns: 9
      - glGetIntegerv: [GL_VIEWPORT]
        returns: [1, 2, 3, 4]
      - glIsEnabled: [GL_SCISSOR_TEST]
        returns: true
      - glGetIntegerv: [GL_FRAMEBUFFER_BINDING]
        returns: 0

  - name: client_memory_and_buffers
    needs: es or gl >= 3.0
    steps:
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 2]
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 8]
      - allocate: $image
        as: mem
      - memory: {memory: $mem, is: $image}
      - upload: [$mem]
      - write: {memory: $mem, data: [1, 2]}
      - memory: {memory: $mem, is: [1, 2]}
      - release: $mem
      - glGenFramebuffers: [1]
        as: framebuffer
      - glBindFramebuffer: [GL_FRAMEBUFFER, $framebuffer]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glPixelStorei: [GL_PACK_ALIGNMENT, 8]
      - glReadPixels: [0, 0, 5, 3, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {pattern: 4}
      - glGenBuffers: [1]
        as: pack
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, $pack]
      - glBufferData: [GL_PIXEL_PACK_BUFFER, 128, null, GL_STREAM_READ]
      - glReadPixels: [0, 0, 5, 3, GL_RGBA, GL_UNSIGNED_BYTE]
        offset: 8
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 8, is: $image}

  - name: contexts_and_threads
    steps:
      - upload: [{pattern: 2}]
      - glFinish: []
      - create_context: {name: partner, share: main, thread: true}
      - create_context: {name: stranger}
      - switch_context: stranger
      - glIsTexture: [$tex]
        returns: false
      - switch_context: partner
      - destroy_context: main
      - texels: {texture: $tex, size: [5, 3], is: {pattern: 2}}

  - name: egl_calls
    api: [gles3]
    extensions: [EGL_KHR_gl_texture_2D_image, GL_OES_EGL_image]
    steps:
      - upload: [{pattern: 3}]
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, $tex, [EGL_IMAGE_PRESERVED_KHR, 1, EGL_NONE]]
        as: handle
      - eglCreateImageKHR: [$display, $main, EGL_GL_TEXTURE_2D_KHR, 0, null]
        error: EGL_BAD_PARAMETER
      - nearest: [GL_TEXTURE_2D]
      - glEGLImageTargetTexture2DOES: [GL_TEXTURE_2D, $handle]
      - draw: {size: [5, 3], is: {pattern: 3}}

  - name: loops_and_arrays
    steps:
      - glGenTextures: [3]
        as: names
      - let: {copy: $names, total: 0}
      - let: {copy.1: 0}
      - for: {turn: {from: 1, below: 4}}
        do: [let: {total: $total + $turn}]
      - check: distinct($names) and differing($names, $copy) == 1 and $total == 6

  - name: version_tests
    steps:
      - check: (es != 1.1) == es and (gl != 1.0) == gl
