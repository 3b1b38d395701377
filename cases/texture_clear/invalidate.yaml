spec: texture_clear
api: [glcore]
needs: $can_invalidate
define:
  invalidate:
    takes: [size: [1, 1, 1], texture: $tex, level: 0, at: [0, 0, 0], error: null]
    steps:
      - {glInvalidateTexSubImage: [$texture, $level, $at.0, $at.1, $at.2, $size.0, $size.1, $size.2], error: $error}
  extents: {whole: {whole: 1}, region: {whole: 0}}
  # Calls the command of the matrix row $extent.
  is_refused:
    takes: [error, texture: $tex, level: 0]
    steps:
      - if: $extent.whole
        then: [{glInvalidateTexImage: [$texture, $level], error: $error}]
        else: [invalidate: {texture: $texture, level: $level, size: [0, 0, 0], error: $error}]
  # The extension names the first, and GL 4.6 the second.
  either_code: [GL_INVALID_VALUE, GL_INVALID_OPERATION]
cases:
  - name: name
    about: The default texture cannot be invalidated, nor a deleted one.
    covers: [errors.invalidate-name]
    matrix: {extent: $extents}
    steps:
      - names_of_no_texture: {}
      - for: {name: [0, $deleted]}
        do: [is_refused: {texture: $name, error: $either_code}]

  - name: name_that_was_never_bound
    about: A name that is only generated is no texture.
    covers: [errors.invalidate-name]
    matrix: {extent: $extents}
    steps:
      - names_of_no_texture: {}
      - is_refused: {texture: $unbound, error: $either_code}

  - name: level
    about: A level is refused if it is negative, or above 0 on a target that has one.
    covers: [errors.invalidate-level]
    matrix: {extent: $extents}
    steps:
      - for: {t: targets where not external}
        do:
          - new_texture: {target: $t.target}
          - for: {bad: [-1, 1 + 1000 * $t.mipmaps]}
            do: [is_refused: {level: $bad, error: GL_INVALID_VALUE}]
          - glInvalidateTexImage: [$tex, $t.mipmaps]

  - name: level_limit
    about: The last level follows from the largest size, and not from the texture's maximum level.
    covers: [errors.invalidate-level]
    steps:
      - patterned_storage: {}
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: largest}
      - {glInvalidateTexImage: [$tex, log2($largest) + 1], error: GL_INVALID_VALUE}
      - level_range: {max: 0}
      - glInvalidateTexImage: [$tex, 2]

  - name: region
    about: A region may pass no edge of its level, and a side that the target lacks is 1 long.
    covers: [errors.invalidate-region]
    matrix: {t: targets where images or multisample}
    steps:
      - patterned_storage: {target: $t.target}
      - patterned_size: {target: $t.target, level: $t.mipmaps}
      - for: {corner: [[-1, 0, 0], [0, -1, 0], [0, 0, -1], [$w, 0, 0], [0, $h, 0], [0, 0, $d]]}
        do: [invalidate: {level: $t.mipmaps, at: $corner, error: $either_code}]
      - if: $t.images
        then: [level_holds: {target: $t.target, level: $t.mipmaps, is: {pattern: 1 + $t.mipmaps}}]
      - invalidate: {level: $t.mipmaps, size: [$w, $h, $d]}

  - name: negative_size
    about: A negative size is refused on each side.
    covers: [errors.invalidate-negative-size]
    steps:
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {bad: [[-1, 1, 1], [1, -1, 1], [1, 1, -1]]}
        do: [invalidate: {at: [2, 2, 2], size: $bad, error: GL_INVALID_VALUE}]
      - level_holds: {target: GL_TEXTURE_3D, is: {pattern: 1}}

  - name: the_rest_stays
    about: Texels outside the region and other levels stay, and an invalidated level can be written again.
    covers: [behaviour.invalidate]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {z: $d / 2}
      - invalidate: {at: [2, 1, $z], size: [3, 2, 1]}
      - glInvalidateTexImage: [$tex, 1]
      - level_parameter_is: {target: $t.image, level: 1, pname: GL_TEXTURE_WIDTH, value: 4}
      - tex_sub_image: {target: $t.image, level: 1, size: [2, 2, 1], data: green}
      - level_holds: {target: $t.target, is: {layers: [{pattern: 1}, {color: undefined, at: [2, 1, $z], size: [3, 2, 1]}]}}
      - level_holds: {target: $t.target, level: 2, is: {pattern: 3}}
      - texels: {texture: $tex, target: $t.image, level: 1, size: [2, 2], is: green}
