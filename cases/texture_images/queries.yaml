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
      - new_texture: [tex, $t.bind]
      - for: {level: $t.levels}
        do:
          - level_is: [$t.image, $level, GL_TEXTURE_WIDTH, 0]
          - level_is: [$t.image, $level, GL_TEXTURE_RED_SIZE, 0]
          - measure: [$level]
          - tex_image: [$t.image, $level, GL_RGB8, $lw, $lh, $ld, 0, GL_RGB, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
          - level_is: [$t.image, $level, GL_TEXTURE_WIDTH, $lw]
          - if: $t.dims > 1
            then:
              - level_is: [$t.image, $level, GL_TEXTURE_HEIGHT, $lh]
          - if: $t.dims > 2
            then:
              - level_is: [$t.image, $level, GL_TEXTURE_DEPTH, $ld]
          - level_is: [$t.image, $level, GL_TEXTURE_INTERNAL_FORMAT, GL_RGB8]
          - level_is: [$t.image, $level, GL_TEXTURE_BLUE_SIZE, {min: 1}]
          - level_is: [$t.image, $level, GL_TEXTURE_ALPHA_SIZE, 0]
          - level_is: [$t.image, $level, GL_TEXTURE_COMPRESSED, 0]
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
        returns: 0
      - $get: [$t.image, log2($largest) + 1, GL_TEXTURE_WIDTH]
        error: GL_INVALID_VALUE
      - $get: [$t.image, -1, GL_TEXTURE_WIDTH]
        error: GL_INVALID_VALUE
      - $get: [$t.image, 0, GL_TEXTURE_MIN_FILTER]
        error: GL_INVALID_ENUM
      - $get: [GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH]
        error: GL_INVALID_ENUM
  - name: proxy
    about: A proxy takes the size of an image that fits and zeros for one that does not, and no texture changes.
    covers: [state.proxy]
    matrix: {t: $targets}
    steps:
      - full_texture: []
      - level_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 0]
      - tex_image: [$t.proxy, 0, GL_RGBA8, 8, 8, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
      - level_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 8]
      - level_is: [$t.proxy, 0, GL_TEXTURE_INTERNAL_FORMAT, GL_RGBA8]
      - sub_image: [$t.proxy, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, $junk, GL_INVALID_ENUM]
      - glGetIntegerv: [$t.limit]
        as: largest
      - tex_image: [$t.proxy, 0, GL_RGBA8, 2 * $largest, 2 * $largest, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null, GL_NO_ERROR]
      - level_is: [$t.proxy, 0, GL_TEXTURE_WIDTH, 0]
      - level_is: [$t.proxy, 0, GL_TEXTURE_RED_SIZE, 0]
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
      - new_texture: [tex, GL_TEXTURE_2D]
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
    steps:
      - new_texture: [tex, GL_TEXTURE_2D]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA8, 7, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - glGetTexImage: [$e.target, $e.level, $e.format, $e.type]
        size: [7, 5]
        error: $e.code
