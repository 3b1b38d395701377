spec: texture_compression
api: [glcore]
define:
  encodable: formats where s3tc or rgtc or bptc
  some: formats where typical and (s3tc or rgtc or bptc)
  teal: {color: [20, 200, 120, 255], within: 64}
cases:
  - name: pixels_are_compressed
    about: An upload of pixels gives a compressed image, whose blocks can be read and uploaded again.
    covers: [behaviour.encode, state.level-parameters]
    matrix: {f: $encodable}
    steps:
      - nearest_texture: {}
      - for: {pixels: [[GL_RGBA, GL_UNSIGNED_BYTE], [GL_BGR, GL_FLOAT]]}
        do:
          - tex_image: {internal_format: $f.internal, size: [$w, $h], format: $pixels.0, type: $pixels.1, data: $teal}
          - level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}
          - shows: {is: $teal}
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 6 * $f.bytes}
      - {glGetCompressedTexImage: [GL_TEXTURE_2D, 0], offset: 0}
      - glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $buffer]
      - nearest_texture: {}
      - format_image: {format: $f, size: [$w, $h], data: {offset: 0}}
      - shows: {is: $teal}
  - name: update_with_pixels
    about: An update with pixels, or from a framebuffer, keeps the blocks outside its region exactly.
    covers: [behaviour.encode]
    matrix: {f: $some}
    steps:
      - filled_texture: {as: source, internal_format: GL_RGBA8, data: $teal}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - noisy_texture: {}
      - tex_sub_image: {at: [4, 4], size: [5, 2], data: $teal}
      - copy_tex_sub_image: {at: [0, 0], size: [4, 4]}
      - shows: {is: {layers: [{noise: 1}, {layers: [$teal], at: [4, 4]}, {layers: [$teal], size: [4, 4]}]}}
  - name: layers_are_compressed
    about: Each layer of an array is compressed by itself.
    covers: [behaviour.encode]
    matrix: {f: $some}
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, internal_format: $f.internal, size: [$w, $h, 3],
          data: {layers: [black, {color: white, at: [0, 0, 1], size: [$w, $h, 1]}]}}
      - for: {seen: [[0, black], [1, white], [2, black]]}
        do: [draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, layer: $seen.0, size: [$w, $h], is: {color: $seen.1, within: 64}}]
  - name: copy_is_compressed
    about: CopyTexImage makes a compressed image.
    covers: [behaviour.encode]
    matrix: {f: $some}
    steps:
      - filled_texture: {as: source, size: [$w, $h], internal_format: GL_RGBA8, data: $teal}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $source}
      - nearest_texture: {}
      - copy_tex_image: {internal_format: $f.internal, size: [$w, $h]}
      - level_parameter_is: {pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}
      - shows: {is: $teal}
  - name: mipmaps_are_generated
    about: GenerateMipmap makes compressed levels, and leaves the base level as it was.
    covers: [behaviour.encode]
    matrix: {f: formats where typical and (s3tc or rgtc or bptc) or snorm and rgtc or float and bptc, t: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY}
    steps:
      - new_texture: {target: $t.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - format_image: {format: $f, target: $t.target, size: [16, 8, 2], data: $teal}
      - glGenerateMipmap: [$t.target]
      - for: {level: [1, 4]}
        do:
          - level_parameter_is: {target: $t.target, level: $level, pname: GL_TEXTURE_INTERNAL_FORMAT, value: $f.internal}
          - draw: {target: $t.target, format: $f.internal, lod: $level, layer: $t.array, size: [1, 1], is: $teal}
      - {glGetCompressedTexImage: [$t.target, 0], returns: {layers: [$teal], size: [16, 8, 1 + $t.array], format: $f.internal}}
