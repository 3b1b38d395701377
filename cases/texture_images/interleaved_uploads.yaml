# A driver may take the upload of another texture as the sign that the last one is finished, and lay out its memory then.
spec: texture_images
api: [gles3]
define:
  other_upload:
    steps:
      - glActiveTexture: [GL_TEXTURE1]
      - filled_texture: {as: other, data: white}
      - glActiveTexture: [GL_TEXTURE0]
  # A level is broken off after its first face, so a cube map is also caught with faces missing.
  upload_level:
    takes: [level, side: 4 >> $level, format: GL_RGBA, data: {pattern: 1 + $level}]
    steps:
      - for: {face: $t.faces}
        do:
          - tex_image: {target: $face, level: $level, internal_format: $format, format: $format, data: $data,
              size: [$side, $side, 3 + ($t.axes == 3) * ($side - 3)]}
          - if: $face == $t.image
            then: [other_upload: []]
      - other_upload: []
  # Each ends with pattern n + 1 in level n of a mipmap of 4 by 4.
  orders:
    forwards: [upload_level: [0], upload_level: [1], upload_level: [2]]
    backwards: [upload_level: [2], upload_level: [1], upload_level: [0]]
    with_a_gap: [upload_level: [0], upload_level: [2], upload_level: [1]]
    larger_first: [upload_level: [0, 8], upload_level: [1, 4], upload_level: [2], upload_level: [0], upload_level: [1]]
    misfit_first: [upload_level: [0], upload_level: [1, 5], upload_level: [2], upload_level: [1]]
    other_format_first: [upload_level: [0, 4, GL_LUMINANCE], upload_level: [1], upload_level: [2], upload_level: [0]]
    no_data_first: [upload_level: {level: 0, data: null}, upload_level: [1], upload_level: [2], upload_level: [0]]
    base_raised: [level_range: [$t.target, 1], upload_level: [0], upload_level: [1], upload_level: [2], level_range: [$t.target]]
    maximum_lowered: [level_range: [$t.target, 0, 0], upload_level: [0], upload_level: [1], upload_level: [2], level_range: [$t.target]]
cases:
  - name: between_the_levels
    about: Uploads of other textures between the images of a mipmap change nothing, in whatever order those come.
    covers: [behaviour.define, behaviour.mipmap-complete]
    matrix:
      t: targets GL_TEXTURE_2D GL_TEXTURE_CUBE_MAP GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY
      filter_set: {first: 1, last: 0}
    steps:
      - for: {order: $orders}
        do:
          - new_texture: {target: $t.target, filter: GL_NEAREST}
          - if: $filter_set
            then: [glTexParameteri: [$t.target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]]
          - $order
          - glTexParameteri: [$t.target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
          - for: {n: [0, 1, 2]}
            do: [draw: {target: $t.image, lod: $n, size: [4 >> $n, 4 >> $n], is: {pattern: 1 + $n}}]

  - name: before_generation
    about: A base level that another upload follows still gets its mipmaps, under each hint.
    covers: [behaviour.generate]
    matrix: {f: formats GL_RGBA8 GL_RGB8}
    steps:
      - for: {hint: [GL_FASTEST, GL_NICEST]}
        do:
          - glHint: [GL_GENERATE_MIPMAP_HINT, $hint]
          - for: {size: [[128, 128], [131, 70]]}
            do:
              - new_texture: {filter: GL_NEAREST}
              - format_image: {format: $f, size: $size, data: {color: [40, 90, 200, 70]}}
              - other_upload: []
              - glGenerateMipmap: [GL_TEXTURE_2D]
              - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
              - for: {n: [1, 4, 6, 7]}
                do:
                  - draw: {lod: $n, size: [$size.0 >> $n, "max($size.1 >> $n, 1)"],
                      is: {color: [40, 90, 200, 70], stored: $f.internal, within: 8}}
