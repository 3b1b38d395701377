spec: copy_image
cases:
  - name: target
    about: A face, a proxy, a buffer texture and an unknown target are refused on either side.
    covers: [errors.target]
    steps:
      - other_texture: {}
      - patterned_storage: {target: GL_TEXTURE_CUBE_MAP}
      # The name is no object of such a target either.
      - for: {bad: [0, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, GL_PROXY_TEXTURE_CUBE_MAP, GL_FRAMEBUFFER]}
        do: [refused_both_ways: {target: $bad, error: [GL_INVALID_ENUM, GL_INVALID_VALUE]}]
      - for: {t: targets where buffer}
        do:
          - new_texture: {as: buffered, target: $t.target}
          - new_buffer: {target: $t.target, bytes: 64}
          - glTexBuffer: [$t.target, GL_RGBA8, $buffer]
          - refused_both_ways: {name: $buffered, target: $t.target, error: GL_INVALID_ENUM}
      - other_is_unchanged: {}
      - level_holds: {target: GL_TEXTURE_CUBE_MAP, is: {pattern: 1}}

  - name: target_mismatch
    about: A texture is reached only by its own target. The rule for targets and that for names both apply.
    covers: [errors.target-mismatch]
    matrix: {t: targets where images}
    steps:
      - other_texture: {}
      - patterned_storage: {target: $t.target}
      - for: {wrong: targets where images}
        do:
          - if: $wrong.target != $t.target
            then: [refused_both_ways: {target: $wrong.target, error: [GL_INVALID_ENUM, GL_INVALID_VALUE]}]
      - other_is_unchanged: {}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, target: $t.target}

  - name: name
    about: Zero and a deleted name are neither textures nor renderbuffers.
    covers: [errors.name]
    api: [gl, glcore, gles3]
    steps:
      - other_texture: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - tex_image: {internal_format: GL_RGBA8, size: [4, 4], data: red}
      - names_of_no_texture: {}
      - new_renderbuffer: {internal_format: GL_RGBA8}
      - glDeleteRenderbuffers: [1, [$renderbuffer]]
      - for: {o: [[0, GL_TEXTURE_2D], [$deleted, GL_TEXTURE_CUBE_MAP], [0, GL_RENDERBUFFER], [$renderbuffer, GL_RENDERBUFFER]]}
        do: [refused_both_ways: {name: $o.0, target: $o.1, error: GL_INVALID_VALUE}]
      - other_is_unchanged: {}

  - name: name_that_was_never_bound
    about: A name that is only generated is no object yet, and has no image that could be complete.
    covers: [errors.name]
    steps:
      - other_texture: {}
      - {glGenTextures: [1], as: texture}
      - {glGenRenderbuffers: [1], as: renderbuffer}
      - refused_both_ways: {name: $texture, error: [GL_INVALID_VALUE, GL_INVALID_ENUM, GL_INVALID_OPERATION]}
      - refused_both_ways: {name: $renderbuffer, target: GL_RENDERBUFFER, error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - {glIsTexture: [$texture], returns: GL_FALSE}

  - name: incomplete_mipmap
    about: A texture whose filter needs levels that it lacks is refused until the filter or the level range changes.
    covers: [errors.incomplete]
    steps:
      - other_texture: {}
      - filled_texture: {internal_format: GL_RGBA8}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - refused_both_ways: {error: GL_INVALID_OPERATION}
      - other_is_unchanged: {}
      - texels: {texture: $tex, size: [8, 4], is: {pattern: 1}}
      - level_range: {max: 0}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY}
      - level_range: {}
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR]
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY}

  - name: incomplete_cube
    about: A cube map that lacks a face is refused, also for the faces that it has.
    covers: [errors.incomplete]
    steps:
      - other_texture: {}
      - nearest_texture: {target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $library.cube_faces}
        do:
          - if: $face != GL_TEXTURE_CUBE_MAP_POSITIVE_X
            then: [refused_both_ways: {target: GL_TEXTURE_CUBE_MAP, error: GL_INVALID_OPERATION}]
          - tex_image: {target: $face, internal_format: GL_RGBA8, size: [4, 4], data: red}
      - other_is_unchanged: {}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, target: GL_TEXTURE_CUBE_MAP}

  - name: level
    about: A level before the first or after the last is refused.
    covers: [errors.level]
    matrix: {t: targets where images}
    steps:
      - other_texture: {}
      - patterned_storage: {target: $t.target}
      - for: {bad: [-1, 1 + 2 * $t.mipmaps, 1000]}
        do: [refused_both_ways: {target: $t.target, level: $bad, error: GL_INVALID_VALUE}]
      - other_is_unchanged: {}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, target: $t.target, level: 2 * $t.mipmaps}

  - name: level_that_lacks_a_face
    about: A region may not reach a face that its level lacks, although the base level makes the cube map complete.
    covers: [errors.level, errors.region]
    steps:
      - other_texture: {}
      - nearest_texture: {target: GL_TEXTURE_CUBE_MAP}
      - for: {face: $library.cube_faces}
        do: [tex_image: {target: $face, internal_format: GL_RGBA8, size: [4, 4], data: red}]
      - tex_image: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X, level: 1, internal_format: GL_RGBA8, size: [2, 2], data: red}
      # A driver may also count the texture as incomplete for a copy of that level.
      - refused_both_ways: {target: GL_TEXTURE_CUBE_MAP, level: 1, size: [1, 1, 2], error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]}
      - other_is_unchanged: {}

  - name: renderbuffer_bounds
    about: A renderbuffer has level 0 alone, one slice, and its own size.
    covers: [errors.level, errors.region]
    steps:
      - other_texture: {}
      - new_renderbuffer: {internal_format: GL_RGBA8, size: [8, 4]}
      - for: {bad: [-1, 1]}
        do: [refused_both_ways: {name: $renderbuffer, target: GL_RENDERBUFFER, level: $bad, error: GL_INVALID_VALUE}]
      - for: {corner: [[8, 0, 0], [0, 4, 0], [0, 0, 1]]}
        do: [refused_both_ways: {name: $renderbuffer, target: GL_RENDERBUFFER, at: $corner, error: GL_INVALID_VALUE}]
      - other_is_unchanged: {}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, destination: $renderbuffer, target: GL_RENDERBUFFER, at: [7, 3, 0]}

  - name: negative_size
    about: A negative size is refused on each side, and a size of 0 copies nothing.
    covers: [errors.negative-size]
    steps:
      - other_texture: {}
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {bad: [[-1, 1, 1], [1, -1, 1], [1, 1, -1]]}
        do: [refused_both_ways: {target: GL_TEXTURE_3D, at: [2, 2, 2], size: $bad, error: GL_INVALID_VALUE}]
      - for: {empty: [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}
        do: [copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, target: GL_TEXTURE_3D, size: $empty}]
      - level_holds: {target: GL_TEXTURE_3D, is: {pattern: 1}}

  - name: region
    about: A region may pass no edge of its level, on either side.
    covers: [errors.region]
    matrix: {t: targets where images and target != GL_TEXTURE_1D_ARRAY}
    steps:
      - other_texture: {}
      - patterned_storage: {target: $t.target}
      - patterned_size: {target: $t.target, level: $t.mipmaps}
      - for: {corner: [[-1, 0, 0], [0, -1, 0], [0, 0, -1], [$w, 0, 0], [0, $h, 0], [0, 0, $d]]}
        do: [refused_both_ways: {target: $t.target, level: $t.mipmaps, at: $corner, error: GL_INVALID_VALUE}]
      - for: {box: [[$w + 1, 1, 1], [1, $h + 1, 1], [1, 1, $d + 1]]}
        do: [refused_both_ways: {target: $t.target, level: $t.mipmaps, size: $box, error: GL_INVALID_VALUE}]
      - other_is_unchanged: {}
      - level_holds: {target: $t.target, level: $t.mipmaps, is: {pattern: 1 + $t.mipmaps}}
      - copy: {source: $other, source_target: GL_TEXTURE_2D_ARRAY, target: $t.target, level: $t.mipmaps, size: [$w, $h, $d]}

  - name: region_overflow
    about: An offset and a size whose sum wraps around still leave the image.
    covers: [errors.region]
    steps:
      - other_texture: {}
      - patterned_storage: {target: GL_TEXTURE_3D}
      - for: {corner: [[0x7FFFFFFF, 0, 0], [0, 0x7FFFFFFF, 0], [0, 0, 0x7FFFFFFF]]}
        do: [refused_both_ways: {target: GL_TEXTURE_3D, at: $corner, error: GL_INVALID_VALUE}]
      - other_is_unchanged: {}

  - name: block_alignment
    about: A region of a compressed image starts on a block, and ends on one or at the edge.
    covers: [errors.block-alignment]
    matrix: {f: formats GL_COMPRESSED_RGBA_S3TC_DXT5_EXT GL_COMPRESSED_RGBA_BPTC_UNORM GL_COMPRESSED_RGBA8_ETC2_EAC GL_COMPRESSED_RGBA_ASTC_8x5}
    steps:
      - let: {bw: $f.block_width, bh: $f.block_height}
      - empty_texture: {as: src, internal_format: $f.internal, size: [3 * $bw, 3 * $bh]}
      - empty_texture: {internal_format: $f.internal, size: [3 * $bw, 3 * $bh]}
      - for: {inside: [[1, 0, 0], [0, $bh - 1, 0]]}
        do:
          - copy: {from: $inside, size: [$bw, $bh, 1], error: GL_INVALID_VALUE}
          - copy: {at: $inside, size: [$bw, $bh, 1], error: GL_INVALID_VALUE}
      - copy: {size: [$bw + 1, $bh, 1], error: GL_INVALID_VALUE}
      - copy: {size: [$bw, $bh - 1, 1], error: GL_INVALID_VALUE}
      - copy: {from: [$bw, 0, 0], at: [0, $bh, 0], size: [2 * $bw, 2 * $bh, 1]}

  - name: blocks_must_fit
    about: Plain texels take a whole block each in a compressed destination, and blocks one texel each in a plain one.
    covers: [errors.region, errors.block-alignment]
    matrix: &sixteen_byte_blocks
      f:
        bptc: {internal: GL_COMPRESSED_RGBA_BPTC_UNORM, api: [glcore], needs: gl >= 4.2 or GL_ARB_texture_compression_bptc}
        etc2: {internal: GL_COMPRESSED_RGBA8_ETC2_EAC, api: [gles3]}
    steps:
      - empty_texture: {as: plain, internal_format: GL_RGBA32UI, size: [3, 3]}
      - empty_texture: {as: small, internal_format: $f.internal, size: [8, 8]}
      - empty_texture: {as: large, internal_format: $f.internal, size: [16, 16]}
      - copy: {source: $plain, destination: $small, size: [3, 1, 1], error: GL_INVALID_VALUE}
      - copy: {source: $plain, destination: $small, at: [0, 4, 0], size: [1, 2, 1], error: GL_INVALID_VALUE}
      - copy: {source: $plain, destination: $small, at: [2, 0, 0], error: GL_INVALID_VALUE}
      - copy: {source: $large, destination: $plain, size: [16, 4, 1], error: GL_INVALID_VALUE}
      - copy: {source: $plain, destination: $small, size: [2, 2, 1]}
      - copy: {source: $large, destination: $plain, size: [12, 12, 1]}

  - name: formats
    about: A plain format goes with those of its view class and no other, even of the same size.
    covers: [errors.formats]
    matrix: {f: formats GL_R8 GL_RG8 GL_RGB8 GL_RGBA8 GL_R32F GL_RGBA16F GL_RGBA32UI GL_RGB565 GL_DEPTH_COMPONENT16 GL_DEPTH24_STENCIL8}
    steps:
      - empty_texture: {as: src, internal_format: $f.internal}
      - for: {g: formats GL_R8UI GL_R16F GL_SRGB8 GL_R32UI GL_RGB10_A2 GL_RG32F GL_RGB32F GL_RGBA32F GL_RGBA4 GL_DEPTH_COMPONENT32F GL_DEPTH24_STENCIL8}
        do:
          - empty_texture: {internal_format: $g.internal}
          - if: $g.internal == $f.internal or ($g.view_class == $f.view_class and $f.view_class != GL_NONE)
            then: [copy: {}]
            else:
              - copy: {error: GL_INVALID_OPERATION}
              - copy: {source: $tex, destination: $src, error: GL_INVALID_OPERATION}

  - name: compressed_formats
    about: Compressed formats of different classes do not go together, though their blocks are alike in size.
    covers: [errors.formats]
    matrix:
      pair:
        rgtc_bptc: {a: GL_COMPRESSED_RG_RGTC2, b: GL_COMPRESSED_RGBA_BPTC_UNORM, api: [glcore], needs: gl >= 4.2 or GL_ARB_texture_compression_bptc}
        etc2_eac: {a: GL_COMPRESSED_RGB8_ETC2, b: GL_COMPRESSED_R11_EAC, api: [gles3]}
    steps:
      - empty_texture: {as: src, internal_format: $pair.a}
      - empty_texture: {internal_format: $pair.b}
      - copy: {size: [4, 4, 1], error: GL_INVALID_OPERATION}
      - copy: {source: $tex, destination: $src, size: [4, 4, 1], error: GL_INVALID_OPERATION}

  - name: block_size
    about: A compressed block is copied only to or from a colour texel of the same number of bits.
    covers: [errors.block-size]
    matrix: *sixteen_byte_blocks
    steps:
      - empty_texture: {as: blocks, internal_format: $f.internal}
      - for: {plain: [GL_RGBA8, GL_RG32UI, GL_RGBA16F, GL_RGB32UI, GL_DEPTH32F_STENCIL8]}
        do:
          - empty_texture: {internal_format: $plain}
          - copy: {source: $blocks, size: [4, 4, 1], error: GL_INVALID_OPERATION}
          - copy: {source: $tex, destination: $blocks, error: GL_INVALID_OPERATION}
      - empty_texture: {internal_format: GL_RGBA32I}
      - copy: {source: $blocks, size: [4, 4, 1]}

  - name: samples
    about: A copy neither resolves samples nor makes them.
    covers: [errors.samples]
    steps:
      - other_texture: {}
      - new_renderbuffer: {}
      - {glGetIntegerv: [GL_MAX_SAMPLES], as: most}
      - if: $most < 2
        then: [skip: The driver has no multisampling.]
      - glRenderbufferStorageMultisample: [GL_RENDERBUFFER, $most, GL_RGBA8, 8, 4]
      - refused_both_ways: {name: $renderbuffer, target: GL_RENDERBUFFER, error: GL_INVALID_OPERATION}
      - for: {t: targets where multisample}
        do:
          - patterned_storage: {target: $t.target}
          - refused_both_ways: {target: $t.target, error: GL_INVALID_OPERATION}
      - other_is_unchanged: {}
