spec: texture_images
# The height of a 1D array counts its layers, which no other target's does.
api: [glcore]
needs: gl >= 3.3
define:
  array: GL_TEXTURE_1D_ARRAY
  striped: {layers: [red, {color: green, at: [0, 1], size: [16, 1]}, {color: blue, at: [0, 2], size: [16, 1]}]}
  level_is_striped:
    takes: [level, width, layers, lod: $level]
    steps:
      - level_parameter_is: {target: $array, level: $level, pname: GL_TEXTURE_HEIGHT, value: $layers}
      - {glGetTexImage: [$array, $level, GL_RGBA, GL_UNSIGNED_BYTE], size: [$width, $layers], returns: $striped}
      - draw: {target: $array, lod: $lod, layer: 1, size: [$width, 1], is: green}
cases:
  - name: generate
    about: Generation halves the width and keeps the layers, whether they are more or fewer than the texels.
    covers: [behaviour.generate]
    matrix:
      shape: {odd: [5, 3], many_layers: [4, 9]}
      first_filter: [GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST]
    steps:
      - new_texture: {target: $array, min_filter: $first_filter, mag_filter: GL_NEAREST}
      - tex_image: {target: $array, internal_format: GL_RGBA8, size: $shape, data: $striped}
      - glGenerateMipmap: [$array]
      - glTexParameteri: [$array, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - for: {level: [0, 1, 2]}
        do: [level_is_striped: [$level, $shape.0 >> $level, $shape.1]]

  - name: generate_from_a_redefined_base
    about: Generation starts from the raised base level as it was last defined.
    covers: [behaviour.generate, behaviour.level-range]
    matrix: {before: {narrower_with_fewer_layers: [1, 3], alike: [2, 8], wider: [4, 8]}}
    steps:
      - new_texture: {target: $array, min_filter: GL_NEAREST_MIPMAP_NEAREST, mag_filter: GL_NEAREST}
      - level_range: {target: $array, base: 1}
      - tex_image: {target: $array, level: 1, internal_format: GL_RGBA8, size: $before, data: white}
      - tex_image: {target: $array, level: 1, internal_format: GL_RGBA8, size: [2, 8], data: $striped}
      - glGenerateMipmap: [$array]
      - for: {level: [1, 2]}
        do: [level_is_striped: [$level, 4 >> $level, 8, $level - 1]]

  - name: depth_and_stencil_rows
    about: Each row of an upload, a copy and a read-back is one layer, also where it is not a colour.
    covers: [behaviour.update, behaviour.copy-update, behaviour.get-image]
    matrix: {f: formats GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT32F GL_DEPTH24_STENCIL8}
    steps:
      - nearest_texture: {as: src}
      - format_image: {format: $f, size: [8, 8], data: {pattern: 3}}
      - new_framebuffer: {}
      - framebuffer_texture: {texture: $src, attachment: GL_DEPTH_ATTACHMENT + $f.stencil * (GL_DEPTH_STENCIL_ATTACHMENT - GL_DEPTH_ATTACHMENT)}
      - glDrawBuffer: [GL_NONE]
      - glReadBuffer: [GL_NONE]
      - nearest_texture: {target: $array}
      - format_image: {format: $f, target: $array, size: [4, 6]}
      - format_sub_image: {format: $f, target: $array, at: [1, 1], size: [2, 2], data: {pattern: 2}}
      - copy_tex_sub_image: {target: $array, at: [1, 3], from: [2, 4], size: [3, 3]}
      - glGetTexImage: [$array, 0, $f.format, $f.type]
        size: [4, 6]
        returns: {layers: [{pattern: 1}, {pattern: 2, at: [1, 1], size: [2, 2]}, {pattern: 3, from: [2, 4], at: [1, 3]}], stored: $f.internal}

  - name: copy_from_partly_outside
    about: Rows that lie below the source do not move the layers that the others go to.
    covers: [behaviour.copy-update]
    steps:
      - source: [GL_RGBA]
      - nearest_texture: {target: $array}
      - tex_image: {target: $array, internal_format: GL_RGBA8, size: [4, 6], data: {pattern: 1}}
      - copy_tex_sub_image: {target: $array, at: [0, 1], from: [-1, -2], size: [4, 4]}
      - glGetTexImage: [$array, 0, GL_RGBA, GL_UNSIGNED_BYTE]
        size: [4, 6]
        returns: {layers: [{pattern: 1}, {layers: [undefined], at: [0, 1], size: [4, 4]}, {pattern: 100, at: [1, 3], size: [3, 2]}]}
