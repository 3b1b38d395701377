# A driver that decodes blocks into another format has a second copy to keep in step.
spec: texture_compression
api: [gles3]
cases:
  - name: each_draw_keeps_its_blocks
    about: Draws with no wait between them each sample the blocks of that moment, while the level range moves.
    covers: [behaviour.update, behaviour.define]
    matrix:
      f: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RGBA8_ETC2_EAC GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_RGBA_BPTC_UNORM
      target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY]
    steps:
      - filled_texture: {as: canvas, internal_format: GL_RGBA8, size: [7, 15], data: null}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $canvas}
      - new_texture: {target: $target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {target: $target, max: 1}
      - format_image: {format: $f, target: $target, size: [14, 10, 2], data: {pattern: 1}}
      - format_image: {format: $f, target: $target, level: 1, size: [7, 5, 2], data: {pattern: 2}}
      - let: {z: $target == GL_TEXTURE_2D_ARRAY}
      - render: {target: $target, layer: $z, lod: 1, size: [7, 5]}
      - format_sub_image: {format: $f, target: $target, level: 1, at: [4, 4, $z], size: [3, 1, 1], data: white}
      - level_range: {target: $target, base: 1, max: 1}
      - render: {target: $target, layer: $z, lod: 0, at: [0, 5], size: [7, 5]}
      - format_image: {format: $f, target: $target, level: 2, size: [3, 2, 2], data: white}
      - level_range: {target: $target, max: 2}
      - format_sub_image: {format: $f, target: $target, level: 1, at: [0, 0, $z], size: [4, 4, 1], data: black}
      - render: {target: $target, layer: $z, lod: 1, at: [0, 10], size: [7, 5]}
      - glDeleteTextures: [1, [$tex]]
      - texels:
          texture: $canvas
          size: [7, 15]
          is:
            layers:
              - {pattern: 2, from: [0, 0, $z], stored: $f.internal}
              - {pattern: 2, from: [0, 0, $z], stored: $f.internal, at: [0, 5]}
              - {color: white, stored: $f.internal, at: [4, 9], size: [3, 1]}
              - {pattern: 2, from: [0, 0, $z], stored: $f.internal, at: [0, 10]}
              - {color: white, stored: $f.internal, at: [4, 14]}
              - {color: black, stored: $f.internal, at: [0, 10], size: [4, 4]}
