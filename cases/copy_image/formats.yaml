spec: copy_image
cases:
  - name: same_bits
    about: Texels go to an integer image of their class and back, and keep their bits both ways.
    covers: [behaviour.bits]
    matrix:
      carrier: formats GL_R8UI GL_R16UI GL_RGB8UI GL_R32UI GL_RGB16UI GL_RG32UI GL_RGB32UI GL_RGBA32UI
      f: formats where view_class == $carrier.view_class
    steps:
      - empty_texture: {as: bits, internal_format: $carrier.internal, size: [4, 2]}
      - {allocate: {pattern: 2, size: [4, 1], format: $f.format, type: $f.type}, as: row}
      - tex_sub_image: {size: [4, 1], format: $carrier.format, type: $carrier.type, data: $row}
      - empty_texture: {as: src, internal_format: $f.internal, size: [4, 1]}
      - tex_sub_image: {size: [4, 1], format: $f.format, type: $f.type, data: {pattern: 1}}
      - copy: {destination: $bits, at: [0, 1, 0], size: [4, 1, 1]}
      - empty_texture: {internal_format: $f.internal, size: [4, 2]}
      - copy: {source: $bits, size: [4, 2, 1]}
      - texels: {format: $f.internal, texture: $tex, size: [4, 2], is: {layers: [{pattern: 2}, {pattern: 1, at: [0, 1]}]}}

  - name: order_of_the_upload_does_not_count
    about: An image has the bits of its internal format, in whatever order its pixels came.
    covers: [behaviour.bits]
    api: [glcore]
    matrix:
      f:
        rgba8: {internal: GL_RGBA8, type: GL_UNSIGNED_BYTE}
        rgb10_a2: {internal: GL_RGB10_A2, type: GL_UNSIGNED_INT_2_10_10_10_REV}
      g: formats GL_R32UI GL_RG16UI GL_RGBA8UI
    steps:
      - nearest_texture: {as: src}
      - tex_image: {internal_format: $f.internal, size: [4, 2], format: GL_BGRA, type: $f.type, data: {pattern: 1}}
      - empty_texture: {as: bits, internal_format: $g.internal, size: [4, 2]}
      - copy: {destination: $bits, size: [4, 2, 1]}
      - for: {order: [GL_RGBA, GL_BGRA]}
        do:
          - nearest_texture: {}
          - tex_image: {internal_format: $f.internal, size: [4, 2], format: $order, type: $f.type}
          - copy: {source: $bits, size: [4, 2, 1]}
          - texels: {format: $f.internal, texture: $tex, size: [4, 2], is: {pattern: 1}}

  - name: formats_without_a_class
    about: Packed, depth and stencil images are copied to their own format.
    covers: [behaviour.bits]
    matrix: {f: formats where sized and (depth or stencil or internal == GL_RGB565 or internal == GL_RGBA4 or internal == GL_RGB5_A1)}
    steps:
      - patterned_storage: {as: src, seed: 20, internal_format: $f.internal, format: $f.format, type: $f.type}
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - copy: {source_level: 1, at: [3, 1, 0], size: [4, 2, 1]}
      - level_holds: {format: $f.internal, is: &copied {layers: [{pattern: 1}, {pattern: 21, at: [3, 1], size: [4, 2]}]}}
      - if: $f.depth and $f.stencil and (gl or es >= 3.1)
        then: [texels: {format: $f.internal, aspect: stencil, texture: $tex, size: [8, 4], is: *copied}]

  - name: blocks_to_blocks
    about: Blocks are copied between levels and layers, down to a level that is smaller than a block.
    covers: [behaviour.blocks]
    matrix: {f: formats GL_COMPRESSED_RGB_S3TC_DXT1_EXT GL_COMPRESSED_RG_RGTC2 GL_COMPRESSED_RGBA_BPTC_UNORM GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RGBA_ASTC_4x4}
    steps:
      - nearest_texture: {as: src, target: GL_TEXTURE_2D_ARRAY}
      - tex_storage: {target: GL_TEXTURE_2D_ARRAY, levels: 3, internal_format: $f.internal, size: [8, 8, 2]}
      - compressed_tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, level: 1, size: [4, 4, 2], format: $f.internal, bytes: 2 * $f.bytes, data: green}
      - compressed_tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, level: 2, size: [2, 2, 2], format: $f.internal, bytes: 2 * $f.bytes, data: yellow}
      - nearest_texture: {}
      - tex_storage: {levels: 3, internal_format: $f.internal, size: [8, 8]}
      - compressed_tex_sub_image: {size: [8, 8], format: $f.internal, bytes: 4 * $f.bytes, data: red}
      - draw: {format: $f.internal, size: [8, 8], is: red}
      - copy: {source_target: GL_TEXTURE_2D_ARRAY, source_level: 1, from: [0, 0, 1], at: [4, 4, 0], size: [4, 4, 1]}
      - copy: {source_target: GL_TEXTURE_2D_ARRAY, source_level: 2, level: 2, size: [2, 2, 1]}
      - draw: {format: $f.internal, size: [8, 8], is: {layers: [red, {color: green, at: [4, 4]}]}}
      - level_range: {base: 2}
      - draw: {format: $f.internal, size: [2, 2], is: yellow}

  - name: blocks_through_texels
    about: Blocks go to a plain image, one to a texel, and from there into another compressed one.
    covers: [behaviour.blocks]
    matrix:
      # The tables of desktop GL lack ETC2 and ASTC.
      f: formats where compressed and typical and not etc1 and (es or s3tc or rgtc or bptc)
      plain: formats where (internal == GL_RG32UI or internal == GL_RGBA16I or internal == GL_RGBA32UI) and bytes == $f.bytes
    steps:
      - let: {w: 2 * $f.block_width, h: 3 * $f.block_height}
      - empty_texture: {as: src, internal_format: $f.internal, size: [$w, $h]}
      - compressed_tex_sub_image: {size: [$w, $h], format: $f.internal, bytes: 6 * $f.bytes, data: {pattern: 1}}
      - empty_texture: {as: bits, internal_format: $plain.internal, size: [3, 4]}
      - copy: {destination: $bits, at: [1, 1, 0], size: [$w, $h, 1]}
      - empty_texture: {internal_format: $f.internal, size: [$w, $h]}
      - copy: {source: $bits, from: [1, 1, 0], size: [2, 3, 1]}
      - draw: {format: $f.internal, size: [$w, $h], is: {pattern: 1}}

  - name: block_is_one_texel
    about: The texel that a block becomes has that block's bytes.
    covers: [behaviour.blocks]
    matrix:
      f:
        rgtc: {internal: GL_COMPRESSED_RED_RGTC1, api: [glcore]}
        eac: {internal: GL_COMPRESSED_R11_EAC, api: [gles3]}
    steps:
      - empty_texture: {as: src, internal_format: $f.internal, size: [8, 4]}
      - compressed_tex_sub_image: {size: [8, 4], format: $f.internal, bytes: 16, data: [9, 9, 9, 9, 9, 9, 9, 9, 1, 1, 2, 2, 3, 3, 4, 4]}
      - empty_texture: {internal_format: GL_RGBA16UI, size: [1, 1]}
      - copy: {from: [4, 0, 0], size: [4, 4, 1]}
      - texels: {format: GL_RGBA16UI, texture: $tex, size: [1, 1], is: {uints: [0x0101, 0x0202, 0x0303, 0x0404]}}
