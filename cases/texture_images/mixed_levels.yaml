# The levels of a mutable texture may have unrelated formats, as long as the level range takes in only one kind.
spec: texture_images
api: [gles3]
define:
  only_level:
    takes: [level, format, seed, side]
    steps:
      - level_range: {base: $level, max: $level}
      - draw: {format: $format.internal, size: [$side, $side], is: {pattern: $seed}}
cases:
  - name: range_picks_the_format
    about: Each of two levels keeps its format and its texels while the level range goes back and forth.
    covers: [behaviour.level-range, behaviour.formats]
    matrix:
      a: formats GL_RGBA8 GL_RGB9_E5 GL_DEPTH_COMPONENT16 GL_COMPRESSED_RGB8_ETC2
      b: formats GL_RGBA8 GL_RGB9_E5 GL_LUMINANCE_ALPHA GL_DEPTH_COMPONENT16 GL_COMPRESSED_RGB8_ETC2
    steps:
      - for: {early_use: [0, 1]}
        do:
          - new_texture: {min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
          - format_image: {format: $a, size: [8, 8], data: {pattern: 1}}
          - if: $early_use
            then: [only_level: [0, $a, 1, 8]]
          - format_image: {format: $b, level: 1, size: [4, 4], data: {pattern: 2}}
          - if: not $early_use
            then: [only_level: [0, $a, 1, 8]]
          - only_level: [1, $b, 2, 4]
          - only_level: [0, $a, 1, 8]
          - format_sub_image: {format: $b, level: 1, size: [4, 4], data: {pattern: 3}}
          - only_level: [1, $b, 3, 4]

  - name: generation_replaces_a_misfit
    about: GenerateMipmap replaces a level of another size or format, also one that was sampled, and spares those below the base.
    covers: [behaviour.generate, behaviour.level-range]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_CUBE_MAP GL_TEXTURE_2D_ARRAY}
    steps:
      - for: {base: [0, 1, 2]}
        do:
          - for: {misfit: [{level: 1, side: 16, format: GL_RGBA}, {level: 3, side: 2, format: GL_LUMINANCE}, {level: 4, side: 5, format: GL_RGBA}]}
            do:
              - if: $misfit.level != $base
                then:
                  - new_texture: {target: $t.target, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
                  - for: {face: $t.faces}
                    do: [tex_image: {target: $face, size: [16, 16, 2], data: blue}]
                  - glGenerateMipmap: [$t.target]
                  - tex_image: {target: $t.image, level: $misfit.level, internal_format: $misfit.format, format: $misfit.format,
                      size: [$misfit.side, $misfit.side, 2], data: white}
                  - level_range: {target: $t.target, base: $base}
                  - for: {face: $t.faces}
                    do: [tex_sub_image: {target: $face, level: $base, size: [16 >> $base, 16 >> $base, 2], data: green}]
                  - glGenerateMipmap: [$t.target]
                  - for: {n: [$base + 1, 3]}
                    do: [draw: {target: $t.image, lod: $n - $base, size: [2, 2], is: green}]
                  - if: $base > 0
                    then:
                      - level_range: {target: $t.target, max: 0}
                      - draw: {target: $t.image, size: [16, 16], is: blue}
                  - glDeleteTextures: [1, [$tex]]
