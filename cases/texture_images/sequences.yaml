spec: texture_images
api: [gl, glcore, gles3]
cases:
  - name: shorter_chain_spares_the_last_level
    about: Generating a chain that ends earlier than the old one leaves the levels past its end as they were.
    covers: [behaviour.generate]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2]
      - draw: {size: [1, 1], is: green}

  - name: full_channel_fills_an_unsigned_int
    about: A channel of 1 is read back as the largest integer, however few bits it is kept in.
    covers: [behaviour.get-image]
    api: [gl, glcore]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4_REV, yellow]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT]
        size: [2, 1]
        returns: yellow

  - name: bytes_are_swapped_behind_skipped_pixels
    about: Swapping applies to every pixel that is read, wherever the skipped ones put it.
    covers: [behaviour.unpack]
    api: [gl, glcore]
    steps:
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 3]
      - glPixelStorei: [GL_UNPACK_SKIP_PIXELS, 1]
      - glPixelStorei: [GL_UNPACK_SWAP_BYTES, GL_TRUE]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_SHORT, {pattern: 1}]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [2, 2]
        returns: {pattern: 1}

  - name: image_below_a_distant_base_level
    about: Any level can be defined while the base level is one that no texture can have.
    covers: [behaviour.define]
    steps:
      - glTexParameteri: [GL_TEXTURE_3D, GL_TEXTURE_BASE_LEVEL, 300]
      - glTexImage3D: [GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexParameteri: [GL_TEXTURE_3D, GL_TEXTURE_BASE_LEVEL, 0]
      - draw: {target: GL_TEXTURE_3D, size: [1, 1], is: green}

  - name: level_of_detail_of_exactly_one
    about: Halving a size that is no power of two samples level 1 alone, however the rate rounds.
    covers: [behaviour.mipmap-complete]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 6, 6, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 3, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - draw: {size: [3, 3], is: {color: green, within: 16}}

  - name: generation_from_a_thin_base_level
    about: Levels are generated from a base level above 0 whose size does not tell that of level 0.
    covers: [behaviour.generate]
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2]
      - draw: {size: [1, 1], is: green}

  - name: bytes_are_packed_at_any_offset
    about: A read-back of bytes starts at an odd offset of the pack buffer, also from an image of one component.
    covers: [behaviour.pack-buffer]
    api: [glcore, gles3]
    steps:
      - sized_source: [GL_R8, GL_RED, GL_UNSIGNED_BYTE]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_RED, GL_UNSIGNED_BYTE, [255, 0]]
      - new_buffer: [GL_PIXEL_PACK_BUFFER, 12, [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]]
      - {glReadPixels: [0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE], offset: 1}
      - buffer: {target: GL_PIXEL_PACK_BUFFER, is: [7, 255, 0, 0, 255, 0, 0, 0, 255, 7, 7, 7]}

  - name: level_survives_an_odd_base
    about: A level keeps its texels when the level above it gets a size that is no power of two.
    covers: [behaviour.define]
    api: [gl, glcore]
    steps:
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 0, GL_RGBA, 3, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - {glGetTexImage: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_RGBA, GL_UNSIGNED_BYTE], size: [1, 1], returns: green}
