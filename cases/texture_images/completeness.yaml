spec: texture_images
define:
  odd_image:
    takes: [odd_width]
    steps:
      - let: {odd_height: $lh + ($odd_width - $lh) * ($t.bind == GL_TEXTURE_CUBE_MAP)}
      - tex_image: {target: $t.image, level: $odd.level, internal_format: $odd.format, size: [$odd_width, $odd_height, $ld],
          format: $odd.format, data: white}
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
      - nearest_texture: [tex, $t.bind]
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
      - nearest_texture: [tex, $t.bind]
      - samples: [0, black]
      - fill_faces: [0]
      - for: {filter: [GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR]}
        do:
          - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, $filter]
          - samples: [0, black]
          - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
          - samples_level: [0]
      - paint: [0, green]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
      - if: $t.md
        then:
          - glTexParameteri: [$t.bind, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE]
      - samples: [1, green]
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
      - {glGetIntegerv: [$t.limit], as: largest}
      # Where the limit leaves no room for a wider level, it gets narrower.
      - if: $largest >= $t.w * $odd.scale
        then: [odd_image: [$lw * $odd.scale]]
        else: [odd_image: [$lw / $odd.scale]]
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
      - nearest_texture: [tex, $t.bind]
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
      - nearest_texture: [tex, GL_TEXTURE_2D]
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
      - nearest_texture: [tex, $t.bind]
      - use_mipmaps: []
      - level_range: {target: $t.bind, base: 1, max: 2}
      - fill_faces: [2]
      - fill_faces: [1]
      - samples_level: [1]
      - samples_level: [2]
      - level_range: {target: $t.bind, base: 1, max: 3}
      - samples: [1, black]
      - level_range: {target: $t.bind, base: 0, max: 2}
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
      - level_range: {target: $t.bind, base: 1, max: 2}
      - samples: [0, red]
      - samples: [4, green]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - samples: [4, red]
      - use_mipmaps: []
      - level_range: {target: $t.bind, base: 0, max: 1000}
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
      - level_range: {target: $t.bind, base: 2, max: 1}
      - samples: [2, black]
      - level_range: {target: $t.bind, base: 2, max: 2}
      - samples_level: [2]
  - name: maximum_needs_a_mipmap_filter
    about: Without a mipmap filter, a maximum level below the base does no harm.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - level_range: {target: $t.bind, base: 2, max: 1}
      - samples_level: [2]
  - name: unrelated_sizes_outside_the_range
    about: Levels outside the range may have any size, and keep their texels for when the range moves.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $only_2d}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - use_mipmaps: []
      - for: {level: [2, 0, 1]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, $level, GL_RGBA, 5 + 3 * $level, 7 - $level, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $level}]
      - for: {level: [1, 0, 2, 1]}
        do:
          - level_range: {target: $t.bind, base: $level, max: $level}
          - draw: {size: [5 + 3 * $level, 7 - $level], is: {pattern: $level}}
  - name: es2_npot_needs_clamping
    about: On plain ES 2.0 a size that is no power of two is sampled only with clamping.
    covers: [behaviour.es2-npot]
    api: [gles2]
    needs: $plain_es2
    matrix: {wrap: [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T], mode: [GL_REPEAT, GL_MIRRORED_REPEAT]}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - draw: {size: [7, 4], is: {pattern: 1}}
      - glTexParameteri: [GL_TEXTURE_2D, $wrap, $mode]
      - draw: {size: [7, 4], is: black}
  - name: es2_npot_cube
    about: On plain ES 2.0 a cube map of a size that is no power of two is sampled only with clamping and without mipmaps.
    covers: [behaviour.es2-npot]
    api: [gles2]
    needs: $plain_es2
    matrix: {t: $only_cube_map}
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {face: $faces}
        do:
          - glTexImage2D: [$face, 0, GL_RGBA, 3, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
          - glTexImage2D: [$face, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - for: {p: {s: [GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP_TO_EDGE], t: [GL_TEXTURE_WRAP_T, GL_REPEAT, GL_CLAMP_TO_EDGE],
          filter: [GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]}}
        do:
          - glTexParameteri: [$t.bind, $p.0, $p.1]
          - draw: {target: $t.image, size: [3, 3], is: black}
          - glTexParameteri: [$t.bind, $p.0, $p.2]
          - draw: {target: $t.image, size: [3, 3], is: green}
  - name: each_side_counts
    about: A level that is wrong in its height alone, or its depth or layers alone, breaks a mipmap.
    covers: [behaviour.mipmap-complete]
    api: [glcore, gles3]
    matrix: {t: {texture_2d: $targets.texture_2d, texture_3d: $targets.texture_3d, array_1d: $targets.array_1d, array_2d: $targets.array_2d}}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - measure: [2]
      - tex_image: {target: $t.image, level: 2, size: [$lw, $lh + 1, $ld], data: white}
      - samples: [0, black]
      - if: $t.dims == 3
        then:
          - measure: [2]
          - tex_image: {target: $t.image, level: 2, size: [$lw, $lh, $ld + 1], data: white}
          - samples: [0, black]
      - fill_faces: [2]
      - samples_level: [0]
  - name: longest_side_sets_the_length
    about: A mipmap runs until its longest side is 1, be that the height or the depth; layers do not count.
    covers: [behaviour.mipmap-complete]
    matrix:
      t:
        tall: {bind: GL_TEXTURE_2D, image: GL_TEXTURE_2D, dims: 2, w: 2, h: 8, d: 1, mh: 1, md: 0}
        deep: {bind: GL_TEXTURE_3D, image: GL_TEXTURE_3D, dims: 3, w: 2, h: 4, d: 8, mh: 1, md: 1, api: [gl, gles3]}
        layered: {bind: GL_TEXTURE_2D_ARRAY, image: GL_TEXTURE_2D_ARRAY, dims: 3, w: 2, h: 8, d: 33, mh: 1, md: 0, api: [glcore, gles3]}
    steps:
      - nearest_texture: [tex, $t.bind]
      - use_mipmaps: []
      - for: {level: [0, 1, 2]}
        do:
          - fill: [$t.image, $level, green]
      - samples: [0, black]
      - fill: [$t.image, 3, green]
      - samples: [0, green]
  - name: same_components_other_format
    about: Levels and faces differ when their formats do, even with the same components.
    covers: [behaviour.mipmap-complete, behaviour.cube-complete]
    matrix: {t: $planes}
    steps:
      - full_texture: []
      - let: {level: $t.bind == GL_TEXTURE_2D}
      - if: $level
        then:
          - use_mipmaps: []
      - measure: [$level]
      # On ES the type picks the format of an image without a sized one.
      - if: es
        then:
          - glTexImage2D: [$t.image, $level, GL_RGBA, $lw, $lh, 0, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, white]
        else:
          - glTexImage2D: [$t.image, $level, GL_SRGB8_ALPHA8, $lw, $lh, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - samples: [0, black]
  - name: every_face_needs_its_levels
    about: A cube map's mipmap is incomplete while any one face lacks a level, and counts only with a mipmap filter.
    covers: [behaviour.mipmap-complete]
    matrix: {t: $only_cube_map}
    steps:
      - full_texture: []
      - use_mipmaps: []
      - for: {face: $faces}
        do:
          - glTexImage2D: [$face, 1 + $face % 4, GL_RGBA, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
          - samples: [0, black]
          - fill: [$face, 1 + $face % 4, white]
      - samples_level: [0]
      - glTexImage2D: [$t.image, 1, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, white]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - samples_level: [0]
  - name: cube_at_its_base_level
    about: It is the faces of the base level, not of level 0, that must agree.
    covers: [behaviour.cube-complete, behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $only_cube_map}
    steps:
      - full_texture: []
      - glTexImage2D: [$t.image, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, white]
      - level_range: {target: $t.bind, base: 1, max: 1000}
      - samples_level: [1]
      - fill_faces: [0]
      - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_Z, 1, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
      - samples: [1, black]
  - name: base_level_must_exist
    about: Without a mipmap filter only the base level counts, and it must be defined.
    covers: [behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - level_range: {target: $t.bind, base: 5, max: 1000}
      - samples: [0, black]
      - level_range: {target: $t.bind, base: 3, max: 1000}
      - samples_level: [3]
  - name: base_level_beyond_the_limit
    about: A base level that no texture can have is legal, and makes the texture incomplete.
    covers: [behaviour.level-range]
    api: [glcore, gles3]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - level_range: {target: $t.bind, base: 1000, max: 1000}
      - samples: [0, black]
  - name: unfilterable
    about: A format that cannot be filtered is incomplete with any filter that blends texels or levels.
    covers: [behaviour.filterable]
    matrix:
      f:
        rgba32f: {internal: GL_RGBA32F, format: GL_RGBA, type: GL_FLOAT, shows: white, api: [gles3], needs: not GL_OES_texture_float_linear}
        depth: {internal: GL_DEPTH_COMPONENT16, format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, shows: red, api: [gles3]}
        # Fixed-function texturing with a complete integer texture is undefined.
        rgba8ui: {internal: GL_RGBA8UI, format: GL_RGBA_INTEGER, type: GL_UNSIGNED_BYTE, shows: undefined, api: [gl], needs: gl >= 3.0}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 1, 1, 0, $f.format, $f.type, white]
      - for: {filter: [GL_LINEAR, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, $filter]
          - draw: {size: [1, 1], is: black}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - draw: {size: [1, 1], is: $f.shows}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - draw: {size: [1, 1], is: black}
  - name: filterable
    about: The half-float, packed-float and signed formats are complete with linear filters.
    covers: [behaviour.filterable]
    api: [glcore, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
      - for: {f: {half: [GL_RGB16F, GL_FLOAT], packed: [GL_R11F_G11F_B10F, GL_FLOAT], shared: [GL_RGB9_E5, GL_FLOAT], signed: [GL_RGB8_SNORM, GL_BYTE]}}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, $f.0, 2, 2, 0, GL_RGB, $f.1, yellow]
          - draw: {size: [1, 1], is: yellow}
  - name: effective_format_decides
    about: On ES 3 levels agree if their effective formats do, whether or not each was given with a size.
    covers: [behaviour.mipmap-complete]
    api: [gles3]
    matrix:
      f:
        rgb565: {base: GL_RGB, sized: GL_RGB565, type: GL_UNSIGNED_SHORT_5_6_5}
        rgb5_a1: {base: GL_RGBA, sized: GL_RGB5_A1, type: GL_UNSIGNED_SHORT_5_5_5_1}
        rgba8: {base: GL_RGBA, sized: GL_RGBA8, type: GL_UNSIGNED_BYTE}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.base, 2, 1, 0, $f.base, $f.type, red]
      - glTexImage2D: [GL_TEXTURE_2D, 1, $f.sized, 1, 1, 0, $f.base, $f.type, green]
      - draw: {size: [1, 1], is: green}
