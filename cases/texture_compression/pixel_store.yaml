spec: texture_compression
api: [glcore]
define:
  parameters: [GL_UNPACK_COMPRESSED_BLOCK_WIDTH, GL_UNPACK_COMPRESSED_BLOCK_HEIGHT, GL_UNPACK_COMPRESSED_BLOCK_DEPTH,
    GL_UNPACK_COMPRESSED_BLOCK_SIZE, GL_PACK_COMPRESSED_BLOCK_WIDTH, GL_PACK_COMPRESSED_BLOCK_HEIGHT,
    GL_PACK_COMPRESSED_BLOCK_DEPTH, GL_PACK_COMPRESSED_BLOCK_SIZE]
  # Rows of five blocks and images of four rows, from which one block, one row and one image are skipped.
  unpack_a_part:
    steps:
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 5 * $bw]
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 4 * $bh]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, $bw]
      - glPixelStorei: [GL_UNPACK_SKIP_ROWS, $bh]
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, 1]
  unpack_blocks:
    takes: [height: $bh, depth: 1]
    steps:
      - glPixelStorei: [GL_UNPACK_COMPRESSED_BLOCK_SIZE, $f.bytes]
      - glPixelStorei: [GL_UNPACK_COMPRESSED_BLOCK_WIDTH, $bw]
      - glPixelStorei: [GL_UNPACK_COMPRESSED_BLOCK_HEIGHT, $height]
      - glPixelStorei: [GL_UNPACK_COMPRESSED_BLOCK_DEPTH, $depth]
  pack_blocks:
    steps:
      - glPixelStorei: [GL_PACK_COMPRESSED_BLOCK_SIZE, $f.bytes]
      - glPixelStorei: [GL_PACK_COMPRESSED_BLOCK_WIDTH, $bw]
      - glPixelStorei: [GL_PACK_COMPRESSED_BLOCK_HEIGHT, $bh]
      - glPixelStorei: [GL_PACK_COMPRESSED_BLOCK_DEPTH, 1]
  larger: {noise: 1, size: [5 * $bw, 4 * $bh, 4], format: $f.internal}
