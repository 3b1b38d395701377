# What the `draw` and `texels` steps rely on. Where one of these fails, the failures that follow from it
# are reported under it. harness/src/reliance.rs names them.
spec: texture_images
cases:
  - name: image_is_drawn
    about: A draw shows the texels of a 2D texture.
    covers: [behaviour.define]
    steps:
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - draw: {size: [4, 4], is: {pattern: 1}}

  - name: cube_face_is_drawn
    about: A draw shows each face of a cube map, at the level that has the size of the draw.
    covers: [behaviour.define]
    steps:
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST]
      - glTexParameteri: [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_NEAREST]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: $face + 1}]
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 1, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, green]
          - glTexImage2D: [GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, 2, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, blue]
      - for: {face: [0, 1, 2, 3, 4, 5]}
        do:
          - draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [4, 4], is: {pattern: $face + 1}}
          - draw: {target: GL_TEXTURE_CUBE_MAP_POSITIVE_X + $face, size: [2, 2], is: green}

  - name: integers_are_drawn_exactly
    about: A draw into an integer buffer shows every bit of an integer texel.
    covers: [behaviour.define]
    needs: es >= 3.0 or gl >= 3.3
    steps:
      - nearest_texture: {}
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA32UI, 2, 2, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, {uints: [1, 2, 3, 4000000000]}]
      - draw: {format: GL_RGBA32UI, size: [2, 2], is: {uints: [1, 2, 3, 4000000000]}}

  - name: image_is_read_through_a_framebuffer
    about: Reading from a framebuffer gives the texels of the 2D texture that is attached to it.
    covers: [behaviour.attachment]
    steps:
      - glGenTextures: [1]
        as: tex
      - glBindTexture: [GL_TEXTURE_2D, $tex]
      - glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
      - glTexImage2D: [GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 1}]
      - texels: {texture: $tex, size: [4, 4], is: {pattern: 1}}

  - name: layer_is_read_through_a_framebuffer
    about: Reading from a framebuffer gives the layer that is attached to it, and not the first.
    covers: [behaviour.attachment]
    needs: es >= 3.0 or gl >= 3.0
    steps:
      - for: {target: [GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D]}
        do:
          - glGenTextures: [1]
            as: tex
          - glBindTexture: [$target, $tex]
          - glTexParameteri: [$target, GL_TEXTURE_MIN_FILTER, GL_NEAREST]
          - glTexImage3D: [$target, 0, GL_RGBA8, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [255, 0, 0, 255, 0, 255, 0, 255]]
          - texels: {texture: $tex, target: $target, layer: 0, size: [1, 1], is: red}
          - texels: {texture: $tex, target: $target, layer: 1, size: [1, 1], is: green}
