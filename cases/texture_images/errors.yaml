spec: texture_images
define:
  # Tries one level with all four commands.
  level_is_rejected:
    takes: [bad]
    steps:
      - tex_image: {target: $t.image, level: $bad, size: [1, 1, 1]}
        error: GL_INVALID_VALUE
      - tex_sub_image: {target: $t.image, level: $bad, size: [1, 1, 1], data: $junk}
        error: GL_INVALID_VALUE
      - copy_tex_sub_image: {target: $t.image, level: $bad, from: [3, 5], size: [1, 1]}
        error: GL_INVALID_VALUE
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, level: $bad, from: [3, 5], size: [1, 1]}
            error: GL_INVALID_VALUE
  size_is_rejected:
    takes: [bad_w, bad_h, bad_d]
    steps:
      - tex_image: {target: $t.image, size: [$bad_w, $bad_h, $bad_d]}
        error: GL_INVALID_VALUE
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, from: [3, 5], size: [$bad_w, $bad_h]}
            error: GL_INVALID_VALUE
  size_is_accepted:
    takes: [good_w, good_h, good_d]
    steps:
      - tex_image: {target: $t.image, size: [$good_w, $good_h, $good_d]}
        error: [GL_NO_ERROR, GL_OUT_OF_MEMORY]
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, from: [3, 5], size: [$good_w, $good_h]}
            error: [GL_NO_ERROR, GL_OUT_OF_MEMORY]
  region_is_rejected:
    takes: [level: 0, at: [0, 0, 0], size]
    steps:
      - tex_sub_image: {target: $t.image, level: $level, at: $at, size: [$size.0, $size.1, 1], data: $junk}
        error: GL_INVALID_VALUE
      - copy_tex_sub_image: {target: $t.image, level: $level, at: $at, from: [3, 5], size: $size}
        error: GL_INVALID_VALUE
  pixels_are_rejected:
    takes: [bad_format, bad_type, code]
    steps:
      - tex_image: {target: $t.image, size: [4, 4, 1], format: $bad_format, type: $bad_type, data: $junk}
        error: $code
      - tex_sub_image: {target: $t.image, size: [4, 1, 1], format: $bad_format, type: $bad_type, data: $junk}
        error: $code
      # The checks hold where there is no pixel to read, too.
      - tex_image: {target: $t.image, size: [4, 4, 1], format: $bad_format, type: $bad_type}
        error: $code
      - tex_sub_image: {target: $t.image, size: [0, 1, 1], format: $bad_format, type: $bad_type, data: $junk}
        error: $code
  set_up:
    steps:
      - source: [GL_RGBA]
      - full_texture: []
