spec: texture_images
define:
  # Tries one level with all four commands.
  level_is_rejected:
    takes: [bad, update_raises]
    steps:
      - tex_image: [$t.image, $bad, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_INVALID_VALUE]
      - sub_image: [$t.image, $bad, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, $update_raises]
      - copy_sub_image: [$t.image, $bad, 0, 0, 0, 1, 1, $update_raises]
      - if: $t.dims < 3
        then:
          - copy_image: [$t.image, $bad, GL_RGBA, 1, 1, 0, GL_INVALID_VALUE]
  size_is_rejected:
    takes: [bad_w, bad_h, bad_d]
    steps:
      - tex_image: [$t.image, 0, GL_RGBA, $bad_w, $bad_h, $bad_d, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_INVALID_VALUE]
      - if: $t.dims < 3
        then:
          - copy_image: [$t.image, 0, GL_RGBA, $bad_w, $bad_h, 0, GL_INVALID_VALUE]
  region_is_rejected:
    takes: [in_level, rx, ry, rz, rw, rh]
    steps:
      - sub_image: [$t.image, $in_level, $rx, $ry, $rz, $rw, $rh, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_VALUE]
      - copy_sub_image: [$t.image, $in_level, $rx, $ry, $rz, $rw, $rh, GL_INVALID_VALUE]
  pixels_are_rejected:
    takes: [bad_format, bad_type, code]
    steps:
      - tex_image: [$t.image, 0, GL_RGBA, 4, 4, 1, 0, $bad_format, $bad_type, $junk, $code]
      - sub_image: [$t.image, 0, 0, 0, 0, 4, 1, 1, $bad_format, $bad_type, $junk, $code]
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
      - for: {bad: [0, GL_RGBA, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X - 1, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D]}
        do:
          - if: not ($bad == GL_TEXTURE_1D and $t.dims == 1 or $bad == GL_TEXTURE_2D and $t.dims == 2 or $bad == GL_TEXTURE_3D and $t.dims == 3)
            then:
              - tex_image: [$bad, 0, GL_RGBA, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_ENUM]
              - sub_image: [$bad, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_ENUM]
              - copy_sub_image: [$bad, 0, 0, 0, 0, 1, 1, GL_INVALID_ENUM]
              - if: $t.dims < 3
                then:
                  - copy_image: [$bad, 0, GL_RGBA, 1, 1, 0, GL_INVALID_ENUM]
      - intact_except: [-1]
  - name: level
    about: Levels run from 0 to the logarithm of the largest size.
    covers: [errors.level, behaviour.sizes]
    matrix: {t: $mipmapped}
    steps:
      - set_up: []
      - glGetIntegerv: [$t.limit]
        as: largest
      # No such level is defined either, which is an error of its own for an update.
      - level_is_rejected: [-1, [GL_INVALID_VALUE, GL_INVALID_OPERATION]]
      - level_is_rejected: [log2($largest) + 1, [GL_INVALID_VALUE, GL_INVALID_OPERATION]]
      - level_is_rejected: [0x7FFFFFFF, [GL_INVALID_VALUE, GL_INVALID_OPERATION]]
      - unchanged: []
  - name: rectangle_level
    about: A rectangle texture has only level 0.
    covers: [errors.level]
    matrix: {t: $only_rectangle}
    steps:
      - set_up: []
      - level_is_rejected: [1, [GL_INVALID_VALUE, GL_INVALID_OPERATION]]
      - unchanged: []
  - name: negative_size
    about: A negative size is rejected in each dimension by each command.
    covers: [errors.negative-size]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - size_is_rejected: [-1, -1, 1]
      - size_is_rejected: [-1, 1, 1]
      - region_is_rejected: [0, 2, 0, 0, -1, 1]
      - if: $t.dims > 1
        then:
          - size_is_rejected: [1, -1, 1]
          - region_is_rejected: [0, 0, 2, 0, 1, -1]
      - if: $t.dims > 2
        then:
          - size_is_rejected: [1, 1, -1]
          - sub_image: [$t.image, 0, 0, 0, 2, 1, 1, -1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_VALUE]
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
          - new_texture: [wide, $t.bind]
          - tex_image: [$t.image, 0, GL_RGBA, $largest, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, [GL_NO_ERROR, GL_OUT_OF_MEMORY]]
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
      - tex_image: [$t.image, 0, GL_RGBA, 1, 1 + ($layers - 1) * (3 - $t.dims), $layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
  - name: border
    about: The border is 0, or in the compatibility profile 0 or 1.
    covers: [errors.border]
    matrix: {t: $targets}
    steps:
      - set_up: []
      - for: {bad: [-1, 1, 2]}
        do:
          - if: $bad != 1 or es or core
            then:
              - tex_image: [$t.image, 0, GL_RGBA, 4 + 2 * $bad, 4 + 2 * $bad, 4 + 2 * $bad, $bad, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_VALUE]
              - if: $t.dims < 3
                then:
                  - copy_image: [$t.image, 0, GL_RGBA, 4 + 2 * $bad, 4 + 2 * $bad, $bad, GL_INVALID_VALUE]
      - unchanged: []
  - name: face_not_square
    about: Each cube face must be square.
    covers: [errors.cube-not-square]
    matrix: {t: $cube_faces}
    steps:
      - set_up: []
      - size_is_rejected: [8, 4, 1]
      - size_is_rejected: [4, 8, 1]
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
              - tex_image: [$t.image, 0, $bad, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, $junk, [GL_INVALID_VALUE, GL_INVALID_OPERATION]]
            else:
              - tex_image: [$t.image, 0, $bad, 4, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_VALUE]
          - if: $t.dims < 3
            then:
              - copy_image: [$t.image, 0, $bad, 4, 4, 0, [GL_INVALID_VALUE, GL_INVALID_ENUM]]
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
      - region_is_rejected: [$level, -1, 0, 0, 2, 1]
      - region_is_rejected: [$level, $lw - 1, 0, 0, 2, 1]
      - region_is_rejected: [$level, 0, 0, 0, $lw + 1, 1]
      - if: $t.dims > 1
        then:
          - region_is_rejected: [$level, 0, -1, 0, 1, 2]
          - region_is_rejected: [$level, 0, $lh - 1, 0, 1, 2]
      - if: $t.dims > 2
        then:
          - region_is_rejected: [$level, 0, 0, -1, 1, 1]
          - region_is_rejected: [$level, 0, 0, $ld, 1, 1]
          - sub_image: [$t.image, $level, 0, 0, $ld - 1, 1, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_VALUE]
      - intact_except: [-1]
  - name: undefined_image
    about: An image that was never defined cannot be updated; the region is outside it too.
    covers: [errors.undefined-image]
    matrix: {t: $mipmapped}
    steps:
      - source: [GL_RGBA]
      - new_texture: [tex, $t.bind]
      - for: {level: [0, 1]}
        do:
          - sub_image: [$t.image, $level, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, [GL_INVALID_OPERATION, GL_INVALID_VALUE]]
          - copy_sub_image: [$t.image, $level, 0, 0, 0, 1, 1, [GL_INVALID_OPERATION, GL_INVALID_VALUE]]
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
      - copy_sub_image: [$t.image, 0, 0, 0, 0, 1, 1, [GL_INVALID_FRAMEBUFFER_OPERATION, GL_INVALID_OPERATION]]
      - new_texture: [empty, GL_TEXTURE_2D]
      - glFramebufferTexture2D: [GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, $empty, 0]
      - glBindTexture: [$t.bind, $tex]
      - copy_sub_image: [$t.image, 0, 0, 0, 0, 1, 1, GL_INVALID_FRAMEBUFFER_OPERATION]
      - if: $t.dims < 3
        then:
          - copy_image: [$t.image, 0, GL_RGBA, 4, 4, 0, GL_INVALID_FRAMEBUFFER_OPERATION]
      - unchanged: []
  - name: copy_without_read_buffer
    about: Nothing is copied while no colour buffer is selected for reading.
    covers: [errors.copy-no-read-buffer]
    api: [gl, glcore, gles3]
    matrix: {t: $planes}
    steps:
      - set_up: []
      - glReadBuffer: [GL_NONE]
      - copy_image: [$t.image, 0, GL_RGBA, 4, 4, 0, GL_INVALID_OPERATION]
      - unchanged: []
  - name: sub_copy_without_read_buffer
    about: Nothing is updated while no colour buffer is selected for reading.
    covers: [errors.copy-no-read-buffer]
    api: [gl, glcore, gles3]
    matrix: {t: $common}
    steps:
      - set_up: []
      - glReadBuffer: [GL_NONE]
      - copy_sub_image: [$t.image, 0, 0, 0, 0, 1, 1, GL_INVALID_OPERATION]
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
          - copy_image: [$t.image, 0, $wanted_format, 4, 4, 0, GL_INVALID_OPERATION]
      - unchanged: []
      - copy_image: [$t.image, 0, GL_RGB, 4, 4, 0, GL_NO_ERROR]
  - name: sub_copy_adds_no_component
    about: On ES a colour buffer without alpha cannot update an image with alpha.
    covers: [errors.copy-components]
    api: [gles2, gles3]
    matrix: {t: $planes}
    steps:
      - source: [GL_RGB]
      - full_texture: []
      - copy_sub_image: [$t.image, 0, 0, 0, 0, 1, 1, GL_INVALID_OPERATION]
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
      - copy_image: [$t.image, 0, $f.internal, 4, 4, 0, GL_INVALID_OPERATION]
      - unchanged: []
      - tex_image: [$t.image, 0, $f.internal, 4, 4, 1, 0, $f.format, $f.type, null, GL_NO_ERROR]
      - copy_sub_image: [$t.image, 0, 0, 0, 0, 1, 1, GL_INVALID_OPERATION]
