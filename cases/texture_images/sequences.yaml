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
      - new_buffer: {as: pbo, target: GL_PIXEL_PACK_BUFFER, bytes: 12, data: [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]}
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

  - name: cube_proxy_runs_at_once
    about: A proxy cube map is tried at once, also while a display list is being compiled.
    covers: [behaviour.display-lists, state.proxy]
    api: [gl]
    steps:
      - glNewList: [1, GL_COMPILE]
      - glTexImage2D: [GL_PROXY_TEXTURE_CUBE_MAP, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - glEndList: []
      - {glGetTexLevelParameteriv: [GL_PROXY_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH], returns: 4}

  - name: flat_image_is_taller_than_the_image_height
    about: A flat image with padded rows is uploaded whole, on the reading that the image height only spaces the slices of a volume.
    covers: [behaviour.unpack]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 8]
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 2]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 1, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - texels: {texture: $tex, size: [1, 4], is: {pattern: 1}}

  - name: every_row_is_swapped_whatever_the_image_height
    about: Swapping applies to all rows of a flat image that is taller than the image height.
    covers: [behaviour.unpack]
    api: [gl]
    steps:
      - glPixelStorei: [GL_UNPACK_IMAGE_HEIGHT, 5]
      - glPixelStorei: [GL_UNPACK_SWAP_BYTES, GL_TRUE]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RED, GL_UNSIGNED_INT, {pattern: 1}]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [8, 8], returns: {pattern: 1, stored: GL_RED}}

  - name: update_below_the_base_level
    about: A level below the base level takes updates, also when one is still on its way.
    covers: [behaviour.update]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - texels: {texture: $tex, size: [4, 2], is: red}
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0]
      - texels: {texture: $tex, size: [4, 2], is: green}

  - name: row_array_is_resized_from_a_buffer
    about: A level of a one-dimensional array takes a new size and its texels from an unpack buffer.
    covers: [behaviour.define, behaviour.unpack-buffer]
    api: [glcore]
    steps:
      - glTexImage2D: [GL_TEXTURE_1D_ARRAY, 1, GL_RGBA, 2, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - new_buffer: {as: pbo, target: GL_PIXEL_UNPACK_BUFFER, bytes: 36,
          data: {color: white, size: [9, 1], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - glTexImage2D: [GL_TEXTURE_1D_ARRAY, 1, GL_RGBA, 4, 8, 0, GL_RED, GL_UNSIGNED_BYTE, {offset: 2}]
      - glTexParameteri: [GL_TEXTURE_1D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_1D_ARRAY, GL_TEXTURE_BASE_LEVEL, 1]
      - draw: {target: GL_TEXTURE_1D_ARRAY, size: [4, 1], is: red}

  - name: faces_survive_an_odd_level_of_another
    about: A face keeps a level while another face has that level at a wrong size for a time.
    covers: [behaviour.define]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - for: {face: $faces}
        do:
          - glTexImage2D: [$face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
          - glTexImage2D: [$face, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [2, 2], is: red}
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 1, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, size: [2, 2], is: red}
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - texels: {texture: $tex, target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, level: 1, size: [1, 1], is: green}

  - name: overlapping_rows_are_swapped
    about: Bytes are swapped in every row, also where a short row length makes the rows overlap.
    covers: [behaviour.unpack]
    api: [gl, glcore]
    steps:
      - glPixelStorei: [GL_UNPACK_ROW_LENGTH, 2]
      - glPixelStorei: [GL_UNPACK_SWAP_BYTES, GL_TRUE]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 64, 4, 0, GL_RGBA, GL_SHORT, {color: [17, 68, 136, 238]}]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [64, 4]
        returns: {color: [17, 68, 136, 238]}

  - name: missing_level_replaces_a_float_attachment
    about: Attaching a level that has no image makes the framebuffer incomplete, whatever was attached before.
    covers: [behaviour.attachment]
    needs: gl >= 3.0 or es >= 3.0
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA16F, 4, 2, 0, GL_RGBA, GL_FLOAT, green]
      - new_framebuffer: []
      - for: {level: [0, 1]}
        do:
          - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, $level]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT

  - name: copy_over_a_like_image_keeps_the_sizes
    about: A copy into components of other sizes is refused, also where the level has that format and size already.
    covers: [errors.copy-kind]
    api: [gles3]
    steps:
      - sized_source: [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB565, 4, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, green]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB565, 0, 0, 4, 2, 0]
        error: GL_INVALID_OPERATION
      - draw: {size: [4, 2], is: green}

  - name: level_survives_a_base_in_another_order
    about: Redefining level 0 from pixels with another order of components leaves level 1 as it was.
    covers: [behaviour.define]
    api: [gl, glcore]
    steps:
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 8, 4, 0, GL_BGRA, GL_UNSIGNED_BYTE, blue]
      - glGetTexImage: [GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [4, 2]
        returns: {pattern: 1}

  - name: narrow_array_with_two_levels_is_attached
    about: A layer of an RGBA8 array is a complete attachment, whatever size the next level has.
    covers: [behaviour.attachment]
    needs: gl >= 3.0 or es >= 3.0
    steps:
      - {glGenTextures: [1], as: tex}
      - glBindTexture: [GL_TEXTURE_2D_ARRAY, $tex]
      - glTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 2, 8, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      - glTexImage3D: [GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 1, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - new_framebuffer: []
      - glFramebufferTextureLayer: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, $tex, 0, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: GL_FRAMEBUFFER_COMPLETE

  - name: faces_come_in_different_orders
    about: Each face of a cube map keeps its colours, whatever order of components the others were given in.
    covers: [behaviour.define, behaviour.cube-complete]
    api: [gl, glcore]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - if: $face == 0
            then:
              - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 2, 2, 0, GL_BGRA, GL_UNSIGNED_BYTE, green]
            else:
              - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red]
      # From GL 4.5 on, the faces must agree in an effective format, which may depend on that order.
      - if: gl >= 4.5
        then:
          - draw: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [2, 2], is: {any: [red, black]}}
        else:
          - draw: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, size: [2, 2], is: red}
