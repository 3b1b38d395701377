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
