spec: texture_buffers
define:
  green_texels: {color: green, size: [2, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}
  sampled_texture:
    steps:
      - buffer_texture: {}
      - shows: {pattern: 1}
  patched: {layers: [{pattern: 1}, {color: green, at: [1, 0], size: [2, 1]}]}
cases:
  - name: formats
    about: The bytes are read as texels of each format, whose missing components are 0, 0 and 1.
    covers: [behaviour.texels]
    matrix: {f: formats where buffer}
    steps:
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 5 * $f.bytes, data: {pattern: 1, size: [5, 1], format: $f.format, type: $f.type}}
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, $f.internal, $buffer]
      - draw: {format: $f.internal, target: GL_TEXTURE_BUFFER, size: [5, 1], is: {pattern: 1}}

  - name: new_range
    about: The texels start at the offset, from the next draw on, and a whole buffer starts at 0 again.
    covers: [behaviour.texels, behaviour.live]
    matrix: {form: $range_forms}
    steps:
      - sampled_texture: {}
      - attach_buffer: {offset: 256, bytes: 16}
      - shows: {pattern: 1, from: [64, 0]}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - draw: {target: GL_TEXTURE_BUFFER, size: [128, 1], is: {pattern: 1}}

  - name: new_format
    about: The same buffer in another format is read anew from the next draw on.
    covers: [behaviour.live]
    steps:
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 4, data: [10, 20, 30, 40]}
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - draw: {target: GL_TEXTURE_BUFFER, size: [1, 1], is: {color: [10, 20, 30, 40]}}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RG8, $buffer]
      - draw: {target: GL_TEXTURE_BUFFER, size: [2, 1], is: {texels: [[10, 20, 0, 255], [30, 40, 0, 255]]}}

  - name: new_buffer
    about: Another buffer of the same size and format shows from the next draw on.
    covers: [behaviour.live]
    api: [gl, glcore, gles3]
    steps:
      - sampled_texture: {}
      - new_buffer: {target: GL_ARRAY_BUFFER, bytes: 512, data: {pattern: 2, size: [128, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - shows: {pattern: 1}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - shows: {pattern: 2}

  - name: buffer_is_updated
    about: BufferSubData shows in the next draw.
    covers: [behaviour.live]
    steps:
      - sampled_texture: {}
      - glBufferSubData: [GL_TEXTURE_BUFFER, 4, 8, $green_texels]
      - shows: $patched

  - name: buffer_is_copied_into
    about: CopyBufferSubData shows in the next draw.
    covers: [behaviour.live]
    steps:
      - sampled_texture: {}
      - new_buffer: {as: source, target: GL_COPY_READ_BUFFER, bytes: 8, data: $green_texels}
      - glCopyBufferSubData: [GL_COPY_READ_BUFFER, GL_TEXTURE_BUFFER, 0, 4, 8]
      - shows: $patched

  - name: buffer_is_read_into
    about: ReadPixels into the buffer shows in the next draw.
    covers: [behaviour.live]
    steps:
      - filled_texture: {as: source, data: green, internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - sampled_texture: {}
      - glBindBuffer: [GL_PIXEL_PACK_BUFFER, $buffer]
      - {glReadPixels: [0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE], offset: 4}
      - shows: $patched

  - name: buffer_gets_a_new_store
    about: After BufferData, of the same size or a smaller one, the texture shows the new bytes.
    covers: [behaviour.live]
    steps:
      - sampled_texture: {}
      - for: {n: [128, 4]}
        do:
          - glBufferData: [GL_TEXTURE_BUFFER, 4 * $n, {pattern: $n, size: [$n, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}, GL_DYNAMIC_DRAW]
          - shows: {pattern: $n}

  - name: two_textures_of_one_buffer
    about: Two textures read one buffer, each by its own range and format.
    covers: [behaviour.texels]
    needs: $has_ranges
    steps:
      - sampled_texture: {}
      - new_texture: {as: second, target: GL_TEXTURE_BUFFER}
      - glTexBufferRange: [GL_TEXTURE_BUFFER, GL_RGBA8UI, $buffer, 256, 16]
      - glBufferSubData: [GL_TEXTURE_BUFFER, 256, 4, [1, 2, 3, 4]]
      - draw: {format: GL_RGBA8UI, target: GL_TEXTURE_BUFFER, size: [1, 1], is: {uints: [1, 2, 3, 4]}}
      - glBindTexture: [GL_TEXTURE_BUFFER, $tex]
      - shows: {pattern: 1}

  - name: deleted_buffer_lives_on
    about: A texture that is not bound keeps a deleted buffer, and a new buffer of that name is another.
    covers: [behaviour.lifetime]
    steps:
      - sampled_texture: {}
      - glBindTexture: [GL_TEXTURE_BUFFER, 0]
      - glDeleteBuffers: [1, [$buffer]]
      - new_buffer: {target: GL_TEXTURE_BUFFER, bytes: 512, data: {zeros: 512}}
      - glBindTexture: [GL_TEXTURE_BUFFER, $tex]
      - shows: {pattern: 1}

  - name: buffer_outlives_its_texture
    about: Deleting a texture leaves its buffer and the bytes in it.
    covers: [behaviour.lifetime]
    steps:
      - sampled_texture: {}
      - glDeleteTextures: [1, [$tex]]
      - state_is: [GL_TEXTURE_BUFFER_BINDING, $buffer]
      - new_texture: {target: GL_TEXTURE_BUFFER}
      - glTexBuffer: [GL_TEXTURE_BUFFER, GL_RGBA8, $buffer]
      - shows: {pattern: 1}
