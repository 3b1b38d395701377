# Drivers track levels, layers and queued updates in masks and lists of a fixed size, and add up sizes in 32 bits.
spec: texture_images
api: [gles3]
define:
  largest: 0x7FFFFFFF
  # Each makes the transfer of 4 by 4 by 2 pixels end far beyond a small buffer, at a sum that is small in 32 bits.
  strides:
    row_length: {unpack: [[GL_UNPACK_ROW_LENGTH, 0x40000004]], pack: [[GL_PACK_ROW_LENGTH, 0x40000004]]}
    skip_pixels: {unpack: [[GL_UNPACK_ROW_LENGTH, 0x40000004], [GL_UNPACK_SKIP_PIXELS, 0x40000000]],
      pack: [[GL_PACK_ROW_LENGTH, 0x40000004], [GL_PACK_SKIP_PIXELS, 0x40000000]]}
    skip_rows: {unpack: [[GL_UNPACK_IMAGE_HEIGHT, 0x10000004], [GL_UNPACK_SKIP_ROWS, 0x10000000]], pack: [[GL_PACK_SKIP_ROWS, 0x10000000]]}
  volume_strides:
    row_length: $strides.row_length
    skip_pixels: $strides.skip_pixels
    skip_rows: $strides.skip_rows
    image_height: {unpack: [[GL_UNPACK_IMAGE_HEIGHT, 0x10000004]]}
    skip_images: {unpack: [[GL_UNPACK_SKIP_IMAGES, 0x04000000]]}
  store:
    takes: [modes, factor: 1]
    steps:
      - for: {mode: $modes}
        do: [glPixelStorei: [$mode.0, $mode.1 * $factor]]
  far_corners: [[$largest, 0], [0, $largest], [$largest - 2, $largest - 2], [-$largest - 1, 0], [0, -$largest - 1], [65536, 65536]]
  layers_at_the_seams: [0, 7, 8, 31, 32, 63, 64, 65, 128, 255]

