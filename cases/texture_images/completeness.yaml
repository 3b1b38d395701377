spec: texture_images
define:
  level_range:
    takes: [first, last]
    steps:
      - glTexParameteri: [$t.bind, GL_TEXTURE_BASE_LEVEL, $first]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MAX_LEVEL, $last]
cases:
  - name: levels_in_any_order
    about: A mipmap is complete once its last missing level arrives, in whatever order they come.
    covers: [behaviour.mipmap-complete]
    matrix:
      t: $mipmapped
      order:
        ascending: {first: [0, 1, 2, 3], last: 4}
        descending: {first: [4, 3, 2, 1], last: 0}
        mixed: {first: [3, 0, 4, 1], last: 2}
    steps:
      - new_texture: [tex, $t.bind]
      - use_mipmaps: []
      - for: {level: $order.first}
        do:
          - fill_faces: [$level]
      - samples: [0, black]
      - fill_faces: [$order.last]
      - for: {level: $t.levels}
        do:
          - samples_level: [$level]
  - name: filter_decides
    about: Only the four mipmap filters need more than the base level.
    covers: [behaviour.mipmap-complete]
    matrix: {t: $mipmapped}
    steps:
      - new_texture: [tex, $t.bind]
      - samples: [0, black]
      - fill_faces: [0]
      - for: {filter: [GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR]}
        do:
          - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, $filter]
          - samples: [0, black]
          - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
          - samples_level: [0]
  - name: odd_level
    about: One level of the wrong size or format breaks a mipmap, and mending it loses no other level.
    covers: [behaviour.mipmap-complete]
    matrix:
      t: $mipmapped
      odd:
        base_size: {level: 0, scale: 2, format: GL_RGBA}
        middle_size: {level: 2, scale: 2, format: GL_RGBA}
        last_size: {level: 4, scale: 2, format: GL_RGBA}
        middle_format: {level: 2, scale: 1, format: GL_RGB}
        last_format: {level: 4, scale: 1, format: GL_RGB}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - samples_level: [1]
      - measure: [$odd.level]
      - let: {odd_height: $lh}
      - if: $t.bind == GL_TEXTURE_CUBE_MAP
        then:
          - let: {odd_height: $lh * $odd.scale}
      - tex_image: [$t.image, $odd.level, $odd.format, $lw * $odd.scale, $odd_height, $ld, 0, $odd.format, GL_UNSIGNED_BYTE, white, GL_NO_ERROR]
      - samples: [1, black]
      - fill_faces: [$odd.level]
      - for: {level: $t.levels}
        do:
          - samples_level: [$level]
  - name: odd_face
    about: A cube map is incomplete while one face is missing or differs in size or format.
    covers: [behaviour.cube-complete]
    matrix: {t: $cube_faces}
    steps:
      - new_texture: [tex, $t.bind]
      - for: {face: $faces}
        do:
          - if: $face != $t.image
            then:
              - fill: [$face, 0, {pattern: $face % 8 * 8}]
      - let: {other: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $t.image % 2 * 2}
      - draw: {target: $other, size: [16, 16], is: black}
      - glTexImage2D: [$t.image, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - draw: {target: $other, size: [16, 16], is: black}
      - glTexImage2D: [$t.image, 0, GL_RGB, 16, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, white]
      - draw: {target: $other, size: [16, 16], is: black}
      - fill: [$t.image, 0, {pattern: $t.image % 8 * 8}]
      - for: {face: $faces}
        do:
          - draw: {target: $face, size: [16, 16], is: {pattern: $face % 8 * 8}}
  - name: sizes_round_down
    about: Each level of a mipmap is half the one before, rounded down.
    covers: [behaviour.mipmap-complete]
    needs: gl or es >= 3.0 or GL_OES_texture_npot
    matrix: {t: $only_2d}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - use_mipmaps: []
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 7, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - glTexImage2D: [GL_TEXTURE_2D, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 3}]
      - draw: {size: [7, 5], is: black}
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA, 3, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}]
      - draw: {size: [7, 5], is: {pattern: 1}}
      - draw: {size: [3, 2], is: {pattern: 2}}
  - name: range_set_before_images
    about: Only the levels from base to maximum need exist, and sampling stays within them.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $mipmapped}
    steps:
      - new_texture: [tex, $t.bind]
      - use_mipmaps: []
      - level_range: [1, 2]
      - fill_faces: [2]
      - fill_faces: [1]
      - samples_level: [1]
      - samples_level: [2]
      - level_range: [1, 3]
      - samples: [1, black]
      - level_range: [0, 2]
      - samples: [1, black]
      - fill_faces: [0]
      - for: {level: [0, 1, 2]}
        do:
          - samples_level: [$level]
  - name: range_clamps_sampling
    about: A draw that asks for a level outside the range gets the nearest one inside it.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - for: {face: $t.faces}
        do:
          - fill: [$face, 1, red]
          - fill: [$face, 2, green]
      - use_mipmaps: []
      - level_range: [1, 2]
      - samples: [0, red]
      - samples: [4, green]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - samples: [4, red]
      - use_mipmaps: []
      - level_range: [0, 1000]
      - samples_level: [0]
      - samples_level: [4]
  - name: base_above_maximum
    about: A mipmap whose base level is above its maximum level is incomplete.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - level_range: [2, 1]
      - samples: [2, black]
      - level_range: [2, 2]
      - samples_level: [2]
  - name: unrelated_sizes_outside_the_range
    about: Levels outside the range may have any size, and keep their texels for when the range moves.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $only_2d}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - use_mipmaps: []
      - for: {level: [2, 0, 1]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, $level, GL_RGBA, 5 + 3 * $level, 7 - $level, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $level}]
      - for: {level: [1, 0, 2, 1]}
        do:
          - level_range: [$level, $level]
          - draw: {size: [5 + 3 * $level, 7 - $level], is: {pattern: $level}}
  - name: es2_npot_needs_clamping
    about: On plain ES 2.0 a size that is no power of two is sampled only with clamping.
    covers: [behaviour.es2-npot]
    api: [gles2]
    needs: es < 3.0 and not GL_OES_texture_npot
    matrix: {wrap: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], mode: [GL_REPEAT, GL_MIRRORED_REPEAT]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - draw: {size: [7, 4], is: {pattern: 1}}
      - glTexParameteri: [GL_TEXTURE_2D, $wrap, $mode]
      - draw: {size: [7, 4], is: black}
