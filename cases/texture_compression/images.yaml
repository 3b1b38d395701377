spec: texture_compression
define:
  # These work on the matrix variable `t` too. Only 3D textures need whole blocks.
  side: 2 * $bw + 1 + ($t.axes == 3) * ($bw - 1)
  tall: $t.cube * $side + (not $t.cube) * 2 * $bh
  layers: 1 + 5 * ($t.dimensions == 3)
  layer_shows:
    takes: [z, is, face: $t.image]
    steps:
      - draw: {target: $face, format: $f.internal, layer: $z, size: [$side, $tall], is: {layers: [$is], from: [0, 0, $z]}}
  chain_is:
    takes: [first: 1]
    steps:
      - for: {level: [0, 1, 2, 3, 4]}
        do:
          - draw: {format: $f.internal, lod: $level, size: [21 >> $level, "max(1, 10 >> $level)"], is: {noise: $first + $level}}
  chain_level:
    takes: [level]
    steps:
      - format_image: {format: $f, level: $level, size: [21 >> $level, "max(1, 10 >> $level)"], data: {noise: 1 + $level}}
  mipmapped_texture:
    steps:
      - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
cases:
  - name: update_keeps_the_other_blocks
    about: On every target, an update that was preceded by a draw changes its own blocks of its own layers.
    covers: [behaviour.define, behaviour.update]
    matrix:
      f: formats where typical and compressed
      t: targets where images and mipmaps and axes > 1 and (axes < 3 or $f.volume)
      storage: {mutable: {immutable: 0}, immutable: {immutable: 1, needs: es or gl >= 4.2 or GL_ARB_texture_storage}}
    steps:
      - nearest_texture: {target: $t.target}
      - skip_if_refused: [$t.target]
      - if: $storage.immutable
        then: [tex_storage: {target: $t.target, internal_format: $f.internal, size: [$side, $tall, $layers]}]
      - for: {face: $t.faces}
        do:
          - if: $storage.immutable
            then: [format_sub_image: {format: $f, target: $face, size: [$side, $tall, $layers], data: {noise: 1}}]
            else: [format_image: {format: $f, target: $face, size: [$side, $tall, $layers], data: {noise: 1}}]
      - layer_shows: {z: $layers - 1, is: {noise: 1}}
      - let: {z: $layers / 2}
      - format_sub_image: {format: $f, target: $t.image, at: [$bw, $bh, $z], size: [$side - $bw, $bh, 2], data: {noise: 2}}
      - for: {seen: [0, $z, "min($z + 1, $layers - 1)", $layers - 1]}
        do:
          - layer_shows: {z: $seen, is: {layers: [{noise: 1}, {noise: 2, at: [$bw, $bh, $z], size: [$side, $bh, 2]}]}}
      - if: $t.target == GL_TEXTURE_CUBE_MAP
        then: [layer_shows: {z: 0, face: GL_TEXTURE_CUBE_MAP_NEGATIVE_X, is: {noise: 1}}]
  - name: update_of_every_family
    about: Each block of an image can be updated alone, the cut ones at its edges too.
    covers: [behaviour.update]
    api: [glcore, gles2, gles3]
    matrix: {f: formats where compressed and not etc1 and not srgb and (not astc or block_height == 10)}
    steps:
      - noisy_texture: {}
      - format_sub_image: {format: $f, at: [$bw, 0], size: [$bw, $bh], data: {noise: 2}}
      - format_sub_image: {format: $f, at: [2 * $bw, $bh], size: [1, 2], data: {pattern: 3}}
      - shows: {is: {layers: [{noise: 1}, {noise: 2, at: [$bw, 0], size: [$bw, $bh]}, {pattern: 3, at: [2 * $bw, $bh]}]}}
  - name: levels_in_any_order
    about: A mipmap of odd sizes, whose last levels are smaller than a block, is complete in whatever order it came.
    covers: [behaviour.define]
    matrix:
      f: formats where typical and compressed
      order: {ascending: [0, 1, 2, 3, 4], descending: [4, 3, 2, 1, 0], mixed: [2, 0, 4, 1, 3]}
    steps:
      - mipmapped_texture: {}
      - for: {level: $order}
        do: [chain_level: [$level]]
      - chain_is: {}
  - name: small_levels_are_updated_whole
    about: A level that is smaller than a block takes an update of its own size.
    covers: [behaviour.update]
    needs: es or gl >= 4.2 or GL_ARB_texture_storage
    matrix: {f: formats where typical and compressed}
    steps:
      - mipmapped_texture: {}
      - tex_storage: {levels: 5, internal_format: $f.internal, size: [21, 10]}
      - for: {first: [1, 11]}
        do:
          - for: {level: [4, 0, 3, 1, 2]}
            do: [format_sub_image: {format: $f, level: $level, size: [21 >> $level, "max(1, 10 >> $level)"], data: {noise: $first + $level}}]
          - chain_is: {first: $first}
  - name: mipmap_grows_after_use
    about: Levels that are added after a draw, and a base level that moves, leave the earlier images as they were.
    covers: [behaviour.define]
    matrix: {f: formats where typical and compressed}
    steps:
      - nearest_texture: {}
      - level_range: {base: 1}
      - chain_level: [1]
      - draw: {format: $f.internal, size: [10, 5], is: {noise: 2}}
      - chain_level: [0]
      - level_range: {base: 0}
      - draw: {format: $f.internal, size: [21, 10], is: {noise: 1}}
      - for: {level: [2, 3, 4]}
        do: [chain_level: [$level]]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - chain_is: {}
  - name: layers_of_every_level
    about: The layers of an array do not shrink, and keep their blocks while more levels arrive.
    covers: [behaviour.define]
    matrix: {f: formats where typical and compressed}
    steps:
      - nearest_texture: {target: GL_TEXTURE_2D_ARRAY}
      - for: {level: [0, 1, 2, 3]}
        do:
          - format_image: {format: $f, target: GL_TEXTURE_2D_ARRAY, level: $level, size: [11 >> $level, 9 >> $level, 3], data: {noise: $level}}
          - draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, size: [11, 9], is: {noise: 0}}
      - glTexParameteri: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - for: {level: [0, 1, 2, 3]}
        do:
          - draw: {target: GL_TEXTURE_2D_ARRAY, format: $f.internal, lod: $level, layer: 2, size: [11 >> $level, 9 >> $level],
              is: {noise: $level, from: [0, 0, 2]}}
  - name: redefined_after_use
    about: An image of the same size can go from plain to compressed, to another format, and back.
    covers: [behaviour.define]
    matrix: {f: formats where typical and compressed}
    steps:
      - filled_texture: {size: [$w, $h], internal_format: GL_RGBA8}
      - draw: {size: [$w, $h], is: {pattern: 1}}
      - for: {other: formats where typical and compressed and internal != $f.internal}
        do:
          - format_image: {format: $f, size: [$w, $h], data: {noise: 1}}
          - shows: {}
          - format_image: {format: $other, size: [$w, $h], data: {noise: 2}}
          - draw: {format: $other.internal, size: [$w, $h], is: {noise: 2}}
      - tex_image: {internal_format: GL_RGBA8, size: [$w, $h], data: {pattern: 2}}
      - draw: {size: [$w, $h], is: {pattern: 2}}
  - name: formats_of_a_mipmap_must_agree
    about: A level in another compressed format leaves a mipmap incomplete, even where both decode to the same.
    covers: [behaviour.define]
    matrix:
      pair:
        etc2: {base: GL_COMPRESSED_RGB8_ETC2, next: GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, needs: es or gl >= 4.3}
        s3tc: {base: GL_COMPRESSED_RGB_S3TC_DXT1_EXT, next: GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, needs: GL_EXT_texture_compression_s3tc}
    steps:
      - mipmapped_texture: {}
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $pair.base, 2, 2, 0, 8, green]
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 1, $pair.next, 1, 1, 0, 8, green]
      - draw: {size: [2, 2], is: black}
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 1, $pair.base, 1, 1, 0, 8, green]
      - draw: {format: $pair.base, size: [2, 2], is: green}
  - name: no_data
    about: A null pointer makes an image that updates can fill.
    covers: [behaviour.define, behaviour.update]
    needs: gl or es >= 3.1
    matrix: {f: formats where typical and compressed}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [$w, $h], data: null}
      - format_sub_image: {format: $f, at: [0, $bh], size: [$w, 2], data: {noise: 1, from: [0, $bh]}}
      - format_sub_image: {format: $f, size: [$w, $bh], data: {noise: 1}}
      - shows: {}
  - name: nothing_at_all
    about: An update with no texels changes nothing, and an image with none leaves the texture incomplete.
    covers: [behaviour.define, behaviour.update]
    matrix: {f: formats GL_COMPRESSED_RGB8_ETC2 GL_COMPRESSED_RED_RGTC1}
    steps:
      - noisy_texture: {}
      - for: {size: [[0, 4], [4, 0], [0, 0]]}
        do: [glCompressedTexSubImage2D: [GL_TEXTURE_2D, 0, 4, 0, $size.0, $size.1, $f.internal, 0, $plenty]]
      - shows: {}
      - glCompressedTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 0, 0, 0, 0, $plenty]
      - draw: {size: [1, 1], is: black}
  - name: by_name
    about: An update by name reaches a texture that is not bound, and takes the faces of a cube map as layers.
    covers: [behaviour.update]
    api: [glcore]
    needs: $by_name
    matrix: {f: formats where typical and compressed, t: targets GL_TEXTURE_2D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP}
    steps:
      - nearest_texture: {target: $t.target}
      - for: {face: $t.faces}
        do: [format_image: {format: $f, target: $face, size: [$side, $tall, 6], data: {pattern: 1}}]
      - glBindTexture: [$t.target, 0]
      - if: $t.target == GL_TEXTURE_2D
        then: [glCompressedTextureSubImage2D: [$tex, 0, $bw, 0, $bw, $bh, $f.internal, $f.bytes, {noise: 2, from: [0, 0, 1]}]]
        else: [glCompressedTextureSubImage3D: [$tex, 0, $bw, 0, 2, $bw, $bh, 2, $f.internal, 2 * $f.bytes, {noise: 2}]]
      - glBindTexture: [$t.target, $tex]
      - draw: {target: $t.image + 3 * $t.cube, layer: 3 * $t.array, format: $f.internal, size: [$side, $tall],
          is: {layers: [{pattern: 1, from: [0, 0, 3 * $t.array]}, {noise: 2, from: [0, 0, 1], at: [$bw, 0], size: [$bw, $bh]}]}}
      - if: $t.target != GL_TEXTURE_2D
        then:
          - draw: {target: $t.image + 4 * $t.cube, layer: 4 * $t.array, format: $f.internal, size: [$side, $tall],
              is: {pattern: 1, from: [0, 0, 4 * $t.array]}}
  - name: in_a_display_list
    about: A list uploads and updates when it is called, from its own copy of the blocks.
    covers: [behaviour.display-lists]
    api: [gl]
    matrix: {f: formats GL_COMPRESSED_RED_RGTC1 GL_COMPRESSED_RGBA_S3TC_DXT5_EXT}
    steps:
      - filled_texture: {}
      - {glGenLists: [1], as: list}
      - glNewList: [$list, GL_COMPILE]
      - format_image: {format: $f, size: [$w, $h], data: {noise: 1}}
      - format_sub_image: {format: $f, at: [4, 0], size: [4, 4], data: {noise: 2}}
      - glEndList: []
      - draw: {size: [8, 4], is: {pattern: 1}}
      - glCallList: [$list]
      - shows: {is: {layers: [{noise: 1}, {noise: 2, at: [4, 0], size: [4, 4]}]}}
