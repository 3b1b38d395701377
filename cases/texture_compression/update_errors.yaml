spec: texture_compression
define:
  two: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RED_RGTC1
  both_textures:
    steps:
      - noisy_array: {}
      - let: {array: $tex}
      - noisy_texture: {}
  nothing_changed:
    steps:
      - shows: {}
      - array_is_unchanged: {}
  # Tries the 2D and the 3D command, on the bound textures and by name.
  update_raises:
    takes: [error, level: 0, at: [0, 0], size: [$bw, $bh], format: $f.internal, bytes: $f.bytes]
    steps:
      - glCompressedTexSubImage2D: [GL_TEXTURE_2D, $level, $at.0, $at.1, $size.0, $size.1, $format, $bytes, $plenty]
        error: $error
      - glCompressedTexSubImage3D: [GL_TEXTURE_2D_ARRAY, $level, $at.0, $at.1, 0, $size.0, $size.1, 1, $format, $bytes, $plenty]
        error: $error
      - if: gl >= 4.5
        then:
          - {glCompressedTextureSubImage2D: [$tex, $level, $at.0, $at.1, $size.0, $size.1, $format, $bytes, $plenty], error: $error}
          - {glCompressedTextureSubImage3D: [$array, $level, $at.0, $at.1, 0, $size.0, $size.1, 1, $format, $bytes, $plenty], error: $error}
  value_or_operation: [GL_INVALID_VALUE, GL_INVALID_OPERATION]
  enum_or_operation: [GL_INVALID_ENUM, GL_INVALID_OPERATION]
