# A driver gives a buffer new memory rather than wait for a draw that uses it, and its textures must follow.
spec: texture_buffers
api: [gles3]
define:
  texels_of: {pattern: $seed, size: [8, 1], format: $f.format, type: $f.type}
  bytes: 8 * $f.bytes
  rewrite:
    takes: [seed]
    steps: [glBufferSubData: [GL_TEXTURE_BUFFER, 0, $bytes, $texels_of]]
  new_store:
    takes: [seed]
    steps: [glBufferData: [GL_TEXTURE_BUFFER, $bytes, $texels_of, GL_DYNAMIC_DRAW]]
  larger_store:
    takes: [seed]
    steps:
      - glBufferData: [GL_TEXTURE_BUFFER, 65536, null, GL_STREAM_DRAW]
      - rewrite: [$seed]
  map_and_discard:
    takes: [seed]
    steps:
      - {glMapBufferRange: [GL_TEXTURE_BUFFER, 0, $bytes, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT], returns: 1}
      - glUnmapBuffer: [GL_TEXTURE_BUFFER]
      - rewrite: [$seed]
  map_and_keep:
    takes: [seed]
    steps:
      - {glMapBufferRange: [GL_TEXTURE_BUFFER, 0, $bytes, GL_MAP_WRITE_BIT], returns: 1}
      - glUnmapBuffer: [GL_TEXTURE_BUFFER]
      - rewrite: [$seed]
  copy_into:
    takes: [seed]
    steps:
      - new_buffer: {as: staging, target: GL_COPY_READ_BUFFER, bytes: $bytes, data: $texels_of}
      - glCopyBufferSubData: [GL_COPY_READ_BUFFER, GL_TEXTURE_BUFFER, 0, 0, $bytes]
      - glDeleteBuffers: [1, [$staging]]
  attach_again:
    takes: [seed]
    steps:
      - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
      - rewrite: [$seed]
  detach_first:
    takes: [seed]
    steps:
      - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, 0]
      - new_store: [$seed]
      - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
  replace_buffer:
    takes: [seed]
    steps:
      - glDeleteBuffers: [1, [$buffer]]
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: $bytes, data: $texels_of}
      - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
cases:
  - name: each_draw_keeps_its_texels
    about: Draws with no wait between them each fetch the bytes that the buffer had at that moment.
    covers: [behaviour.live, behaviour.lifetime]
    matrix: {f: formats GL_RGBA8 GL_RGBA16F GL_RGB32F}
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [8, 3], data: null}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - for: {change: [rewrite, new_store, larger_store, map_and_discard, map_and_keep, copy_into, attach_again, detach_first, replace_buffer]}
        do:
          - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 0}
          - new_store: [1]
          - new_texture: {target: GL_TEXTURE_BUFFER}
          - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
          - for: {row: [0, 1, 2]}
            do:
              - render: {target: GL_TEXTURE_BUFFER, at: [0, $row], size: [8, 1]}
              - $change: [2 + $row]
          - glDeleteTextures: [1, [$tex]]
          - glDeleteBuffers: [1, [$buffer]]
          - texels: {texture: $canvas, size: [8, 3], is: {layers: [{pattern: 1}, {pattern: 2, at: [0, 1]}, {pattern: 3, at: [0, 2]}],
              stored: [$f.internal, GL_RGBA8]}}

  - name: draw_without_a_buffer
    about: A fetch from a texture that has no buffer gives undefined texels and does no other harm.
    covers: [state.detach, behaviour.live]
    steps:
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - shows: undefined
      - buffer_texture: {}
      - shows: {pattern: 1}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, 0]
      - shows: undefined
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - shows: {pattern: 1}
