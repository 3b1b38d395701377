spec: texture_compression
# Where OpenGL compresses or decodes pixels, the ordinary pixel store applies.
api: [glcore]
define:
  encodable: formats where (s3tc or rgtc or bptc) and not srgb
  # Whole blocks of black and white, which any encoder keeps apart.
  chequer: {layers: [black, {color: white, at: [4, 0], size: [4, 4]}, {color: white, at: [0, 4], size: [4, 4]}, {color: white, at: [8, 4]}], within: 64}
cases:
  - name: pixels_are_found_by_the_store
    about: The encoder takes its pixels by the row length, the alignment and the skips.
    covers: [behaviour.encode]
    matrix:
      store:
        tight: [[GL_UNPACK_ALIGNMENT, 1]]
        aligned: [[GL_UNPACK_ALIGNMENT, 8]]
        own_row_length: [[GL_UNPACK_ROW_LENGTH, 9], [GL_UNPACK_ALIGNMENT, 8]]
        skips: [[GL_UNPACK_ROW_LENGTH, 14], [GL_UNPACK_SKIP_PIXELS, 3], [GL_UNPACK_SKIP_ROWS, 2]]
    steps:
      - nearest_texture: {}
      - for: {mode: $store}
        do: [glPixelStorei: [$mode.0, $mode.1]]
      - for: {f: $encodable}
        do:
          - for: {pixels: [[$f.base, GL_UNSIGNED_BYTE], [GL_RGBA, GL_UNSIGNED_BYTE], [$f.base, GL_FLOAT]]}
            do:
              - tex_image: {internal_format: $f.internal, size: [9, 6], format: $pixels.0, type: $pixels.1, data: $chequer}
              - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.base, GL_FLOAT], size: [9, 6], returns: $chequer}

  - name: encoder_keeps_alpha_and_sign
    about: Compressed pixels keep a transparent alpha and a negative value, where the format has them.
    covers: [behaviour.encode]
    steps:
      - nearest_texture: {}
      - for: {f: $encodable}
        do:
          - if: $f.alpha_bits > 1
            then:
              - tex_image: {internal_format: $f.internal, size: [5, 5], data: &clear {color: [255, 0, 255, 0], within: 64}}
              - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [5, 5], returns: *clear}
          - if: $f.snorm or $f.internal == GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT
            then:
              - tex_image: {internal_format: $f.internal, size: [5, 5], type: GL_FLOAT, data: &signed {floats: [-0.75, 0.75, -0.75, 1], within: 64}}
              - {glGetTexImage: [GL_TEXTURE_2D, 0, $f.base, GL_FLOAT], size: [5, 5], returns: *signed}

  - name: texels_are_placed_by_the_store
    about: Decoded texels of every layer are laid out by the pack modes, and their bytes are swapped on request.
    covers: [behaviour.read-texels]
    steps:
      - for: {mode: [[GL_PACK_ROW_LENGTH, 11], [GL_PACK_IMAGE_HEIGHT, 8], [GL_PACK_SKIP_PIXELS, 1], [GL_PACK_SKIP_IMAGES, 1]]}
        do: [glPixelStorei: [$mode.0, $mode.1]]
      - for: {f: formats where typical and (s3tc or rgtc or bptc)}
        do:
          - noisy_array: {}
          - for: {swapped: [0, 1]}
            do:
              - glPixelStorei: [GL_PACK_SWAP_BYTES, $swapped]
              - {glGetTexImage: [GL_TEXTURE_2D_ARRAY, 0, GL_BGRA, GL_SHORT], size: [$w, $h, 3], returns: {noise: 1, stored: $f.internal}}

  - name: generated_layers_stay_apart
    about: The generated levels of a compressed array or cube map keep each layer's colour.
    covers: [behaviour.encode]
    needs: gl >= 4.5
    matrix: {t: targets GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY, f: formats GL_COMPRESSED_RGBA_BPTC_UNORM}
    steps:
      - new_texture: {target: $t.target}
      - tex_storage: {target: $t.target, levels: 3, internal_format: $f.internal, size: [12, 12, 6]}
      - glTextureSubImage3D: [$tex, 0, 0, 0, 0, 12, 12, 6, GL_RGBA, GL_UNSIGNED_BYTE,
          &layers {layers: [black, {color: white, at: [0, 0, 1], size: [12, 12, 1]}, {color: white, at: [0, 0, 5]}], within: 64}]
      - glGenerateMipmap: [$t.target]
      - for: {level: [1, 2]}
        do: [{glGetTextureImage: [$tex, $level, GL_RGBA, GL_UNSIGNED_BYTE, 4096], size: [12 >> $level, 12 >> $level, 6], returns: *layers}]

  - name: copy_to_a_target_without_blocks
    about: CopyTexImage makes no RGTC image for a rectangle or a 1D array.
    covers: [errors.format-target]
    needs: gl >= 4.5
    steps:
      - filled_texture: {as: source, internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - for: {target: [GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D_ARRAY]}
        do:
          - new_texture: {target: $target}
          # The errors of the copy name no code of their own for this.
          - copy_tex_image: {target: $target, internal_format: GL_COMPRESSED_RED_RGTC1, size: [4, 4], error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}
          - level_parameter_is: {target: $target, pname: GL_TEXTURE_WIDTH, value: 0}

  - name: copy_with_a_border
    about: CopyTexImage makes no compressed image with a border.
    covers: [errors.border]
    api: [gl]
    needs: gl >= 3.0
    steps:
      - filled_texture: {as: source, size: [8, 8], internal_format: GL_RGBA8}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - new_texture: {}
      - copy_tex_image: {internal_format: GL_COMPRESSED_RED_RGTC1, size: [6, 6], border: 1, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}
      - level_parameter_is: {pname: GL_TEXTURE_WIDTH, value: 0}