cases:
  - name: many_updates_before_a_use
    about: Of many updates that overlap, cover and adjoin each other, each texel keeps the last.
    covers: [behaviour.update]
    matrix: {target: [GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D], start: {new: 0, sampled: 1}}
    steps:
      - let: {z: $target != GL_TEXTURE_2D}
      - nearest_texture: {target: $target}
      - tex_image: {target: $target, internal_format: GL_RGBA8, size: [8, 8, 3], data: {pattern: 1}}
      - if: $start
        then: [draw: {target: $target, size: [8, 8], is: {pattern: 1}}]
      - tex_sub_image: {target: $target, at: [5, 5, 0], size: [3, 3, 3], data: white}
      - for: {round: {from: 0, below: 40}}
        do:
          - tex_sub_image: {target: $target, at: [0, 0, $z], size: [4, 8, 1], data: red}
          - tex_sub_image: {target: $target, at: [0, 0, $z], size: [8, 4, 1], data: green}
          - tex_sub_image: {target: $target, at: [2, 2, $z], size: [3, 3, 2], data: blue}
      - tex_sub_image: {target: $target, at: [0, 0, 0], size: [3, 3, 2], data: yellow}
      - slices_hold:
          target: $target
          size: [8, 8, 1 + 2 * $z]
          is:
            layers:
              - {pattern: 1}
              - {color: white, at: [5, 5, 0], size: [3, 3, 3]}
              - {color: red, at: [0, 0, $z], size: [4, 8, 1]}
              - {color: green, at: [0, 0, $z], size: [8, 4, 1]}
              - {color: blue, at: [2, 2, $z], size: [3, 3, 2]}
              - {color: yellow, size: [3, 3, 2]}

  - name: large_updates_before_a_use
    about: Small updates keep their place among 24 MiB of larger ones.
    covers: [behaviour.update, behaviour.sizes]
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, internal_format: GL_RGBA8, size: [512, 512, 2]}
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, size: [8, 8, 2], data: {pattern: 1}}
      - allocate: {zeros: 1048576}
        as: nothing
      - for: {round: {from: 0, below: 12}}
        do:
          - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [4, 0, 1], size: [508, 512, 1], data: $nothing}
          - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [0, 4, 1], size: [512, 508, 1], data: $nothing}
          - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, at: [3, 3, 1], size: [2, 2, 1], data: green}
      - slices_hold: {target: GL_TEXTURE_2D_ARRAY, size: [8, 8, 2], is: {layers: [{pattern: 1}, {color: transparent, at: [4, 0, 1]},
          {color: transparent, at: [0, 4, 1]}, {color: green, at: [3, 3, 1], size: [2, 2, 1]}]}}

  - name: many_layers
    about: In an image of 256 layers, writes reach their own layer and not one that is a power of two away.
    covers: [behaviour.update, behaviour.attachment, behaviour.sizes]
    matrix: {target: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D], start: {new: 0, invalidated: 1}}
    steps:
      - filled_texture: {as: green_texture, data: green}
      - nearest_texture: {target: $target}
      - tex_image: {target: $target, internal_format: GL_RGBA8, size: [4, 2, 256], data: {pattern: 1}}
      - new_framebuffer: {}
      - for: {z: $layers_at_the_seams}
        do:
          - framebuffer_texture: {texture: $tex, target: $target, layer: $z}
          - if: $start
            then: [glInvalidateFramebuffer: [GL_FRAMEBUFFER, 1, [GL_COLOR_ATTACHMENT0]]]
          - clear_to: {red: $z / 255.0}
          - tex_sub_image: {target: $target, at: [1, 0, $z], size: [2, 2, 1], data: {pattern: $z}}
          - render: {at: [2, 0], size: [1, 2]}
      - for: {z: $layers_at_the_seams}
        do:
          - draw: {target: $target, layer: $z, size: [4, 2], is: {layers: [{color: [$z, 0, 0, 255]}, {pattern: $z, at: [1, 0], size: [1, 2]},
              {color: green, at: [2, 0], size: [1, 2]}]}}
      - for: {z: [1, 9, 16, 39, 71, 72, 96, 127, 129, 192]}
        do: [texels: {texture: $tex, target: $target, layer: $z, size: [4, 2], is: {pattern: 1, from: [0, 0, $z]}}]

  - name: many_levels
    about: In a mipmap of twelve levels, the last ones are generated, written and sampled like the first.
    covers: [behaviour.generate, behaviour.level-range, behaviour.sizes]
    matrix: {size: {wide: [2048, 2], tall: [1, 2048]}}
    steps:
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - tex_image: {internal_format: GL_RGBA8, size: $size, data: yellow}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - for: {n: [1, 6, 7, 11]}
        do: [draw: {lod: $n, size: [1, 1], is: yellow}]
      - level_range: {base: 8, max: 10}
      - tex_sub_image: {level: 8, size: ["max($size.0 >> 8, 1)", "max($size.1 >> 8, 1)"], data: green}
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - level_range: {}
      - for: {level: [[7, yellow], [8, green], [10, green], [11, yellow]]}
        do: [draw: {lod: $level.0, size: [1, 1], is: $level.1}]

  - name: unpack_stride_wraps_around
    about: An upload whose pixel-store state leads past the buffer is refused, also where the distance is a multiple of 2^32.
    covers: [errors.buffer-range]
    matrix: {stride: $volume_strides}
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, internal_format: GL_RGBA8, size: [4, 4, 2], data: {pattern: 1}}
      - new_buffer: {target: GL_PIXEL_UNPACK_BUFFER, bytes: 1024, data: {zeros: 1024}}
      - store: [$stride.unpack]
      - tex_sub_image: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 2], data: {offset: 0}, error: GL_INVALID_OPERATION}
      - tex_image: {target: GL_TEXTURE_2D_ARRAY, internal_format: GL_RGBA8, size: [4, 4, 2], data: {offset: 0}, error: GL_INVALID_OPERATION}
      - store: [$stride.unpack, 0]
      - slices_hold: {target: GL_TEXTURE_2D_ARRAY, size: [4, 4, 2], is: {pattern: 1}}

  - name: pack_stride_wraps_around
    about: A read whose pixel-store state leads past the buffer is refused, also where the distance is a multiple of 2^32.
    covers: [errors.buffer-range]
    matrix: {stride: $strides}
    steps:
      - source: [GL_RGBA]
      - new_buffer: {target: GL_PIXEL_PACK_BUFFER, bytes: 1024, data: {zeros: 1024}}
      - store: [$stride.pack]
      - {glReadPixels: [0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE], offset: 0, error: GL_INVALID_OPERATION}
      - store: [$stride.pack, 0]
      - buffer: {target: GL_PIXEL_PACK_BUFFER, is: {color: transparent, size: [16, 16], format: GL_RGBA, type: GL_UNSIGNED_BYTE}}

  - name: copy_from_far_outside
    about: A copy from the far end of the coordinates gives undefined texels, and keeps those around them.
    covers: [behaviour.copy, behaviour.copy-update]
    matrix: {format: [GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA]}
    steps:
      - source: [GL_RGBA]
      - for: {corner: $far_corners}
        do:
          - nearest_texture: {}
          # The specs have no error for this, but a driver that cannot add the size to the corner has no better answer.
          - copy_tex_image: {internal_format: $format, from: $corner, size: [4, 4], error: [GL_NO_ERROR, GL_INVALID_VALUE]}
          - tex_image: {internal_format: $format, format: $format, size: [8, 8], data: {pattern: 1}}
          - copy_tex_sub_image: {at: [2, 2], from: $corner, size: [4, 4], error: [GL_NO_ERROR, GL_INVALID_VALUE]}
          - draw: {size: [8, 8], is: {layers: [{pattern: 1, stored: $format}, {color: undefined, at: [2, 2], size: [4, 4]}]}}

  - name: level_beyond_every_mask
    about: A level that is small only in its low bits is refused by every command.
    covers: [errors.level, errors.attach]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_CUBE_MAP GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY}
    steps:
      - source: [GL_RGBA]
      - nearest_texture: {target: $t.target}
      - for: {face: $t.faces}
        do: [tex_image: {target: $face, size: [4, 4, 4], data: {pattern: 1}}]
      - new_framebuffer: {target: GL_DRAW_FRAMEBUFFER}
      - for: {level: [32, 256, 65536, $largest, -$largest - 1]}
        do:
          - tex_image: {target: $t.image, level: $level, size: [1, 1, 1], data: red, error: GL_INVALID_VALUE}
          - tex_sub_image: {target: $t.image, level: $level, size: [1, 1, 1], data: red, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
          - copy_tex_sub_image: {target: $t.image, level: $level, size: [1, 1], error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
          - framebuffer_texture: {texture: $tex, target: $t.image, level: $level, framebuffer: GL_DRAW_FRAMEBUFFER, error: GL_INVALID_VALUE}
      - texels: {texture: $tex, target: $t.image, size: [4, 4], is: {pattern: 1}}
