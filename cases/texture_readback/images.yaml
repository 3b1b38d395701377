spec: texture_readback
api: [glcore]
needs: $has_storage
cases:
  - name: whole_level
    about: Each command returns a whole level, and by name it is that of a texture which is not bound.
    covers: [behaviour.whole]
    matrix: {form: $bounded_forms, t: targets where images}
    steps:
      - patterned_storage: {target: $t.target}
      - if: $form.by_name
        then: [patterned_storage: {as: bound, target: $t.target, seed: 20}]
      - patterned_size: {target: $t.target, level: $t.mipmaps}
      - if: $t.target == GL_TEXTURE_CUBE_MAP and not $form.by_name
        then: [let: {d: 1}]
      - read_image: {target: $t.image, level: $t.mipmaps, size: [$w, $h, $d], depth: $d, returns: {pattern: 1 + $t.mipmaps}}

  - name: region
    about: A box of texels, layers or faces is returned from its own corner on, as it is stored or converted.
    covers: [behaviour.region]
    needs: $forms.region.needs
    matrix: {t: targets where images}
    steps:
      - patterned_storage: {target: $t.target}
      - let: {y: $h > 1, z: $d > 1}
      - for: {p: [[GL_RGBA, GL_UNSIGNED_BYTE], [GL_BGR, GL_FLOAT]]}
        do:
          - glGetTextureSubImage: [$tex, 0, 3, $y, 2 * $z, 4, 1 + $y, 1 + 2 * $z, $p.0, $p.1, 4096]
            returns: {pattern: 1, from: [3, $y, 2 * $z]}

  - name: empty
    about: An empty region, and a level that is not defined, write nothing and need no room.
    covers: [behaviour.region, behaviour.whole]
    needs: gl >= 4.5
    steps:
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {e: [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}
        do: [{glGetTextureSubImage: [$tex, 0, 1, 1, 1, $e.0, $e.1, $e.2, GL_RGBA, GL_UNSIGNED_BYTE, 0], error: GL_NO_ERROR}]
      - {glGetTextureImage: [$tex, 4, GL_RGBA, GL_UNSIGNED_BYTE, 0], error: GL_NO_ERROR}

  - name: pack_modes
    about: Every pack mode applies to a box, and the faces of a cube map are spaced like slices.
    covers: [behaviour.pack]
    matrix: {form: $named_forms, t: targets GL_TEXTURE_3D GL_TEXTURE_2D_ARRAY GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARRAY}
    steps:
      - patterned_storage: {target: $t.target}
      - for: {mode: [[GL_PACK_ROW_LENGTH, 7], [GL_PACK_IMAGE_HEIGHT, 6], [GL_PACK_SKIP_PIXELS, 1], [GL_PACK_SKIP_ROWS, 2], [GL_PACK_SKIP_IMAGES, 1], [GL_PACK_ALIGNMENT, 8]]}
        do: [glPixelStorei: [$mode.0, $mode.1]]
      - patterned_size: {target: $t.target, level: 1}
      - read_image: {level: 1, size: [$w, $h, $d], depth: $d, returns: {pattern: 2}}

  - name: formats
    about: A region of each kind of image comes back in its own terms, with sRGB left encoded.
    covers: [behaviour.formats]
    needs: $forms.region.needs
    matrix: {f: formats where typical and sized and not compressed and not legacy}
    steps:
      - patterned_storage: {target: GL_TEXTURE_2D_ARRAY, internal_format: $f.internal, format: $f.format, type: $f.type}
      - glGetTextureSubImage: [$tex, 1, 1, 2, 3, 3, 2, 2, $f.format, $f.type, 4096]
        returns: {pattern: 2, from: [1, 2, 3]}

  - name: swapped_bytes
    about: Swapping applies to each kind of image, whether or not its texels need converting.
    covers: [behaviour.pack, behaviour.formats]
    matrix: {form: {plain: $forms.plain}, f: formats GL_RGBA16 GL_RG32UI GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT32F GL_DEPTH24_STENCIL8}
    steps:
      - patterned_storage: {internal_format: $f.internal, format: $f.format, type: $f.type}
      - glPixelStorei: [GL_PACK_SWAP_BYTES, GL_TRUE]
      - read_image: {format: $f.format, type: $f.type, returns: {pattern: 1}}

  - name: sampling_state_does_not_apply
    about: Neither the swizzle nor the level range nor an incomplete mipmap matters to a read.
    covers: [behaviour.formats]
    matrix: {form: $forms}
    steps:
      - new_texture: {}
      - tex_image: {size: [8, 4], internal_format: GL_RGBA8, data: {pattern: 1}}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA]
      - level_range: {base: 2}
      - read_image: {returns: {pattern: 1}}

  - name: values_are_clamped_to_the_type
    about: A float beyond 1 and an integer beyond a byte are clamped by a type that cannot hold them.
    covers: [behaviour.formats]
    matrix: {form: {plain: $forms.plain}}
    steps:
      - new_texture: {}
      - tex_image: {size: [8, 4], internal_format: GL_RGBA32F, type: GL_FLOAT, data: {floats: [2.5, -1.5, 1, 0]}}
      - read_image: {returns: {color: [255, 0, 255, 0]}}
      - read_image: {type: GL_FLOAT, returns: {floats: [2.5, -1.5, 1, 0]}}
      - tex_image: {size: [8, 4], internal_format: GL_RGBA32I, format: GL_RGBA_INTEGER, type: GL_INT, data: {ints: [300, -300, 7, 0]}}
      - read_image: {format: GL_RGBA_INTEGER, returns: {uints: [255, 0, 7, 0]}}
      - read_image: {format: GL_RGBA_INTEGER, type: GL_BYTE, returns: {ints: [127, -128, 7, 0]}}

  - name: core_name_of_the_robust_form
    about: GL 4.5 has GetnTexImage under a name without a suffix.
    covers: [behaviour.whole, errors.room]
    needs: gl >= 4.5
    steps:
      - patterned_storage: {}
      - {glGetnTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, 127], error: GL_INVALID_OPERATION}
      - {glGetnTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, 128], size: [8, 4], returns: {pattern: 1}}
