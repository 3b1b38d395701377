spec: texture_images
api: [glcore, gles3]
needs: gl >= 4.0 or es >= 3.2 or GL_ARB_texture_cube_map_array or GL_EXT_texture_cube_map_array or GL_OES_texture_cube_map_array
define:
  t: {bind: GL_TEXTURE_CUBE_MAP_ARRAY, proxy: GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, image: GL_TEXTURE_CUBE_MAP_ARRAY, faces: [GL_TEXTURE_CUBE_MAP_ARRAY],
    dims: 3, w: 8, h: 8, d: 12, mh: 1, md: 0, top: 3, levels: [0, 1, 2, 3]}
  slices: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  shape_is_rejected:
    takes: [bad_level, bad_w, bad_h, bad_d]
    steps:
      - tex_image: {target: $t.image, level: $bad_level, size: [$bad_w, $bad_h, $bad_d]}
        error: GL_INVALID_VALUE
cases:
  - name: updates
    about: An update or a copy addresses the faces of all cubes as layers.
    covers: [behaviour.define, behaviour.update, behaviour.copy-update]
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - use_mipmaps: []
      - intact_except: [-1]
      - tex_sub_image: {target: $t.image, at: [2, 1, 5], size: [5, 3, 4], data: {pattern: 90}}
      - copy_tex_sub_image: {target: $t.image, level: 1, at: [1, 2, 7], from: [3, 5], size: [3, 2]}
      - holds_patch: {over: 90, at: [2, 1, 5], size: [5, 3, 4]}
      - holds_patch: {level: 1, over: 100, from: [3, 5], at: [1, 2, 7], size: [3, 2, 1]}
  - name: whole_cubes
    about: The faces are square, and their number is a multiple of six.
    covers: [errors.cube-not-square]
    steps:
      - full_texture: []
      - shape_is_rejected: [0, 8, 4, 6]
      - shape_is_rejected: [0, 4, 8, 6]
      - for: {count: [1, 3, 8]}
        do:
          - shape_is_rejected: [0, 4, 4, $count]
      - unchanged: []
  - name: limits
    about: Sizes and levels have the limits of a cube map, and layers that of an array.
    covers: [errors.too-large, errors.level, errors.region]
    steps:
      - source: [GL_RGBA]
      - full_texture: []
      - {glGetIntegerv: [GL_MAX_CUBE_MAP_TEXTURE_SIZE], as: largest}
      - {glGetIntegerv: [GL_MAX_ARRAY_TEXTURE_LAYERS], as: layers}
      - shape_is_rejected: [0, $largest + 1, $largest + 1, 6]
      - shape_is_rejected: [0, 1, 1, $layers / 6 * 6 + 6]
      - shape_is_rejected: [log2($largest) + 1, 1, 1, 6]
      - tex_sub_image: {target: $t.image, at: [0, 0, 11], size: [1, 1, 2], data: $junk}
        error: GL_INVALID_VALUE
      - copy_tex_sub_image: {target: $t.image, at: [0, 0, 12], from: [3, 5], size: [1, 1]}
        error: GL_INVALID_VALUE
      - unchanged: []
  - name: generate
    about: Each cube is reduced on its own, and all levels have every layer.
    covers: [behaviour.generate, state.level-parameters]
    steps:
      - nearest_texture: [tex, $t.bind]
      - fill: [$t.image, 0, {layers: [red, {color: green, at: [0, 0, 6]}]}]
      - glGenerateMipmap: [$t.bind]
      - use_mipmaps: []
      - level_parameter_is: [$t.image, 3, GL_TEXTURE_DEPTH, 12]
      - for: {l: {first: [5, red], second: [6, green], last: [11, green]}}
        do:
          - texels: {texture: $tex, target: $t.image, level: 2, layer: $l.0, size: [2, 2], is: $l.1}
