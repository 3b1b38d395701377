# One case for each way in which a command reaches memory.
api: [glcore]
needs: es or gl >= 4.5
define:
  block: [136, 68, 34, 0, 0, 0, 0, 0]
  picture:
    steps:
      - {glGenTextures: [1], as: tex}
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
cases:
  - name: blocks_come_from_a_buffer_and_go_back
    steps:
      - picture: []
      - {glGenBuffers: [1], as: pbo}
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $pbo]
      - glBufferData: [GL_PIXEL_UNPACK_BUFFER, 16, null, GL_STATIC_DRAW]
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, 8, $block]
      - {glGetBufferSubData: [GL_PIXEL_UNPACK_BUFFER, 8, 8], returns: $block}
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, 8, {offset: 8}]
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], returns: $block}
      - {glGetCompressedTextureImage: [$tex, 0, 8], returns: $block}
      - {glGetCompressedTextureImage: [$tex, 0, 7], error: GL_INVALID_OPERATION}
  - name: read_backs_with_a_size_limit
    steps:
      - picture: []
      - {glGetTextureImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, 64], size: [4, 2], returns: {pattern: 1}}
      - {glGetTextureImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, 31], error: GL_INVALID_OPERATION}
      - glGetTextureSubImage: [$tex, 0, 1, 1, 0, 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 8]
        returns: {pattern: 1, from: [1, 1]}
  - name: a_read_back_by_name_and_target
    api: [gl]
    steps:
      - picture: []
      - glGetTextureImageEXT: [$tex, GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [4, 2]
        returns: {pattern: 1}
  - name: a_clear_value_ignores_the_unpack_state
    steps:
      - picture: []
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 3]
      - glClearTexImage: [$tex, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - texels: {texture: $tex, size: [4, 2], is: green}
  - name: null_stands_for_an_array_of_zeros
    steps:
      - {glGenSamplers: [1], as: sampler}
      - glBindSampler: [0, $sampler]
      - glBindSamplers: [0, 2, null]
      - {glGetIntegerv: [GL_SAMPLER_BINDING], returns: 0}
  - name: wide_and_counted_outputs
    api: [glcore, gles3]
    steps:
      - {glFenceSync: [GL_SYNC_GPU_COMMANDS_COMPLETE, 0], as: fence}
      - glWaitSync: [$fence, 0, -1]
      - glFinish: []
      - {glGetSynciv: [$fence, GL_SYNC_STATUS, 2], returns: [GL_SIGNALED, untouched]}
      - {glGetInteger64v: [GL_MAX_TEXTURE_SIZE], returns: {min: 1024, max: 1048576}}
      - {glGetIntegerv: [GL_VIEWPORT], size: 5, as: box}
      - check: $box.4 == 0
  - name: an_output_between_inputs
    api: [gles2]
    needs: egl >= 1.4
    steps:
      - eglChooseConfig: [$display, [EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE], 1]
        as: [found, chosen]
      - {eglCreatePbufferSurface: [$display, $chosen, [EGL_WIDTH, 3, EGL_HEIGHT, 2, EGL_NONE]], as: surface}
      - {eglQuerySurface: [$display, $surface, EGL_WIDTH], writes: 3}
