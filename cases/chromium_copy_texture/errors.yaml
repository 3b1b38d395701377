spec: chromium_copy_texture
cases:
  - name: an_internal_format_outside_the_table
    about: The destination cannot be made depth, signed, wide integer or compressed.
    covers: [errors.internal-format]
    matrix:
      f:
        depth: {internal: GL_DEPTH_COMPONENT16, type: GL_UNSIGNED_SHORT}
        snorm: {internal: GL_RGBA8_SNORM, type: GL_BYTE}
        wide_integer: {internal: GL_RGBA16UI, type: GL_UNSIGNED_SHORT}
        compressed: {internal: GL_COMPRESSED_RGB8_ETC2, type: GL_UNSIGNED_BYTE}
    steps:
      - two_textures: []
      - copy: {internal_format: $f.internal, type: $f.type, error: GL_INVALID_OPERATION}
      - dest_is: [blue]

  - name: a_source_format_outside_the_table
    about: A float, integer or depth texture cannot be copied.
    covers: [errors.source-format]
    api: [gles3]
    matrix:
      call: $both
      f: formats GL_RGBA32F GL_RGBA8UI GL_DEPTH_COMPONENT16
    steps:
      - two_textures: []
      - glBindTexture: [GL_TEXTURE_2D, $source]
      - tex_storage: {internal_format: $f.internal, size: [8, 4]}
      - $call: {error: GL_INVALID_OPERATION}
      - dest_is: [blue]

  - name: a_region_into_a_format_outside_both_tables
    about: A region cannot be copied into a signed or a depth texture.
    covers: [errors.dest-format]
    api: [gles3]
    matrix:
      f: formats GL_RGBA8_SNORM GL_RGBA8I GL_DEPTH_COMPONENT16
    steps:
      - two_textures: []
      - tex_storage: {internal_format: $f.internal, size: [8, 4]}
      - copy_part: {error: GL_INVALID_OPERATION}

  - name: what_is_no_texture
    about: An unused name, one that was never bound and a deleted one are refused on either side.
    covers: [errors.no-texture]
    matrix:
      call: $both
    steps:
      - filled_texture: {as: deleted}
      - two_textures: []
      - {glGenTextures: [1], as: unbound}
      - glDeleteTextures: [1, [$deleted]]
      - for: {name: [0x7FFFF, $unbound, $deleted]}
        do:
          - $call: {from: $name, error: GL_INVALID_VALUE}
          - $call: {to: $name, error: GL_INVALID_VALUE}
      - dest_is: [blue]

  - name: an_image_to_itself
    about: The source and the destination must differ. The text does not say since which revision.
    covers: [errors.same-image]
    steps:
      - two_textures: []
      - copy: {from: $dest, flip: GL_TRUE, error: [GL_INVALID_OPERATION, GL_NO_ERROR]}
      - if: $outcome == GL_NO_ERROR
        then: [skip: the driver may follow a revision that lacks this rule]
      - dest_is: [blue]

  - name: a_target_outside_the_list
    about: The target names one 2D image. Being outside the list, it is not the texture's own either.
    covers: [errors.dest-target]
    matrix:
      target: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D, GL_RENDERBUFFER]
    steps:
      - two_textures: []
      - copy: {target: $target, error: [GL_INVALID_ENUM, GL_INVALID_OPERATION]}
      - dest_is: [blue]

  - name: a_target_of_another_kind
    about: A 2D texture has no faces.
    covers: [errors.target-mismatch]
    steps:
      - filled_texture: {as: source, size: [4, 4]}
      - filled_texture: {as: dest, data: blue}
      - copy: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, error: GL_INVALID_OPERATION}
      - dest_is: [blue]

  - name: a_texture_of_another_kind
    about: A cube map is no source, and a 3D texture no destination, whose target then does not match either.
    covers: [errors.texture-kind]
    matrix:
      call: $both
    steps:
      - two_textures: []
      - nearest_texture: {as: cube, target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $library.cube_faces}
        do: [tex_image: {target: $face, size: [8, 8], data: red}]
      - $call: {from: $cube, error: GL_INVALID_VALUE}
      - if: es >= 3.0
        then:
          - new_texture: {as: volume, target: GL_TEXTURE_3D}
          - tex_image: {target: GL_TEXTURE_3D, size: [8, 4, 1]}
          - $call: {to: $volume, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - dest_is: [blue]

  - name: levels_out_of_range
    about: No level is negative, and ES 2.0 copies only from level 0.
    covers: [errors.level]
    matrix:
      call: $both
    steps:
      - two_textures: []
      - $call: {from_level: -1, error: GL_INVALID_VALUE}
      - if: es >= 3.0
        then: [$call: {level: -1, error: GL_INVALID_VALUE}]
        else:
          - filled_texture: {as: large, size: [16, 8]}
          - glGenerateMipmap: [GL_TEXTURE_2D]
          - $call: {from: $large, from_level: 1, error: GL_INVALID_VALUE}
      - dest_is: [blue]

  - name: an_undefined_source
    about: A level with no image cannot be copied. It could not be attached either, which is another error.
    covers: [errors.source-undefined]
    matrix:
      call: $both
    steps:
      - two_textures: []
      - new_texture: {as: empty}
      - $call: {from: $empty, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - $call: {from_level: 1, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - dest_is: [blue]

  - name: a_region_into_an_undefined_level
    about: Copying a region defines no image.
    covers: [errors.dest-undefined]
    steps:
      - filled_texture: {as: source}
      - nearest_texture: {as: dest}
      - copy_part: {error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - draw: {size: [8, 4], is: black}

  - name: a_region_that_does_not_fit
    about: A region must have a size and end within the destination.
    covers: [errors.region]
    steps:
      - two_textures: []
      - copy_part: {at: [1, 0], error: GL_INVALID_VALUE}
      - copy_part: {at: [0, 1], error: GL_INVALID_VALUE}
      - copy_part: {size: [-1, 4], error: GL_INVALID_VALUE}
      - copy_part: {size: [8, -1], error: GL_INVALID_VALUE}
      - dest_is: [blue]