cases:
  - name: target
    about: Each command takes only the image targets of its own dimension.
    covers: [errors.target]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - for: {bad: [0, GL_RGBA, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X - 1, GL_TEXTURE_BUFFER, GL_TEXTURE_2D_MULTISAMPLE,
          GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_1D_ARRAY, GL_TEXTURE_RECTANGLE,
          GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY]}
        do:
          - if: $t.dims != ($bad == GL_TEXTURE_1D) + 3 * ($bad == GL_TEXTURE_3D or $bad == GL_TEXTURE_2D_ARRAY or $bad == GL_TEXTURE_CUBE_MAP_ARRAY)
              + 2 * ($bad == GL_TEXTURE_2D or $bad == GL_TEXTURE_CUBE_MAP_POSITIVE_X or $bad == GL_TEXTURE_1D_ARRAY or $bad == GL_TEXTURE_RECTANGLE)
            then:
              - tex_image: {target: $bad, dims: $t.dims, size: [1, 1, 1], data: $junk}
                error: GL_INVALID_ENUM
              - tex_sub_image: {target: $bad, dims: $t.dims, size: [1, 1, 1], data: $junk}
                error: GL_INVALID_ENUM
              - copy_tex_sub_image: {target: $bad, dims: $t.dims, from: [3, 5], size: [1, 1]}
                error: GL_INVALID_ENUM
              - if: $t.dims < 3
                then:
                  - copy_tex_image: {target: $bad, dims: $t.dims, from: [3, 5], size: [1, 1]}
                    error: GL_INVALID_ENUM
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.proxy, from: [3, 5], size: [1, 1]}
            error: GL_INVALID_ENUM
      - copy_tex_sub_image: {target: $t.proxy, from: [3, 5], size: [1, 1]}
        error: GL_INVALID_ENUM
      - if: es
        then:
          - for: {desktop: [$t.proxy, GL_TEXTURE_1D_ARRAY]}
            do:
              - tex_image: {target: $desktop, dims: $t.dims, size: [1, 1, 1], data: $junk}
                error: GL_INVALID_ENUM
      - intact_except: [-1]
  - name: level
    about: Levels run from 0 to the logarithm of the largest size.
    covers: [errors.level, behaviour.sizes]
    matrix: {t: $mipmapped}
    steps:
      - set_up: []
      - glGetIntegerv: [$t.limit]
        as: largest
      - level_is_rejected: [-1]
      - level_is_rejected: [log2($largest) + 1]
      - level_is_rejected: [0x7FFFFFFF]
      - unchanged: []
  - name: rectangle_level
    about: A rectangle texture has only level 0.
    covers: [errors.level]
    matrix: {t: $only_rectangle}
    steps:
      - set_up: []
      - level_is_rejected: [1]
      - unchanged: []
  - name: negative_size
    about: A negative size is rejected in each dimension by each command.
    covers: [errors.negative-size]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - size_is_rejected: [-1, -1, 1]
      - size_is_rejected: [-1, 1, 1]
      - region_is_rejected: {at: [2, 0, 0], size: [-1, 1]}
      - if: $t.dims > 1
        then:
          - size_is_rejected: [1, -1, 1]
          - region_is_rejected: {at: [0, 2, 0], size: [1, -1]}
          # An empty side excuses no other.
          - size_is_rejected: [-1, 0, 1]
          - region_is_rejected: {at: [2, 0, 0], size: [-1, 0]}
          - region_is_rejected: {at: [0, 2, 0], size: [0, -1]}
      - if: $t.dims > 2
        then:
          - size_is_rejected: [1, 1, -1]
          - tex_sub_image: {target: $t.image, at: [0, 0, 2], size: [1, 1, -1], data: $junk}
            error: GL_INVALID_VALUE
      - unchanged: []
  - name: too_large
    about: The largest size is accepted in each dimension and one more is not.
    covers: [errors.too-large, behaviour.sizes]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - glGetIntegerv: [$t.limit]
        as: largest
      - if: $t.bind == GL_TEXTURE_CUBE_MAP
        then:
          - size_is_rejected: [$largest + 1, $largest + 1, 1]
        else:
          - size_is_rejected: [$largest + 1, 1, 1]
      - if: $t.mh
        then:
          - size_is_rejected: [1, $largest + 1, 1]
      - if: $t.md
        then:
          - size_is_rejected: [1, 1, $largest + 1]
      - unchanged: []
      - if: $t.bind != GL_TEXTURE_CUBE_MAP
        then:
          - nearest_texture: [wide, $t.bind]
          - size_is_accepted: [$largest, 1, 1]
      - if: $t.mh and $t.bind != GL_TEXTURE_CUBE_MAP
        then:
          - size_is_accepted: [1, $largest, 1]
      - if: $t.md
        then:
          - size_is_accepted: [1, 1, $largest]
  - name: too_many_layers
    about: An array may have as many layers as the limit says and no more.
    covers: [errors.too-large, behaviour.sizes]
    matrix: {t: $arrays}
    steps:
      - set_up: []
      - glGetIntegerv: [GL_MAX_ARRAY_TEXTURE_LAYERS]
        as: layers
      - size_is_rejected: [1, 1 + $layers * (3 - $t.dims), $layers + 1]
      - unchanged: []
      - for: {level: [0, 1]}
        do:
          - tex_image: {target: $t.image, level: $level, size: [1, 1 + ($layers - 1) * (3 - $t.dims), $layers]}
  - name: border
    about: The border is 0, or in the compatibility profile 1 on any target but a rectangle.
    covers: [errors.border]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - for: {bad: [-1, 1, 2]}
        do:
          - if: $bad != 1 or es or core or $t.bind == GL_TEXTURE_RECTANGLE
            then:
              - tex_image: {target: $t.image, size: [4 + 2 * $bad, 4 + 2 * $bad, 4 + 2 * $bad], border: $bad, data: $junk}
                error: GL_INVALID_VALUE
              - if: $t.dims < 3
                then:
                  - copy_tex_image: {target: $t.image, from: [3, 5], size: [4 + 2 * $bad, 4 + 2 * $bad], border: $bad}
                    error: GL_INVALID_VALUE
      - unchanged: []
  - name: face_not_square
    about: Each cube face must be square.
    covers: [errors.cube-not-square]
    matrix: {t: $cube_faces}
    steps:
      - set_up: []
      - size_is_rejected: [8, 4, 1]
      - size_is_rejected: [4, 8, 1]
      - size_is_rejected: [4, 0, 1]
      - tex_image: {target: $t.image, level: 1, size: [2, 4, 1], data: $junk}
        error: GL_INVALID_VALUE
      - copy_tex_image: {target: $t.image, level: 1, from: [3, 5], size: [4, 2]}
        error: GL_INVALID_VALUE
      - unchanged: []
  - name: internal_format
    about: An unknown internal format is rejected; the versions differ on the code.
    covers: [errors.internal-format]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - for: {bad: [0, 5, GL_TEXTURE_2D]}
        do:
          - if: es
            then:
              - tex_image: {target: $t.image, internal_format: $bad, size: [4, 4, 1], data: $junk}
                error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]
            else:
              - tex_image: {target: $t.image, internal_format: $bad, size: [4, 4, 1], data: $junk}
                error: GL_INVALID_VALUE
          - if: $t.dims < 3
            then:
              - copy_tex_image: {target: $t.image, internal_format: $bad, from: [3, 5], size: [4, 4]}
                error: [GL_INVALID_VALUE, GL_INVALID_ENUM]
      # Only TexImage of the compatibility profile takes a count of components.
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, internal_format: 4, from: [3, 5], size: [4, 4]}
            error: [GL_INVALID_VALUE, GL_INVALID_ENUM]
      - if: es or core
        then:
          - tex_image: {target: $t.image, internal_format: 4, size: [4, 4, 1], data: $junk}
            error: [GL_INVALID_VALUE, GL_INVALID_OPERATION]
      - unchanged: []
  - name: format_or_type
    about: An unknown format or type is rejected.
    covers: [errors.format-or-type]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      # On ES the combination is in no table either, which is an error of its own.
      - if: es
        then:
          - pixels_are_rejected: [GL_TEXTURE_2D, GL_UNSIGNED_BYTE, [GL_INVALID_ENUM, GL_INVALID_OPERATION]]
          - pixels_are_rejected: [GL_RGBA, GL_RGBA, [GL_INVALID_ENUM, GL_INVALID_OPERATION]]
        else:
          - pixels_are_rejected: [GL_TEXTURE_2D, GL_UNSIGNED_BYTE, GL_INVALID_ENUM]
          - pixels_are_rejected: [GL_RGBA, GL_RGBA, GL_INVALID_ENUM]
      - unchanged: []
  - name: mismatch
    about: Pixels whose format and type do not suit each other, or the image, are rejected.
    covers: [errors.format-mismatch]
    matrix:
      t: $common
      p:
        rgba_565: {format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_6_5}
        rgb_4444: {format: GL_RGB, type: GL_UNSIGNED_SHORT_4_4_4_4}
        rgb_5551: {format: GL_RGB, type: GL_UNSIGNED_SHORT_5_5_5_1}
        rgb: {format: GL_RGB, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
        luminance: {format: GL_LUMINANCE, type: GL_UNSIGNED_BYTE, api: [gles2, gles3]}
        depth: {format: GL_DEPTH_COMPONENT, type: GL_UNSIGNED_SHORT, api: [gl, glcore, gles3]}
        integer: {format: GL_RGBA_INTEGER, type: GL_UNSIGNED_BYTE, api: [glcore, gles3]}
    steps:
      - full_texture: []
      - pixels_are_rejected: [$p.format, $p.type, GL_INVALID_OPERATION]
      - unchanged: []
  - name: region
    about: A region may not pass any edge of its level.
    covers: [errors.region]
    matrix: {t: $targets, which: {base: {level: 0}, mip: {level: 1}}}
    steps:
      - let: {level: "min($which.level, $t.top)"}
      - set_up: []
      - measure: [$level]
      - region_is_rejected: {level: $level, at: [-1, 0, 0], size: [2, 1]}
      - region_is_rejected: {level: $level, at: [$lw - 1, 0, 0], size: [2, 1]}
      - region_is_rejected: {level: $level, size: [$lw + 1, 1]}
      - if: $t.dims > 1
        then:
          - region_is_rejected: {level: $level, at: [0, -1, 0], size: [1, 2]}
          - region_is_rejected: {level: $level, at: [0, $lh - 1, 0], size: [1, 2]}
      - if: $t.dims > 2
        then:
          - region_is_rejected: {level: $level, at: [0, 0, -1], size: [1, 1]}
          - region_is_rejected: {level: $level, at: [0, 0, $ld], size: [1, 1]}
          - tex_sub_image: {target: $t.image, level: $level, at: [0, 0, $ld - 1], size: [1, 1, 2], data: $junk}
            error: GL_INVALID_VALUE
      - intact_except: [-1]
  - name: region_overflow
    about: An offset and a size whose sum wraps around still leave the image.
    covers: [errors.region]
    api: [glcore, gles3]
    matrix: {t: {texture_2d: $targets.texture_2d, array_2d: $targets.array_2d}}
    steps:
      - set_up: []
      - region_is_rejected: {at: [0x7FFFFFFF, 0, 0], size: [1, 1]}
      - region_is_rejected: {at: [0, 0x7FFFFFFF, 0], size: [1, 1]}
      - if: $t.dims > 2
        then:
          - region_is_rejected: {at: [0, 0, 0x7FFFFFFF], size: [1, 1]}
      - unchanged: []
  - name: empty_region
    about: A region without texels is checked like any other.
    covers: [errors.region, errors.level]
    matrix: {t: $common}
    steps:
      - set_up: []
      - region_is_rejected: {at: [$t.w + 1, 0, 0], size: [0, 1]}
      - region_is_rejected: {at: [0, -1, 0], size: [0, 0]}
      - region_is_rejected: {size: [$t.w + 1, 0]}
      - region_is_rejected: {level: -1, size: [0, 0]}
      - unchanged: []
  - name: region_of_its_own_face
    about: A region is held against the face that it names, however large the others are.
    covers: [errors.region, errors.undefined-image]
    matrix: {t: $only_cube_map}
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, $t.bind]
      - for: {face: $faces}
        do:
          - tex_sub_image: {target: $face, size: [1, 1, 1], data: $junk}
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
          - copy_tex_sub_image: {target: $face, from: [3, 5], size: [1, 1]}
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
          - glTexImage2D: [$face, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, white]
          - tex_sub_image: {target: $face, size: [5, 1, 1], data: $junk}
            error: GL_INVALID_VALUE
          - copy_tex_sub_image: {target: $face, from: [3, 5], size: [1, 5]}
            error: GL_INVALID_VALUE
          - fill: [$face, 0, {pattern: $face % 8 * 8}]
      - unchanged: []
  - name: desktop_mismatch
    about: The one-dimensional and rectangle targets reject the same pixels as the others.
    covers: [errors.format-mismatch]
    api: [glcore]
    matrix: {t: $desktop_planes}
    steps:
      - full_texture: []
      - pixels_are_rejected: [GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION]
      - pixels_are_rejected: [GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION]
      - pixels_are_rejected: [GL_DEPTH_COMPONENT, GL_FLOAT, GL_INVALID_OPERATION]
      - unchanged: []
  - name: es_converts_nothing
    about: On ES an image without a sized format takes pixels of that very format alone.
    covers: [errors.format-mismatch]
    api: [gles2, gles3]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {own: &bases [GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA]}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, $own, 4, 2, 0, $own, GL_UNSIGNED_BYTE, {pattern: 1}]
          - for: {other: *bases}
            do:
              - if: $other != $own
                then:
                  - {glTexImage2D: [GL_TEXTURE_2D, 0, $own, 4, 2, 0, $other, GL_UNSIGNED_BYTE, $junk], error: GL_INVALID_OPERATION}
                  - {glTexSubImage2D: [GL_TEXTURE_2D, 0, 0, 0, 4, 2, $other, GL_UNSIGNED_BYTE, $junk], error: GL_INVALID_OPERATION}
          - draw: {size: [4, 2], is: {pattern: 1, stored: $own}}
  - name: packed_types
    about: Each packed type goes only with formats of as many components.
    covers: [errors.format-mismatch]
    api: [gl, glcore]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - for: {three: [GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV]}
        do:
          - for: {other: [GL_RED, GL_RGBA, GL_BGRA]}
            do:
              - pixels_are_rejected: [$other, $three, GL_INVALID_OPERATION]
      - for: {four: [GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
          GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV]}
        do:
          - for: {other: [GL_RED, GL_RGB, GL_BGR]}
            do:
              - pixels_are_rejected: [$other, $four, GL_INVALID_OPERATION]
      - unchanged: []
  - name: colour_for_other_kinds
    about: Neither an integer image nor a depth image takes normalised colours, and a 3D image holds no depth.
    covers: [errors.format-mismatch]
    api: [glcore, gles3]
    matrix: {t: $common}
    steps:
      - full_texture: []
      - for: {kind: [GL_RGBA8UI, GL_RGBA8I, GL_DEPTH_COMPONENT16]}
        do:
          - tex_image: {target: $t.image, internal_format: $kind, size: [4, 4, 1]}
            error: GL_INVALID_OPERATION
      - if: $t.md
        then:
          - tex_image: {target: $t.image, internal_format: GL_DEPTH_COMPONENT16, size: [4, 4, 1], format: GL_DEPTH_COMPONENT,
              type: GL_UNSIGNED_SHORT}
            error: GL_INVALID_OPERATION
          - tex_image: {target: $t.image, internal_format: GL_DEPTH24_STENCIL8, size: [4, 4, 1], format: GL_DEPTH_STENCIL,
              type: GL_UNSIGNED_INT_24_8}
            error: GL_INVALID_OPERATION
      - unchanged: []
      - tex_image: {target: $t.image, internal_format: GL_RGBA8UI, size: [4, 4, 1], format: GL_RGBA_INTEGER}
      - tex_sub_image: {target: $t.image, size: [1, 1, 1], data: $junk}
        error: GL_INVALID_OPERATION
      - if: not $t.md
        then:
          - tex_image: {target: $t.image, internal_format: GL_DEPTH_COMPONENT16, size: [4, 4, 1], format: GL_DEPTH_COMPONENT,
              type: GL_UNSIGNED_SHORT}
          - tex_sub_image: {target: $t.image, size: [1, 1, 1], data: $junk}
            error: GL_INVALID_OPERATION
  - name: es2_npot_level
    about: On plain ES 2.0 only level 0 may have a size that is no power of two.
    covers: [behaviour.es2-npot]
    api: [gles2]
    needs: $plain_es2
    matrix: {t: $only_2d}
    steps:
      - set_up: []
      - for: {s: {wide: {w: 6, h: 4}, tall: {w: 8, h: 3}}}
        do:
          - tex_image: {target: $t.image, level: 1, size: [$s.w, $s.h, 1], data: $junk}
            error: GL_INVALID_VALUE
          - copy_tex_image: {target: $t.image, level: 1, from: [3, 5], size: [$s.w, $s.h]}
            error: GL_INVALID_VALUE
      - use_mipmaps: []
      - samples_level: [1]
  - name: undefined_image
    about: An image that was never defined cannot be updated; the region is outside it too.
    covers: [errors.undefined-image]
    matrix: {t: $mipmapped}
    steps:
      - source: [GL_RGBA]
      - nearest_texture: [tex, $t.bind]
      - for: {level: [0, 1]}
        do:
          - tex_sub_image: {target: $t.image, level: $level, size: [1, 1, 1], data: $junk}
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
          - copy_tex_sub_image: {target: $t.image, level: $level, from: [3, 5], size: [1, 1]}
            error: [GL_INVALID_OPERATION, GL_INVALID_VALUE]
          - fill_faces: [$level]
      - unchanged: []
  - name: copy_from_incomplete_framebuffer
    about: Nothing is copied from an incomplete framebuffer.
    covers: [errors.copy-incomplete-framebuffer]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - new_framebuffer: []
      # The read buffer has no image either, which is an error of its own.
      - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [1, 1]}
        error: [GL_INVALID_FRAMEBUFFER_OPERATION, GL_INVALID_OPERATION]
      - nearest_texture: [empty, GL_TEXTURE_2D]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $empty, 0]
      - glBindTexture: [$t.bind, $tex]
      - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [1, 1]}
        error: GL_INVALID_FRAMEBUFFER_OPERATION
      - if: $t.dims < 3
        then:
          - copy_tex_image: {target: $t.image, from: [3, 5], size: [4, 4]}
            error: GL_INVALID_FRAMEBUFFER_OPERATION
      - unchanged: []
  - name: copy_without_read_buffer
    about: Nothing is copied while no colour buffer is selected for reading.
    covers: [errors.copy-no-read-buffer]
    api: [gl, glcore, gles3]
    matrix: {t: $planes}
    steps:
      - set_up: []
      - glReadBuffer: [GL_NONE]
      - copy_tex_image: {target: $t.image, from: [3, 5], size: [4, 4]}
        error: GL_INVALID_OPERATION
      - unchanged: []
  - name: sub_copy_without_read_buffer
    about: Nothing is updated while no colour buffer is selected for reading.
    covers: [errors.copy-no-read-buffer]
    api: [gl, glcore, gles3]
    matrix: {t: $common}
    steps:
      - set_up: []
      - glReadBuffer: [GL_NONE]
      - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [1, 1]}
        error: GL_INVALID_OPERATION
      - unchanged: []
  - name: copy_adds_no_component
    about: On ES a colour buffer without alpha cannot fill an image with alpha.
    covers: [errors.copy-components]
    api: [gles2, gles3]
    matrix: {t: $planes}
    steps:
      - source: [GL_RGB]
      - full_texture: []
      - for: {wanted_format: [GL_RGBA, GL_ALPHA, GL_LUMINANCE_ALPHA]}
        do:
          - copy_tex_image: {target: $t.image, internal_format: $wanted_format, from: [3, 5], size: [4, 4]}
            error: GL_INVALID_OPERATION
      - unchanged: []
      - copy_tex_image: {target: $t.image, internal_format: GL_RGB, from: [3, 5], size: [4, 4]}
  - name: sub_copy_adds_no_component
    about: On ES a colour buffer without alpha cannot update an image with alpha.
    covers: [errors.copy-components]
    api: [gles2, gles3]
    matrix: {t: $common}
    steps:
      - source: [GL_RGB]
      - full_texture: []
      - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [1, 1]}
        error: GL_INVALID_OPERATION
      - unchanged: []
  - name: copy_keeps_the_kind
    about: A normalised, linear colour buffer cannot fill an integer image, nor on ES an sRGB one.
    covers: [errors.copy-kind]
    api: [glcore, gles3]
    matrix:
      t: $planes
      f:
        rgba8ui: {internal: GL_RGBA8UI, format: GL_RGBA_INTEGER, type: GL_UNSIGNED_BYTE}
        rgba8i: {internal: GL_RGBA8I, format: GL_RGBA_INTEGER, type: GL_BYTE}
        srgb8_alpha8: {internal: GL_SRGB8_ALPHA8, format: GL_RGBA, type: GL_UNSIGNED_BYTE, api: [gles3]}
    steps:
      - set_up: []
      - copy_tex_image: {target: $t.image, internal_format: $f.internal, from: [3, 5], size: [4, 4]}
        error: GL_INVALID_OPERATION
      - unchanged: []
      - tex_image: {target: $t.image, internal_format: $f.internal, size: [4, 4, 1], format: $f.format, type: $f.type}
      # ES gives the error for the encoding to CopyTexImage2D alone.
      - if: $f.format == GL_RGBA_INTEGER
        then:
          - copy_tex_sub_image: {target: $t.image, from: [3, 5], size: [1, 1]}
            error: GL_INVALID_OPERATION
  - name: smaller_than_its_border
    about: With a border, each side that has one is at least 2 long.
    covers: [errors.smaller-than-border]
    api: [gl]
    matrix: {t: $plain}
    steps:
      - set_up: []
      - tex_image: {target: $t.image, size: [1, 4, 4], border: 1, error: GL_INVALID_VALUE}
      - if: $t.dims > 1
        then: [tex_image: {target: $t.image, size: [4, 1, 4], border: 1, error: GL_INVALID_VALUE}]
      - if: $t.dims > 2
        then: [tex_image: {target: $t.image, size: [4, 4, 1], border: 1, error: GL_INVALID_VALUE}]
        else: [copy_tex_image: {target: $t.image, size: [1, 4], border: 1, error: GL_INVALID_VALUE}]
      - unchanged: []
      - tex_image: {target: $t.image, size: [3, 3, 3], border: 1}
