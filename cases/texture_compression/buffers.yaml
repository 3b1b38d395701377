spec: texture_compression
define:
  # A buffer that ends with the picture's blocks, which start at `offset`.
  blocks_in_a_buffer:
    takes: [bytes, offset, size, noise]
    steps:
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: $offset + $bytes}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, $offset, $bytes, {noise: $noise, size: $size, format: $f.internal}]
cases:
  - name: upload_and_update
    about: Blocks come from any offset, up to the buffer's very end, and later changes to the buffer do not reach them.
    covers: [behaviour.unpack-buffer]
    matrix: {f: formats where typical and compressed, offset: [0, 3, 32]}
    steps:
      - nearest_texture: {}
      - blocks_in_a_buffer: {bytes: 6 * $f.bytes, offset: $offset, size: [$w, $h], noise: 1}
      - format_image: {format: $f, size: [$w, $h], data: {offset: $offset}}
      - glBufferSubData: [GL_PIXEL_UNPACK_BUFFER, $offset, 6 * $f.bytes, {zeros: 96}]
      - shows: {}
      - blocks_in_a_buffer: {bytes: 4 * $f.bytes, offset: $offset, size: [$bw + 1, $h], noise: 2}
      - format_sub_image: {format: $f, at: [$bw, 0], size: [$bw + 1, $h], data: {offset: $offset}}
      - glDeleteBuffers: [1, [$buffer]]
      - shows: {is: {layers: [{noise: 1}, {noise: 2, at: [$bw, 0]}]}}
  - name: layers_of_a_later_level
    about: An update from a buffer reaches the layers and the level that it names.
    covers: [behaviour.unpack-buffer]
    needs: es or gl >= 4.2 or GL_ARB_texture_storage
    matrix:
      f: formats where typical and compressed
      t: targets where dimensions == 3 and images and (axes < 3 or $f.volume)
    steps:
      - nearest_texture: {target: $t.target}
      - skip_if_refused: [$t.target]
      - let: {depth: 6 + 6 * ($t.axes == 3)}
      - tex_storage: {target: $t.target, levels: 2, internal_format: $f.internal, size: [80, 80, $depth]}
      - format_sub_image: {format: $f, target: $t.target, level: 1, size: [40, 40, 6], data: {pattern: 1}}
      - blocks_in_a_buffer: {bytes: 6 * $f.bytes, offset: 16, size: [$bw, 2 * $bh, 3], noise: 2}
      - format_sub_image: {format: $f, target: $t.target, level: 1, at: [$bw, $bh, 2], size: [$bw, 2 * $bh, 3], data: {offset: 16}}
      - level_range: {target: $t.target, base: 1}
      - for: {z: [1, 2, 4, 5]}
        do:
          - draw: {target: $t.target, format: $f.internal, layer: $z, size: [40, 40],
              is: {layers: [{pattern: 1}, {noise: 2, at: [$bw, $bh, 2], size: [$bw, 2 * $bh, 3]}], from: [0, 0, $z]}}
  - name: faces
    about: Each face of a cube map comes from its own offset, for an upload and for an update.
    covers: [behaviour.unpack-buffer]
    matrix: {f: formats where typical and compressed}
    steps:
      - nearest_texture: {target: GL_TEXTURE_CUBE_MAP}
      - blocks_in_a_buffer: {bytes: 7 * $f.bytes, offset: 0, size: [4, 4, 7], noise: 1}
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do: [format_image: {format: $f, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [4, 4], data: {offset: $face * $f.bytes}}]
      - format_sub_image: {format: $f, target: GL_TEXTURE_CUBE_MAP_POSITIVE_Z, size: [4, 4], data: {offset: 6 * $f.bytes}}
      - for: {seen: [[0, 0], [3, 3], [4, 6], [5, 5]]}
        do:
          - draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $seen.0, format: $f.internal, size: [4, 4], is: {noise: 1, from: [0, 0, $seen.1]}}
  - name: past_the_end
    about: Blocks that end one byte past the buffer are refused, and so are those whose end would wrap around to its start.
    covers: [errors.buffer-range]
    matrix: {f: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RED_RGTC1, offsets: {beyond: [1, 16, 0x7FFFFFF8], wrapping: [-8]}}
    steps:
      - noisy_array: {}
      - noisy_texture: {}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 16, data: {zeros: 16}}
      - for: {offset: $offsets}
        do:
          - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]}
            do:
              - format_image: {format: $f, target: $target, size: [8, 4, 1], data: {offset: $offset}, error: GL_INVALID_OPERATION}
              - format_sub_image: {format: $f, target: $target, size: [8, 4, 1], data: {offset: $offset}, error: GL_INVALID_OPERATION}
      - shows: {}
      - array_is_unchanged: {}
  - name: mapped
    about: A compressed upload from a mapped buffer is refused.
    covers: [errors.buffer-mapped]
    matrix: {f: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RED_RGTC1}
    steps:
      - noisy_array: {}
      - noisy_texture: {}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 16, data: {zeros: 16}}
      - glMapBufferRange: [GL_PIXEL_UNPACK_BUFFER, 0, 16, GL_MAP_READ_BIT]
      - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]}
        do:
          - format_image: {format: $f, target: $target, size: [8, 4, 1], data: {offset: 0}, error: GL_INVALID_OPERATION}
          - format_sub_image: {format: $f, target: $target, size: [8, 4, 1], data: {offset: 0}, error: GL_INVALID_OPERATION}
      - glUnmapBuffer: [GL_PIXEL_UNPACK_BUFFER]
      - shows: {}
      - array_is_unchanged: {}
