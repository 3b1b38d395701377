spec: texture_objects
# Where the level matters, t is held constant: every legal estimate of the scale factor then agrees.
define:
  a: [240, 0, 40, 255]
  b: [0, 240, 200, 255]
  edge: [51, 102, 255, 153]
  # What six samples from -1 to 2 see of the two texels a and b.
  wrap_modes:
    repeat: {mode: GL_REPEAT, seen: [$a, $b, $a, $b, $a, $b]}
    clamp_to_edge: {mode: GL_CLAMP_TO_EDGE, seen: [$a, $a, $a, $b, $b, $b]}
    mirrored_repeat: {mode: GL_MIRRORED_REPEAT, seen: [$b, $a, $a, $b, $b, $a]}
    clamp: {mode: GL_CLAMP, seen: [$a, $a, $a, $b, $b, $b], api: [gl]}
    mirror_clamp_to_edge: {mode: GL_MIRROR_CLAMP_TO_EDGE, seen: [$b, $a, $a, $b, $b, $b], api: [gl, glcore], needs: gl >= 4.4}
  axes:
    s: {wrap: GL_TEXTURE_WRAP_S, w: 2, h: 1, size: [6, 1], coords: [-1, 0, 2, 1]}
    t: {wrap: GL_TEXTURE_WRAP_T, w: 1, h: 2, size: [1, 6], coords: [0, -1, 1, 2]}
  two_texels:
    takes: [across, up]
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST]
      - tex_image: {size: [$across, $up], data: {texels: [$a, $b]}}
  coloured_levels:
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]
      - tex_image: {size: [8, 1], data: red}
      - tex_image: {level: 1, size: [4, 1], data: green}
      - tex_image: {level: 2, size: [2, 1], data: blue}
      - tex_image: {level: 3, size: [1, 1], data: yellow}
  row_is:
    takes: [pixels, wanted]
    steps:
      - draw: {size: [$pixels, 1], coords: [0, 0.5, 1, 0.5], is: $wanted}
