spec: texture_images
define:
  # No filter is prescribed, so only an image of one colour has a known reduction.
  paint:
    takes: [painted, colour]
    steps:
      - for: {face: $t.faces}
        do:
          - fill: [$face, $painted, $colour]
cases:
  - name: makes_every_level
    about: Each face gets all its levels from its own base image, and again after that changes.
    covers: [behaviour.generate]
    matrix: {t: $mipmapped, before: {undefined: {filled: 0}, defined: {filled: 1}}}
    steps:
      - if: $before.filled
        then:
          - full_texture: []
        else:
          - new_texture: [tex, $t.bind]
      - use_mipmaps: []
      - paint: [0, red]
      - for: {shade: [green, blue]}
        do:
          - sub_image: [$t.image, 0, 0, 0, 0, $t.w, $t.h, $t.d, GL_RGBA, GL_UNSIGNED_BYTE, $shade, GL_NO_ERROR]
          - glGenerateMipmap: [$t.bind]
          - for: {level: $t.levels}
            do:
              - samples: [$level, $shade]
  - name: keeps_the_base
    about: The base level is left as it was, and levels of a wrong size or format are replaced.
    covers: [behaviour.generate]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - tex_image: [$t.image, 2, GL_RGB, 2, 2, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, white, GL_NO_ERROR]
      - glGenerateMipmap: [$t.bind]
      - use_mipmaps: []
      - samples_level: [0]
  - name: stays_in_the_range
    about: Levels below the base and above the maximum level are left as they were.
    covers: [behaviour.generate, behaviour.level-range]
    api: [gl, glcore, gles3]
    matrix: {t: $mipmapped}
    steps:
      - full_texture: []
      - paint: [1, green]
      - glTexParameteri: [$t.bind, GL_TEXTURE_BASE_LEVEL, 1]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MAX_LEVEL, 3]
      - glGenerateMipmap: [$t.bind]
      - glTexParameteri: [$t.bind, GL_TEXTURE_BASE_LEVEL, 0]
      - glTexParameteri: [$t.bind, GL_TEXTURE_MAX_LEVEL, 1000]
      - use_mipmaps: []
      - samples_level: [0]
      - samples: [2, green]
      - samples: [3, green]
      - samples_level: [4]
  - name: layers_stay_apart
    about: Each layer of an array is reduced on its own.
    covers: [behaviour.generate]
    matrix: {t: $only_array_2d}
    steps:
      - new_texture: [tex, $t.bind]
      - fill: [$t.image, 0, {layers: [red, {color: [0, 255, 0, 255], at: [0, 0, 1], size: [16, 8, 1]}]}]
      - glGenerateMipmap: [$t.bind]
      - for: {level: [1, 4]}
        do:
          - measure: [$level]
          - for: {l: {first: {z: 0, shade: red}, second: {z: 1, shade: green}, third: {z: 2, shade: red}}}
            do:
              - texels: {texture: $tex, target: $t.image, level: $level, layer: $l.z, size: [$lw, $lh], is: $l.shade}
  - name: formats
    about: The derived levels have the format of the base level.
    covers: [behaviour.generate]
    matrix:
      t: $only_2d
      f:
        rgb: {format: GL_RGB, type: GL_UNSIGNED_BYTE}
        rgb565: {format: GL_RGB, type: GL_UNSIGNED_SHORT_5_6_5}
        rgba4444: {format: GL_RGBA, type: GL_UNSIGNED_SHORT_4_4_4_4}
        luminance: {format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
        luminance_alpha: {format: GL_LUMINANCE_ALPHA, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
        alpha: {format: GL_ALPHA, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.format, 16, 8, 0, $f.format, $f.type, {color: [204, 51, 119, 170]}]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - use_mipmaps: []
      - samples: [2, {color: [204, 51, 119, 170], stored: [$f.format, $f.type]}]
  - name: target
    about: A face, a rectangle or an unknown target has no mipmap to generate.
    covers: [errors.generate-target]
    matrix: {t: $planes}
    steps:
      - full_texture: []
      - for: {bad: [0, GL_RGBA, GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z]}
        do:
          - glGenerateMipmap: [$bad]
            error: GL_INVALID_ENUM
      - intact_except: [-1]
  - name: incomplete_cube
    about: Nothing is generated while one face differs in size or format.
    covers: [errors.generate-cube]
    matrix: {t: $cube_faces, odd: {size: {size: 8, format: GL_RGBA}, format: {size: 16, format: GL_RGB}}}
    steps:
      - full_texture: []
      - glTexImage2D: [$t.image, 0, $odd.format, $odd.size, $odd.size, 0, $odd.format, GL_UNSIGNED_BYTE, white]
      - glGenerateMipmap: [$t.bind]
        error: GL_INVALID_OPERATION
      - fill_faces: [0]
      - use_mipmaps: []
      - samples_level: [1]
      - samples_level: [4]
      - glGenerateMipmap: [$t.bind]
  - name: integer_format
    about: On ES 3 an integer texture is no source of mipmaps.
    covers: [errors.generate-format]
    api: [gles3]
    matrix: {t: $common}
    steps:
      - new_texture: [tex, $t.bind]
      - for: {face: $t.faces}
        do:
          - tex_image: [$face, 0, GL_RGBA8UI, 4, 4, 2, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, {pattern: 1}, GL_NO_ERROR]
      - glGenerateMipmap: [$t.bind]
        error: GL_INVALID_OPERATION
  - name: npot
    about: A size that is no power of two is reduced by rounding down, except on plain ES 2.0.
    covers: [behaviour.generate, behaviour.es2-npot]
    matrix: {t: $only_2d}
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 7, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
      - if: gl or es >= 3.0 or GL_OES_texture_npot
        then:
          - glGenerateMipmap: [GL_TEXTURE_2D]
          - use_mipmaps: []
          - glTexSubImage2D: [GL_TEXTURE_2D, 1, 0, 0, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
          - draw: {size: [3, 2], is: {pattern: 1}}
          - draw: {size: [1, 1], is: green}
        else:
          - glGenerateMipmap: [GL_TEXTURE_2D]
            error: GL_INVALID_OPERATION
