spec: texture_images
api: [gl, glcore]
cases:
  - name: level_sizes
    about: Each level reports its own size and internal format, and width 0 until it is defined.
    covers: [state.level-parameters]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.1
    matrix: {t: $every_image}
    steps:
      - nearest_texture: [tex, $t.bind]
      - for: {level: $t.levels}
        do:
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_WIDTH, 0]
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_RED_SIZE, 0]
          - if: $t.dims > 1
            then:
              - level_parameter_is: [$t.image, $level, GL_TEXTURE_HEIGHT, 0]
          - if: $t.dims > 2
            then:
              - level_parameter_is: [$t.image, $level, GL_TEXTURE_DEPTH, 0]
          - measure: [$level]
          - tex_image: {target: $t.image, level: $level, internal_format: GL_RGB8, size: [$lw, $lh, $ld], format: GL_RGB}
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_WIDTH, $lw]
          - if: $t.dims > 1
            then:
              - level_parameter_is: [$t.image, $level, GL_TEXTURE_HEIGHT, $lh]
          - if: $t.dims > 2
            then:
              - level_parameter_is: [$t.image, $level, GL_TEXTURE_DEPTH, $ld]
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_INTERNAL_FORMAT, GL_RGB8]
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_BLUE_SIZE, {min: 1}]
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_ALPHA_SIZE, 0]
          - level_parameter_is: [$t.image, $level, GL_TEXTURE_COMPRESSED, 0]
  - name: level_query_errors
    about: A level query needs an image target, a level that can exist and a level parameter.
    covers: [errors.level-query]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.1
    matrix: {t: $mipmapped, get: [glGetTexLevelParameteriv, glGetTexLevelParameterfv]}
    steps:
      - full_texture: []
      - glGetIntegerv: [$t.limit]
        as: largest
      - $get: [$t.image, log2($largest), GL_TEXTURE_WIDTH]
        returns: $largest == $t.w
      - $get: [$t.image, log2($largest) + 1, GL_TEXTURE_WIDTH]
        error: GL_INVALID_VALUE
      - $get: [$t.image, -1, GL_TEXTURE_WIDTH]
        error: GL_INVALID_VALUE
      - $get: [$t.image, 0, GL_TEXTURE_MIN_FILTER]
        error: GL_INVALID_ENUM
      - $get: [GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH]
        error: GL_INVALID_ENUM
  - name: rectangle_has_one_level
    about: Only level 0 of a rectangle texture can be asked about.
    covers: [errors.level-query]
    matrix: {t: $only_rectangle}
    steps:
      - full_texture: []
      - {glGetTexLevelParameteriv: [$t.image, 1, GL_TEXTURE_WIDTH], error: GL_INVALID_VALUE}
  - name: legacy_components
    about: Luminance and intensity are components of their own, and not red.
    covers: [state.level-parameters]
    api: [gl]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {f: {luminance: [GL_LUMINANCE8, 1, 0, 0], both: [GL_LUMINANCE_ALPHA, 1, 0, 1], intensity: [GL_INTENSITY8, 0, 1, 0], alpha: [GL_ALPHA8, 0, 0, 1]}}
        do:
          - glTexImage2D: [GL_TEXTURE_2D, 0, $f.0, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
          - level_parameter_is: [GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, $f.0]
          - for: {c: {red: [GL_TEXTURE_RED_SIZE, 0], luminance: [GL_TEXTURE_LUMINANCE_SIZE, $f.1], intensity: [GL_TEXTURE_INTENSITY_SIZE, $f.2], alpha: [GL_TEXTURE_ALPHA_SIZE, $f.3]}}
            do:
              - level_parameter_is: [GL_TEXTURE_2D, 0, $c.0, {min: $c.1, max: 64 * $c.1}]
  - name: proxy_limits_each_side
    about: A proxy has zeros for too great a height, depth or number of layers alone.
    covers: [state.proxy]
    api: [glcore]
    matrix: {t: {texture_2d: $targets.texture_2d, texture_3d: $targets.texture_3d, array_1d: $targets.array_1d, array_2d: $targets.array_2d}}
    steps:
      - glGetIntegerv: [$t.limit + (GL_MAX_ARRAY_TEXTURE_LAYERS - $t.limit) * ($t.dims - 1 > $t.mh + $t.md)]
        as: most
      - for: {extra: [0, 1]}
        do:
          - let: {last_side: $most + $extra * $most}
          - tex_image: {target: $t.proxy, internal_format: GL_RGBA8, size: [1, 1 + ($last_side - 1) * (3 - $t.dims), $last_side]}
          - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 1 - $extra]
  - name: get_image_of_each_face_and_level
    about: GetTexImage reads the named face and level of the active unit's texture, and no level past the limit.
    covers: [behaviour.get-image, errors.get-image]
    matrix: {t: $common}
    steps:
      - nearest_texture: [other, $t.bind]
      - glActiveTexture: [GL_TEXTURE1]
      - full_texture: []
      - intact_except: [-1]
      - {glGetIntegerv: [$t.limit], as: largest}
      - {glGetTexImage: [$t.image, log2($largest) + 1, GL_RGBA, GL_UNSIGNED_BYTE], size: [1, 1], error: GL_INVALID_VALUE}
  - name: proxy
    about: A proxy takes the size of an image that fits and zeros for one that does not, and no texture changes.
    covers: [state.proxy]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 0]
      - tex_image: {target: $t.proxy, internal_format: GL_RGBA8, size: [8, 8, 2]}
      - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 8]
      - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_INTERNAL_FORMAT, GL_RGBA8]
      - if: $t.top
        then:
          - tex_image: {target: $t.proxy, level: 2, internal_format: GL_RGB8, size: [4, 4, 3]}
          - level_parameter_is: [$t.proxy, 2, GL_TEXTURE_WIDTH, 4]
          - level_parameter_is: [$t.proxy, 2, GL_TEXTURE_ALPHA_SIZE, 0]
          - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 8]
      - if: $t.dims == 3
        then:
          - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_DEPTH, 2]
      - tex_sub_image: {target: $t.proxy, size: [1, 1, 1], data: $junk}
        error: GL_INVALID_ENUM
      - glGetIntegerv: [$t.limit]
        as: largest
      - tex_image: {target: $t.proxy, internal_format: GL_RGBA8, size: [2 * $largest, 2 * $largest, 2]}
      - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 0]
      - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_HEIGHT, 0]
      - level_parameter_is: [$t.proxy, 0, GL_TEXTURE_RED_SIZE, 0]
      - unchanged: []
  - name: get_image_components
    about: GetTexImage puts luminance and intensity in red alone, and fills in 0, 0, 0, 1.
    covers: [behaviour.get-image]
    matrix:
      f:
        rgb: {internal: GL_RGB8, gives: rgb1}
        red: {internal: GL_R8, gives: r001, needs: gl >= 3.0}
        alpha: {internal: GL_ALPHA8, gives: 000a, api: [gl]}
        luminance: {internal: GL_LUMINANCE8, gives: r001, api: [gl]}
        luminance_alpha: {internal: GL_LUMINANCE8_ALPHA8, gives: r00a, api: [gl]}
        intensity: {internal: GL_INTENSITY8, gives: r001, api: [gl]}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, $f.internal, 7, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - for: {as_read: {bytes: {format: GL_RGBA, type: GL_UNSIGNED_BYTE}, reversed: {format: GL_BGRA, type: GL_UNSIGNED_SHORT}, floats: {format: GL_RGBA, type: GL_FLOAT}}}
        do:
          - glGetTexImage: [GL_TEXTURE_2D, 0, $as_read.format, $as_read.type]
            size: [7, 5]
            returns: {pattern: 1, swizzle: $f.gives}
  - name: get_image_errors
    about: A GetTexImage with a bad argument writes nothing.
    covers: [errors.get-image]
    matrix:
      e:
        cube_map: {target: GL_TEXTURE_CUBE_MAP, level: 0, format: GL_RGBA, type: GL_UNSIGNED_BYTE, code: GL_INVALID_ENUM}
        proxy: {target: GL_PROXY_TEXTURE_2D, level: 0, format: GL_RGBA, type: GL_UNSIGNED_BYTE, code: GL_INVALID_ENUM}
        negative_level: {target: GL_TEXTURE_2D, level: -1, format: GL_RGBA, type: GL_UNSIGNED_BYTE, code: GL_INVALID_VALUE}
        high_level: {target: GL_TEXTURE_2D, level: 32, format: GL_RGBA, type: GL_UNSIGNED_BYTE, code: GL_INVALID_VALUE}
        depth: {target: GL_TEXTURE_2D, level: 0, format: GL_DEPTH_COMPONENT, type: GL_FLOAT, code: GL_INVALID_OPERATION}
        packed: {target: GL_TEXTURE_2D, level: 0, format: GL_RGBA, type: GL_UNSIGNED_SHORT_5_6_5, code: GL_INVALID_OPERATION}
        format: {target: GL_TEXTURE_2D, level: 0, format: GL_TEXTURE_2D, type: GL_UNSIGNED_BYTE, code: GL_INVALID_ENUM}
        type: {target: GL_TEXTURE_2D, level: 0, format: GL_RGBA, type: GL_RGBA, code: GL_INVALID_ENUM}
        integer: {target: GL_TEXTURE_2D, level: 0, format: GL_RGBA_INTEGER, type: GL_UNSIGNED_BYTE, code: GL_INVALID_OPERATION, api: [glcore]}
        rectangle_level: {target: GL_TEXTURE_RECTANGLE, level: 1, format: GL_RGBA, type: GL_UNSIGNED_BYTE, code: GL_INVALID_VALUE, api: [glcore]}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glGetTexImage: [$e.target, $e.level, $e.format, $e.type]
        size: [7, 5]
        error: $e.code
  - name: get_image_types
    about: GetTexImage converts to each format and type, and pads the rows of each.
    covers: [behaviour.get-image, behaviour.pack]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 1, GL_RGBA8, 7, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - for: {align: [1, 8]}
        do:
          - glPixelStorei: [GL_PACK_ALIGNMENT, $align]
          - for: {p: {a: [GL_RED, GL_UNSIGNED_BYTE], b: [GL_GREEN, GL_UNSIGNED_SHORT], c: [GL_BLUE, GL_FLOAT], d: [GL_BGR, GL_UNSIGNED_BYTE],
              e: [GL_RGB, GL_UNSIGNED_BYTE_3_3_2], f: [GL_RGB, GL_UNSIGNED_SHORT_5_6_5], g: [GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1],
              h: [GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV], i: [GL_BGRA, GL_UNSIGNED_INT_8_8_8_8], j: [GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV],
              k: [GL_RGBA, GL_UNSIGNED_INT], l: [GL_RGB, GL_SHORT]}}
            do:
              - glGetTexImage: [GL_TEXTURE_2D, 1, $p.0, $p.1]
                size: [7, 5]
                returns: {pattern: 1}
  - name: empty_image_gives_nothing
    about: GetTexImage of a level that is not defined writes nothing.
    covers: [behaviour.get-image]
    matrix: {t: $only_2d}
    steps:
      - full_texture: []
      - glGetTexImage: [GL_TEXTURE_2D, 5, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [16, 8]
        returns: untouched
  - name: sizes_follow_every_definition
    about: A copy and GenerateMipmap set the reported size and format too, for the texture of the active unit.
    covers: [state.level-parameters]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.1
    steps:
      - source: [GL_RGBA]
      - glActiveTexture: [GL_TEXTURE1]
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glCopyTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB8, 3, 5, 13, 6, 0]
      - glGenerateMipmap: [GL_TEXTURE_2D]
      - for: {level: [0, 1, 2, 3]}
        do:
          - level_parameter_is: [GL_TEXTURE_2D, $level, GL_TEXTURE_WIDTH, 13 >> $level]
          - level_parameter_is: [GL_TEXTURE_2D, $level, GL_TEXTURE_HEIGHT, "max(1, 6 >> $level)"]
          - level_parameter_is: [GL_TEXTURE_2D, $level, GL_TEXTURE_INTERNAL_FORMAT, GL_RGB8]
      - level_parameter_is: [GL_TEXTURE_2D, 4, GL_TEXTURE_WIDTH, 0]
  - name: faces_report_apart
    about: Each face of a cube map reports its own image.
    covers: [state.level-parameters]
    api: [gl, glcore, gles3]
    needs: gl or es >= 3.1
    steps:
      - nearest_texture: [tex, GL_TEXTURE_CUBE_MAP]
      - for: {face: $faces}
        do:
          - glTexImage2D: [$face, 0, GL_RGBA8, 1 + $face % 8, 1 + $face % 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - for: {face: $faces}
        do:
          - level_parameter_is: [$face, 0, GL_TEXTURE_HEIGHT, 1 + $face % 8]
  - name: plain_image_is_uncompressed_and_single_sampled
    about: An ordinary image has no compressed size to ask for, and no samples.
    covers: [errors.level-query, state.level-parameters]
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - for: {asked: [GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D]}
        do:
          - glTexImage2D: [$asked, 0, GL_RGBA8, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
          - {glGetTexLevelParameteriv: [$asked, 0, GL_TEXTURE_COMPRESSED], returns: GL_FALSE}
          - {glGetTexLevelParameteriv: [$asked, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE], error: GL_INVALID_OPERATION}
      - if: gl >= 3.2
        then:
          - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, GL_TEXTURE_SAMPLES], returns: 0}
          - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS], returns: GL_TRUE}
  - name: shared_exponent_size
    about: Only an image with a shared exponent reports a size for one.
    covers: [state.level-parameters]
    api: [glcore, gles3]
    needs: gl or es >= 3.1
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB9_E5, 4, 2, 0, GL_RGB, GL_FLOAT, null]
      - level_parameter_is: [GL_TEXTURE_2D, 0, GL_TEXTURE_SHARED_SIZE, {min: 5}]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGB8, 4, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, null]
      - level_parameter_is: [GL_TEXTURE_2D, 0, GL_TEXTURE_SHARED_SIZE, 0]
  - name: parameters_of_other_versions
    about: A level parameter that the version or profile lacks is refused.
    covers: [errors.level-query]
    matrix:
      p:
        border: {name: GL_TEXTURE_BORDER, api: [glcore]}
        luminance: {name: GL_TEXTURE_LUMINANCE_SIZE, api: [glcore]}
        samples: {name: GL_TEXTURE_SAMPLES, api: [gl], needs: gl < 3.2 and not GL_ARB_texture_multisample}
    steps:
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null]
      - {glGetTexLevelParameteriv: [GL_TEXTURE_2D, 0, $p.name], error: GL_INVALID_ENUM}
  - name: get_image_needs_texels_of_that_kind
    about: GetTexImage reads no multisample texture, and no stencil from an image that has only depth.
    covers: [errors.get-image]
    api: [glcore]
    steps:
      - {glGetTexImage: [GL_TEXTURE_2D_MULTISAMPLE, 0, GL_RGBA, GL_UNSIGNED_BYTE], size: [1, 1], error: GL_INVALID_ENUM}
      - nearest_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 2, 1, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, [255, 255, 0, 0]]
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8], size: [2, 1], error: GL_INVALID_OPERATION}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT], size: [2, 1], returns: [255, 255, 0, 0]}
