spec: texture_readback
api: [glcore]
cases:
  - name: drawing_leaves_them_absent
    about: Channels that the format lacks are read as 0, 0 and 1, although a clear, a draw or a blit gave them other values.
    covers: [behaviour.formats]
    matrix:
      f: formats GL_R8 GL_RG8 GL_RGB8 GL_RGB10 GL_RG16F GL_RGB16F GL_RGB32F
      by: {clear: {clears: 1, blits: 0}, draw: {clears: 0, blits: 0}, blit: {clears: 0, blits: 1}}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $f.internal, size: [4, 4], data: black}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $tex}
      - {glCheckFramebufferStatus: [GL_FRAMEBUFFER], as: status}
      - if: $status != GL_FRAMEBUFFER_COMPLETE
        then: [skip: the driver cannot render to this format]
      - filled_texture: {as: paint, size: [4, 4], data: {color: [255, 255, 255, 0]}}
      - if: $by.clears
        then: [clear_to: {red: 1, green: 1, blue: 1, alpha: 0}]
        else:
          - if: $by.blits
            then:
              - new_framebuffer: {as: source, target: GL_READ_FRAMEBUFFER}
              - framebuffer_texture: {texture: $paint, framebuffer: GL_READ_FRAMEBUFFER}
              - glBlitFramebuffer: [0, 0, 4, 4, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST]
              - glBindFramebuffer: [GL_FRAMEBUFFER, $fbo]
            else: [render: {size: [4, 4]}]
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - for: {type: [GL_UNSIGNED_BYTE, GL_FLOAT]}
        do:
          - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, $type], size: [4, 4], returns: {color: white, stored: $f.internal}}
          - {glReadPixels: [0, 0, 4, 4, GL_RGBA, $type], returns: {color: white, stored: $f.internal}}
      - draw: {size: [4, 4], is: {color: white, stored: $f.internal}}
