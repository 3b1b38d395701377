spec: texture_compression
cases:
  - name: blocks_decode
    about: Random blocks, which reach every mode of most formats, show the texels that they encode.
    covers: [behaviour.decode, behaviour.define]
    api: [glcore, gles2, gles3]
    matrix: {f: formats where compressed and not (astc and not typical and es < 3.0)}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [48, 40], data: {noise: 1}}
      - draw: {format: $f.internal, size: [48, 40], is: {noise: 1}}
  - name: fixed_function_decodes
    about: The fixed-function pipeline sees the same texels.
    covers: [behaviour.decode]
    api: [gl]
    matrix: {f: formats where compressed and unorm and not srgb and (not astc or typical)}
    steps:
      - noisy_texture: {}
      - shows: {}
  - name: texels_are_read_back
    about: GetTexImage decodes the blocks, and leaves sRGB values as they are.
    covers: [behaviour.read-texels]
    api: [glcore]
    matrix: {f: formats where compressed and (not astc or block_width == 8 and block_height == 5)}
    steps:
      - noisy_texture: {}
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT]
        size: [$w, $h]
        returns: {noise: 1, stored: $f.internal}
  - name: texels_are_converted
    about: The decoded texels can be read in another order and type, and into longer rows.
    covers: [behaviour.read-texels]
    api: [glcore]
    matrix: {f: formats where compressed and typical}
    steps:
      - noisy_texture: {}
      - glPixelStorei: [GL_PACK_ROW_LENGTH, $w + 3]
      - glGetTexImage: [GL_TEXTURE_2D, 0, GL_BGR, GL_UNSIGNED_BYTE]
        size: [$w, $h]
        returns: {noise: 1, stored: $f.internal}
  - name: swizzle_sees_the_missing_components
    about: A swizzle picks 0 and 1 for what the format lacks, whatever the driver keeps the image in.
    covers: [behaviour.decode]
    needs: es or gl >= 3.3
    matrix: {f: formats where compressed and alpha_bits == 0 and not srgb}
    steps:
      - noisy_texture: {}
      - shows: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_BLUE]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_GREEN]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_RED]
      - shows: {is: {noise: 1, swizzle: abgr}}
  - name: border_lacks_the_same_components
    about: The border colour has only the components of the format.
    covers: [behaviour.decode]
    needs: gl or es >= 3.2 or GL_EXT_texture_border_clamp or GL_OES_texture_border_clamp
    matrix: {f: formats where compressed and alpha_bits == 0 and not srgb}
    steps:
      - noisy_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 0.6, 0.8]]
      - draw: {format: $f.internal, size: [1, 1], coords: [2, 0, 3, 1], is: {color: [51, 102, 153, 204]}}
  - name: level_parameters
    about: An image reports what it was given, also where the driver keeps it uncompressed.
    covers: [state.level-parameters]
    needs: gl or es >= 3.1
    steps:
      - for: {f: formats where compressed}
        do:
          - noisy_texture: {}
          - level_parameter_is: {pname: GL_TEXTURE_COMPRESSED, value: GL_TRUE}
          - level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}
          - level_parameter_is: {pname: GL_TEXTURE_WIDTH, value: $w}
          - level_parameter_is: {pname: GL_TEXTURE_HEIGHT, value: $h}
          - if: gl
            then: [level_parameter_is: {pname: GL_TEXTURE_COMPRESSED_IMAGE_SIZE, value: 6 * $f.bytes}]
  - name: component_types
    about: The type of a component is that of its decoded values.
    covers: [state.level-parameters]
    needs: gl or es >= 3.1
    steps:
      - for: {f: formats where compressed and not srgb and (typical or not astc)}
        do:
          - noisy_texture: {}
          - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, GL_TEXTURE_RED_TYPE], returns: $f.component_type}
  - name: size_counts_every_layer
    about: The size in bytes of an array is that of all its layers.
    covers: [state.level-parameters]
    api: [glcore]
    matrix: {f: formats where typical and compressed}
    steps:
      - noisy_array: {}
      - level_parameter_is: {target: GL_TEXTURE_2D_ARRAY, pname: GL_TEXTURE_COMPRESSED_IMAGE_SIZE, value: 18 * $f.bytes}
  - name: required_formats_are_counted
    about: ES 3.0 lists its ten ETC2 and EAC formats, and ES 3.2 the 28 of ASTC too.
    covers: [state.formats]
    api: [gles3]
    steps:
      - {glGetIntegerv: [GL_NUM_COMPRESSED_TEXTURE_FORMATS], returns: {min: 10 + 28 * (es >= 3.2)}, as: count}
      - if: $count < 256
        then: [{glGetIntegerv: [GL_COMPRESSED_TEXTURE_FORMATS], size: 256, as: listed}, check: $listed.9 > GL_RGBA]
  - name: proxy
    about: A proxy tells whether a compressed image would fit, and has no size in bytes.
    covers: [state.proxy, errors.proxy-size]
    api: [gl, glcore]
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_RGB8_ETC2}
    steps:
      - glCompressedTexImage2D: [GL_PROXY_TEXTURE_2D, 0, $f.internal, 8, 4, 0, 16, null]
      - level_parameter_is: {target: GL_PROXY_TEXTURE_2D, pname: GL_TEXTURE_WIDTH, value: 8}
      - level_parameter_is: {target: GL_PROXY_TEXTURE_2D, pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}
      - level_parameter_is: {target: GL_PROXY_TEXTURE_2D, pname: GL_TEXTURE_COMPRESSED, value: GL_TRUE}
      - {glGetTexLevelParameteriv: [GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE], error: GL_INVALID_OPERATION}
      - level_parameter_is: {pname: GL_TEXTURE_WIDTH, value: 0}
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: most}
      - glCompressedTexImage2D: [GL_PROXY_TEXTURE_2D, 0, $f.internal, 2 * $most, 4, 0, 4 * $most, null]
      - level_parameter_is: {target: GL_PROXY_TEXTURE_2D, pname: GL_TEXTURE_WIDTH, value: 0}
