spec: texture_images
api: [gl]
define:
  halve_red_and_raise_blue:
    steps:
      - glPixelTransferf: [GL_RED_SCALE, 0.5]
      - glPixelTransferf: [GL_BLUE_BIAS, 0.2]
  before: {color: [200, 100, 50, 255]}
  after: {color: [100, 100, 101, 255], within: 2}
  image_is:
    takes: [size, is]
    steps:
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: $size, returns: $is}
  # Index 0 is red and index 1 is green.
  two_colour_palette:
    steps:
      - for: {m: [[GL_PIXEL_MAP_I_TO_R, [1, 0]], [GL_PIXEL_MAP_I_TO_G, [0, 1]], [GL_PIXEL_MAP_I_TO_B, [0, 0]], [GL_PIXEL_MAP_I_TO_A, [1, 1]]]}
        do: [glPixelMapfv: [$m.0, 2, $m.1]]
cases:
  - name: scale_and_bias
    about: Scale and bias apply to an upload, from memory or a buffer, and not to GetTexImage.
    covers: [behaviour.pixel-transfer]
    matrix: {format: [GL_RGBA8, GL_RGB, GL_RGBA16]}
    steps:
      - halve_red_and_raise_blue: {}
      - filled_texture: {internal_format: $format, size: [4, 2], data: $before}
      - image_is: [[4, 2], $after]
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 32, data: {color: white, size: [4, 2], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}
      - tex_sub_image: {size: [4, 2], data: {offset: 0}}
      - image_is: [[4, 2], {color: [128, 255, 255, 255]}]

  - name: copies
    about: Scale and bias apply to both kinds of copy.
    covers: [behaviour.pixel-transfer]
    steps:
      - filled_texture: {as: src, data: $before}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $src}
      - need_complete_framebuffer: {}
      - filled_texture: {size: [4, 2]}
      - halve_red_and_raise_blue: {}
      - copy_tex_sub_image: {size: [4, 2]}
      - image_is: [[4, 2], $after]
      - copy_tex_image: {size: [2, 2]}
      - image_is: [[2, 2], $after]

  - name: depth
    about: Depth has a scale and a bias of its own, for uploads and copies.
    covers: [behaviour.pixel-transfer]
    needs: gl >= 3.0
    steps:
      - glPixelTransferf: [GL_DEPTH_SCALE, 0.5]
      - glPixelTransferf: [GL_DEPTH_BIAS, 0.25]
      - nearest_texture: {as: src}
      - tex_image: {internal_format: GL_DEPTH_COMPONENT24, size: [4, 2], format: GL_DEPTH_COMPONENT, type: GL_FLOAT, data: {floats: [1, 0, 0, 1]}}
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE]
        size: [4, 2]
        returns: {color: [191, 0, 0, 255], within: 1}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $src, attachment: GL_DEPTH_ATTACHMENT}
      - filled_texture: {as: colour, size: [4, 2]}
      - framebuffer_texture: {texture: $colour}
      - need_complete_framebuffer: {}
      - nearest_texture: {}
      - copy_tex_image: {internal_format: GL_DEPTH_COMPONENT24, size: [4, 2]}
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE]
        size: [4, 2]
        returns: {color: [159, 0, 0, 255], within: 1}

  - name: integers_are_left_alone
    about: No pixel transfer applies to integer pixels.
    covers: [behaviour.pixel-transfer]
    needs: gl >= 3.0
    steps:
      - halve_red_and_raise_blue: {}
      - nearest_texture: {}
      - tex_image: {internal_format: GL_RGBA8UI, size: [4, 2], format: GL_RGBA_INTEGER, data: {pattern: 1}}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE], size: [4, 2], returns: {pattern: 1}}

  - name: colour_maps
    about: With MAP_COLOR each component is looked up in its map.
    covers: [behaviour.pixel-transfer]
    steps:
      - for: {m: [[GL_PIXEL_MAP_R_TO_R, [1, 0]], [GL_PIXEL_MAP_G_TO_G, [0, 0.2]], [GL_PIXEL_MAP_B_TO_B, [0.4, 1]], [GL_PIXEL_MAP_A_TO_A, [0, 1]]]}
        do: [glPixelMapfv: [$m.0, 2, $m.1]]
      - filled_texture: {size: [2, 2], data: yellow}
      - image_is: [[2, 2], yellow]
      - glPixelTransferi: [GL_MAP_COLOR, GL_TRUE]
      - tex_sub_image: {size: [2, 2], data: yellow}
      - image_is: [[2, 2], {color: [0, 51, 102, 255]}]

  - name: colour_indices
    about: Indices are offset, masked to the size of the maps and looked up.
    covers: [behaviour.colour-index]
    steps:
      - two_colour_palette: {}
      - nearest_texture: {}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 4, data: [0, 1, 2, 3]}
      - tex_image: {size: [4, 1], format: GL_COLOR_INDEX, data: {offset: 0}}
      - image_is: [[4, 1], {texels: [red, green, red, green]}]
      - glPixelTransferi: [GL_INDEX_OFFSET, 1]
      - tex_sub_image: {size: [2, 1], format: GL_COLOR_INDEX, data: {offset: 0}}
      - image_is: [[4, 1], {texels: [green, red, red, green]}]

  - name: bitmap_holds_only_indices
    about: One bit to a pixel is refused for colours.
    covers: [errors.bitmap]
    steps:
      - filled_texture: {}
      - for: {format: [GL_RGBA, GL_LUMINANCE]}
        do:
          - tex_image: {size: [8, 1], format: $format, type: GL_BITMAP, data: $junk, error: GL_INVALID_ENUM}
          - tex_sub_image: {size: [8, 1], format: $format, type: GL_BITMAP, data: $junk, error: GL_INVALID_ENUM}
      - image_is: [[8, 4], {pattern: 1}]

  - name: bad_modes_and_maps
    about: An unknown mode or map is refused, and so is a size that the map cannot have.
    covers: [errors.pixel-transfer, errors.pixel-map]
    steps:
      - two_colour_palette: {}
      - {glPixelTransferf: [GL_UNPACK_ALIGNMENT, 1], error: GL_INVALID_ENUM}
      - {glPixelTransferi: [GL_ZOOM_X, 1], error: GL_INVALID_ENUM}
      - {glPixelMapfv: [GL_RED_SCALE, 2, [0, 0]], error: GL_INVALID_ENUM}
      - for: {size: [-1, 0, 3]}
        do: [{glPixelMapfv: [GL_PIXEL_MAP_I_TO_R, $size, [0, 0, 0]], error: GL_INVALID_VALUE}]
      - state_is: [GL_PIXEL_MAP_I_TO_R_SIZE, 2]
      - glPixelMapfv: [GL_PIXEL_MAP_R_TO_R, 3, [0, 0, 0]]

  - name: draw_and_copy_pixels
    about: DrawPixels and CopyPixels write to the attached level, and the texture that is bound is sampled as before.
    covers: [behaviour.draw-pixels]
    steps:
      - filled_texture: {as: attached}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $attached}
      - need_complete_framebuffer: {}
      - filled_texture: {data: {pattern: 2}}
      - draw: {size: [8, 4], is: {pattern: 2}}
      - glWindowPos2i: [1, 1]
      - glDrawPixels: [3, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 9}]
      - glWindowPos2i: [5, 2]
      - glCopyPixels: [1, 1, 3, 2, GL_COLOR]
      - draw: {size: [8, 4], is: {pattern: 2}}
      - texels: {texture: $attached, size: [8, 4], is: {layers: [{pattern: 1}, {pattern: 9, at: [1, 1], size: [3, 2]}, {pattern: 9, at: [5, 2]}]}}
