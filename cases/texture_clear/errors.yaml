spec: texture_clear
needs: $can_clear
cases:
  - name: name
    about: The default texture cannot be cleared, nor a name that is no texture.
    covers: [errors.name]
    api: [gl, glcore, gles3]
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - tex_image: {internal_format: GL_RGBA8, size: [4, 4], data: red}
      - names_of_no_texture: {}
      - for: {name: [0, $unbound, $deleted]}
        do: [clears_are_refused: {texture: $name}]
      - {glIsTexture: [$unbound], returns: GL_FALSE}
      - draw: {size: [4, 4], is: red}

  - name: buffer_texture
    about: A buffer texture is refused, and its buffer keeps its bytes.
    covers: [errors.buffer-texture]
    matrix: {t: targets where buffer}
    steps:
      - new_texture: {target: $t.target}
      - new_buffer: {target: $t.target, bytes: 4, data: [1, 2, 3, 4]}
      - glTexBuffer: [$t.target, GL_RGBA8, $buffer]
      - clears_are_refused: {}
      - draw: {target: $t.target, size: [1, 1], is: {color: [1, 2, 3, 4]}}

  - name: compressed
    about: A compressed image is refused, even in whole blocks.
    covers: [errors.compressed]
    matrix: {f: formats GL_COMPRESSED_RGBA_S3TC_DXT5_EXT GL_COMPRESSED_RGBA_BPTC_UNORM GL_COMPRESSED_RGBA8_ETC2_EAC GL_COMPRESSED_RGBA_ASTC_4x4}
    steps:
      - nearest_texture: {}
      - compressed_tex_image: {internal_format: $f.internal, size: [4, 4], bytes: 16, data: red}
      - clears_are_refused: {}
      - clear_region: {size: [4, 4, 1], error: GL_INVALID_OPERATION}
      - draw: {format: $f.internal, size: [4, 4], is: red}

  - name: negative_size
    about: A negative size is refused on each side.
    covers: [errors.negative-size]
    steps:
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {bad: [[-1, 1, 1], [1, -1, 1], [1, 1, -1]]}
        do: [clear_region: {at: [2, 2, 2], size: $bad, error: GL_INVALID_VALUE}]
      - level_holds: {target: GL_TEXTURE_3D, is: {pattern: 1}}

  - name: kind_of_data
    about: An image takes data of its own kind alone, so one with depth and stencil takes neither by itself.
    covers: [errors.aspect, errors.integer]
    matrix: {f: formats GL_RGBA8 GL_RGBA8UI GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_STENCIL_INDEX8}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - for: {g: formats GL_RGBA8 GL_RGBA8UI GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_STENCIL_INDEX8}
        do:
          - if: $g.format != $f.format
            then: [clears_are_refused: {format: $g.format, type: $g.type}]
      - level_holds: {format: $f.internal, is: {pattern: 1}}
      - glClearTexImage: [$tex, 0, $f.format, $f.type, null]

  - name: format_or_type
    about: An unknown format or type is refused, and so is a packed type with other components.
    covers: [errors.format-or-type]
    steps:
      - patterned_storage: {}
      # An unknown format is no RGBA format either.
      - clears_are_refused: {format: GL_TEXTURE_2D, error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}
      - if: gl
        then: [clears_are_refused: {type: GL_RGBA, error: GL_INVALID_ENUM}]
        else: [clears_are_refused: {type: GL_RGBA, error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}]
      - clears_are_refused: {type: GL_UNSIGNED_SHORT_5_6_5}
      - level_holds: {is: {pattern: 1}}

  - name: region
    about: A region may pass no edge of its level, and a side that the target lacks is 1 long.
    covers: [errors.region]
    matrix: {t: targets where images}
    steps:
      - patterned_storage: {target: $t.target}
      - patterned_size: {target: $t.target, level: $t.mipmaps}
      - for: {corner: [[-1, 0, 0], [0, -1, 0], [0, 0, -1], [$w, 0, 0], [0, $h, 0], [0, 0, $d]]}
        do: [clear_region: {level: $t.mipmaps, at: $corner, error: GL_INVALID_OPERATION}]
      - for: {box: [[$w + 1, 1, 1], [1, $h + 1, 1], [1, 1, $d + 1]]}
        do: [clear_region: {level: $t.mipmaps, size: $box, error: GL_INVALID_OPERATION}]
      - level_holds: {target: $t.target, level: $t.mipmaps, is: {pattern: 1 + $t.mipmaps}}
      - clear_region: {level: $t.mipmaps, size: [$w, $h, $d]}

  - name: region_overflow
    about: An offset and a size whose sum wraps around still leave the image.
    covers: [errors.region]
    steps:
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {corner: [[0x7FFFFFFF, 0, 0], [0, 0x7FFFFFFF, 0], [0, 0, 0x7FFFFFFF]]}
        do: [clear_region: {at: $corner, error: GL_INVALID_OPERATION}]
      - level_holds: {target: GL_TEXTURE_3D, is: {pattern: 1}}

  - name: undefined_level
    about: A level that has no image is refused, whether the texture has others or none.
    covers: [errors.undefined-image]
    matrix: {t: targets GL_TEXTURE_2D GL_TEXTURE_CUBE_MAP GL_TEXTURE_2D_ARRAY}
    steps:
      - new_texture: {target: $t.target}
      - clears_are_refused: {}
      - patterned_storage: {target: $t.target}
      - clears_are_refused: {level: 3}
      # These are out of range for any command too.
      - for: {bad: [-1, 1000]}
        do: [clears_are_refused: {level: $bad, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}]
      - level_holds: {target: $t.target, level: 2, is: {pattern: 3}}