cases:
  - name: ignored
    about: Without block parameters, blocks follow each other whatever the pixel-store state says.
    covers: [behaviour.no-pixel-store]
    api: [glcore, gles3]
    matrix: {f: formats where typical and compressed, source: {memory: 0, buffer: 1}}
    steps:
      - unpack_a_part: {}
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - if: gl
        then: [glPixelStorei: [GL_UNPACK_SWAP_BYTES, 1]]
      - if: $source
        then:
          - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 18 * $f.bytes, data: {noise: 1, size: [$w, $h, 3], format: $f.internal}}
          - for: {target: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_2D]}
            do:
              - nearest_texture: {target: $target}
              - format_image: {format: $f, target: $target, size: [$w, $h, 3], data: {offset: 0}}
              - format_sub_image: {format: $f, target: $target, size: [$w, $h, 3], data: {offset: 0}}
        else:
          - noisy_array: {}
          - noisy_texture: {}
          - format_sub_image: {format: $f, size: [$w, $h], data: {noise: 1}}
      - shows: {}
      - array_is_unchanged: {}
  - name: ignored_by_a_read
    about: A compressed read-back ignores the ordinary pack state, and pixel transfer changes no blocks.
    covers: [behaviour.no-pixel-store]
    api: [gl]
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_RGB8_ETC2}
    steps:
      - glPixelTransferf: [GL_RED_SCALE, 0.5]
      - noisy_texture: {}
      - for: {name: [GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_SWAP_BYTES]}
        do: [glPixelStorei: [$name, 20]]
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], returns: {noise: 1, size: [$w, $h], format: $f.internal}}
      - shows: {}
  - name: part_of_a_flat_image
    about: An upload and an update take a rectangle of blocks out of a larger one.
    covers: [behaviour.block-store]
    needs: $block_store
    matrix: {f: formats where typical and compressed, source: {memory: 0, buffer: 1}}
    steps:
      - nearest_texture: {}
      - unpack_blocks: {}
      - unpack_a_part: {}
      - glPixelStorei: [GL_UNPACK_SKIP_IMAGES, 0]
      - if: $source
        then:
          - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 14 * $f.bytes, data: $larger}
          - format_image: {format: $f, size: [$w, $h], data: {offset: 0}}
          - format_sub_image: {format: $f, at: [$bw, 0], size: [$bw, $h], data: {offset: 0}}
        else:
          - format_image: {format: $f, size: [$w, $h], data: $larger}
          - format_sub_image: {format: $f, at: [$bw, 0], size: [$bw, $h], data: $larger}
      - shows: {is: {layers: [{noise: 1, from: [$bw, $bh]}, {noise: 1, from: [$bw, $bh], at: [$bw, 0], size: [$bw, $h]}]}}
  - name: part_of_a_volume
    about: The image height and the skipped images count in blocks too.
    covers: [behaviour.block-store]
    needs: $block_store
    matrix: {f: formats where typical and compressed}
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - unpack_blocks: {}
      - unpack_a_part: {}
      - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, size: [$w, $h, 2], data: $larger}
      - for: {z: [0, 1]}
        do: [draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, layer: $z, size: [$w, $h], is: {noise: 1, from: [$bw, $bh, 1 + $z]}}]
  - name: width_alone
    about: Without a block height, only the row length and the skipped pixels count.
    covers: [behaviour.block-store]
    needs: $block_store
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1}
    steps:
      - nearest_texture: {}
      - unpack_blocks: {height: 0, depth: 0}
      - unpack_a_part: {}
      - format_image: {format: $f, size: [$w, $h], data: $larger}
      - shows: {is: {noise: 1, from: [$bw, 0]}}
  - name: read_into_a_larger_image
    about: A read-back puts its blocks into a larger image, and leaves the rest of that alone.
    covers: [behaviour.block-store]
    needs: $block_store
    matrix: {f: formats where typical and compressed}
    steps:
      - noisy_array: {}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 80 * $f.bytes, data: {noise: 2, size: [5 * $bw, 4 * $bh, 4], format: $f.internal}}
      - pack_blocks: {}
      - glPixelStorei: [GL_PACK_ROW_LENGTH, 5 * $bw]
      - glPixelStorei: [GL_PACK_IMAGE_HEIGHT, 4 * $bh]
      - glPixelStorei: [GL_PACK_SKIP_PIXELS, $bw]
      - glPixelStorei: [GL_PACK_SKIP_ROWS, $bh]
      - glPixelStorei: [GL_PACK_SKIP_IMAGES, 1]
      - {glGetCompressedTexImage: [GL_TEXTURE_2D_ARRAY, 0], offset: 0}
      - buffer:
          target: GL_PIXEL_PACK_BUFFER
          is: {layers: [{noise: 2}, {noise: 1, at: [$bw, $bh, 1], size: [$w, $h, 3]}], size: [5 * $bw, 4 * $bh, 4], format: $f.internal}
  - name: skips_are_whole_blocks
    about: A skip of part of a block is refused by an upload and by an update.
    covers: [errors.block-skips]
    needs: $block_store
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1}
    steps:
      - noisy_array: {}
      - noisy_texture: {}
      - unpack_blocks: {depth: 2}
      - for: {skip: [GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES]}
        do:
          - glPixelStorei: [$skip, 1]
          - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]}
            do:
              - if: $skip != GL_UNPACK_SKIP_IMAGES or $target == GL_TEXTURE_2D_ARRAY
                then:
                  - format_image: {format: $f, target: $target, size: [4, 4, 1], data: $plenty, error: GL_INVALID_OPERATION}
                  - format_sub_image: {format: $f, target: $target, size: [4, 4, 1], data: $plenty, error: GL_INVALID_OPERATION}
          - glPixelStorei: [$skip, 0]
      - shows: {}
      - array_is_unchanged: {}
  - name: size_is_that_of_the_part
    about: The size in bytes does not count what is skipped.
    covers: [errors.image-size]
    needs: $block_store
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1}
    steps:
      - noisy_texture: {}
      - unpack_blocks: {}
      - unpack_a_part: {}
      - {glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, $w, $h, 0, 14 * $f.bytes, $plenty], error: GL_INVALID_VALUE}
      - shows: {}
  - name: parameters
    about: The block parameters start at 0, are set one by one, and take no negative value.
    covers: [state.block-parameters, errors.block-parameters]
    needs: $block_store
    steps:
      - for: {name: $parameters}
        do:
          - state_is: [$name, 0]
          - glPixelStorei: [$name, 12]
          - {glPixelStorei: [$name, -1], error: GL_INVALID_VALUE}
          - state_is: [$name, 12]
