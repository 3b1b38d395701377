# Shaders of a case's own, context options, and steps that overlap.
api: [glcore, gles3]
define:
  texture:
    takes: [name, data]
    steps:
      - {glGenTextures: [1], as: $name}
      - glBindTexture: [GL_TEXTURE_2D, $$name]
      - glTexStorage2D: [GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, $data]
cases:
  - name: a_compute_shader_stores_texels
    needs: gl >= 4.3 or es >= 3.1
    steps:
      - texture: [tex, red]
      - program:
          compute: |
            layout(local_size_x = 4, local_size_y = 4) in;
            layout(rgba8, binding = 0) writeonly uniform highp image2D image;
            uniform vec4 color;
            void main() { imageStore(image, ivec2(gl_LocalInvocationID.xy), color); }
        as: store
      - glUseProgram: [$store]
      - {glGetUniformLocation: [$store, color], as: location}
      - glUniform4fv: [$location, 1, [0, 1, 0, 1]]
      - glBindImageTexture: [0, $tex, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA8]
      - glDispatchCompute: [1, 1, 1]
      - glMemoryBarrier: [GL_ALL_BARRIER_BITS]
      - texels: {texture: $tex, size: [4, 4], is: green}

  - name: render_keeps_to_the_state_of_the_case
    api: [gl, glcore, gles2, gles3]
    needs: es or gl >= 4.1
    steps:
      - filled_texture: {as: canvas, data: blue}
      - new_framebuffer: []
      - {render: {size: [1, 1]}, error: GL_INVALID_FRAMEBUFFER_OPERATION}
      - framebuffer_texture: {texture: $canvas}
      - filled_texture: {size: [2, 2]}
      - program: {fragment: "#version 100\nvarying lowp vec2 at; void main() { gl_FragColor = vec4(step(0.5, at.x), 1, 0, 1); }"}
        as: halves
      - glUseProgram: [$halves]
      - glViewport: [1, 2, 3, 4]
      - render: {at: [1, 1], size: [2, 2]}
      - glColorMask: [GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE]
      - render: {at: [4, 0], size: [4, 4], program: $halves}
      - state_is: [GL_VIEWPORT, [1, 2, 3, 4]]
      - state_is: [GL_CURRENT_PROGRAM, $halves]
      - texels:
          texture: $canvas
          size: [8, 4]
          is:
            layers:
              - blue
              - {pattern: 1, at: [1, 1], size: [2, 2]}
              - {color: [0, 0, 0, 255], at: [4, 0], size: [2, 4]}
              - {color: [255, 0, 0, 255], at: [6, 0], size: [2, 4]}

  - name: a_context_takes_a_config_and_attributes
    needs: egl >= 1.5 and (gl >= 3.2 or es >= 3.2)
    steps:
      - create_context: {name: b, config: $config, attributes: [EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE]}
      - switch_context: b
      - {glGetIntegerv: [GL_CONTEXT_FLAGS], as: flags}
      - check: $flags & GL_CONTEXT_FLAG_DEBUG_BIT != 0
      - {eglGetConfigAttrib: [$display, $config, EGL_CONFIG_ID], as: [found, id]}
      - {eglQueryContext: [$display, $b, EGL_CONFIG_ID], writes: $id}

  - name: lanes_keep_their_variables_apart
    steps:
      - create_context: {name: b, share: main, thread: true}
      - for: {round: {below: 3}}
        do:
          - parallel:
              main:
                - texture: [tex, red]
                - texels: {texture: $tex, size: [4, 4], is: red}
                - let: {first: $tex}
              b:
                - texture: [tex, green]
                - texels: {texture: $tex, size: [4, 4], is: green}
                - glFinish: []
          - check: $first != $tex
          - texels: {texture: $tex, size: [4, 4], is: green}
          - {glGetIntegerv: [GL_TEXTURE_BINDING_2D], returns: $first}
