spec: texture_images
# Drivers serve transfers by drawing, so the program's own state can leak into them, and theirs into the program's.
api: [glcore, gles3]
needs: es or gl >= 3.3
define:
  # Any one of these would keep a draw from writing its colour.
  block_draws:
    steps:
      - for: {capability: [GL_SCISSOR_TEST, GL_BLEND, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_CULL_FACE, GL_RASTERIZER_DISCARD]}
        do: [glEnable: [$capability]]
      - glScissor: [0, 0, 0, 0]
      - glViewport: [50, 50, 1, 1]
      - glBlendFunc: [GL_ZERO, GL_ZERO]
      - glDepthFunc: [GL_NEVER]
      - glStencilFunc: [GL_NEVER, 0, 255]
      - glColorMask: [GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE]
cases:
  - name: transfers_ignore_fragment_state
    about: Uploads, copies, generation and reads pay no heed to the viewport, the masks and the fragment tests.
    covers: [behaviour.unpack-buffer, behaviour.copy-update, behaviour.generate, behaviour.pack-buffer]
    steps:
      - new_framebuffer: {}
      - filled_texture: {internal_format: GL_RGBA8, data: green}
      - block_draws: {}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 128, data: &uploaded {pattern: 2, size: [8, 4], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - tex_sub_image: {size: [8, 4], data: {offset: 0}}
      - framebuffer_texture: {texture: $tex}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 128}
      - {glReadPixels: [0, 0, 8, 4, GL_RGBA, GL_UNSIGNED_BYTE], offset: 0}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, is: *uploaded}
      - texels: {texture: $tex, level: 2, size: [2, 1], is: green}
      - nearest_texture: {as: copy}
      - copy_tex_image: {internal_format: GL_RGB, size: [8, 4]}
      - draw: {size: [8, 4], is: {pattern: 2, stored: GL_RGB}}

  - name: generation_ignores_sampling_state
    about: The swizzle, the border and the limits on the level of detail have no part in generated levels.
    covers: [behaviour.generate]
    steps:
      - filled_texture: {internal_format: GL_RGBA8, data: &colour {color: [40, 80, 120, 160]}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - draw: {size: [1, 1], is: {layers: [*colour], swizzle: agba}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 2]
      - if: gl
        then: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - for: {level: [1, 3]}
        do: [texels: {texture: $tex, level: $level, size: [8 >> $level, 1], is: *colour}]
      - parameter_is: {pname: GL_TEXTURE_SWIZZLE_R, value: GL_ALPHA}

  - name: draws_keep_their_state
    about: A draw after a transfer still has the program, textures, sampler, target and mask that were set before it.
    covers: [behaviour.generate, behaviour.copy, behaviour.blit, behaviour.unpack-buffer]
    steps:
      - sized_source: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE]
      - tex_sub_image: {size: [4, 4], data: transparent}
      - filled_texture: {as: canvas, size: [5, 1], internal_format: GL_RGBA8, data: transparent}
      - new_framebuffer: {as: painter, target: GL_DRAW_FRAMEBUFFER}
      - framebuffer_texture: {texture: $canvas, framebuffer: GL_DRAW_FRAMEBUFFER}
      - filled_texture: {size: [2, 1], data: {texels: [red, green]}}
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: second, data: blue}
      - glActiveTexture: [GL_TEXTURE2]
      - filled_texture: {as: other, internal_format: GL_RGBA8}
      - program:
          vertex: "void main() { gl_Position = vec4(float(gl_VertexID / 2 * 4 - 1), float(gl_VertexID % 2 * 4 - 1), 0, 1); }"
          fragment: |
            uniform sampler2D first;
            uniform sampler2D second;
            out vec4 colour;
            void main() { colour = texture(first, vec2(1.4)) + texture(second, vec2(0.5)); }
        as: program
      - glUseProgram: [$program]
      - {glGetUniformLocation: [$program, second], as: location}
      - glUniform1i: [$location, 1]
      - {glGenVertexArrays: [1], as: vertices}
      - glBindVertexArray: [$vertices]
      - glColorMask: [GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE]
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 128, data: {zeros: 128}}
      - for: {x: [0, 1, 2, 3, 4]}
        do:
          - glViewport: [$x, 0, 1, 1]
          - if: $x == 1
            then: [glGenerateMipmap: [GL_TEXTURE_2D]]
          - if: $x == 2
            then: [tex_sub_image: {size: [8, 4], data: {offset: 0}}]
          - if: $x == 3
            then: [copy_tex_image: {internal_format: GL_RGB, size: [4, 4]}]
          - if: $x == 4
            then: [glBlitFramebuffer: [0, 0, 2, 2, 4, 0, 5, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR]]
          - glDrawArrays: [GL_TRIANGLES, 0, 3]
      - texels: {texture: $canvas, size: [5, 1], is: {color: [255, 0, 255, 0]}}
