format: 1
strict: false
deviations:
  - drivers: [softpipe]
    title: A buffer texture of three channels returns the wrong texels
    reason: >-
      ARB_texture_buffer_object_rgb32 and EXT_texture_buffer have 12-byte texels. softpipe returns an earlier
      texel from the third on.
    failures:
      - steps: ["draw: wrong texels"]
        cases: ["*.texture_buffers.contents.formats.rgb32*"]
      - steps: ["texels: wrong texels x9"]
        cases:
          - "gles3.texture_buffers.unfinished_draws.each_draw_keeps_its_texels.rgb32f"
  - drivers: [angle]
    title: glTexBufferRangeEXT checks the range of buffer 0
    reason: >-
      EXT_texture_buffer §8.8tbo ignores the offset and the size when the buffer is 0. ANGLE gives INVALID_VALUE,
      and keeps the buffer attached.
    failures:
      - steps:
          - "glTexBufferRange: GL_INVALID_VALUE"
          - "glGetTexLevelParameteriv: wrong value x3"
          - "glGetTexLevelParameterfv: wrong value x3"
        cases: ["*.texture_buffers.state.detach.range"]
  - drivers: [angle]
    title: glTexBufferEXT detaches the buffer when given a name that was never bound
    reason: >-
      EXT_texture_buffer §8.8tbo gives INVALID_OPERATION for a name that is no buffer object, and by ES 3.1 §6 a
      generated name is none until it is bound. ANGLE takes it for 0.
    failures:
      - steps:
          - "glTexBuffer: GL_NO_ERROR"
          - "glGetTexLevelParameteriv: wrong value x3"
          - "glGetTexLevelParameterfv: wrong value x3"
        cases: ["*.texture_buffers.errors.buffer.whole"]
  - drivers: [mesa]
    versions: ">22.3.6"
    title: On ES, glGetTexLevelParameter refuses the component types of a buffer texture
    reason: >-
      ES 3.2 §8.11.3 answers TEXTURE_RED_TYPE and its like for a buffer texture too. Mesa 26 gives INVALID_ENUM;
      Mesa 22.3 answered them.
    failures:
      - steps: ["glGetTexLevelParameter*: GL_INVALID_ENUM x*"]
        cases: ["gles3.texture_buffers.state.components"]
  - drivers: [mesa]
    title: glMultiTexBufferEXT refuses GL_TEXTURE_BUFFER
    reason: >-
      EXT_direct_state_access makes MultiTexBufferEXT the same as TexBuffer on that unit. Mesa gives INVALID_ENUM for
      its only target.
    failures:
      - steps: ["glMultiTexBufferEXT: GL_INVALID_ENUM", "draw: wrong texels"]
        cases: ["gl.texture_buffers.shader_access.ext_direct.unit"]
  - drivers: [angle-swiftshader]
    title: A draw fetches wrong texels of an RGB32F buffer texture whose buffer changes between draws
    reason: >-
      EXT_texture_buffer has a buffer texture show the bytes that its buffer has at the time of the draw. On
      SwiftShader, one of several draws between changes of an RGB32F buffer gets other texels.
    failures:
      - steps: ["texels: wrong texels"]
        cases: ["gles3.texture_buffers.unfinished_draws.each_draw_keeps_its_texels.rgb32f"]
  - drivers: [softpipe]
    title: A draw fetches the old texel of a buffer texture after glBufferSubData
    reason: >-
      GL 3.3 §3.8.7 takes the texels of a buffer texture from the data store of its buffer. If nothing else
      changes between two draws, softpipe gives the second the bytes that the update replaced.
    failures:
      - steps: ["glReadPixels: wrong texels"]
        cases: ["*.texture_buffers.between_draws.lone_change.update"]
  - drivers: [zink]
    versions: ">=26"
    title: A draw goes on with a buffer texture's old format
    reason: >-
      GL 4.6 §8.9 and ES 3.2 §8.9 have TexBuffer set the format. If nothing else changes between two draws, zink
      fetches in the old format.
    failures:
      - steps: ["glReadPixels: wrong texels"]
        cases: ["*.texture_buffers.between_draws.lone_change.format"]
