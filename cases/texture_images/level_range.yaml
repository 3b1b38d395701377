spec: texture_images
api: [gl, glcore, gles3]
cases:
  - name: levels_above_the_maximum
    about: Levels can be defined and updated above the maximum level, and are there when it is raised.
    covers: [behaviour.level-range, behaviour.define]
    matrix: {t: $mipmapped}
    steps:
      - nearest_texture: {target: $t.bind}
      - level_range: {target: $t.bind, max: 0}
      - fill_faces: [0]
      - use_mipmaps: {}
      - samples_level: [0]
      - for: {n: [1, 2]}
        do: [fill_faces: [$n]]
      - level_range: {target: $t.bind, max: 2}
      - samples_level: [2]
      - samples_level: [0]

  - name: levels_that_grow
    about: Without a mipmap filter any level can be the base, though each is larger than the one before.
    covers: [behaviour.level-range]
    matrix: {t: $common}
    steps:
      - {glGetIntegerv: [$t.limit], as: largest}
      - if: $largest < 64
        then: [skip: a level 3 of 8 texels needs a largest side of 64]
      - nearest_texture: {target: $t.bind}
      - for: {n: [0, 1, 2, 3]}
        do:
          - for: {face: $t.faces}
            do: [tex_image: {target: $face, level: $n, size: [1 << $n, 1 << $n, 1 + $n], data: {color: [60 * $n, 255, 0, 255]}}]
      - for: {n: [3, 1, 2, 0]}
        do:
          - level_range: {target: $t.bind, base: $n}
          - draw: {target: $t.image, r: 0.01, size: [2, 2], is: {color: [60 * $n, 255, 0, 255]}}

  - name: level_below_the_base_is_redefined
    about: A level that gets another size while it lies below the base holds its new texels when it is the base again.
    covers: [behaviour.level-range, behaviour.define]
    matrix: {t: $common}
    steps:
      - full_texture: {}
      - samples_level: [0]
      - level_range: {target: $t.bind, base: 1}
      - samples_level: [1]
      - for: {face: $t.faces}
        do: [tex_image: {target: $face, size: [4, 4, 7], data: blue}]
      - level_range: {target: $t.bind}
      - draw: {target: $t.image, r: 0.99, size: [4, 4], is: blue}

  - name: base_level_gets_deeper
    about: A base level above 0 that is redefined with more slices or layers shows the new ones.
    covers: [behaviour.level-range, behaviour.define]
    matrix: {t: $volumes}
    steps:
      - full_texture: {}
      - level_range: {target: $t.bind, base: 1}
      - samples_level: [1]
      - tex_image: {target: $t.image, level: 1, size: [8, 4, 8], data: {pattern: 90}}
      - draw: {target: $t.image, r: 7 - 6.05 * $t.md, size: [8, 4], is: {pattern: 90, from: [0, 0, 7]}}

  - name: automatic_mipmaps_of_one_face
    about: GENERATE_MIPMAP reduces the face that changes, though the others have no image yet.
    covers: [behaviour.auto-generate]
    api: [gl]
    matrix: {face: [GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y]}
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP}
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_TRUE]
      - tex_image: {target: $face, size: [4, 4], data: green}
      - {glGetTexImage: [$face, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [4, 4], returns: green}
      - level_parameter_is: {target: $face, level: 1, pname: GL_TEXTURE_WIDTH, value: 2}
