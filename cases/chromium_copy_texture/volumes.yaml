# ANGLE_copy_texture_3d gives 3D textures and arrays the same two commands, under the same rules.
spec: chromium_copy_texture
api: [gles3]
extensions: [GL_CHROMIUM_copy_texture, GL_ANGLE_copy_texture_3d]
cases:
  - name: whole_and_part
    about: A copy takes every slice of the source, and a partial one changes its box alone.
    covers: [behaviour.copy, behaviour.region]
    matrix:
      target: [GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY]
      f: formats GL_RGBA8 GL_RGB8 GL_LUMINANCE_ALPHA GL_RGB9_E5
    steps:
      - nearest_texture: {as: source, target: $target}
      - tex_image: {target: $target, size: [4, 3, 4], data: {pattern: 1}}
      - nearest_texture: {as: dest, target: $target}
      - glCopyTexture3DANGLE: [$source, 0, $target, $dest, 0, $f.internal, $f.type, GL_FALSE, GL_FALSE, GL_FALSE]
      - glCopySubTexture3DANGLE: [$source, 0, $target, $dest, 0, 2, 0, 1, 0, 1, 2, 2, 2, 2, GL_FALSE, GL_FALSE, GL_FALSE]
      - for: {z: [0, 1, 2, 3]}
        do:
          - draw: {target: $target, layer: $z, size: [4, 3], is: {stored: $f.internal, within: 2, from: [0, 0, $z],
              layers: [{pattern: 1}, {pattern: 1, from: [0, 1, 2], at: [2, 0, 1], size: [2, 2, 2]}]}}