cases:
  - name: target
    about: Each command takes only the targets of its own dimensions, and no rectangle or proxy.
    covers: [errors.target]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_2D]}
        do: [{glCompressedTexSubImage2D: [$bad, 0, 0, 0, 4, 4, $f.internal, 8, $plenty], error: GL_INVALID_ENUM}]
      - for: {bad: [0, GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_PROXY_TEXTURE_2D_ARRAY]}
        do: [{glCompressedTexSubImage3D: [$bad, 0, 0, 0, 0, 4, 4, 1, $f.internal, 8, $plenty], error: $enum_or_operation}]
      - nothing_changed: {}
  - name: another_format
    about: An update converts nothing, not even between formats whose blocks are of one size.
    covers: [errors.update-format, errors.internal-format]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {other: formats where compressed and bytes == 8 and not etc1 and internal != $f.internal}
        do: [update_raises: {format: $other.internal, error: GL_INVALID_OPERATION}]
      - for: {bad: [0, GL_RGB, GL_RGBA8, GL_COMPRESSED_RED, GL_COMPRESSED_RGB]}
        do: [update_raises: {format: $bad, error: $enum_or_operation}]
      - nothing_changed: {}
  - name: no_such_image
    about: A level with no image, or with a plain one, takes no blocks.
    covers: [errors.update-format]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - update_raises: {level: 1, error: $value_or_operation}
      - tex_image: {level: 1, internal_format: GL_RGB8, format: GL_RGB, size: [4, 4]}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, level: 1, internal_format: GL_RGB8, format: GL_RGB, size: [4, 4, 3]}
      - update_raises: {level: 1, error: GL_INVALID_OPERATION}
      - nothing_changed: {}
  - name: level
    about: The level must be one that the largest texture has.
    covers: [errors.level]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      # No such level has an image of the format either.
      - for: {bad: [-1, 64, 0x7FFFFFFF]}
        do: [update_raises: {level: $bad, error: $value_or_operation}]
      - nothing_changed: {}
  - name: negative_size
    about: No side and no count of bytes is negative.
    covers: [errors.negative-size]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {bad: [[-4, 4], [4, -4], [-4, -4]]}
        do: [update_raises: {at: [4, 4], size: $bad, error: $value_or_operation}]
      - update_raises: {at: [4, 0], size: [-4, 4], bytes: 0, error: GL_INVALID_VALUE}
      - update_raises: {bytes: -8, error: GL_INVALID_VALUE}
      - {glCompressedTexSubImage3D: [GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 4, 4, -1, $f.internal, 0, $plenty], error: GL_INVALID_VALUE}
      - nothing_changed: {}
  - name: outside_the_image
    about: The region must lie in the image, even where its blocks would lie in the image's blocks.
    covers: [errors.update-region]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {at: [[-4, 0], [0, -4], [12, 0], [0, 8], [8, 0], [0, 4]]}
        do: [update_raises: {at: $at, error: $value_or_operation}]
      - for: {z: [-1, 2]}
        do: [{glCompressedTexSubImage3D: [GL_TEXTURE_2D_ARRAY, 0, 0, 0, $z, 4, 4, 2, $f.internal, 16, $plenty], error: $value_or_operation}]
      - nothing_changed: {}
  - name: end_beyond_any_int
    about: A region whose end does not fit an int lies outside the image too.
    covers: [errors.update-region]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {at: [[0x7FFFFFFC, 0], [0, 0x7FFFFFFC]]}
        do: [update_raises: {at: $at, error: $value_or_operation}]
      - glCompressedTexSubImage3D: [GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0x7FFFFFFF, 4, 4, 2, $f.internal, 16, $plenty]
        error: $value_or_operation
      - nothing_changed: {}
  - name: whole_blocks
    about: A region starts on a block, and ends on one or at the edge.
    covers: [errors.block-alignment]
    matrix: {f: formats where typical and compressed}
    steps:
      - both_textures: {}
      - for: {at: [[1, 0], [$bw / 2, 0], [0, 1], [0, 2]]}
        do: [update_raises: {at: $at, error: GL_INVALID_OPERATION}]
      - for: {size: [[$bw - 1, $bh], [$bw / 2, $bh], [$bw, $bh - 1], [1, 1]]}
        do: [update_raises: {size: $size, error: GL_INVALID_OPERATION}]
      - update_raises: {at: [0, $bh], size: [$bw, 1], error: GL_INVALID_OPERATION}
      - nothing_changed: {}
  - name: pixels_take_whole_blocks_too
    about: An update with pixels or from a framebuffer has the same limits.
    covers: [errors.block-alignment]
    api: [glcore]
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_RGBA_BPTC_UNORM}
    steps:
      - filled_texture: {as: source, size: [16, 16], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - both_textures: {}
      - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]}
        do:
          - for: {r: [[2, 0, 4, 4], [0, 2, 4, 4], [4, 0, 2, 4], [4, 0, 4, 3]]}
            do:
              - tex_sub_image: {target: $target, at: [$r.0, $r.1, 0], size: [$r.2, $r.3, 1], data: red, error: GL_INVALID_OPERATION}
              - copy_tex_sub_image: {target: $target, at: [$r.0, $r.1, 0], size: [$r.2, $r.3], error: GL_INVALID_OPERATION}
      - nothing_changed: {}
  - name: etc1
    about: An ETC1 image can only be replaced whole.
    covers: [errors.etc1-update]
    api: [gles2, gles3]
    needs: not GL_EXT_compressed_ETC1_RGB8_sub_texture
    matrix: {f: formats where etc1}
    steps:
      - noisy_texture: {}
      - format_sub_image: {format: $f, size: [4, 4], data: red, error: GL_INVALID_OPERATION}
      - format_sub_image: {format: $f, size: [$w, $h], data: red, error: GL_INVALID_OPERATION}
      - tex_sub_image: {size: [4, 4], format: GL_RGB, data: red, error: GL_INVALID_OPERATION}
      - shows: {}
  - name: by_name
    about: The name must be that of a texture whose target suits the command.
    covers: [errors.by-name]
    api: [glcore]
    needs: $by_name
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1}
    steps:
      - new_texture: {as: rectangle, target: GL_TEXTURE_RECTANGLE}
      - both_textures: {}
      - {glGenTextures: [1], as: unbound}
      - for: {bad: [0, $unbound, $unbound + 100, $rectangle]}
        do:
          - {glCompressedTextureSubImage2D: [$bad, 0, 0, 0, 4, 4, $f.internal, 8, $plenty], error: GL_INVALID_OPERATION}
          - {glCompressedTextureSubImage3D: [$bad, 0, 0, 0, 0, 4, 4, 1, $f.internal, 8, $plenty], error: $enum_or_operation}
          - {glCompressedTextureSubImage1D: [$bad, 0, 0, 4, $f.internal, 8, $plenty], error: $enum_or_operation}
      - {glCompressedTextureSubImage2D: [$array, 0, 0, 0, 4, 4, $f.internal, 8, $plenty], error: $enum_or_operation}
      - {glCompressedTextureSubImage3D: [$tex, 0, 0, 0, 0, 4, 4, 1, $f.internal, 8, $plenty], error: $enum_or_operation}
      - nothing_changed: {}
  - name: cube_by_name_lacks_a_face
    about: An update of a cube map by name cannot reach a face that has no image.
    covers: [errors.update-format]
    api: [glcore]
    needs: $by_name
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1}
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP}
      - format_image: {format: $f, target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, size: [4, 4]}
      - {glCompressedTextureSubImage3D: [$tex, 0, 0, 0, 0, 4, 4, 2, $f.internal, 16, $plenty], error: GL_INVALID_OPERATION}
