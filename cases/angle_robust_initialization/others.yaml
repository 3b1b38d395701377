spec: angle_robust_initialization
define:
  attach:
    takes: [name, attachment: GL_COLOR_ATTACHMENT0]
    steps:
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, $attachment, GL_RENDERBUFFER, $name]
      - need_complete_framebuffer: []
cases:
  - name: renderbuffer
    about: A renderbuffer is zero, and is so again when it gets new storage of the same size.
    covers: [behaviour.renderbuffer]
    matrix:
      format: [GL_RGBA4, GL_RGB565, GL_RGB5_A1]
    steps:
      - robust_context: []
      - new_renderbuffer: {internal_format: $format}
      - new_framebuffer: []
      - attach: [$renderbuffer]
      - for: {round: [1, 2]}
        do:
          - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], returns: {color: [0, 0, 0, 0], stored: $format}}
          - clear_to: {red: 1}
          - glFinish: []
          - glRenderbufferStorage: [GL_RENDERBUFFER, $format, 8, 4]

  - name: multisample_renderbuffer
    about: A new multisample renderbuffer resolves to zero.
    covers: [behaviour.multisample]
    api: [gles3]
    steps:
      - robust_context: []
      - filled_texture: {internal_format: GL_RGBA8, data: white}
      - rendering_to: [$tex]
      - new_renderbuffer: []
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, 4, GL_RGBA8, 8, 4]
      - new_framebuffer: {as: samples, target: GL_READ_FRAMEBUFFER}
      - glFramebufferRenderbuffer: [GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - glBlitFramebuffer: [0, 0, 8, 4, 0, 0, 8, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
      - texels: {texture: $tex, size: [8, 4], is: transparent}

  - name: depth_and_stencil_renderbuffer
    about: A new renderbuffer lets a quad through a LESS depth test and a stencil test for 0.
    covers: [behaviour.depth]
    matrix:
      b:
        depth: {format: GL_DEPTH_COMPONENT16, attachment: GL_DEPTH_ATTACHMENT}
        stencil: {format: GL_STENCIL_INDEX8, attachment: GL_STENCIL_ATTACHMENT}
        both: {format: GL_DEPTH24_STENCIL8, attachment: GL_DEPTH_STENCIL_ATTACHMENT, api: [gles3]}
    steps:
      - robust_context: []
      - filled_texture: {data: red}
      - rendering_to: [$tex]
      - new_renderbuffer: {internal_format: $b.format}
      - attach: [$renderbuffer, $b.attachment]
      - glEnable: [GL_DEPTH_TEST]
      - glEnable: [GL_STENCIL_TEST]
      - glStencilFunc: [GL_EQUAL, 0, 0xFF]
      - glDepthRangef: [0.99, 0.99]
      - filled_texture: {as: source, data: green}
      - render: {size: [8, 4]}
      - texels: {texture: $tex, size: [8, 4], is: green}

  - name: buffer
    about: A store without data is zero around what is later written, also if the buffer had data before.
    covers: [behaviour.buffer]
    api: [gles3]
    steps:
      - robust_context: []
      - new_buffer: {target: GL_ARRAY_BUFFER, bytes: 8, data: [9, 9, 9, 9, 9, 9, 9, 9]}
      - glBufferData: [GL_ARRAY_BUFFER, 8, null, GL_STATIC_DRAW]
      - glBufferSubData: [GL_ARRAY_BUFFER, 4, 2, [1, 2]]
      - buffer: {target: GL_ARRAY_BUFFER, is: [0, 0, 0, 0, 1, 2, 0, 0]}
