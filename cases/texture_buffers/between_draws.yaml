spec: texture_buffers
# The steps `draw` and `render` change the program, which makes a driver look at its textures again.
# So these cases draw by themselves.
define:
  ready_to_fetch:
    steps:
      - if: es
        then:
          - program:
              vertex: |
                #version 320 es
                void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }
              fragment: |
                #version 320 es
                uniform highp samplerBuffer texels;
                out highp vec4 color;
                void main() { color = texelFetch(texels, 0); }
            as: fetcher
        else:
          - program:
              vertex: |
                void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }
              fragment: |
                uniform samplerBuffer texels;
                out vec4 color;
                void main() { color = texelFetch(texels, 0); }
            as: fetcher
      - new_renderbuffer: {internal_format: GL_RGBA8, size: [2, 1]}
      - new_framebuffer: {}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, $renderbuffer]
      - {glGenVertexArrays: [1], as: array}
      - glBindVertexArray: [$array]
      - glUseProgram: [$fetcher]
  draw_pixel:
    takes: [x]
    steps:
      - glViewport: [$x, 0, 1, 1]
      - glDrawArrays: [GL_TRIANGLES, 0, 3]
  to_other_buffer: {steps: [glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $other]]}
  to_other_buffer_by_name: {steps: [glTextureBuffer: [$tex, GL_RGBA8, $other]]}
  to_later_range: {steps: [glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer, 256, 4]]}
  to_other_format: {steps: [glTexBuffer: [GL_TEXTURE_BUFFER, GL_R8, $buffer]]}
  update_store: {steps: [glBufferSubData: [GL_TEXTURE_BUFFER, 0, 4, [255, 0, 0, 255]]]}
  replace_store: {steps: [glBufferData: [GL_TEXTURE_BUFFER, 4, [255, 0, 0, 255], GL_STATIC_DRAW]]}
cases:
  - name: lone_change
    about: A change of the buffer, range, format or contents shows in the next draw and not in the last, though no other texture state changes.
    covers: [behaviour.live]
    needs: gl >= 3.2 or es >= 3.2
    matrix:
      change:
        buffer: {make: to_other_buffer}
        buffer_by_name: {make: to_other_buffer_by_name, api: [glcore], needs: gl >= 4.5 or GL_ARB_direct_state_access}
        range: {make: to_later_range, needs: es or gl >= 4.3 or GL_ARB_texture_buffer_range}
        format: {make: to_other_format}
        update: {make: update_store}
        new_store: {make: replace_store}
    steps:
      - new_buffer: {as: other, target: GL_TEXTURE_BUFFER, bytes: 4, data: [255, 0, 0, 255]}
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 260}
      - glBufferSubData: [GL_TEXTURE_BUFFER, 0, 4, [255, 255, 0, 255]]
      - glBufferSubData: [GL_TEXTURE_BUFFER, 256, 4, [255, 0, 0, 255]]
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - ready_to_fetch: {}
      - draw_pixel: [0]
      - $change.make: {}
      - draw_pixel: [1]
      - {glReadPixels: [0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE], returns: {layers: [red, {color: yellow, size: [1, 1]}]}}
