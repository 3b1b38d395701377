spec: texture_images
api: [gles3]
define:
  # ETC2 blocks of one colour each.
  pink: [204, 51, 119, 0, 0, 0, 0, 0]
  shows_pink: {color: [206, 53, 121, 255]}
  shows_black: {color: [2, 2, 2, 255]}
  # Ten by six texels, so the last blocks of each side are cut.
  black_image:
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 10, 6, 0, 48, {zeros: 48}]
  still_black:
    steps:
      - draw: {size: [10, 6], is: $shows_black}
cases:
  - name: update_takes_whole_blocks
    about: An update starts on a block, and ends on one or at the edge of the image.
    covers: [errors.block-alignment]
    steps:
      - black_image: []
      - for: {r: {x: [2, 0, 4, 4], y: [0, 2, 4, 4], x_to_a_block: [1, 0, 3, 4], width: [4, 0, 2, 4], height: [4, 0, 4, 3]}}
        do:
          - glCompressedTexSubImage2D: [GL_TEXTURE_2D, 0, $r.0, $r.1, $r.2, $r.3, GL_COMPRESSED_RGB8_ETC2, 8, $pink]
            error: GL_INVALID_OPERATION
      - still_black: []
      - glCompressedTexSubImage2D: [GL_TEXTURE_2D, 0, 4, 0, 4, 4, GL_COMPRESSED_RGB8_ETC2, 8, $pink]
      - glCompressedTexSubImage2D: [GL_TEXTURE_2D, 0, 8, 4, 2, 2, GL_COMPRESSED_RGB8_ETC2, 8, $pink]
      - draw: {size: [10, 6], is: {layers: [$shows_black, {color: [206, 53, 121, 255], at: [4, 0], size: [4, 4]}, {color: [206, 53, 121, 255], at: [8, 4], size: [2, 2]}]}}
  - name: update_converts_nothing
    about: A compressed image takes no blocks of another format, and no pixels.
    covers: [errors.format-mismatch]
    steps:
      - black_image: []
      - glCompressedTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_SRGB8_ETC2, 8, $pink]
        error: GL_INVALID_OPERATION
      # By §3.8.5 the errors of TexImage apply, to which the internal format is also unknown.
      - glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGB, GL_UNSIGNED_BYTE, white]
        error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
      - still_black: []
  - name: is_not_renderable
    about: A compressed image can neither be rendered to nor be a source of mipmaps.
    covers: [behaviour.attachment, errors.generate-format]
    steps:
      - black_image: []
      - {glGenerateMipmap: [GL_TEXTURE_2D], error: GL_INVALID_OPERATION}
      - new_framebuffer: []
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $tex, 0]
      - glCheckFramebufferStatus: [GL_FRAMEBUFFER]
        returns: {any: [GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, GL_FRAMEBUFFER_UNSUPPORTED]}
  - name: levels_agree_in_compression
    about: A plain level does not complete a compressed mipmap of the same components.
    covers: [behaviour.mipmap-complete]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 2, 2, 0, 8, $pink]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGB8, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, white]
      - draw: {size: [2, 2], is: black}
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 1, GL_COMPRESSED_RGB8_ETC2, 1, 1, 0, 8, $pink]
      - draw: {size: [2, 2], is: $shows_pink}