cases:
  - name: wrap
    about: Each mode maps coordinates outside the image in its own way, from the next draw on.
    covers: [behaviour.wrap]
    matrix: {axis: $axes, wrap: $wrap_modes}
    steps:
      - two_texels: [$axis.w, $axis.h]
      - draw: {size: $axis.size, coords: $axis.coords, is: {texels: $wrap_modes.repeat.seen}}
      - glTexParameteri: [GL_TEXTURE_2D, $axis.wrap, $wrap.mode]
      - draw: {size: $axis.size, coords: $axis.coords, is: {texels: $wrap.seen}}

  - name: wrap_r
    about: The third coordinate of a 3D texture has a wrap mode of its own.
    covers: [behaviour.wrap]
    api: [gl, glcore, gles3]
    steps:
      - new_texture: [tex, GL_TEXTURE_3D]
      - filters: [GL_TEXTURE_3D, GL_NEAREST, GL_NEAREST]
      - glTexImage3D: [GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {texels: [$a, $b]}]
      - for:
          wrap:
            repeat: {mode: GL_REPEAT, near: $a, far: $b}
            clamp_to_edge: {mode: GL_CLAMP_TO_EDGE, near: $b, far: $b}
            mirrored_repeat: {mode: GL_MIRRORED_REPEAT, near: $b, far: $a}
        do:
          - glTexParameteri: [GL_TEXTURE_3D, GL_TEXTURE_WRAP_R, $wrap.mode]
          - draw: {target: GL_TEXTURE_3D, size: [1, 1], r: 1.25, is: {color: $wrap.near}}
          - draw: {target: GL_TEXTURE_3D, size: [1, 1], r: 1.75, is: {color: $wrap.far}}

  - name: border
    about: Outside a border-clamped image lies the texture's current border colour.
    covers: [behaviour.border, behaviour.wrap]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.2
    matrix: {axis: $axes}
    steps:
      - two_texels: [$axis.w, $axis.h]
      - glTexParameteri: [GL_TEXTURE_2D, $axis.wrap, GL_CLAMP_TO_BORDER]
      - draw: {size: [1, 1], coords: [2, 2, 3, 3], is: transparent}
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 1, 0.6]]
      - draw: {size: $axis.size, coords: $axis.coords, is: {texels: [$edge, $edge, $a, $b, $edge, $edge]}}

  - name: magnification
    about: NEAREST repeats texels, and LINEAR blends them with the neighbours that the wrap mode gives.
    covers: [behaviour.magnification, behaviour.wrap]
    matrix: {set: $setters}
    steps:
      - two_texels: [2, 1]
      - row_is: [4, {texels: [$a, $a, $b, $b]}]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - row_is: [4, {texels: [&mostly_a [180, 60, 80, 255], *mostly_a, &mostly_b [60, 180, 160, 255], *mostly_b], within: 8}]
      - $set: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - row_is: [4, {texels: [$a, *mostly_a, *mostly_b, $b], within: 8}]

  - name: minification
    about: At half size each filter takes the right level, and picks or blends within it.
    covers: [behaviour.minification]
    matrix:
      filter:
        nearest: {mode: GL_NEAREST, seen: [240, 0, 0, 255]}
        linear: {mode: GL_LINEAR, seen: [180, 0, 0, 255]}
        nearest_mipmap_nearest: {mode: GL_NEAREST_MIPMAP_NEAREST, seen: [0, 240, 0, 255]}
        linear_mipmap_nearest: {mode: GL_LINEAR_MIPMAP_NEAREST, seen: [0, 210, 30, 255]}
        nearest_mipmap_linear: {mode: GL_NEAREST_MIPMAP_LINEAR, seen: [0, 240, 0, 255]}
        linear_mipmap_linear: {mode: GL_LINEAR_MIPMAP_LINEAR, seen: [0, 210, 30, 255]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, $filter.mode, GL_NEAREST]
      - tex_image: {size: [4, 1], data: {texels: [[0, 0, 0, 255], [240, 0, 0, 255], $b, $b]}}
      - tex_image: {level: 1, size: [2, 1], data: {texels: [[0, 240, 0, 255], [0, 0, 240, 255]]}}
      - tex_image: {level: 2, size: [1, 1], data: white}
      - draw: {size: [1, 1], coords: [0.0625, 0.5, 0.5625, 0.5], is: {color: $filter.seen, within: 12}}

  - name: levels_are_blended
    about: Half way between two levels, the MIPMAP_LINEAR filters show both.
    covers: [behaviour.minification]
    matrix: {filter: [GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]}
    steps:
      - coloured_levels: []
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, $filter]
      - draw: {size: [1, 1], coords: [0, 0.5, 0.35355, 0.5], is: {color: [0, 128, 128, 255], within: 64}}

  - name: level_choice
    about: Each LOD parameter moves or limits the level that is sampled, from the next draw on.
    covers: [behaviour.level-of-detail]
    api: [gl, glcore, gles3]
    matrix:
      set: [glTexParameteri, glTexParameterf]
      p:
        min_lod: {name: GL_TEXTURE_MIN_LOD, value: 2, full: blue, half: blue, least: yellow}
        max_lod: {name: GL_TEXTURE_MAX_LOD, value: 1, full: red, half: green, least: green}
        base_level: {name: GL_TEXTURE_BASE_LEVEL, value: 2, full: blue, half: blue, least: yellow}
        max_level: {name: GL_TEXTURE_MAX_LEVEL, value: 2, full: red, half: green, least: blue}
        bias_up: {name: GL_TEXTURE_LOD_BIAS, value: 1, full: green, half: blue, least: yellow, api: [gl, glcore]}
        bias_down: {name: GL_TEXTURE_LOD_BIAS, value: -1, full: red, half: red, least: blue, api: [gl, glcore]}
    steps:
      - coloured_levels: []
      - row_is: [4, green]
      - $set: [GL_TEXTURE_2D, $p.name, $p.value]
      - row_is: [8, $p.full]
      - row_is: [4, $p.half]
      - row_is: [1, $p.least]

  - name: lod_counts_from_base_level
    about: The LOD limits are relative to the base level, and lowering the base brings level 0 back.
    covers: [behaviour.level-of-detail]
    api: [gl, glcore, gles3]
    steps:
      - coloured_levels: []
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1]
      - row_is: [8, blue]
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, -1000]
      - row_is: [8, green]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0]
      - row_is: [8, red]

  - name: swizzle
    about: Each channel can come from any channel or constant, from the next draw on.
    covers: [behaviour.swizzle]
    api: [gl, glcore, gles3]
    needs: es or gl >= 3.3
    matrix: {target: $drawable_targets}
    steps:
      - new_texture: [tex, $target.bind]
      - fill: [$target, 1]
      - shows: [$target, 1]
      - for:
          s:
            one: {r: GL_GREEN, g: GL_BLUE, b: GL_ALPHA, a: GL_ZERO, gives: gba0}
            two: {r: GL_BLUE, g: GL_ALPHA, b: GL_ZERO, a: GL_ONE, gives: ba01}
            three: {r: GL_ALPHA, g: GL_ZERO, b: GL_ONE, a: GL_RED, gives: a01r}
            four: {r: GL_ZERO, g: GL_ONE, b: GL_RED, a: GL_GREEN, gives: 01rg}
            five: {r: GL_ONE, g: GL_RED, b: GL_GREEN, a: GL_BLUE, gives: 1rgb}
        do:
          - glTexParameteri: [$target.bind, GL_TEXTURE_SWIZZLE_R, $s.r]
          - glTexParameteri: [$target.bind, GL_TEXTURE_SWIZZLE_G, $s.g]
          - glTexParameteri: [$target.bind, GL_TEXTURE_SWIZZLE_B, $s.b]
          - glTexParameteri: [$target.bind, GL_TEXTURE_SWIZZLE_A, $s.a]
          - draw: {target: $target.face, size: [4, $target.rows], is: {pattern: 1, swizzle: $s.gives}}

  - name: swizzle_is_for_sampling_only
    about: The swizzle affects neither uploads nor reads through a framebuffer, and sees a missing alpha as 1.
    covers: [behaviour.swizzle, state.redefinition]
    api: [glcore, gles3]
    needs: es or gl >= 3.3
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - fill: [$flat, 1]
      - draw: {size: [4, 4], is: {pattern: 1, swizzle: agba}}
      - texels: {texture: $tex, size: [4, 4], is: {pattern: 1}}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, {pattern: 2}]
      - draw: {size: [4, 4], is: {pattern: 2, swizzle: 1gb1}}

  - name: fractional_lod_limits
    about: A fraction in a LOD limit or the bias counts towards the nearest level.
    covers: [behaviour.level-of-detail]
    api: [gl, glcore, gles3]
    matrix:
      p:
        min_lod: {name: GL_TEXTURE_MIN_LOD, pixels: 8}
        max_lod: {name: GL_TEXTURE_MAX_LOD, pixels: 1}
        lod_bias: {name: GL_TEXTURE_LOD_BIAS, pixels: 8, api: [gl, glcore]}
    steps:
      - coloured_levels: []
      - glTexParameterf: [GL_TEXTURE_2D, $p.name, 1.875]
      - row_is: [$p.pixels, blue]
      - glTexParameterfv: [GL_TEXTURE_2D, $p.name, 1.125]
      - row_is: [$p.pixels, green]

  - name: levels_are_weighted
    about: The fraction of the level of detail weights the smaller level, and MIPMAP_NEAREST never blends.
    covers: [behaviour.minification, behaviour.level-of-detail]
    api: [gl, glcore, gles3]
    steps:
      - coloured_levels: []
      - glTexParameterf: [GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1.375]
      - for: {filter: [GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, $filter]
          - row_is: [8, {color: [0, 159, 96, 255], within: 36}]
      - for: {filter: [GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST]}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, $filter]
          - row_is: [8, green]

  - name: filters_are_independent
    about: Each filter applies on its own side of the switch-over, along t as along s.
    covers: [behaviour.magnification, behaviour.minification]
    steps:
      - two_texels: [1, 2]
      - filters: [GL_TEXTURE_2D, GL_LINEAR, GL_NEAREST]
      - draw: {size: [1, 4], coords: [0.5, 0, 0.5, 1], is: {texels: [$a, $a, $b, $b]}}
      - draw: {size: [1, 1], coords: [0.5, -1.625, 0.5, 2.375], is: {color: [180, 60, 80, 255], within: 8}}
      - filters: [GL_TEXTURE_2D, GL_NEAREST, GL_LINEAR]
      - draw: {size: [1, 1], coords: [0.5, -1.625, 0.5, 2.375], is: {color: $a}}
      - draw: {size: [1, 4], coords: [0.5, 0, 0.5, 1], is: {texels: [*mostly_a, *mostly_a, *mostly_b, *mostly_b], within: 8}}

  - name: clamp_blends_with_the_border
    about: Under a linear filter the edge is half border colour with CLAMP, and none with CLAMP_TO_EDGE.
    covers: [behaviour.wrap, behaviour.border]
    api: [gl]
    steps:
      - two_texels: [2, 1]
      - filters: [GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR]
      - glTexParameterfv: [GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 1, 0.6]]
      - for:
          wrap:
            clamp: {mode: GL_CLAMP, seen: [26, 171, 228, 204]}
            clamp_to_edge: {mode: GL_CLAMP_TO_EDGE, seen: $b}
            clamp_to_border: {mode: GL_CLAMP_TO_BORDER, seen: $edge}
        do:
          - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, $wrap.mode]
          - draw: {size: [1, 1], coords: [1.5, 0.5, 1.75, 0.5], is: {color: $wrap.seen, within: 8}}

  - name: border_r
    about: Beyond the last slice of a border-clamped 3D texture lies the border colour.
    covers: [behaviour.border, behaviour.wrap]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.2
    steps:
      - new_texture: [tex, GL_TEXTURE_3D]
      - filters: [GL_TEXTURE_3D, GL_NEAREST, GL_NEAREST]
      - glTexImage3D: [GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, {texels: [$a, $b]}]
      - glTexParameteri: [GL_TEXTURE_3D, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_BORDER]
      - glTexParameteriv: [GL_TEXTURE_3D, GL_TEXTURE_BORDER_COLOR, [0x19999999, 0x33333333, 0x7FFFFFFF, 0x4CCCCCCC]]
      - draw: {target: GL_TEXTURE_3D, size: [1, 1], r: 0.75, is: {color: $b}}
      - draw: {target: GL_TEXTURE_3D, size: [1, 1], r: 1.75, is: {color: $edge}}

  - name: sampling_follows_the_binding
    about: Two textures of one shape are each sampled with their own wrap mode and filter.
    covers: [state.per-object, behaviour.wrap]
    steps:
      - two_texels: [2, 1]
      - let: {first: $tex}
      - two_texels: [2, 1]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - row_is: [4, {texels: [$a, *mostly_a, *mostly_b, $b], within: 8}]
      - glBindTexture: [GL_TEXTURE_2D, $first]
      - draw: {size: [8, 1], coords: [0, 0.5, 2, 0.5], is: {texels: [$a, $a, $b, $b, $a, $a, $b, $b]}}

  - name: swizzle_follows_the_format
    about: The swizzle applies after a format has spread or filled in its channels.
    covers: [behaviour.swizzle, state.redefinition]
    api: [gles3]
    matrix:
      f:
        luminance: {format: GL_LUMINANCE}
        luminance_alpha: {format: GL_LUMINANCE_ALPHA}
        alpha: {format: GL_ALPHA}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - filters: [GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ZERO]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.format, 4, 2, 0, $f.format, GL_UNSIGNED_BYTE, {pattern: 1}]
      - draw: {size: [4, 2], is: {pattern: 1, stored: $f.format, swizzle: a0ba}}
