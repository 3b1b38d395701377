spec: texture_objects
# The sampling rules once more, on the targets other than 2D.
define:
  a: [240, 0, 40, 255]
  b: [0, 240, 200, 255]
  others: &others
    texture_1d: $targets.texture_1d
    texture_3d: $targets.texture_3d
    texture_cube_map: $targets.texture_cube_map
    texture_1d_array: $targets.texture_1d_array
    texture_2d_array: $targets.texture_2d_array
  # Defines one level of $target: a row, or on a cube map a square.
  level:
    takes: [n, width, picture]
    steps:
      - if: $target.dims == 1
        then:
          - glTexImage1D: [$target.bind, $n, GL_RGBA, $width, 0, GL_RGBA, GL_UNSIGNED_BYTE, $picture]
      - if: $target.dims == 3
        then:
          - glTexImage3D: [$target.bind, $n, GL_RGBA, $width, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, $picture]
      - if: $target.dims == 2 and $target.bind != GL_TEXTURE_CUBE_MAP
        then:
          - tex_image: {target: $target.bind, level: $n, size: [$width, 1], data: $picture}
      - if: $target.bind == GL_TEXTURE_CUBE_MAP
        then:
          - for: {side: $faces}
            do:
              - tex_image: {target: $side, level: $n, size: [$width, $width], data: $picture}
  two_columns:
    steps:
      - new_texture: [tex, $target.bind]
      - filters: [$target.bind, GL_NEAREST, GL_NEAREST]
      - level: [0, 2, {layers: [{color: $b}, {color: $a, at: [0, 0], size: [1, 1]}]}]
  row_is:
    takes: [pixels, left, right, wanted]
    steps:
      - if: $target.bind == GL_TEXTURE_RECTANGLE
        then:
          # Its coordinates count texels, of which `two_columns` gives two.
          - draw: {target: $target.face, size: [$pixels, 1], coords: [$left * 2, 0.25, $right * 2, 0.25], is: $wanted}
        else:
          - draw: {target: $target.face, size: [$pixels, 1], coords: [$left, 0.25, $right, 0.25], is: $wanted}
cases:
  - name: wrap
    about: The s coordinate is wrapped by the texture's own mode.
    covers: [behaviour.wrap]
    matrix:
      target: &wrapping
        texture_1d: $targets.texture_1d
        texture_3d: $targets.texture_3d
        texture_1d_array: $targets.texture_1d_array
        texture_2d_array: $targets.texture_2d_array
    steps:
      - two_columns: []
      - row_is: [4, 0, 2, {texels: [$a, $b, $a, $b]}]
      - glTexParameteri: [$target.bind, GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT]
      - row_is: [4, 0, 2, {texels: [$a, $b, $b, $a]}]
      - glTexParameteri: [$target.bind, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - row_is: [4, 0, 2, {texels: [$a, $b, $b, $b]}]

  - name: wrap_t
    about: The t coordinate of a 3D or array texture has a mode of its own.
    covers: [behaviour.wrap]
    matrix: {target: {texture_3d: $targets.texture_3d, texture_2d_array: $targets.texture_2d_array}}
    steps:
      - new_texture: [tex, $target.bind]
      - filters: [$target.bind, GL_NEAREST, GL_NEAREST]
      - glTexImage3D: [$target.bind, 0, GL_RGBA, 1, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, {texels: [$a, $b]}]
      - glTexParameteri: [$target.bind, GL_TEXTURE_WRAP_T, GL_MIRRORED_REPEAT]
      - draw: {target: $target.face, size: [1, 4], coords: [0, 0, 1, 2], is: {texels: [$a, $b, $b, $a]}}
      - glTexParameteri: [$target.bind, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE]
      - draw: {target: $target.face, size: [1, 4], coords: [0, 0, 1, 2], is: {texels: [$a, $b, $b, $b]}}
      - glTexParameteri: [$target.bind, GL_TEXTURE_WRAP_T, GL_REPEAT]
      - draw: {target: $target.face, size: [1, 4], coords: [0, 0, 1, 2], is: {texels: [$a, $b, $a, $b]}}

  - name: border
    about: Beyond a border-clamped edge lies the texture's border colour.
    covers: [behaviour.border]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.2
    matrix:
      target:
        <<: *wrapping
        texture_rectangle: $targets.texture_rectangle
    steps:
      - two_columns: []
      - glTexParameteri: [$target.bind, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER]
      - glTexParameterfv: [$target.bind, GL_TEXTURE_BORDER_COLOR, [0.2, 0.4, 1, 0.6]]
      - row_is: [3, 0, 1.5, {texels: [$a, $b, [51, 102, 255, 153]]}]

  - name: filters
    about: NEAREST picks a texel and LINEAR blends, each filter on its own side of the switch-over.
    covers: [behaviour.magnification, behaviour.minification]
    matrix:
      target:
        <<: *others
        texture_rectangle: $targets.texture_rectangle
    steps:
      - two_columns: []
      - row_is: [2, 0.25, 0.75, {texels: [$a, $b]}]
      - glTexParameteri: [$target.bind, GL_TEXTURE_MAG_FILTER, GL_LINEAR]
      - row_is: [2, 0.25, 0.75, {texels: [[180, 60, 80, 255], [60, 180, 160, 255]], within: 8}]
      - row_is: [1, -0.125, 0.875, {color: $a}]
      - filters: [$target.bind, GL_LINEAR, GL_NEAREST]
      - row_is: [1, -0.125, 0.875, {color: [180, 60, 80, 255], within: 8}]

  - name: level_choice
    about: The minification filter, the LOD limits and the level range each steer the choice of level.
    covers: [behaviour.minification, behaviour.level-of-detail]
    matrix: {target: $others}
    steps:
      - new_texture: [tex, $target.bind]
      - filters: [$target.bind, GL_NEAREST, GL_NEAREST]
      - level: [0, 4, red]
      - level: [1, 2, green]
      - level: [2, 1, blue]
      - row_is: [2, 0, 1, red]
      - glTexParameteri: [$target.bind, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - row_is: [2, 0, 1, green]
      - if: gl or es >= 3.0
        then:
          - for:
              p:
                min_lod: {of: $parameters.min_lod, value: 2, seen: blue}
                max_lod: {of: $parameters.max_lod, value: 0, seen: red}
                base_level: {of: $parameters.base_level, value: 2, seen: blue}
                max_level: {of: $parameters.max_level, value: 0, seen: red}
            do:
              - glTexParameteri: [$target.bind, $p.of.name, $p.value]
              - row_is: [2, 0, 1, $p.seen]
              - glTexParameteri: [$target.bind, $p.of.name, $p.of.initial]
      - if: gl
        then:
          - glTexParameteri: [$target.bind, GL_TEXTURE_LOD_BIAS, 1]
          - row_is: [2, 0, 1, blue]
