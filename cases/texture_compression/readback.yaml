spec: texture_compression
api: [glcore]
define:
  whole: {noise: 1, size: [$w, $h], format: $f.internal}
  rgtc: formats GL_COMPRESSED_RED_RGTC1
  # Tries each command that reads a whole image.
  reading_raises:
    takes: [error, level: 0]
    steps:
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, $level], size: 256, error: $error}
      - if: gl >= 4.5
        then:
          - {glGetnCompressedTexImageARB: [GL_TEXTURE_2D, $level, 256], error: $error}
          - {glGetCompressedTextureImage: [$tex, $level, 256], error: $error}
          - {glGetCompressedTextureSubImage: [$tex, $level, 0, 0, 0, 4, 4, 1, 256], error: $error}
  noisy_cube:
    takes: [faces: [0, 1, 2, 3, 4, 5]]
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $faces}
        do: [format_image: {format: $f, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [$w, $w], data: {noise: 1, from: [0, 0, $face]}}]
cases:
  - name: blocks_come_back
    about: The blocks of an upload and of an update come back as they were given, after a draw too.
    covers: [behaviour.read-blocks]
    matrix: {f: formats where compressed and not srgb and (not astc or typical)}
    steps:
      - noisy_texture: {}
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], returns: $whole}
      - shows: {}
      - format_sub_image: {format: $f, at: [$bw, $bh], size: [$bw, 2], data: {noise: 2}}
      - glGetCompressedTexImage: [GL_TEXTURE_2D, 0]
        returns: {layers: [{noise: 1}, {noise: 2, at: [$bw, $bh], size: [$bw, $bh]}], size: [$w, $h], format: $f.internal}
  - name: levels_and_layers
    about: Each level of an array comes back with all of its layers, after the texture has grown.
    covers: [behaviour.read-blocks]
    matrix: {f: formats where typical and compressed}
    steps:
      - noisy_array: {}
      - array_is_unchanged: {}
      - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, level: 1, size: [$w / 2, $h / 2, 3], data: {noise: 2}}
      - level_range: {target: GL_TEXTURE_2D_ARRAY, max: 1}
      - glTexParameteri: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, lod: 1, size: [$w / 2, $h / 2], is: {noise: 2}}
      - {glGetCompressedTexImage: [GL_TEXTURE_2D_ARRAY, 0], returns: {noise: 1, size: [$w, $h, 3], format: $f.internal}}
      - {glGetCompressedTexImage: [GL_TEXTURE_2D_ARRAY, 1], returns: {noise: 2, size: [$w / 2, $h / 2, 3], format: $f.internal}}
      - glGetTexImage: [GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_FLOAT]
        size: [$w, $h, 3]
        returns: {noise: 1, stored: $f.internal}
  - name: faces
    about: A face comes back alone by its target, and with the others by the cube map's name.
    covers: [behaviour.read-blocks]
    matrix: {f: formats where typical and compressed}
    steps:
      - noisy_cube: {}
      - glGetCompressedTexImage: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0]
        returns: {noise: 1, from: [0, 0, 3], size: [$w, $w], format: $f.internal}
      - if: gl >= 4.5
        then:
          - {glGetCompressedTextureImage: [$tex, 0, 1200], returns: {noise: 1, size: [$w, $w, 6], format: $f.internal}}
          - glGetCompressedTextureSubImage: [$tex, 0, $bw, 0, 2, $bw, $bh, 3, 3 * $f.bytes]
            returns: {noise: 1, from: [$bw, 0, 2], size: [$bw, $bh, 3], format: $f.internal}
  - name: region
    about: A region comes back as blocks, and any part of it as texels.
    covers: [behaviour.read-blocks, behaviour.read-texels]
    needs: $sub_reads
    matrix: {f: formats where typical and compressed}
    steps:
      - noisy_array: {}
      - glGetCompressedTextureSubImage: [$tex, 0, $bw, 0, 1, $bw, $h, 2, 4 * $f.bytes]
        returns: {noise: 1, from: [$bw, 0, 1], size: [$bw, $h, 2], format: $f.internal}
      - glGetTextureSubImage: [$tex, 0, $bw, 0, 1, $bw + 1, $h, 2, GL_RGBA, GL_FLOAT, 4096]
        returns: {noise: 1, from: [$bw, 0, 1], stored: $f.internal}
  - name: texels_across_blocks
    about: A region of texels need not start or end on a block.
    covers: [behaviour.read-texels]
    needs: $sub_reads
    matrix: {f: $rgtc}
    steps:
      - noisy_texture: {}
      - glGetTextureSubImage: [$tex, 0, 3, 1, 0, 3, 4, 1, GL_RED, GL_FLOAT, 4096]
        returns: {noise: 1, from: [3, 1], stored: $f.internal}
  - name: with_a_limit
    about: The core command that takes a size gives the same blocks.
    covers: [behaviour.read-blocks]
    needs: gl >= 4.5
    matrix: {f: $rgtc}
    steps:
      - noisy_texture: {}
      - {glGetnCompressedTexImage: [GL_TEXTURE_2D, 0, 48], returns: $whole}
  - name: into_a_buffer
    about: Blocks go to any offset of the pack buffer, up to its very end.
    covers: [behaviour.read-blocks]
    matrix: {f: formats where typical and compressed}
    steps:
      - noisy_texture: {}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 3 + 6 * $f.bytes, data: $plenty}
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], offset: 3}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 3, is: $whole}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, is: [0, 0, 0]}

  - name: bad_target
    about: The target must name one image.
    covers: [errors.read-target]
    steps:
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BUFFER, GL_TEXTURE_2D_MULTISAMPLE]}
        do:
          - {glGetCompressedTexImage: [$bad, 0], size: 64, error: GL_INVALID_ENUM}
          - if: gl >= 4.5
            then: [{glGetnCompressedTexImageARB: [$bad, 0, 64], error: GL_INVALID_ENUM}]
  - name: bad_level
    about: The level must be one that the largest texture has.
    covers: [errors.read-level]
    matrix: {f: $rgtc}
    steps:
      - noisy_texture: {}
      - for: {bad: [-1, 64]}
        do: [reading_raises: {level: $bad, error: GL_INVALID_VALUE}]
  - name: plain_image
    about: A compressed read-back of an uncompressed image is refused.
    covers: [errors.read-uncompressed]
    steps:
      - filled_texture: {internal_format: GL_RGBA8}
      - reading_raises: {error: GL_INVALID_OPERATION}
  - name: bad_name
    about: The name must be that of a texture with images.
    covers: [errors.by-name]
    needs: gl >= 4.5
    steps:
      - {glGenTextures: [1], as: unbound}
      - new_texture: {as: of_a_buffer, target: GL_TEXTURE_BUFFER}
      - new_texture: {as: multisample, target: GL_TEXTURE_2D_MULTISAMPLE}
      - for: {bad: [0, $unbound, $unbound + 100]}
        do: [{glGetCompressedTextureImage: [$bad, 0, 64], error: GL_INVALID_OPERATION}]
      # GL 4.5 gives INVALID_ENUM for a target that has no images.
      - for: {bad: [$of_a_buffer, $multisample]}
        do: [{glGetCompressedTextureImage: [$bad, 0, 64], error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}]
      - for: {bad: [0, $unbound, $unbound + 100, $of_a_buffer, $multisample]}
        do:
          # GL 4.5 gives INVALID_VALUE for a name that is no texture, and 4.6 INVALID_OPERATION.
          - {glGetCompressedTextureSubImage: [$bad, 0, 0, 0, 0, 4, 4, 1, 64], error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
  - name: incomplete_cube
    about: A cube map that lacks a face cannot be read by name.
    covers: [errors.read-cube]
    needs: gl >= 4.5
    matrix: {f: $rgtc}
    steps:
      - noisy_cube: {faces: [0, 1, 2, 4, 5]}
      - {glGetCompressedTextureImage: [$tex, 0, 1200], error: GL_INVALID_OPERATION}
  - name: too_little_room
    about: Nothing is written where the blocks need one byte more than there is.
    covers: [errors.read-room]
    needs: gl >= 4.5
    matrix: {f: $rgtc}
    steps:
      - noisy_texture: {}
      - for: {room: [{bytes: 47, error: GL_INVALID_OPERATION}, {bytes: 0, error: GL_INVALID_OPERATION},
          {bytes: -1, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}]}
        do:
          - {glGetnCompressedTexImageARB: [GL_TEXTURE_2D, 0, $room.bytes], error: $room.error}
          - {glGetCompressedTextureImage: [$tex, 0, $room.bytes], error: $room.error}
          - {glGetCompressedTextureSubImage: [$tex, 0, 0, 0, 0, $w, $h, 1, $room.bytes], error: $room.error}
      - {glGetnCompressedTexImageARB: [GL_TEXTURE_2D, 0, 48], returns: $whole}
      - {glGetCompressedTextureImage: [$tex, 0, 48], returns: $whole}
  - name: bad_buffer
    about: A pack buffer that is too short, or mapped, is left as it was.
    covers: [errors.buffer-range, errors.buffer-mapped]
    matrix: {f: $rgtc}
    steps:
      - noisy_texture: {}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 48, data: $plenty}
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], offset: 1, error: GL_INVALID_OPERATION}
      - if: gl >= 4.5
        then:
          - {glGetCompressedTextureImage: [$tex, 0, 256], offset: 1, error: GL_INVALID_OPERATION}
          - {glGetCompressedTextureSubImage: [$tex, 0, 0, 0, 0, 4, 4, 1, 256], offset: 41, error: GL_INVALID_OPERATION}
      - glMapBufferRange: [GL_PIXEL_PACK_BUFFER, 0, 48, GL_MAP_READ_BIT]
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], offset: 0, error: GL_INVALID_OPERATION}
      - glUnmapBuffer: [GL_PIXEL_PACK_BUFFER]
      - buffer: {target: GL_PIXEL_PACK_BUFFER, offset: 40, is: [0, 0, 0, 0, 0, 0, 0, 0]}
  - name: bad_region
    about: A region lies in the image and is made of whole blocks.
    covers: [errors.read-region]
    needs: $sub_reads
    matrix: {f: $rgtc}
    steps:
      - noisy_texture: {}
      - for:
          r: [[-4, 0, 0, 4, 4, 1], [0, -4, 0, 4, 4, 1], [0, 0, -1, 4, 4, 1], [0, 0, 0, -4, 4, 1], [0, 0, 0, 4, -4, 1],
            [0, 0, 0, 4, 4, -1], [0, 0, 0, 12, 4, 1], [0, 0, 0, 4, 8, 1], [0, 0, 1, 4, 4, 1], [0, 0, 0, 4, 4, 2],
            [2, 0, 0, 4, 4, 1], [0, 2, 0, 4, 4, 1], [0, 0, 0, 3, 4, 1], [0, 0, 0, 4, 3, 1]]
        do: [{glGetCompressedTextureSubImage: [$tex, 0, $r.0, $r.1, $r.2, $r.3, $r.4, $r.5, 256], error: GL_INVALID_VALUE}]
