spec: texture_readback
api: [glcore]
needs: $has_storage
cases:
  - name: name
    about: Zero, a name that was never bound and a deleted one are no textures.
    covers: [errors.name]
    matrix: {form: $named_forms}
    steps:
      - tex_image: {size: [8, 4], data: red}
      - names_of_no_texture: {}
      - for: {name: [0, $unbound, $deleted]}
        do:
          - if: $form.region and gl < 4.6
            then: [read_is_refused: {texture: $name, error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]}]
            else: [read_is_refused: {texture: $name, error: GL_INVALID_OPERATION}]

  - name: target
    about: A whole cube map, a proxy, and a buffer or multisample texture cannot be read by target.
    covers: [errors.target]
    matrix: {form: $bound_forms}
    steps:
      - patterned_storage: {target: GL_TEXTURE_CUBE_MAP}
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BUFFER, GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY]}
        do: [read_is_refused: {target: $bad, error: GL_INVALID_ENUM}]
      - read_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, size: [8, 8], returns: {pattern: 1}}

  - name: by_name_target
    about: A buffer or multisample texture cannot be read by name.
    covers: [errors.by-name-target]
    needs: gl >= 4.3 or GL_ARB_texture_storage_multisample
    matrix: {form: $named_forms, t: targets where buffer or multisample}
    steps:
      - if: $t.buffer
        then:
          - new_texture: {target: $t.target}
          - new_buffer: {target: $t.target, bytes: 16}
          - glTexBuffer: [$t.target, GL_RGBA8, $buffer]
        else: [patterned_storage: {target: $t.target}]
      - if: $form.region or gl >= 4.6
        then: [read_is_refused: {size: [1, 1, 1], error: GL_INVALID_OPERATION}]
        else: [read_is_refused: {error: [GL_INVALID_OPERATION, GL_INVALID_ENUM]}]

  - name: incomplete_cube
    about: A cube map is read by name only while all its faces agree.
    covers: [errors.incomplete-cube]
    needs: gl >= 4.5
    matrix: {form: $named_forms}
    steps:
      - new_texture: {target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $library.cube_faces}
        do:
          - if: $face != GL_TEXTURE_CUBE_MAP_POSITIVE_X
            then: [read_is_refused: {size: [4, 4, 1], error: GL_INVALID_OPERATION}]
          - tex_image: {target: $face, internal_format: GL_RGBA8, size: [4, 4], data: green}
      - read_image: {size: [4, 4, 6], depth: 6, returns: green}
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, internal_format: GL_RGBA8, size: [2, 2], data: red}
      - read_is_refused: {size: [4, 4, 1], error: GL_INVALID_OPERATION}

  - name: level
    about: Levels run from 0 to the logarithm of the target's largest size, and a rectangle has one.
    covers: [errors.level]
    matrix: {form: $forms, t: targets GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_CUBE_MAP GL_TEXTURE_RECTANGLE}
    steps:
      - patterned_storage: {target: $t.target}
      - {glGetIntegerv: [$t.max_size], as: largest}
      - for: {bad: [-1, log2($largest) * $t.mipmaps + 1, 0x7FFFFFFF]}
        do: [read_is_refused: {target: $t.image, level: $bad, size: [1, 1, 1], error: GL_INVALID_VALUE}]

  - name: format_or_type
    about: An unknown format or type is refused, and so are colour indices.
    covers: [errors.format-or-type, errors.format-mismatch]
    api: [gl, glcore]
    matrix: {form: $forms}
    steps:
      - patterned_storage: {}
      - for: {p: [[GL_TEXTURE_2D, GL_UNSIGNED_BYTE], [GL_RGBA, GL_RGBA], [GL_RGBA8, GL_UNSIGNED_BYTE]]}
        do: [read_is_refused: {format: $p.0, type: $p.1, error: GL_INVALID_ENUM}]
      - read_is_refused: {type: GL_UNSIGNED_SHORT_5_6_5, error: GL_INVALID_OPERATION}

  - name: colour_indices
    about: No image is returned as colour indices.
    covers: [errors.format-or-type]
    api: [gl]
    matrix: {form: $bound_forms}
    steps:
      - patterned_storage: {}
      - read_is_refused: {format: GL_COLOR_INDEX, error: GL_INVALID_ENUM}

  - name: kind_of_data
    about: An image is read only as the kind of data that it holds, and a depth and stencil image also as either alone.
    covers: [errors.format-mismatch]
    needs: gl >= 4.4 or GL_ARB_texture_stencil8
    matrix: {form: $forms}
    steps:
      - for: {f: &kinds formats GL_RGBA8 GL_RGBA8UI GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8 GL_STENCIL_INDEX8}
        do:
          - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
          - for: {g: *kinds}
            do:
              - if: $g.format == $f.format or ($f.depth and $f.stencil and not $g.color)
                then: [read_image: {format: $g.format, type: $g.type, returns: undefined}]
                else: [read_is_refused: {format: $g.format, type: $g.type, error: GL_INVALID_OPERATION}]

  - name: room
    about: The room must reach the last pixel under the pack modes, and need not reach further.
    covers: [errors.room, behaviour.pack]
    matrix: {form: $bounded_forms}
    steps:
      - patterned_storage: {}
      - for: {short: [0, 1, 127]}
        do: [read_is_refused: {room: $short, error: GL_INVALID_OPERATION}]
      - read_image: {room: 128, returns: {pattern: 1}}
      - glPixelStorei: [GL_PACK_ROW_LENGTH, 11]
      - glPixelStorei: [GL_PACK_SKIP_ROWS, 1]
      - glPixelStorei: [GL_PACK_SKIP_PIXELS, 2]
      # Four rows of 36 bytes, and then 10 pixels.
      - read_is_refused: {format: GL_RGB, room: 173, error: GL_INVALID_OPERATION}
      - read_image: {format: GL_RGB, room: 174, returns: {pattern: 1}}

  - name: room_for_every_slice
    about: The room counts every slice, layer and face.
    covers: [errors.room]
    matrix: {form: $bounded_forms, t: targets where images and (array or cube or dimensions == 3)}
    steps:
      - patterned_storage: {target: $t.target}
      - if: $t.target == GL_TEXTURE_CUBE_MAP and not $form.by_name
        then: [let: {d: 1}]
      - read_is_refused: {target: $t.image, size: [$w, $h, $d], room: 4 * $w * $h * $d - 1, error: GL_INVALID_OPERATION}
      - read_image: {target: $t.image, size: [$w, $h, $d], depth: $d, room: 4 * $w * $h * $d, returns: {pattern: 1}}

  - name: negative_room
    about: A negative bufSize is refused, as an invalid value or as too small.
    covers: [errors.negative-room]
    matrix: {form: $bounded_forms}
    steps:
      - patterned_storage: {}
      - read_is_refused: {room: -1, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}

  - name: region
    about: A region may pass no edge of its level.
    covers: [errors.region, errors.negative-region]
    needs: $forms.region.needs
    matrix: {t: targets where images}
    steps:
      - patterned_storage: {target: $t.target}
      - patterned_size: {target: $t.target, level: $t.mipmaps}
      - for:
          r: [[-1, 0, 0, 1, 1, 1], [0, -1, 0, 1, 1, 1], [0, 0, -1, 1, 1, 1], [1, 0, 0, -1, 1, 1], [0, 0, 0, 1, -1, 1], [0, 0, 0, 1, 1, -1],
            [$w, 0, 0, 1, 1, 1], [0, $h, 0, 1, 1, 1], [0, 0, $d, 1, 1, 1], [1, 0, 0, $w, 1, 1], [0, 0, 0, 1, $h + 1, 1], [0, 0, 0, 1, 1, $d + 1]]
        do:
          - {glGetTextureSubImage: [$tex, $t.mipmaps, $r.0, $r.1, $r.2, $r.3, $r.4, $r.5, GL_RGBA, GL_UNSIGNED_BYTE, 4096], error: GL_INVALID_VALUE}
      - glGetTextureSubImage: [$tex, $t.mipmaps, $w - 1, $h - 1, $d - 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4]

  - name: region_overflow
    about: An offset and a size whose sum wraps around still leave the image.
    covers: [errors.region]
    needs: $forms.region.needs
    steps:
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {at: [[0x7FFFFFFF, 0, 0], [0, 0x7FFFFFFF, 0], [0, 0, 0x7FFFFFFF]]}
        do: [{glGetTextureSubImage: [$tex, 0, $at.0, $at.1, $at.2, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4], error: GL_INVALID_VALUE}]

  - name: missing_dimension
    about: A side that the target lacks must be asked for whole, even by an empty region.
    covers: [errors.missing-dimension]
    needs: $forms.region.needs
    matrix: {t: targets GL_TEXTURE_1D GL_TEXTURE_1D_ARRAY GL_TEXTURE_2D GL_TEXTURE_RECTANGLE}
    steps:
      - patterned_storage: {target: $t.target}
      - {glGetTextureSubImage: [$tex, 0, 0, 0, 0, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, 64], error: GL_INVALID_VALUE}
      - if: $t.dimensions == 1
        then: [{glGetTextureSubImage: [$tex, 0, 0, 0, 0, 1, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, 64], error: GL_INVALID_VALUE}]
      - glGetTextureSubImage: [$tex, 0, 0, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 64]

  - name: region_of_no_image
    about: A level that is not defined has no texel to ask for.
    covers: [errors.region]
    needs: $forms.region.needs
    steps:
      - patterned_storage: {}
      - {glGetTextureSubImage: [$tex, 3, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4], error: GL_INVALID_VALUE}
