spec: texture_compression
define:
  # Both have blocks of 4 by 4 in 8 bytes, and every driver has one of them.
  two: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RED_RGTC1
  both_textures:
    steps:
      - noisy_array: {}
      - noisy_texture: {}
  nothing_changed:
    steps:
      - shows: {}
      - array_is_unchanged: {}
  # Tries the 2D and the 3D command.
  upload_raises:
    takes: [error, level: 0, internal_format: $f.internal, size: [4, 4, 1], border: 0, bytes: 8]
    steps:
      - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]}
        do:
          - compressed_tex_image: {target: $target, level: $level, internal_format: $internal_format, size: $size,
              border: $border, bytes: $bytes, data: $plenty, error: $error}
cases:
  - name: target
    about: Each command takes only the targets of its own dimensions, and no rectangle.
    covers: [errors.target]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_1D, GL_TEXTURE_RECTANGLE,
          GL_PROXY_TEXTURE_RECTANGLE, GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BUFFER]}
        do: [{glCompressedTexImage2D: [$bad, 0, $f.internal, 4, 4, 0, 8, $plenty], error: GL_INVALID_ENUM}]
      # Both specs also have INVALID_OPERATION for a target that the format does not suit.
      - for: {bad: [0, GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_RECTANGLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY]}
        do: [{glCompressedTexImage3D: [$bad, 0, $f.internal, 4, 4, 1, 0, 8, $plenty], error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}]
      - if: es
        then: [{glCompressedTexImage2D: [GL_PROXY_TEXTURE_2D, 0, $f.internal, 4, 4, 0, 8, $plenty], error: GL_INVALID_ENUM}]
      - nothing_changed: {}
  - name: internal_format
    about: Neither a plain nor a generic format has blocks.
    covers: [errors.internal-format]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {bad: [0, 4, GL_RGBA, GL_RGBA8, GL_DEPTH_COMPONENT16, GL_COMPRESSED_RED, GL_COMPRESSED_RGB, GL_COMPRESSED_SRGB_ALPHA]}
        do: [upload_raises: {internal_format: $bad, error: GL_INVALID_ENUM}]
      - nothing_changed: {}
  - name: one_dimension
    about: No core format has one-dimensional images.
    covers: [errors.one-dimensional]
    api: [gl, glcore]
    steps:
      - new_texture: {target: GL_TEXTURE_1D}
      - tex_image: {target: GL_TEXTURE_1D, size: [4]}
      - for: {f: formats where typical and compressed and not astc}
        do:
          - {glCompressedTexImage1D: [GL_TEXTURE_1D, 0, $f.internal, 4, 0, $f.bytes, $plenty], error: GL_INVALID_ENUM}
          # The image is of another format too.
          - glCompressedTexSubImage1D: [GL_TEXTURE_1D, 0, 0, 4, $f.internal, $f.bytes, $plenty]
            error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]
      - level_parameter_is: {target: GL_TEXTURE_1D, pname: GL_TEXTURE_COMPRESSED, value: GL_FALSE}
  - name: no_volume
    about: ETC2, EAC and RGTC blocks cannot make up a 3D texture.
    covers: [errors.format-target]
    matrix: {f: formats where typical and (etc2 or eac or rgtc and gl)}
    steps:
      - new_texture: {target: GL_TEXTURE_3D}
      # ARB_texture_compression_rgtc gives another code than the core specs do.
      - if: $f.rgtc
        then: [let: {also: GL_INVALID_ENUM}]
        else: [let: {also: GL_INVALID_OPERATION}]
      - glCompressedTexImage3D: [GL_TEXTURE_3D, 0, $f.internal, 4, 4, 1, 0, $f.bytes, $plenty]
        error: [GL_INVALID_OPERATION, $also]
      # With no image there, the region lies outside it too.
      - glCompressedTexSubImage3D: [GL_TEXTURE_3D, 0, 0, 0, 0, 4, 4, 1, $f.internal, $f.bytes, $plenty]
        error: [GL_INVALID_OPERATION, GL_INVALID_VALUE, $also]
      - if: gl >= 4.5
        then: [tex_image: {target: GL_TEXTURE_3D, internal_format: $f.internal, size: [4, 4, 1], error: GL_INVALID_OPERATION}]
      - if: es or gl >= 4.2
        then:
          - tex_storage: {target: GL_TEXTURE_3D, internal_format: $f.internal, size: [4, 4, 1], error: GL_INVALID_OPERATION}
          - parameter_is: [GL_TEXTURE_3D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE]
  - name: pixels_for_another_target
    about: TexImage2D takes RGTC for neither a rectangle nor a 1D array.
    covers: [errors.format-target]
    api: [glcore]
    needs: gl >= 4.5
    matrix: {t: targets GL_TEXTURE_RECTANGLE GL_TEXTURE_1D_ARRAY}
    steps:
      - new_texture: {target: $t.target}
      - tex_image: {target: $t.target, internal_format: GL_COMPRESSED_RED_RGTC1, size: [4, 4], error: GL_INVALID_OPERATION}
      - level_parameter_is: {target: $t.target, pname: GL_TEXTURE_WIDTH, value: 0}
  - name: level
    about: The level must be one that the largest texture has.
    covers: [errors.level]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: most}
      - for: {bad: [-1, log2($most) + 1, 0x7FFFFFFF]}
        do: [upload_raises: {level: $bad, size: [1, 1, 1], error: GL_INVALID_VALUE}]
      - compressed_tex_image: {level: log2($most), internal_format: $f.internal, size: [1, 1], bytes: 8, data: red}
      - nothing_changed: {}
  - name: negative_size
    about: No side and no count of bytes is negative.
    covers: [errors.negative-size]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - for: {bad: [[-4, 4, 1], [4, -4, 1], [-4, -4, 1], [-1, 4, 1]]}
        do:
          - for: {bytes: [0, 8]}
            do: [upload_raises: {size: $bad, bytes: $bytes, error: GL_INVALID_VALUE}]
      - {glCompressedTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, $f.internal, 4, 4, -1, 0, 8, $plenty], error: GL_INVALID_VALUE}
      - upload_raises: {bytes: -8, error: GL_INVALID_VALUE}
      - nothing_changed: {}
  - name: too_large
    about: A side may reach the limit, and not pass it.
    covers: [errors.too-large]
    matrix: {f: $two}
    steps:
      - both_textures: {}
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: most}
      - {glGetIntegerv: [GL_MAX_ARRAY_TEXTURE_LAYERS], as: layers}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 4096 * 1024}
      - {glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, $most + 4, 4, 0, 2 * $most + 8, {offset: 0}], error: GL_INVALID_VALUE}
      - {glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 4, $most + 4, 0, 2 * $most + 8, {offset: 0}], error: GL_INVALID_VALUE}
      - glCompressedTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, $f.internal, 4, 4, $layers + 1, 0, 8 * $layers + 8, {offset: 0}]
        error: GL_INVALID_VALUE
      - nothing_changed: {}
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, $most, 4, 0, 2 * $most, {offset: 0}]
  - name: cube_shape
    about: Faces are square, and a cube map array has whole cubes.
    covers: [errors.cube-shape]
    matrix: {f: $two, t: targets where cube}
    steps:
      - new_texture: {target: $t.target}
      - skip_if_refused: [$t.target]
      - format_image: {format: $f, target: $t.image, size: [8, 4, 6], error: GL_INVALID_VALUE}
      - format_image: {format: $f, target: $t.image, size: [3, 4, 6], error: GL_INVALID_VALUE}
      - if: $t.array
        then: [format_image: {format: $f, target: $t.image, size: [4, 4, 7], error: GL_INVALID_VALUE}]
      - format_image: {format: $f, target: $t.image, size: [4, 4, 6]}
  - name: border
    about: A compressed image has no border.
    covers: [errors.border]
    api: [gl, glcore, gles3]
    matrix: {f: formats where typical and compressed and not astc and not s3tc}
    steps:
      - both_textures: {}
      # The size in bytes has no right value then, and the core profile refuses any border.
      - if: gl
        then:
          - upload_raises: {size: [6, 6, 1], border: 1, bytes: $f.bytes, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
          - tex_image: {internal_format: $f.internal, size: [6, 6], border: 1, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
        else:
          - for: {border: [1, -1]}
            do: [upload_raises: {border: $border, bytes: $f.bytes, error: GL_INVALID_VALUE}]
      - nothing_changed: {}
  - name: image_size
    about: The size in bytes counts whole blocks, of every format, exactly.
    covers: [errors.image-size]
    api: [glcore, gles2, gles3]
    steps:
      - for: {f: formats where compressed}
        do:
          - noisy_texture: {}
          - for: {bytes: [0, 2 * $f.bytes, 6 * $f.bytes - 1, 6 * $f.bytes + 1, 7 * $f.bytes]}
            do:
              - {glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, $w, $h, 0, $bytes, $plenty], error: GL_INVALID_VALUE}
              - if: not $f.etc1
                then:
                  - {glCompressedTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, $w, $h, $f.internal, $bytes, $plenty], error: GL_INVALID_VALUE}
  - name: image_size_of_layers
    about: The size in bytes is that of all the layers that the call names.
    covers: [errors.image-size]
    matrix: {f: $two}
    steps:
      - noisy_array: {}
      - for: {bytes: [8, 15, 24]}
        do:
          - {glCompressedTexImage3D: [GL_TEXTURE_2D_ARRAY, 0, $f.internal, 4, 4, 2, 0, $bytes, $plenty], error: GL_INVALID_VALUE}
          - {glCompressedTexSubImage3D: [GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 4, 4, 2, $f.internal, $bytes, $plenty], error: GL_INVALID_VALUE}
      - array_is_unchanged: {}
  - name: immutable
    about: Immutable storage takes no new image, not even a like one.
    covers: [errors.immutable]
    needs: es or gl >= 4.2 or GL_ARB_texture_storage
    matrix: {f: $two}
    steps:
      - for: {target: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_2D]}
        do:
          - nearest_texture: {target: $target}
          - tex_storage: {target: $target, internal_format: $f.internal, size: [$w, $h, 3]}
          - format_sub_image: {format: $f, target: $target, size: [$w, $h, 3], data: {noise: 1}}
          - format_image: {format: $f, target: $target, size: [$w, $h, 3], error: GL_INVALID_OPERATION}
      - nothing_changed: {}
  - name: es_compresses_nothing
    about: ES makes no ETC2, EAC or ASTC blocks from pixels, from a framebuffer or for a mipmap.
    covers: [errors.no-encoder]
    api: [gles3]
    matrix: {f: formats where typical and (etc2 or eac or astc)}
    steps:
      - filled_texture: {as: source, size: [32, 16], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - both_textures: {}
      - for: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]}
        do:
          - tex_image: {target: $target, internal_format: $f.internal, size: [$w, $h, 3], format: $f.format, type: $f.type,
              error: [GL_INVALID_VALUE, GL_INVALID_OPERATION, GL_INVALID_ENUM]}
          - tex_sub_image: {target: $target, size: [$bw, $bh, 1], format: $f.format, type: $f.type, data: red,
              error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
          - copy_tex_sub_image: {target: $target, size: [$bw, $bh], error: GL_INVALID_OPERATION}
          - {glGenerateMipmap: [$target], error: GL_INVALID_OPERATION}
      - copy_tex_image: {internal_format: $f.internal, size: [$bw, $bh], error: [GL_INVALID_ENUM, GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - nothing_changed: {}
  - name: etc2_is_not_copyable
    about: OpenGL 4.6 makes no ETC2 or EAC image from pixels or from a framebuffer.
    covers: [errors.no-encoder]
    api: [glcore]
    needs: gl >= 4.6
    matrix: {f: formats where typical and (etc2 or eac)}
    steps:
      - filled_texture: {as: source, internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - noisy_texture: {}
      - tex_image: {internal_format: $f.internal, size: [4, 4], data: red, error: GL_INVALID_OPERATION}
      - copy_tex_image: {internal_format: $f.internal, size: [4, 4], error: GL_INVALID_OPERATION}
      - shows: {}
